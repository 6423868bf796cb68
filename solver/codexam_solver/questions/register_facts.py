"""What is read off a convolutional encoder: its rate and size, and its table of states."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

from codexam_solver.algebra import Word
from codexam_solver.answers.numbers import Number, Rate
from codexam_solver.answers.own.algebraic import OwnWord
from codexam_solver.answers.own.base import Request
from codexam_solver.answers.own.table import Rows, Table
from codexam_solver.answers.own_box import OwnBox
from codexam_solver.certificate import Claim
from codexam_solver.certificate.encoding import EncoderAgrees
from codexam_solver.codes.shift_register import Branch
from codexam_solver.faults import Undefined
from codexam_solver.options import Options
from codexam_solver.questions.convolutional import ConvolutionalQuestion
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import step

_MOST_CELLS = 64  # that a student may give as the memory, for the steps after it


class RegisterParameters(ConvolutionalQuestion[Options]):
    """The default for a convolutional code: its rate and memory, the number of its states and, on
    request, the rate at which one whole message is sent with its tail."""

    ask, method, template = "parameters", "shift-register", "register-parameters"
    examples = ("{ask: parameters, method: shift-register, boxes: [rate, memory, block-rate]}",)
    box_names = ("rate", "memory", "state-count", "block-rate")

    @classmethod
    def states(cls, keys: Options) -> Mapping[str, str]:
        return {"rate": "rate"}

    @property
    def bits(self) -> int:
        return self.encoder.message_length

    def boxes(self) -> Sequence[Box]:
        return [
            Box("rate", Rate()),
            Box("memory", Number()),
            Box("state-count", Number()),
            Box("block-rate", Number(), weight=2, default=False),
        ]

    @step
    def rate(self) -> Fraction:
        return Fraction(1, self.encoder.outputs)

    @step
    def memory(self) -> int:
        return self.encoder.memory

    @step
    def state_count(self) -> int:
        if self.memory > _MOST_CELLS:
            raise Undefined("no such register is drawn")
        return int(2**self.memory)

    @step
    def block_rate(self) -> Fraction:
        tail = self.memory if self.encoder.terminated else 0
        return self.rate * Fraction(self.bits, self.bits + tail)

    @mistake("memory")
    def constraint_length(self, given: int) -> bool:
        return given == self.memory + 1

    @mistake("block-rate")
    def tail_forgotten(self, given: Fraction) -> bool:
        return given == self.rate


class StateTable(ConvolutionalQuestion[Options]):
    """For each state of a convolutional encoder and each input: the output, and the next state."""

    ask = template = "state-table"
    examples = ("{ask: state-table}",)

    @property
    def bits(self) -> int:
        """Enough to reach any state, and to leave it."""
        return self.encoder.memory + 1

    def validate(self) -> None:
        self.require_few_states()

    def boxes(self) -> Sequence[Box]:
        request = Request(self.reader().conventions, self.encoder.field)
        kind = OwnBox(Table(request, self._rows(), OwnWord(request)), lambda _: False)
        return [Box("table", kind, weight=4)]

    def shape(self, name: str) -> tuple[int, int]:
        return len(self.encoder.states), 4

    def claims(self) -> Iterable[Claim]:
        for pair in self.encoder.branches:
            for branch in pair:
                message = self._message_through(branch)
                yield EncoderAgrees(message, self.encoder.encode(message))

    def work(self) -> int:
        return 2 * len(self.encoder.states) * sum(map(len, self.encoder.taps))

    @step
    def table(self) -> Rows:
        return self._rows()

    def _rows(self) -> Rows:
        return tuple(
            (zero.output, self._state(zero.target), one.output, self._state(one.target))
            for zero, one in self.encoder.branches
        )

    def _state(self, number: int) -> Word:
        return Word.of(self.encoder.field, map(int, self.encoder.name(number)))

    def _message_through(self, branch: Branch) -> Word:
        return Word.of(self.encoder.field, [*self._state(branch.source).values[::-1], branch.bit])
