"""Claims about a Tanner graph, and about decoding on it."""

import numpy as np

from codexam_solver.algebra import Matrix, Word
from codexam_solver.algebra.word import Received
from codexam_solver.certificate.claims import IsCodeword, require
from codexam_solver.codes.block import LinearCode
from codexam_solver.records import record


@record
class HasGirth:
    """By the walks that never turn back: the shortest closed one is a shortest cycle."""

    check: Matrix
    girth: int

    def confirm(self, code: LinearCode) -> None:
        rows, columns = np.nonzero([row.values for row in self.check])
        others = ~np.eye(len(rows), dtype=bool)
        at_check = (rows[:, None] == rows) & others
        at_bit = (columns[:, None] == columns) & others
        two_edges = at_check @ at_bit
        walks, length = two_edges, 2
        while length <= self.girth and not walks.trace():
            walks, length = walks @ two_edges, length + 2
        require(length == self.girth, f"the girth is not {self.girth}")


@record
class Fills:
    """The codeword is the only one that has the bits that were not erased."""

    received: Received
    codeword: Word

    def confirm(self, code: LinearCode) -> None:
        IsCodeword(self.codeword).confirm(code)
        erased = self.received.erased
        changed = (self.codeword - self.received.word).support
        require(set(changed) <= set(erased), "a received bit is changed")
        require(code.check_matrix.at(erased).rank == len(erased), "another codeword fits too")


@record
class IsStoppingSet:
    check: Matrix
    places: tuple[int, ...]

    def confirm(self, code: LinearCode) -> None:
        weights = [row.weight for row in self.check.at(self.places)]
        require(bool(self.places) and 1 not in weights, "peeling can go on")
