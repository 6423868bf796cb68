"""Arithmetic on numbers: exact while it can be, and in decimals where the lecturer wrote those."""

import math
import operator
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any

from codexam_solver.expressions.budget import require_bits, spend
from codexam_solver.expressions.errors import Fault
from codexam_solver.notation.scalars import Rounded

Real = int | Fraction | float
_NOISE = 1e-12  # relative, of floating-point arithmetic
_MOST_PLACES = 30  # of a number that stays a decimal
_SIGNS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "//": operator.floordiv,
    "%": operator.mod,
}


def decimal_literal(typed: Decimal) -> Real:
    value = Rounded.of(typed)
    return value.numerator if value.denominator == 1 else value


def as_decimal(value: Fraction) -> Real:
    """The same number, which prints with a decimal point if its digits end."""
    if value.denominator == 1:
        return value.numerator
    for places in range(1, _MOST_PLACES + 1):
        if 10**places % value.denominator == 0:
            return Rounded.of(Decimal(f"{value * 10**places}e-{places}"))
    return value


def tidy(value: Real) -> Real:
    """A whole fraction is an integer. A real next to an integer is that, so `ceil` is safe."""
    if isinstance(value, float):
        if not math.isfinite(value):
            raise Fault("this is too large for a real number.")
        nearest = round(value)
        return float(nearest) if math.isclose(value, nearest, rel_tol=_NOISE) else value
    require_bits(bits(value))
    pay_for_digits(value)
    return value.numerator if value.denominator == 1 else value


def bits(value: int | Fraction) -> int:
    return max(value.numerator.bit_length(), value.denominator.bit_length())


def pay_for_digits(value: int | Fraction) -> None:
    spend(bits(value) ** 2 // 100_000)


def calculate(sign: str, a: Real, b: Real) -> Real:
    if sign in ("/", "//", "%") and not b:
        raise Fault("this divides by zero.")
    if not isinstance(a, float):  # a remainder or a difference may be small, and still take long
        pay_for_digits(a)
    if sign == "^":
        value = _power(a, b)
    elif sign == "/":
        value = a / b if isinstance(a, float) or isinstance(b, float) else Fraction(a) / b
    elif sign in _SIGNS:
        value = _SIGNS[sign](a, b)
    else:
        raise Fault(f"'{sign}' is not for numbers.")
    if isinstance(value, float) and sign in "+-" and abs(value) < _NOISE * abs(float(a)):
        return 0.0
    value = tidy(value)
    if isinstance(value, Fraction):
        spend(3)
        if isinstance(a, Rounded) or isinstance(b, Rounded):
            spend(10)
            return as_decimal(value)
    return value


def are_equal(a: Real, b: Real) -> bool:
    if isinstance(a, float) or isinstance(b, float):
        return math.isclose(a, b, rel_tol=_NOISE)
    return a == b


def _power(base: Real, exponent: Real) -> Real:
    if not base and exponent < 0:
        raise Fault("this divides by zero.")
    if isinstance(base, float) or not isinstance(exponent, int):
        if base < 0 and exponent % 1:
            raise Fault("a negative number has no such power.")
        return math.pow(base, exponent)
    if base in (0, 1, -1) and exponent:
        return base if exponent % 2 else base * base
    require_bits((bits(base) - 1) * abs(exponent))
    return Fraction(base) ** exponent if exponent < 0 else base**exponent
