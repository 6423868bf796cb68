"""Decoding algorithms, one a file. Each returns a frozen record of its rounds."""
