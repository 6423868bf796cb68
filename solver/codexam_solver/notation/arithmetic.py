"""Calculations in LaTeX, as chains of equalities that a reader can follow with a field table."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from codexam_solver.algebra import Element, Field, Poly, Word
from codexam_solver.notation.writer import Latex

_VECTORS_SHOWN = 16  # in one sum
_TERMS_SHOWN = 40  # of a longer sum, only the first few and the last


class Arithmetic(Latex):
    @property
    def locator_letter(self) -> str:
        """For an error's locator, which must differ from the variable."""
        return "Z" if self.variable == "X" else "X"

    def factor(self, value: object) -> str:
        """In brackets, if it is a sum or has a sign."""
        text = self(value)
        return f"({text})" if "+" in text or text.startswith("-") else text

    def raised(self, base: Element, exponent: int) -> str:
        text = self.element(base)
        if base is base.field.one:
            return text
        is_plain = exponent == 1 and "+" not in text
        return self.power(text if is_plain or text.strip("\\").isalnum() else f"({text})", exponent)

    def as_powers(self, elements: Iterable[Element]) -> str:
        """For an argument about exponents, whichever way the paper prints its elements."""
        return ", ".join(self.element(element, "power") for element in elements)

    def abridged(self, poly: Poly) -> str:
        """Without its middle terms, if it has very many."""
        terms = poly.terms if self.conventions.polynomial_order == "ascending" else poly.terms[::-1]
        return _sum([self(Poly.term(c, i)) for i, c in terms]) or self(poly)

    def modulus(self, field: Field, letter: str) -> str:
        return self.sum([(i, str(c)) for i, c in enumerate(field.modulus) if c], letter)

    def addition(self, field: Field, terms: Sequence[Element]) -> str:
        return self.chain(self._added(field, terms))

    def products(self, field: Field, pairs: Sequence[tuple[Element, Element]]) -> str:
        """a·b + c·d = … = its value."""
        written = [self._product(a, self.factor(b)) for a, b in pairs]
        return self.chain([_sum(written), *self._added(field, [a * b for a, b in pairs])])

    def dot(self, left: Word, right: Word) -> str:
        return self.products(
            left.field, [(a, b) for a, b in zip(left, right, strict=True) if a and b]
        )

    def coefficient(self, left: Poly, right: Poly, exponent: int) -> str:
        """One coefficient of a product."""
        pairs = [(c, right[exponent - i]) for i, c in left.terms if right[exponent - i]]
        return self.products(left.field, pairs)

    def collected(self, left: Poly, right: Poly) -> str:
        """A product, first with each coefficient as a sum, and then with those added up."""
        terms = []
        for i in range(left.degree + right.degree + 1):
            parts = [c * right[i - j] for j, c in left.terms if j <= i and right[i - j]]
            if parts:
                terms.append((i, " + ".join(map(self.element, parts))))
        return self.chain([self.sum(terms, self.variable), self.polynomial(left * right)])

    def substitution(self, poly: Poly, point: Element) -> str:
        terms = poly.terms if self.conventions.polynomial_order == "ascending" else poly.terms[::-1]
        written = [
            self._product(c, self.raised(point, i)) if i else self.factor(c) for i, c in terms
        ]
        values = [c * point**i for i, c in terms]
        return self.chain([_sum(written), *self._added(poly.field, values)])

    def chain(self, sides: Iterable[str]) -> str:
        """Without the sides that only repeat the one before."""
        return " = ".join(side for side, _ in groupby(filter(None, sides)))

    def _product(self, coefficient: Element, text: str) -> str:
        if coefficient is (one := coefficient.field.one):
            return text
        return self.factor(coefficient) + ("" if text == self(one) else rf" \cdot {text}")

    def _added(self, field: Field, terms: Sequence[Element]) -> list[str]:
        """Powers are added in their vector form."""
        total, sides = field.sum(terms), [_sum([*map(self.factor, terms)]) if terms[1:] else ""]
        as_vectors = field.degree > 1 and self.conventions.elements in ("power", "integer")
        cancels = field.characteristic == len(terms) == 2 and not total
        if as_vectors and 1 < len(terms) <= _VECTORS_SHOWN and not cancels:
            sides.append(" + ".join(self.element(term, "vector") for term in terms))
            sides.append(self.element(total, "vector"))
        return [*sides, self.element(total)]


def _sum(terms: Sequence[str]) -> str:
    return " + ".join(terms if len(terms) <= _TERMS_SHOWN else [*terms[:4], r"\dots", terms[-1]])
