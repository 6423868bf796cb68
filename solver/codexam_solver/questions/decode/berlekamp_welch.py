"""Decoding an evaluation code by the linear system of Berlekamp and Welch."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from codexam_solver.algebra import Poly, Product, Word, work
from codexam_solver.algebra.polynomial import LongDivision
from codexam_solver.answers.polynomials import Polynomial
from codexam_solver.answers.solutions import AnySolution
from codexam_solver.answers.words import OneWord
from codexam_solver.certificate import Claim
from codexam_solver.certificate.messages import Encodes
from codexam_solver.codes.evaluation import EvaluationCode
from codexam_solver.decoders.berlekamp_welch import System
from codexam_solver.faults import DecodingFailure, Refusal, Undefined
from codexam_solver.questions.decode.bounded import BoundedDecoding
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import StepName, step

_system = lru_cache(maxsize=256)(System)


class BerlekampWelch(BoundedDecoding):
    """Solve Q(aⱼ) = rⱼE(aⱼ), and divide Q by E. Where the system has several solutions, as with
    fewer errors than the radius, any of them is right."""

    method, template = "berlekamp-welch", "decode-berlekamp-welch"
    examples = (
        "{ask: decode, method: berlekamp-welch, errors: 1}",
        "{ask: decode, method: berlekamp-welch, outcome: failure}",
    )
    box_names = ("locator", "numerator", "message", "codeword", "error")

    def require_code(self) -> None:
        _ = self.evaluation
        self.require_matrix()

    @property
    def evaluation(self) -> EvaluationCode:
        if not isinstance(self.code, EvaluationCode):
            cause = "'berlekamp-welch' decodes the family evaluation."
            raise Refusal(f"{cause} Leave out 'method' for this code's own.", "method")
        return self.code

    def explain(self, failure: DecodingFailure) -> str:
        return f"no codeword is within distance {self.radius} of the word: {failure.reason}."

    def boxes(self) -> Sequence[Box]:
        reader, field, k, t = self.reader(), self.code.field, self.code.dimension, self.radius
        locator = AnySolution(reader, field, t + 1, solves=lambda e: self.system.with_locator(e))
        numerator = AnySolution(reader, field, k + t, solves=self._is_a_numerator)
        message = Polynomial(self.evaluation.message_reader(reader), field, k)
        return [
            Box("locator", locator, weight=2, may_fail=True, decides_failure=True),
            Box("numerator", numerator, weight=2, may_fail=True),
            Box("message", message, may_fail=True),
            self.word_box("codeword"),
            Box("error", OneWord(reader, self.code.length), default=False, may_fail=True),
        ]

    def claims(self) -> Iterable[Claim]:
        yield from super().claims()
        if not self.failure:
            coefficients = Word(self.code.field, self.message.padded(self.code.dimension))
            yield Encodes(coefficients, self.code.defining, self.codeword)

    def work(self) -> int:
        total = work.of_reduction(self.system.reduction)
        if self.is_solvable:
            total += work.of_division(self.locator, quotient=self.numerator // self.locator)
        return total

    def flaws(self) -> Iterable[str]:
        if not self.failure and self.message.degree < self.code.dimension - 1:
            yield "short message"
        if not self.is_solvable:
            yield "every answer is 'fail'"

    @property
    def system(self) -> System:
        return _system(self.evaluation.points, self.received.word, self.code.dimension, self.radius)

    @property
    def is_solvable(self) -> bool:
        return self.system.solution is not None

    @step
    def locator(self) -> Poly:
        """Of several, the one that goes with the student's numerator."""
        own = self._is_stated("numerator") and self.system.with_numerator(self.numerator)
        if not (solution := own or self.system.solution):
            raise DecodingFailure("the system has no solution")
        return solution.locator

    @step
    def numerator(self) -> Poly:
        if (numerator := self.system.numerator_for(self.locator)) is None:
            raise Undefined("no solution has this locator")
        return numerator

    @step
    def division(self) -> LongDivision:
        return self.numerator.long_division(self.locator)

    @step
    def message(self) -> Poly:
        if self.division.remainder or self.division.quotient.degree >= self.code.dimension:
            raise DecodingFailure("E does not divide Q")
        return self.division.quotient

    @step
    def codeword(self) -> Word:
        return self.evaluation.evaluate(self.message)

    @step
    def error(self) -> Word:
        return self.received.word - self.codeword

    def _is_stated(self, name: str) -> bool:
        return StepName(self.scope, name) in self.ledger.assumed

    def _is_a_numerator(self, given: Poly) -> bool:
        """A locator of the student's own leaves no choice."""
        return not self._is_stated("locator") and self.system.with_numerator(given) is not None

    @mistake("locator")
    def scaled_locator(self, given: Poly) -> bool:
        return given.degree > 0 and self.system.with_locator(given.monic()) is not None

    @mistake("locator")
    def other_locator_form(self, given: Poly) -> bool:
        return given == self.locator.reciprocal()

    @mistake("locator")
    def locator_too_short(self, given: Poly) -> bool:
        wrong_points = self.evaluation.points.at(self.error.support)
        return given == Product.with_roots(self.code.field, wrong_points)

    @mistake("message")
    def coefficients_reversed(self, given: Poly) -> bool:
        return given == Poly(self.code.field, self.message.padded(self.code.dimension)[::-1])

    @mistake("message")
    def numerator_not_divided(self, given: Poly) -> bool:
        return given == self.numerator
