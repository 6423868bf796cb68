"""Linear algebra over GF(p) by FLINT, on arrays of integers. It shares nothing with `Matrix`."""

import flint
import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]


def row_basis(rows: Integers, p: int) -> Integers:
    reduced, rank = _matrix(rows, p).rref()
    return _array(reduced)[:rank]


def rank(rows: Integers, p: int) -> int:
    return int(_matrix(rows, p).rank())


def kernel(rows: Integers, p: int) -> Integers:
    """A basis of the vectors that are orthogonal to all the rows."""
    columns, nullity = _matrix(rows, p).nullspace()
    return _array(columns).T[:nullity]


def _matrix(rows: Integers, p: int) -> flint.nmod_mat:
    height, width = rows.shape
    return flint.nmod_mat(int(height), int(width), rows.ravel().tolist(), p)


def _array(matrix: flint.nmod_mat) -> Integers:
    entries = np.fromiter(map(int, matrix.entries()), dtype=np.int64)
    return entries.reshape(matrix.nrows(), matrix.ncols())
