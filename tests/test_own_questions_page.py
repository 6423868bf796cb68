"""The specs in docs/own-questions.md run, and are marked as the page says."""

import re
from math import comb
from pathlib import Path

import pytest
from PIL import Image

import codexam
from codexam.errors import InputError
from codexam.spec import load_spec
from tests.support import draw, draw_from, keys, marks, statuses

PAGE = (Path(__file__).parents[1] / "docs/own-questions.md").read_text("utf-8")
BLOCKS = re.findall(r"```yaml\n(.*?)```", PAGE, re.DOTALL)
SPECS = [block for block in BLOCKS if block.startswith("problems:")]
USED_FILES = [block for block in BLOCKS if block not in SPECS]
KINDS = re.findall(r"^\| `([\w-]+)` \| `(.+?)` \|", PAGE, re.MULTILINE)


@pytest.fixture
def saved(tmp_path):
    """Saves a spec beside the files that the page's specs name."""
    for block in USED_FILES:
        name = re.match(r"# (\S+\.yaml)\n", block)[1]
        (tmp_path / name).write_text(block, "utf-8")
    (tmp_path / "figures").mkdir()
    for name in re.findall(r"\((figures/\w+\.png)\)", PAGE):
        Image.new("RGB", (40, 20)).save(tmp_path / name)

    def save(spec):
        (tmp_path / "exam.yaml").write_text(spec, "utf-8")
        return tmp_path / "exam.yaml"

    return save


def spec_with(words):
    (spec,) = [spec for spec in SPECS if words in spec]
    return spec


@pytest.mark.parametrize("number", range(len(SPECS)))
def test_a_spec_builds_and_passes_check_without_a_warning(number, saved, tmp_path):
    path = saved(SPECS[number])
    assert codexam.build(path, tmp_path / "exam", seed="1", pdf=False).warnings == ()
    for found in codexam.check(path, draws=30, workers=1):
        assert (found.warnings, found.faults) == ((), ())


@pytest.mark.parametrize(("kind", "value"), KINDS)
def test_a_key_in_the_table_has_the_kind_beside_it(kind, value):
    problem = draw("", f"{{ask: own, text: Well, answers: {{box: '{value}'}}}}")
    assert problem.parts[0].question.kind("box").name == kind


@pytest.mark.parametrize("typed", ["21", "C(7, 2)", "7*6/2"])
def test_the_fixed_number_is_right_in_each_spelling(typed, saved):
    problem = draw_from(load_spec(saved(spec_with("count: 21"))), 0)
    assert statuses(problem, {"1a": typed}) == ["correct"]


def test_a_miscounted_ball_is_carried_into_the_bound(saved):
    spec = spec_with("id: packing").replace("random_integer(10, 24)", "12")
    problem = draw_from(load_spec(saved(spec.replace("random_integer(1, 3)", "2"))), 0)
    assert keys(problem) == {"1a": "79", "1b.size": "51", "1b.k": "5"}
    answers = {"1a": str(comb(12, 2)), "1b.size": "62"}
    assert statuses(problem, answers) == ["wrong", "carried"]


def test_the_typical_mistake_earns_half(saved):
    spec = spec_with("id: radius").replace("random_integer(2, 9)", "3")
    assert marks(draw_from(load_spec(saved(spec)), 0), {"1a": "3"})["1a"].points == 1


def test_a_wrong_distance_is_carried_from_a_built_in_part(saved):
    spec = spec_with("id: mixed").replace("[3, 4]", "3")
    problem = draw_from(load_spec(saved(spec)), 0)
    assert statuses(problem, {"1a": "4", "1b": "3"}) == ["wrong", "carried"]


def test_a_misspelt_function_gets_the_error_that_is_shown(saved):
    spec = spec_with("count: binomial(n, w)").replace("count: binomial", "count: binomal")
    with pytest.raises(InputError) as error:
        codexam.check(saved(spec), draws=1, workers=1)
    message = str(error.value).partition("exam.yaml")[2]
    assert f"error: exam.yaml{message}" in PAGE.replace("\n    ", "\n")
