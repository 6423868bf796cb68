"""Proofs as steps with dependencies: their form, their letters, and the task of ordering them."""
