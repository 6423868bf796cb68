"""Syndrome decoding: the error is the lightest word that has the received word's syndrome."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Literal, cast

from codexam_solver.algebra import Matrix, Word, work
from codexam_solver.algebra.enumeration import lightest_solutions
from codexam_solver.answers.leader_table import LeaderRow, LeaderRows
from codexam_solver.answers.word_sets import Rows
from codexam_solver.answers.words import OneWord
from codexam_solver.certificate import Claim, Decodes
from codexam_solver.certificate.messages import Encodes
from codexam_solver.decoders.pgz import System
from codexam_solver.faults import DecodingFailure, Refusal, Undefined
from codexam_solver.questions.decode.decoding import DecodeKeys, Decoding
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import StepName, step
from codexam_solver.theory.cosets import cosets


class SyndromeKeys(DecodeKeys):
    ties: Literal["fail", "any", "own"] = "fail"
    """For `method: syndrome`, where several codewords are nearest: decoding fails, `any` of them is
    right, or that of the student's `own` earlier table or array. The last two draw a tied word."""


class SyndromeDecoding(Decoding):
    """Decoding to the nearest codeword, by the coset leader of the syndrome. The `message` is
    asked on request."""

    method, template = "syndrome", "decode-syndrome"
    examples = (
        "{ask: decode, method: syndrome, errors: 1}",
        "{ask: decode, method: syndrome, outcome: failure}",
        "{ask: decode, method: syndrome, errors: [0, 1], boxes: [codeword, message]}",
        "{ask: decode, method: syndrome, ties: any}",
    )
    Keys = SyndromeKeys
    box_names = ("syndrome", "error", "codeword", "message")

    matrix_used = "check"

    @property
    def ties(self) -> str:
        return cast(SyndromeKeys, self.keys).ties

    def errors_to_draw(self) -> int:
        self._require(self.keys.erasures, "erasures")
        if self.keys.errors is not None:
            return self.keys.errors
        if self.fails or self.ties != "fail":
            return self.code.radius + 1
        return max(self.code.radius, 1)

    def surely_corrects(self, errors: int) -> bool:
        return self.ties == "fail" and not self.fails and errors <= self.code.radius

    def leads_to(self, sent: Word) -> bool:
        if self.ties == "fail":
            return super().leads_to(sent)
        is_wanted = self.keys.errors is not None or len(self.leaders) > 1
        return is_wanted and self.received.word - sent in self.leaders

    def validate(self) -> None:
        self._require(len(self.received.erased), "received")
        super().validate()

    def explain(self, failure: DecodingFailure) -> str:
        tied = " and ".join(self.plain(self.received.word - e) for e in self.leaders[:2])
        cause = f"the word has no single nearest codeword: {tied} are tied."
        return f"{cause} To accept either, add 'ties: any'."

    def boxes(self) -> Sequence[Box]:
        code = self.code
        message = OneWord(self.reader(), code.dimension, longest=code.most_rank("generator"))
        return [
            Box("syndrome", self.syndrome_kind, may_fail=True),
            self.word_box("error", also=lambda: self._free_choice),
            self.word_box("codeword", also=self._other_codewords),
            Box("message", message, default=False, may_fail=True, also=self._other_messages),
        ]

    def claims(self) -> Iterable[Claim]:
        yield Decodes(self.received, self.outcome, None, breaks_ties=self.ties != "fail")
        if "message" in self.named_boxes and not self.failure:
            yield Encodes(self.message, self.generator, self.codeword)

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
        if len(self.syndrome) != self.matrix.height:
            raise Undefined("no word has this syndrome")
        if self.ties == "own":  # in the order of the key's table
            found = [c.leaders for c in cosets(self.matrix) if c.syndrome == self.syndrome]
            leaders = found[0] if found else ()
        else:
            leaders = tuple(lightest_solutions(self.matrix, self.syndrome))
        if not leaders:
            raise Undefined("no word has this syndrome")
        return leaders

    @step
    def error(self) -> Word:
        if len(self.leaders) > 1 and self.ties == "fail" and not self.ledger.slipped:
            raise DecodingFailure("tie")
        own = self._own_leader()
        return own if own is not None and self._is_bound else self.leaders[0]

    @step
    def generator(self) -> Matrix:
        return self.facts.working_matrix("generator")

    @step
    def message_places(self) -> list[int]:
        """Where G has the columns of an identity or, failing that, independent ones."""
        columns = self.generator.columns
        units = Matrix.identity(self.code.field, self.generator.height).columns
        standard = list(self.code.identity_columns("generator"))
        if self.generator.at(standard).columns == units:
            return standard
        if set(units) <= set(columns):
            return [columns.index(unit) for unit in units]
        return list(self.generator.echelon.pivots)

    def system_for(self, codeword: Word) -> System:
        places = self.message_places
        if len(places) != self.generator.height:
            raise Undefined("the rows of this matrix are dependent")
        return System.of(self.generator.at(places).T, codeword.at(places))

    @step
    def message(self) -> Word:
        return self.system_for(self.codeword).solution

    @property
    def _table(self) -> StepName:
        return StepName(self.facts.scope, "leaders")

    @property
    def _is_bound(self) -> bool:
        """Whether the student's own table decides between the tied leaders."""
        return self.ties == "own" and self._own_leader() in self.leaders

    def _own_leader(self) -> Word | None:
        """The one that the student's syndrome table or standard array has for this word."""
        found = []
        for row in cast(LeaderRows | Rows, self.ledger.assumed.get(self._table, ())):
            if isinstance(row, LeaderRow):
                found += [row.leader] if row.leader and row.syndrome == self.syndrome else []
            elif self.received.word in row:
                found.append(row[0])
        return found[0] if len(set(found)) == 1 else None

    @property
    def _free_choice(self) -> Sequence[Word]:
        """After a slip, any of the tied leaders follows, and so does the student's own table."""
        if not self.ledger.slipped:
            return () if self.ties == "fail" or self._is_bound else self.leaders
        own = self._own_leader()
        if own and own not in (*self.leaders, self.received.word):
            self.ledger.stated(self._table)
            return [*self.leaders, own]
        return self.leaders

    def _other_codewords(self) -> Sequence[Word]:
        chosen = StepName(self.scope, "error") in self.ledger.assumed
        return [] if chosen else [self.received.word - error for error in self._free_choice]

    def _other_messages(self) -> Sequence[Word]:
        if StepName(self.scope, "codeword") not in self.ledger.assumed:
            with suppress(Undefined):
                return [self.system_for(word).solution for word in self._other_codewords()]
        return []

    def _require(self, erasures: int | None, key: str) -> None:
        if erasures:
            raise Refusal("erasures need the method pgz, berlekamp-massey or euclid.", key)
        self.require_matrix()
        if self.fails and self.ties != "fail":
            raise Refusal(f"with 'ties: {self.ties}', every word is decoded.", "outcome")
        has_table = ("dual_leaders" if self.dual else "leaders") in self.brief.asked
        if self.ties == "own" and not has_table:
            raise Refusal("this needs a 'syndrome-table' or 'standard-array' part first.", "ties")

    @mistake("error", "codeword")
    def not_own_leader(self, given: Word) -> bool:
        tied = (*self.leaders, *(self.received.word - error for error in self.leaders))
        return self._is_bound and given in tied

    @mistake("message")
    def message_read_off(self, given: Word) -> bool:
        return given == self.codeword.at(self.code.identity_columns("generator"))
