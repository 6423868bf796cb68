"""The ways to get one entry of a hand calculation wrong."""

from collections.abc import Iterator, Sequence

from codexam_solver.algebra import Element, Poly


def with_one_changed(values: Sequence[Element]) -> Iterator[tuple[Element, ...]]:
    for i, value in enumerate(values):
        for change in value.field.powers:
            yield (*values[:i], value + change, *values[i + 1 :])


def with_one_coefficient_changed(poly: Poly) -> Iterator[Poly]:
    return (Poly(poly.field, changed) for changed in with_one_changed(poly.coefficients))
