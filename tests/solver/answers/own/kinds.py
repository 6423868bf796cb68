"""Own kinds of answer and values for them, built without the readers."""

from codexam_solver.algebra import Matrix, Poly, Word
from codexam_solver.algebra.factoring import default_field
from codexam_solver.answers.own import Request, own_kind
from codexam_solver.faults import Unreadable
from codexam_solver.notation import Conventions
from codexam_solver.notation.spelling import plain_spelling

F2, F4, F5, F8 = (default_field(*order) for order in [(2, 1), (2, 2), (5, 1), (2, 3)])


def kind_for(key, field=F2, conventions=None, **keys):
    return own_kind(Request(conventions or Conventions(), field, **keys), key)


def read(kind, text):
    return kind.read(plain_spelling(text))


def outcome(kind, text):
    """The share that the text earns, or the reason why it cannot be read."""
    try:
        return kind.judge(read(kind, text), kind.key).share
    except Unreadable as error:
        return error.note.name


def word(digits, field=F2):
    return Word.of(field, map(int, digits))


def words(text, field=F2):
    return tuple(word(digits, field) for digits in text.split())


def poly(digits, field=F2):
    return Poly.of(field, map(int, digits))


def matrix(text, field=F2):
    return Matrix.from_rows(words(text, field))
