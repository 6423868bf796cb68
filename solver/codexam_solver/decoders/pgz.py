"""Finds the locator and the error values by linear algebra (Peterson, Gorenstein and Zierler).

See Huffman and Pless, Fundamentals of Error-Correcting Codes, chapter 5.
"""

from collections.abc import Iterator, Sequence

from codexam_solver.algebra import Element, Field, Matrix, Poly, Word
from codexam_solver.algebra.matrix import Reduction
from codexam_solver.codes.alternant import Alternant
from codexam_solver.decoders.slips import with_one_changed
from codexam_solver.faults import Undefined
from codexam_solver.records import record


@record
class System:
    """Ax = b for a square A, with the reduction of (A | b)."""

    matrix: Matrix
    right: Word
    reduction: Reduction

    @classmethod
    def of(cls, matrix: Matrix, right: Word) -> "System":
        augmented = matrix | Matrix.from_rows([right]).T
        return cls(matrix, right, augmented.reduce(range(matrix.width)))

    @property
    def rank(self) -> int:
        return len(self.reduction.pivots)

    @property
    def solution(self) -> Word:
        if self.rank < self.matrix.width:
            raise Undefined("the system is singular")
        return self.reduction.basis.columns[-1]


@record
class PgzRun:
    singular: tuple[System, ...]  # the larger numbers of errors, tried first
    solved: System | None  # None if every matrix is singular
    locator: Poly


def pgz(field: Field, syndromes: Sequence[Element]) -> PgzRun:
    """The unknowns are Λ_ν … Λ₁, and row i says S_i Λ_ν + … + S_(i+ν−1) Λ₁ = −S_(i+ν)."""
    singular: list[System] = []
    for errors in range(len(syndromes) // 2, 0, -1):
        matrix = Matrix.from_rows(Word(field, syndromes[i : i + errors]) for i in range(errors))
        system = System.of(matrix, -Word(field, syndromes[errors : 2 * errors]))
        if system.rank == errors:
            return PgzRun(tuple(singular), system, _locator(system.solution))
        singular.append(system)
    return PgzRun(tuple(singular), None, Poly.term(field.one))


def slipped_locators(field: Field, syndromes: Sequence[Element]) -> Iterator[Poly]:
    """After one wrong syndrome, entry in the elimination, or determinant in Cramer's rule."""
    for miscopied in with_one_changed(syndromes):
        yield pgz(field, miscopied).locator
    system = pgz(field, syndromes).solved
    if system is None:
        return
    for factor in field.powers:
        yield _locator(system.solution * factor)
    size, reduction = system.rank, system.reduction
    for matrix in (reduction.start, *(stage.result for stage in reduction.stages)):
        for i, row in enumerate(matrix):
            for changed in with_one_changed(row.symbols):
                rows = [*matrix.rows[:i], Word(field, changed), *matrix.rows[i + 1 :]]
                slipped = matrix.with_rows(rows).reduce(range(size))
                if len(slipped.pivots) == size:
                    yield _locator(slipped.basis.columns[-1])


def _locator(solution: Word) -> Poly:
    return Poly(solution.field, [solution.field.one, *solution.reversed()])


def value_system(code: Alternant, syndromes: Sequence[Element], indices: Sequence[int]) -> System:
    """The first syndromes, as equations in the error values at these places."""
    if not 0 < len(indices) <= code.checks:
        raise Undefined("the syndromes do not fix this many values")
    rows = code.matrix.with_rows(code.matrix.rows[: len(indices)])
    return System.of(rows.at(indices), Word(code.field, syndromes[: len(indices)]))
