"""Whatever wrong values a chain is run on, marking ends in a mark and not in a fault."""

import random
import re

import pytest

from codexam.resources import example_exams, library
from codexam.spec import load_spec
from codexam_solver.stream import Stream
from codexam_solver.variants.draw import draw_problem
from tests.support import keys, marks

FILES = library() | example_exams()


def slipped(text, rng):
    digits = list(re.finditer(r"\d", text))
    if not digits:
        return text
    place = rng.choice(digits).start()
    return text[:place] + rng.choice("0011234") + text[place + 1 :]


@pytest.mark.parametrize("name", FILES)
def test_a_script_of_slips_blanks_and_borrowed_answers_causes_no_fault(name, scripts=12):
    rng = random.Random(name)
    for plan in load_spec(FILES[name]).plans:
        problems = [draw_problem(plan, Stream(name, seed)) for seed in range(3)]
        sheets = list(map(keys, problems))
        for _ in range(scripts):
            problem, own = rng.choice(list(zip(problems, sheets, strict=True)))
            answers = {
                box: rng.choice(
                    [
                        text,
                        "",
                        slipped(text, rng),
                        slipped(text, rng),
                        rng.choice(sheets).get(box, ""),
                        rng.choice(["0", "1", "1 + x", "fail", "none", "2", "100"]),
                    ]
                )
                for box, text in own.items()
            }
            for mark in marks(problem, answers).values():
                assert "grader-fault" not in [note.name for note in mark.notes], (mark, answers)
                assert 0 <= mark.points <= mark.most
