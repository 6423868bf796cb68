"""Syndrome decoding: the error is the one lightest word that has the received word's syndrome."""

from collections.abc import Sequence
from functools import lru_cache
from typing import cast

from codexam_solver.algebra import Matrix, Word, work
from codexam_solver.algebra.enumeration import lightest_solutions
from codexam_solver.answers.leader_table import LeaderRows
from codexam_solver.answers.words import OneWord
from codexam_solver.faults import DecodingFailure, Refusal, Undefined
from codexam_solver.questions.decode.decoding import Decoding
from codexam_solver.questions.question import Box
from codexam_solver.steps.chain import TOPICS, StepName, step

_leaders = lru_cache(maxsize=1024)(lightest_solutions)


class SyndromeDecoding(Decoding):
    """Decoding to the nearest codeword, by the coset leader of the syndrome."""

    method, template = "syndrome", "decode-syndrome"
    examples = (
        "{ask: decode, method: syndrome, errors: 1}",
        "{ask: decode, method: syndrome, outcome: failure}",
    )
    box_names = ("syndrome", "error", "codeword")

    matrix_used = "check"

    def errors_to_draw(self) -> int:
        self._require_no_erasures(self.keys.erasures, "erasures")
        self.require_matrix()
        if self.keys.errors is not None:
            return self.keys.errors
        return self.code.radius + 1 if self.fails else max(self.code.radius, 1)

    def validate(self) -> None:
        self._require_no_erasures(len(self.received.erased), "received")
        self.require_matrix()
        super().validate()

    def explain(self, failure: DecodingFailure) -> str:
        tied = " and ".join(self.plain(self.received.word - e) for e in self.leaders[:2])
        return f"the word has no single nearest codeword: {tied} are tied."

    def boxes(self) -> Sequence[Box]:
        return [
            Box("syndrome", OneWord(self.reader(), self.code.checks), may_fail=True),
            self.word_box("error", also=lambda: self._free_choice),
            self.word_box("codeword", also=self._other_codewords),
        ]

    def work(self) -> int:
        """The syndrome, and a look at the columns for each error."""
        search = self.leaders[0].weight * self.code.length
        return work.of_combination(self.received.word, self.matrix.T) + search

    @step
    def matrix(self) -> Matrix:
        return self.facts.working_matrix("check")

    @step
    def syndrome(self) -> Word:
        return self.matrix.apply(self.received.word)

    @step
    def leaders(self) -> tuple[Word, ...]:
        fits = len(self.syndrome) == self.matrix.height
        if not (leaders := fits and _leaders(self.matrix, self.syndrome)):
            raise Undefined("no word has this syndrome")
        return tuple(leaders)

    @step
    def error(self) -> Word:
        if len(self.leaders) > 1 and not self.ledger.slipped:
            raise DecodingFailure("tie")
        return self.leaders[0]

    @property
    def _free_choice(self) -> Sequence[Word]:
        """After a slip, any of the tied leaders follows, and so does the student's own table."""
        if not self.ledger.slipped:
            return ()
        topic = f"leaders {self.dual}"
        table = cast(LeaderRows, self.ledger.assumed.get(StepName(TOPICS, topic), ()))
        found = [row.leader for row in table if row.leader and row.syndrome == self.syndrome]
        is_new = len(found) == 1 and found[0] not in (*self.leaders, self.received.word)
        if is_new and self.earlier(topic):
            return [*self.leaders, *found]
        return self.leaders

    def _other_codewords(self) -> Sequence[Word]:
        chosen = StepName(self.scope, "error") in self.ledger.assumed
        return [] if chosen else [self.received.word - error for error in self._free_choice]

    def _require_no_erasures(self, count: int | None, key: str) -> None:
        if count:
            raise Refusal("erasures need the method pgz, berlekamp-massey or euclid.", key)
