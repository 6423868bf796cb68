import random
from collections import Counter

import numpy as np
import pytest

from codexam_solver.algebra import Matrix, Word, enumeration
from codexam_solver.algebra.enumeration import count_weights, lightest_solutions
from codexam_solver.algebra.factoring import default_field
from tests.oracles import every_word, oracle_field, oracle_matrix, products, spanned

each_field = pytest.mark.parametrize(
    "field",
    [default_field(p, m) for p, m in [(2, 1), (5, 1), (7, 1), (2, 3), (3, 2), (2, 4)]],
    ids=repr,
)


def random_matrix(field, rng, height, width):
    values = [0, *range(field.order)]
    return Matrix.of(field, [[rng.choice(values) for _ in range(width)] for _ in range(height)])


@each_field
def test_reduction_and_null_space_agree_with_galois(field):
    rng = random.Random(5)
    for _ in range(12):
        matrix = random_matrix(field, rng, rng.randint(2, 4), 6)
        theirs = oracle_matrix(matrix)
        assert matrix.rank == np.linalg.matrix_rank(theirs)
        assert (oracle_matrix(matrix.echelon.basis) == theirs.row_reduce()[: matrix.rank]).all()
        assert (oracle_matrix(matrix.null_space()).row_reduce() == theirs.null_space()).all()


@each_field
def test_the_recorded_operations_lead_to_the_recorded_matrices(field):
    matrix, oracle = random_matrix(field, random.Random(6), 4, 6), oracle_field(field)
    rows, stages = oracle_matrix(matrix), matrix.reduce([3, 4, 5, 0, 1, 2]).stages
    assert stages
    for stage in stages:
        for step in stage.operations:
            factor = oracle(step.factor.value)
            if step.action == "swap":
                rows[[step.row, step.other]] = rows[[step.other, step.row]]
            elif step.action == "scale":
                rows[step.row] *= factor
            else:
                rows[step.row] -= factor * rows[step.other]
        assert (rows == oracle_matrix(stage.result)).all()


@each_field
@pytest.mark.parametrize("block", [1, 2**14], ids=["in pieces", "at once"])
def test_searches_agree_with_brute_force(field, block, monkeypatch):
    monkeypatch.setattr(enumeration, "_BLOCK", block)
    rng, width = random.Random(7), 7 if field.order == 2 else 4
    words = every_word(field, width)
    for _ in range(4):
        check = random_matrix(field, rng, 3, width)
        rows = np.array([row.values for row in check])
        weights = Counter(np.count_nonzero(spanned(field, rows), axis=1).tolist())
        assert count_weights(check.echelon.basis) == [weights[w] for w in range(width + 1)]

        syndromes = products(field, words, rows.T)
        light = syndromes[np.count_nonzero(words, axis=1) <= 1]
        for target in (syndromes[rng.randrange(len(words))], *light[:20]):
            coset = words[(syndromes == target).all(axis=1)]
            weight = np.count_nonzero(coset, axis=1)
            lightest = list(map(tuple, coset[weight == weight.min()]))
            found = lightest_solutions(check, Word.of(field, target))
            assert sorted(word.values for word in found) == lightest
