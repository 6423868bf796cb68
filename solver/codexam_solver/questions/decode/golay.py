"""Decoding the binary Golay codes by two syndromes."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from codexam_solver.algebra import Matrix, Word, work
from codexam_solver.algebra.enumeration import lightest_solutions
from codexam_solver.answers.words import OneWord
from codexam_solver.certificate import Claim
from codexam_solver.certificate.messages import Encodes
from codexam_solver.decoders.two_syndromes import Search, search
from codexam_solver.faults import DecodingFailure, Refusal, Undefined
from codexam_solver.questions.decode.bounded import BoundedDecoding
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import step

_HALF = 12


class GolayDecoding(BoundedDecoding):
    """Up to three errors in a binary Golay code, by two syndromes; four are a failure.
    A word of length 23 first gets a bit that makes its weight odd."""

    method, template = "golay", "decode-golay"
    examples = ("{ask: decode, method: golay}", "{ask: decode, method: golay, outcome: failure}")
    box_names = ("syndrome", "second-syndrome", "error", "codeword", "message")

    matrix_used = "generator"

    def require_code(self) -> None:
        code = self.code
        sizes = code.field.order == 2 and code.dimension == _HALF and code.length in (23, 24)
        if not sizes or code.distance != code.length - 16:
            cause = "'golay' decodes the binary Golay codes, of length 23 and 24."
            raise Refusal(f"{cause} Try 'method: syndrome'.", "method")
        if self.fails and self.is_punctured:
            cause = "the code of length 23 is perfect, so every word decodes."
            raise Refusal(f"{cause} Use 'n: 24'.", "outcome")

    def explain(self, failure: DecodingFailure) -> str:
        return "the word has four errors: six codewords are tied at that distance."

    def boxes(self) -> Sequence[Box]:
        half = OneWord(self.reader(), _HALF)
        return [
            Box("syndrome", half, may_fail=True),
            Box("second-syndrome", half, may_fail=True, decides_failure=True),
            self.word_box("error"),
            self.word_box("codeword"),
            Box("message", half, may_fail=True),
        ]

    def claims(self) -> Iterable[Claim]:
        yield from super().claims()
        if not self.failure:
            yield Encodes(self.message, self.matrix, self.codeword)

    def work(self) -> int:
        """The lines added for each syndrome, and those tried."""
        tried = sum(len(each.sums) for each in self.searches)
        return (self.halves[1].weight + self.syndrome.weight + tried) * (_HALF // 2 + work.ROUND)

    def flaws(self) -> Iterable[str]:
        if not self.searches[0].sums:
            yield "the syndrome is the error"

    @property
    def reduces(self) -> bool:
        return not self.is_given

    @property
    def is_punctured(self) -> bool:
        return self.code.length < 2 * _HALF

    @cached_property
    def is_given(self) -> bool:
        """Whether the printed G has an identity at one end, whichever the convention is."""
        code, identity = self.code, Matrix.identity(self.code.field, _HALF)
        ends = (range(_HALF), range(code.length - _HALF, code.length))
        matrix = code.generator_matrix
        return code.prints("generator") and any(matrix.at(end) == identity for end in ends)

    @cached_property
    def places(self) -> tuple[list[int], list[int]]:
        """Those of the identity, and the others."""
        code = self.code
        columns = (code.generator_matrix if self.is_given else code.reduced("generator")).columns
        first = [columns.index(unit) for unit in Matrix.identity(code.field, _HALF)]
        return first, [j for j in range(2 * _HALF) if j not in first]

    @property
    def extended(self) -> Word:
        """Of odd weight, so that its distance from the extended code is 1 or 3."""
        return self._extended(self.received.word, parity=1)

    @property
    def halves(self) -> tuple[Word, Word]:
        return self.extended.at(self.places[0]), self.extended.at(self.places[1])

    @cached_property
    def tied_errors(self) -> tuple[Word, ...]:
        checks = self.code.check_matrix
        return tuple(lightest_solutions(checks, checks.apply(self.received.word)))

    @step
    def block(self) -> Matrix:
        matrix = self._fitting(
            self.code.generator_matrix if self.is_given else self.facts.standard_generator
        )
        return Matrix.from_rows(self._extended(row, parity=0) for row in matrix).at(self.places[1])

    @step
    def syndrome(self) -> Word:
        return self.halves[0] + self.block.apply(self.halves[1])

    @step
    def second_syndrome(self) -> Word:
        return self.block.combine(self.syndrome)

    @step
    def searches(self) -> tuple[Search, ...]:
        first = search(self.syndrome, self.block.T)
        return (first,) if first.halves else (first, search(self.second_syndrome, self.block))

    @step
    def extended_error(self) -> Word:
        if (halves := self.searches[-1].halves) is None:
            raise DecodingFailure("four errors")
        first, second = halves[::-1] if self.searches[1:] else halves
        entries = zip(self.places[0] + self.places[1], (*first, *second), strict=True)
        return Word.sparse(self.code.field, 2 * _HALF, entries)

    @step
    def error(self) -> Word:
        return self.extended_error.at(range(self.code.length))

    @step
    def matrix(self) -> Matrix:
        return self._fitting(self.facts.working_matrix("generator"))

    @step
    def message(self) -> Word:
        """From the identity's places alone, so that it also follows from a wrong codeword."""
        symbols = self.codeword.at(self.places[0])
        if (message := self.matrix.at(self.places[0]).T.solve(symbols)) is None:
            raise Undefined("no message has this codeword")
        return message

    def _fitting(self, matrix: Matrix) -> Matrix:
        if (matrix.height, matrix.width) != (_HALF, self.code.length):
            raise Undefined("this is no generator matrix of the code")
        return matrix

    def _extended(self, word: Word, parity: int) -> Word:
        bit = word.field[(word.weight + parity) % 2]
        return Word(word.field, [*word, bit]) if self.is_punctured else word

    @mistake("syndrome")
    def block_not_transposed(self, given: Word) -> bool:
        return given == self.halves[0] + self.block.combine(self.halves[1])

    @mistake("syndrome", "second-syndrome")
    def other_syndrome(self, given: Word) -> bool:
        return given in (self.syndrome, self.second_syndrome)

    @mistake("error")
    def halves_swapped(self, given: Word) -> bool:
        return not self.is_punctured and given == self.error.at([*range(_HALF, 24), *range(_HALF)])

    @mistake("message")
    def message_not_corrected(self, given: Word) -> bool:
        return self.matrix.combine(given).at(self.places[0]) == self.halves[0]
