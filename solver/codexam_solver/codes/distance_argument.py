"""Chooses the shortest reason, for a reader, why no codeword is lighter than the lightest."""

from itertools import combinations, product
from math import comb

from codexam_solver.algebra import Matrix, Word
from codexam_solver.algebra.enumeration import all_words
from codexam_solver.codes.block import LinearCode
from codexam_solver.records import record

_LISTED = 16  # codewords
_COMBINATIONS = 64


@record
class Argument:
    name: str  # of the macro in templates/working/distance.md
    matrix: Matrix | None = None
    words: tuple[tuple[Word, Word], ...] = ()  # a message and its codeword


def distance_argument(code: LinearCode) -> Argument:
    d, q, k = code.distance, code.field.order, code.dimension
    if code.theory_distance or code.distance_floor == d > 1:
        return Argument("theory")
    if not code.is_printable:
        return Argument("search")
    check = code.shown("check") if code.prints("check") else code.reduced("check")
    by_columns = d <= 3 or (d == 4 and q == 2 and all(c.weight % 2 for c in check.columns))
    if code.size <= _LISTED and not (by_columns and code.prints("check")):
        generator = code.generator_matrix
        messages = all_words(Matrix.identity(code.field, k))
        return Argument("listing", generator, tuple((m, generator.combine(m)) for m in messages))
    if by_columns:
        return Argument("columns", check)
    sizes = range(1, min(d - 1, k) + 1)
    if sum(comb(k, j) * (q - 1) ** (j - 1) for j in sizes) > _COMBINATIONS:
        return Argument("search")
    generator = code.reduced("generator")
    messages = [
        Word.sparse(code.field, k, zip(rows, (code.field.one, *scalars), strict=True))
        for j in sizes
        for rows in combinations(range(k), j)
        for scalars in product(code.field.powers, repeat=j - 1)
    ]
    return Argument("rows", generator, tuple((m, generator.combine(m)) for m in messages))
