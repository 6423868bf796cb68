import pytest

from codexam import InputError
from tests.oracles import as_set, codewords, every_word, oracle_matrix
from tests.support import draw, keys


@pytest.mark.parametrize(
    ("code", "own", "dual"),
    [
        ("hamming, r: 4", "15 11 3", "15 4 8"),
        ("hamming, r: 10", "1023 1013 3", "1023 10 512"),
        ("hamming, field: 3, r: 3", "13 10 3", "13 3 9"),
        ("reed-muller, r: 1, m: 5", "32 6 16", "32 26 4"),
        ("reed-muller, r: 3, m: 8", "256 93 32", "256 163 16"),
        ("grs, field: 11, n: 9, k: 4", "9 4 6", "9 5 5"),
        ("reed-solomon, field: 16, t: 2", "15 11 5", "15 4 12"),
    ],
)
def test_a_code_and_its_dual_have_the_textbook_parameters(code, own, dual):
    problem = draw(f"{{family: {code}}}", "{ask: parameters}", "{ask: parameters, of: dual}")
    assert " ".join(keys(problem).values()) == f"{own} {dual}"


@pytest.mark.parametrize(
    ("family", "holds"),
    [
        ("palindrome", lambda word: word == word[::-1]),
        ("repetition", lambda word: len(set(word)) == 1),
        ("parity", lambda word: sum(word) % 3 == 0),
    ],
)
@pytest.mark.parametrize("n", [2, 4, 5])
def test_a_described_code_has_the_words_of_its_description(family, holds, n):
    code = draw(f"{{family: {family}, field: 3, n: {n}}}", "{ask: codewords}").code
    assert as_set(codewords(code)) == set(filter(holds, as_set(every_word(code.field, n))))


def test_a_hamming_code_is_drawn_unless_a_part_pins_a_word():
    def matrices(part):
        drawn = (draw("{family: hamming, r: 3}", part, seed=seed) for seed in range(6))
        return {problem.inputs.code.check for problem in drawn}

    assert len(matrices("{ask: decode}")) == 6
    assert matrices("{ask: decode, received: 1010101}") == {"0001111; 0110011; 1010101"}


def test_a_grs_check_matrix_has_the_stated_entries():
    code = "{family: grs, field: 7, locators: [1, 2, 3, 5], multipliers: [2, 1, 6, 3], k: 1}"
    rows = [[v * a**i % 7 for a, v in [(1, 2), (2, 1), (3, 6), (5, 3)]] for i in range(3)]
    assert oracle_matrix(draw(code, "{ask: syndrome}").code.defining).tolist() == rows


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("hamming, r: 3, check: [1110100, 0111010, 1111001]", "no Hamming code"),
        ("hamming, r: 2, check: [1110100, 0111010, 1101001]", r"is a \[3, 1\] code"),
        ("hamming, field: 16, r: 4", "at most 1023"),
        ("reed-muller, r: 3, m: 3", "0 < k < n"),
        ("reed-muller, r: 1, m: 2, generator: [1111, 0011, 0001]", r"not RM\(1, 2\)"),
        ("grs, field: 7, locators: [1, 2, 2], k: 1", "must all differ"),
        ("grs, field: 7, locators: [1, 2, 3], multipliers: [1, 0, 1], k: 1", "may be zero"),
        ("grs, field: 5, n: 6, k: 2", "only 5 locators"),
    ],
)
def test_an_impossible_code_is_refused_with_its_cause(code, cause):
    with pytest.raises(InputError, match=cause):
        draw(f"{{family: {code}}}", "{ask: encode}")
