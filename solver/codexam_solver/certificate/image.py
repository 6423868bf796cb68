"""A code over GF(p^m) as a subspace of GF(p)^(nm), made afresh from what the paper says of it."""

from collections.abc import Iterable, Iterator
from functools import cache, cached_property, lru_cache

import numpy as np

from codexam_solver.algebra import Element, Field, Word
from codexam_solver.algebra.prime_linear import Integers, kernel, row_basis
from codexam_solver.codes.block import LinearCode
from codexam_solver.codes.root_code import RootCode

_BLOCK = 2**13  # words at a time


class Image:
    """It is known by its basis or by its checks, whichever the definition gives."""

    def __init__(self, code: LinearCode) -> None:
        self.field, self.length = code.field, code.length
        self.p, self.m = code.field.characteristic, code.field.degree
        if isinstance(code, RootCode):
            exponents = code.conventions.ordered(range(code.length))
            self.checks = self._equations([root**j for j in exponents] for root in code.roots)
        elif code.side == "check":
            self.checks = self._equations(code.defining)
        else:
            self.basis = row_basis(self.spanning(code.defining), self.p)

    @cached_property
    def basis(self) -> Integers:
        return kernel(self.checks, self.p)

    @cached_property
    def checks(self) -> Integers:
        return kernel(self.basis, self.p)

    @property
    def rank(self) -> int:
        """Over GF(p)."""
        return len(self.basis) if "basis" in vars(self) else self.length * self.m - len(self.checks)

    def digits(self, word: Iterable[Element]) -> Integers:
        return _digits(self.field)[[symbol.value for symbol in word]].ravel()

    def spanning(self, words: Iterable[Word]) -> Integers:
        """Rows whose span over GF(p) is that of the words over their field."""
        scalars = self.field.powers[: self.m]
        values = [(word * scalar).values for word in words for scalar in scalars]
        return _digits(self.field)[values].reshape(len(values), -1)

    def holds(self, digits: Integers) -> bool:
        return not (self.checks @ digits.T % self.p).any()

    def words(self) -> Iterator[Integers]:
        """Blocks of all codewords, a symbol's value in each entry."""
        return iter([self._all]) if self.p**self.rank <= _BLOCK else self.spanned(self.basis)

    def spanned(self, basis: Integers) -> Iterator[Integers]:
        count, places = self.p ** len(basis), self.p ** np.arange(len(basis))
        for start in range(0, count, _BLOCK):
            messages = np.arange(start, min(start + _BLOCK, count))[:, None] // places % self.p
            digits = (messages.astype(float) @ basis).astype(np.int64) % self.p
            yield digits.reshape(-1, self.length, self.m) @ self.p ** np.arange(self.m)

    @cached_property
    def _all(self) -> Integers:
        return next(self.spanned(self.basis))

    def _equations(self, rows: Iterable[Iterable[Element]]) -> Integers:
        """Each check over a larger field is one over GF(p) for each digit of its sum."""
        blocks = []
        for row in map(list, rows):
            big = row[0].field
            scalars = [big.convert(power) for power in self.field.powers[: self.m]]
            blocks.append(_digits(big)[[(entry * s).value for entry in row for s in scalars]].T)
        return row_basis(np.concatenate(blocks), self.p)


image_of = lru_cache(maxsize=64)(Image)


@cache
def _digits(field: Field) -> Integers:
    p = field.characteristic
    return np.arange(field.order)[:, None] // p ** np.arange(field.degree) % p
