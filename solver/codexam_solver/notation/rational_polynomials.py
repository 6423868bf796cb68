"""Evaluates an expression as a polynomial over the rationals, within the limits on work."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from math import lcm
from typing import NamedTuple

from codexam_solver import limits
from codexam_solver.faults import Unreadable
from codexam_solver.notation.grammar import Node
from codexam_solver.notation.numbers import integer, rational
from codexam_solver.notation.work import spend


class _Scaled(NamedTuple):
    """Integers over one denominator, as fractions would be reduced at every operation."""

    terms: dict[int, int]  # by exponent, without zeros
    denominator: int = 1


Letters = Mapping[str, Sequence[int]]  # the coefficients of the polynomial that each stands for


def rational_polynomial(node: Node, letters: Letters) -> tuple[Fraction, ...]:
    """The coefficients, lowest first and without trailing zeros."""
    terms, denominator = _value(node, letters)
    spend(10 * (size := max(terms, default=-1) + 1))
    return tuple(Fraction(terms.get(i, 0), denominator) for i in range(size))


def _value(node: Node, letters: Letters) -> _Scaled:
    match node.rule:
        case "letter":
            if node.text.lower() not in letters:
                raise Unreadable("unknown-letter", letter=node.text)
            return _checked(dict(enumerate(letters[node.text.lower()])), 1)
        case "negative":
            return _plus(_Scaled({}), _value(node.children[0], letters), -1)
        case "power":
            return _raised(_value(node.children[0], letters), integer(node.children[1]))
        case "sum" | "product":
            total = _Scaled({} if node.rule == "sum" else {0: 1})
            for sign, child in zip(node.text, node.children, strict=True):
                value = _value(child, letters)
                if node.rule == "sum":
                    total = _plus(total, value, -1 if sign == "-" else 1)
                else:
                    total = _times(total, _inverse(value) if sign == "/" else value)
            return total
    number = rational(node)
    return _checked({0: number.numerator}, number.denominator)


def _checked(terms: dict[int, int], denominator: int) -> _Scaled:
    value = _Scaled({i: c for i, c in terms.items() if c}, denominator)
    if _bits(value) > limits.NUMBER_BITS:
        raise Unreadable("too-large")
    if max(value.terms, default=0) > limits.DEGREE:
        raise Unreadable("degree", limit=limits.DEGREE)
    spend(len(terms) * (_bits(value) // 300) ** 2)
    return value


def _bits(value: _Scaled) -> int:
    return max(map(int.bit_length, [value.denominator, *value.terms.values()]))


def _plus(a: _Scaled, b: _Scaled, sign: int) -> _Scaled:
    spend(10 + len(a.terms) + len(b.terms))
    common = lcm(a.denominator, b.denominator)
    left, right = common // a.denominator, sign * common // b.denominator
    terms = {i: left * a.terms.get(i, 0) + right * b.terms.get(i, 0) for i in a.terms | b.terms}
    return _checked(terms, common)


def _times(a: _Scaled, b: _Scaled) -> _Scaled:
    spend(10 + len(a.terms) * len(b.terms) * (1 + _bits(a) * _bits(b) // 100_000))
    terms: dict[int, int] = {}
    for i, c in a.terms.items():
        for j, d in b.terms.items():
            terms[i + j] = terms.get(i + j, 0) + c * d
    return _checked(terms, a.denominator * b.denominator)


def _inverse(value: _Scaled) -> _Scaled:
    if [*value.terms] != [0]:
        raise Unreadable("polynomial-division" if value.terms else "division-by-zero")
    return _Scaled({0: value.denominator}, value.terms[0])


def _raised(base: _Scaled, exponent: int) -> _Scaled:
    if abs(exponent) > limits.DEGREE:
        raise Unreadable("degree", limit=limits.DEGREE)
    base, total = _inverse(base) if exponent < 0 else base, _Scaled({0: 1})
    for bit in f"{abs(exponent):b}":
        total = _times(total, total)
        total = _times(total, base) if bit == "1" else total
    return total
