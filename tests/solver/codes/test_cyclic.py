import numpy as np
import pytest

from codexam import InputError
from codexam_solver.variants.warnings import warnings_for
from tests.oracles import as_set, codewords, oracle_field
from tests.support import draw, keys

G = "{ask: generator-polynomial}"


def shifts(word):
    return [np.roll(word, i) for i in range(len(word))]


@pytest.mark.parametrize(("q", "n", "k"), [(2, 7, 3), (2, 14, 6), (3, 8, 4), (4, 5, 2), (5, 6, 3)])
def test_a_code_drawn_by_a_word_is_the_span_of_its_shifts(q, n, k):
    for seed in range(4):
        problem = draw(f"{{family: cyclic, field: {q}, n: {n}, k: {k}}}", G, seed=seed)
        code = problem.code
        word = code.word(code.sources[0]).values
        theirs = oracle_field(code.field)(shifts(word)).row_space()
        assert len(theirs) == k
        assert as_set(theirs) <= as_set(codewords(code))
        assert code.sources[0] != code.generator_polynomial
        assert not list(warnings_for(problem))


@pytest.mark.parametrize(("q", "n", "k"), [(2, 15, 5), (2, 12, 4), (3, 8, 3)])
def test_a_drawn_intersection_holds_the_common_words(q, n, k):
    for seed in range(4):
        family = f"family: cyclic, field: {q}, n: {n}"
        problem = draw(f"{{{family}, k: {k}, given: intersection}}", G, seed=seed)
        first, second = (
            as_set(codewords(draw(f"{{{family}, polynomial: {g}}}", G).code))
            for g in problem.inputs.code.intersection
        )
        assert as_set(codewords(problem.code)) == first & second not in (first, second)


def test_the_cyclic_problem_of_sif5032_is_reproduced():
    # SIF5032 Kodeteori, May 2003, problem 3.
    parts = [G, "{ask: check-polynomial}", "{ask: generator-polynomial, of: dual}"]
    problem = draw("{family: cyclic, n: 7, word: 0101100}", *parts)
    expected = ["1 + x^2 + x^3", "1 + x^2 + x^3 + x^4", "1 + x + x^2 + x^4"]
    assert list(keys(problem).values()) == expected


def test_asking_for_a_pinned_generator_brings_a_warning():
    problem = draw("{family: cyclic, n: 7, polynomial: x^3+x+1}", G)
    assert "generator polynomial" in next(warnings_for(problem))[1]


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("n: 7, k: 5", "allow 1, 3, 4, 6"),
        ("n: 7, polynomial: x^2+1", r"does not divide x\^7 - 1 = \(1 \+ x\)"),
        ("n: 7, word: 1000000", "0 < k < n"),
        ("n: 7, word: 0000000", "0 < k < n"),
        ("n: 7, word: 0101100, polynomial: x+1", "only one of"),
        ("n: 7, k: 4, d: 4", "no such cyclic code that has d = 4"),
    ],
)
def test_an_impossible_code_is_refused_with_its_cause(code, cause):
    with pytest.raises(InputError, match=cause):
        draw(f"{{family: cyclic, {code}}}", G)
