"""What a question asserts of its key, and how each assertion is confirmed."""

from itertools import combinations
from typing import Protocol

import numpy as np

from codexam_solver import limits
from codexam_solver.algebra import Matrix, Word
from codexam_solver.algebra.prime_linear import rank, row_basis
from codexam_solver.algebra.word import Received
from codexam_solver.certificate.distance import alternant_of, bound_on_distance, enumerated_distance
from codexam_solver.certificate.image import image_of
from codexam_solver.certificate.interpolation import nearby_word
from codexam_solver.codes.block import LinearCode, Side
from codexam_solver.records import record

_QUICK = 2**13  # codewords; with more, a bound is tried before all are compared


class NotCertified(Exception):
    """A key failed its independent check. That is a fault of this program."""


class Claim(Protocol):
    def confirm(self, code: LinearCode) -> None: ...


class Statement(Protocol):
    """A claim that is about no code."""

    def confirm(self) -> None: ...


def require(holds: bool, what: str) -> None:
    if not holds:
        raise NotCertified(what)


@record
class HasParameters:
    """The dimension that the code states, and the distance if the problem depends on it."""

    distance: int | None

    def confirm(self, code: LinearCode) -> None:
        image = image_of(code)
        require(image.rank == code.dimension * image.m, f"the dimension is not {code.dimension}")
        if (d := self.distance) is None or bound_on_distance(code) == d == code.redundancy + 1:
            return
        if (found := enumerated_distance(code)) is not None:
            require(found == d, f"the minimum distance is {found}, not {d}")
        elif not code.theory_distance:  # which its template proves
            word = code.lightest_word
            require(word.weight == d and image.holds(image.digits(word)), f"no word weighs {d}")
            require(bound_on_distance(code) <= d, f"the distance is more than {d}")


@record
class IsCodeword:
    word: Word
    truth: bool = True

    def confirm(self, code: LinearCode) -> None:
        image = image_of(code)
        fault = "the key is not a codeword" if self.truth else "the word is a codeword"
        require(image.holds(image.digits(self.word)) == self.truth, fault)


@record
class IsBasis:
    matrix: Matrix
    side: Side

    def confirm(self, code: LinearCode) -> None:
        image = image_of(code if self.side == "generator" else code.dual)
        rows = image.spanning(self.matrix)
        is_basis = rank(rows, image.p) == len(rows) == image.rank and image.holds(rows)
        require(is_basis, f"the key is not a {self.side} matrix")
        if self.side == "check":
            words = code.generator_matrix
            IsBasis(words, "generator").confirm(code)
            require(not any(a.dot(b) for a in words for b in self.matrix), "GHᵀ is not zero")


@record
class Decodes:
    """`codeword` is the one nearest to the word or, if None, no codeword counts as its decoding.

    A method with a `radius` corrects that many errors beside the erasures; one without takes the
    nearest codeword, and fails on a tie unless it `breaks_ties`.
    """

    received: Received
    codeword: Word | None
    radius: int | None
    breaks_ties: bool = False

    def confirm(self, code: LinearCode) -> None:
        if self.codeword is not None:
            IsCodeword(self.codeword).confirm(code)
            errors = self._distance_to(self.codeword)
            require(self.radius is None or errors <= self.radius, "the key is out of range")
            if code.size > _QUICK and self._is_in_a_ball(code, errors):
                return
            least, count = self._nearest(code)
            is_alone = count == 1 or self.breaks_ties
            require(least == errors and is_alone, "the key is not the one nearest codeword")
        elif self.radius is None:
            require(self._nearest(code)[1] > 1, "the word has one nearest codeword")
        elif code.size > _QUICK and (checks := alternant_of(code)):
            found = nearby_word(checks, self.received)
            is_outside = found is None or any(s**code.field.order is not s for s in found)
            require(is_outside, "the word can be decoded")
        else:
            require(self._nearest(code)[0] > self.radius, "the word can be decoded")

    def _distance_to(self, word: Word) -> int:
        return len(set((word - self.received.word).support) - set(self.received.erased))

    def _is_in_a_ball(self, code: LinearCode, errors: int) -> bool:
        needed = 2 * errors + len(self.received.erased)
        return needed < bound_on_distance(code) or needed < (enumerated_distance(code) or 0)

    def _nearest(self, code: LinearCode) -> tuple[int, int]:
        """The least distance from a codeword, and how many have it."""
        if code.size > limits.ENUMERATION:
            return self._lightest_errors(code)
        kept = [j for j in range(code.length) if j not in self.received.erased]
        word = np.array(self.received.word.values)[kept]
        blocks = ((block[:, kept] != word).sum(axis=1) for block in image_of(code).words())
        distances = np.concatenate(list(blocks))
        return int(distances.min()), int((distances == distances.min()).sum())

    def _lightest_errors(self, code: LinearCode) -> tuple[int, int]:
        """The same, by the sets of positions on which an error could give the word's syndrome."""
        image = image_of(code)
        syndrome = image.checks @ image.digits(self.received.word) % image.p
        columns = image.checks.T.reshape(code.length, image.m, -1)
        for weight in range(1, code.length + 1) if syndrome.any() else ():
            count = 0
            for places in combinations(range(code.length), weight):
                span = row_basis(np.concatenate(columns[list(places)]), image.p)
                count += rank(np.vstack([span, syndrome]), image.p) == len(span)
            if count:
                return weight, count
        return 0, 1
