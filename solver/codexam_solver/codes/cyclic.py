"""Cyclic codes, pinned or drawn, and the ways in which a paper can define one."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Annotated, Literal, Self, get_args

from pydantic import Field

from codexam_solver import algebra, limits
from codexam_solver.algebra import Matrix, Poly, Product, Word, work
from codexam_solver.algebra.divisors import Polynomials
from codexam_solver.algebra.euclid import euclid_rows
from codexam_solver.algebra.factoring import irreducible_factors
from codexam_solver.codes.block import LinearCode, MatrixCode
from codexam_solver.codes.cyclic_span import shift_outside
from codexam_solver.codes.drawing import nonzero_word
from codexam_solver.codes.family import require_size
from codexam_solver.codes.matrix_family import MatrixFamily
from codexam_solver.codes.polynomial_code import PolynomialCode
from codexam_solver.faults import Refusal
from codexam_solver.keys.brief import Brief
from codexam_solver.keys.pinned import read
from codexam_solver.notation import Conventions, Plain
from codexam_solver.options import Choosable, Positive, Typed
from codexam_solver.stream import Stream

Given = Literal["polynomial", "word", "intersection", "idempotent", "generator", "check"]
_GIVEN: tuple[Given, ...] = get_args(Given)
_CHOOSY = 20  # draws that pass over a code with words of weight 2


class CyclicCode(PolynomialCode):
    """Given by g(x), by a word's polynomial, by its idempotent, or by two generators."""

    def __init__(self, given: Given, sources: tuple[Poly, ...], n: int, brief: Brief) -> None:
        self.given, self.sources = given, sources
        field, first = sources[0].field, sources[0]
        pair = sources if sources[1:] else (Poly.cycle(field, n), first)
        high, low = sorted(pair, key=lambda poly: -poly.degree)
        self.euclid = tuple(euclid_rows(high, low, Poly.term(field.one)))
        self.gcd = self.euclid[-2].remainder.monic()
        generator = (first * sources[1] // self.gcd).monic() if sources[1:] else self.gcd
        require_size(n, n - generator.degree, given)
        super().__init__(generator, n, brief.conventions)
        self.stated = frozenset({"length", *["generator_polynomial"] * (given == "polynomial")})

    def work_of_generator(self) -> int:
        return work.of_euclid(self.euclid, 0)


class Cyclic(MatrixFamily):
    """A cyclic code of length n: drawn, or pinned by one of the settings that `given` can name."""

    name = "cyclic"
    examples = (
        "{family: cyclic, n: 15, k: [5, 7]}",
        "{family: cyclic, field: 3, n: 8, k: 4, given: intersection}",
        "{family: cyclic, n: 7, word: 0101100}",
        "{family: cyclic, n: 6, polynomial: 1+x^2+x^4}",
        "{family: cyclic, n: 7, k: [3, 4], given: [generator, check, idempotent]}",
    )

    n: Annotated[int, Field(ge=2, le=limits.LENGTH), Choosable]
    """The length."""
    k: Positive = None
    """The dimension of a drawn code."""
    d: Positive = None
    """The exact minimum distance of a drawn code."""
    given: Annotated[Given | None, Choosable] = None
    """How the paper defines a drawn code: by its `polynomial`, a `word`, an `intersection`, its
    `idempotent`, a `generator` matrix or a `check` matrix. By default it is the polynomial, unless
    a part asks for that."""
    polynomial: Typed = None
    """The generator polynomial."""
    word: Typed = None
    """The code is the smallest cyclic one that contains this word."""
    intersection: Annotated[tuple[str, ...], Field(min_length=2, max_length=2)] | None = None
    """The generator polynomials of two cyclic codes, whose common words are the code."""
    idempotent: Typed = None
    """The generating idempotent."""

    def draw(self, brief: Brief, stream: Stream) -> Self:
        if self._pinned_keys:
            return self
        field = self.alphabet(brief.conventions)
        _, possible = _degrees_and_dimensions(field, self.n)
        if self.k is not None and self.k not in possible:
            near = sorted(sorted(possible, key=lambda k: abs(k - (self.k or 0)))[:12])
            raise Refusal(
                f"no cyclic code of length {self.n} over GF({self.field}) has dimension {self.k}. "
                f"The factors of x^{self.n} - 1 allow {', '.join(map(str, near))}.",
                "k",
            )
        given = self.given or ("word" if "generator_polynomial" in brief.asked else "polynomial")
        if given in ("generator", "check") and self.n > limits.PRINTED_MATRIX:
            raise Refusal(f"a printed matrix has at most {limits.PRINTED_MATRIX} columns.", "n")
        # A code with words of weight 2 is a last resort.
        is_choosy = not self.d and _has_full_period_code(field, self.n, self.k, brief.conventions)
        for attempt in range(limits.ATTEMPTS):
            code = _random_code(field, self.n, self.k, brief.conventions, stream)
            is_dull = is_choosy and attempt < _CHOOSY and _has_shorter_period(code)
            fits = not is_dull and self.d in (None, self.d and code.distance)
            if not fits:
                continue
            if given == "generator" or given == "check":
                return self.printing(
                    given, _basis(code if given == "generator" else code.dual, stream), brief
                )
            pinned = self._hidden(code, given, stream)
            if pinned:
                return self.pinning(**{given: pinned})
        wish = f"has d = {self.d}" if self.d else f"can be given as '{given}'"
        raise Refusal(f"found no such cyclic code that {wish}.", "d" if self.d else "given")

    def build(self, brief: Brief) -> LinearCode:
        if len(self._pinned_keys) > 1:
            raise Refusal(
                f"give only one of {' and '.join(self._pinned_keys)}.", self._pinned_keys[1]
            )
        code = self._by_matrix(brief) if self.has_matrix else self._by_polynomials(brief)
        for key, found in (("k", code.dimension), ("d", self.d and code.distance)):
            if (stated := getattr(self, key)) not in (None, found):
                raise Refusal(f"this code has {key} = {found}, not {stated}.", key)
        return code

    def _by_matrix(self, brief: Brief) -> LinearCode:
        code = MatrixCode(*self.matrix(brief), brief.conventions)
        if code.length != self.n:
            raise Refusal(f"the matrix gives n = {code.length}, not {self.n}.", "n")
        require_size(code.length, code.dimension, code.side)
        cause = shift_outside(code)
        if cause:
            raise Refusal(f"this code is not cyclic: {cause}.", code.side)
        return code

    def _by_polynomials(self, brief: Brief) -> LinearCode:
        given, reader = self._pinned_keys[0], self.reader(brief.conventions)
        if self.word is not None:
            word = read(given, self.word, lambda text: reader.word(text, self.n))
            sources: tuple[Poly, ...] = (Poly(word.field, brief.conventions.ordered(word.symbols)),)
        elif self.idempotent is not None:
            sources = (read(given, self.idempotent, reader.polynomial).expanded(),)
            self._require_idempotent(sources[0], brief)
        else:
            texts = self.intersection or (self.polynomial or "",)
            sources = tuple(read(given, text, reader.polynomial).expanded() for text in texts)
            self._require_divisors(sources, given, brief)
        return CyclicCode(given, sources, self.n, brief)

    @property
    def _pinned_keys(self) -> list[Given]:
        return [key for key in _GIVEN if getattr(self, key) is not None]

    def _require_idempotent(self, poly: Poly, brief: Brief) -> None:
        square = poly * poly % Poly.cycle(poly.field, self.n)
        if square != poly:
            written = Plain(brief.conventions)(square)[:300]
            raise Refusal(
                f"this is no idempotent: its square modulo x^{self.n} - 1 is {written}.",
                "idempotent",
            )

    def _require_divisors(self, polynomials: tuple[Poly, ...], key: str, brief: Brief) -> None:
        write, cycle = Plain(brief.conventions), Poly.cycle(polynomials[0].field, self.n)
        for poly in polynomials:
            if not poly or cycle % poly:
                factors = write(Product(cycle.field, irreducible_factors(cycle)))
                raise Refusal(
                    f"{write(poly)} does not divide x^{self.n} - 1 = {factors[:300]}. For the "
                    "smallest cyclic code that contains it, use 'word'.",
                    key,
                )

    def _hidden(
        self, code: PolynomialCode, given: Given, stream: Stream
    ) -> str | tuple[str, str] | None:
        """The value of the key that defines this code without showing its generator."""
        write, g = Plain(code.conventions), code.generator_polynomial
        if given == "polynomial":
            return write(g)
        if given == "idempotent":
            operands = Polynomials(code.check_polynomial, g)
            return None if operands.gcd.degree else write(operands.pair[1] * g)
        if given == "word":
            multiplier = Poly(g.field, nonzero_word(g.field, code.dimension, stream))
            rows = list(euclid_rows(code.check_polynomial, multiplier, Poly.term(g.field.one)))
            is_plain = multiplier.weight < min(2, code.dimension - 1)
            usable = rows[-2].remainder.degree == 0 and not is_plain
            return write(code.word(multiplier * g)) if usable else None
        if len(factors := stream.shuffled(code.factors)) < 2:
            return None
        # The two generators share a factor where there are enough to go round.
        pair = [Product(g.field, rest).expanded() for rest in (factors[1:], factors[:-1])]
        return (write(pair[0]), write(pair[1])) if factors[0] != factors[-1] else None


def _basis(code: LinearCode, stream: Stream) -> Matrix:
    """From dimension 3 on, there is one in which no row shows the generator polynomial."""
    rows: list[Word] = []
    while len(rows) < code.dimension:
        multiplier = nonzero_word(code.field, code.dimension, stream)
        row = code.defining.combine(multiplier)
        is_plain = multiplier.weight == 1 and code.dimension > 2
        if not is_plain and Matrix.from_rows([*rows, row]).rank > len(rows):
            rows.append(row)
    return Matrix.from_rows(rows)


def _random_code(
    field: algebra.Field, n: int, k: int | None, conventions: Conventions, stream: Stream
) -> PolynomialCode:
    degrees, possible = _degrees_and_dimensions(field, n)
    k = k or stream.choice(possible[1:-1] or possible)
    return _generated(field, n, _with_degree(degrees, n - k, stream), conventions)


@lru_cache(maxsize=256)
def _has_full_period_code(
    field: algebra.Field, n: int, k: int | None, conventions: Conventions
) -> bool:
    """One that a few students' draws would find."""
    stream = Stream("cyclic", field.order, n)
    codes = (_random_code(field, n, k, conventions, stream) for _ in range(3 * _CHOOSY))
    return not all(map(_has_shorter_period, codes))


@lru_cache(maxsize=256)
def _generated(
    field: algebra.Field, n: int, chosen: tuple[int, ...], conventions: Conventions
) -> PolynomialCode:
    """By the factors of xⁿ − 1 that have these indices."""
    factors = irreducible_factors(Poly.cycle(field, n))
    return PolynomialCode(Product(field, [factors[i] for i in chosen]), n, conventions)


@lru_cache(maxsize=64)
def _degrees_and_dimensions(field: algebra.Field, n: int) -> tuple[list[int], list[int]]:
    """Of the factors of xⁿ − 1, and of the codes that they generate."""
    degrees = [factor.degree for factor in irreducible_factors(Poly.cycle(field, n))]
    sums = degree_sums(degrees)[0]
    return degrees, [k for k in range(1, n) if is_among(k, sums)]


def degree_sums(degrees: Sequence[int]) -> list[int]:
    """Item i has bit d set if some of the degrees from i on add up to d."""
    sums = [1]
    for degree in reversed(degrees):
        sums.append(sums[-1] | sums[-1] << degree)
    return sums[::-1]


def is_among(degree: int, sums: int) -> bool:
    return degree >= 0 and bool(sums >> degree & 1)


def _with_degree(degrees: list[int], total: int, stream: Stream) -> tuple[int, ...]:
    """The indices of some degrees that have this sum."""
    order, chosen = stream.shuffled(range(len(degrees))), []
    sums = degree_sums([degrees[index] for index in order])
    for index, later in zip(order, sums[1:], strict=True):
        may_take = is_among(total - degrees[index], later)
        if may_take and (not is_among(total, later) or stream.below(2)):
            chosen.append(index)
            total -= degrees[index]
    return tuple(sorted(chosen))


@lru_cache(maxsize=256)
def _has_shorter_period(code: PolynomialCode) -> bool:
    periods = (e for e in range(1, code.length) if code.length % e == 0)
    return any(not Poly.cycle(code.field, e) % code.generator_polynomial for e in periods)
