"""Whether a set of words is linear, and whether it is cyclic."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import product

from codexam_solver.algebra import Matrix, Word
from codexam_solver.answers.numbers import Truth
from codexam_solver.certificate import Statement
from codexam_solver.certificate.closure import IsClosed
from codexam_solver.codes.word_sets import (
    Escape,
    check_polynomials,
    draw_set,
    linear_escape,
    shift_escape,
    shifted,
)
from codexam_solver.faults import Refusal
from codexam_solver.keys.pinned import OptionalOrder
from codexam_solver.options import Positive, TypedRows
from codexam_solver.questions.own_field import FieldKeys, FieldQuestion
from codexam_solver.questions.question import Box
from codexam_solver.steps.chain import step
from codexam_solver.stream import Stream

_MOST_WORDS = 64
_DRAWN_WORDS = range(4, 28)
_USUAL_WORDS = 8
_LONGEST = 16


class WordSetKeys(FieldKeys):
    field: OptionalOrder = None
    """The number of symbols: that of the problem's code, or 2."""
    words: TypedRows = None
    """The words of the set. If they are drawn, each of the two answers is as often yes as no."""
    n: Positive = None
    """The length of the words to draw."""


class WordSet(FieldQuestion[WordSetKeys]):
    """Is this set of words linear? Is it closed under cyclic shifts?"""

    ask = template = "word-set"
    examples = ("{ask: word-set}", "{ask: word-set, field: [3, 4]}")
    Keys = WordSetKeys
    box_names = ("linear", "cyclic")

    def draw(self, stream: Stream) -> WordSetKeys:
        keys = self.keys
        if keys.field is None:
            keys = keys.pinning(field=self.primal.field.order if self.primal else 2)
        if keys.words is not None:
            return keys
        field = self.named_field(keys.field or 0, keys.modulus)
        n = keys.n or stream.choice({2: (6, 7), 3: (4,), 4: (3, 5)}.get(field.order, (4,)))
        if not 3 <= n <= _LONGEST:
            raise Refusal(f"'n' must be from 3 to {_LONGEST}, not {n}. Try 7.", "n")
        checks = [
            h
            for h in check_polynomials(field, n, min(n - 1, 4))
            if field.order**h.degree in _DRAWN_WORDS
        ]
        if checks:
            k = min((h.degree for h in checks), key=lambda k: abs(field.order**k - _USUAL_WORDS))
            check = stream.choice([h for h in checks if h.degree == k])
            for linear, cyclic in stream.shuffled(list(product((True, False), repeat=2))):
                if words := draw_set(check, n, linear, cyclic, stream):
                    return keys.pinning(words="; ".join(map(self.plain, stream.shuffled(words))))
        raise Refusal(
            f"no cyclic code of length {n} over GF({field.order}) has from {_DRAWN_WORDS[0]} to "
            f"{_DRAWN_WORDS[-1]} words, so the answer would be known. Try another n or field, "
            "or give 'words'.",
            "n" if keys.n else "field",
        )

    def validate(self) -> None:
        words = self.words
        if len(set(words)) < len(words):
            twice = next(word for word in words if words.count(word) > 1)
            raise Refusal(f"{self.plain(twice)} is listed twice.", "words")
        if len(words) > _MOST_WORDS or len(words[0]) > _LONGEST:
            raise Refusal(f"give at most {_MOST_WORDS} words of {_LONGEST} symbols.", "words")
        if self.keys.n not in (None, len(words[0])):
            raise Refusal(f"the words have length {len(words[0])}. Drop 'n'.", "n")

    def boxes(self) -> Sequence[Box]:
        return [
            Box("linear", Truth("linear")),
            Box("cyclic", Truth("cyclic|closed under (?:cyclic )?shifts")),
        ]

    def statements(self) -> Iterable[Statement]:
        yield IsClosed(self.words, self.linear, self.cyclic)

    def work(self) -> int:
        return len(self.words) * len(self.words[0])

    @cached_property
    def words(self) -> tuple[Word, ...]:
        widths = (self.keys.n,) if self.keys.n else ()
        return self.read("words", lambda reader, text: reader.matrix(text, widths), self.field).rows

    @step
    def escape(self) -> Escape | None:
        return linear_escape(self.words)

    @step
    def stray(self) -> Word | None:
        return shift_escape(self.words)

    @step
    def linear(self) -> bool:
        return self.escape is None

    @step
    def cyclic(self) -> bool:
        return self.stray is None

    @property
    def basis(self) -> Matrix:
        """The first independent words of the set."""
        words = Matrix.from_rows(self.words)
        return words.with_rows(self.words[i] for i in words.T.echelon.pivots)

    @property
    def combinations(self) -> list[tuple[Word | None, Word]]:
        """Each word, after its coefficients in that basis."""
        columns = self.basis.T
        return [(columns.solve(word), word) for word in self.words]

    @property
    def shifts(self) -> dict[Word, Word]:
        return {word: shifted(word) for word in self.words}
