"""What a person decides about an answer: a mark by rubric, an override, or a retyping."""
