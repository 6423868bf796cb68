"""The classic mistakes in algebraic decoding, each recognised by making it."""

from abc import abstractmethod
from collections import Counter
from collections.abc import Iterator

from codexam_solver import limits
from codexam_solver.algebra import Poly, Word
from codexam_solver.answers.words import Elements
from codexam_solver.codes.root_code import RootCode
from codexam_solver.decoders.slips import with_one_changed
from codexam_solver.questions.decode.algebraic import AlgebraicChain
from codexam_solver.questions.question import Box, mistake


class AlgebraicDecoding(AlgebraicChain):
    """What each algebraic decoder is built on: the chain, and the slips in it."""

    @abstractmethod
    def slipped_locators(self) -> Iterator[Poly]:
        """What the method yields in place of `found_locator` after one slip in its working."""

    def after_one_slip(self, box: Box) -> Iterator[object]:
        if box.name == "syndromes":
            yield from self._with_one_class_changed()
            yield from super().after_one_slip(box)
        if box.name == "modified-syndromes":
            yield from map(self.modified, with_one_changed(self.syndromes))
        if box.name == "locator" and self.reaches("found_locator") and self.can_try_slips:
            # One of lower degree saves work, so it is left to a person.
            degree = self.found_locator.degree
            found = (locator for locator in self.slipped_locators() if locator.degree >= degree)
            yield from map(self.in_printed_form, found)

    @property
    def can_try_slips(self) -> bool:
        """The working has about r² coefficients, for r syndromes."""
        slips = len(self.modified_syndromes) ** 2 * (self.field.order - 1)
        return slips * self.work_of_locator() <= limits.SLIP_SEARCH

    def _with_one_class_changed(self) -> Iterator[Elements]:
        """One syndrome is wrong, and so are those that are found as its powers, as S₂ = S₁²."""
        code, field = self.code, self.field
        if not isinstance(code, RootCode) or field is code.field:
            return
        powers = [code.field.order**i for i in range(field.degree // code.field.degree)]
        for root in code.roots:
            exponents = {root**power: power for power in reversed(powers)}
            for value in (field.zero, *field.powers):
                pairs = zip(code.roots, self.syndromes, strict=True)
                yield tuple(value ** exponents[r] if r in exponents else s for r, s in pairs)

    @mistake("syndromes")
    def wrong_first_root(self, given: Elements) -> bool:
        if not isinstance(code := self.code, RootCode):
            return False
        received = code.polynomial(self.received.word).over(self.field)
        return any(
            given == tuple(received(code.base ** (first + i)) for i in range(len(code.roots)))
            for first in code.mistaken_first_roots
        )

    @mistake("syndromes")
    def read_backwards(self, given: Elements) -> bool:
        return given == self.alternant.syndromes(self.received.word.reversed())

    @mistake("evaluator")
    def scaled_evaluator(self, given: Poly) -> bool:
        return given.monic() == self.evaluator.monic()

    @mistake("roots")
    def inverses_for_roots(self, given: Elements) -> bool:
        return bool(given) and set(given) == {root**-1 for root in self.root_values}

    @mistake("positions")
    def roots_not_inverted(self, given: tuple[int, ...]) -> bool:
        locators = self.alternant.locators
        inverses = {locators[j] ** -1 for j in self.indices}
        return _same(
            given, [self.code.position(j) for j, x in enumerate(locators) if x in inverses]
        )

    @mistake("positions")
    def positions_off_by_one(self, given: tuple[int, ...]) -> bool:
        return any(_same(given, [p + shift for p in self.positions]) for shift in (1, -1))

    @mistake("positions")
    def positions_from_other_end(self, given: tuple[int, ...]) -> bool:
        return _same(given, [self.code.position(self.code.length - 1 - j) for j in self.indices])

    @mistake("values")
    def values_misplaced(self, given: Elements) -> bool:
        return Counter(given) == Counter(self.values)

    @mistake("values", "error")
    def error_negated(self, given: Elements | Word) -> bool:
        return given in (tuple(-value for value in self.values), -self.error)


def _same(given: tuple[int, ...], slipped: list[int]) -> bool:
    return bool(given) and sorted(given) == sorted(slipped)
