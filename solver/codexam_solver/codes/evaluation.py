"""Reed-Solomon codes by evaluation."""

import copy
from functools import cached_property
from typing import Self

from codexam_solver.algebra import Matrix, Poly, Word
from codexam_solver.codes.alternant import Alternant
from codexam_solver.codes.block import LinearCode
from codexam_solver.codes.family import Family, require_size
from codexam_solver.faults import Refusal
from codexam_solver.keys.brief import Brief
from codexam_solver.keys.pinned import read, required
from codexam_solver.notation import Conventions, Plain, Reader
from codexam_solver.options import Positive, Typed
from codexam_solver.stream import Stream


class EvaluationCode(LinearCode):
    template = "evaluation"
    is_mds = True

    def __init__(self, points: Word, dimension: int, conventions: Conventions) -> None:
        super().__init__(points.field, len(points), dimension, conventions)
        self.points = points
        self.dual_checks = Alternant(points, Word.of(self.field, [1] * len(points)), dimension)

    @cached_property
    def defining(self) -> Matrix:
        """The values of 1, x, x², …"""
        return self.dual_checks.matrix

    @cached_property
    def dual(self) -> LinearCode:
        dual = super().dual
        dual.alternant = self.dual_checks
        return dual

    def evaluate(self, message: Poly) -> Word:
        return Word(self.field, map(message, self.points))

    @staticmethod
    def message_reader(reader: Reader) -> Reader:
        """It takes coefficients lowest first; the digits of an element keep the paper's order."""
        twin = copy.copy(reader)
        twin.conventions = reader.conventions.model_copy(update={"word_order": "ascending"})
        return twin


class Evaluation(Family):
    """The values of the polynomials of degree below k at n points: a Reed-Solomon code.
    The message is the coefficients, lowest first."""

    name = "evaluation"
    decoder = "berlekamp-welch"
    examples = (
        "{family: evaluation, field: 7, points: [0, 1, 2, 3, 4, 5, 6], k: 3}",
        "{family: evaluation, field: 8, n: 5, k: 2}",
    )

    n: Positive = None
    """The length, to draw the points. If a part pins a word, they are the first n nonzero
    elements, or the whole field."""
    k: Positive = None
    """The dimension."""
    points: Typed = None
    """Distinct elements, one for each position from the left; 0 may be among them."""

    def draw(self, brief: Brief, stream: Stream) -> Self:
        if self.points is not None:
            return self
        field = self.alphabet(brief.conventions)
        n = required(self.n, "n", "an evaluation code without 'points'")
        require_size(n, required(self.k, "k", "an evaluation code"))
        if n > field.order:
            cause = f"GF({field.order}) has only {field.order} points."
            raise Refusal(f"{cause} Use a larger 'field', or a smaller 'n'.", "n")
        in_order = [*field.elements] if field.degree == 1 else [field.zero, *field.powers]
        if brief.pins_words:
            points = in_order[n < field.order :][:n]
        else:
            points = [in_order[i] for i in sorted(stream.sample(range(field.order), n))]
        return self.pinning(points=Plain(brief.conventions)(points))

    def build(self, brief: Brief) -> LinearCode:
        reader, k = self.reader(brief.conventions), required(self.k, "k", "an evaluation code")
        points = read("points", self.points or "", lambda text: reader.elements(text, self.n or 0))
        if self.n not in (None, len(points)):
            raise Refusal(f"there are {len(points)} points, not {self.n}.", "n")
        if len(set(points)) < len(points):
            raise Refusal("the points must all differ.", "points")
        require_size(len(points), k)
        return EvaluationCode(Word(reader.field, points), k, brief.conventions)
