"""From a spec and a class to papers: drawing, printing, and later changes to them."""
