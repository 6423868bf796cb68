"""Gao's decoder, which works by interpolation and knows nothing of syndromes."""

from codexam_solver.algebra import Poly, Word
from codexam_solver.algebra.word import Received
from codexam_solver.codes.alternant import Alternant


def nearby_word(code: Alternant, received: Received) -> Word | None:
    """The word over the locator field that passes the checks and is within their radius, if any."""
    field, x = code.field, Poly.term(code.field.one, 1)
    kept = [j for j in range(len(received.word)) if j not in received.erased]
    scales, k = code.dual().multipliers, len(received.word) - code.checks
    through, vanishing = Poly(field), Poly.term(field.one)
    for j in kept:  # Newton's form
        point, value = code.locators[j], field.convert(received.word[j]) / scales[j]
        through += vanishing * ((value - through(point)) / vanishing(point))
        vanishing *= x - Poly.term(point)
    older, old, before, factor = vanishing, through, Poly(field), Poly.term(field.one)
    while 2 * old.degree >= len(kept) + k:
        quotient, rest = divmod(older, old)
        older, old, before, factor = old, rest, factor, before - quotient * factor
    message, rest = divmod(old, factor)
    if rest or message.degree >= k:
        return None
    return Word(field, (message(point) * s for point, s in zip(code.locators, scales, strict=True)))
