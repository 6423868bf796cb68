"""Finds a linear code with exactly the given parameters. Every search here is bounded."""

from functools import lru_cache

import numpy as np

from codexam_solver import limits
from codexam_solver.algebra import Field, Matrix, Word
from codexam_solver.algebra.enumeration import Array, TooMany, add
from codexam_solver.codes.block import MatrixCode
from codexam_solver.codes.constructions import constructed
from codexam_solver.codes.drawing import random_word
from codexam_solver.faults import Refusal
from codexam_solver.notation import Conventions
from codexam_solver.stream import Stream
from codexam_solver.theory import bounds

_ANY = Conventions()
_GREEDY_SYNDROMES = 2**14
_EFFORT = 3_000_000  # words that the random search for one set of parameters may look at
_OWN_TRIES = 6  # for a student's own code, before the common one is disguised instead


def find_code(field: Field, n: int, k: int, d: int | None, stream: Stream) -> Matrix:
    """A generator matrix. Without `d` the distance is at least 2, and 3 where that is easy."""
    q = field.order
    if d is not None and (bound := bounds.broken_bound(q, n, k, d)):
        raise Refusal(
            f"no [{n}, {k}, {d}] code over GF({q}) exists: it breaks the {bound.title()} bound. "
            + _nearest(q, n, k, d),
            "d",
        )
    least = d or (3 if n > k + 1 and bounds.gilbert_varshamov(q, n, k, 3).holds else 2)
    try:
        common, is_easy = _common(field, n, k, least, d is not None)
    except TooMany:
        hint = "Use 'family: grs'." if d == n - k + 1 else "Leave 'd' out, or use a smaller code."
        raise Refusal(f"an [{n}, {k}] code is too large to confirm its 'd'. {hint}", "d") from None
    if common is None:
        raise Refusal(
            f"found no [{n}, {k}, {least}] code over GF({q}), though no bound rules it out. "
            "Try a smaller 'd', or give a matrix.",
            "d",
        )
    own = (_random(field, n, k, least, d is not None, stream) for _ in range(_OWN_TRIES * is_easy))
    return next(filter(None, own), common)


@lru_cache(maxsize=256)
def _common(field: Field, n: int, k: int, d: int, exact: bool) -> tuple[Matrix | None, bool]:
    """One such code, the same for everyone, and whether a random search finds them readily."""
    stream = Stream("search", field.order, n, k, d)
    cost = n * min(field.order ** (n - k), max(field.order**k, _GREEDY_SYNDROMES))
    tries = min(max(_EFFORT // cost, 2), limits.ATTEMPTS)
    for _ in range(min(tries, 2 * _OWN_TRIES)):
        if found := _random(field, n, k, d, exact, stream):
            return found, True
    built = constructed(field, n, k, d) or _greedy(field, n, k, d, None)
    if built and (found := _lowered(built, d, stream) if exact else built):
        return found, False
    searched = (_random(field, n, k, d, exact, stream) for _ in range(tries))
    return next(filter(None, searched), None), False


def _random(field: Field, n: int, k: int, d: int, exact: bool, stream: Stream) -> Matrix | None:
    generator = _greedy(field, n, k, d, stream)
    if field.order ** (n - k) > _GREEDY_SYNDROMES:
        parity = Matrix.from_rows(random_word(field, n - k, stream) for _ in range(k))
        generator = Matrix.identity(field, k) | parity
        is_checked = exact or field.order**k <= _GREEDY_SYNDROMES
        generator = None if is_checked and _code(generator).distance < d else generator
    generator = generator and (_lowered(generator, d, stream) if exact else generator)
    return generator if generator and all(generator.columns) else None


def _lowered(generator: Matrix, d: int, stream: Stream) -> Matrix | None:
    """From a code whose distance is at least d to one where it is exactly d."""
    code = _code(generator)
    if code.distance == d:
        return generator
    lightest, reduction = code.lightest_word, generator.echelon
    replaced = next(i for i, pivot in enumerate(reduction.pivots) if lightest[pivot])
    for _ in range(_OWN_TRIES):
        kept = stream.sample(lightest.support, d)
        rows = list(reduction.basis.rows)
        rows[replaced] = Word.sparse(code.field, code.length, ((j, lightest[j]) for j in kept))
        lowered = _code(generator.with_rows(rows))
        if lowered.dimension == code.dimension and lowered.distance == d:
            return lowered.defining
    return None


def _greedy(field: Field, n: int, k: int, d: int, stream: Stream | None) -> Matrix | None:
    """Varshamov's construction: each new column of H is no combination of d − 2 earlier ones.

    Without a stream it takes the first such column each time, which gives a lexicode.
    """
    q, r = field.order, n - k
    if q**r > _GREEDY_SYNDROMES:
        return None
    columns: list[Word] = []  # those after H's identity
    syndromes, places, weights = _all_syndromes(q, r)
    cost = weights.copy()  # the fewest columns that make each syndrome
    while len(columns) < k:
        if not len(free := (cost > d - 2).nonzero()[0]):
            return None
        column = Word.of(field, syndromes[free[stream.below(len(free)) if stream else 0]].tolist())
        (near,) = (cost < d - 2).nonzero()
        for scalar in field.elements[1:]:
            multiple = np.array((column * scalar).values, dtype=np.int32)
            reached = add(field, syndromes[near], multiple) @ places
            cost[reached] = np.minimum(cost[reached], cost[near] + 1)
        columns.append(column)
    return -Matrix.from_rows(columns) | Matrix.identity(field, k)


@lru_cache(maxsize=8)
def _all_syndromes(q: int, r: int) -> tuple[Array, Array, Array]:
    """Row i has the digits of i. With the value of each place, and the weight of each row."""
    places = (q ** np.arange(r)).astype(np.int32)
    syndromes = np.arange(q**r, dtype=np.int32)[:, None] // places % q
    return syndromes, places, (syndromes != 0).sum(axis=1)


def _code(generator: Matrix) -> MatrixCode:
    return MatrixCode(generator, "generator", _ANY)


@lru_cache(maxsize=256)  # an impossible item of a list is met again in every draw
def _nearest(q: int, n: int, k: int, d: int) -> str:
    def allowed(n: int, k: int, d: int) -> bool:
        return not bounds.broken_bound(q, n, k, d)

    options = [f"d ≤ {next(e for e in range(min(d, n), 0, -1) if allowed(n, k, e))}"]
    options += [f"k ≤ {j}" for j in range(k, 0, -1) if allowed(n, j, d)][:1]
    options += [f"n ≥ {m}" for m in range(n, n + 100) if allowed(m, k, d)][:1]
    return f"The bounds allow {', or '.join(options)}."
