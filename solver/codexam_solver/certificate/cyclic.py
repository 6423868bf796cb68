"""Claims about idempotents, check bits, and the divisors of xⁿ − 1."""

from collections import Counter

from codexam_solver.algebra import Field, Poly, Word
from codexam_solver.algebra.factoring import irreducible_factors
from codexam_solver.certificate.claims import IsBasis, IsCodeword, require
from codexam_solver.codes.block import LinearCode
from codexam_solver.records import record


@record
class IsSameCode:
    """The shifts of g(x) are a basis of the code that the printed matrix defines."""

    by_polynomial: LinearCode
    by_matrix: LinearCode

    def confirm(self) -> None:
        IsBasis(self.by_polynomial.defining, "generator").confirm(self.by_matrix)


@record
class IsUnity:
    """A codeword that leaves each codeword as it is. A code has at most one."""

    idempotent: Poly

    def confirm(self, code: LinearCode) -> None:
        field, n, ordered = code.field, code.length, code.conventions.ordered
        IsCodeword(Word(field, ordered(self.idempotent.padded(n)))).confirm(code)
        for row in code.generator_matrix:
            word = Poly(field, ordered(row.symbols))
            product = word * self.idempotent % Poly.cycle(field, n)
            require(product == word, "the key changes a codeword")


@record
class ClearsRegister:
    """The bits, top coefficient first, leave the shift register of the generator at zero."""

    generator: Poly
    bits: tuple[int, ...]

    def confirm(self) -> None:
        taps, register = sum(1 << i for i, _ in self.generator.terms), 0
        for bit in self.bits:
            register = register << 1 | bit
            if register >> self.generator.degree:
                register ^= taps
        require(not register, "the frame is no multiple of the generator")


@record
class AreOrbits:
    q: int
    n: int
    cosets: tuple[tuple[int, ...], ...]

    def confirm(self) -> None:
        q, n = self.q, self.n
        orbits = {frozenset(s * pow(q, j, n) % n for j in range(n)) for s in range(n)}
        require(Counter(map(frozenset, self.cosets)) == Counter(orbits), "these are not the cosets")


@record
class CountsDivisors:
    """The monic divisors of xⁿ − 1, or those of one degree, counted from the factors themselves."""

    field: Field
    n: int
    degree: int | None
    count: int

    def confirm(self) -> None:
        degrees = Counter({0: 1})
        for factor, times in Counter(irreducible_factors(Poly.cycle(self.field, self.n))).items():
            before, degrees = degrees, Counter[int]()
            for power in range(times + 1):
                degrees.update({d + power * factor.degree: ways for d, ways in before.items()})
        found = degrees.total() if self.degree is None else degrees[self.degree]
        require(found == self.count, f"there are {found} cyclic codes")
