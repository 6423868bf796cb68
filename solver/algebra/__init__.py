"""Finite fields, and immutable polynomials, words and matrices over them."""

from solver.algebra.field import Element, Field
from solver.algebra.matrix import Matrix
from solver.algebra.polynomial import Poly, Product
from solver.algebra.word import Word

__all__ = ["Element", "Field", "Matrix", "Poly", "Product", "Word"]
