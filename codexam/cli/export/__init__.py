"""Write gradebooks and question banks."""
