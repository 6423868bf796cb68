"""Evaluates a formula at a point: exactly where that is possible, and within the size limit."""

import math
from collections.abc import Mapping
from fractions import Fraction

from codexam_solver import limits
from codexam_solver.faults import Unreadable
from codexam_solver.notation.grammar import Node
from codexam_solver.notation.numbers import bounded, can_raise, operate, raised, whole
from codexam_solver.notation.work import spend

NOISE = Fraction(1, 10**12)  # what floating point may have lost, as a share of the value
# Each function, with the least and the most arguments that it takes.
FUNCTIONS = {
    **dict.fromkeys(("factorial", "floor", "ceil", "sqrt", "ln", "exp", "abs"), (1, 1)),
    "binomial": (2, 2),
    "log": (1, 2),
    "min": (1, limits.LENGTH),
    "max": (1, limits.LENGTH),
}
_AS_CALLS = {"binomial": "binomial", "factorial": "factorial", "floor": "floor", "ceiling": "ceil"}


def real(node: Node, values: Mapping[str, float], log_base: float = math.e) -> Fraction | float:
    """A float if anything had to be rounded. `log_base` is for a log that names none."""
    evaluation = _Evaluation(values, log_base)
    try:
        value = evaluation.value(node)
        return value if evaluation.is_exact else float(value)
    except OverflowError:
        raise Unreadable("too-large") from None


def are_close(a: Fraction | float, b: Fraction | float) -> bool:
    """Equal, but for the noise in a float."""
    if not isinstance(a, float) and not isinstance(b, float):
        return a == b
    size = max(abs(Fraction(a)), abs(Fraction(b))) if a and b else Fraction(1, 10**5)
    return abs(Fraction(a) - Fraction(b)) <= 1000 * NOISE * size


def function_of(node: Node) -> str | None:
    """The name of the function that the node calls, however that was written."""
    return node.text if node.rule == "call" else _AS_CALLS.get(node.rule)


class _Evaluation:
    def __init__(self, values: Mapping[str, float], log_base: float) -> None:
        self._values, self._log_base = values, Fraction(log_base)
        self.is_exact = True

    def value(self, node: Node) -> Fraction:
        spend(5)
        if node.rule == "letter" and node.text in self._values:
            value = self._values[node.text]
            return self._rounded(value) if isinstance(value, float) else Fraction(value)
        if node.rule == "power":
            return bounded(self._power(*map(self.value, node.children)))
        if function := function_of(node):
            return bounded(self._call(function, [*map(self.value, node.children)]))
        return operate(node, self.value)

    def _call(self, function: str, arguments: list[Fraction]) -> Fraction:
        match function, arguments:
            case "binomial", [n, k]:
                return _binomial(whole(n), whole(k))
            case "factorial", [n]:
                return _factorial(whole(n))
            case "floor", [x]:
                return Fraction(math.floor(self._without_noise(x)))
            case "ceil", [x]:
                return Fraction(math.ceil(self._without_noise(x)))
            case "sqrt", [x]:
                return self._power(x, Fraction(1, 2))
            case "exp", [x]:
                return self._rounded(math.exp(x))
            case "ln", [x]:
                return self._logarithm(x, Fraction(math.e))
            case "log", [x]:
                return self._logarithm(x, self._log_base)
            case "log", [x, base]:
                return self._logarithm(x, base)
            case "abs", [x]:
                return abs(x)
            case "min", _:
                return min(arguments)
            case "max", _:
                return max(arguments)
        raise Unreadable("arguments", function=function, found=len(arguments))

    def _power(self, base: Fraction, exponent: Fraction) -> Fraction:
        is_whole = exponent.denominator == 1
        if is_whole and can_raise(base, exponent.numerator):
            return raised(base, exponent.numerator)
        if not base and exponent < 0:
            raise Unreadable("division-by-zero")
        if base < 0 and not is_whole:
            raise Unreadable("no-real-value")
        value = math.pow(base, exponent)
        if base and not value:
            raise Unreadable("too-large")
        return self._rounded(value)

    def _logarithm(self, x: Fraction, base: Fraction) -> Fraction:
        if x <= 0 or base <= 0 or not _ln(base):
            raise Unreadable("no-real-value")
        value = _ln(x) / _ln(base)
        nearest = round(value)
        if can_raise(base, nearest) and bounded(raised(base, nearest)) == x:
            return Fraction(nearest)
        return self._rounded(value)

    def _rounded(self, value: float) -> Fraction:
        self.is_exact = False
        return Fraction(value)

    def _without_noise(self, x: Fraction) -> Fraction:
        size = min(max(abs(round(x)), 1), 10**6)
        is_whole = not self.is_exact and abs(x - round(x)) <= NOISE * size
        return Fraction(round(x)) if is_whole else x


def _ln(x: Fraction) -> float:
    if Fraction(1, 2) < x < 2:
        return math.log1p(x - 1)
    return math.log(x.numerator) - math.log(x.denominator)


def _binomial(n: int, k: int) -> Fraction:
    if n < 0:
        raise Unreadable("no-real-value")
    if not 0 <= k <= n:
        return Fraction(0)
    factors = min(k, n - k)
    if factors * n.bit_length() > limits.NUMBER_BITS:
        raise Unreadable("too-large")
    spend(factors)
    return Fraction(math.comb(n, k))


def _factorial(n: int) -> Fraction:
    if n < 0:
        raise Unreadable("no-real-value")
    if n > limits.FACTORIAL:
        raise Unreadable("too-large")
    spend(n // 2)
    return Fraction(math.factorial(n))
