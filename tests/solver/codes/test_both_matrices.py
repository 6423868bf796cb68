"""G and H printed together."""

import numpy as np
import pytest

from codexam import InputError
from codexam.wording.documents import make_documents
from codexam_solver.variants.warnings import warnings_for
from tests.gallery import STUDENT
from tests.oracles import oracle_matrix
from tests.support import ask, draw, draw_from, keys, make_spec

TERNARY = "{field: 3, generator: [221000, 120100, 200021], check: [101201, 011100, 000011]}"


def test_encoding_uses_the_printed_g_and_syndromes_the_printed_h():
    problem = draw(TERNARY, "{ask: encode, message: 011}", "{ask: syndrome, received: 112100}")
    assert list(keys(problem).values()) == ["020121", "210"]


def test_the_dual_takes_each_matrix_for_the_other():
    parts = "{ask: encode, message: 110, of: dual}", "{ask: syndrome, received: 100000, of: dual}"
    assert list(keys(draw(TERNARY, *parts)).values()) == ["112001", "212"]


def test_the_paper_prints_both():
    spec = make_spec(TERNARY, "{ask: encode}")
    paper, _ = make_documents(spec, STUDENT, [draw_from(spec, 0)])
    assert "G = " in paper.problems[0].statement
    assert "H = " in paper.problems[0].statement


@pytest.mark.parametrize(
    "code",
    [
        "{field: 5, n: 6, k: 2, given: both}",
        "{family: hamming, r: 3, given: both}",
        "{check: [110100, 011010, 101001], given: both}",
    ],
)
def test_drawn_matrices_are_bases_of_a_code_and_of_its_dual(code):
    for seed in range(3):
        found = ask(code, "{ask: syndrome}", seed=seed).code
        assert found.prints("generator")
        assert found.prints("check")
        g, h = (oracle_matrix(found.shown(side)) for side in ("generator", "check"))
        assert not (g @ h.T).any()
        assert np.linalg.matrix_rank(g) + np.linalg.matrix_rank(h) == found.length


def test_a_drawn_code_can_be_given_by_its_check_matrix_alone():
    code = ask("{n: 6, k: 3, given: check}", "{ask: syndrome}").code
    assert (code.prints("generator"), code.prints("check")) == (False, True)


def test_asking_for_a_matrix_that_is_pinned_brings_a_warning():
    assert list(warnings_for(draw(TERNARY, "{ask: check-matrix}")))


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("generator: [1010, 0101], check: [1010, 0111]", "word 1 of G fails check 2 of H"),
        ("generator: [1010, 0101], check: [1010]", "G gives k = 2, and H gives k = 3"),
        ("generator: [1010, 0101], check: [10100]", "length 4, and H for length 5"),
        ("generator: [1010, 0101], check: [1010, 0101, 1111]", "only rank 2"),
        ("generator: [1010, 0101], given: check", "'generator' is printed too"),
        ("n: 6, k: 3, given: both", "a part asks for the check matrix"),
    ],
)
def test_matrices_that_cannot_be_printed_together_are_refused(code, cause):
    with pytest.raises(InputError, match=cause):
        draw(f"{{{code}}}", "{ask: check-matrix}")
