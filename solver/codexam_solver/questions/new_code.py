"""New codes from old."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Annotated, Literal

from codexam_solver import limits
from codexam_solver.algebra import Matrix, Word, work
from codexam_solver.algebra.enumeration import all_words
from codexam_solver.answers.matrices import Basis
from codexam_solver.answers.numbers import Number
from codexam_solver.certificate import Claim, HasParameters
from codexam_solver.certificate.closure import IsDerived
from codexam_solver.codes import derived
from codexam_solver.codes.block import MatrixCode
from codexam_solver.codes.distance_argument import Argument, distance_argument
from codexam_solver.codes.drawing import nonzero_word
from codexam_solver.faults import Refusal, Undefined
from codexam_solver.options import Choosable, Count, Options, Typed, TypedRows
from codexam_solver.questions.question import Box, Question, mistake
from codexam_solver.steps.chain import Ledger, step
from codexam_solver.steps.weights import words_by_weight
from codexam_solver.stream import Stream

_MOST_WORDS = 2**13
_KEY_OF = {"puncture": "position", "shorten": "position", "residual": "word", "sum": "second"}


class NewCodeKeys(Options):
    by: Annotated[Literal["extend", "puncture", "shorten", "residual", "sum"], Choosable] = "extend"
    """The construction; `sum` is (u | u + v)."""
    position: Count = None
    """Where to puncture or shorten; drawn if left out."""
    word: Typed = None
    """The codeword whose support a residual code leaves out; a lightest one is drawn."""
    second: TypedRows = None
    """The generator matrix of the code of v, as printed; one word is drawn if left out."""


class NewCode(Question[NewCodeKeys]):
    """The extended, punctured, shortened, residual or (u | u + v) code, and its parameters."""

    ask = template = "new-code"
    examples = ("{ask: new-code, by: [extend, puncture, shorten, residual, sum]}",)
    Keys = NewCodeKeys
    box_names = ("generator", "n", "k", "d")
    word_keys = ("word", "second")

    def draw(self, stream: Stream) -> NewCodeKeys:
        keys, code = self.keys, self.code
        self._require_small(code.dimension)
        if (key := _KEY_OF.get(keys.by)) is None or getattr(keys, key) is not None:
            return keys
        if key == "position":
            return keys.pinning(position=code.position(stream.below(code.length)))
        if key == "word":
            lightest = [w for w in all_words(code.generator_matrix) if w.weight == code.distance]
            return keys.pinning(word=self.plain(stream.choice(lightest)))
        row = Matrix.from_rows([nonzero_word(code.field, code.length, stream)])
        return keys.pinning(second=self.plain(self._as_printed(row)))

    def validate(self) -> None:
        keys, code, own_key = self.keys, self.code, _KEY_OF.get(self.keys.by)
        for key in ("position", "word", "second"):
            if key != own_key and getattr(keys, key) is not None:
                raise Refusal(f"'by: {keys.by}' takes no '{key}'. Drop it, or change 'by'.", key)
        self._require_small(code.dimension + (self.second.dimension if self.second else 0))
        if self.spanning.width > limits.PRINTED_MATRIX:
            raise Refusal(f"the new code has more than {limits.PRINTED_MATRIX} columns.", "by")
        if not 0 < self.spanning.rank < self.spanning.width:
            what = "be the whole space" if self.spanning.rank else "hold the zero word alone"
            raise Refusal(f"the new code would {what}. Try another code.", own_key or "by")

    def _require_small(self, dimension: int) -> None:
        self.require_matrix()
        if (order := self.code.field.order) ** dimension > _MOST_WORDS:
            raise Refusal(
                f"this takes codes of up to {_MOST_WORDS:,} words, not {order}^{dimension}. "
                "Try a smaller dimension.",
                "ask",
            )

    @property
    def _lines(self) -> int:
        """From the given code, as the new one's size is the answer."""
        if self.conventions.transposes("generator"):
            return self.code.length + 1
        return max(self.code.most_rank("generator"), self.code.most_rank("check")) + 1

    def boxes(self) -> Sequence[Box]:
        return [
            Box(
                "generator", Basis(self.reader(), self.key_code, "generator", self._lines), weight=2
            ),
            Box("n", Number()),
            Box("k", Number()),
            Box("d", Number(), weight=2),
        ]

    def claims(self) -> Iterable[Claim]:
        yield HasParameters(self.code.distance)
        yield IsDerived(self.keys.by, self.dropped, self.second, self.new, self.generator)

    def work(self) -> int:
        return (work.ROUND + self.n) * self.spanning.height + self.new.size

    @property
    def reduces(self) -> bool:
        return self.code.side != "generator"

    @cached_property
    def key_code(self) -> MatrixCode:
        """It sets the shape of the matrix box, whatever a student has answered."""
        return self.under(Ledger()).new

    @cached_property
    def word(self) -> Word:
        word = self.read("word", lambda reader, text: reader.word(text, self.code.length))
        if not word or word not in self.code:
            example = self.plain(self.code.lightest_word)
            raise Refusal(f"this must be a nonzero codeword. Try {example}.", "word")
        return word

    @cached_property
    def second(self) -> MatrixCode | None:
        if self.keys.second is None:
            return None
        n = self.code.length
        widths = () if self.conventions.transposes("generator") else (n,)
        rows = self._as_printed(
            self.read("second", lambda reader, text: reader.matrix(text, widths))
        )
        if rows.width != n or rows.rank < rows.height:
            raise Refusal(f"this must consist of independent words of length {n}.", "second")
        return MatrixCode(rows, "generator", self.conventions)

    @cached_property
    def dropped(self) -> tuple[int, ...]:
        """The places that the new code lacks, counted from the left."""
        if self.keys.position is None:
            return tuple(self.word.support) if self.keys.word is not None else ()
        places = self.code.indices
        if self.keys.position not in places:
            raise Refusal(f"the positions run from {min(places)} to {max(places)}.", "position")
        return (places[self.keys.position],)

    def _as_printed(self, rows: Matrix) -> Matrix:
        return rows.T if self.conventions.transposes("generator") else rows

    @step
    def old(self) -> Matrix:
        return self.facts.own_code.generator_matrix

    @step
    def kept(self) -> Matrix:
        """A basis of the codewords that go into the new code."""
        if self.keys.by == "shorten":
            return derived.vanishing(self.old, self.dropped[0])
        return self.old

    @step
    def spanning(self) -> Matrix:
        if not self.old:
            raise Undefined("there is no code to start from")
        if self.second:
            return derived.plotkin_sum(self.old, self.second.defining)
        if self.keys.by == "extend":
            return derived.extended(self.old)
        return derived.punctured(self.kept, self.dropped)

    @step
    def generator(self) -> Matrix:
        rows = self.spanning
        return rows if rows.rank == rows.height else rows.echelon.basis

    @step
    def new(self) -> MatrixCode:
        if not 0 < self.generator.rank < self.generator.width:
            raise Undefined("the new code is trivial")
        return MatrixCode(self.generator, "generator", self.conventions)

    @step
    def n(self) -> int:
        return self.new.length

    @step
    def k(self) -> int:
        return self.new.dimension

    @step
    def d(self) -> int:
        return self.new.distance

    @step
    def argument(self) -> Argument:
        return distance_argument(self.code)

    @property
    def floor(self) -> int:
        """What the construction guarantees of the new distance."""
        d, q, w = self.code.distance, self.code.field.order, len(self.dropped)
        if self.second:
            return min(2 * d, self.second.distance)
        floors = {
            "extend": d + d % 2 if q == 2 else d,
            "puncture": d - 1,
            "shorten": d,
            "residual": d - w - (-w // q),
        }
        return max(floors[self.keys.by], 1)

    @property
    def listed(self) -> dict[int, list[Word]] | None:
        return words_by_weight(self.new)

    @mistake("generator")
    def punctured_for_shortened(self, given: Matrix) -> bool:
        return self.keys.by == "shorten" and given.same_span(
            derived.punctured(self.old, self.dropped)
        )

    @mistake("generator")
    def sum_not_negated(self, given: Matrix) -> bool:
        field = self.code.field
        unsigned = Matrix.from_rows(Word(field, [*row, field.sum(row)]) for row in self.old)
        return self.keys.by == "extend" and given.same_span(unsigned)

    @mistake("d")
    def only_the_bound(self, given: int) -> bool:
        return given == self.floor < self.d
