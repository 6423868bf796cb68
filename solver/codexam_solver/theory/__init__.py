"""Results that need no particular family: bounds, cosets and the channel."""
