"""Values as plain text, which reads back to the same value, and as LaTeX."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from itertools import groupby

from codexam_solver.algebra import Element, Field, Matrix, Poly, Product, Word
from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.algebra.word import Received
from codexam_solver.notation.conventions import Conventions
from codexam_solver.notation.decimals import significant
from codexam_solver.notation.formula_writing import LatexFormula, PlainFormula
from codexam_solver.notation.letters import LOOK_ALIKES, NAME_OF
from codexam_solver.notation.symbolic import Symbolic

_METHODS: dict[type, str] = {
    Element: "element",
    Poly: "polynomial",
    Product: "product",
    Word: "word",
    Received: "received",
    Matrix: "matrix",
    Fraction: "fraction",
    int: "integer",
    tuple: "series",
    list: "series",
    OrderedSet: "members",
    float: "real",
    Symbolic: "formula",
}


def symbols_of(written: str) -> list[str]:
    """Of a value in plain writing: the entries of a list, or else its digits and powers."""
    if "," in written:
        return written.replace(";", ",").split(",")
    return re.findall(r"[^\W\d]\^?\d*|[^\s;()+]", written)


def has_digit_words(field: Field) -> bool:
    """Whether every symbol is one digit, so that a word needs no separators."""
    return field.degree == 1 and field.order < 10


@lru_cache(maxsize=32)
def _spellings(writer: type, conventions: Conventions) -> dict[tuple[Element, str | None], str]:
    """Of elements by style, shared by all writers that are alike."""
    return {}


class Writer(ABC):
    """Call it with any value."""

    primitive: str
    variable: str
    erasure: str

    def __init__(self, conventions: Conventions) -> None:
        self.conventions = conventions
        self._spelt = _spellings(type(self), conventions)

    @abstractmethod
    def power(self, base: str, exponent: int) -> str: ...

    @abstractmethod
    def digits(self, run: str) -> str: ...

    @abstractmethod
    def matrix(self, matrix: Matrix) -> str: ...

    @abstractmethod
    def formula(self, formula: Symbolic) -> str: ...

    @abstractmethod
    def braces(self, text: str) -> str: ...

    @abstractmethod
    def scientific(self, mantissa: str, exponent: int) -> str: ...

    def __call__(self, value: object) -> str:
        method = _METHODS.get(type(value))
        return str(getattr(self, method)(value) if method else value)

    def element(self, element: Element, style: str | None = None) -> str:
        if (text := self._spelt.get((element, style))) is None:
            text = self._spelt[element, style] = self._spell(element, style)
        return text

    def entries(self, elements: Iterable[Element]) -> list[str]:
        return [self._spelt.get((each, None)) or self.element(each) for each in elements]

    def _spell(self, element: Element, style: str | None) -> str:
        if element.field.parent:
            element = element.field.parent.convert(element)
        style = style or self.conventions.elements
        if element.field.degree == 1 or style == "integer":
            return str(element.value)
        if style == "vector":
            digits = list(map(str, self.conventions.ordered(element.digits)))
            small = element.field.characteristic < 10
            return self.digits("".join(digits)) if small else f"({', '.join(digits)})"
        if style == "polynomial":
            terms = [(i, str(digit)) for i, digit in enumerate(element.digits) if digit]
            return self.sum(terms, self.primitive)
        return self.power(self.primitive, element.log) if element.log > 0 else str(element.value)

    def sum(self, terms: Sequence[tuple[int, str]], letter: str) -> str:
        """Of (exponent, coefficient) pairs, lowest first."""
        if self.conventions.polynomial_order == "descending":
            terms = terms[::-1]
        return " + ".join(self._term(i, coefficient, letter) for i, coefficient in terms) or "0"

    def polynomial(self, poly: Poly, letter: str | None = None) -> str:
        one = poly.field.one
        terms = [(i, "1" if c is one and i else self.element(c)) for i, c in poly.terms]
        return self.sum(terms, letter or self.variable)

    def product(self, product: Product) -> str:
        if len(product.factors) < 2:
            return self.polynomial(product)
        runs = ((f"({self.polynomial(f)})", len(list(run))) for f, run in groupby(product.factors))
        return "".join(self.power(factor, times) for factor, times in runs)

    def word(self, word: Word, erased: Sequence[int] = ()) -> str:
        is_run = has_digit_words(word.field)
        entries = self.entries(word.symbols)
        for place in erased:
            entries[place] = "*" if is_run else self.erasure
        return self.digits("".join(entries)) if is_run else f"({', '.join(entries)})"

    def received(self, received: Received) -> str:
        return self.word(received.word, received.erased)

    def series(self, values: Iterable[object]) -> str:
        return ", ".join(map(self, values))

    def integer(self, value: int) -> str:
        return str(value)

    def fraction(self, value: Fraction) -> str:
        return str(value)

    def members(self, values: Iterable[object]) -> str:
        return self.braces(self.series(values))

    def real(self, value: float) -> str:
        return self.decimal(significant(value)) if math.isfinite(value) else str(value)

    def decimal(self, value: Decimal) -> str:
        """In scientific notation if it is tiny or huge."""
        if not value or -4 <= value.adjusted() < 12:
            return f"{value:f}"
        mantissa, exponent = f"{value:e}".split("e")
        return self.scientific(mantissa, int(exponent))

    def _term(self, exponent: int, coefficient: str, letter: str) -> str:
        if exponent == 0:
            return coefficient
        power = self.power(letter, exponent)
        if coefficient == "1":
            return power
        if "+" in coefficient:
            return f"({coefficient}){power}"
        return coefficient + ("" if coefficient.isdigit() else " ") + power


class Plain(Writer):
    erasure = "*"

    def __init__(self, conventions: Conventions) -> None:
        super().__init__(conventions)
        self.variable = conventions.variable
        latin = LOOK_ALIKES.get(conventions.primitive, conventions.primitive)
        self.primitive = "a" if latin == self.variable else latin

    def power(self, base: str, exponent: int) -> str:
        return base if exponent == 1 else f"{base}^{exponent}"

    def digits(self, run: str) -> str:
        return run

    def matrix(self, matrix: Matrix) -> str:
        return "; ".join(map(self.word, matrix))

    def formula(self, formula: Symbolic) -> str:
        return PlainFormula()(formula.node)

    def braces(self, text: str) -> str:
        return f"{{{text}}}"

    def scientific(self, mantissa: str, exponent: int) -> str:
        return f"{mantissa}e{exponent}"


class Latex(Writer):
    erasure = r"\ast"

    def __init__(self, conventions: Conventions) -> None:
        super().__init__(conventions)
        self.primitive, self.variable = (
            rf"\{NAME_OF[letter]}" if letter in NAME_OF else letter
            for letter in (conventions.primitive, conventions.variable)
        )

    def power(self, base: str, exponent: int) -> str:
        return base if exponent == 1 else f"{base}^{{{exponent}}}"

    def digits(self, run: str) -> str:
        """A long run comes in fives, which a reader can count and a line can break between."""
        size = 5 if len(run) > 16 else 16
        groups = (run[i : i + size].replace("*", "{*}") for i in range(0, len(run), size))
        return r"\,\allowbreak ".join(rf"\mathtt{{{group}}}" for group in groups)

    def matrix(self, matrix: Matrix, bar: int = 0) -> str:
        """With a rule after the first `bar` columns."""
        columns = "c" * bar + "|" * (0 < bar < matrix.width) + "c" * (matrix.width - bar)
        rows = r" \\ ".join(" & ".join(self.entries(row.symbols)) for row in matrix)
        return rf"\left(\begin{{array}}{{{columns}}} {rows} \end{{array}}\right)"

    def formula(self, formula: Symbolic) -> str:
        return LatexFormula()(formula.node)

    def braces(self, text: str) -> str:
        return rf"\{{{text}\}}"

    def scientific(self, mantissa: str, exponent: int) -> str:
        return rf"{mantissa} \cdot 10^{{{exponent}}}"

    def integer(self, value: int) -> str:
        """A long number comes in threes, so that a line can break in it."""
        return f"{value:,}".replace(",", r"\,\allowbreak ") if abs(value) >= 10**12 else str(value)

    def fraction(self, value: Fraction) -> str:
        if value.denominator == 1:
            return self.integer(value.numerator)
        return rf"\frac{{{value.numerator}}}{{{value.denominator}}}"
