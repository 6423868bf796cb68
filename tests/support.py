"""Short ways to get a problem and its marks from a spec's text."""

from functools import cache
from importlib import import_module
from pathlib import Path

import yaml

from codexam.folder.answer_sheet import key_answers
from codexam.folder.exam import boxes
from codexam.spec import Spec
from codexam.spec.tree import Tree
from codexam_grader.marking import mark_problem
from codexam_grader.marks import Rules
from codexam_solver.stream import Stream
from codexam_solver.variants.certifying import certify
from codexam_solver.variants.draw import draw_problem


def make_spec(code, *parts, conventions="{}"):
    """An exam of one problem; each argument is YAML."""
    text = f"{{code: {code or '{}'}, conventions: {conventions}, parts: [{', '.join(parts)}]}}"
    data = yaml.load(text, yaml.BaseLoader)
    if not code:
        del data["code"]
    return Spec(Tree.of({"problems": [data]}, "spec"), {})


def draw_from(spec, seed):
    """One certified draw of the first problem, with no regard to a class."""
    with spec.explaining(0):
        problem = draw_problem(spec.plans[0], Stream(str(seed), "001", spec.plans[0].key))
    certify(problem)
    return problem


def draw(code, *parts, conventions="{}", seed=0):
    spec = make_spec(code, *parts, conventions=conventions)
    return draw_from(spec, seed)


def ask(code, part, **options):
    return draw(code, part, **options).parts[0].question


def keys(problem):
    """The right answers as text, by box."""
    return dict(key_answers([problem]))


def key_values(problem):
    return {name: part.question.value(asked.box) for name, part, asked in boxes([problem])}


def marks(problem, answers, **credit):
    rules = Rules(credit={name.replace("_", "-"): share for name, share in credit.items()})
    return {mark.box: mark for mark in mark_problem(problem, 1, answers, rules)}


def statuses(problem, answers, **credit):
    found = marks(problem, answers, **credit)
    return [found[box].status for box in answers]


def status(problem, box, text):
    return marks(problem, {box: text})[box].status


def notes(problem, answers):
    """The names of the notes on the last of these answers."""
    return [note.name for note in marks(problem, answers)[[*answers][-1]].notes]


def random_conventions(rng):
    choices = {
        "word-order": ["ascending", "descending"],
        "polynomial-order": ["ascending", "descending"],
        "first-position": ["0", "1"],
        "primitive": ["alpha", "beta", "omega", "g"],
        "variable": ["x", "X", "z", "D"],
        "elements": ["power", "polynomial", "vector", "integer"],
        "encoding": ["mG", "Gm"],
        "syndrome": ["Hw", "wH"],
        "identity": ["left", "right"],
        "locator": ["reciprocal", "direct"],
    }
    return {key: rng.choice(values) for key, values in choices.items()}


@cache
def question_tests():
    """A question's own test file may bring its `ORACLES` and its `variants.of` kinds."""
    paths = sorted(Path(__file__).parent.glob("solver/questions/test_*.py"))
    return [import_module(f"tests.solver.questions.{path.stem}") for path in paths]
