"""Each ordinary spelling reads as the same value, and what is ambiguous is never guessed."""

import pytest

from codexam.spec.phrases import Phrases
from codexam_solver.algebra import Poly, Word
from codexam_solver.algebra.factoring import default_field
from codexam_solver.faults import Unreadable
from codexam_solver.notation import Conventions, Reader
from codexam_solver.notation.failure import says_failure
from codexam_solver.notation.spelling import plain_spelling
from tests.solver.notation.boxes import boxes, spellings
from tests.support import draw, marks, status


def outcome(name, text):
    """True if it reads as the box's value and False if it is refused; else the other value."""
    kind, value = boxes()[name]
    try:
        given = kind.read(plain_spelling(text))
    except Unreadable as error:
        assert Phrases({}).note(error.note)
        return False
    return (given == value and (name != "factors" or len(given.factors) == 4)) or [given]


@pytest.mark.parametrize("name", spellings())
def test_a_spelling_is_read_as_its_value_or_refused(name):
    assert {text: outcome(name, text) for text in spellings()[name]} == spellings()[name]


@pytest.mark.parametrize("name", spellings())
def test_no_spelling_is_read_once_it_is_one_of_two_or_in_doubt(name):
    for text in filter(spellings()[name].get, spellings()[name]):
        for hedged in (f"{text} or {text}", f"maybe {text}"):
            assert outcome(name, hedged) is False, hedged


@pytest.mark.parametrize(
    ("text", "expected"),
    [("0.429", "correct"), ("≈ 42.86 %", "correct"), ("0.428", "wrong"), ("0.43", "wrong")],
)
def test_a_rate_may_be_rounded_to_three_digits(text, expected):
    assert status(draw("{n: 7, k: 3}", "{ask: parameters, boxes: [rate]}"), "1a", text) == expected


def test_a_whole_number_may_not_be_rounded():
    problem = draw("{n: 7, k: 3}", "{ask: parameters, boxes: [k]}")
    assert status(problem, "1a", "3.001") == "wrong"


@pytest.mark.parametrize(
    "text",
    [
        "FAIL",
        r"\text{decoding failure}",
        "can’t be decoded",
        "Uncorrectable error.",
        "errors detected but not corrected",
        "ask to resend",
        "more than t errors",
        "no unique coset leader",
        "The decoder gives up: 3 or more errors",
        "fail, since 1 + a x + x^2 has no roots",
        "Syndrome 1011 is not in the table, so it cannot be decoded",
    ],
)
def test_there_are_many_ways_to_say_that_decoding_fails(text):
    assert says_failure(plain_spelling(text))


@pytest.mark.parametrize(
    "text",
    [
        "does not fail",
        "no decoding failure",
        "not more than 2 errors",
        "fail?",
        "probably fails",
        "2102 or fail",
        "2102 fail",
        "fail, 1 a 0 a 1",
        "1 + a x (fail)",
        "fail: 1, 5",
        "no errors",
        "my pen failed",
        "this question is impossible",
        "a failure is not possible",
        "fail, but then it succeeds",
    ],
)
def test_a_failure_that_is_denied_or_stands_beside_a_value_is_none(text):
    assert not says_failure(plain_spelling(text))


def test_a_note_names_the_place_and_has_an_example_in_the_papers_letters():
    problem = draw(
        "{family: reed-solomon, field: 8, t: 2}",
        "{ask: generator-matrix}",
        "{ask: generator-polynomial}",
        conventions="{primitive: omega, variable: z}",
    )
    found = marks(problem, {"1a": "1 0 w; 0 5 1", "1b": "z^2 + * w"})
    assert [[Phrases({}).note(note) for note in mark.notes] for mark in found.values()] == [
        [
            '"5" is not an element of GF(8) in this paper\'s notation.',
            'See row 2, "0 5 1".',
            "Type a matrix row by row, like this: (1, 0, w^3, w); (0, w^3, w, 0)",
        ],
        ['Did not expect "* w" after "z^2 +".', "Type a polynomial like this: 1 + w z + z^3"],
    ]


@pytest.mark.parametrize("strict", [False, True])
def test_numbers_may_be_padded_to_the_width_of_the_fields_largest(strict):
    field = default_field(929)
    reader = Reader(Conventions(), field, strict)
    assert reader.word("003 020 000", 3) == Word.of(field, [3, 20, 0])
    assert reader.polynomial("001x^2 + 027") == Poly.of(field, [27, 0, 1])
    with pytest.raises(Unreadable):
        reader.element("0110")
