"""Majority-logic decoding of Reed-Muller codes."""

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache

from codexam_solver.algebra import Word, work
from codexam_solver.answers.labelled_words import MonomialCoefficients
from codexam_solver.certificate import Claim
from codexam_solver.certificate.messages import Encodes
from codexam_solver.certificate.votes import Elects
from codexam_solver.codes.reed_muller import ReedMullerCode
from codexam_solver.decoders.reed import MonomialBasis, Round
from codexam_solver.faults import DecodingFailure, Refusal
from codexam_solver.questions.decode.bounded import BoundedDecoding
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import step

_MOST_VARIABLES = 6  # with more, the votes fill many pages


@lru_cache(maxsize=32)
def _basis(code: ReedMullerCode) -> MonomialBasis | None:
    if code.prints("generator"):
        return MonomialBasis.of(code.generator_matrix, code.order)
    is_in_counting_order = all(row in code for row in code.evaluations)
    return MonomialBasis.of(code.evaluations, code.order) if is_in_counting_order else None


class MajorityDecoding(BoundedDecoding):
    """Reed's algorithm: a vote on each coefficient, from the highest degree down. A tie is a
    failure. Beyond the radius, the key of a pinned word without a tie is what the votes give."""

    method, template = "majority", "decode-majority"
    examples = (
        "{ask: decode, method: majority}",
        "{ask: decode, method: majority, outcome: failure}",
    )
    box_names = ("top-coefficients", "message", "codeword", "error")

    def require_code(self) -> None:
        if self.reed_muller.variables > _MOST_VARIABLES:
            raise Refusal(f"the votes would fill pages. Use m ≤ {_MOST_VARIABLES}.", "method")
        _ = self.basis

    @property
    def reed_muller(self) -> ReedMullerCode:
        if not isinstance(self.code, ReedMullerCode):
            cause = "'majority' decodes the family reed-muller."
            raise Refusal(f"{cause} Try 'method: syndrome'.", "method")
        return self.code

    @cached_property
    def basis(self) -> MonomialBasis:
        if (basis := _basis(self.reed_muller)) is None:
            raise Refusal(
                "'majority' needs a generator matrix whose rows are the monomials, in any order: "
                "the word of ones, the m variables, and their products up to degree r. "
                "Pin such a 'generator', or pin no matrix, or try 'method: syndrome'.",
                "method",
            )
        return basis

    def explain(self, failure: DecodingFailure) -> str:
        return f"a vote on a coefficient of degree {self.rounds[-1].degree} is tied."

    def boxes(self) -> Sequence[Box]:
        code, reader = self.reed_muller, self.reader()
        monomials = self.basis.monomials
        highest = tuple(monomials[row] for row in self.basis.rows_of(code.order))
        top, message = (
            MonomialCoefficients(reader, len(some), monomials=some) for some in (highest, monomials)
        )
        return [
            Box("top-coefficients", top, weight=2, default=code.order > 0, may_fail=True),
            Box("message", message, weight=2, may_fail=True),
            self.word_box("codeword"),
            Box("error", self.word_kind, default=False, may_fail=True),
        ]

    def claims(self) -> Iterable[Claim]:
        matrix = self.basis.matrix
        tied = self.rounds[-1].degree if self.failure else None
        rest = self.rounds[-1].word if self.failure else self.error
        yield Elects(matrix, self.received.word, rest, tied)
        if not self.failure:
            yield Encodes(self.message, matrix, self.codeword)
        if not self.is_beyond_radius:
            yield from super().claims()

    def warnings(self) -> Iterable[str]:
        if self.is_beyond_radius:
            yield (
                f"no vote ties, but the result is {self.error.weight} places from the word and "
                f"only {self.radius} errors are sure to be corrected. The key is what the votes "
                "give, which need not be the nearest codeword."
            )

    def work(self) -> int:
        """Each ballot goes through the word once, and each term found is subtracted."""
        ballots = [ballot for each in self.rounds for ballot in each.ballots]
        terms = sum(self.basis.matrix.rows[b.row].weight for b in ballots if b.winner)
        return len(ballots) * (self.code.length + work.ROUND) + terms

    def flaws(self) -> Iterable[str]:
        if not self.failure and not self.top_coefficients:
            yield "nothing to subtract"

    def printed(self) -> Iterable[object]:
        return [*super().printed(), *self.basis.matrix]

    @property
    def is_beyond_radius(self) -> bool:
        return not self.failure and self.error.weight > self.radius

    @step
    def first_round(self) -> Round:
        return self.basis.vote(self.received.word, self.reed_muller.order)

    @step
    def top_coefficients(self) -> Word:
        if self.first_round.ties:
            raise DecodingFailure("tie")
        return self.first_round.winners

    @step
    def later_rounds(self) -> tuple[Round, ...]:
        order = self.reed_muller.order
        rest = self.received.word - self.basis.terms(order, self.top_coefficients)
        return self.basis.rounds(rest, order - 1)

    @property
    def rounds(self) -> tuple[Round, ...]:
        return self.first_round, *(self.later_rounds if self.reaches("later_rounds") else ())

    @step
    def message(self) -> Word:
        if any(each.ties for each in self.later_rounds):
            raise DecodingFailure("tie")
        top = zip(self.basis.rows_of(self.reed_muller.order), self.top_coefficients, strict=True)
        lower = ((b.row, b.winner) for each in self.later_rounds for b in each.ballots)
        return Word.sparse(self.code.field, self.code.dimension, [*top, *lower])

    @step
    def codeword(self) -> Word:
        return self.basis.matrix.combine(self.message)

    @step
    def error(self) -> Word:
        return self.received.word - self.codeword

    @mistake("message")
    def terms_not_subtracted(self, given: Word) -> bool:
        rounds = (self.basis.vote(self.received.word, each.degree) for each in self.rounds)
        return all(given[b.row] is b.winner for each in rounds for b in each.ballots)

    @mistake("message")
    def constant_term_flipped(self, given: Word) -> bool:
        return (given - self.message).support == self.basis.rows_of(0)

    @mistake("codeword", general=True)
    def not_the_nearest(self, given: Word) -> bool:
        return given in self.code and not self.is_beyond_radius
