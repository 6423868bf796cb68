"""Sets of words that need not be linear: witnesses against closure, and drawing them."""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from codexam_solver import limits
from codexam_solver.algebra import Element, Field, Matrix, Poly, Word
from codexam_solver.algebra.enumeration import all_words
from codexam_solver.algebra.factoring import irreducible_factors
from codexam_solver.codes.drawing import random_word
from codexam_solver.stream import Stream


class Escape(NamedTuple):
    """`result` is not in the set: the sum of two of its words, or a multiple of one."""

    result: Word
    word: Word
    other: Word | None = None
    scalar: Element | None = None


def shifted(word: Word, places: int = 1) -> Word:
    """Cyclically, to the right."""
    return word.at((i - places) % len(word) for i in range(len(word)))


def linear_escape(words: Sequence[Word]) -> Escape | None:
    members, field = set(words), words[0].field
    if (zero := words[0] * field.zero) not in members:
        return Escape(zero, words[0], scalar=field.zero)
    for u, v in combinations(words, 2):
        if u + v not in members:
            return Escape(u + v, u, other=v)
    multiples = (Escape(u * c, u, scalar=c) for u in words for c in field.powers)
    return next((each for each in multiples if each.result not in members), None)


def shift_escape(words: Sequence[Word]) -> Word | None:
    """A word whose shift is not in the set."""
    return next((word for word in words if shifted(word) not in words), None)


def check_polynomials(field: Field, n: int, most: int) -> list[Poly]:
    """The monic divisors of xⁿ − 1 up to a degree."""
    found = [Poly.term(field.one)]
    for factor in irreducible_factors(Poly.cycle(field, n)):
        found += [f * factor for f in found if f.degree + factor.degree <= most]
        found = list(dict.fromkeys(found))
    return found


def draw_set(check: Poly, n: int, linear: bool, cyclic: bool, stream: Stream) -> list[Word] | None:
    """It has the zero word and as many words as this cyclic code, so neither settles anything."""
    field, k = check.field, check.degree
    for _ in range(limits.ATTEMPTS):
        if cyclic and not linear:
            words = _orbits(field, n, field.order**k, stream)
        elif cyclic:
            generator = Word(field, (Poly.cycle(field, n) // check).padded(n))
            words = all_words(Matrix.from_rows(shifted(generator, i) for i in range(k)))
        else:
            words = all_words(Matrix.from_rows(random_word(field, n, stream) for _ in range(k)))
            if not linear:
                words[-1] = random_word(field, n, stream)
        is_full = len(set(words)) == field.order**k
        if is_full and (not linear_escape(words), shift_escape(words) is None) == (linear, cyclic):
            return sorted(words, key=lambda word: word.values)
    return None


def _orbits(field: Field, n: int, size: int, stream: Stream) -> list[Word]:
    """Whole orbits of the shift, as far as a few tries fill the size."""
    words, periods = {Word.zero(field, n)}, [d for d in range(1, n + 1) if n % d == 0]
    for attempt in range(size):
        period = stream.choice(periods) if attempt else n
        word = Word(field, random_word(field, period, stream).symbols * (n // period))
        if len(more := words | {shifted(word, i) for i in range(period)}) <= size:
            words = more
    return list(words)
