"""The generating idempotent of a cyclic code."""

from collections.abc import Iterable, Sequence

from codexam_solver.algebra import Poly, work
from codexam_solver.algebra.euclid import EuclidRow, euclid_rows
from codexam_solver.answers.polynomials import Polynomial
from codexam_solver.certificate import Claim
from codexam_solver.certificate.cyclic import IsUnity
from codexam_solver.faults import Refusal, Undefined
from codexam_solver.options import Options
from codexam_solver.questions.code_polynomials import CyclicQuestion
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import step

_LONGEST = 64


class Idempotent(CyclicQuestion[Options]):
    """The idempotent e(x) that generates a cyclic code."""

    ask = template = "idempotent"
    examples = ("{ask: idempotent}",)

    def validate(self) -> None:
        self.require_cyclic()
        if self.code.length > _LONGEST:
            raise Refusal(f"idempotents are asked for lengths up to {_LONGEST}.", "ask")
        if self.rows[-2].remainder.degree:
            raise Refusal(
                "g(x) and h(x) have a common factor, so no idempotent generates this code. "
                f"Try a length that is prime to {self.code.field.order}.",
                "ask",
            )

    def boxes(self) -> Sequence[Box]:
        kind = Polynomial(self.reader(), self.code.field, self.code.length)
        return [Box("idempotent", kind, weight=3)]

    def warnings(self) -> Iterable[str]:
        if self.polynomial_code.given == "idempotent":
            yield "the paper defines the code by this idempotent."

    def claims(self) -> Iterable[Claim]:
        yield IsUnity(self.idempotent)

    def printed(self) -> Iterable[object]:
        return (*self.polynomial_code.sources, self.facts.generator_polynomial)

    def work(self) -> int:
        product = work.of_product(self.multiplier, self.facts.generator_polynomial)
        return work.of_euclid(self.rows, 1) + product

    @property
    def cycle(self) -> Poly:
        return Poly.cycle(self.code.field, self.code.length)

    @step
    def rows(self) -> list[EuclidRow[Poly]]:
        """Of h and g, so that t is the multiplier of g."""
        generator, one = self.facts.generator_polynomial, Poly.term(self.code.field.one)
        return list(euclid_rows(self.facts.check_polynomial, generator, one))

    @step
    def multiplier(self) -> Poly:
        """The inverse of g modulo h."""
        last = self.rows[-2]
        if last.remainder.degree:
            raise Undefined("g and h have a common factor")
        return last.t / last.remainder.lead

    @step
    def idempotent(self) -> Poly:
        return self.multiplier * self.facts.generator_polynomial % self.cycle

    @mistake("idempotent")
    def complementary_idempotent(self, given: Poly) -> bool:
        return given == Poly.term(self.code.field.one) - self.idempotent

    @mistake("idempotent")
    def idempotent_not_reduced(self, given: Poly) -> bool:
        return given % self.cycle == self.idempotent

    @mistake("idempotent")
    def idempotent_scaled(self, given: Poly) -> bool:
        return given.monic() == self.idempotent.monic()
