"""A problem and typed text in, marks out. Nothing here reads or writes a file."""
