"""Answers that are written a character to a cell, for a machine to read."""
