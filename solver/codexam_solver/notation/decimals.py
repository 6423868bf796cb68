"""A number, to so many significant digits."""

from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

PRINTED_DIGITS = 4


def significant(value: Fraction | float, digits: int = PRINTED_DIGITS) -> Decimal:
    """Rounded half up, without trailing zeros."""
    exact, context = Fraction(value), Context(digits, ROUND_HALF_UP)
    return context.normalize(context.divide(exact.numerator, exact.denominator))
