"""The syndrome of a word: by a matrix, as a remainder, or by the check polynomial."""

from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from typing import Literal

from codexam_solver.algebra import Matrix, Poly, Word, work
from codexam_solver.algebra.polynomial import LongDivision
from codexam_solver.answers.numbers import Truth
from codexam_solver.answers.polynomials import Expanded
from codexam_solver.certificate import Claim, IsCodeword
from codexam_solver.codes.block import Side
from codexam_solver.codes.drawing import random_codeword, random_word
from codexam_solver.options import Options, Typed
from codexam_solver.questions.question import Box, Question
from codexam_solver.steps.chain import step
from codexam_solver.stream import Stream


class SyndromeKeys(Options):
    received: Typed = None
    """The word, or its polynomial; by default one is drawn that is not a codeword. Where the
    box `member` is asked, it is a codeword for half of the class."""
    by: Literal["matrix", "remainder", "check-polynomial"] = "matrix"
    """By the check matrix, as r(x) mod g(x), or as r(x)h(x) mod xⁿ − 1."""


class Syndrome(Question[SyndromeKeys]):
    """The syndrome of a word and, on request, whether the word is a codeword."""

    ask = template = "syndrome"
    examples = (
        "{ask: syndrome}",
        "{ask: syndrome, by: remainder}",
        "{ask: syndrome, by: check-polynomial}",
        "{ask: syndrome, boxes: [syndrome, member]}",
    )
    box_names = ("syndrome", "member")
    Keys = SyndromeKeys
    word_keys = ("received",)

    def draw(self, stream: Stream) -> SyndromeKeys:
        if self.keys.received is not None:
            return self.keys
        self.validate()
        code = self.code
        if "member" in self.named_boxes and stream.below(2):
            return self.keys.pinning(received=self.plain(random_codeword(code, stream)))
        while True:  # at least half of all words are outside the code
            word = random_word(code.field, code.length, stream)
            is_own_remainder = self.keys.by == "remainder" and (
                self.polynomial_code.polynomial(word).degree < code.redundancy
            )
            if word not in code and not is_own_remainder:
                return self.keys.pinning(received=self.plain(word))

    def validate(self) -> None:
        if self.keys.by == "matrix":
            self.require_matrix()
        elif self.keys.by == "remainder":
            self.require_polynomial("by")
        else:
            self.require_cyclic("by")

    def boxes(self) -> Sequence[Box]:
        code = self.code
        member = Box("member", Truth("codeword|code word|in (?:c|the code)"), default=False)
        if self.keys.by == "matrix":
            return [Box("syndrome", self.syndrome_kind, weight=2), member]
        terms = code.most_rank("check") if self.keys.by == "remainder" else code.length
        return [Box("syndrome", Expanded(self.reader(), code.field, terms), weight=2), member]

    def claims(self) -> Iterable[Claim]:
        yield IsCodeword(self.received, self.member)

    @property
    def case(self) -> Hashable:
        return self.member if "member" in self.named_boxes else None

    def flaws(self) -> Iterable[str]:
        if self.code.prints("generator") and self.received in self.code.shown("generator"):
            yield "the word is a row of G"

    @property
    def matrix_used(self) -> Side | None:
        return "check" if self.keys.by == "matrix" else None

    def work(self) -> int:
        if self.keys.by == "matrix":
            return work.of_combination(self.received, self.matrix.T)
        if self.keys.by == "remainder":
            quotient, _ = self.divided
            return work.of_division(self.facts.generator_polynomial, quotient=quotient)
        return work.of_product(self.polynomial, self.facts.check_polynomial)

    def printed(self) -> Iterable[object]:
        return [self.received]

    @cached_property
    def received(self) -> Word:
        return self.read("received", lambda reader, text: reader.word(text, self.code.length))

    @property
    def polynomial(self) -> Poly:
        return self.polynomial_code.polynomial(self.received)

    @step
    def matrix(self) -> Matrix:
        return self.facts.working_matrix("check")

    @step
    def divided(self) -> tuple[Poly, Poly]:
        """The quotient and the remainder, without the rows that a solution shows."""
        return divmod(self.polynomial, self.facts.generator_polynomial)

    @step
    def division(self) -> LongDivision:
        return self.polynomial.long_division(self.facts.generator_polynomial)

    @step
    def product(self) -> Poly:
        return self.polynomial * self.facts.check_polynomial

    @step
    def syndrome(self) -> Word | Poly:
        if self.keys.by == "matrix":
            return self.matrix.apply(self.received)
        if self.keys.by == "remainder":
            _, remainder = self.divided
            return remainder
        return self.product % Poly.cycle(self.code.field, self.code.length)

    @step
    def member(self) -> bool:
        return not self.syndrome
