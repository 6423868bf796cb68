import pytest

from codexam import InputError
from codexam_solver.variants.warnings import warnings_for
from tests.oracles import as_set, codewords, least_weight, spanned
from tests.support import draw, keys

PARAMETERS = [(2, 7, 4, 3), (2, 8, 3, 4), (2, 6, 3, 2), (2, 11, 4, 5), (2, 5, 2, 1), (5, 6, 3, 3)]
PARAMETERS += [(7, 5, 2, 4), (8, 5, 3, 3), (9, 5, 2, 3), (16, 5, 2, 4)]


@pytest.mark.parametrize(("q", "n", "k", "d"), PARAMETERS)
def test_a_drawn_code_has_exactly_the_asked_parameters(q, n, k, d):
    for seed in range(6):
        problem = draw(f"{{field: {q}, n: {n}, k: {k}, d: {d}}}", "{ask: parameters}", seed=seed)
        words = codewords(problem.code)
        assert (words.shape, least_weight(words)) == ((q**k, n), d)
        assert list(keys(problem).values()) == [str(n), str(k), str(d)]


@pytest.mark.parametrize("asks", [["generator"], ["check"], ["generator", "check"]])
def test_a_drawn_paper_does_not_print_a_matrix_that_it_asks_for(asks):
    for seed in range(10):
        parts = [f"{{ask: {side}-matrix}}" for side in asks]
        code = draw("{n: 7, k: 3, d: 3}", *parts, seed=seed).code
        assert code.side not in asks or code.defining.height > code.rank(code.side)


def test_dependent_rows_span_a_smaller_code_and_bring_a_warning():
    problem = draw("{generator: [1100, 0110, 1010]}", "{ask: parameters}")
    assert keys(problem) == {"1a.n": "4", "1a.k": "2", "1a.d": "2"}
    assert "dependent" in next(warnings_for(problem))[1]


def test_a_pinned_matrix_is_read_as_the_conventions_print_it():
    code = draw("{generator: [10, 01, 11]}", "{ask: parameters}", conventions="{encoding: Gm}").code
    assert as_set(codewords(code)) == as_set(spanned(code.field, [[1, 0, 1], [0, 1, 1]]))


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("{n: 7, k: 4, d: 4}", "Griesmer bound.*d ≤ 3, or k ≤ 3, or n ≥ 8"),
        ("{n: 7, k: 7}", "0 < k < n"),
        ("{n: 7}", "needs 'n' and 'k'"),
        ("{field: 6, n: 5, k: 2}", "no field has 6 elements.*5 or 7"),
        ("{field: -200, n: 5, k: 2}", "no field has -200 elements.*Try 2"),
        ("{generator: [102, 011]}", "cannot read"),
        ("{generator: [1011, 011]}", "Row 2 has 3 entries"),
        ("{generator: [1011, 0110], d: 3}", "gives d = 2, not 3"),
        ("{generator: [10, 01, 11]}", "Transpose it"),
    ],
)
def test_an_impossible_code_is_refused_with_its_cause(code, cause):
    with pytest.raises(InputError, match=cause):
        draw(code, "{ask: parameters}")
