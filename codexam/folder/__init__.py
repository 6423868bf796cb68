"""What an exam folder holds: the papers as drawn, the answers, and markers' decisions."""
