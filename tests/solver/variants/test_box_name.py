import pytest

from codexam_solver.variants.box_name import BoxName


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
