from collections import Counter
from dataclasses import replace
from fractions import Fraction

import pytest

from codexam_solver.stream import Stream
from codexam_solver.variants.certifying import certify
from codexam_solver.variants.dealing import Dealer
from codexam_solver.variants.draw import Unwanted, draw_from, draw_problem, other_parts, with_part
from codexam_solver.variants.problem import Problem
from codexam_solver.variants.starts import Starts
from tests.support import key_values, keys, make_spec

CYCLIC = "{family: cyclic, n: 15, k: [7, 9, 11]}"
PARTS = ("{ask: check-polynomial}", "{ask: encode}", "{ask: decode, errors: 1}")


def test_a_wish_sees_each_part_and_changes_no_draw():
    plan, seen = make_spec(CYCLIC, *PARTS).plans[0], []

    def wish(parts):
        seen.append("".join(part.label for part in parts))
        return True

    drawn = draw_problem(plan, Stream(1), wish)
    assert seen == ["a", "ab", "abc"]
    assert drawn.inputs == draw_problem(plan, Stream(1)).inputs


def test_no_part_is_drawn_after_a_wish_has_failed(monkeypatch):
    plan = make_spec(CYCLIC, *PARTS).plans[0]
    monkeypatch.setattr(plan.parts[1].question, "draw", lambda *_: pytest.fail("it was drawn"))
    with pytest.raises(Unwanted):
        draw_problem(plan, Stream(1), lambda parts: False)


def test_a_draw_from_an_earlier_start_has_its_code_and_new_parts():
    plan = make_spec(CYCLIC, *PARTS).plans[0]
    first = draw_problem(plan, Stream(1))
    second = draw_from(plan, first.start, Stream(2), None)
    certify(second)
    assert second.inputs.code == first.inputs.code
    assert key_values(Problem(plan, second.inputs)) == key_values(second) != key_values(first)


def test_spent_codes_are_passed_over_only_once_all_codes_seem_known():
    plan = make_spec("{family: cyclic, n: 7, k: 4}", "{ask: encode}").plans[0]
    drawn, starts = [draw_problem(plan, Stream(seed)) for seed in range(20)], Starts()
    by_generator = {problem.inputs.code.polynomial: problem for problem in drawn}
    for problem in by_generator.values():
        starts.meet(problem)
    starts.spend(by_generator["1 + x + x^3"])
    assert starts.unspent() == []
    for problem in drawn:
        starts.meet(problem)
    assert [start.code.polynomial for start in starts.unspent()] == ["1 + x^2 + x^3"]


def test_a_dealer_keeps_the_codes_of_a_class_but_none_of_a_sample(monkeypatch):
    dealer, met = Dealer(make_spec(CYCLIC, *PARTS).plans[0]), []
    monkeypatch.setattr(Starts, "meet", lambda _, problem: met.append(problem))
    dealer.sample(Stream(1))
    assert met == []
    dealer.deal(Stream(1))
    assert met


@pytest.mark.parametrize("index", [1, 2])
def test_a_problem_with_a_part_drawn_again_is_what_its_inputs_give(index):
    spec = make_spec(CYCLIC, *PARTS)
    plan = spec.plans[0]
    first = draw_problem(replace(plan, points=Fraction(7)), Stream(1))
    second = with_part(first, index, next(other_parts(first, index, Stream(2))))
    certify(second)
    rebuilt = Problem(second.plan, second.inputs)
    assert key_values(second) == key_values(rebuilt) != key_values(first)
    assert [p.points for p in second.parts] == [p.points for p in rebuilt.parts]
    assert second.points == 7


def test_a_key_that_most_draws_have_is_less_common_in_a_class():
    code = "{n: 9, k: 4, d: [3, 3, 3, 4]}"
    plan = make_spec(code, "{ask: parameters, boxes: [d]}", "{ask: encode}").plans[0]
    plan, streams = replace(plan, difficulty="any"), [Stream(1, s) for s in range(80)]
    dealer = Dealer(plan)
    plain = Counter(keys(draw_problem(plan, stream))["1a"] for stream in streams)
    dealt = Counter(keys(dealer.deal(stream))["1a"] for stream in streams)
    assert plain["3"] >= 55
    assert dealt["3"] <= 46


@pytest.mark.parametrize(("sizes", "distance"), [("n: 15, k: 11", 3), ("n: 14, k: 11", 2)])
def test_a_cyclic_code_has_words_of_weight_two_only_where_all_have(sizes, distance):
    """One of the three quartic factors of x¹⁵ − 1 divides x⁵ − 1. Both cubic ones divide x⁷ − 1."""
    plan = make_spec(f"{{family: cyclic, {sizes}}}", "{ask: encode}").plans[0]
    assert {draw_problem(plan, Stream(seed)).code.distance for seed in range(20)} == {distance}
