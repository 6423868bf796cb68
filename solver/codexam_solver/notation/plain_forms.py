"""Words, matrices and polynomials that are spelt as codexam prints them.

Every drawn input is, and so are most answers. They need no cutting and no grammar, which would
take ten times as long. Each method gives None for any other text, and never refuses one.
"""

import re
from collections.abc import Sequence
from functools import cached_property

from codexam_solver import limits
from codexam_solver.algebra import Element, Field, Matrix, Poly, Word
from codexam_solver.notation.conventions import Conventions
from codexam_solver.notation.work import spend
from codexam_solver.notation.writer import Plain, has_digit_words

_LONGEST = 400  # characters
_LARGEST_FIELD = 256
# As much as the general reader charges, so that a spelling does not decide what is too long.
_STEPS_AN_ENTRY = 5
_STEPS_A_TERM = 150


class PlainForms:
    def __init__(self, conventions: Conventions, field: Field) -> None:
        self._field = field
        self._plain = Plain(conventions)
        self._term = re.compile(rf"(.*?) ?({conventions.variable}(?:\^([1-9][0-9]{{0,3}}))?)?")

    @cached_property
    def _elements(self) -> dict[str, Element]:
        """By their spelling. As vectors or sums, they would blur where an entry ends."""
        field = self._field
        is_prime = (field.parent or field).degree == 1
        if field.order > _LARGEST_FIELD:
            return {}
        if not is_prime and self._plain.conventions.elements != "power":
            return {}
        return {self._plain.element(element): element for element in field.elements}

    def word(self, text: str, length: int) -> Word | None:
        symbols = self.symbols(text)
        return Word(self._field, symbols) if symbols and len(symbols) == length else None

    def symbols(self, text: str) -> tuple[Element, ...] | None:
        """Two or more: a run of digits, or a list with commas."""
        if len(text) > _LONGEST:
            return None
        entries: Sequence[str] = text
        if "," in text:
            is_enclosed = text[0] == "(" and text[-1] == ")"
            entries = (text[1:-1] if is_enclosed else text).replace(", ", ",").split(",")
        elif not has_digit_words(self._field):
            return None
        if len(entries) < 2 or not self._elements.keys() >= set(entries):
            return None
        spend(_STEPS_AN_ENTRY * len(entries))
        return tuple(map(self._elements.__getitem__, entries))

    def matrix(self, text: str, widths: Sequence[int]) -> Matrix | None:
        lines = text.replace("; ", "\n").split("\n")
        first = self.symbols(lines[0]) if lines[1:] and len(text) <= _LONGEST else None
        if first is None or (widths and widths[0] != len(first)):
            return None
        rows = [row for line in lines if (row := self.word(line, len(first))) is not None]
        return Matrix.from_rows(rows) if len(rows) == len(lines) else None

    def polynomial(self, text: str) -> Poly | None:
        """A sum of terms with different powers, in any order."""
        if len(text) > _LONGEST:
            return None
        terms: dict[int, Element] = {}
        for term in text.split("+"):
            found = self._term.fullmatch(term.strip())
            if found is None or not found[0]:
                return None
            written, power, digits = found.groups()
            coefficient = self._elements.get(written or "1")
            exponent = int(digits or 1) if power else 0
            if not coefficient or exponent in terms or exponent > limits.DEGREE:
                return None
            terms[exponent] = coefficient
        spend(_STEPS_A_TERM * len(terms) + max(terms) // 2)
        return Poly(self._field, Word.sparse(self._field, max(terms) + 1, terms.items()))
