"""Functions that draw. Only what they give is stored for a student."""

import itertools
from fractions import Fraction

from codexam_solver import limits
from codexam_solver.algebra.field import Field
from codexam_solver.algebra.matrix import Matrix
from codexam_solver.algebra.polynomial import Poly
from codexam_solver.algebra.word import Word
from codexam_solver.codes import drawing
from codexam_solver.expressions.budget import require_degree, spend
from codexam_solver.expressions.code_values import CodeValue, Linear, pay_for_reduction
from codexam_solver.expressions.context import Context
from codexam_solver.expressions.errors import Fault, OverBudget
from codexam_solver.expressions.functions.function import count_of, function
from codexam_solver.expressions.functions.literals import field_of
from codexam_solver.expressions.functions.polynomials import is_irreducible
from codexam_solver.expressions.numbers import as_decimal, tidy
from codexam_solver.expressions.values import (
    Items,
)
from codexam_solver.stream import Stream


@function("random_integer(3, 5)", "3 <= it <= 5")
def random_integer(stream: Stream, low: int, high: int) -> int:
    """A whole number between these two, both included."""
    if low > high:
        raise Fault("the first bound is above the second.")
    return low + stream.below(high - low + 1)


@function("random_choice([7, 15, 31])", "it in [7, 15, 31]")
def random_choice(stream: Stream, values: Items) -> object:
    """One entry of a list or a set."""
    if not values:
        raise Fault("there is nothing to choose from.")
    return stream.choice(values)


@function("random_sample(range(7), 3)", "len(set(it)) == 3 and set(it) <= set(range(7))")
def random_sample(stream: Stream, values: Items, k: int) -> Items:
    """A list of k entries from different places, in a drawn order."""
    if not 0 <= k <= len(values):
        raise Fault(f"there are only {len(values)} entries to choose from.")
    spend(k * (2 + len(values) // 2000))
    return tuple(stream.sample(values, k))


@function("random_word(7, weight=2)", "len(it) == 7 and weight(it) == 2")
def random_word(
    context: Context, stream: Stream, n: int, weight: int | None = None, order: int | None = None
) -> Word:
    """A word of length n."""
    field = field_of(context, order)
    _require_length(n)
    if weight is None:
        return drawing.random_word(field, n, stream)
    if not 0 <= weight <= n:
        raise Fault(f"no word of length {n} has that weight.")
    return drawing.random_error(field, n, stream.sample(range(n), weight), stream)


@function('random_codeword(code(generator=matrix("110; 011")))', "weight(it) == 2")
def random_codeword(stream: Stream, C: CodeValue) -> object:
    """A codeword. That of a linear code is never the zero word."""
    if not isinstance(C, Linear):
        return stream.choice(C.codewords)
    if not C.generator.height:
        raise Fault("this code has only the zero word.")
    spend(C.generator.height * (4 + C.length // 8))
    return C.generator.combine(drawing.nonzero_word(C.field, C.generator.height, stream))


@function("random_matrix(3, 5, rank=2)", "len(columns(it)) == 5 and rank(it) == 2")
def random_matrix(
    context: Context,
    stream: Stream,
    rows: int,
    columns: int,
    rank: int | None = None,
    order: int | None = None,
) -> Matrix:
    """A matrix with so many rows and columns."""
    field = field_of(context, order)
    _require_length(rows)
    _require_length(columns)
    if rank is None:
        return _any_matrix(field, rows, columns, stream)
    if not 0 <= rank <= min(rows, columns):
        raise Fault("no matrix of this size has that rank.")
    spend(rows * columns * (1 + rank // 8))
    if not rank:
        return Matrix.from_rows([Word.zero(field, columns)] * rows)
    return _full_rank(field, rows, rank, stream) * _full_rank(field, rank, columns, stream)


@function("random_polynomial(4, irreducible=true)", "degree(it) == 4 and len(factor(it)) == 1")
def random_polynomial(
    context: Context,
    stream: Stream,
    degree: int,
    irreducible: bool | None = None,
    order: int | None = None,
) -> Poly:
    """A monic polynomial of this degree."""
    field = field_of(context, order)
    require_degree(count_of(degree, "the degree"))
    if (irreducible, degree) in ((True, 0), (False, 1)):
        raise Fault("there is no such polynomial of this degree.")
    while True:
        spend(2 * degree)
        drawn = Poly(field, [*drawing.random_word(field, degree, stream), field.one])
        if irreducible is None or is_irreducible.body(drawn) == irreducible:
            return drawn


@function("random_distribution(3, denominator=8)", "sum(it) == 1 and min(it) >= 1/8")
def random_distribution(stream: Stream, n: int, denominator: int | None = None) -> Items:
    """A list of n positive probabilities: multiples of 1/denominator, by default of 0.01."""
    _require_length(n)
    parts = 100 if denominator is None else denominator
    if parts < n:
        raise Fault(f"{n} positive probabilities need a denominator of at least {n}.")
    spend(parts)
    cuts = [0, *sorted(stream.sample(range(1, parts), n - 1)), parts]
    shares = [Fraction(end - start, parts) for start, end in itertools.pairwise(cuts)]
    is_decimal = str(parts).rstrip("0") == "1"
    return tuple(map(as_decimal if is_decimal else tidy, shares))


def _require_length(n: int) -> None:
    if count_of(n, "a length", 1) > limits.LENGTH:
        raise OverBudget(f"this is too long: the limit is {limits.LENGTH:,}.")
    spend(2 * n)


def _any_matrix(field: Field, rows: int, columns: int, stream: Stream) -> Matrix:
    spend(2 * rows * columns)
    return Matrix.from_rows(drawing.random_word(field, columns, stream) for _ in range(rows))


def _full_rank(field: Field, rows: int, columns: int, stream: Stream) -> Matrix:
    while True:  # more than a quarter of all matrices have it
        drawn = _any_matrix(field, rows, columns, stream)
        pay_for_reduction(drawn)
        if drawn.rank == min(rows, columns):
            return drawn
