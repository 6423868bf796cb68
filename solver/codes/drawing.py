"""Finds a linear code with given parameters, and hides how it was found."""

import numpy as np

from solver import bounds, limits
from solver.algebra import Element, Field, Matrix, Word
from solver.algebra.enumeration import TooMany, add, multiples
from solver.brief import Brief
from solver.codes.block import OTHER, LinearCode, MatrixCode, Side
from solver.faults import Refusal
from solver.notation import Conventions
from solver.stream import Stream

_GREEDY_SYNDROMES = 2**14


def random_word(field: Field, length: int, stream: Stream) -> Word:
    return Word(field, [stream.choice(field.elements) for _ in range(length)])


def nonzero_word(field: Field, length: int, stream: Stream) -> Word:
    while not (word := random_word(field, length, stream)):
        pass
    return word


def random_error(field: Field, length: int, places: list[int], stream: Stream) -> Word:
    return Word.sparse(field, length, [(j, stream.choice(field.powers)) for j in places])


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
    for _ in range(limits.ATTEMPTS):
        if (matrix := _candidate(field, n, k, least, stream)) is None:
            continue
        try:
            distance = MatrixCode(matrix, "generator", Conventions()).distance
        except TooMany:
            if d is None:
                return matrix
            raise Refusal(f"a [{n}, {k}] code is too large to be sure of its 'd'.", "d") from None
        if distance == d or (d is None and distance >= least):
            return matrix
    raise Refusal(
        f"found no [{n}, {k}, {least}] code over GF({q}), though no bound rules it out. "
        "Try a smaller 'd', or give a matrix.",
        "d",
    )


def equivalent(generator: Matrix, conventions: Conventions, stream: Stream) -> MatrixCode:
    """With its columns scaled and permuted, but so that it has a standard form."""
    field, n = generator.field, generator.width
    scaled = Matrix.from_rows(c * stream.choice(field.powers) for c in generator.columns).T
    pivots = list(scaled.reduce(stream.shuffled(range(n))).pivots)
    rest = stream.shuffled([j for j in range(n) if j not in pivots])
    systematic = scaled.at(pivots + rest if conventions.identity == "left" else rest + pivots)
    return MatrixCode(systematic, "generator", conventions)


def presentation(
    code: LinearCode, usual: Side, brief: Brief, stream: Stream
) -> tuple[Side, Matrix]:
    """A matrix that defines the code, and answers none of the parts."""
    field = code.field
    hidden = {side for side in OTHER if side in brief.asked}
    if field.order == 2:  # a single binary row has no other basis to hide its standard form in
        hidden |= {s for s in OTHER if f"standard_{s}" in brief.asked and code.rank(s) == 1}
    side = "generator" if len(hidden) == 2 else OTHER[usual] if usual in hidden else usual
    matrix = _mixed(code.reduced(side), stream)
    if len(hidden) == 2:
        extra = matrix.combine(Word(field, [stream.choice(field.powers) for _ in matrix]))
        matrix = matrix.with_rows(stream.shuffled([*matrix, extra]))
    return side, matrix


def _mixed(basis: Matrix, stream: Stream) -> Matrix:
    """Another basis, about as many row operations away as it has rows."""
    field, rows = basis.field, list(basis.rows)
    for i in stream.shuffled(range(len(rows))) if len(rows) > 1 else []:
        other = stream.choice([j for j in range(len(rows)) if j != i])
        rows[i] += rows[other] * stream.choice(field.powers)
    scalars: list[Element] = list(field.powers[1:] or field.powers)
    lucky = stream.below(len(rows))
    rows[lucky] *= stream.choice(scalars)
    return basis.with_rows(rows)


def _candidate(field: Field, n: int, k: int, d: int, stream: Stream) -> Matrix | None:
    if field.order ** (n - k) <= _GREEDY_SYNDROMES and d > 1:
        check = _greedy_check_matrix(field, n, n - k, d, stream)
        generator = check and check.null_space()
    else:
        parity = Matrix.from_rows(random_word(field, n - k, stream) for _ in range(k))
        generator = Matrix.identity(field, k) | parity
    return generator if generator and all(generator.columns) else None


def _greedy_check_matrix(field: Field, n: int, r: int, d: int, stream: Stream) -> Matrix | None:
    """Varshamov's construction: each new column is no combination of d − 2 earlier ones."""
    q, columns = field.order, list(Matrix.identity(field, r).rows)
    places = q ** np.arange(r, dtype=np.int32)
    syndromes = np.arange(q**r, dtype=np.int32)[:, None] // places % q
    cost = np.count_nonzero(syndromes, axis=1)  # the fewest columns that make each syndrome
    while len(columns) < n:
        if not len(free := np.flatnonzero(cost > d - 2)):
            return None
        column = Word.of(field, syndromes[free[stream.below(len(free))]].tolist())
        near = np.flatnonzero(cost < d - 2)
        for multiple in multiples(Matrix.from_rows([column]))[0]:
            reached = add(field, syndromes[near], multiple) @ places
            cost[reached] = np.minimum(cost[reached], cost[near] + 1)
        columns.append(column)
    return Matrix.from_rows(columns).T


def _nearest(q: int, n: int, k: int, d: int) -> str:
    def allowed(n: int, k: int, d: int) -> bool:
        return not bounds.broken_bound(q, n, k, d)

    options = [f"d ≤ {next(e for e in range(min(d, n), 0, -1) if allowed(n, k, e))}"]
    options += [f"k ≤ {j}" for j in range(k, 0, -1) if allowed(n, j, d)][:1]
    options += [f"n ≥ {m}" for m in range(n, n + 100) if allowed(m, k, d)][:1]
    return f"The bounds allow {', or '.join(options)}."
