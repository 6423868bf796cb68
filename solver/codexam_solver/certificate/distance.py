"""A second opinion on the minimum distance."""

from functools import lru_cache
from math import comb

import numpy as np

from codexam_solver import limits
from codexam_solver.algebra import Word
from codexam_solver.certificate.image import image_of
from codexam_solver.codes.alternant import Alternant
from codexam_solver.codes.block import LinearCode
from codexam_solver.codes.evaluation import EvaluationCode
from codexam_solver.codes.root_code import RootCode


@lru_cache(maxsize=64)
def enumerated_distance(code: LinearCode) -> int | None:
    """From all words of the code or of its dual; None if both are too many."""
    image, n, q = image_of(code), code.length, code.field.order
    if min(image.p**image.rank, q**n // image.p**image.rank) > limits.ENUMERATION:
        return None
    is_direct = 2 * image.rank <= n * image.m
    counts = np.zeros(n + 1, dtype=np.int64)
    # The dual over GF(p) has the same weights as the dual over GF(q).
    for block in image.words() if is_direct else image.spanned(image.checks):
        counts += np.bincount(np.count_nonzero(block, axis=1), minlength=n + 1)
    found = [(i, int(count)) for i, count in enumerate(counts) if count]
    if is_direct:
        return found[1][0]
    return next(w for w in range(1, n + 1) if sum(b * _krawtchouk(q, n, w, i) for i, b in found))


@lru_cache(maxsize=64)
def bound_on_distance(code: LinearCode) -> int:
    """The BCH bound, or its like for GRS codes, after checking what it assumes; else 1."""
    if isinstance(code, RootCode):
        powers = [code.base**i for i in range(code.base.field.order - 1)]
        order = powers.index(powers[0], 1) if len(set(powers)) < len(powers) else len(powers)
        if order < code.length:
            return 1
        zeros = {
            root**code.field.order**i for root in code.roots for i in range(code.base.field.degree)
        }
        marks = "".join("0" if power in zeros else " " for power in powers[:order])
        return 1 + max(map(len, (2 * marks).split()))
    if (checks := alternant_of(code)) and all(checks.multipliers):
        pairs = list(zip(checks.locators, checks.multipliers, strict=True))
        rows = (Word(checks.field, [v * x**i for x, v in pairs]) for i in range(checks.checks))
        orthogonal = all(not row.dot(word) for row in rows for word in code.generator_matrix)
        if orthogonal and len(set(checks.locators)) == code.length:
            return checks.checks + 1
    return 1


def alternant_of(code: LinearCode) -> Alternant | None:
    """An evaluation code has such checks too, though its paper does not state them."""
    return code.dual_checks.dual() if isinstance(code, EvaluationCode) else code.alternant


def _krawtchouk(q: int, n: int, w: int, i: int) -> int:
    return sum(
        (-1) ** j * (q - 1) ** (w - j) * comb(i, j) * comb(n - i, w - j) for j in range(w + 1)
    )
