"""Which boxes of a paper are written into cells, and what the key puts there."""

from dataclasses import replace

from codexam_solver.answers.cells.choosing import form_of
from codexam_solver.answers.cells.filling import filled
from codexam_solver.answers.cells.form import Chars, Form, Unclear
from codexam_solver.answers.kind import FAIL
from codexam_solver.faults import Undefined, Unreadable
from codexam_solver.variants.problem import Asked, Part


def form_for(part: Part, asked: Asked) -> Form | None:
    """None if the box stays open, as it does unless its key can be written and read back."""
    question, box = part.question, asked.box
    key = question.value(box)
    length = getattr(question.described, "length", 0)
    form = form_of(box.kind, key, question.plain, length)
    if form is None or question.shape(box.name):
        return None
    failing = [each for each in part.asked if each.box.may_fail]
    if failing and asked is failing[-1]:  # one tick says it for the whole part
        form = replace(form, ticks=(*form.ticks, FAIL.value))
    try:
        chars = key_chars(form, part, asked)
    except Unclear:
        return None
    return form if key is FAIL or spells_right(form, chars, part, asked) else None


def key_chars(form: Form, part: Part, asked: Asked) -> list[str]:
    """Raises `Unclear` if the form has no room for the key."""
    question = part.question
    return filled(form, asked.box.kind, question.value(asked.box), question.plain)


def spells_right(form: Form, chars: Chars, part: Part, asked: Asked) -> bool:
    kind, key = asked.box.kind, part.question.value(asked.box)
    try:
        text = form.text(chars)
        if key is FAIL or text == FAIL.value:
            return key is FAIL and text == FAIL.value
        return bool(text) and kind.judge(kind.read(text), key).is_right
    except (Unclear, Unreadable, Undefined):
        return False
