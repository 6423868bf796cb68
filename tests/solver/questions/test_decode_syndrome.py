import pytest

from codexam import InputError
from tests.oracles import codewords, nearest, oracle_matrix, products
from tests.support import ask, draw, keys, notes, status, statuses

CODES = [(2, 7, 4, 3, 1), (2, 11, 4, 5, 2), (2, 9, 3, 4, 2), (5, 6, 2, 5, 2), (7, 5, 2, 3, 1)]
CODES += [(8, 6, 2, 5, 2), (9, 5, 2, 4, 1), (16, 5, 2, 3, 1), (2, 6, 3, 2, 1)]


@pytest.mark.parametrize(("q", "n", "k", "d", "errors"), CODES)
def test_a_drawn_word_has_one_nearest_codeword_at_the_asked_distance(q, n, k, d, errors):
    for seed in range(6):
        code = f"{{field: {q}, n: {n}, k: {k}, d: {d}}}"
        question = ask(code, f"{{ask: decode, errors: {errors}}}", seed=seed)
        word = question.received.word.values
        assert nearest(codewords(question.code), word) == (errors, [question.codeword.values])
        syndrome = products(question.code.field, [word], oracle_matrix(question.matrix).T)
        assert list(question.syndrome.values) == syndrome[0].tolist()


def test_a_word_drawn_for_failure_has_tied_nearest_codewords():
    for seed in range(8):
        question = ask("{n: 8, k: 3, d: 4}", "{ask: decode, outcome: failure}", seed=seed)
        distance, found = nearest(codewords(question.code), question.received.word.values)
        assert distance > 1
        assert len(found) > 1


def test_a_pinned_word_keeps_its_leading_zero():
    # SIF5032 Kodeteori, May 2003, problem 1.
    problem = draw("{generator: [100110, 010111, 001010]}", "{ask: decode, received: 011100}")
    assert list(keys(problem).values()) == ["001", "000001", "011101"]


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ("received: 1100", "0000 and 1111 are tied|1111 and 0000 are tied"),
        ("received: 1000, outcome: failure", "the word decodes, to 0000"),
        ("received: 100", "has 3 symbols, and 4 are needed"),
        ("received: 1000, errors: 2", "has 1, not 2"),
        ("received: 1*00", "erasures need"),
        ("errors: 2", "found no word with 2 errors"),
        ("method: euclid", "Try 'method: syndrome'"),
    ],
)
def test_a_word_that_does_not_fit_its_part_is_refused(part, cause):
    with pytest.raises(InputError, match=cause):
        draw("{generator: [1111]}", f"{{ask: decode, {part}}}")


TIED = "{generator: [1010, 0101]}"  # 1101 is as near to 0101 as to 1111
TABLE = "0000 -> 00; {} -> 10; 0100 -> 01; 1100 -> 11"


def test_with_any_ties_each_nearest_codeword_and_its_message_is_right():
    problem = draw(TIED, "{ask: decode, received: 1101, ties: any, boxes: [codeword, message]}")
    for codeword, message in (("0101", "01"), ("1111", "11")):
        answers = {"1a.codeword": codeword, "1a.message": message}
        assert statuses(problem, answers) == ["correct", "correct"]
    assert [status(problem, "1a.codeword", text) for text in ("1010", "fail")] == ["wrong"] * 2


@pytest.mark.parametrize(
    ("leader", "own", "other"), [("1000", "0101", "1111"), ("0010", "1111", "0101")]
)
def test_with_own_ties_the_students_table_decides(leader, own, other):
    problem = draw(TIED, "{ask: syndrome-table}", "{ask: decode, received: 1101, ties: own}")
    table = {"1a": TABLE.format(leader)}
    assert statuses(problem, table | {"1b.codeword": own}) == ["correct", "correct"]
    assert notes(problem, table | {"1b.codeword": other}) == ["not-own-leader"]
    assert status(problem, "1b.codeword", other) == "correct"  # with no table, either will do


def test_with_own_ties_the_students_array_decides():
    problem = draw(TIED, "{ask: standard-array}", "{ask: decode, received: 1101, ties: own}")
    rows = "0000 1010 0101 1111; 0010 1000 0111 1101; 0100 1110 0001 1011; 1100 0110 1001 0011"
    assert statuses(problem, {"1a": rows, "1b.codeword": "1111"}) == ["correct", "correct"]
    assert statuses(problem, {"1a": rows, "1b.codeword": "0101"}) == ["correct", "wrong"]


def test_the_message_is_solved_for_where_g_is_not_standard():
    # 111000 + 001011 = 110011, and d = 3.
    code = "{generator: [111000, 010110, 001011]}"
    problem = draw(code, "{ask: decode, received: 110001, boxes: [codeword, message]}")
    assert keys(problem) == {"1a.codeword": "110011", "1a.message": "101"}
    assert notes(problem, {"1a.message": "110"}) == ["message-read-off"]


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ("ties: own", "'syndrome-table' or"),
        ("ties: any, outcome: failure", "every word is decoded"),
    ],
)
def test_ties_that_make_no_sense_are_refused(part, cause):
    with pytest.raises(InputError, match=cause):
        draw(TIED, f"{{ask: decode, {part}}}")


def test_a_table_up_to_a_weight_takes_no_harm_from_further_rows():
    problem = draw(TIED, "{ask: syndrome-table, max-weight: 1}")
    assert status(problem, "1a", "0000 -> 00; 0010 -> 10; 0100 -> 01") == "correct"
    assert status(problem, "1a", TABLE.format("1000")) == "correct"
    assert status(problem, "1a", "0000 -> 00; 0010 -> 10") == "partial"
