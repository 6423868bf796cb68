"""Claims about factors, divisors and the arithmetic of a field."""

from collections.abc import Sequence
from itertools import product

from codexam_solver.algebra import Element, Poly, Product
from codexam_solver.algebra.factoring import default_field
from codexam_solver.algebra.trial_division import common_factor, frobenius
from codexam_solver.certificate.claims import require
from codexam_solver.records import record


@record
class IsFactorisation:
    """A factor of degree d would also divide x^(q^d) − x, so that test needs no factoring."""

    whole: Poly
    factors: tuple[Poly, ...]

    def confirm(self) -> None:
        field = self.whole.field
        require(Product(field, self.factors) == self.whole, "the factors have another product")
        x = Poly.term(field.one, 1)
        for factor in set(self.factors):
            power = x
            for _ in range(factor.degree // 2):
                power = frobenius(power, factor)
                require(common_factor(factor, power - x).degree == 0, "a factor is reducible")


@record
class AreDivisors:
    """So many different monic divisors, all of one degree if that is given."""

    whole: Poly
    divisors: tuple[Poly, ...]
    degree: int | None
    count: int

    def confirm(self) -> None:
        require(len({*self.divisors}) == len(self.divisors) == self.count, "the list is not whole")
        for divisor in self.divisors:
            require(divisor == divisor.monic() and not self.whole % divisor, "one is no divisor")
            require(self.degree in (None, divisor.degree), "one has another degree")


@record
class AreSumsAndProducts:
    """Worked as polynomials over the prime field, without the table of powers."""

    rows: tuple[Element, ...]
    columns: tuple[Element, ...]
    sums: Sequence[Sequence[Element]]
    products: Sequence[Sequence[Element]]

    def confirm(self) -> None:
        field = self.rows[0].field
        prime = default_field(field.characteristic)
        modulus = Poly.of(prime, field.modulus)
        for (i, a), (j, b) in product(enumerate(self.rows), enumerate(self.columns)):
            left, right = Poly.of(prime, a.digits), Poly.of(prime, b.digits)
            require(left + right == Poly.of(prime, self.sums[i][j].digits), "a sum is wrong")
            found = Poly.of(prime, self.products[i][j].digits)
            require(left * right % modulus == found, "a product is wrong")
