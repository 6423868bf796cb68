"""The chain that the algebraic decoders share. They differ in how they find the locator."""

from abc import abstractmethod
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cached_property, partial
from typing import ClassVar, Literal, cast

from codexam_solver.algebra import Element, Field, Poly, Word, work
from codexam_solver.algebra.enumeration import TooMany, lightest_solutions
from codexam_solver.algebra.factoring import irreducible_factors
from codexam_solver.answers.kind import FAIL
from codexam_solver.answers.polynomials import Locator
from codexam_solver.answers.roots import Roots
from codexam_solver.answers.solutions import AnySolution
from codexam_solver.answers.words import ElementList, Elements, Positions, ValuesAt
from codexam_solver.codes.alternant import Alternant
from codexam_solver.decoders.forney import ForneyValue, Trial, forney, root_search
from codexam_solver.faults import DecodingFailure, Refusal, Undefined
from codexam_solver.questions.decode.decoding import DecodeKeys, Decoding
from codexam_solver.questions.question import Box
from codexam_solver.steps.chain import step


class AlgebraicKeys(DecodeKeys):
    given: Literal["word", "syndromes"] = "word"
    """With `syndromes`, the paper prints them beside the word, and does not ask for them."""


class AlgebraicChain(Decoding):
    Keys = AlgebraicKeys
    box_names = (
        *("syndromes", "erasure-locator", "modified-syndromes", "locator", "evaluator"),
        *("roots", "positions", "values", "error", "codeword"),
    )
    uses_evaluator: ClassVar[bool] = True

    @property
    @abstractmethod
    def found_locator(self) -> Poly:
        """∏(1 − Xᵢx), as the method finds it from the modified syndromes."""

    @cached_property
    def alternant(self) -> Alternant:
        if self.code.alternant is None:
            raise Refusal(
                f"'{self.method}' decodes BCH, Reed-Solomon and GRS codes. Try 'method: syndrome'.",
                "method",
            )
        if not all(self.code.alternant.locators):
            raise Refusal(f"'{self.method}' cannot find an error at the locator 0.", "method")
        return self.code.alternant

    @property
    def field(self) -> Field:
        return self.alternant.field

    @property
    def fields(self) -> tuple[Field, ...]:
        return (self.field,)

    @property
    def is_binary(self) -> bool:
        return self.code.field.order == 2

    @property
    def gives_syndromes(self) -> bool:
        return cast(AlgebraicKeys, self.keys).given == "syndromes"

    @property
    def erased(self) -> tuple[int, ...]:
        return tuple(sorted(self.received.erased, key=self.code.position))

    @property
    def capacity(self) -> int:
        """How many errors can be corrected beside the erasures."""
        return (self.alternant.checks - len(self.erased)) // 2

    @property
    def radius(self) -> int:
        return self.capacity

    @abstractmethod
    def work_of_locator(self) -> int: ...

    def work(self) -> int:
        total = self.work_of_locator()
        if not self.gives_syndromes:
            word = self.received.word.over(self.field)
            total += sum(work.of_sum(zip(word, row, strict=True)) for row in self.alternant.matrix)
        if self.erased:
            total += work.of_product(self.gamma, self.syndrome_polynomial)
        if self.reaches("search") and not self.defect:
            total += len(self.search) * self.locator.weight
        if self.reaches("positions") and (self.erased or not self.is_binary):
            total += work.of_product(self.errata_locator, self.syndrome_polynomial)
        return total

    def warnings(self) -> Iterable[str]:
        if self.dual and any(fact.startswith("dual_") for fact in self.brief.asked):
            yield "this part has to describe the dual code, which another part asks about."

    def flaws(self) -> Iterable[str]:
        if not any(self.syndromes):
            yield "zero syndromes"
        if not self.fails:
            return
        if not self.reaches("locator") or self.locator.degree < 1:
            yield "fails at once"
        if not self.reaches("locator") or self.defect:
            yield "fails before the search for roots"

    def surely_corrects(self, errors: int) -> bool:
        return not self.fails and 2 * errors + (self.keys.erasures or 0) <= self.alternant.checks

    def errors_to_draw(self) -> int:
        checks, erasures, errors = self.alternant.checks, self.keys.erasures or 0, self.keys.errors
        self._require_few_erasures(erasures, "erasures")
        most = (checks - erasures) // 2
        if errors is not None and (errors > most) != self.fails:
            rule = f"2·errors + erasures ≤ {checks}"
            if self.fails:
                raise Refusal(f"a word with {rule} always decodes. Try {most + 1}.", "errors")
            raise Refusal(f"decoding needs {rule}, so at most {most} here.", "errors")
        if errors is None and not (most or erasures or self.fails):
            raise Refusal("this code corrects no errors.", "ask")
        return most + self.fails if errors is None else errors

    def validate(self) -> None:
        self._require_few_erasures(len(self.erased), "received")
        super().validate()

    def explain(self, failure: DecodingFailure) -> str:
        return f"the word cannot be decoded: no codeword is within {self.capacity} errors of it."

    def is_hopeless(self) -> bool:
        """A BCH code may correct more errors than its decoder does."""
        if self.failure is None:
            return False
        code = self.code
        if code.is_mds or (code.radius <= self.alternant.checks // 2 and not self.erased):
            return True
        kept = [j for j in range(code.length) if j not in self.erased]
        with suppress(TooMany):
            if code.distance > self.alternant.checks + 1:
                check = code.generator_matrix.at(kept).null_space()
                nearest = lightest_solutions(check, check.apply(self.received.word.at(kept)))
                return 2 * nearest[0].weight + len(self.erased) >= code.distance
        return True

    def boxes(self) -> Sequence[Box]:
        reader, checks, erasures = self.reader(self.field), self.alternant.checks, len(self.erased)
        most = checks // 2
        locator = Locator(reader, self.field, max(most, erasures) + 1)
        evaluator = AnySolution(
            reader, self.field, most + erasures + 1, least_terms=1, solves=self.is_own_evaluator
        )
        positions = Positions(most, self.conventions.first_position)
        values = ValuesAt(reader, 0, self._known_positions, most)
        stop, forney_needed = self.giving_up, self.uses_evaluator and not self.is_binary
        box = partial(Box, may_fail=True)
        boxes = [
            box("syndromes", ElementList(reader, checks), weight=2),
            box("erasure-locator", locator, default=erasures > 0),
            box("modified-syndromes", ElementList(reader, checks - erasures), default=erasures > 0),
            box("locator", locator, weight=3, also=self._no_locator, decides_failure=True),
            box("evaluator", evaluator, default=forney_needed, also=stop),
            box(
                "roots",
                Roots(reader, most),
                default=False,
                also=self._other_roots,
                source="root_values",
            ),
            box("positions", positions, weight=2, also=self._positions_found),
            box("values", values, weight=2, default=not self.is_binary, also=stop),
            self.word_box("error", also=stop),
            self.word_box("codeword"),
        ]
        if self.gives_syndromes:
            del boxes[0]
        return boxes

    def why_no_box(self, name: str) -> str | None:
        return "'given: syndromes' prints them." if name == "syndromes" else None

    def is_own_evaluator(self, given: Poly) -> bool:
        """Whether the method yields this one together with the student's wrong locator."""
        return False

    @step
    def syndromes(self) -> Elements:
        return self.alternant.syndromes(self.received.word)

    @property
    def syndrome_polynomial(self) -> Poly:
        return Poly(self.field, self.syndromes)

    @step
    def erasure_locator(self) -> Poly:
        return self.in_printed_form(self.alternant.locator_of(self.erased))

    @step
    def gamma(self) -> Poly:
        return self.in_printed_form(self.erasure_locator)

    @step
    def modified_syndromes(self) -> Elements:
        return self.modified(self.syndromes)

    def modified(self, syndromes: Elements) -> Elements:
        product = Poly(self.field, syndromes) * self.gamma
        return tuple(product[i] for i in range(len(self.erased), self.alternant.checks))

    @property
    def locator_input(self) -> Poly:
        return Poly(self.field, self.modified_syndromes)

    @step
    def locator(self) -> Poly:
        return self.in_printed_form(self.found_locator)

    @step
    def reciprocal_locator(self) -> Poly:
        return self.in_printed_form(self.locator)

    @step
    def residue(self) -> Poly:
        """For a true locator, this has a lower degree than the locator."""
        return (self.locator_input * self.found_locator).truncated(len(self.modified_syndromes))

    @property
    def defect(self) -> str | None:
        """Why the locator, whatever its roots, describes no error that can be corrected."""
        if self.found_locator.degree > self.capacity:
            return "too-many-errors"
        return "inconsistent" if self.residue.degree >= self.found_locator.degree else None

    @step
    def errata_locator(self) -> Poly:
        return self.reciprocal_locator * self.gamma

    @step
    def evaluator(self) -> Poly:
        return (self.syndrome_polynomial * self.errata_locator).truncated(len(self.syndromes))

    @step
    def search(self) -> tuple[Trial, ...]:
        exponent = 1 if self.conventions.locator == "direct" else -1
        locators, erased = self.alternant.locators, self.erased
        indices = (j for j in self.code.indices.values() if j not in erased)
        return root_search(self.locator, ((j, locators[j] ** exponent) for j in indices))

    @step
    def roots(self) -> tuple[Trial, ...]:
        return tuple(trial for trial in self.search if not trial.value)

    @step
    def stray_roots(self) -> Elements:
        """Those of the locator that belong to no position, or to an erased one."""
        if len(self.roots) == self.locator.degree or len(self.search) == self.field.order - 1:
            return ()
        roots = (-factor[0] for factor in irreducible_factors(self.locator) if factor.degree == 1)
        found = [hit.point for hit in self.roots]
        return tuple(root for root in dict.fromkeys(roots) if root not in found)

    @step
    def root_values(self) -> Elements:
        return (*(hit.point for hit in self.roots), *self.stray_roots)

    @step
    def positions(self) -> tuple[int, ...]:
        if not self.ledger.slipped and self.defect:
            raise DecodingFailure(self.defect)
        roots = self.root_values
        found = [trial for trial in self.search if trial.point in roots]
        if len(found) == self.locator.degree:
            return tuple(self.code.position(trial.index) for trial in found)
        if len(self.roots) == self.locator.degree:
            raise Undefined("a root that was overlooked is no reason to give up")
        raise DecodingFailure("too-few-roots")

    @step
    def indices(self) -> tuple[int, ...]:
        return self.indices_of(self.positions)

    @step
    def forney(self) -> tuple[ForneyValue, ...]:
        indices = (*self.indices, *self.erased)
        return forney(self.alternant, self.errata_locator, self.evaluator, indices)

    @step
    def magnitudes(self) -> Elements:
        """The values at the errors, then those at the erasures."""
        return tuple(row.value for row in self.forney)

    @step
    def values(self) -> Elements:
        if self.is_binary and self.ledger.slipped:
            return (self.field.one,) * len(self.indices)
        return self.magnitudes[: len(self.indices)]

    @step
    def error(self) -> Word:
        values = self.values + (self.magnitudes[len(self.indices) :] if self.erased else ())
        if len(self.values) != len(self.indices):
            raise Undefined("there is not one value for each position")
        entries = zip((*self.indices, *self.erased), values, strict=True)
        try:
            return Word.sparse(self.field, self.code.length, entries).over(self.code.field)
        except Undefined:
            raise DecodingFailure("outside-alphabet") from None

    def in_printed_form(self, locator: Poly) -> Poly:
        """From the reciprocal form to the paper's, or back."""
        return locator.reciprocal() if self.conventions.locator == "direct" else locator

    def syndrome_terms(self, word: Word, row: int) -> list[tuple[Element, Element]]:
        """The nonzero symbols of a word, each with what it is multiplied by in one syndrome."""
        factors = self.alternant.matrix.rows[row]
        return [(self.field.convert(word[j]), factors[j]) for j in self.nonzero(word)]

    def nonzero(self, word: Word) -> list[int]:
        return sorted(word.support, key=self.code.position)

    def term(self, index: int, row: int) -> Element:
        """What one received symbol adds to one syndrome."""
        symbol = self.field.convert(self.received.word[index])
        return symbol * self.alternant.matrix.rows[row][index]

    def _known_positions(self) -> Sequence[int]:
        with suppress(Undefined):
            return self.positions
        return ()

    def _no_locator(self) -> Sequence[object]:
        return [FAIL] if self.giving_up() and self.reaches("locator") and self.defect else []

    def _other_roots(self) -> Sequence[object]:
        """A search that tries only the positions misses the stray roots."""
        if not self.reaches("search"):
            return ()
        return [tuple(hit.point for hit in self.roots), *self.giving_up()]

    def _positions_found(self) -> Sequence[object]:
        """Where too few roots end the decoding, those that there are make a right answer too."""
        if self.reaches("positions") or not self.reaches("search"):
            return self.giving_up()
        return [tuple(self.code.position(hit.index) for hit in self.roots)]

    def _require_few_erasures(self, count: int, key: str) -> None:
        if count > self.alternant.checks:
            raise Refusal(f"this code can fill at most {self.alternant.checks} erasures.", key)
