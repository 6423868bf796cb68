"""A polynomial in irreducible factors, typed as a product or as a list."""

import re
from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from solver import limits
from solver.algebra import Poly, Product
from solver.answers.kind import WRONG, Kind, Room, Verdict, per_entry, wrong
from solver.answers.polynomials import factors_of
from solver.answers.words import symbol_width
from solver.faults import Note, Unreadable
from solver.notation import Reader, structure
from solver.notation.equations import agreed, sides
from solver.notation.writer import Plain, has_digit_words

_FIELD_NAMED = re.compile(r",? (?:over|in) (?:GF|F|Z)[\w(){}\[\]^ ]{1,12}$")
_BROKEN_LINE = re.compile(r"(?<=[-+*=])\n|\n(?=[+*=])")
_POWER_OF_PRODUCT = re.compile(r"[(\[{]((?:\([^()]*\) ?\*? ?){2,})[)\]}]\^(\d+|[({]\d+[)}])")
_DIGIT_RUN = re.compile("[0-9]{2,100}")  # the coefficients of one factor
_MOST_SIDES = 6


@dataclass(frozen=True)
class Factorisation(Kind[Poly]):
    reader: Reader
    target: Poly

    example = "factors"

    @property
    def room(self) -> Room:
        terms = min(self.target.degree + 4, 100)
        return Room.for_characters(terms * (4 + symbol_width(self.reader.field)))

    def read(self, text: str) -> Poly:
        if len(text) > limits.EXPRESSION_CHARACTERS:
            raise Unreadable("too-long", limit=limits.EXPRESSION_CHARACTERS)
        text = _BROKEN_LINE.sub(" ", _FIELD_NAMED.sub("", text))
        text = _POWER_OF_PRODUCT.sub(_with_power_inside, text)
        if len(entries := self._entries(text)) > 1:
            listed = self.reader.polynomial("".join(f"({entry})" for entry in entries))
            # A list does not claim that the product is right, so scalars are free.
            return Product(listed.field, factors_of(listed)) if listed else listed
        if len(sides(text)) > _MOST_SIDES:
            raise Unreadable("too-much-work")
        found = self.reader.polynomials(text)
        # The question's own polynomial may stand on either side of a product with a slip in it.
        factored = [side for side in found if side != self.target or factors_of(side)[1:]] or found
        if slips := [side for side in factored if side != self.target]:
            return agreed([*slips, factored[-1]])
        return max(factored, key=lambda side: len(factors_of(side)))

    def judge(self, given: Poly, expected: Poly) -> Verdict:
        if not given:
            return WRONG
        own, key = Counter(factors_of(given)), Counter(factors_of(expected))
        right = (own & key).total()
        if own == key and given != expected:
            return Verdict(Fraction(right - 1, right), Note("factors-scaled"))
        verdict = per_entry(right, own.total(), key.total())
        if given != expected or verdict.is_right:
            return verdict
        if own.total() == 1:
            return wrong("not-factored")
        return Verdict(verdict.share, Note.of("still-reducible", right=right, expected=key.total()))

    def _entries(self, text: str) -> list[str]:
        """Those of a list, which may have one label or one each."""
        entries = structure.listed(text)
        if len(entries) == 1:
            last = structure.unwrap(sides(text)[-1])[0]
            entries = structure.listed(last)
            # Spaces part "x+1 x^2+x+1", but not a product of brackets, nor "x^2 + a x".
            if len(entries) == 1 and not re.search(r"[(\[{]| [-+]", last):
                entries = structure.spaced(last)
        entries = [sides(entry)[-1] for entry in entries]
        if has_digit_words(self.reader.field) and all(map(_DIGIT_RUN.fullmatch, entries)):
            write = Plain(self.reader.conventions)
            return [write(self.reader.polynomial(entry)) for entry in entries[: limits.DEGREE]]
        return entries if all(map(self.reader.symbols.has_variable, entries)) else []


def _with_power_inside(found: re.Match[str]) -> str:
    """((f)(g))^2 as ((f)^2 (g)^2), so that f and g are read as factors."""
    return "(" + found[1].replace(")", f")^{found[2][:8]} ") + ")"
