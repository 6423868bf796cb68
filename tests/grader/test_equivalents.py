"""For every question, the key and its equivalents earn full marks, and no wrong answer does."""

import random
from functools import cache

import pytest

from codexam import InputError
from codexam_solver.answers.kind import FAIL
from codexam_solver.notation import Latex
from codexam_solver.notation.spelling import plain_spelling
from tests.gallery import CODES, PARTS
from tests.grader.variants import VARIANTS, Student
from tests.support import draw, keys, marks, question_tests, random_conventions

SEEDS = range(5)
each_part = pytest.mark.parametrize("part", PARTS)


@cache
def problem_for(part, seed):
    """With the first of the gallery's codes, in this seed's order, that the part suits."""
    rng = random.Random(f"{part}{seed}")
    for code in rng.sample(CODES, len(CODES)) if PARTS[part].needs_code else [None]:
        conventions = random_conventions(rng)
        if code and ("generator:" in code or "check:" in code):  # pinned as printed
            conventions |= {"encoding": "mG", "syndrome": "Hw"}
        try:
            return draw(code, part, conventions=str(conventions), seed=seed)
        except InputError:
            continue
    raise AssertionError(f"{part} suits no code")


def boxes_of(part):
    for seed in SEEDS:
        problem = problem_for(part, seed)
        question = problem.parts[0].question
        for name, asked in zip(keys(problem), problem.parts[0].asked, strict=True):
            yield problem, question, name, asked.box


def variants(question, box):
    kind, key = box.kind, question.value(box)
    question_tests()
    assert type(kind).__name__ in VARIANTS, "give this kind of answer its `variants.of`"
    if key is FAIL:
        yield True, "It cannot be decoded."
        if box.name == "codeword":
            yield False, question.plain(question.received.word)
        return
    if box.may_fail and box.name == "codeword":
        yield False, "fail"
    if not kind.needs_person:
        yield True, kind.write(key, question.plain)
    yield from VARIANTS[type(kind).__name__](Student(question, random.Random(box.name)), kind, key)


@each_part
def test_an_answer_earns_full_marks_exactly_if_it_is_right(part):
    for problem, question, name, box in boxes_of(part):
        for is_right, text in variants(question, box):
            mark = marks(problem, {name: text})[name]
            assert (mark.points == mark.most) == is_right, (mark, question.conventions)
            assert (mark.status == "pending") == box.kind.needs_person, mark


@each_part
def test_the_key_reads_back_from_its_latex(part):
    for _, question, _, box in boxes_of(part):
        if (key := question.value(box)) is not FAIL and not box.kind.needs_person:
            text = box.kind.write(key, Latex(question.conventions))
            assert box.kind.read(plain_spelling(text)) == key, text


@each_part
def test_the_example_for_a_box_can_be_read_in_that_box(part):
    for _, question, _, box in boxes_of(part):
        sample = box.kind.sample(question.plain)
        if sample and getattr(question.primal, "length", 0) <= 16:  # longer words are cut short
            box.kind.read(plain_spelling(sample))
