"""Generalised Reed-Solomon codes."""

from functools import cached_property
from typing import Self

from codexam_solver.algebra import Matrix, Word
from codexam_solver.codes.alternant import Alternant
from codexam_solver.codes.block import LinearCode
from codexam_solver.codes.family import Family, require_size
from codexam_solver.faults import Refusal
from codexam_solver.keys.brief import Brief
from codexam_solver.keys.pinned import read, required
from codexam_solver.notation import Plain
from codexam_solver.options import Positive, Typed
from codexam_solver.stream import Stream


class GrsCode(LinearCode):
    template = "grs"
    is_mds = True
    side = "check"
    alternant: Alternant

    def __init__(self, alternant: Alternant, brief: Brief) -> None:
        n = len(alternant.locators)
        super().__init__(alternant.field, n, n - alternant.checks, brief.conventions)
        self.alternant = alternant
        self.printed = brief.concrete and self.is_printable and "check" not in brief.asked

    @cached_property
    def defining(self) -> Matrix:
        return self.alternant.matrix


class Grs(Family):
    """The code whose H has the entries vⱼaⱼ^i, i = 0 … n−k−1: locators a, multipliers v."""

    name = "grs"
    decoder = dual_decoder = "euclid"
    examples = (
        "{family: grs, field: 7, locators: [1, 2, 3, 4, 5, 6], k: 2}",
        "{family: grs, field: [8, 11], n: 7, k: 3}",
    )

    n: Positive = None
    """The length, to draw the locators and the multipliers."""
    k: Positive = None
    """The dimension."""
    locators: Typed = None
    """Distinct elements, one for each position."""
    multipliers: Typed = None
    """Nonzero elements; all 1 if only the locators are given."""

    def draw(self, brief: Brief, stream: Stream) -> Self:
        if self.locators is not None:
            return self
        field, write = self.alphabet(brief.conventions), Plain(brief.conventions)
        n = required(self.n, "n", "a GRS code without 'locators'")
        require_size(n, required(self.k, "k", "a GRS code"))
        if n > field.order:
            raise Refusal(f"GF({field.order}) has only {field.order} locators.", "n")
        # The locator 0 is a last resort, since no decoder here can use it.
        locators = stream.sample(field.powers if n < field.order else field.elements, n)
        multipliers = write(stream.choices(field.powers, n))
        return self.pinning(locators=write(locators), multipliers=self.multipliers or multipliers)

    def build(self, brief: Brief) -> LinearCode:
        reader, k = self.reader(brief.conventions), required(self.k, "k", "a GRS code")
        locators = read("locators", self.locators or "", lambda t: reader.elements(t, self.n or 0))
        n, field = len(locators), reader.field
        if self.n not in (None, n):
            raise Refusal(f"there are {n} locators, not {self.n}.", "n")
        if len(set(locators)) < n:
            raise Refusal("the locators must all differ.", "locators")
        require_size(n, k)
        multipliers = Word(field, [field.one] * n)
        if self.multipliers is not None:
            multipliers = read("multipliers", self.multipliers, lambda text: reader.word(text, n))
        if not all(multipliers):
            raise Refusal("no multiplier may be zero.", "multipliers")
        return GrsCode(Alternant(Word(field, locators), multipliers, n - k), brief)
