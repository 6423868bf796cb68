"""A student's problems in words, as documents for the renderer."""
