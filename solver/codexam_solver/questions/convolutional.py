"""What the questions on a convolutional code share."""

import re
from abc import abstractmethod
from collections.abc import Iterable
from functools import cached_property
from typing import ClassVar

from codexam_solver.algebra import Field
from codexam_solver.codes.block import LinearCode
from codexam_solver.codes.code import CodeKind
from codexam_solver.codes.shift_register import ConvolutionalCode
from codexam_solver.faults import Refusal
from codexam_solver.notation import Reader
from codexam_solver.questions.question import K, Question

_TRELLIS_MEMORY = 4  # 16 states


class ConvolutionalQuestion(Question[K]):
    """`encoder` is the problem's code. Its messages of one length make a block code, `code`,
    so that words are drawn, read and certified as for any other."""

    code_kind: ClassVar[CodeKind] = "convolutional"

    @property
    @abstractmethod
    def bits(self) -> int:
        """The length of a message."""

    @cached_property
    def encoder(self) -> ConvolutionalCode:
        assert isinstance(self.subject, ConvolutionalCode)  # the spec has matched the kinds
        return self.subject

    @property
    def code(self) -> LinearCode:
        return self.encoder.block(self.bits, self.encoder.tail)

    @property
    def described(self) -> ConvolutionalCode:
        return self.encoder

    def reader(self, field: Field | None = None, strict: bool = False) -> Reader:
        """Time runs from left to right, whatever the order of other words."""
        in_time = self.conventions.pinning(word_order="ascending")
        return Reader.of(in_time, field or self.encoder.field, strict=strict)

    def warnings(self) -> Iterable[str]:
        if self.encoder.is_catastrophic:
            yield f"{self.catastrophe}."

    @property
    def catastrophe(self) -> str:
        factor = self.plain.polynomial(self.encoder.common_factor, "D")
        return f"the encoder is catastrophic, as {factor} divides all its generators"

    def pinned_length(self, key: str) -> int | None:
        """The code does not fix the length of a word, so it is counted."""
        if (text := getattr(self.keys, key)) is None:
            return None
        if not re.fullmatch(r"[01\s,()\[\]]+", text):
            raise Refusal("write this as bits, such as 10011, with no erasures.", key)
        return len(re.findall("[01]", text))

    def require_few_states(self) -> None:
        if self.encoder.memory > _TRELLIS_MEMORY:
            raise Refusal(
                f"{len(self.encoder.states)} states are too many to search by hand. "
                f"Use a memory of at most {_TRELLIS_MEMORY}.",
                "ask",
            )
