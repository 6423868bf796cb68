"""Equality, order and membership. Values that cannot be compared are a fault, and not unequal."""

from typing import Any

from codexam_solver.algebra.field import Element
from codexam_solver.algebra.matrix import Matrix
from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.algebra.polynomial import Poly
from codexam_solver.algebra.word import Word
from codexam_solver.expressions.budget import spend
from codexam_solver.expressions.code_values import CodeValue, Linear, pay_for_reduction
from codexam_solver.expressions.errors import Fault
from codexam_solver.expressions.numbers import Real, are_equal
from codexam_solver.expressions.operators import Exact
from codexam_solver.expressions.values import (
    Items,
    OverField,
    as_polynomial,
    as_word,
    common_field,
    described,
    items,
    over,
    pay_for,
)


def equal(a: object, b: object) -> bool:
    spend(1)
    if isinstance(a, Real) and isinstance(b, Real):
        return are_equal(a, b)
    if a is None or b is None:
        return a is b
    if isinstance(a, tuple) and isinstance(b, tuple):
        return _same_items(a, b)
    if isinstance(a, CodeValue) and isinstance(b, CodeValue):
        return _same_code(a, b)
    pay_for(a)
    if isinstance(a, str) and isinstance(b, str):
        return a == b
    if isinstance(a, OverField):
        return _same_over_field(a, b)
    if isinstance(b, OverField):
        return _same_over_field(b, a)
    raise _incomparable(a, b)


def holds(container: object, value: object) -> bool:
    pay_for(value)
    if isinstance(container, CodeValue):
        word = as_word(value, container.field)
        if len(word) != container.length:
            return False
        return container.holds(word.over(common_field([container, word])))
    members = items(container)
    if isinstance(members, OrderedSet) and members and _hash_alike(members[0], value):
        return value in members
    return any(equal(value, member) for member in members)


def at_most(a: object, b: object) -> bool:
    """For sets and codes, whether the first lies within the second."""
    if isinstance(a, OrderedSet | CodeValue) and isinstance(b, OrderedSet | CodeValue):
        return all(holds(b, member) for member in items(a))
    pay_for(a)
    pay_for(b)
    if isinstance(a, Real) and isinstance(b, Real):
        return a <= b or are_equal(a, b)
    try:
        return bool(sort_key(a) <= sort_key(b))
    except TypeError:
        raise _incomparable(a, b) from None


def sort_key(value: object) -> Any:
    """Words go in dictionary order, polynomials by degree first, and elements by their digits."""
    if isinstance(value, Real | str):
        return value
    if isinstance(value, Element):
        return value.value
    if isinstance(value, Word):
        return value.values
    if isinstance(value, Poly):
        return value.degree, [c.value for c in reversed(value.coefficients)]
    if isinstance(value, tuple | Matrix):
        return [sort_key(item) for item in value]
    raise Fault(f"{described(value)} has no order.")


def _hash_alike(member: object, value: object) -> bool:
    if isinstance(member, OverField) and isinstance(value, OverField):
        return type(member) is type(value) and member.field is value.field
    return isinstance(member, Exact) and isinstance(value, Exact)


def _same_items(a: Items, b: Items) -> bool:
    if isinstance(a, OrderedSet) or isinstance(b, OrderedSet):
        return all(holds(b, item) for item in a) and all(holds(a, item) for item in b)
    return len(a) == len(b) and all(map(equal, a, b))


def _same_code(a: CodeValue, b: CodeValue) -> bool:
    if isinstance(a, Linear) and isinstance(b, Linear):
        pay_for_reduction(a.generator)
        pay_for_reduction(b.generator)
        return a.generator.same_span(b.generator)
    return _same_items(a.codewords, b.codewords)


def _same_over_field(a: OverField, b: object) -> bool:
    if isinstance(a, Word | Matrix):
        if isinstance(b, int) and b == 0:
            return not a
        if isinstance(b, tuple):
            return _same_items(items(a), b)
        if type(a) is not type(b):
            raise _incomparable(a, b)
        field = common_field([a, b])
        return bool(over(field, a) == over(field, b))
    if not isinstance(b, Poly | Element | Exact):
        raise _incomparable(a, b)
    field = common_field([a, b])
    return as_polynomial(over(field, a), field) == as_polynomial(over(field, b), field)


def _incomparable(a: object, b: object) -> Fault:
    return Fault(f"{described(a)} cannot be compared with {described(b)}.")
