"""The independent check has to catch a wrong key, whichever way it confirms a right one."""

from dataclasses import replace

import pytest

import codexam
from codexam_solver.algebra import Word
from codexam_solver.algebra.word import Received
from codexam_solver.certificate import Decodes, HasParameters, IsBasis, NotCertified
from codexam_solver.questions.cyclic_count import CyclicCount
from codexam_solver.questions.decode.slips import AlgebraicDecoding
from tests.support import ask

DECODED = [
    ("{n: 7, k: 3, d: 4}", "syndrome"),  # all codewords are compared
    ("{n: 26, k: 21, d: 2}", "syndrome"),  # too many: by the sets of error positions
    ("{family: reed-solomon, field: 7, t: 2}", "euclid"),
    ("{family: reed-solomon, field: 25, t: 3, first-root: 4}", "pgz, erasures: 1"),  # by bound
    ("{family: bch, n: 63, t: 2}", "berlekamp-massey"),
]


@pytest.mark.parametrize(("code", "method"), DECODED)
def test_only_the_true_outcome_of_a_decoding_is_confirmed(code, method):
    good, bad = (
        ask(code, f"{{ask: decode, method: {method}, outcome: {o}}}")
        for o in ("success", "failure")
    )
    (right,), (hopeless,) = good.claims(), bad.claims()
    other = good.codeword + good.code.generator_matrix.rows[0]
    for claim, of in [
        (replace(right, codeword=good.received.word), good.code),
        (replace(right, codeword=other), good.code),
        (replace(right, codeword=None), good.code),
        (replace(hopeless, codeword=bad.code.generator_matrix.rows[0]), bad.code),
    ]:
        with pytest.raises(NotCertified):
            claim.confirm(of)


def test_a_tie_is_no_nearest_codeword():
    code = ask("{generator: [1111]}", "{ask: encode}").code
    claim = Decodes(Received(Word.of(code.field, [1, 1, 0, 0])), Word.zero(code.field, 4), None)
    with pytest.raises(NotCertified, match="one nearest"):
        claim.confirm(code)


@pytest.mark.parametrize(
    ("code", "distance"),
    [
        ("{field: 4, n: 6, k: 3, d: 4}", 4),
        ("{family: hamming, field: 4, r: 3}", 3),
        ("{family: bch, n: 23, t: 2}", 7),
        ("{family: bch, n: 63, t: 4}", 9),
        ("{family: reed-solomon, field: 256, t: 16}", 33),
    ],
)
def test_only_the_true_distance_is_confirmed(code, distance):
    built = ask(code, "{ask: parameters}").code
    HasParameters(distance).confirm(built)
    for wrong in (distance - 1, distance + 1):
        with pytest.raises(NotCertified):
            HasParameters(wrong).confirm(built)


def test_a_matrix_of_the_other_side_or_of_too_few_rows_is_no_basis():
    code = ask("{field: 9, n: 6, k: 3}", "{ask: encode}").code
    fewer = code.generator_matrix.with_rows(code.generator_matrix.rows[1:])
    for claim in (IsBasis(code.generator_matrix, "check"), IsBasis(fewer, "generator")):
        with pytest.raises(NotCertified):
            claim.confirm(code)


def test_a_broken_decoder_stops_the_build(tmp_path, monkeypatch):
    spec = tmp_path / "exam.yaml"
    spec.write_text(
        "code: {family: reed-solomon, field: 7, t: 2}\nparts: [{ask: decode, received: 315631}]"
    )
    monkeypatch.setattr(
        AlgebraicDecoding, "error", property(lambda q: -q.received.word), raising=False
    )
    with pytest.raises(codexam.CodexamError, match="failed its independent check"):
        codexam.build(spec, tmp_path / "exam", pdf=False)
    assert not (tmp_path / "exam").exists()


def test_a_wrong_key_to_a_question_with_no_code_stops_the_build(tmp_path, monkeypatch):
    spec = tmp_path / "exam.yaml"
    spec.write_text("parts: [{ask: cyclic-count, n: 7}]")
    monkeypatch.setattr(CyclicCount, "count", 7, raising=False)  # three factors give 8
    with pytest.raises(codexam.CodexamError, match="failed its independent check"):
        codexam.build(spec, tmp_path / "exam", pdf=False)
