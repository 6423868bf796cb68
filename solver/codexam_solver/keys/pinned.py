"""Turns the text of a spec's pinned values into mathematics, or refuses it by its key."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Annotated, TypeVar

from pydantic import BeforeValidator

from codexam_solver import limits
from codexam_solver.algebra import Field, Poly
from codexam_solver.algebra.factoring import (
    default_field,
    irreducible_factors,
    prime_factors,
    root_order,
)
from codexam_solver.faults import Refusal, Unreadable
from codexam_solver.notation import Conventions, Plain, Reader
from codexam_solver.notation.scalars import read_number
from codexam_solver.notation.spelling import plain_spelling
from codexam_solver.options import Choosable

T = TypeVar("T")


def _order(value: object) -> object:
    """A field may be written 16, 2^4 or GF(16)."""
    found = re.fullmatch(r"(?:GF|F)?_?\(?(\d+(?:\^\d+)?)\)?", str(value).replace(" ", ""))
    try:
        return int(read_number(found[1])) if found else value
    except Unreadable:
        return value


Order = Annotated[int, BeforeValidator(_order), Choosable]
OptionalOrder = Annotated[int | None, BeforeValidator(_order), Choosable]


def read(key: str, text: str, parse: Callable[[str], T]) -> T:
    try:
        return parse(plain_spelling(text))
    except Unreadable as error:
        raise Refusal(f"cannot read '{text[:60]}'.", key, note=error.note) from None


def required(value: T | None, key: str, what: str) -> T:
    if value is None:
        raise Refusal(f"{what} needs '{key}'.")
    return value


def prime_power(order: int, key: str = "field") -> tuple[int, int]:
    if order > limits.FIELD_ORDER:
        raise Refusal(f"a field can have at most {limits.FIELD_ORDER} elements.", key)
    if order < 2 or len(factors := prime_factors(order)) != 1:
        sizes = [q for q in range(2, order + 100) if abs(q - order) < 100 and _is_order(q)]
        near = [*[q for q in sizes if q < order][-1:], next((q for q in sizes if q > order), 2)]
        hint = " or ".join(map(str, near))
        raise Refusal(f"no field has {order} elements: that is no prime power. Try {hint}.", key)
    return factors[0]


@lru_cache(maxsize=256)
def make_field(order: int, modulus: str | None, conventions: Conventions) -> Field:
    p, m = prime_power(order)
    if modulus is None:
        return default_field(p, m)
    poly = read_modulus(p, modulus, conventions)
    write, usual = Plain(conventions), Poly.of(poly.field, default_field(p, m).modulus)
    hint = f"Try {write(usual)}." if m > 1 else "A prime field needs none."
    if poly.degree != m:
        cause = f"GF({order}) needs a modulus of degree {m}, not {max(poly.degree, 0)}."
    elif len(factors := irreducible_factors(poly)) > 1:
        cause = f"{write(poly)} is reducible: it is {''.join(f'({write(f)})' for f in factors)}."
    elif (found := root_order(p, values := tuple(c.value for c in poly.monic()))) != order - 1:
        cause = f"{write(poly)} is not primitive: its root has order {found or 0}, not {order - 1}."
    else:
        return Field.of(p, values)
    raise Refusal(f"{cause} {hint}", "modulus")


def read_modulus(p: int, text: str, conventions: Conventions) -> Poly:
    """It may be written in the primitive element's letter, and as an equation with zero."""
    reader = Reader.of(conventions, default_field(p), strict=True)

    def parse(plain: str) -> Poly:
        plain = reader.symbols.unspelt(re.sub(r" ?= ?0$", "", plain))
        return reader.polynomial(re.sub(f"[aα{conventions.primitive}]", "x", plain))

    return read("modulus", text, parse)


def _is_order(number: int) -> bool:
    return len(prime_factors(number)) == 1
