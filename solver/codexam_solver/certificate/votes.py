"""Confirms the outcome of majority logic from the error that it leaves, without running it."""

import numpy as np

from codexam_solver.algebra import Matrix, Word
from codexam_solver.certificate.claims import require
from codexam_solver.codes.block import LinearCode
from codexam_solver.records import record


@record
class Elects:
    """Taking terms from `word` leaves `rest`, on which each of their votes is won by 0.

    Terms of the same or a lower degree cancel in a vote, so those terms are the elected ones.
    They are all the terms, or those above the degree `tied`, at which some vote is then even.
    """

    matrix: Matrix
    word: Word
    rest: Word
    tied: int | None

    def confirm(self, code: LinearCode) -> None:
        rows, n = np.array([row.values for row in self.matrix]), code.length
        degrees = [(n // row.weight).bit_length() - 1 for row in self.matrix]
        variables, floor = rows[np.array(degrees) == 1], -1 if self.tied is None else self.tied
        higher = [row for row, degree in zip(self.matrix, degrees, strict=True) if degree > floor]
        ranks = {self.matrix.with_rows(r).rank for r in (higher, [*higher, self.word - self.rest])}
        require(len(ranks) == 1, "what was subtracted is no sum of the elected terms")
        has_tie = False
        for row, degree in zip(rows, degrees, strict=True):
            others = variables[(variables < row).any(axis=1)]
            sets = 2 ** np.arange(len(others)) @ others if degree else np.arange(n)
            votes = np.bincount(sets, self.rest.values) % 2
            require(degree <= floor or 2 * votes.sum() < len(votes), "a vote goes the other way")
            has_tie |= degree == floor and 2 * votes.sum() == len(votes)
        require(has_tie or self.tied is None, "no vote is tied")
