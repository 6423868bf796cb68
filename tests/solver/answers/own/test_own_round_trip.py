"""Every own kind reads back what it writes, and no text makes it fail otherwise than unreadably."""

import random
from contextlib import suppress
from fractions import Fraction

import pytest

from codexam_solver.algebra import Matrix, Poly, Product
from codexam_solver.algebra.factoring import default_field
from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.faults import Unreadable
from codexam_solver.notation import Conventions, Latex, Plain
from tests.grader.variants import VARIANTS, Student
from tests.solver.answers.own.kinds import kind_for, outcome, read
from tests.solver.notation.test_round_trip import ORDERS, random_word
from tests.support import random_conventions

each_field = pytest.mark.parametrize("order", ORDERS, ids=str)
OPTIONS = ("p", "q", "r", "s")
PIECES = (
    *"0123456789,;,; \n()[]{}+-*/^=:.?%|!_ax",
    *("log2", "log", "sqrt", r"\frac", r"\binom", "none", " and ", "999999", "e-", "1e9999", "C("),
)


def keys(rng, field):
    """Each with the name of its kind, and whatever else the spec has to say."""
    length = rng.choice([1, 2, 3, 4, 20])
    entries = {
        "number": lambda: Fraction(rng.randint(-20, 2000), rng.choice([1, 1, 7, 100])),
        "real": lambda: rng.randint(-99, 99) / 8 * 10 ** rng.choice([0, 0, 1]),
        "element": lambda: rng.choice(field.elements),
        "word": lambda: random_word(rng, field, length or rng.randint(1, 4)),
        "polynomial": lambda: Poly(field, random_word(rng, field, rng.randint(0, 4))),
        "yes-no": lambda: rng.random() < 0.5,
    }

    def several(entry, least=0):
        return tuple(entry() for _ in range(rng.randint(least, 4)))

    for name, entry in entries.items():
        plural = name if name == "yes-no" else f"{name}s"
        yield name, entry(), {}
        yield f"list of {plural}", several(entry), {}
        yield f"set of {plural}", OrderedSet(several(entry)), {}
        width, height = rng.randint(1, 3), rng.randint(1, 3)
        rows = tuple(tuple(entry() for _ in range(width)) for _ in range(height))
        yield f"table of {plural}", rows, {}
    yield "matrix", Matrix.from_rows(several(entries["word"], 1)), {}
    length = 0
    yield "list of words", several(entries["word"], 1), {}
    yield "factors", Product(field, [entries["polynomial"]() or Poly.term(field.one)] * 2), {}
    yield "set of sets", several(lambda: several(lambda: rng.randrange(20), 1), 1), {}
    yield "choice", rng.choice(OPTIONS), {"options": OPTIONS}
    yield "choices", OrderedSet(rng.sample(OPTIONS, rng.randint(1, 4))), {"options": OPTIONS}


def kinds(order, seeds):
    field = default_field(*order)
    for seed in seeds:
        rng = random.Random(f"{order}{seed}")
        conventions = Conventions.model_validate(random_conventions(rng))
        for name, key, more in keys(rng, field):
            yield kind_for(key, field, conventions, kind=name, **more), rng


@each_field
def test_a_key_reads_back_from_plain_text_and_latex(order):
    for kind, _ in kinds(order, range(12)):
        conventions = kind.request.conventions
        for writer in (Plain(conventions), Latex(conventions)):
            text = kind.write(kind.key, writer)
            given = read(kind, text)
            assert given == kind.key, (kind.request, text)
            assert kind.judge(given, kind.key).is_right, (kind.request, text)


@each_field
def test_a_box_whose_key_is_none_looks_the_same_and_reads_the_same_text(order):
    for kind, _ in kinds(order, range(3)):
        request, write = kind.request, Plain(kind.request.conventions)
        more = {"kind": request.kind, "options": request.options}
        other = kind_for(None, request.field, request.conventions, **more)
        text = kind.write(kind.key, write)
        assert other.judge(read(other, text), None).share == 0, (request, text)
        assert (other.example, other.gap) == (kind.example, kind.gap)
        assert other.sample(write) == kind.sample(write)
        assert other.room == kind.room or kind.shape


@pytest.mark.parametrize("order", [(2, 1), (2, 2), (11, 1)], ids=str)
def test_a_garbled_key_is_unreadable_or_can_be_judged_and_shown(order):
    judged = 0
    for kind, rng in kinds(order, range(4)):
        conventions = kind.request.conventions
        for _ in range(15):
            pieces = list(kind.write(kind.key, Plain(conventions)))
            for _ in range(rng.randint(1, 3)):
                place = rng.randint(0, len(pieces))
                pieces[place : place + rng.choice([0, 1, 3])] = rng.choices(
                    PIECES, k=rng.randint(0, 2)
                )
            with suppress(Unreadable):
                given = read(kind, "".join(pieces))
                assert 0 <= kind.judge(given, kind.key).share <= 1
                assert kind.write(given, Latex(conventions))
                meant = kind.meant(given)
                if kind.fits(meant):  # it may be what a later box is expected to hold
                    assert 0 <= kind.judge(kind.key, meant).share <= 1
                judged += 1
    assert judged > 200


@pytest.mark.parametrize("order", [(2, 1), (5, 1), (2, 3), (11, 1)], ids=str)
def test_another_spelling_of_the_key_is_right_and_a_near_miss_is_not(order):
    for kind, rng in kinds(order, range(6)):
        for is_right, text in VARIANTS[type(kind).__name__](Student(None, rng), kind, kind.key):
            assert (outcome(kind, text) == 1) == is_right, (kind.request, kind.key, text)
