"""Convolutional codes, against numpy's convolution and a search through all messages."""

from dataclasses import replace
from itertools import product

import galois
import numpy as np
import pytest

from codexam import InputError
from codexam.wording.documents import make_documents
from codexam_renderer.engines import find_engine
from codexam_solver.certificate import NotCertified
from codexam_solver.codes.detour import lightest_detour
from tests.gallery import STUDENT
from tests.oracles import oracle_poly
from tests.renderer.pages import each_engine, pages_with_ink_in_margins
from tests.support import ask, draw, draw_from, keys, make_spec, notes, status, statuses


def family(text):
    return f"{{family: convolutional, {text}}}"


USUAL = family("generators: [1+D+D^2, 1+D^2]")
RECEIVED = "{ask: decode, received: 10 10 11 11 11 01 11, boxes: [message, codeword, metric]}"


def convolved(code, message, tail):
    taps = [[g[i].value for i in range(code.memory + 1)] for g in code.generators]
    streams = np.array([np.convolve(message, row) % 2 for row in taps])
    return tuple(streams[:, : len(message) + tail].T.ravel().tolist())


def check_encode(q):
    assert q.codeword.values == convolved(q.encoder, q.message.values, q.encoder.tail)


def check_free_distance(q):
    code = q.encoder
    messages = ((1, *rest) for rest in product((0, 1), repeat=2 * code.memory + 1))
    assert q.distance == min(sum(convolved(code, m, code.memory)) for m in messages)


def check_viterbi(q):
    words = {m: convolved(q.encoder, m, q.encoder.tail) for m in product((0, 1), repeat=q.bits)}
    far = {m: np.not_equal(word, q.received.word.values).sum() for m, word in words.items()}
    least = min(far.values())
    best, *tied = (m for m in far if far[m] == least)
    assert (q.trellis.metric, bool(tied)) == (least, q.fails)
    assert tied or (q.message.values, q.codeword.values) == (best, words[best])
    assert tied or q.keys.errors in (None, least)


def check_parameters(q):
    ticks = len(convolved(q.encoder, [1], 0))
    whole = len(convolved(q.encoder, [1] * q.bits, q.encoder.tail))
    assert (q.rate * ticks, q.block_rate * whole) == (1, q.bits)
    assert q.state_count == 2 ** max(oracle_poly(g).degree for g in q.encoder.generators)


def check_state_table(q):
    code = q.encoder
    for cells, row in zip(product((0, 1), repeat=code.memory), q.table, strict=True):
        for bit in (0, 1):
            output = convolved(code, [*cells[::-1], bit], 0)[-code.outputs :]
            assert (row[2 * bit].values, row[2 * bit + 1].values) == (output, (bit, *cells[:-1]))


ORACLES = {
    "register-parameters": check_parameters,
    "state-table": check_state_table,
    "encode-convolutional": check_encode,
    "free-distance": check_free_distance,
    "decode-viterbi": check_viterbi,
}


@pytest.mark.parametrize("terminated", ["true", "false"])
@pytest.mark.parametrize(("memory", "outputs"), [*product((1, 2, 3, 4), (2, 3, 4))])
def test_drawn_problems_agree_with_brute_force(memory, outputs, terminated):
    code = family(f"memory: {memory}, outputs: {outputs}, terminated: {terminated}")
    parts = ["{ask: encode}", "{ask: free-distance}", "{ask: decode}"]
    for seed in range(2):
        problem = draw(code, *parts, "{ask: decode, outcome: failure}", seed=seed)
        generators = [oracle_poly(g) for g in problem.code.generators]
        assert (max(g.degree for g in generators), len(generators)) == (memory, outputs)
        common = generators[0]
        for other in generators:
            common = galois.gcd(common, other)
        assert common.degree == 0
        for part in problem.parts:
            ORACLES[part.question.template](part.question)


def test_the_lightest_path_need_not_be_that_of_a_single_one():
    # (1 + D)g gives 1 + D + D^2 + D^4 and 1 + D^4: 6 terms, against the 7 of the generators.
    problem = draw(family("generators: [1+D^2+D^3, 1+D+D^2+D^3]"), "{ask: free-distance}")
    assert keys(problem) == {"1a": "6"}
    assert notes(problem, {"1a": "7"}) == ["single-one-only"]


def test_a_wrong_free_distance_is_not_certified(monkeypatch):
    monkeypatch.setattr(
        "codexam_solver.questions.free_distance.lightest_detour",
        lambda code: replace(lightest_detour(code), weight=4),
    )
    with pytest.raises(NotCertified):
        draw(USUAL, "{ask: free-distance}")


@pytest.mark.parametrize("order", ["ascending", "descending"])
def test_time_runs_from_the_left_under_either_word_order(order):
    question = ask(USUAL, "{ask: encode, message: 110}", conventions=f"{{word-order: {order}}}")
    assert question.plain(question.codeword) == "1101011100"


def test_a_wrong_message_is_carried_into_the_codeword_and_the_metric():
    answers = {"1a.message": "10010", "1a.codeword": "11 10 11 11 10 11 00", "1a.metric": "5"}
    assert statuses(draw(USUAL, RECEIVED), answers) == ["wrong", "carried", "carried"]


@pytest.mark.parametrize("name", ["outputs-swapped", "not-interleaved", "taps-reversed"])
def test_classic_slips_in_encoding_are_named(name):
    code = family("generators: [1+D^2+D^3, 1+D+D^2]")
    right = convolved(ask(code, "{ask: encode}").encoder, (1, 1), 3)
    ticks = [right[i : i + 2] for i in range(0, 10, 2)]
    mirrored = ask(family("generators: [1+D+D^3, D+D^2+D^3]"), "{ask: encode}").encoder
    answer = {
        "outputs-swapped": [bit for tick in ticks for bit in tick[::-1]],
        "not-interleaved": right[::2] + right[1::2],
        "taps-reversed": convolved(mirrored, (1, 1), 3),
    }[name]
    problem = draw(code, "{ask: encode, message: 11}")
    assert name in notes(problem, {"1a": "".join(map(str, answer))})


def test_choosing_between_tied_paths_is_named():
    # The only codewords, 11 10 01 and 00 00 00, are both 2 away.
    code = family("generators: [1+D, 1+D^2]")
    problem = draw(code, "{ask: decode, received: 11 00 00, outcome: failure}")
    assert keys(problem) == {"1a.message": "fail", "1a.codeword": "fail"}
    assert "tie-broken" in notes(problem, {"1a.message": "1"})


@pytest.mark.parametrize(
    ("code", "part", "cause"),
    [
        (USUAL, "{ask: perfect}", "is for block codes.*decode, encode, free-distance"),
        (USUAL, "{ask: decode, method: syndrome}", "is for block codes"),
        (USUAL, "{ask: encode, of: dual}", "only a block code"),
        (USUAL, "{ask: encode, systematic: true}", "generators fix"),
        (USUAL, "{ask: decode, received: 1010111}", "multiple of 2"),
        (USUAL, "{ask: decode, received: '10*011'}", "no erasures"),
        (USUAL, "{ask: decode, errors: 9}", "found no word"),
        ("{family: hamming, r: 3}", "{ask: free-distance}", "is for convolutional codes"),
        ("{family: hamming, r: 3}", "{ask: decode, method: viterbi}", "is for convolutional"),
        (family("generators: [1+D, 1+D^2]"), "{ask: decode, received: 110000}", "are tied"),
        (family("generators: [1+D, 1+D^2]"), "{ask: free-distance}", "catastrophic"),
        (family("generators: [7, 5]"), "{ask: encode}", "octal"),
        (family("generators: [1+D]"), "{ask: encode}", "one for each output"),
        (family("generators: [D, D+D^2]"), "{ask: encode}", "only delays"),
        (family("generators: [1, 1+D], memory: 2"), "{ask: encode}", "give 1, not 2"),
        (family("field: 3"), "{ask: encode}", "binary"),
        (family("memory: 6"), "{ask: decode}", "64 states"),
    ],
)
def test_what_cannot_be_asked_is_refused_with_its_cause(code, part, cause):
    with pytest.raises(InputError, match=cause):
        draw(code, part)


@each_engine
def test_the_largest_figures_stay_inside_the_margins(engine_name):
    specs = [
        make_spec(family("memory: 4, outputs: 4, message-length: 10"), "{ask: decode}"),
        make_spec(family("memory: 3, outputs: 4"), "{ask: free-distance}"),
        make_spec(family("memory: 6, outputs: 4"), "{ask: encode}"),
    ]
    solutions = [make_documents(spec, STUDENT, [draw_from(spec, 0)])[1] for spec in specs]
    for pdf in find_engine(engine_name).compile(specs[0].phrases.typesetter, solutions):
        assert pages_with_ink_in_margins(pdf) == []


def test_a_decoded_message_may_keep_its_tail():
    code = "{family: convolutional, generators: [1 + D + D^2, 1 + D^2]}"
    problem = draw(code, "{ask: decode, received: 11 10 00 01 01 11}")  # 1011, without errors
    found = [status(problem, "1a.message", text) for text in ("1011 00", "111100", "101101")]
    assert found == ["correct", "wrong", "unreadable"]


def test_octal_generators_are_read_with_the_input_on_the_left():
    # The CCSDS code: 171 is 1111001, and 133 is 1011011.
    code = ask(family("generators: [171, 133], octal: true"), "{ask: encode}").encoder
    assert code.taps == [[0, 1, 2, 3, 6], [0, 2, 3, 5, 6]]
    assert [code.octal(g) for g in code.generators] == ["171", "133"]


def test_a_polynomial_message_ends_with_its_highest_term():
    problem = draw(USUAL, "{ask: encode, message: 1+D^2+D^3}")
    assert keys(problem) == {"1a": "".join(map(str, convolved(problem.code, [1, 0, 1, 1], 2)))}


def test_no_drawn_generator_is_1():
    for seed in range(30):
        code = ask(family("memory: 2, outputs: 2"), "{ask: encode}", seed=seed).encoder
        assert all(len(taps) > 1 for taps in code.taps)


def test_the_paper_does_not_print_a_rate_that_it_asks_for():
    spec = make_spec(USUAL, "{ask: parameters, boxes: [rate, block-rate]}")
    problem = draw_from(spec, 0)
    assert "1/2" not in make_documents(spec, STUDENT, [problem])[0].problems[0].statement
    assert keys(problem) == {"1a.rate": "1/2", "1a.block-rate": "5/14"}
