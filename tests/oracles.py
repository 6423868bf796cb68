"""Independent answers: galois, and brute force on plain integers."""

from functools import cache
from itertools import product

import galois
import numpy as np

MODE = "python-calculate"  # compiling would take longer than all the tests


@cache
def oracle_field(field):
    p, m = field.characteristic, field.degree
    if m == 1:
        return galois.GF(p, primitive_element=field.primitive.value, compile=MODE)
    modulus = galois.Poly(field.modulus[::-1], field=galois.GF(p, compile=MODE))
    return galois.GF(
        p, m, irreducible_poly=modulus, primitive_element=p, verify=False, compile=MODE
    )


def oracle_poly(poly):
    return galois.Poly([c.value for c in poly][::-1] or [0], field=oracle_field(poly.field))


def oracle_matrix(matrix):
    return oracle_field(matrix.field)([row.values for row in matrix])


@cache
def tables(field):
    """Addition and multiplication, as galois does them."""
    elements = oracle_field(field).elements
    return np.array(np.add.outer(elements, elements)), np.array(
        np.multiply.outer(elements, elements)
    )


def products(field, left, right):
    """The matrix product of two integer arrays."""
    add, times = tables(field)
    left, right = np.asarray(left), np.asarray(right)
    total = np.zeros((len(left), right.shape[1]), dtype=int)
    for i in range(len(right)):
        total = add[total, times[left[:, i, None], right[i]]]
    return total


def every_word(field, length):
    return np.array(list(product(range(field.order), repeat=length)))


def spanned(field, rows):
    return np.unique(products(field, every_word(field, len(rows)), rows), axis=0)


def codewords(code):
    """From the matrix that defines the code, with none of the product's row reduction."""
    rows = np.array([row.values for row in code.defining])
    if code.side == "check":
        rows = np.array(oracle_field(code.field)(rows).null_space())
    return spanned(code.field, rows)


def least_weight(words):
    weights = np.count_nonzero(words, axis=1)
    return int(weights[weights > 0].min())


def nearest(words, word, erased=()):
    """The least distance outside the erased places, and the words that have it."""
    kept = [j for j in range(len(word)) if j not in erased]
    distances = (words[:, kept] != np.array(word)[kept]).sum(axis=1)
    return int(distances.min()), [
        tuple(row) for row in words[distances == distances.min()].tolist()
    ]


def as_set(words):
    return {tuple(row) for row in np.asarray(words).tolist()}
