"""New codes from old, each as a list of words that span it."""

from collections.abc import Sequence

from codexam_solver.algebra import Matrix, Word


def extended(generator: Matrix) -> Matrix:
    """With a last symbol that makes each word's sum zero."""
    field = generator.field
    return Matrix.from_rows(Word(field, [*row, -field.sum(row)]) for row in generator)


def punctured(generator: Matrix, places: Sequence[int]) -> Matrix:
    return generator.at(j for j in range(generator.width) if j not in places)


def vanishing(generator: Matrix, place: int) -> Matrix:
    """A basis of the codewords that are zero in this place."""
    reduction = generator.reduce([place])
    cleared = reduction.stages[-1].result if reduction.stages else generator
    return cleared.with_rows(row for row in cleared if not row[place])


def plotkin_sum(first: Matrix, second: Matrix) -> Matrix:
    """Of the words (u | u + v)."""
    zeros = second.with_rows(Word.zero(second.field, second.width) for _ in second)
    return Matrix.from_rows([*(first | first), *(zeros | second)])
