import pytest

from codexam_solver.variants.box_name import BoxName, suggest_box


def test_a_name_knows_its_problem_and_its_part():
    name = BoxName.of(12, "c", "erasure-locator")
    assert name == "12c.erasure-locator" == BoxName.typed("12 (C).Erasure_locator")
    assert (name.problem, name.part, name.within) == (12, "12c", "erasure-locator")
    assert name.place == (11, 2)


@pytest.mark.parametrize(
    ("other", "holds"), [("12", True), ("12c", True), ("12c.d", True), ("1", False), ("2c", False)]
)
def test_a_box_is_under_its_problem_and_its_part_alone(other, holds):
    assert BoxName("12c.d").is_under(other) == holds


KNOWN = ("1a.g", "1a.G", "1a.min_d", "1a.s1", "1a.ab", "1a.AB", "2b.erasure-locator")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("1a.g", "1a.g"),
        ("1 (A).G", "1a.G"),
        ("1a.Min-D", "1a.min_d"),
        ("1A.S1", "1a.s1"),
        ("2b.Erasure_locator", "2b.erasure-locator"),
    ],
)
def test_the_exact_spelling_wins_and_otherwise_case_does_not_matter(typed, meant):
    assert BoxName.typed(typed, KNOWN) == meant


def test_a_spelling_that_fits_two_boxes_names_neither():
    assert BoxName.typed("1a.Ab", KNOWN) not in KNOWN
    assert "'1a.ab' or '1a.AB'" in suggest_box("1a.Ab", KNOWN)
