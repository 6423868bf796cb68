from collections import Counter
from itertools import pairwise

import pytest

from codexam_solver.questions.decode.decoding import Decoding
from codexam_solver.stream import Stream
from codexam_solver.variants.dealing import Dealer
from codexam_solver.variants.fairness import Profile
from codexam_solver.variants.pilot import PILOT, Pilot
from tests.support import make_spec

BCH = "{family: bch, n: 15, t: 2}"


@pytest.fixture
def deal(monkeypatch):
    """Here a decoding's case is whether its word has errors."""
    monkeypatch.setattr(Decoding, "case", property(lambda q: bool(q.keys.errors)))

    def deal(code, *parts, students=40, seed="1"):
        dealer = Dealer(make_spec(code, *parts).plans[0])
        return dealer, [dealer.deal(Stream(seed, student)) for student in range(students)]

    return deal


def errors(problems, part=0):
    return [problem.parts[part].question.error.weight for problem in problems]


def test_a_rare_case_with_less_work_and_a_flaw_of_its_own_goes_to_half_the_class(deal):
    dealer, problems = deal(BCH, "{ask: decode, errors: [0, 2, 2, 2, 2, 2]}")
    assert 19 <= errors(problems).count(0) <= 21
    assert dealer.outliers == 0
    for count in (0, 2):
        works = [Profile(p).work for p in problems if errors([p]) == [count]]
        assert max(works) / min(works) <= 1.15 / 0.85


def test_the_pilot_looks_for_no_other_case_where_the_spec_states_the_only_one():
    codes = "{n: [6, 7], k: 3, d: 3}"
    stated, listed = (
        Pilot(make_spec(codes, f"{{ask: decode, errors: {errors}}}").plans[0])
        for errors in ("1", "[0, 1]")
    )
    assert len(stated.draws) == PILOT
    assert len(listed.draws) >= 3 * PILOT


def test_the_order_of_the_cases_depends_on_the_seed_and_does_not_alternate(deal):
    one, two = (
        errors(deal("{n: 6, k: 3, d: 3}", "{ask: decode, errors: [0, 1]}", seed=seed)[1])
        for seed in "12"
    )
    assert one != two
    assert sum(a == b for a, b in pairwise(one)) >= 8


def test_the_cases_of_two_parts_tell_nothing_of_each_other(deal):
    part = "{ask: decode, errors: [0, 1]}"
    _, problems = deal("{n: 6, k: 3, d: 3}", part, part)
    pairs = Counter(zip(errors(problems), errors(problems, 1), strict=True))
    assert len(pairs) == 4
    assert min(pairs.values()) >= 8


def test_a_case_that_runs_out_of_versions_is_still_dealt_and_the_other_stays_distinct(deal):
    # 3 nonzero codewords, each with no error or with one in any of 5 places.
    code = "{generator: [10110, 01011]}"
    dealer, problems = deal(code, "{ask: decode, errors: [0, 1]}", students=10)
    faulty = [p.inputs for p in problems if errors([p]) == [1]]
    assert 4 <= len(set(faulty)) == len(faulty) <= 6
    assert dealer.variety.versions is None
    assert 1 <= dealer.variety.versions_of_a_case <= 3
