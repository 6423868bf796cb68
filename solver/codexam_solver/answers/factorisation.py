"""A polynomial in irreducible factors, typed as a product or as a list."""

import re
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction

from codexam_solver import limits
from codexam_solver.algebra import Poly, Product
from codexam_solver.answers import samples
from codexam_solver.answers.kind import WRONG, Kind, Room, Verdict, per_entry, wrong
from codexam_solver.answers.polynomials import factors_of
from codexam_solver.answers.words import symbol_width
from codexam_solver.faults import Note, Unreadable
from codexam_solver.notation import Reader, structure
from codexam_solver.notation.equations import agreed, sides
from codexam_solver.notation.writer import Plain, Writer, has_digit_words
from codexam_solver.patterns import lazily
from codexam_solver.records import record

_BROKEN_LINE = lazily(r"(?<=[-+*=])\n|\n(?=[+*=])")
_WITH_MULTIPLICITY = lazily(r"[(\[]([^,]+), ?(\d+) ?[)\]]")  # as programs list a factor
_DIGIT_RUN = lazily("[0-9]{2,100}")  # the coefficients of one factor
_IRREDUCIBLE = lazily(
    r"(?:(?:it|\w(?: ?\(\w\))?) is |it's )?(?:already )?irreducible", re.IGNORECASE
)


def with_lead(target: Poly, factors: Sequence[Poly]) -> Product:
    """Monic factors, after the leading coefficient of `target` unless that is 1."""
    if target.lead is target.field.one:
        return Product(target.field, factors)
    return Product(target.field, [Poly.term(target.lead), *factors])


@record
class Factorisation(Kind[Poly]):
    reader: Reader
    target: Poly

    example = "factors"

    @property
    def room(self) -> Room:
        terms = min(self.target.degree + 4, 100)
        return Room.for_characters(terms * (4 + symbol_width(self.reader.field)))

    def parse(self, text: str) -> Poly:
        if len(text) > limits.EXPRESSION_CHARACTERS:
            raise Unreadable("too-long", limit=limits.EXPRESSION_CHARACTERS)
        text = _BROKEN_LINE.sub(" ", text)
        if _IRREDUCIBLE.fullmatch(text):
            return self.target
        if len(entries := self._entries(text)) > 1:
            listed = self.reader.polynomial("".join(f"({entry})" for entry in entries))
            # A list does not claim that the product is right, so scalars are free.
            return with_lead(self.target, factors_of(listed)) if listed else listed
        found = self.reader.polynomials(text)
        # The question's own polynomial may stand on either side of a product with a slip in it.
        factored = [side for side in found if side != self.target or factors_of(side)[1:]] or found
        if slips := [side for side in factored if side != self.target]:
            return agreed([*slips, factored[-1]])
        return max(factored, key=lambda side: len(factors_of(side)))

    def sample(self, writer: Writer) -> str:
        field = self.reader.field
        return writer(Product(field, [samples.factors(field)[0], samples.polynomial(field)]))

    def write(self, value: Poly, writer: Writer) -> str:
        """A constant and a power of x need no brackets."""
        if not isinstance(value, Product) or len(value.factors) < 2 or not value:
            return writer(value)
        sums = [factor for factor in value.factors if factor.weight > 1]
        term = Product(value.field, (f for f in value.factors if f.weight == 1)).expanded()
        if not sums or term == Poly.term(value.field.one):
            return writer(value if sums else term)
        front = writer(term)
        if "+" in front and not term.degree:
            front = f"({front})"
        rest = writer(Product(value.field, sums))
        return f"{front} {rest}" if sums[1:] else f"{front} ({rest})"

    def judge(self, given: Poly, expected: Poly) -> Verdict:
        if not given:
            return WRONG
        own, key = Counter(factors_of(given)), Counter(factors_of(expected))
        right = (own & key).total()
        if own == key and given != expected:
            return Verdict(Fraction(right - 1, right), Note("factors-scaled"))
        verdict = per_entry(right, own.total(), key.total())
        if given != expected or verdict.is_right:
            return verdict
        if own.total() == 1:
            return wrong("not-factored")
        return Verdict(verdict.share, Note.of("still-reducible", right=right, expected=key.total()))

    def fits(self, value: Poly) -> bool:
        return 2 * value.degree > self.target.degree

    def is_trivial(self, value: Poly) -> bool:
        return len(set(factors_of(value))) < 2

    def _entries(self, text: str) -> list[str]:
        """Those of a list, which may have one label or one each."""
        entries = structure.listed(text)
        if len(entries) == 1:
            last = structure.unwrap(sides(text)[-1])[0]
            entries = structure.listed(last)
            # Spaces part "x+1 x^2+x+1", but not a product of brackets, nor "x^2 + a x".
            if len(entries) == 1 and not re.search(r"[(\[{]| [-+]", last):
                entries = structure.spaced(last)
        entries = list(structure.each(self._factor, entries)) if entries[1:] else []
        if has_digit_words(self.reader.field) and all(map(_DIGIT_RUN.fullmatch, entries)):
            write = Plain(self.reader.conventions)
            return [write(self.reader.polynomial(entry)) for entry in entries[: limits.DEGREE]]
        has_variable = self.reader.symbols.has_variable
        may_be_constant = self.target.lead is not self.reader.field.one  # the first entry
        factors = entries[1:] if may_be_constant else entries
        return entries if all(map(has_variable, factors)) else []

    def _factor(self, entry: str) -> str:
        if found := _WITH_MULTIPLICITY.fullmatch(entry):
            return f"({found[1]})^{found[2]}"
        if "=" in entry:  # the first may follow the polynomial that is to be factored
            agreed([f for f in self.reader.polynomials(entry) if f != self.target] or [self.target])
        return sides(entry)[-1]
