import pytest

from tests.stress import FILES, stress


@pytest.mark.parametrize("name", FILES)
def test_dealt_problems_agree_with_galois_and_brute_force(name):
    assert stress((name, 4)) > 0
