"""Encoding by a shift register."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Literal, cast

from codexam_solver.algebra import Poly, Word
from codexam_solver.certificate import Claim
from codexam_solver.certificate.encoding import EncoderAgrees
from codexam_solver.codes.shift_register import Branch
from codexam_solver.faults import Refusal
from codexam_solver.keys import pinned
from codexam_solver.notation import Conventions, Reader
from codexam_solver.questions.convolutional import ConvolutionalQuestion
from codexam_solver.questions.encode import EncodeKeys, Encoding
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import step

_LONGEST = 32


class RegisterKeys(EncodeKeys):
    given: Literal["word", "polynomial"] = "word"
    """For a convolutional code: print a message of bits as a polynomial in D. A `message` that is
    typed as one is printed so anyway, and ends with its highest term."""


class RegisterEncoding(ConvolutionalQuestion[EncodeKeys], Encoding):
    """The default for a convolutional code: its register is run, tick by tick."""

    method, template = "shift-register", "encode-convolutional"
    examples = (
        "{ask: encode, message: '10011'}",
        "{ask: encode, method: shift-register, message: 1+D^3}",
    )
    Keys = RegisterKeys

    @property
    def is_polynomial(self) -> bool:
        return self._typed is not None or cast(RegisterKeys, self.keys).given == "polynomial"

    @cached_property
    def _typed(self) -> Poly | None:
        """The message, if the spec has it as a polynomial."""
        text = self.keys.message
        if text is None or not any(map(str.isalpha, text)):
            return None
        reader = Reader.of(Conventions().pinning(variable="D"), self.encoder.field, strict=True)
        return pinned.read("message", text, reader.polynomial)

    @cached_property
    def message(self) -> Word:
        if self._typed is None:
            return super().message
        return Word(self.encoder.field, self._typed.padded(self.bits))

    @cached_property
    def bits(self) -> int:
        typed = self._typed
        bits = self.pinned_length("message") if typed is None else max(typed.degree + 1, 0)
        if bits is not None and not 0 < bits <= _LONGEST:
            raise Refusal(f"a message has 1 to {_LONGEST} bits, and this has {bits}.", "message")
        return bits or self.encoder.message_length

    def validate(self) -> None:
        if self.keys.systematic:
            hint = "For a systematic code, make one generator 1."
            raise Refusal(f"the generators fix the encoding. {hint}", "systematic")

    def boxes(self) -> Sequence[Box]:
        return [Box("codeword", self.word_kind, weight=2)]

    def claims(self) -> Iterable[Claim]:
        yield EncoderAgrees(self.message, self.codeword)

    def work(self) -> int:
        return len(self.path) * sum(map(len, self.encoder.taps))

    @step
    def path(self) -> tuple[Branch, ...]:
        return self.encoder.path(self.message)

    @step
    def codeword(self) -> Word:
        return self.encoder.emitted(self.path)

    @mistake("codeword")
    def outputs_swapped(self, given: Word) -> bool:
        return self.encoder.ticks(given) == [branch.output.reversed() for branch in self.path]

    @mistake("codeword")
    def not_interleaved(self, given: Word) -> bool:
        streams = zip(*(branch.output for branch in self.path), strict=True)
        return given.symbols == tuple(symbol for stream in streams for symbol in stream)

    @mistake("codeword")
    def taps_reversed(self, given: Word) -> bool:
        """Mirrored generators give the ticks of the mirrored message, last first."""
        zeros = [0] * self.encoder.memory
        mirrored = self.encoder.walk([*self.message.reversed().values, *zeros])[::-1]
        return given == self.encoder.emitted(mirrored[: len(self.path)])

    @mistake("codeword")
    def message_fed_backwards(self, given: Word) -> bool:
        return given == self.encoder.encode(self.message.reversed())
