"""What holds for the examples of every family of block codes."""

from collections import Counter

import numpy as np
import pytest

from tests.gallery import BLOCK_CODES
from tests.oracles import codewords, least_weight, oracle_matrix, products
from tests.support import draw


@pytest.mark.parametrize("example", BLOCK_CODES)
@pytest.mark.parametrize("order", ["ascending", "descending"])
def test_a_code_and_its_dual_are_orthogonal_and_have_their_stated_weights(example, order):
    primal = draw(example, "{ask: syndrome}", conventions=f"{{word-order: {order}}}").code
    both = [oracle_matrix(code.generator_matrix) for code in (primal, primal.dual)]
    assert not (both[0] @ both[1].T).any()
    assert sum(map(np.linalg.matrix_rank, both)) == primal.length
    for code in (code for code in (primal, primal.dual) if code.size <= 2**16):
        words = codewords(code)
        counts = Counter(np.count_nonzero(words, axis=1).tolist())
        assert words.shape == (code.size, code.length)
        assert code.distance == code.lightest_word.weight == least_weight(words)
        assert code.weights == [counts[weight] for weight in range(code.length + 1)]
        assert not products(code.field, words, oracle_matrix(code.check_matrix).T).any()
