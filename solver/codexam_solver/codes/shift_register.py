"""A binary convolutional code of rate 1/n, as the shift register that encodes it."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from codexam_solver.algebra import Matrix, Poly, Word
from codexam_solver.codes.block import LinearCode, MatrixCode
from codexam_solver.notation import Conventions
from codexam_solver.records import record


@record
class Branch:
    """One tick. A state is the register read in binary, with the newest bit on the left."""

    source: int
    bit: int
    target: int
    output: Word


class ConvolutionalCode:
    """Sequences are in the order of time, and the n output bits of a tick stand together."""

    template = "convolutional"
    stated: frozenset[str] = frozenset()
    in_octal = False  # how the paper gives the generators

    def __init__(
        self,
        generators: Sequence[Poly],
        terminated: bool,
        message_length: int,
        conventions: Conventions,
    ) -> None:
        self.generators, self.terminated = tuple(generators), terminated
        self.message_length = message_length  # of the messages that are drawn
        self.field, self.conventions = generators[0].field, conventions
        self.fields = (self.field,)
        self.outputs, self.memory = len(generators), max(g.degree for g in generators)
        self.tail = self.memory if terminated else 0
        self.states = range(2**self.memory)
        self._blocks: dict[tuple[int, int], LinearCode] = {}

    @cached_property
    def taps(self) -> list[list[int]]:
        """For each output, the delays of the bits that it adds."""
        return [[delay for delay, _ in g.terms] for g in self.generators]

    @cached_property
    def branches(self) -> list[tuple[Branch, Branch]]:
        """By state, then by input bit."""
        return [(self._branch(state, 0), self._branch(state, 1)) for state in self.states]

    def _branch(self, state: int, bit: int) -> Branch:
        window = bit << self.memory | state
        sums = (sum(window >> (self.memory - delay) & 1 for delay in taps) for taps in self.taps)
        return Branch(state, bit, window >> 1, Word.of(self.field, (s % 2 for s in sums)))

    def tap_bits(self, generator: Poly) -> str:
        """With the input's tap on the left."""
        return "".join(str(generator[delay].value) for delay in range(self.memory + 1))

    def octal(self, generator: Poly) -> str:
        return f"{int(self.tap_bits(generator), 2):o}"

    def name(self, state: int) -> str:
        return f"{state:0{self.memory}b}"

    def walk(self, bits: Iterable[int]) -> tuple[Branch, ...]:
        """From the zero state."""
        path: list[Branch] = []
        for bit in bits:
            path.append(self.branches[path[-1].target if path else 0][bit])
        return tuple(path)

    def path(self, message: Word) -> tuple[Branch, ...]:
        return self.walk([*message.values, *[0] * self.tail])

    def emitted(self, path: Iterable[Branch]) -> Word:
        return Word(self.field, (symbol for branch in path for symbol in branch.output))

    def encode(self, message: Word) -> Word:
        return self.emitted(self.path(message))

    def ticks(self, word: Word) -> list[Word]:
        n = self.outputs
        return [word.at(range(start, start + n)) for start in range(0, len(word), n)]

    def polynomial(self, message: Word) -> Poly:
        return Poly(self.field, message)

    def products(self, message: Word) -> list[Poly]:
        """Each output's whole sequence, u(D)g(D)."""
        return [self.polynomial(message) * g for g in self.generators]

    @cached_property
    def common_factor(self) -> Poly:
        factor = Poly(self.field)
        for other in self.generators:
            while other:
                factor, other = other, factor % other
        return factor

    @property
    def is_catastrophic(self) -> bool:
        """Massey and Sain's test; D is no common factor, as some generator starts with 1."""
        return self.common_factor.degree > 0

    def block(self, bits: int, tail: int) -> LinearCode:
        """The block code of the messages of this length.

        Its matrix comes from the generators and not from the branches, so it can check them.
        """
        if (bits, tail) not in self._blocks:
            rows = (
                [g.shifted(row)[t].value for t in range(bits + tail) for g in self.generators]
                for row in range(bits)
            )
            matrix = Matrix.of(self.field, list(rows))
            self._blocks[bits, tail] = MatrixCode(matrix, "generator", self.conventions, False)
        return self._blocks[bits, tail]
