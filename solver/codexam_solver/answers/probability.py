"""A probability: a polynomial in p, or a number within a tolerance."""

from collections.abc import Callable
from dataclasses import field
from decimal import Decimal
from fractions import Fraction
from itertools import zip_longest

from codexam_solver.answers.kind import RIGHT, WRONG, Kind, Room, Verdict
from codexam_solver.answers.nearness import is_close, is_near
from codexam_solver.answers.numbers import Number
from codexam_solver.notation.equations import agreed, read_sides
from codexam_solver.notation.grammar import parse
from codexam_solver.notation.rational_polynomials import rational_polynomial
from codexam_solver.notation.scalars import Rounded, with_binomials
from codexam_solver.notation.writer import Writer
from codexam_solver.patterns import lazily
from codexam_solver.records import record
from codexam_solver.theory.channel import Event

_TYPICAL_P = Fraction(1, 5)
_DEFINES_Q = lazily(r"[,;\s] ?(\()?(?:where |with )?q ?:?= ?(?:1 ?- ?p|\(1 ?- ?p\))(?(1)\))$")


@record
class Formula:
    """A polynomial in p. A key remembers its event, and prints as a sum over the patterns."""

    coefficients: tuple[Fraction, ...]
    event: Event | None = field(default=None, compare=False)

    def at(self, p: Fraction) -> Fraction:
        return sum((c * p**power for power, c in enumerate(self.coefficients)), Fraction(0))

    def __sub__(self, other: "Formula") -> "Formula":
        pairs = zip_longest(self.coefficients, other.coefficients, fillvalue=Fraction(0))
        difference = [a - b for a, b in pairs]
        while difference and not difference[-1]:
            difference.pop()
        return Formula(tuple(difference))


@record
class InP(Kind[Formula]):
    has_q: bool = True  # for 1 − p; else only if the answer says so, as q is the field's size too

    example = "formula"
    room = Room(1, 2)

    def parse(self, text: str) -> Formula:
        text, is_defined = _DEFINES_Q.subn("", with_binomials(text))
        letters = {"p": (0, 1)} | ({"q": (1, -1)} if self.has_q or is_defined else {})

        def read(side: str) -> Formula:
            return Formula(rational_polynomial(parse(side), letters))

        return agreed(read_sides(text, read, letters))

    def write(self, value: Formula, writer: Writer) -> str:
        if event := value.event:
            terms = [_patterns(event, weight, count, writer) for weight, count in event.terms]
            return " - ".join(["1", *terms]) if event.opposite else " + ".join(terms) or "0"
        signed = "".join(
            f" {'-' if c < 0 else '+'} {_term(abs(c), i, writer)}"
            for i, c in enumerate(value.coefficients)
            if c
        )
        return signed.removeprefix(" +").strip() or "0"

    def is_near(self, given: Formula, expected: Formula) -> bool:
        if is_near(given.coefficients, expected.coefficients):
            return True
        return _is_close_chance(given.at(_TYPICAL_P), expected.at(_TYPICAL_P))

    def bulk(self, value: Formula) -> int:
        return len(value.coefficients)

    def is_trivial(self, value: Formula) -> bool:
        return len(value.coefficients) < 2


@record
class Approximate(Number):
    """The tolerance depends on the key, so it is not worked out before it is needed."""

    tolerance: Callable[[], Fraction]

    example = "decimal"

    def key(self, exact: Fraction) -> Rounded:
        """With one place to spare."""
        return Rounded.of(Decimal(decimal(exact, self._places)))

    def judge(self, given: int | Fraction, expected: int | Fraction) -> Verdict:
        """The rounding of the key counts in the student's favour."""
        allowed = self.tolerance() + Fraction(1, 2 * 10**self._places)
        return RIGHT if abs(Fraction(given) - expected) <= allowed else WRONG

    @property
    def _places(self) -> int:
        return places_for(self.tolerance()) + 1

    def fits(self, value: int | Fraction) -> bool:
        return 0 <= value <= 1

    def is_near(self, given: int | Fraction, expected: int | Fraction) -> bool:
        return _is_close_chance(given, expected)

    def is_trivial(self, value: int | Fraction) -> bool:
        return value in (0, 1)


def _is_close_chance(given: int | Fraction, expected: int | Fraction) -> bool:
    """Near 1, it is the opposite that has to be close."""
    return is_close(given, expected) and is_close(1 - given, 1 - expected)


def places_for(size: Fraction) -> int:
    """The fewest decimal places whose last is worth no more than this positive number."""
    places = 0
    while size * 10**places < 1:
        places += 1
    return places


def decimal(value: int | Fraction, places: int) -> str:
    whole, rest = divmod(round(abs(value) * 10**places), 10**places)
    return f"{'-' * (value < 0)}{whole}.{rest:0{places}}".rstrip("0").rstrip(".")


def _term(size: Fraction, exponent: int, writer: Writer) -> str:
    if not exponent:
        return writer(size)
    scale = "" if size == 1 else writer(size) if size.denominator == 1 else f"({writer(size)})"
    return scale + writer.power("p", exponent)


def _patterns(event: Event, weight: int, count: int, writer: Writer) -> str:
    changed = "p" if event.q == 2 else f"(p/{event.q - 1})"
    powers = ((changed, weight), ("(1 - p)", event.n - weight))
    factors = [writer.power(base, exponent) for base, exponent in powers if exponent]
    return " ".join([writer(count)] * (count > 1) + factors)
