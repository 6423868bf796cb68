import numpy as np
import pytest

from codexam import InputError
from codexam_solver.variants.warnings import warnings_for
from tests.oracles import as_set, codewords, oracle_matrix, products, spanned
from tests.support import draw, keys

CODES = [f"{{field: {q}, n: 5, k: 2}}" for q in (2, 5, 7, 8, 9, 16)]
CODES += ["{field: 3, check: [21010, 11201]}", "{family: reed-solomon, field: 7, k: 3}"]


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("identity", ["left", "right"])
@pytest.mark.parametrize("form", ["any", "standard"])
def test_g_spans_the_code_and_h_its_orthogonal_space(code, identity, form):
    parts = [f"{{ask: {side}-matrix, form: {form}}}" for side in ("generator", "check")]
    problem = draw(code, *parts, conventions=f"{{identity: {identity}}}")
    g, h = (oracle_matrix(part.question.matrix) for part in problem.parts)
    field, words, (k, n) = problem.code.field, codewords(problem.code), g.shape
    assert as_set(spanned(field, g)) == as_set(words)
    assert (field.order**k, len(h), np.linalg.matrix_rank(h)) == (len(words), n - k, n - k)
    assert not products(field, words, h.T).any()
    if form == "standard":
        blocks = (g[:, :k], h[:, k:]) if identity == "left" else (g[:, -k:], h[:, :-k])
        assert all((np.array(block) == np.eye(len(block))).all() for block in blocks)


def test_the_check_matrix_negates_p_in_odd_characteristic():
    problem = draw("{field: 5, generator: [1012, 0134]}", "{ask: check-matrix, form: standard}")
    assert keys(problem) == {"1a": "4210; 3101"}


def test_a_pinned_code_without_a_standard_form_is_told_so():
    with pytest.raises(InputError, match="no standard form unless its columns are swapped"):
        draw("{generator: [1100, 0011]}", "{ask: generator-matrix, form: standard}")


def test_asking_for_the_printed_matrix_brings_a_warning():
    problem = draw("{generator: [1100, 0011]}", "{ask: check-matrix}", "{ask: generator-matrix}")
    assert ("parts", 1) in dict(warnings_for(problem))
