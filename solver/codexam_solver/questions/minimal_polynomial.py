"""The minimal polynomial of a field element, from its conjugates."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Literal

from codexam_solver.algebra import Element, Field, Poly, Product
from codexam_solver.algebra.conjugates import conjugates
from codexam_solver.algebra.factoring import default_field
from codexam_solver.answers.kind import RIGHT, WRONG, Verdict
from codexam_solver.answers.polynomials import LinearFactors, Polynomial, factors_of
from codexam_solver.faults import Note, Refusal
from codexam_solver.keys.pinned import OptionalOrder
from codexam_solver.notation import Reader
from codexam_solver.options import Expression
from codexam_solver.questions.own_field import LARGEST_TABLE, FieldKeys, FieldQuestion
from codexam_solver.questions.question import Box, mistake
from codexam_solver.steps.chain import step
from codexam_solver.steps.facts import minimal_topic
from codexam_solver.stream import Stream


class MultipliedOut(Polynomial):
    """The product of the right linear factors is half the work."""

    def has_form(self, value: Poly) -> bool:
        return value.degree < 2 or not isinstance(value, Product)

    def judge(self, given: Poly, expected: Poly) -> Verdict:
        if given != expected:
            return WRONG
        return RIGHT if self.has_form(given) else Verdict(Fraction(1, 2), Note("not-expanded"))


class MinimalKeys(FieldKeys):
    element: Expression = None
    """Such as `a^3`; drawn if left out."""
    over: OptionalOrder = None
    """The size of the subfield that the coefficients lie in; by default the prime field."""
    form: Literal["expanded", "roots", "any"] = "expanded"
    """Whether it is wanted as a sum of terms, as a product of linear factors, or in any form."""


class MinimalPolynomial(FieldQuestion[MinimalKeys]):
    """The monic polynomial of least degree over a subfield that has an element as a root."""

    ask = template = "minimal-polynomial"
    examples = (
        "{ask: minimal-polynomial}",
        "{ask: minimal-polynomial, field: 16, modulus: x^4+x+1, element: a^3}",
        "{ask: minimal-polynomial, field: 16, over: 4}",
        "{ask: minimal-polynomial, form: roots}",
    )
    Keys = MinimalKeys

    def draw(self, stream: Stream) -> MinimalKeys:
        keys, over = self.keys, self.keys.over
        orders = (over**2,) if over and over > 2 else (8, 16, 32) if over else (9, 16, 27, 32)
        # A pinned element means nothing in a field that changes from student to student.
        if keys.element and not (keys.field is not None or keys.modulus or self._code_extends):
            raise Refusal("say which field this element is in, as in 'field: 16'.", "element")
        keys = keys.pinning(field=self.extension_order(orders, stream))
        if keys.element is not None:
            return keys
        field = self.named_field(keys.field or 0, keys.modulus)
        subfield = _subfield(field, over)
        # Elements of the subfield take no work, and the paper prints the answer for α.
        printed = conjugates(field.primitive, subfield) if subfield.degree == 1 else ()
        outside = [e for e in field.powers if e**subfield.order is not e]
        fresh = [e for e in outside if e not in printed]
        return keys.pinning(element=self.plain(stream.choice(fresh or outside or field.powers)))

    def warnings(self) -> Iterable[str]:
        field = self.field
        is_modulus = self.subfield.degree == 1 and field.primitive in self.conjugates
        if field.degree > 1 and is_modulus and self.keys.form != "roots":
            yield "the answer is the modulus of the field, which the paper prints."
        if field.order > LARGEST_TABLE and field.degree > 1:
            yield f"the paper has no table of GF({field.order}), which is too large for one."

    def boxes(self) -> Sequence[Box]:
        field, subfield = self.field, self.subfield
        forms = {"expanded": MultipliedOut, "roots": LinearFactors, "any": Polynomial}
        form = forms[self.keys.form]
        kind = form(self.reader(field), self._written_in, field.degree // subfield.degree + 1)
        topic = minimal_topic(conjugates(self.element, subfield))
        return [Box("polynomial", kind, weight=2, topic=topic)]

    @cached_property
    def subfield(self) -> Field:
        return _subfield(self.field, self.keys.over)

    @cached_property
    def element(self) -> Element:
        return self.read("element", Reader.element, self.field)

    def work(self) -> int:
        count = len(self.conjugates)
        return count**2 if self.keys.form == "expanded" else count

    @step
    def conjugates(self) -> tuple[Element, ...]:
        return conjugates(self.element, self.subfield)

    @step
    def product(self) -> Product:
        return Product.with_roots(self.field, self.conjugates)

    @step
    def polynomial(self) -> Poly:
        if self.keys.form == "roots":
            return self.product
        return self.product.expanded().over(self._written_in)

    @property
    def _written_in(self) -> Field:
        """A subfield other than GF(p) has no notation of its own."""
        if self.keys.form == "roots":
            return self.field
        return self.subfield if self.subfield.degree == 1 < self.field.degree else self.field

    @property
    def _code_extends(self) -> bool:
        return any(field.degree > 1 for field in self.fields_of_code)

    @mistake("polynomial")
    def not_monic(self, given: Poly) -> bool:
        return bool(given) and given != self.polynomial and given.monic() == self.polynomial

    @mistake("polynomial")
    def polynomial_of_inverse(self, given: Poly) -> bool:
        return given != self.polynomial and given == self.polynomial.reciprocal().monic()

    @mistake("polynomial")
    def conjugates_missing(self, given: Poly) -> bool:
        factors = {factor.over(self.field) for factor in factors_of(given)}
        return bool(factors) and factors < set(self.product.factors)

    @mistake("polynomial")
    def roots_with_wrong_sign(self, given: Poly) -> bool:
        flipped = Product.with_roots(self.field, (-root for root in self.conjugates))
        return self.product != flipped == given.over(self.field)


def _subfield(field: Field, order: int | None) -> Field:
    p, m = field.characteristic, field.degree
    degrees = {p**s: s for s in range(1, max(m, 2)) if m % s == 0}
    if order is not None and order not in degrees:
        raise Refusal(
            f"GF({order}) is no smaller field inside GF({field.order}). "
            f"Try {' or '.join(map(str, degrees))}.",
            "over",
        )
    return default_field(p, degrees[order or p])
