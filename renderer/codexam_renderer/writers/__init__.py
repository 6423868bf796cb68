"""A writer per format, each printing the tree of `renderer.tree`."""
