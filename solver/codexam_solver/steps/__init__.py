"""Named steps, which give the key, the worked solution and follow-through alike."""
