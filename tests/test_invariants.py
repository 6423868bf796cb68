"""What holds for every question, asked of every code that it suits."""

import json
import random
from contextlib import suppress

import pytest

from codexam import InputError
from codexam.folder.exam import StoredProblem
from codexam.wording.documents import make_documents
from codexam_renderer.engines import find_engine
from codexam_solver.variants.problem import Problem
from tests.gallery import CODES, PARTS, STUDENT, gallery
from tests.renderer.pages import each_engine, overfull_boxes, page_texts, pages_with_ink_in_margins
from tests.support import draw, key_values, keys, marks

each_part = pytest.mark.parametrize("part", PARTS)


@pytest.mark.parametrize("code", CODES)
def test_each_example_of_a_family_makes_a_code(code):
    assert draw(code, "{ask: encode}").parts[0].question.code.dimension > 0


@each_part
def test_the_key_earns_full_marks_and_survives_storage(part):
    assert gallery(part)
    for spec, problem in gallery(part):
        for box, mark in marks(problem, keys(problem)).items():
            by_person = problem.parts[0].asked[0].box.kind.needs_person
            assert mark.status == ("pending" if by_person else "correct"), (
                spec.tree.data,
                box,
                mark,
            )
        stored = json.loads(StoredProblem.of(problem.inputs).model_dump_json())
        again = Problem(problem.plan, StoredProblem(**stored).inputs(problem.plan))
        assert key_values(again) == key_values(problem)


@each_part
def test_a_paper_has_labelled_boxes_and_a_solution_has_a_marked_result(part):
    for spec, problem in gallery(part):
        paper, solution = (d.problems[0].parts[0] for d in make_documents(spec, STUDENT, [problem]))
        assert [box.name for box in paper.boxes] == list(keys(problem))
        assert all(box.label for box in paper.boxes)
        assert not paper.solution
        assert "\n> " in f"\n{solution.solution}"
        text = paper.statement + paper.remarks + solution.solution
        assert not any(stray in text for stray in ("<%", "%>", "Poly.of", "Word.of", "None", "$$$"))


@each_engine
@each_part
def test_documents_compile_inside_the_margins_with_no_raw_maths(part, engine_name):
    cases = random.Random(part).sample(gallery(part), min(2, len(gallery(part))))
    documents = [d for spec, problem in cases for d in make_documents(spec, STUDENT, [problem])]
    typesetter = cases[0][0].phrases.typesetter
    for pdf in find_engine(engine_name).compile(typesetter, documents):
        assert pages_with_ink_in_margins(pdf) == []
        assert "$" not in "".join(page_texts(pdf))
    if engine_name == "pdflatex":
        assert overfull_boxes(typesetter.latex_layout.source(documents)) == []


@pytest.mark.parametrize("part", [part for part in PARTS if PARTS[part].needs_code])
def test_the_size_of_no_box_tells_a_hidden_dimension(part):
    rooms = set()
    for word in ("1101000", "1011100", "1100000"):  # k = 4, 3 and 6
        with suppress(InputError):
            problem = draw(f"{{family: cyclic, n: 7, word: {word}}}", part)
            rooms.add(tuple(asked.box.kind.room for asked in problem.parts[0].asked))
    assert len(rooms) <= 1
