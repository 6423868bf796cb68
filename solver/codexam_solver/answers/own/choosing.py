"""The kind of a box, from what the spec says and from its key."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

from codexam_solver.algebra import Element, Field, Matrix, Poly, Product, Word
from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.answers.own.algebraic import (
    Factors,
    OwnElement,
    OwnMatrix,
    OwnPolynomial,
    OwnWord,
)
from codexam_solver.answers.own.base import OwnKind, Request
from codexam_solver.answers.own.choices import Choice, Choices
from codexam_solver.answers.own.entries import Anything
from codexam_solver.answers.own.formula import Formula
from codexam_solver.answers.own.lists import Listed, Members
from codexam_solver.answers.own.scalars import ExactNumber, RealNumber, YesNo
from codexam_solver.answers.own.table import Table
from codexam_solver.faults import Refusal, Undefined, suggest
from codexam_solver.notation.symbolic import Symbolic

_SINGLE: dict[str, type[OwnKind]] = {
    "number": ExactNumber,
    "real": RealNumber,
    "yes-no": YesNo,
    "choice": Choice,
    "choices": Choices,
    "formula": Formula,
    "element": OwnElement,
    "word": OwnWord,
    "polynomial": OwnPolynomial,
    "factors": Factors,
    "matrix": OwnMatrix,
}
_COLLECTIONS: dict[str, Callable[[Request, Any, OwnKind], OwnKind]] = {
    "list": Listed,
    "set": Members,
    "table": Table,
}
_PLURALS = {f"{name}s": name for name in ("number", "real", "element", "word", "polynomial")}
_PLURALS["yes-no"] = "yes-no"
_NESTED = {"sets": "set", "lists": "list"}
# Among several values, the first type that is found names the kind of all.
_BY_TYPE: dict[type, str] = {
    str: "choice",
    Symbolic: "formula",
    Matrix: "matrix",
    Word: "word",
    OrderedSet: "set",
    tuple: "list",
    Poly: "polynomial",
    Element: "element",
    float: "real",
    bool: "yes-no",
    Fraction: "number",
    int: "number",
}

KINDS = (
    *_SINGLE,
    *_COLLECTIONS,
    *(f"{collection} of {entries}" for collection in _COLLECTIONS for entries in _PLURALS),
    *(f"{collection} of {entries}" for collection in ("list", "set") for entries in _NESTED),
)


def own_kind(request: Request, key: object) -> OwnKind:
    """Raises a `Refusal` that leads to the key at fault, where the spec and the value disagree."""
    if request.kind is not None and request.kind not in KINDS:
        raise Refusal(f"There is no kind '{request.kind}'. {suggest(request.kind, KINDS)}", "kind")
    request = replace(request, field=_field(key) or request.field)
    name, _, entries = (request.kind or _inferred(request, key)).partition(" of ")
    try:
        kind = _made(request, name, key, (_PLURALS | _NESTED).get(entries))
    except Undefined as error:
        reason = str(error).rstrip(".")
        stop = "" if reason.endswith("?") else "."
        message = f"This cannot be the key of a box of the kind '{name}': {reason}{stop}"
        raise Refusal(message, "value") from None
    _check_keys(request, kind)
    return kind


def _inferred(request: Request, key: Any) -> str:
    if request.options:
        return "choices" if isinstance(key, tuple) else "choice"
    if request.letters:
        return "formula"
    if key is None:
        if request.tolerance is not None:
            return "real"
        raise Refusal("The value is none, so the box needs a `kind`, such as `kind: word`.", "kind")
    if isinstance(key, Product) and not request.form:
        return "factors"
    is_nested = type(key) is tuple and all(type(row) is tuple and row for row in key)
    if is_nested and len(set(map(len, key))) == 1:
        return "table"
    return _common(request, [key])


def _common(request: Request, values: list[Any]) -> str:
    for type_, name in _BY_TYPE.items():
        if any(isinstance(value, type_) for value in values):
            return "real" if name == "number" and request.tolerance is not None else name
    raise Refusal(
        "A student cannot type this value. Ask for a number, a word or the like.", "value"
    )


def _made(request: Request, name: str, key: Any, entries: str | None = None) -> OwnKind:
    if name in _SINGLE:
        return _SINGLE[name](request, key)
    values = _inside([key])
    if name == "table":
        values = _inside(values)
    return _COLLECTIONS[name](request, key, _entry(request, values, entries, name != "table"))


def _entry(request: Request, values: list[Any], name: str | None, may_nest: bool) -> OwnKind:
    if name is None and not values:
        return Anything(request) if request.tolerance is None else RealNumber(request)
    name = name or _common(request, values)
    if name in _NESTED.values() and may_nest:
        return _COLLECTIONS[name](request, None, _entry(request, _inside(values), None, False))
    if name not in _PLURALS.values():
        allowed = "numbers, reals, elements, words, polynomials or yes-no"
        hint = " Names of options need `options`." if name == "choice" else ""
        raise Refusal(f"A list, set or table holds {allowed}.{hint}", "value")
    if name == "word" and len({len(word) for word in values if isinstance(word, Word)}) == 1:
        return OwnWord(request, values[0])  # their length helps to cut them
    return _SINGLE[name](request)


def _inside(values: list[Any]) -> list[Any]:
    return [
        entry for value in values if isinstance(value, tuple | Word | Matrix) for entry in value
    ]


def _field(key: object) -> Field | None:
    """The largest that the key shows."""
    return max(_fields(key), key=lambda field: field.order, default=None)


def _fields(value: object) -> Iterator[Field]:
    if isinstance(value, Element | Word | Poly | Matrix):
        yield value.field
    elif isinstance(value, tuple):
        for entry in value:
            yield from _fields(entry)


def _check_keys(request: Request, kind: OwnKind) -> None:
    """No key of the spec is passed over in silence."""
    inner = kind
    while isinstance(inner, Listed | Table):
        inner = inner.entry
    if request.tolerance is not None and not isinstance(inner, RealNumber):
        raise Refusal(f"A tolerance is for reals, and the kind is '{inner.name}'.", "tolerance")
    if request.letters and not isinstance(kind, Formula):
        raise Refusal(f"Letters are for a formula, and the kind is '{kind.name}'.", "letters")
    if request.options and not isinstance(kind, Choice):
        raise Refusal(f"Options are for a choice, and the kind is '{kind.name}'.", "options")
    if request.form not in (None, "expanded"):
        raise Refusal(f"There is no form '{request.form}'. The only one is 'expanded'.", "form")
    if request.form and not isinstance(inner, OwnPolynomial | Anything):
        raise Refusal(f"A form is for polynomials, and the kind is '{inner.name}'.", "form")
