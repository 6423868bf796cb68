"""Reads handwritten papers from scans and photographs. What is in doubt goes to a person."""
