import pytest

from codexam import InputError
from tests.oracles import codewords, least_weight
from tests.support import draw

RARE = [(2, 8, 4, 4), (2, 15, 7, 5), (3, 11, 6, 5), (2, 24, 12, 8), (2, 16, 5, 8), (2, 18, 9, 6)]
RARE += [(4, 6, 3, 4), (8, 10, 3, 8), (7, 8, 4, 5), (2, 20, 2, 3), (2, 30, 3, 2)]


@pytest.mark.parametrize(("q", "n", "k", "d"), RARE)
def test_a_code_that_chance_would_hardly_give_is_found_and_disguised(q, n, k, d):
    spec = f"{{field: {q}, n: {n}, k: {k}, d: {d}}}"
    codes = [draw(spec, "{ask: encode}", seed=seed).code for seed in range(3)]
    assert len({code.defining for code in codes}) == 3
    for words in map(codewords, codes):
        assert (words.shape, least_weight(words)) == ((q**k, n), d)


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("n: 10, k: 5, d: 7", "Singleton bound"),
        ("n: 25, k: 12, d: 9", "Hamming bound"),
        ("n: 12, k: 5, d: 5", "found no .* though no bound rules it out"),  # there is none
        ("field: 16, n: 17, k: 8, d: 10", "too large to confirm.*grs"),
    ],
)
def test_a_refusal_claims_no_more_than_is_known(code, cause):
    with pytest.raises(InputError, match=cause):
        draw(f"{{{code}}}", "{ask: encode}")
