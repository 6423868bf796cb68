"""Question banks for Moodle and Canvas, and the way back from their downloaded responses."""
