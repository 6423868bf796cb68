"""No text makes a reader fail in any way but `Unreadable`."""

import random
from contextlib import suppress

import pytest

from codexam.spec.phrases import Phrases
from codexam_solver import limits
from codexam_solver.answers.whole import read_whole
from codexam_solver.faults import Unreadable
from codexam_solver.notation import Conventions, Plain
from codexam_solver.notation.failure import says_failure
from codexam_solver.notation.quantities import quantity_of
from codexam_solver.notation.spelling import plain_spelling
from tests.solver.notation import hostile
from tests.solver.notation.boxes import boxes

PLAIN, PHRASES = Plain(Conventions()), Phrases({})


def refusal(name, text):
    with pytest.raises(Unreadable) as caught:
        boxes()[name][0].read(plain_spelling(text))
    return caught.value.note.name


@pytest.mark.parametrize("name", boxes())
def test_any_text_is_read_or_refused_with_a_note(name):
    kind, rng = boxes()[name][0], random.Random(name)
    texts = [hostile.random_text(rng) for _ in range(40)]
    texts += [hostile.mutated(rng, name) for _ in range(80)]
    for text in [*texts, hostile.stretched(rng, name)]:
        try:
            says_failure(plain := plain_spelling(text))
            kind.write(read_whole(kind, plain, quantity_of("parameters", "d")), PLAIN)
        except Unreadable as error:
            assert all(map(PHRASES.note, kind.explain(error, PLAIN))), text


@pytest.mark.parametrize(
    ("name", "text", "reason"),
    [
        ("number 3", "1" * (limits.ANSWER_CHARACTERS + 1), "too-long"),
        ("number 3", "1+" * limits.EXPRESSION_CHARACTERS + "1", "too-long"),
        ("number 3", "3=" * limits.SIDES + "3", "too-many-sides"),
        ("number 3", "2^20000", "too-large"),
        ("number 3", "(" * 21 + "3" + ")" * 21, "too-deep"),
        ("number 3", r"\lfloor " * 500 + "3" + r"\rfloor " * 500, "too-deep"),
        ("number 3", r"\text{)" * 500, "unfinished"),
        ("polynomial GF(2)", "((x+1)^100)^100", "degree"),
        ("polynomial GF(2)", "1" * 1200, "degree"),
        ("polynomial GF(11)", "(x^2+x+3)^500", "too-much-work"),
        ("words", ",".join(f"0(x+1)^{n}" for n in range(200, 400)), "too-much-work"),
    ],
    ids=lambda value: value[:20],
)
def test_an_answer_past_a_limit_is_refused(name, text, reason):
    assert refusal(name, text) == reason


def test_what_others_typed_does_not_change_what_can_be_read():
    entries = [f"a^{n}+a^{n}+1" for n in range(600)]
    assert refusal("syndromes GF(16)", ",".join(entries)) == "too-much-work"
    for entry in entries:
        with suppress(Unreadable):
            boxes()["syndromes GF(16)"][0].read(entry)
    assert refusal("syndromes GF(16)", ",".join(entries)) == "too-much-work"
