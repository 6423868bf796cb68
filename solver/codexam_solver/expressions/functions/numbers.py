"""Functions of numbers. Most take the letters of a formula too."""

import math
from fractions import Fraction

from codexam_solver.algebra.divisors import Polynomials
from codexam_solver.algebra.polynomial import Poly
from codexam_solver.expressions.budget import require_bits, spend
from codexam_solver.expressions.context import Context
from codexam_solver.expressions.errors import Fault
from codexam_solver.expressions.functions.function import count_of, function
from codexam_solver.expressions.numbers import Real, as_decimal, bits, pay_for_digits, tidy
from codexam_solver.expressions.operators import operate
from codexam_solver.expressions.values import (
    Scalar,
    as_polynomial,
    common_field,
    items,
    over,
    pay_for,
    unfit,
    whole,
)
from codexam_solver.notation.symbolic import Symbolic


@function("binomial(7, 2)", "21")
def binomial(n: Scalar, k: Scalar) -> Scalar:
    """The number of ways to choose k out of n."""
    if isinstance(n, Symbolic) or isinstance(k, Symbolic):
        return in_letters("binomial", n, k)
    top, bottom = count_of(whole(n), "n"), whole(k)
    if not 0 <= bottom <= top:
        return 0
    fewer = min(bottom, top - bottom)
    require_bits(fewer * max((top // max(fewer, 1)).bit_length() - 1, 1))
    spend(fewer)
    return tidy(math.comb(top, fewer))


@function("factorial(5)", "120")
def factorial(n: Scalar) -> Scalar:
    """The product of 1, 2, … n."""
    if isinstance(n, Symbolic):
        return in_letters("factorial", n)
    count = count_of(whole(n), "n")
    require_bits(count)
    spend(count)
    return tidy(math.factorial(count))


@function("floor(7/2)", "3")
def floor(x: Scalar) -> Scalar:
    """Rounds down."""
    return in_letters("floor", x) if isinstance(x, Symbolic) else math.floor(x)


@function("ceil(7/2)", "4")
def ceil(x: Scalar) -> Scalar:
    """Rounds up."""
    return in_letters("ceil", x) if isinstance(x, Symbolic) else math.ceil(x)


@function("round(2/3, 2)", "0.67")
def round_(x: Real, places: int = 0) -> Real:
    """Rounds to so many decimal places, and a half away from zero."""
    require_bits(4 * abs(places))
    scale = Fraction(10) ** places
    exact = Fraction(repr(x)) if isinstance(x, float) else Fraction(x)
    size = math.floor(abs(exact) * scale + Fraction(1, 2)) / scale
    require_bits(bits(size))
    pay_for_digits(scale)
    return as_decimal(size if x >= 0 else -size)


@function("sqrt(9/4)", "1.5")
def sqrt(x: Scalar) -> Scalar:
    """The square root, as a real number."""
    if isinstance(x, Symbolic):
        return in_letters("sqrt", x)
    if x < 0:
        raise Fault("a negative number has no square root.")
    return tidy(math.sqrt(x))


@function("log2(1/8)", "-3")
def log2(x: Scalar) -> Scalar:
    """The logarithm to base 2, as a real number."""
    return in_letters("log2", x) if isinstance(x, Symbolic) else tidy(_log2(x))


@function("log(125, 5)", "3")
def log(x: Scalar, base: Scalar | None = None) -> Scalar:
    """The logarithm, as a real number: the natural one unless a base is given."""
    if base is None:
        return in_letters("log", x) if isinstance(x, Symbolic) else tidy(_log2(x) * math.log(2))
    if isinstance(x, Symbolic) or isinstance(base, Symbolic):
        return in_letters("log", x, base)
    return tidy(_log2(x) / _log2(base))


@function("exp(0)", "1")
def exp(x: Real) -> Real:
    """e to this power, as a real number."""
    return tidy(math.exp(x))


@function("abs(-3)", "3")
def abs_(x: Scalar) -> object:
    """The size of a number, without its sign."""
    if isinstance(x, Symbolic):
        return in_letters("abs", x)
    return operate("*", -1, x) if x < 0 else x


@function("gcd(12, 18)", "6")
def gcd(context: Context, *values: object) -> int | Poly:
    """The greatest common divisor of whole numbers, or the monic one of polynomials."""
    operands = items(values[0]) if len(values) == 1 else values
    if not any(isinstance(each, Poly) for each in operands):
        for each in operands:
            pay_for(each)
        return math.gcd(*map(whole, operands))
    field = common_field(operands)
    found = Poly(field)
    for each in operands:
        other = as_polynomial(over(field, each), field)
        spend((found.degree + 8) * (other.degree + 8))
        found = Polynomials(found, other).gcd if found and other else found or other
    return found.monic() if found else found


@function("lcm(4, 6)", "12")
def lcm(context: Context, *values: object) -> object:
    """The least common multiple of whole numbers or of polynomials."""
    found: object = 1
    for each in items(values[0]) if len(values) == 1 else values:
        found = operate("*", found, operate("//", each, gcd.body(context, found, each)))
    return gcd.body(context, found, 0)  # positive, or monic


def in_letters(name: str, *arguments: object) -> Symbolic:
    exact = []
    for argument in arguments:
        if not isinstance(argument, Symbolic | int | Fraction):
            raise unfit(argument, "exact numbers beside its letters")
        exact.append(argument)
    return Symbolic.call(name, *exact)


def _log2(x: Real) -> float:
    if x <= 0:
        raise Fault("only a positive number has a logarithm.")
    if isinstance(x, Fraction) and not 1e-300 < x < 1e300:
        return math.log2(x.numerator) - math.log2(x.denominator)
    return math.log2(x)
