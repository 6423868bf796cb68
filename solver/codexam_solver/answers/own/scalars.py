"""An exact number, a real one, and yes or no."""

import math
import re
from fractions import Fraction
from typing import Any

from codexam_solver.answers.kind import RIGHT, WRONG, Room, Verdict, wrong
from codexam_solver.answers.numbers import Number
from codexam_solver.answers.own.base import OwnKind, Request, in_words
from codexam_solver.faults import Refusal
from codexam_solver.notation.decimals import PRINTED_DIGITS, significant
from codexam_solver.notation.formulas import read_real, without_words
from codexam_solver.notation.reals import NOISE, are_close
from codexam_solver.notation.scalars import Rounded
from codexam_solver.notation.truth import read_truth
from codexam_solver.notation.writer import Writer
from codexam_solver.patterns import lazily

Real = int | Fraction | float

_AGREEING_DIGITS = 3
_MOST_DIGITS = 17
_SHORT_DECIMAL = 8  # digits; an exact value with no more is printed in full
_TOLERANCE = lazily(r"((?:\d{1,20}\.?\d{0,30}|\.\d{1,30})(?:[eE][-+]?\d\d?)?) ?(%?)")


class ExactNumber(OwnKind):
    name = example = "number"
    room = Number.room

    @property
    def gap(self) -> str | None:
        return None if self.request.is_checked else "number"

    def bare(self, text: str) -> str:
        return Number().bare(without_words(text) if "/" in text or " per " in text else text)

    def parse(self, text: str) -> int | Fraction:
        return Number().parse(text)

    def _adopt(self, value: object) -> int | Fraction:
        if isinstance(value, float) and math.isfinite(value) and are_close(value, round(value)):
            return round(value)
        if isinstance(value, bool) or not isinstance(value, int | Fraction):
            raise self._misfit()
        if value.denominator == 1:
            return value.numerator
        return value if isinstance(value, Rounded) else Fraction(value)

    def _judge(self, given: int | Fraction, expected: int | Fraction) -> Verdict:
        if expected.denominator == 1:
            return RIGHT if given == expected else WRONG
        return Number().judge(given, expected)


class RealNumber(OwnKind):
    name = example = "real"
    room = Number.room

    def __init__(self, request: Request, key: Any = None) -> None:
        super().__init__(request, key)
        self._absolute, self._relative = _tolerance(request.tolerance)

    def bare(self, text: str) -> str:
        return without_words(text)

    def parse(self, text: str) -> Real:
        value = read_real(text)
        return value.numerator if type(value) is Fraction and value.denominator == 1 else value

    def _adopt(self, value: object) -> Real:
        if isinstance(value, bool) or not isinstance(value, Real):
            raise self._misfit()
        if isinstance(value, float) and not math.isfinite(value):
            raise self._misfit()
        return value

    def _write(self, value: Real, writer: Writer) -> str:
        """With enough digits to be right."""
        if isinstance(value, Rounded):
            return writer.decimal(value.typed)
        if significant(value, _SHORT_DECIMAL) == Fraction(value):
            return writer.decimal(significant(value, _SHORT_DECIMAL))
        for digits in range(PRINTED_DIGITS, _MOST_DIGITS + 1):
            written = significant(value, digits)
            if self._agrees(Fraction(written), value):
                return writer.decimal(written)
        return writer(Fraction(value))

    def _judge(self, given: Real, expected: Real) -> Verdict:
        if self._agrees(given, expected):
            return RIGHT
        if isinstance(given, Rounded) and 2 * abs(given - Fraction(expected)) <= given.last_place:
            if self.request.tolerance is not None:
                return wrong("outside-tolerance")
            return wrong("too-rough", digits=_AGREEING_DIGITS)
        return WRONG

    def _agrees(self, given: Real, expected: Real) -> bool:
        if are_close(given, expected):
            return True
        theirs, ours = Fraction(given), Fraction(expected)
        if self.request.tolerance is not None:
            allowed = self._absolute + self._relative * abs(ours)
            if isinstance(expected, float):
                allowed += NOISE * abs(ours)
            return abs(theirs - ours) <= allowed
        if not ours:
            return False
        if significant(theirs, _AGREEING_DIGITS) == significant(ours, _AGREEING_DIGITS):
            return True
        # Who rounds 1.08496 to the printed 1.085, and that to 1.09, is right too.
        printed = significant(ours)
        last_place = Fraction(10) ** (printed.adjusted() + 1 - _AGREEING_DIGITS)
        if abs(ours) < Fraction(10) ** printed.adjusted():  # 9.9996 is printed as 10
            last_place /= 10
        return 2 * min(abs(theirs - ours), abs(theirs - Fraction(printed))) <= last_place


class YesNo(OwnKind):
    name = "yes-no"
    example = "truth"
    room = Room(1 / 3, 1)

    @property
    def gap(self) -> str | None:
        return None if self.request.is_checked else "truth"

    def read(self, text: str) -> Any:
        """ "No, impossible" is a no."""
        return super().read("no" if re.fullmatch(r"(?i)no[,:] impossible", text) else text)

    def bare(self, text: str) -> str:
        return text  # a reason may contradict the answer

    def parse(self, text: str) -> bool:
        return read_truth(text, "true")

    def _adopt(self, value: object) -> bool:
        if not isinstance(value, bool):
            raise self._misfit()
        return value

    def _write(self, value: bool, writer: Writer) -> str:
        return in_words("yes" if value else "no", writer)


def _tolerance(text: str | None) -> tuple[Fraction, Fraction]:
    """Its absolute and its relative part."""
    found = _TOLERANCE.fullmatch("0" if text is None else text.strip())
    if not found:
        raise Refusal(f"'{text}' is no tolerance. Give one such as 0.01 or 2%.", "tolerance")
    size = Fraction(found[1])
    return (Fraction(0), size / 100) if found[2] else (size, Fraction(0))
