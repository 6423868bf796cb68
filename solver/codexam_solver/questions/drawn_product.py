"""Draws a polynomial that can be factored by hand."""

from codexam_solver import limits
from codexam_solver.algebra import Field, Poly, Product
from codexam_solver.algebra.factoring import irreducible_factors
from codexam_solver.algebra.trial_division import highest_tried
from codexam_solver.codes.drawing import random_word
from codexam_solver.faults import Refusal
from codexam_solver.stream import Stream


def draw_product(field: Field, degree: int, repeated: bool | None, stream: Stream) -> Poly:
    """Monic and reducible. `repeated` says whether a factor has to occur twice, or must not."""
    for _ in range(limits.ATTEMPTS):
        factors = _factors(field, degree, bool(repeated), stream)
        if repeated in (None, len(set(factors)) < len(factors)):
            return Product(field, factors).expanded()
    raise Refusal(
        f"found no polynomial of degree {degree} over GF({field.order}) with different factors "
        "that can be found by hand. Try another degree, or drop this setting.",
        "repeated",
    )


def _factors(field: Field, degree: int, with_square: bool, stream: Stream) -> list[Poly]:
    """Trial division finds all but one of them, and shows that one to be irreducible."""
    tried = max(highest_tried(field), 1)
    factors = []
    if with_square:
        factors = [_irreducible(field, 1 + stream.below(min(tried, degree // 2)), stream)] * 2
    highest = min(2 * tried + 1, degree - 1)
    left = degree - sum(factor.degree for factor in factors)
    while left:
        factors.append(_irreducible(field, 1 + stream.below(min(highest, left)), stream))
        left -= factors[-1].degree
        if factors[-1].degree > tried:
            highest = tried
    return factors


def _irreducible(field: Field, degree: int, stream: Stream) -> Poly:
    """Never x, which takes no work to find."""
    while True:
        poly = Poly(field, [*random_word(field, degree, stream), field.one])
        if poly[0] and len(irreducible_factors(poly)) == 1:
            return poly
