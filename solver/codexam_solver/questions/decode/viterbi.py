"""Decoding a convolutional code on its trellis."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from codexam_solver.algebra import Word
from codexam_solver.answers.numbers import Number
from codexam_solver.answers.words import OneWord
from codexam_solver.certificate import Claim
from codexam_solver.certificate.encoding import EncoderAgrees
from codexam_solver.codes.convolutional import MESSAGE_BITS
from codexam_solver.codes.detour import lightest_detour
from codexam_solver.codes.shift_register import Branch
from codexam_solver.decoders.viterbi import Trellis, viterbi
from codexam_solver.faults import DecodingFailure, Refusal
from codexam_solver.questions.convolutional import ConvolutionalQuestion
from codexam_solver.questions.decode.decoding import DecodeKeys, Decoding
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import step


class ViterbiDecoding(ConvolutionalQuestion[DecodeKeys], Decoding):
    """Hard-decision Viterbi decoding of a convolutional code; a tie for the best path is a
    failure. The best path's `metric` is asked on request."""

    method, template = "viterbi", "decode-viterbi"
    examples = (
        "{ask: decode, method: viterbi}",
        "{ask: decode, method: viterbi, outcome: failure}",
    )
    box_names = ("message", "codeword", "metric")

    @cached_property
    def bits(self) -> int:
        if (length := self.pinned_length("received")) is None:
            return self.encoder.message_length
        n, tail = self.encoder.outputs, self.encoder.tail
        if length % n or not 0 < length // n - tail <= MESSAGE_BITS:
            raise Refusal(
                f"this has {length} bits, and needs a multiple of {n} from {n * (1 + tail)} to "
                f"{n * (MESSAGE_BITS + tail)}: {n} for each message bit"
                + (f", and {n * tail} for the tail." if tail else "."),
                "received",
            )
        return length // n - tail

    def errors_to_draw(self) -> int:
        self.require_few_states()
        if self.keys.erasures:
            raise Refusal("the method viterbi takes no erasures.", "erasures")
        if self.keys.errors is not None:
            return self.keys.errors
        radius = (lightest_detour(self.encoder).weight - 1) // 2
        # Without a tail the last bits are poorly protected, and the block code knows how poorly.
        return self.code.radius + 1 if self.fails else max(min(radius, self.code.radius + 1), 1)

    def validate(self) -> None:
        self.require_few_states()
        super().validate()

    def explain(self, failure: DecodingFailure) -> str:
        tied = " and ".join(self.plain(self.message_of(path)) for path in self.trellis.best_paths)
        return f"there is no single best path: the messages {tied} are tied."

    def boxes(self) -> Sequence[Box]:
        tail = (self.encoder.field.zero,) * self.encoder.tail
        return [
            Box("message", OneWord(self.reader(), self.bits, after=tail), weight=3, may_fail=True),
            self.word_box("codeword"),
            Box("metric", Number(), default=False, may_fail=True, also=self._tied_metric),
        ]

    def claims(self) -> Iterable[Claim]:
        yield from super().claims()
        if not self.failure:
            yield EncoderAgrees(self.message, self.codeword)

    def work(self) -> int:
        return sum(
            len(node.arrivals) for column in self.trellis.columns for node in column.values()
        )

    def flaws(self) -> Iterable[str]:
        if not self.failure and self.message.weight < 2:
            yield "impulse"

    @step
    def trellis(self) -> Trellis:
        return viterbi(self.encoder, self.received.word)

    @step
    def message(self) -> Word:
        best, *tied = self.trellis.best_paths
        if tied:
            raise DecodingFailure("tie")
        return self.message_of(best)

    @step
    def codeword(self) -> Word:
        return self.encoder.encode(self.message)

    @property
    def error(self) -> Word:
        return self.received.word - self.codeword

    @step
    def metric(self) -> int:
        return self.error.weight

    def message_of(self, path: Sequence[Branch]) -> Word:
        return Word.of(self.encoder.field, (branch.bit for branch in path[: self.bits]))

    def _tied_metric(self) -> list[int]:
        """Tied paths have a metric all the same."""
        return [self.trellis.metric] if self.fails and not self.ledger.slipped else []

    @mistake("message")
    def greedy_path(self, given: Word) -> bool:
        """Each branch is a nearest one from where the path then stood."""
        steps = zip(
            self.encoder.walk(given.values), self.encoder.ticks(self.received.word), strict=False
        )
        return not self.fails and all(
            (bits - taken.output).weight <= (bits - other.output).weight
            for taken, bits in steps
            for other in self.encoder.branches[taken.source]
        )

    @mistake("message")
    def tie_broken(self, given: Word) -> bool:
        distance = (self.received.word - self.encoder.encode(given)).weight
        return self.fails and distance == self.trellis.metric
