"""The short way to read a plain spelling gives what the general reader gives."""

import random

import pytest

from codexam_solver.algebra import Matrix, Poly, Word
from codexam_solver.algebra.factoring import default_field
from codexam_solver.notation import Conventions, Plain, Reader, spelling
from codexam_solver.notation.plain_forms import PlainForms
from codexam_solver.notation.work import metered
from tests.support import random_conventions

ORDERS = [(2, 1), (3, 1), (7, 1), (11, 1), (2, 2), (2, 3), (3, 2), (2, 4)]


class NeverPlain:
    def __getattr__(self, name):
        return lambda *_: None


def respelt(rng, text):
    """With spaces lost, brackets gone, or one character changed."""
    place = rng.randrange(len(text))
    return rng.choice(
        [
            text,
            text.replace(" ", ""),
            text.replace("; ", "\n"),
            text.strip("()"),
            text[:place] + rng.choice(["", *"0129ax^+, ("]) + text[place + 1 :],
        ]
    ).strip()


def cases(rng, field):
    n, k = rng.randint(1, 5), rng.randint(1, 4)
    symbols = field.elements[: rng.choice([2, field.order])]
    words = [Word(field, rng.choices(symbols, k=n)) for _ in range(k)]
    yield Poly(field, words[0]), "polynomial", "polynomial", ()
    yield words[0], "word", "word", (n,)
    yield words[0], "word", "received", (n,)
    yield words[0].symbols, "word", "elements", (n,)
    for widths in ((), (n, k), (k, n)):
        yield Matrix.from_rows(words), "matrix", "matrix", (widths,)


@pytest.mark.parametrize("order", ORDERS)
def test_the_general_reader_agrees_with_each_plain_reading(order):
    rng, field, compared = random.Random(str(order)), default_field(*order), 0
    for _ in range(300):
        conventions = rng.choice([Conventions(), Conventions(**random_conventions(rng))])
        strict = rng.random() < 0.5
        quick, general = Reader(conventions, field, strict), Reader(conventions, field, strict)
        general._plain = NeverPlain()
        for value, form, method, arguments in cases(rng, field):
            text = respelt(rng, Plain(conventions)(value))
            if getattr(PlainForms(conventions, field), form)(text, *arguments) is None:
                continue
            one, other = (
                metered(lambda t, r=reader: getattr(r, method)(t, *arguments), text)  # noqa: B023
                for reader in (quick, general)
            )
            assert (one, type(one)) == (other, type(other)), (text, conventions)
            compared += 1
    assert compared > 300


def test_a_text_that_skips_respelling_would_come_through_it_unchanged():
    rng, skipped = random.Random(1), 0
    pieces = [*"019ax^+,;() E.bZ_", "^2", " + ", ", ", "; ", "0b1"]
    for _ in range(20_000):
        text = "".join(rng.choices(pieces, k=rng.randint(1, 6)))
        if spelling._AS_PRINTED.fullmatch(text):
            skipped += 1
            assert spelling._plain(text) == text
    assert skipped > 500
