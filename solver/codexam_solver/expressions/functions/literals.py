"""Values as a student would type them, and from one sort of value to another."""

import re
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from codexam_solver.algebra.field import Element, Field
from codexam_solver.algebra.matrix import Matrix
from codexam_solver.algebra.polynomial import Poly
from codexam_solver.algebra.word import Word
from codexam_solver.expressions.budget import require_degree, spend
from codexam_solver.expressions.context import Context
from codexam_solver.expressions.errors import Fault
from codexam_solver.expressions.functions.function import count_of, function
from codexam_solver.expressions.numbers import Real
from codexam_solver.expressions.values import (
    as_element,
    as_matrix,
    as_polynomial,
    as_word,
    common_field,
    over,
    whole,
)
from codexam_solver.faults import Refusal, Unreadable
from codexam_solver.keys.pinned import make_field, prime_power
from codexam_solver.notation.reader import Reader
from codexam_solver.notation.spelling import plain_spelling
from codexam_solver.notation.work import metered

T = TypeVar("T")


@function('word("0110")', "word([0, 1, 1, 0])")
def word(
    context: Context, symbols: object, order: int | None = None, length: int | None = None
) -> Word:
    """A word, from text, a list, or a polynomial and a `length`. `order` names another field."""
    if isinstance(symbols, str):
        symbols = _read(context, symbols, order, partial(_read_word, length=length))
    field = field_of(context, order)
    if isinstance(symbols, Poly):
        size = symbols.degree + 1 if length is None else length
        spend(size)
        if symbols.degree >= size:
            raise Fault(f"a polynomial of degree {symbols.degree} is no word of length {size}.")
        symbols = Word(symbols.field, context.conventions.ordered(symbols.padded(size)))
    if isinstance(symbols, Matrix) and 1 in (symbols.height, symbols.width):
        symbols = tuple(symbol for row in symbols for symbol in row)
    made = as_word(symbols, field)
    if length not in (None, len(made)):
        raise Fault(f"this word has length {len(made)}, not {length}.")
    return _moved(made, field) if order else made


@function('poly("x^3 + x + 1")', 'poly(word("1101"))')
def poly(context: Context, terms: object, order: int | None = None) -> Poly:
    """A polynomial, from text, or from a word or a list of its coefficients in word order."""
    if isinstance(terms, str):
        return _read(context, terms, order, Reader.polynomial).expanded()
    field = field_of(context, order)
    if isinstance(terms, Word | tuple):
        coefficients = as_word(terms, field)
        terms = Poly(coefficients.field, context.conventions.ordered(coefficients.symbols))
    made = as_polynomial(terms, field).expanded()
    require_degree(made.degree)
    return _moved(made, field) if order else made


@function('matrix("101; 011")', "matrix([[1, 0, 1], [0, 1, 1]])")
def matrix(context: Context, rows: object, order: int | None = None) -> Matrix:
    """A matrix, from text, or from a list of words or of lists."""
    if isinstance(rows, str):
        return _read(context, rows, order, Reader.matrix)
    field = field_of(context, order)
    made = as_matrix(rows, field)
    return _moved(made, field) if order else made


@function('element("a^3", 8)', 'element("a + 1", 8)')
def element(context: Context, value: object, order: int | None = None) -> Element:
    """An element of the field, from text or a whole number."""
    if isinstance(value, str):
        return _read(context, value, order, Reader.element)
    field = field_of(context, order)
    if isinstance(value, Element):
        return _moved(value, field) if order else value
    return as_element(value, field)


@function('int(element("7", 11))', "7")
def int_(value: object) -> int:
    """The whole number that stands for an element. A number loses what follows its point."""
    if isinstance(value, Element):
        return value.value
    return int(value) if isinstance(value, Real) else whole(value)


def field_of(context: Context, order: int | None) -> Field:
    """The problem's, or the one of this order. α keeps the meaning that it has in the problem."""
    if order is None:
        return context.fields[0]
    for field in context.fields:
        if field.order == order:
            return field
    try:
        prime_power(count_of(order, "the order of a field", 2))
    except Refusal as refusal:
        raise Fault(refusal.message) from None
    spend(order // 4)
    return make_field(order, None, context.conventions)


def _moved(value: T, field: Field) -> T:
    common_field([value, field.one])
    moved: T = over(field, value)
    return moved


def _read(context: Context, text: str, order: int | None, parse: Callable[[Reader, str], T]) -> T:
    fields = [field_of(context, order)] if order else list(context.fields)
    if fields[0].degree == 1 and re.search(f"[aα{context.conventions.primitive}]", text):
        fields.reverse()  # α is that of the larger field
    spend(50 + 20 * len(text))
    notes = []
    for field in fields:
        reader = Reader.of(context.conventions, field, strict=True)
        try:
            return metered(partial(parse, reader), plain_spelling(text))
        except Unreadable as error:
            notes.append(error.note)
    raise Fault(f"cannot read '{text[:60]}' in {fields[0]}.", notes[0])


def _read_word(reader: Reader, text: str, length: int | None) -> Word:
    if length is None:
        return Word(reader.field, reader.elements(text, len(text)))
    spend(count_of(length, "the length", 1))
    return reader.word(text, length)
