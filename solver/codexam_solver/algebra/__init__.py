"""Finite fields, and immutable polynomials, words and matrices over them."""

from codexam_solver.algebra.field import Element, Field
from codexam_solver.algebra.matrix import Matrix
from codexam_solver.algebra.polynomial import Poly, Product
from codexam_solver.algebra.word import Word

__all__ = ["Element", "Field", "Matrix", "Poly", "Product", "Word"]
