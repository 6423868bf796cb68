"""Encoding, by a matrix or by the generator polynomial."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from codexam_solver.algebra import Matrix, Poly, Word, work
from codexam_solver.algebra.polynomial import LongDivision
from codexam_solver.certificate import Claim, IsCodeword
from codexam_solver.codes.block import Side
from codexam_solver.codes.drawing import nonzero_word
from codexam_solver.codes.evaluation import EvaluationCode
from codexam_solver.codes.polynomial_code import PolynomialCode
from codexam_solver.faults import Undefined
from codexam_solver.options import Options, Typed
from codexam_solver.questions.question import Box, Question, mistake
from codexam_solver.steps.chain import step
from codexam_solver.stream import Stream


class EncodeKeys(Options):
    message: Typed = None
    """The k message symbols, or a polynomial; drawn if left out."""
    systematic: bool = False
    """By the standard G, or with m(x) in the top coefficients."""


class Encoding(Question[EncodeKeys]):
    """The codeword of a message: mG, m(x)g(x), or the output of a shift register."""

    ask = "encode"
    Keys = EncodeKeys
    word_keys = ("message",)

    def draw(self, stream: Stream) -> EncodeKeys:
        if self.keys.message is not None:
            return self.keys
        # With one nonzero symbol, the answer would be a row of G.
        k = self.code.dimension
        while (message := nonzero_word(self.code.field, k, stream)).weight < min(k, 2):
            pass
        return self.keys.pinning(message=self.plain(message))

    @cached_property
    def message(self) -> Word:
        return self.read("message", lambda reader, text: reader.word(text, self.code.dimension))

    @mistake("codeword", general=True)
    def not_a_codeword(self, given: Word) -> bool:
        return given not in self.code


class Encode(Encoding):
    """By a block code's matrix or generator polynomial, or by evaluation."""

    template = "encode"
    examples = ("{ask: encode}", "{ask: encode, systematic: true}")

    def validate(self) -> None:
        if self.matrix_used:
            self.require_matrix()
            if self.keys.systematic:
                self.require_standard_form("systematic")

    def boxes(self) -> Sequence[Box]:
        return [Box("codeword", self.word_kind, weight=2)]

    def claims(self) -> Iterable[Claim]:
        yield IsCodeword(self.codeword)

    def printed(self) -> Iterable[object]:
        return self.code.generator_matrix if self.code.prints("generator") else ()

    def work(self) -> int:
        if not self.by_polynomial:
            return work.of_combination(self.message, self.matrix)
        generator = self.facts.generator_polynomial
        if self.keys.systematic:
            shifted = self.message_polynomial.shifted(generator.degree)
            return work.of_division(generator, quotient=shifted // generator)
        return work.of_product(self.message_polynomial, generator)

    @property
    def reduces(self) -> bool:
        return super().reduces or (self.keys.systematic and not self.by_polynomial)

    @property
    def by_polynomial(self) -> bool:
        return isinstance(self.code, PolynomialCode)

    @property
    def by_evaluation(self) -> bool:
        return isinstance(self.code, EvaluationCode) and not self.keys.systematic

    @property
    def matrix_used(self) -> Side | None:
        return None if self.by_polynomial or self.by_evaluation else "generator"

    @cached_property
    def message(self) -> Word:
        if not self.by_evaluation:
            return super().message
        k = self.code.dimension
        return self.read("message", lambda r, text: EvaluationCode.message_reader(r).word(text, k))

    @property
    def message_polynomial(self) -> Poly:
        if self.by_evaluation:
            return Poly(self.code.field, self.message)
        return self.polynomial_code.polynomial(self.message)

    @step
    def matrix(self) -> Matrix:
        return self._matrix(self.keys.systematic)

    @step
    def division(self) -> LongDivision:
        shifted = self.message_polynomial.shifted(self.code.redundancy)
        return shifted.long_division(self.facts.generator_polynomial)

    @step
    def codeword(self) -> Word:
        return self._encoded(self.keys.systematic)

    def _matrix(self, systematic: bool) -> Matrix:
        if systematic:
            return self.facts.standard_generator
        if isinstance(self.code, EvaluationCode):
            return self.code.defining
        return self.facts.working_matrix("generator")

    def _encoded(self, systematic: bool) -> Word:
        facts = self.facts
        if not self.by_polynomial:
            matrix = self._matrix(systematic)
            if matrix.height != len(self.message):
                raise Undefined("the message does not fit this matrix")
            return matrix.combine(self.message)
        message, generator = self.message_polynomial, facts.generator_polynomial
        shifted = message.shifted(self.code.redundancy)
        codeword = shifted - shifted % generator if systematic else message * generator
        if codeword.degree >= self.code.length:
            raise Undefined("the product is too long")
        return self.polynomial_code.word(codeword)

    @mistake("codeword")
    def other_encoding(self, given: Word) -> bool:
        return given == self._encoded(not self.keys.systematic)
