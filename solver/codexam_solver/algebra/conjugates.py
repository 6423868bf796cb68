"""Conjugates and minimal polynomials."""

from collections.abc import Iterable

from codexam_solver.algebra.field import Element, Field
from codexam_solver.algebra.polynomial import Poly, Product


def conjugates(element: Element, base: Field) -> tuple[Element, ...]:
    """The element, its q-th power, the q-th power of that, … until they repeat."""
    found = [element]
    while (following := found[-1] ** base.order) is not element:
        found.append(following)
    return tuple(found)


def conjugacy_classes(elements: Iterable[Element], base: Field) -> list[tuple[Element, ...]]:
    classes, seen = [], set[Element]()
    for element in elements:
        if element not in seen:
            classes.append(conjugates(element, base))
            seen.update(classes[-1])
    return classes


def minimal_polynomial(element: Element, base: Field) -> Poly:
    return Product.with_roots(element.field, conjugates(element, base)).expanded().over(base)
