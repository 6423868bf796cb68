"""Claims about a code as a whole: its weights, its cosets and its dual."""

from math import comb

import numpy as np

from codexam_solver.algebra import Word
from codexam_solver.certificate.claims import require
from codexam_solver.certificate.image import image_of
from codexam_solver.codes.block import LinearCode
from codexam_solver.records import record

_COUNTED = 2**16  # words


@record
class HasWeights:
    """By counting the smaller of the code and its dual, and by the binomial moments for the other.

    Where both are too large, only the total is confirmed.
    """

    counts: tuple[int, ...]
    of_dual: bool = False

    def confirm(self, code: LinearCode) -> None:
        image, n, q = image_of(code), code.length, code.field.order
        sizes = {False: image.p**image.rank, True: q**n // image.p**image.rank}
        require(sum(self.counts) == sizes[self.of_dual], "the weights do not count all words")
        counts_dual = sizes[True] < sizes[False]
        if sizes[counts_dual] > _COUNTED:
            return
        found = np.zeros(n + 1, dtype=np.int64)
        # The dual over GF(p) has the same weights as the dual over GF(q).
        for block in image.spanned(image.checks) if counts_dual else image.words():
            found += np.bincount(np.count_nonzero(block, axis=1), minlength=n + 1)
        if counts_dual == self.of_dual:
            require(tuple(found.tolist()) == self.counts, "the weights are others")
            return
        for j in range(n + 1):
            ours = sum(comb(n - i, j) * count for i, count in enumerate(self.counts))
            theirs = sum(comb(n - i, n - j) * int(count) for i, count in enumerate(found))
            require(ours * q**j == sizes[self.of_dual] * theirs, "the weights do not suit the dual")


@record
class HasLeaderCounts:
    """By a breadth-first walk through the syndromes, one wrong symbol at a step."""

    counts: tuple[int, ...]

    def confirm(self, code: LinearCode) -> None:
        image, field, n = image_of(code), code.field, code.length
        errors = [Word.sparse(field, n, [(j, value)]) for j in range(n) for value in field.powers]
        moves = np.array([image.digits(error) for error in errors]) @ image.checks.T % image.p
        places = image.p ** np.arange(len(image.checks))
        seen = np.zeros(image.p ** len(places), dtype=bool)
        frontier, found = np.zeros(1, dtype=np.int64), []
        while len(frontier):
            seen[frontier] = True
            found.append(len(frontier))
            digits, reached = frontier[:, None] // places, np.zeros_like(seen)
            for move in moves:
                reached[(digits + move) % image.p @ places] = True
            frontier = np.flatnonzero(reached & ~seen)
        require(tuple(found) == self.counts, f"the coset leaders number {found}")


@record
class IsSelfOrthogonal:
    holds: bool

    def confirm(self, code: LinearCode) -> None:
        image = image_of(code)
        values = image.basis.reshape(-1, code.length, image.m) @ image.p ** np.arange(image.m)
        words = [Word.of(code.field, row) for row in values.tolist()]
        found = not any(u.dot(v) for u in words for v in words)
        require(found == self.holds, "the key is wrong about self-orthogonality")
