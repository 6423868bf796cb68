"""The generator polynomials of several cyclic codes of one length, in any order."""

from codexam_solver.algebra import Poly
from codexam_solver.answers import samples
from codexam_solver.answers.kind import Kind, Room, Verdict, per_entry
from codexam_solver.answers.own.algebraic import OwnPolynomial
from codexam_solver.answers.own.base import Request, in_words
from codexam_solver.answers.own.lists import Listed
from codexam_solver.notation import Reader
from codexam_solver.notation.writer import Writer
from codexam_solver.patterns import lazily
from codexam_solver.records import record

Generators = tuple[Poly, ...]

_IDEAL = lazily(r"[<⟨]([^<>⟨⟩]{1,200})[>⟩]")


@record
class GeneratorList(Kind[Generators]):
    """Each stands for its code, so a constant multiple is as good, and 0 is as good as xⁿ − 1."""

    reader: Reader
    length: int

    example = "generators"

    @property
    def room(self) -> Room:
        return Room(1, min(4 + self.length // 2, 12))

    def read(self, text: str) -> Generators:
        request = Request(self.reader.conventions, self.reader.field)
        entries = Listed(request, None, OwnPolynomial(request)).read(_IDEAL.sub(r"\1", text))
        return tuple(entries or ())

    def parse(self, text: str) -> Generators:
        return self.read(text)

    def sample(self, writer: Writer) -> str:
        field = self.reader.field
        return writer((Poly.term(field.one), samples.factors(field)[0], samples.polynomial(field)))

    def write(self, value: Generators, writer: Writer) -> str:
        return writer(value) if value else in_words("none", writer)

    def codes(self, value: Generators) -> set[Poly]:
        cycle = Poly.cycle(self.reader.field, self.length)
        return {(poly or cycle).monic() for poly in value}

    def judge(self, given: Generators, expected: Generators) -> Verdict:
        own, key = self.codes(given), self.codes(expected)
        return per_entry(len(own & key), len(own), len(key))
