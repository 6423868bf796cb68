"""What a `random_…` call gave, as JSON. So an issued paper does not depend on how drawing works."""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any

from pydantic import JsonValue

from codexam_solver.algebra.field import Element, Field
from codexam_solver.algebra.matrix import Matrix
from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.algebra.polynomial import Poly
from codexam_solver.algebra.word import Word
from codexam_solver.expressions.code_values import CodeValue
from codexam_solver.expressions.context import Context
from codexam_solver.expressions.errors import Fault, Mistyped
from codexam_solver.expressions.functions import functions
from codexam_solver.expressions.values import OverField, described
from codexam_solver.notation.scalars import Rounded


def stored(value: object) -> JsonValue:
    if value is None or isinstance(value, int | float | str):
        return value
    if isinstance(value, Fraction):
        return {"decimal" if isinstance(value, Rounded) else "fraction": str(value)}
    if isinstance(value, OrderedSet):
        return {"set": stored(tuple(value))}
    if isinstance(value, tuple):
        return [stored(item) for item in value]
    if isinstance(value, Matrix) and not value.height:
        raise Fault("a matrix without rows cannot be drawn.")
    if isinstance(value, OverField):
        return _over_field(value)
    if isinstance(value, CodeValue) and value.recipe:
        return {"code": {key: stored(item) for key, item in value.recipe.items()}}
    raise Mistyped(f"{described(value)} of this sort cannot be drawn. Draw its place in the list.")


def restored(data: Any, context: Context) -> object:
    if isinstance(data, list):
        return tuple(restored(item, context) for item in data)
    if not isinstance(data, dict):
        return data
    if "decimal" in data:
        return Rounded.of(Decimal(data["decimal"]))
    if "fraction" in data:
        return Fraction(data["fraction"])
    if "set" in data:
        return OrderedSet(restored(item, context) for item in data["set"])
    if "code" in data:
        keys = {key: restored(item, context) for key, item in data["code"].items()}
        return functions()["code"](context, [], keys)
    (sort,) = data.keys() - {"field"}
    return _READERS[sort](_field(data["field"]), data[sort])


def _over_field(value: OverField) -> JsonValue:
    """Each element is its number: see `Element.value`."""
    field = _field_text(value.field)
    if isinstance(value, Element):
        return {"element": value.value, "field": field}
    if isinstance(value, Matrix):
        return {"matrix": [_symbols_text(row) for row in value], "field": field}
    return {"word" if isinstance(value, Word) else "poly": _symbols_text(value), "field": field}


def _symbols_text(symbols: Word | Poly) -> str:
    return " ".join(str(symbol.value) for symbol in symbols)


def _field_text(field: Field) -> str:
    """The characteristic and the modulus, and then the same for a field that holds this one."""
    own = " ".join(map(str, (field.characteristic, *field.modulus)))
    return f"{own} in {_field_text(field.parent)}" if field.parent else own


def _field(text: str) -> Field:
    own, _, parent = text.partition(" in ")
    characteristic, *modulus = _numbers(own)
    return Field.of(characteristic, modulus, _field(parent) if parent else None)


def _numbers(text: str) -> list[int]:
    return [int(number) for number in text.split()]


_READERS: dict[str, Callable[[Field, Any], object]] = {
    "element": lambda field, number: field[number],
    "word": lambda field, text: Word.of(field, _numbers(text)),
    "poly": lambda field, text: Poly.of(field, _numbers(text)),
    "matrix": lambda field, rows: Matrix.of(field, map(_numbers, rows)),
}
