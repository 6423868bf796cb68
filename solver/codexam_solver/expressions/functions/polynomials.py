"""Functions of polynomials and of field elements."""

import math
from collections import Counter
from typing import Any

from codexam_solver.algebra import conjugates
from codexam_solver.algebra.factoring import default_field, irreducible_factors, prime_factors
from codexam_solver.algebra.field import Element
from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.algebra.polynomial import Poly, Product
from codexam_solver.expressions.budget import spend
from codexam_solver.expressions.comparing import sort_key
from codexam_solver.expressions.context import Context
from codexam_solver.expressions.errors import Fault
from codexam_solver.expressions.functions.function import count_of, function
from codexam_solver.expressions.functions.literals import field_of
from codexam_solver.expressions.functions.words import in_order
from codexam_solver.expressions.operators import operate
from codexam_solver.expressions.values import common_field, unfit, whole


@function('degree(poly("x^3 + 1"))', "3", is_instant=True)
def degree(f: Poly) -> int:
    """The degree; −1 for zero. `f[i]` is the coefficient of xⁱ, and `f(e)` the value at e."""
    return f.degree


@function('list(factor(poly("x^3 + 1")))', '[poly("x + 1"), poly("x^2 + x + 1")]')
def factor(f: Poly) -> Product:
    """The same polynomial, written in its irreducible factors. A loop goes through them."""
    factors = _factors(f)
    if f.lead is not f.field.one or not factors:
        factors = (Poly.term(f.lead), *factors)
    return Product(f.field, factors, f)


@function('is_irreducible(poly("x^2 + 1"))', "false")
def is_irreducible(f: Poly) -> bool:
    """Whether it has no factor of a lower positive degree."""
    return f.degree > 0 and len(_factors(f)) == 1


@function('roots(poly("x^2 - 1", 5))', "{1, 4}")
def roots(context: Context, f: Poly, order: int | None = None) -> OrderedSet:
    """The set of its roots in its own field, or in the one of this order."""
    field = common_field([f, field_of(context, order).one]) if order else f.field
    spend(field.order * (2 + f.degree) // 2)
    lifted = f.over(field)
    return OrderedSet(point for point in in_order(field) if not lifted(point))


@function('len(divisors(poly("x^7 - 1")))', "8")
def divisors(f: object) -> OrderedSet:
    """The set of its monic divisors, lowest first. For a whole number, its positive ones."""
    found: list[object]
    factors: Counter[Any]
    if isinstance(f, Poly):
        found, factors = [Poly.term(f.field.one)], Counter(_factors(f))
    else:
        number = count_of(whole(f), "the number", 1)
        spend(2 ** (number.bit_length() // 4))
        found, factors = [1], Counter(dict(prime_factors(number)))
    for prime, times in factors.items():
        powers = [operate("^", prime, exponent) for exponent in range(times + 1)]
        spend(10 * len(found) * len(powers))
        found = [operate("*", divisor, power) for divisor in found for power in powers]
    return OrderedSet(sorted(found, key=sort_key))


@function('minimal_polynomial(element("a^3", 8))', 'poly("x^3 + x^2 + 1")')
def minimal_polynomial(context: Context, e: Element) -> Poly:
    """That of an element: over the code's alphabet if that is a subfield, else the prime field."""
    alphabet = context.fields[0]
    base = alphabet if alphabet.parent is e.field else default_field(e.field.characteristic)
    spend(4 * e.field.degree**2)
    return conjugates.minimal_polynomial(e, base)


@function('order(element("a^3", 16))', "5")
def order(e: object) -> int:
    """The multiplicative order of an element. For a polynomial f, the least n with f | xⁿ − 1."""
    if not isinstance(e, Element | Poly):
        raise unfit(e, "a field element or a polynomial")
    if isinstance(e, Poly):
        return _period(e)
    if not e:
        raise Fault("zero has no multiplicative order.")
    units = e.field.order - 1
    return units // math.gcd(e.log, units)


@function('reciprocal(poly("x^3 + x + 1"))', 'poly("x^3 + x^2 + 1")')
def reciprocal(f: Poly) -> Poly:
    """With its coefficients back to front."""
    return f.reciprocal()


@function('derivative(poly("x^3 + x^2"))', 'poly("x^2")')
def derivative(f: Poly) -> Poly:
    """The formal derivative."""
    return f.derivative()


def _factors(f: Poly) -> tuple[Poly, ...]:
    if not f:
        raise Fault("the zero polynomial has no factors.")
    spend(100 + f.degree**2 * f.field.order.bit_length() * f.field.degree // 4)
    return irreducible_factors(f.expanded())


def _period(f: Poly) -> int:
    if not f[0]:
        raise Fault("a polynomial without a constant term divides no xⁿ − 1.")
    one = Poly.term(f.field.one) % f
    power, exponent = one.shifted(1) % f, 1
    while power != one:
        spend(10 + f.degree // 2)
        power, exponent = power.shifted(1) % f, exponent + 1
    return exponent
