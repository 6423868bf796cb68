"""The check bits of a cyclic redundancy check."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from codexam_solver.algebra import Field, Poly, Word, work
from codexam_solver.algebra.factoring import default_field
from codexam_solver.algebra.polynomial import LongDivision
from codexam_solver.answers.words import OneWord
from codexam_solver.certificate import Statement
from codexam_solver.certificate.cyclic import ClearsRegister
from codexam_solver.codes.drawing import random_word
from codexam_solver.faults import Refusal
from codexam_solver.notation import Reader
from codexam_solver.options import Expression, Options, Positive, Typed
from codexam_solver.questions.question import Box, Question, mistake
from codexam_solver.steps.chain import step
from codexam_solver.stream import Stream

_LONGEST = 128  # bits of a message
_HIGHEST = 32  # degree of a generator


class CrcKeys(Options):
    polynomial: Expression = None
    """The binary generator polynomial; drawn, of degree 3 to 5, if left out."""
    message: Typed = None
    """The message bits, in the paper's word order, or a polynomial; drawn if left out."""
    length: Positive = None
    """The number of message bits to draw: 10 if left out."""


class Crc(Question[CrcKeys]):
    """The check bits of a message: the remainder of xʳm(x) by a polynomial of degree r."""

    ask = template = "crc"
    examples = ("{ask: crc}", "{ask: crc, polynomial: x^8 + x^2 + x + 1, length: 8}")
    Keys = CrcKeys
    needs_code = False

    def draw(self, stream: Stream) -> CrcKeys:
        keys, field = self.keys, self.field
        if keys.polynomial is None:
            while not (middle := random_word(field, 2 + stream.below(3), stream)):
                pass
            keys = keys.pinning(polynomial=self.plain(Poly(field, [field.one, *middle, field.one])))
        if keys.message is None:
            if (length := keys.length or 10) > _LONGEST:
                raise Refusal(f"a message can have at most {_LONGEST} bits. Try 12.", "length")
            bits = self.conventions.ordered([*random_word(field, length - 1, stream), field.one])
            keys = keys.pinning(message=self.plain(Word(field, bits)))
        return keys

    def validate(self) -> None:
        if not 1 <= self.generator.degree <= _HIGHEST:
            raise Refusal(
                f"the degree must be from 1 to {_HIGHEST}. Try x^3 + x + 1.", "polynomial"
            )
        if not 1 <= len(self.message) <= _LONGEST:
            raise Refusal(f"a message must have from 1 to {_LONGEST} bits.", "message")
        if self.keys.length not in (None, len(self.message)):
            raise Refusal(f"the message has {len(self.message)} bits. Drop 'length'.", "length")

    def boxes(self) -> Sequence[Box]:
        message = self.message.symbols  # the whole frame shows the check bits too
        around = (message, ()) if self.conventions.word_order == "descending" else ((), message)
        kind = OneWord(self.reader(self.field), self.generator.degree, *around)
        return [Box("bits", kind, weight=2)]

    def statements(self) -> Iterable[Statement]:
        yield ClearsRegister(
            self.generator, tuple(self.conventions.ordered(self.frame.values))[::-1]
        )

    def work(self) -> int:
        return work.of_division(self.generator, quotient=self.division.quotient)

    def flaws(self) -> Iterable[str]:
        if self.bits == self._check_bits(self.message_polynomial):
            yield "the shift makes no difference"

    @property
    def field(self) -> Field:
        return default_field(2)

    @cached_property
    def generator(self) -> Poly:
        return self.read("polynomial", lambda reader, text: reader.polynomial(text), self.field)

    @cached_property
    def message(self) -> Word:
        def parse(reader: Reader, text: str) -> Word:
            if reader.symbols.has_variable(text):
                return Word(
                    self.field, self.conventions.ordered(reader.polynomial(text).coefficients)
                )
            return reader.word(text, max(sum(map(str.isdigit, text)), 1))

        return self.read("message", parse, self.field)

    @property
    def message_polynomial(self) -> Poly:
        return Poly(self.field, self.conventions.ordered(self.message.symbols))

    @step
    def division(self) -> LongDivision:
        return self.message_polynomial.shifted(self.generator.degree).long_division(self.generator)

    @step
    def bits(self) -> Word:
        return self._check_bits(self.division.remainder)

    @step
    def frame(self) -> Word:
        """The message with its check bits."""
        left, right = self.conventions.ordered([self.bits, self.message])
        return Word(self.field, [*left, *right])

    def _check_bits(self, dividend: Poly) -> Word:
        rest = (dividend % self.generator).padded(self.generator.degree)
        return Word(self.field, self.conventions.ordered(rest))

    @mistake("bits")
    def message_not_shifted(self, given: Word) -> bool:
        return given == self._check_bits(self.message_polynomial)

    @mistake("bits")
    def other_word_order(self, given: Word) -> bool:
        backwards = Poly(self.field, self.conventions.ordered(self.message.reversed().symbols))
        return given.reversed() == self._check_bits(backwards.shifted(self.generator.degree))
