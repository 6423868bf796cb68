"""The family of binary convolutional codes of rate 1/n."""

import re
from typing import Annotated, Self

from pydantic import Field

from codexam_solver import limits
from codexam_solver.algebra import Poly
from codexam_solver.codes.detour import lightest_detour
from codexam_solver.codes.family import Family
from codexam_solver.codes.shift_register import ConvolutionalCode
from codexam_solver.faults import Refusal
from codexam_solver.keys import pinned
from codexam_solver.keys.brief import Brief
from codexam_solver.notation import Conventions, Plain, Reader
from codexam_solver.options import Choosable, TypedRows
from codexam_solver.stream import Stream

MEMORY, OUTPUTS, MESSAGE_BITS = 6, 4, 16  # the most that the figures and tables have room for


class Convolutional(Family):
    """A binary convolutional code of rate 1/n, from a shift register without feedback. Drawn
    generators are never catastrophic, and from memory 2 on none of them is 1."""

    name = "convolutional"
    kind = "convolutional"
    decoder = dual_decoder = "viterbi"
    examples = (
        "{family: convolutional, generators: [1+D+D^2, 1+D^2]}",
        "{family: convolutional, memory: 3, outputs: 3, terminated: false}",
        "{family: convolutional, generators: [15, 17], octal: true}",
    )

    generators: TypedRows = None
    """One polynomial in the delay D for each output; drawn if left out."""
    octal: bool = False
    """Print the generators in octal, and read numbers in `generators` so. The leftmost of the
    memory + 1 binary digits taps the input: 7 and 5 are 1+D+D^2 and 1+D^2."""
    memory: Annotated[int | None, Field(ge=1, le=MEMORY), Choosable] = None
    """The number of cells in the register, which is the highest degree; 2 if nothing says."""
    outputs: Annotated[int | None, Field(ge=2, le=OUTPUTS), Choosable] = None
    """The n of the rate 1/n; 2 if nothing says."""
    terminated: bool = True
    """Whether zeros follow the message, until the register is clear."""
    message_length: Annotated[int, Field(ge=2, le=MESSAGE_BITS), Choosable] = 5
    """The number of message bits, where a part draws its word."""

    def draw(self, brief: Brief, stream: Stream) -> Self:
        if self.generators is not None:
            return self
        self._require_binary()
        memory, outputs = self.memory or 2, self.outputs or 2
        field, plain = self.alphabet(brief.conventions), Plain(brief.conventions)
        # A pinned word only makes sense for a code that stays the same.
        stream = Stream(self.name, memory, outputs) if brief.pins_words else stream
        for _ in range(limits.ATTEMPTS):
            rows = ([1, *(stream.below(2) for _ in range(memory))] for _ in range(outputs))
            generators = [Poly.of(field, row) for row in rows]
            if max(g.degree for g in generators) < memory:
                continue
            code = self._code(generators, brief)
            # With the generator 1, the message can be read off the codeword.
            if memory > 1 and any(g.degree == 0 for g in generators):
                continue
            varied = len(set(generators)) == min(outputs, max(2**memory - 1, 2))
            if varied and not code.is_catastrophic and lightest_detour(code).weight >= memory + 2:
                return self.pinning(
                    generators="; ".join(plain.polynomial(g, "D") for g in generators)
                )
        raise Refusal("found no such code. Give its 'generators'.", "memory")

    def build(self, brief: Brief) -> ConvolutionalCode:
        self._require_binary()
        text = pinned.required(self.generators, "generators", "a convolutional code")
        entries = [each.strip() for each in text.split(";" if ";" in text else ",")]
        if self.octal and all(map(str.isdecimal, entries)):
            generators = self._from_octal(entries, brief)
        else:
            generators = [self._read(each, brief) for each in entries]
        if not 2 <= len(generators) <= OUTPUTS:
            raise Refusal(f"give 2 to {OUTPUTS} polynomials, one for each output.", "generators")
        if not all(generators):
            raise Refusal("a generator is zero, so its output says nothing. Drop it.", "generators")
        if not any(g[0] for g in generators):
            raise Refusal("D divides them all, which only delays. Divide it out.", "generators")
        if not 1 <= (degree := max(g.degree for g in generators)) <= MEMORY:
            raise Refusal(f"the highest degree is {degree}, not 1 to {MEMORY}.", "generators")
        for key, found in (("memory", degree), ("outputs", len(generators))):
            if getattr(self, key) not in (None, found):
                raise Refusal(f"the generators give {found}, not {getattr(self, key)}.", key)
        return self._code(generators, brief)

    def _from_octal(self, entries: list[str], brief: Brief) -> list[Poly]:
        for entry in entries:
            if not re.fullmatch("[0-7]{1,4}", entry):
                raise Refusal(f"'{entry[:20]}' is no octal number of up to 4 digits.", "generators")
        numbers = [int(entry, 8) for entry in entries]
        if not any(number % 2 for number in numbers):
            raise Refusal("all are even, so none taps the last cell. Halve them.", "generators")
        width, field = max(numbers).bit_length(), self.alphabet(brief.conventions)
        return [Poly.of(field, map(int, f"{number:0{width}b}")) for number in numbers]

    def _read(self, text: str, brief: Brief) -> Poly:
        if re.fullmatch(r"\s*\d*[2-9]\d*\s*", text):
            hint = "Books read octal from either end. Write 1+D+D^2, or add 'octal: true'."
            raise Refusal(f"'{text.strip()}' is no binary polynomial. {hint}", "generators")
        # D is the delay, whatever letters the paper uses otherwise.
        letters = Conventions().pinning(variable="D", word_order=brief.conventions.word_order)
        reader = Reader.of(letters, self.alphabet(brief.conventions), strict=True)
        return pinned.read("generators", text.strip(), reader.polynomial)

    def _code(self, generators: list[Poly], brief: Brief) -> ConvolutionalCode:
        code = ConvolutionalCode(
            generators, self.terminated, self.message_length, brief.conventions
        )
        code.in_octal = self.octal
        return code

    def _require_binary(self) -> None:
        if self.field != 2:
            raise Refusal("convolutional codes are binary here. Drop this setting.", "field")
