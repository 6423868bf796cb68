"""Matrices over a finite field, and row reduction that records its operations."""

from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple

from codexam_solver.algebra.field import Element, Field
from codexam_solver.algebra.word import Word
from codexam_solver.records import record


@record
class Matrix:
    field: Field
    width: int
    rows: tuple[Word, ...]

    @staticmethod
    def from_rows(rows: Iterable[Word]) -> "Matrix":
        words = tuple(rows)
        return Matrix(words[0].field, len(words[0]), words)

    @staticmethod
    def of(field: Field, rows: Iterable[Iterable[int]]) -> "Matrix":
        return Matrix.from_rows(Word.of(field, row) for row in rows)

    @staticmethod
    @lru_cache(maxsize=64)
    def identity(field: Field, size: int) -> "Matrix":
        return Matrix.from_rows(Word.sparse(field, size, [(i, field.one)]) for i in range(size))

    @property
    def height(self) -> int:
        return len(self.rows)

    @cached_property
    def columns(self) -> tuple[Word, ...]:
        columns = (
            zip(*(row.symbols for row in self.rows), strict=True)
            if self.rows
            else [()] * self.width
        )
        return tuple([Word(self.field, column) for column in columns])

    @property
    def T(self) -> "Matrix":
        return Matrix(self.field, self.height, self.columns)

    def __iter__(self) -> Iterator[Word]:
        return iter(self.rows)

    def __bool__(self) -> bool:
        return any(self.rows)

    def __neg__(self) -> "Matrix":
        return self.with_rows(-row for row in self.rows)

    def __mul__(self, other: "Matrix") -> "Matrix":
        return Matrix(self.field, other.width, tuple(other.combine(row) for row in self.rows))

    def __or__(self, other: "Matrix") -> "Matrix":
        """Side by side."""
        pairs = zip(self.rows, other.rows, strict=True)
        return Matrix.from_rows(Word(self.field, a.symbols + b.symbols) for a, b in pairs)

    def with_rows(self, rows: Iterable[Word]) -> "Matrix":
        return Matrix(self.field, self.width, tuple(rows))

    def at(self, columns: Iterable[int]) -> "Matrix":
        chosen = list(columns)
        return Matrix(self.field, len(chosen), tuple(row.at(chosen) for row in self.rows))

    def combine(self, coefficients: Word) -> Word:
        """mG: the combination of the rows."""
        total = Word.zero(self.field, self.width)
        for row, coefficient in zip(self.rows, coefficients, strict=True):
            if coefficient.value:
                total += row * coefficient
        return total

    def apply(self, word: Word) -> Word:
        """Hwᵀ: the combination of the columns."""
        return Word(self.field, [row.dot(word) for row in self.rows])

    @cached_property
    def echelon(self) -> "Reduction":
        return self.reduce(range(self.width))

    @property
    def rank(self) -> int:
        return len(self.echelon.pivots)

    def same_span(self, other: "Matrix") -> bool:
        return self.echelon.basis == other.echelon.basis

    def null_space(self) -> "Matrix":
        return self.echelon.null_space()

    def solve(self, target: Word) -> Word | None:
        """A solution of Axᵀ = target, with the free unknowns zero."""
        reduction = (self | Matrix.from_rows([target]).T).echelon
        if self.width in reduction.pivots:
            return None
        solved = zip(reduction.pivots, reduction.basis.columns[-1], strict=True)
        return Word.sparse(self.field, self.width, solved)

    def reduce(self, columns: Iterable[int]) -> "Reduction":
        """Gauss-Jordan elimination that seeks its pivots in the given order of columns."""
        rows, pivots, stages = list(self.rows), list[int](), []
        for column in columns:
            top = len(pivots)
            if top == len(rows):
                break
            found = next((i for i in range(top, len(rows)) if rows[i].symbols[column].value), None)
            if found is None:
                continue
            operations = _clear(rows, top, found, column)
            pivots.append(column)
            if operations:
                stages.append(Stage(column, operations, self.with_rows(rows)))
        start = self.with_rows(self.rows)  # a copy, or `echelon` would make a cycle to collect
        return Reduction(start, tuple(stages), self.with_rows(rows[: len(pivots)]), tuple(pivots))


class RowOperation(NamedTuple):
    """Swap `row` with `other`, scale it by `factor`, or subtract `factor` times `other`."""

    action: Literal["swap", "scale", "subtract"]
    row: int
    other: int
    factor: Element


class Stage(NamedTuple):
    column: int
    operations: tuple[RowOperation, ...]
    result: Matrix


@record
class Reduction:
    start: Matrix
    stages: tuple[Stage, ...]
    basis: Matrix  # without the rows that became zero
    pivots: tuple[int, ...]

    @property
    def free(self) -> list[int]:
        return sorted(set(range(self.start.width)) - set(self.pivots))

    def null_space(self) -> Matrix:
        """A row per free column. From [I P] this gives [−Pᵀ I]."""
        field, width = self.start.field, self.start.width
        return self.start.with_rows(
            Word.sparse(
                field,
                width,
                [(j, field.one), *zip(self.pivots, -self.basis.columns[j], strict=True)],
            )
            for j in self.free
        )


def _clear(rows: list[Word], top: int, found: int, column: int) -> tuple[RowOperation, ...]:
    one, operations = rows[0].field.one, []
    if found != top:
        rows[top], rows[found] = rows[found], rows[top]
        operations.append(RowOperation("swap", top, found, one))
    if (pivot := rows[top][column]) is not one:
        rows[top] *= pivot**-1
        operations.append(RowOperation("scale", top, top, pivot**-1))
    for i, row in enumerate(rows):
        factor = row.symbols[column]
        if factor.value and i != top:
            rows[i] = row + rows[top] * -factor
            operations.append(RowOperation("subtract", i, top, factor))
    return tuple(operations)
