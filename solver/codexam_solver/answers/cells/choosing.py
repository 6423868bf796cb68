"""The form for each kind of answer. Its size comes from what the paper tells, and not the key.

A lecturer's own box states no bound, so there the key's size is rounded up.
"""

from dataclasses import replace
from string import ascii_uppercase
from typing import Any

from codexam_solver.algebra import Field, Matrix, Poly, Word
from codexam_solver.answers.cells.form import Form, Shape
from codexam_solver.answers.kind import Kind
from codexam_solver.answers.matrices import Basis
from codexam_solver.answers.numbers import Number, Rate, Truth, Within
from codexam_solver.answers.own import OwnKind
from codexam_solver.answers.own.algebraic import OwnElement, OwnMatrix, OwnPolynomial, OwnWord
from codexam_solver.answers.own.choices import Choice, Choices
from codexam_solver.answers.own.scalars import ExactNumber, YesNo
from codexam_solver.answers.own_box import OwnBox
from codexam_solver.answers.polynomials import LinearFactors, Locator, Polynomial
from codexam_solver.answers.probability import Approximate
from codexam_solver.answers.words import ElementList, OneWord, Positions, ValuesAt
from codexam_solver.notation.writer import Writer

NONE = "none"
_YES_NO = Form("ticks", ticks=("yes", "no"))
_SMALL, _LARGE = 999, 999_999


def form_of(kind: Kind[Any], key: object, writer: Writer, length: int) -> Form | None:
    """None if the box stays open. `length` is that of the code's words."""
    match kind:
        case OwnBox():
            return _own_form(kind.inner, key, writer)
        case Truth():
            return _YES_NO
        case Within():
            return Form("number", 1, 1, most=_SMALL)
        case Rate() | Approximate() | LinearFactors():
            return None
        case Number():
            return _number(key)
        case Positions():
            most = max(length, 9)
            return Form("list", 1, kind.most + 1, most, ticks=(NONE,))
        case OneWord():
            count = max(kind.length, kind.longest)
            return _of_field("word", 1, count, kind.reader.field, writer)
        case ValuesAt():
            values = _of_field("list", 1, kind.most + 1, kind.reader.field, writer)
            return replace(values, ticks=(NONE,))
        case ElementList():
            return _of_field("list", 1, kind.length, kind.reader.field, writer)
        case Locator():  # where decoding fails, its degree can be twice as high
            return _of_field("polynomial", 1, 2 * kind.terms - 1, kind.field, writer)
        case Polynomial():
            return _of_field("polynomial", 1, kind.terms, kind.field, writer)
        case Basis() if not kind.lines:
            code = kind.code
            words = min(code.most_rank(kind.side) + 1, code.length)
            is_turned = code.conventions.transposes(kind.side)
            rows, columns = (code.length, words) if is_turned else (words, code.length)
            return _of_field("matrix", rows, columns, kind.reader.field, writer)
    return None


def _own_form(kind: OwnKind, key: object, writer: Writer) -> Form | None:
    field = kind.reader.field
    match kind, key:
        case YesNo(), _:
            return _YES_NO
        case Choice(), _:
            letters = tuple(ascii_uppercase[: len(kind.request.options)])
            if isinstance(kind, Choices):
                return Form("ticks", ticks=(*letters, NONE), takes_several=True)
            return Form("ticks", ticks=letters)
        case ExactNumber(), _:
            return _number(key)
        case OwnElement(), _:
            return _of_field("list", 1, 1, field, writer)
        case OwnWord(), Word() as word:
            return _of_field("word", 1, _above(len(word), 8), field, writer)
        case OwnPolynomial(), Poly() as poly:
            return _of_field("polynomial", 1, _above(max(poly.degree, 0), 8), field, writer)
        case OwnMatrix(), Matrix() as matrix:
            rows, columns = _above(matrix.height, 4), _above(matrix.width, 4)
            return _of_field("matrix", rows, columns, field, writer)
    return None


def _above(count: int, step: int) -> int:
    return (count // step + 1) * step


def _number(key: object) -> Form:
    is_large = isinstance(key, int) and key > _SMALL
    return Form("number", 1, 1, most=_LARGE if is_large else _SMALL)


def _of_field(shape: Shape, rows: int, columns: int, field: Field, writer: Writer) -> Form:
    field = field.parent or field
    form = Form(shape, rows, columns, most=field.order - 1)
    if field.degree > 1:
        form = replace(form, most=field.order - 2, primitive=writer.primitive)
    if shape == "polynomial":
        is_descending = writer.conventions.polynomial_order == "descending"
        form = replace(form, variable=writer.variable, is_descending=is_descending)
    return form
