"""The values of the language: what each is called, what it weighs, and what it can stand for.

A list is a tuple. Nothing is ever changed in place.
"""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import Any

from codexam_solver.algebra.field import Element, Field
from codexam_solver.algebra.matrix import Matrix
from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.algebra.polynomial import Poly, Product
from codexam_solver.algebra.word import Word
from codexam_solver.expressions.budget import spend
from codexam_solver.expressions.code_values import CodeValue
from codexam_solver.expressions.errors import Fault
from codexam_solver.expressions.numbers import Real, pay_for_digits
from codexam_solver.notation.symbolic import Symbolic

Items = tuple[Any, ...]
Scalar = Real | Symbolic
OverField = Element | Poly | Word | Matrix

_NAMES: dict[type, str] = {
    type(None): "none",
    bool: "true or false",
    int: "a whole number",
    Fraction: "a fraction",
    float: "a real number",
    str: "text",
    Element: "a field element",
    Poly: "a polynomial",
    Word: "a word",
    Matrix: "a matrix",
    OrderedSet: "a set",
    tuple: "a list",
    CodeValue: "a code",
    Symbolic: "a formula in letters",
}


def described(value: object) -> str:
    return next((name for kind, name in _NAMES.items() if isinstance(value, kind)), "unknown")


def unfit(value: object, wanted: str) -> Fault:
    return Fault(f"this needs {wanted}, not {described(value)}.")


def pay_for(value: object) -> None:
    """For going through it once. A list that holds another twice pays for it twice."""
    if isinstance(value, tuple):
        spend(1 + len(value) // 2)
        for item in value:
            if not isinstance(item, int | Element):
                pay_for(item)
    elif isinstance(value, Word | str):
        spend(1 + len(value) // 4)
    elif isinstance(value, Poly):
        spend(2 + value.degree // 4)
    elif isinstance(value, Matrix):
        spend(value.height * (1 + value.width // 4) + value.width)
    elif isinstance(value, Symbolic):
        spend(value.size)
    elif isinstance(value, int | Fraction):
        pay_for_digits(value)


def listed(values: Iterable[object]) -> Items:
    made = tuple(values)
    pay_for(made)
    return made


def as_set(values: Iterable[object]) -> OrderedSet:
    """Different members with one hash, such as the multiples of 2^61 − 1, are paid for in pairs."""
    members = listed(values)
    by_hash: dict[int, list[object]] = {}
    for member in members:
        rivals = by_hash.setdefault(hash(member), [])
        if member not in rivals:
            spend(len(rivals))
            rivals.append(member)
    return OrderedSet(members)


def admitted(value: object) -> object:
    """The answer to a built-in question, as a value of the language."""
    if isinstance(value, list | tuple) and not isinstance(value, OrderedSet):
        return listed(map(admitted, value))
    if not isinstance(value, tuple(_NAMES)):
        raise Fault("the answer in this box cannot be used in an expression.")
    return value


def items(value: object) -> Items:
    """What a loop goes through."""
    if isinstance(value, tuple):
        return value
    if isinstance(value, Word):
        return value.symbols
    if isinstance(value, Matrix):
        return value.rows
    if isinstance(value, CodeValue):
        return value.codewords
    if isinstance(value, Product):
        return tuple(factor for factor in value.factors if factor.degree > 0)
    raise unfit(value, "a list")


def whole(value: object) -> int:
    if isinstance(value, int | Fraction | float) and value % 1 == 0:
        return int(value)
    if isinstance(value, Element) and value.field.degree == 1:
        return value.value
    raise unfit(value, "a whole number")


def truth(value: object) -> bool:
    if isinstance(value, Symbolic):
        raise Fault("a condition cannot depend on the letters of a formula.")
    return bool(value)


def fields_in(value: object) -> Iterator[Field]:
    if isinstance(value, OverField | CodeValue):
        yield value.field
    elif isinstance(value, tuple):
        for item in value:
            yield from fields_in(item)


def common_field(values: Iterable[object], default: Field | None = None) -> Field:
    """The largest of their fields, which has to hold the others."""
    fields = list(dict.fromkeys(field for value in values for field in fields_in(value)))
    if not fields and default:
        return default
    largest = max(fields, key=lambda field: field.order)
    for field in fields:
        is_prime_subfield = field.order == largest.characteristic
        is_twin = (field.order, field.modulus) == (largest.order, largest.modulus)
        if not (is_prime_subfield or is_twin or field.parent is largest):
            raise Fault(f"this mixes two fields, {field} and {largest}.")
    return largest


def over(field: Field, value: object) -> Any:
    """The same value in a field that holds it. A number counts as that multiple of 1."""
    if isinstance(value, OverField) and value.field is field:
        return value
    if isinstance(value, int | Fraction):
        return field.integer(value.numerator) / field.integer(value.denominator)
    if isinstance(value, Element):
        return field.convert(value)
    if isinstance(value, Poly | Word):
        return value.over(field)
    if isinstance(value, Matrix):
        return Matrix(field, value.width, tuple(row.over(field) for row in value))
    raise unfit(value, "a field element")


def as_element(value: object, field: Field) -> Element:
    if not isinstance(value, int | Fraction | Element):
        raise unfit(value, "a field element")
    element: Element = over(field, value)
    return element


def as_polynomial(value: object, field: Field) -> Poly:
    if isinstance(value, Poly):
        return value
    if not isinstance(value, int | Fraction | Element):
        raise unfit(value, "a polynomial")
    return Poly.term(as_element(value, common_field([value], field)))


def as_word(value: object, field: Field) -> Word:
    if isinstance(value, Word):
        return value
    if not isinstance(value, tuple):
        raise unfit(value, "a word")
    field = common_field(value, field)
    return Word(field, [as_element(symbol, field) for symbol in value])


def as_matrix(value: object, field: Field) -> Matrix:
    if isinstance(value, Matrix):
        return value
    if isinstance(value, Word):
        return Matrix.from_rows([value])
    if not isinstance(value, tuple):
        raise unfit(value, "a matrix")
    field = common_field(value, field)
    rows = [as_word(row, field).over(field) for row in value]
    if len({len(row) for row in rows}) != 1 or not len(rows[0]):
        raise Fault("a matrix needs rows of one length.")
    return Matrix.from_rows(rows)
