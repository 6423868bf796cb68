"""The methods of `ask: decode`: one a file."""
