"""Good codes that a random search would hardly find, cut to a given length and dimension."""

from collections.abc import Iterator
from itertools import combinations, islice

from codexam_solver.algebra import Field, Matrix, Poly, Product, Word
from codexam_solver.algebra.factoring import irreducible_factors
from codexam_solver.codes.block import LinearCode, MatrixCode
from codexam_solver.codes.polynomial_code import PolynomialCode
from codexam_solver.codes.reed_muller import ReedMullerCode
from codexam_solver.notation import Conventions

_CHEAP = 2**16  # words in a parent code or its dual, so that its distance is quick to find
_PARENTS = 120
_DIVISORS = 2000  # tried for one length


def constructed(field: Field, n: int, k: int, d: int) -> Matrix | None:
    """A generator matrix of an [n, k] code whose distance is at least d."""
    if mds := _mds(field, n, k):
        return mds
    for parent in islice(_parents(field, n, k), _PARENTS):
        for code in (parent, _extended(parent)):
            if code.distance - max(code.redundancy - (n - k), 0) >= d:
                return _cut(code, n, k)
    return None


def _mds(field: Field, n: int, k: int) -> Matrix | None:
    """A Reed-Solomon code with the point at infinity; for even q, the conic's nucleus as well."""
    q, one = field.order, field.one
    if min(k, n - k) == 1:
        row = Matrix.from_rows([Word(field, [one] * n)])
        return row if k == 1 else row.null_space()
    rank = min(k, n - k)
    if n > q + 1 + (q % 2 == 0 and rank == 3):
        return None
    columns = [Word(field, [x**i for i in range(rank)]) for x in field.elements[:n]]
    columns += [Word.sparse(field, rank, [(i, one)]) for i in (rank - 1, 1)]
    matrix = Matrix.from_rows(columns[:n]).T
    return matrix if rank == k else matrix.null_space()


def _parents(field: Field, n: int, k: int) -> Iterator[LinearCode]:
    """Reed-Muller, cyclic and constacyclic codes of about this size, the nearest lengths first."""
    conventions = Conventions()
    for m in range(2, 7) if field.order == 2 else ():
        codes = (ReedMullerCode(r, m, conventions) for r in range(m))
        yield from (code for code in codes if _is_near(code.length, code.dimension, field, n, k))
    for length in sorted(range(max(n - 3, 3), n + 10), key=lambda length: abs(length - n + 0.4)):
        for twist in dict.fromkeys([field.one, field.primitive]):
            factors = irreducible_factors(Poly.term(field.one, length) - Poly.term(twist))
            subsets = (s for size in range(1, len(factors)) for s in combinations(factors, size))
            for subset in dict.fromkeys(islice(subsets, _DIVISORS)):
                if _is_near(length, length - sum(f.degree for f in subset), field, n, k):
                    yield PolynomialCode(Product(field, subset), length, conventions)


def _is_near(length: int, dimension: int, field: Field, n: int, k: int) -> bool:
    checks = length - dimension
    is_cheap = field.order ** min(dimension, checks + 1) <= _CHEAP
    return is_cheap and dimension >= k and n - k - 3 <= checks <= n - k + 2


def _extended(code: LinearCode) -> LinearCode:
    """With one more symbol, which makes the sum zero."""
    generator = code.generator_matrix
    sums = Matrix.from_rows(Word(code.field, [-code.field.sum(row)]) for row in generator)
    return MatrixCode(generator | sums, "generator", code.conventions)


def _cut(code: LinearCode, n: int, k: int) -> Matrix:
    """Shortened to dimension k, then punctured to length n or padded with repeated columns."""
    reduction, surplus = code.generator_matrix.echelon, code.dimension - k
    kept = [*reduction.pivots[surplus:], *reduction.free]
    shortened = reduction.basis.with_rows(reduction.basis.rows[surplus:])
    return shortened.at(kept[j % len(kept)] for j in range(n))
