"""What + - * / // % ^ | & mean for each sort of value."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

from codexam_solver.algebra.field import Element
from codexam_solver.algebra.matrix import Matrix
from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.algebra.polynomial import Poly
from codexam_solver.algebra.word import Word
from codexam_solver.expressions import numbers
from codexam_solver.expressions.budget import require_degree, spend
from codexam_solver.expressions.code_values import pay_for_reduction
from codexam_solver.expressions.errors import Fault
from codexam_solver.expressions.numbers import Real
from codexam_solver.expressions.values import (
    OverField,
    as_polynomial,
    as_set,
    common_field,
    described,
    listed,
    over,
    pay_for,
    whole,
)
from codexam_solver.notation.symbolic import Symbolic

Exact = int | Fraction


def operate(sign: str, a: object, b: object) -> object:
    if isinstance(a, Real) and isinstance(b, Real):
        return numbers.calculate(sign, a, b)
    pay_for(a)
    pay_for(b)
    if isinstance(a, OverField) and sign == "^":
        return _power(a, whole(b))
    if isinstance(a, Element) and sign == "%" and b == a.field.characteristic:
        return a
    left, right = a, b
    if isinstance(a, OverField | Exact) and isinstance(b, OverField | Exact):
        field = common_field([a, b])
        left, right = over(field, a), over(field, b)
    for (first, second), rules in _RULES.items():
        if isinstance(left, first) and isinstance(right, second) and sign in rules:
            return rules[sign](left, right)
    hint = " Use dot(u, v)." if sign == "*" and type(a) is type(b) is Word else ""
    raise Fault(f"'{sign}' does not join {described(a)} and {described(b)}.{hint}")


def inverse(matrix: Matrix) -> Matrix:
    size = matrix.height
    beside = matrix | Matrix.identity(matrix.field, size)
    pay_for_reduction(beside)
    if matrix.width != size or matrix.rank < size:
        raise Fault("this matrix has no inverse.")
    return beside.echelon.basis.at(range(size, 2 * size))


def _power(base: OverField, exponent: int) -> object:
    if isinstance(base, Element):
        return base**exponent
    result: object
    if isinstance(base, Poly) and exponent >= 0:
        require_degree(base.degree * exponent)
        result = Poly.term(base.field.one)
    elif isinstance(base, Matrix) and base.height == base.width:
        result = Matrix.identity(base.field, base.width)
        base = inverse(base) if exponent < 0 else base
    else:
        raise Fault(f"{described(base)} has no such power.")
    for digit in f"{abs(exponent):b}":
        result = operate("*", result, result)
        if digit == "1":
            result = operate("*", result, base)
    return result


def _require_sizes(left: int, right: int, hint: str = "") -> None:
    if left != right:
        raise Fault(f"the sizes do not fit: {left} meets {right}.{hint}")


def _word_sum(u: Word, v: Word) -> Word:
    _require_sizes(len(u), len(v), " To put one after the other, write u | v.")
    return u + v


def _matrix_sum(a: Matrix, b: Matrix) -> Matrix:
    _require_sizes(a.height, b.height)
    return a.with_rows(map(_word_sum, a, b))


def _combination(word: Word, matrix: Matrix) -> Word:
    _require_sizes(len(word), matrix.height)
    spend(matrix.height * (2 + matrix.width // 8))
    return matrix.combine(word)


def _matrix_product(a: Matrix, b: Matrix) -> Matrix:
    return Matrix(a.field, b.width, tuple(_combination(row, b) for row in a))


def _side_by_side(a: Matrix, b: Matrix) -> Matrix:
    _require_sizes(a.height, b.height)
    return a | b


def _scaled(matrix: Matrix, scalar: Element) -> Matrix:
    return matrix.with_rows(row * scalar for row in matrix)


def _polynomial_product(f: Poly, g: Poly) -> Poly:
    require_degree(f.degree + g.degree)
    spend((f.degree + 16) * (g.degree + 16) // 16)
    return f * g


def _division(f: Poly, g: Poly) -> tuple[Poly, Poly]:
    spend((f.degree + 16) * (g.degree + 16) // 16)
    return divmod(f, g)


def _exact_quotient(f: Poly, g: Poly) -> Poly:
    quotient, remainder = _division(f, g)
    if remainder:
        raise Fault("this division leaves a remainder. Use '//' for the quotient.")
    return quotient


def _repeated(values: tuple[object, ...], times: int) -> tuple[object, ...]:
    spend(max(len(values), 1) * times)
    return listed(values * max(times, 0))


def _formula_quotient(a: Any, b: Any) -> Symbolic:
    return Symbolic.call("floor", a / b)


Rule = Callable[[Any, Any], object]


def _on_polynomials(rule: Rule) -> Rule:
    return lambda f, g: rule(as_polynomial(f, f.field), as_polynomial(g, g.field))


_FIELD: dict[str, Rule] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
}
_POLYNOMIALS: dict[str, Rule] = {
    "+": _FIELD["+"],
    "-": _FIELD["-"],
    "*": _polynomial_product,
    "/": _exact_quotient,
    "//": lambda f, g: _division(f, g)[0],
    "%": lambda f, g: _division(f, g)[1],
}
# The first entry that fits both operands and has the sign is used.
_RULES: dict[tuple[Any, Any], dict[str, Rule]] = {
    (Element, Element): _FIELD,
    (Word, Word): {
        "+": _word_sum,
        "-": lambda u, v: _word_sum(u, -v),
        "|": lambda u, v: Word(u.field, u.symbols + v.symbols),
    },
    (Poly | Element, Poly | Element): {s: _on_polynomials(r) for s, r in _POLYNOMIALS.items()},
    (Word, Element): {"*": lambda w, c: w * c, "/": lambda w, c: w * c**-1},
    (Element, Word): {"*": lambda c, w: w * c},
    (Word, Matrix): {"*": _combination},
    (Matrix, Word): {"*": lambda m, w: _combination(w, m.T)},
    (Matrix, Matrix): {
        "+": _matrix_sum,
        "-": lambda a, b: _matrix_sum(a, -b),
        "*": _matrix_product,
        "|": _side_by_side,
    },
    (Matrix, Element): {"*": _scaled, "/": lambda m, c: _scaled(m, c**-1)},
    (Element, Matrix): {"*": lambda c, m: _scaled(m, c)},
    (OrderedSet, OrderedSet): {
        "|": lambda a, b: as_set([*a, *b]),
        "&": lambda a, b: as_set(each for each in a if each in b),
        "-": lambda a, b: as_set(each for each in a if each not in b),
    },
    (tuple, tuple): {"+": lambda a, b: (*a, *b)},
    (tuple, int): {"*": _repeated},
    (int, tuple): {"*": lambda times, values: _repeated(values, times)},
    (str, str): {"+": _FIELD["+"]},
    (Symbolic | Exact, Symbolic | Exact): {
        **_FIELD,
        "^": lambda a, b: a**b,
        "//": _formula_quotient,
        "%": lambda a, b: a - b * _formula_quotient(a, b),
    },
}
