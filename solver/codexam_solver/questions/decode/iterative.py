"""Decoding on the Tanner graph of a printed binary check matrix."""

from collections.abc import Iterable, Sequence
from typing import Annotated, cast

from pydantic import Field

from codexam_solver.algebra import Matrix, Word, work
from codexam_solver.answers.words import Positions
from codexam_solver.certificate import Claim, IsCodeword
from codexam_solver.certificate.graphs import Fills, IsStoppingSet
from codexam_solver.decoders.iterative import FlipRound, Peeling, flip_rounds, flipped, peel
from codexam_solver.faults import DecodingFailure, Refusal
from codexam_solver.questions.decode.decoding import DecodeKeys, Decoding
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import step
from codexam_solver.stream import Stream


class GraphDecoding(Decoding):
    matrix_used = "check"

    @property
    def matrix(self) -> Matrix:
        return self.code.shown("check")

    @property
    def error(self) -> Word:
        return self.received.word - self.codeword

    @property
    def positions_kind(self) -> Positions:
        return Positions(min(self.code.length // 2, 5), self.conventions.first_position)

    def named(self, indices: Iterable[int]) -> tuple[int, ...]:
        return tuple(sorted(map(self.code.position, indices)))

    def require_graph(self) -> None:
        if self.code.field.order != 2 or not self.code.prints("check"):
            cause = f"'{self.method}' needs a binary code whose check matrix is printed."
            raise Refusal(f"{cause} Try 'family: ldpc'.", "method")


class FlippingKeys(DecodeKeys):
    rounds: Annotated[int, Field(ge=1, le=10)] = 3
    """For `method: bit-flipping`: decoding fails if so many rounds reach no codeword."""


class BitFlipping(GraphDecoding):
    """Each round flips all the bits that are in the most failed checks."""

    method, template = "bit-flipping", "decode-bit-flipping"
    examples = (
        "{ask: decode, method: bit-flipping}",
        "{ask: decode, method: bit-flipping, outcome: failure, rounds: 2}",
    )
    Keys = FlippingKeys
    box_names = ("syndrome", "flips", "codeword")

    @property
    def limit(self) -> int:
        return cast(FlippingKeys, self.keys).rounds

    def errors_to_draw(self) -> int:
        self._require(self.keys.erasures, "erasures")
        if self.keys.errors is not None:
            return self.keys.errors
        return max(self.code.radius, 1) + self.fails

    def validate(self) -> None:
        self._require(len(self.received.erased), "received")
        super().validate()

    def explain(self, failure: DecodingFailure) -> str:
        return f"bit flipping reaches no codeword in {self.limit} rounds."

    def boxes(self) -> Sequence[Box]:
        return [
            Box("syndrome", self.syndrome_kind),
            Box("flips", self.positions_kind, decides_failure=True),
            Box("codeword", self.word_kind, weight=2, may_fail=True),
        ]

    def claims(self) -> Iterable[Claim]:
        if self.failure:
            yield from (IsCodeword(state.word, False) for state in self.rounds)
        else:
            yield IsCodeword(self.codeword)

    def work(self) -> int:
        ones = sum(row.weight for row in self.matrix)
        return (ones + work.ROUND) * len(self.rounds)

    @step
    def syndrome(self) -> Word:
        return self.matrix.apply(self.received.word)

    @step
    def first(self) -> FlipRound:
        return FlipRound.of(self.matrix, self.received.word, self.syndrome)

    @step
    def flips(self) -> tuple[int, ...]:
        return self.named(self.first.flips)

    @step
    def rounds(self) -> list[FlipRound]:
        """The last has the word at which the decoder stops."""
        if not self.flips:
            return [self.first]
        word = flipped(self.received.word, self.indices_of(self.flips))
        return [self.first, *flip_rounds(self.matrix, word, self.limit - 1)]

    @step
    def codeword(self) -> Word:
        if self.rounds[-1].syndrome:
            raise DecodingFailure("no-codeword")
        return self.rounds[-1].word

    def _require(self, erasures: int | None, key: str) -> None:
        self.require_graph()
        if erasures:
            raise Refusal("erasures need 'method: peeling'.", key)

    @mistake("flips")
    def all_suspects_flipped(self, given: tuple[int, ...]) -> bool:
        suspects = (j for j, count in enumerate(self.first.counts) if count)
        return tuple(sorted(given)) == self.named(suspects)

    @mistake("flips")
    def positions_off_by_one(self, given: tuple[int, ...]) -> bool:
        return bool(given) and any(
            sorted(given) == [position + shift for position in self.flips] for shift in (1, -1)
        )


class PeelingDecoding(GraphDecoding):
    """Erasures are filled by checks that have just one, until none is left or a stopping set."""

    method, template = "peeling", "decode-peeling"
    examples = (
        "{ask: decode, method: peeling}",
        "{ask: decode, method: peeling, outcome: [success, failure], boxes: [left, codeword]}",
    )
    box_names = ("first", "left", "codeword")

    def draw(self, stream: Stream) -> DecodeKeys:
        if self.keys.received is None:
            self.require_graph()
            erasures = self.keys.erasures or min(
                self.code.redundancy, self.code.length * 2 // 5 + 1
            )
            self.keys = self.keys.pinning(erasures=erasures, errors=self.errors_to_draw())
        return super().draw(stream)

    def errors_to_draw(self) -> int:
        if self.keys.errors:
            raise Refusal("peeling fills erasures only. Try 'method: bit-flipping'.", "errors")
        return 0

    def validate(self) -> None:
        self.require_graph()
        self.errors_to_draw()
        if not self.received.erased:
            raise Refusal("the word has no erasure. Mark each with ?.", "received")
        left = set(self.peeling.left)
        for row in self.matrix:
            if left.isdisjoint(row.support) and row.dot(self.peeling.word):
                raise Refusal("no codeword has these bits, so the word has errors too.", "received")
        super().validate()

    def explain(self, failure: DecodingFailure) -> str:
        return f"peeling stops with the positions {self.plain(self.left)} still erased."

    def boxes(self) -> Sequence[Box]:
        return [
            Box("first", self.positions_kind),
            Box("left", self.positions_kind, default=False),
            Box("codeword", self.word_kind, weight=3, may_fail=True),
        ]

    def claims(self) -> Iterable[Claim]:
        if self.failure:
            yield IsStoppingSet(self.matrix, self.peeling.left)
        else:
            yield Fills(self.received, self.codeword)

    def work(self) -> int:
        rounds = self.peeling.rounds
        sums = sum(len(peeled.others) for each in rounds for peeled in each)
        return sums + self.matrix.height * (len(rounds) + 1)

    def flaws(self) -> Iterable[str]:
        if len(self.peeling.rounds) < (1 if self.fails else 2):
            yield "too few rounds"

    @step
    def peeling(self) -> Peeling:
        return peel(self.matrix, self.received.word, self.received.erased)

    @step
    def first(self) -> tuple[int, ...]:
        return self.named(peeled.index for each in self.peeling.rounds[:1] for peeled in each)

    @step
    def left(self) -> tuple[int, ...]:
        return self.named(self.peeling.left)

    @step
    def codeword(self) -> Word:
        if self.peeling.left:
            raise DecodingFailure("stopping-set")
        return self.peeling.word
