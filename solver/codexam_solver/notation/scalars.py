"""Reads numbers, lists of numbers, and the ways to say "nothing"."""

import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Self

from codexam_solver.faults import Unreadable
from codexam_solver.notation import structure
from codexam_solver.notation.equations import agreed, read_sides, sides
from codexam_solver.notation.grammar import parse
from codexam_solver.notation.letters import NUMBER_WORDS
from codexam_solver.notation.lists import in_order, indexed_entries
from codexam_solver.notation.numbers import rational
from codexam_solver.notation.work import spend
from codexam_solver.patterns import lazily

_NOTHING = lazily(r"none|empty(?: set)?|set\(\)|no (?:roots?|errors?|positions?)|", re.I)
_BINOMIALS = [
    (lazily(pattern), plain)
    for pattern, plain in [
        (r"(?<!\d)(\d{1,4}) ?(?:C|choose) ?(\d{1,4})(?!\d)", r"C(\1,\2)"),
        (r"(?:\{\})?\^[({](\d{1,4})[)}]C_\{?(\d{1,4})\}?", r"C(\1,\2)"),
        (r"\bC_\{?(\d{1,4})\}?\^[({]?(\d{1,4})[)}]?", r"C(\1,\2)"),
    ]
]
_TIMES_TEN = r"(?:[eE]| ?\* ?10\^[({]?)-(\d\d?)[)}]?(?= ?[=≈]|$)"
_PRECISION = r"(?:to )?\d ?(?:[sd]\.? ?[fp]\.?|sig\.? figs?\.?)"
_REWRITTEN = [
    (lazily(pattern), plain)
    for pattern, plain in [
        (r"(?<=[\d)]) ?[xX] ?(?=[\d(])", "*"),
        (r"(?<![\d,.])0,(?=\d+(?: ?%)?$)", "0."),
        # Scientific notation, as the whole of a side.
        (rf"(^|[=≈] ?)(\d)[.,](\d{{1,30}}){_TIMES_TEN}", r"\1\2.\3e-\4"),
        (rf"(^|[=≈] ?)(\d){_TIMES_TEN}", r"\1\2e-\3"),
        # Ways to say that a decimal is rounded.
        (rf"(\.\d{{1,30}}(?:e-\d\d?)?)(?:\.\.\.| \({_PRECISION}\)| {_PRECISION})$", r"\1"),
        (r"^(?:about|approx(?:imately|\.)?) (?=\d*\.\d)", "≈"),
    ]
]
_DECIMAL = lazily(r"(-?\d{0,30}\.\d{1,30}(?:e-?\d\d?)?|-?\d{1,30}(?:e-?\d\d?|(?= ?%))) ?(%?)")
_SCIENTIFIC = lazily(r"(?<![\w.^])(\d\.\d{1,30})[eE]-(\d\d?)\b")  # in a sum
_THOUSANDS = lazily(r"-?[1-9]\d{0,2}([, '_])\d{3}(?:\1\d{3})*")


class Rounded(Fraction):
    """A number that was typed with decimals, and so may have been cut short."""

    typed: Decimal

    @classmethod
    def of(cls, typed: Decimal) -> Self:
        value = cls(typed)
        value.typed = typed
        return value

    @property
    def last_place(self) -> Fraction:
        return Fraction(10) ** int(self.typed.as_tuple().exponent)

    def __str__(self) -> str:
        return f"{self.typed:f}"


def is_blank(text: str) -> bool:
    return text.strip("-? ").lower() in ("", "n/a")


def says_nothing(text: str) -> bool:
    """Whether the text is an empty list."""
    if len(text) > 40 or re.search(r"\d", text):
        return False
    return bool(_NOTHING.fullmatch(structure.unwrap(sides(text)[-1])[0]))


def with_binomials(text: str) -> str:
    """7C2 and its like, as C(7,2)."""
    for pattern, plain in _BINOMIALS:
        text = pattern.sub(plain, text)
    return text


def _exactly(text: str) -> Fraction:
    return rational(parse(text))


def read_number(text: str, evaluate: Callable[[str], Fraction] = _exactly) -> Fraction:
    """In "4/7 ≈ 0.57" the exact side counts, and the decimals must be right as far as they go."""
    spend(30 + len(text))
    if text.isdecimal():
        return rational(parse(text))
    for pattern, plain in _REWRITTEN:
        text = pattern.sub(plain, text)
    chain = re.sub("(?<!!)≈(?!=)", "=", with_binomials(text))
    values = read_sides(chain, lambda side: _number(side, evaluate))
    best = min(values, key=lambda value: value.last_place if isinstance(value, Rounded) else 0)
    if "≈" in text and len(values) == 1 and not (isinstance(best, Rounded) and best % 1):
        raise Unreadable("hedged", text=structure.excerpt(text))
    return agreed([best if _rounds(value, best) else value for value in values] + [best])


def read_integer(text: str) -> int:
    if (value := read_number(text)).denominator != 1:
        raise Unreadable("not-whole", text=structure.excerpt(text))
    return value.numerator


def read_integers(text: str) -> tuple[int, ...]:
    if entries := indexed_entries(text):
        return in_order(read_integer, entries)
    text = re.sub(r"\b[Pp]osition ", "", text)
    if len(structure.listed(text)) == 1 and text.count("=") < 2 and re.match(r"[^\W\d]", text):
        text = sides(text)[-1]
    entries_ = (
        entry
        for piece in structure.listed(structure.unwrap(text)[0])
        for entry in ([piece] if _is_chain(piece) else structure.spaced(piece))
    )
    return structure.each(_entry, entries_)


def _is_chain(text: str) -> bool:
    return bool(re.search(r"[=:]|\bor\b", text))


def _entry(text: str) -> int:
    if re.fullmatch(r"\d+ ?- ?\d+", text):  # a range, or a difference
        raise Unreadable("two-answers", text=structure.excerpt(text))
    return read_integer(text)


def _rounds(value: Fraction, exact: Fraction) -> bool:
    return isinstance(value, Rounded) and abs(value - exact) < value.last_place


def _number(text: str, evaluate: Callable[[str], Fraction]) -> Fraction:
    if text.lower() in NUMBER_WORDS:
        return Fraction(NUMBER_WORDS[text.lower()])
    if found := _DECIMAL.fullmatch(text):
        return Rounded.of(Decimal(found[1]).scaleb(-2) if found[2] else Decimal(found[1]))
    if found := _THOUSANDS.fullmatch(text):
        text = text.replace(found[1], "")
    if re.fullmatch(r"\d+ \(\d+\)", text):  # a second guess as likely as a product
        raise Unreadable("two-answers", text=structure.excerpt(text))
    return evaluate(_SCIENTIFIC.sub(r"(\1*10^-\2)", text))
