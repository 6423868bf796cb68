"""Whatever is printed, as plain text or LaTeX and under any convention, reads back the same."""

import random
import re
from fractions import Fraction

import pytest

from codexam_solver.algebra import Matrix, Poly, Product, Word
from codexam_solver.algebra.factoring import default_field
from codexam_solver.algebra.word import Received
from codexam_solver.answers.numbers import Number
from codexam_solver.notation import Conventions, Latex, Plain, Reader
from codexam_solver.notation.spelling import plain_spelling
from codexam_solver.notation.work import metered
from tests.support import draw, keys, marks, random_conventions

ORDERS = [
    (2, 1),
    (3, 1),
    (7, 1),
    (11, 1),
    (257, 1),
    (2, 2),
    (2, 3),
    (3, 2),
    (2, 4),
    (5, 2),
    (11, 2),
]


def random_word(rng, field, length):
    small = rng.random() < 0.3  # words of zeros and ones are the easiest to mistake
    return Word(field, rng.choices(field.elements[:2] if small else field.elements, k=length))


def cases(rng, reader):
    field, n, k = reader.field, rng.choice([2, 3, 4, 6, 20]), rng.randint(1, 4)
    yield rng.choice(field.elements), reader.element
    yield Poly(field, random_word(rng, field, rng.randint(0, 13))), reader.polynomial
    yield Product.with_roots(field, random_word(rng, field, k)), reader.polynomial
    yield random_word(rng, field, n), lambda text: reader.word(text, n)
    yield random_word(rng, field, 1), lambda text: reader.word(text, 1)
    yield random_word(rng, field, k).symbols, lambda text: reader.coefficients(text, k)
    words = tuple(random_word(rng, field, n + k) for _ in range(k))
    yield words, lambda text: reader.words(text, n + k)
    matrix = Matrix.from_rows(words)
    yield matrix, lambda text: reader.matrix(text, (n + k, k))
    yield matrix.T, lambda text: reader.matrix(text, (k, n + k))
    erased = tuple(sorted(rng.sample(range(n), rng.randint(0, 2))))
    kept = (entry for entry in enumerate(random_word(rng, field, n)) if entry[0] not in erased)
    yield Received(Word.sparse(field, n, kept), erased), lambda text: reader.received(text, n)


@pytest.mark.parametrize(("p", "m"), ORDERS)
def test_a_value_reads_back_as_itself(p, m):
    rng = random.Random(f"{p}^{m}")
    for _ in range(40):
        conventions = Conventions(**random_conventions(rng))
        reader = Reader.of(conventions, default_field(p, m), strict=rng.random() < 0.5)
        for value, read in cases(rng, reader):
            for text in (Plain(conventions)(value), Latex(conventions)(value)):
                assert read(plain_spelling(text)) == value, (text, conventions)


@pytest.mark.parametrize("writer", [Plain, Latex])
@pytest.mark.parametrize("value", [0, -12, 10**12, -(10**15), 3**90, Fraction(11, 15)])
def test_a_number_reads_back_as_itself(value, writer):
    assert Number().read(plain_spelling(writer(Conventions())(value))) == value


@pytest.mark.parametrize("elements", ["power", "polynomial", "vector", "integer"])
def test_the_largest_answers_are_within_the_allowance_of_work(elements):
    rng, conventions = random.Random(0), Conventions(elements=elements)
    field, write = default_field(2, 5), Plain(conventions)
    reader = Reader.of(conventions, field)
    matrix = Matrix.from_rows(Word(field, rng.choices(field.elements, k=40)) for _ in range(39))
    assert metered(lambda text: reader.matrix(text, (40, 39)), write(matrix)) == matrix
    reader = Reader.of(conventions, field := default_field(2, 8))
    word = Word(field, rng.choices(field.elements, k=255))
    assert metered(lambda text: reader.word(text, 255), write(word)) == word


@pytest.mark.parametrize(
    ("code", "part"),
    [
        ("{n: 8, k: 3}", "{ask: standard-array}"),
        ("{n: 8, k: 1}", "{ask: syndrome-table}"),
        ("{family: parity, n: 8}", "{ask: codewords}"),
        ("{family: reed-solomon, field: 1024, t: 2}", "{ask: decode}"),
        ("{family: reed-solomon, field: 256, t: 16}", "{ask: generator-polynomial, form: roots}"),
        ("{family: bch, n: 511, t: 2}", "{ask: check-polynomial}"),
        (None, "{ask: factor, n: 255}"),
        (None, "{ask: field-table, field: 64}"),
    ],
)
def test_the_longest_keys_can_be_read_even_with_a_comma_after_each_bit(code, part):
    problem = draw(code, part)

    def spread(text):
        return re.sub(r"[01]{7,}", lambda run: f"({', '.join(run[0])})", text)

    answers = {box: spread(text) for box, text in keys(problem).items()}
    assert {mark.status for mark in marks(problem, answers).values()} == {"correct"}
