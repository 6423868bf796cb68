"""Functions of words and matrices."""

import operator

from codexam_solver.algebra.enumeration import all_words
from codexam_solver.algebra.field import Element, Field
from codexam_solver.algebra.matrix import Matrix
from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.algebra.polynomial import Poly
from codexam_solver.algebra.word import Word
from codexam_solver.expressions.budget import spend
from codexam_solver.expressions.code_values import pay_for_reduction
from codexam_solver.expressions.context import Context
from codexam_solver.expressions.errors import Fault
from codexam_solver.expressions.functions.function import count_of, function
from codexam_solver.expressions.functions.literals import field_of
from codexam_solver.expressions.values import (
    Items,
    as_matrix,
    as_word,
    common_field,
    items,
    listed,
)


@function('weight(word("0110"))', "2")
def weight(context: Context, w: object) -> int:
    """How many symbols of a word, or coefficients of a polynomial, are not zero."""
    return w.weight if isinstance(w, Poly) else as_word(w, context.fields[0]).weight


@function('support(word("0110"))', "{1, 2}")
def support(w: Word) -> OrderedSet:
    """The indices of the symbols that are not zero, from 0 at the left."""
    return OrderedSet(w.support)


@function('distance(word("0110"), word("1100"))', "2")
def distance(u: Word, v: Word) -> int:
    """In how many places two words differ."""
    u, v = _alike(u, v)
    return sum(map(operator.is_not, u.symbols, v.symbols))


@function('dot(word("0110"), word("1100"))', "1")
def dot(u: Word, v: Word) -> Element:
    """The dot product, an element of the field."""
    u, v = _alike(u, v)
    return u.dot(v)


@function('transpose(matrix("110; 011"))', 'matrix("10; 11; 01")')
def transpose(context: Context, M: object) -> object:
    """With rows and columns swapped. A word becomes one column."""
    if _is_table(M):
        return listed(zip(*items(M), strict=True))
    return as_matrix(M, context.fields[0]).T


@function('rank(matrix("110; 011; 101"))', "2")
def rank(M: Matrix) -> int:
    """How many rows are independent."""
    pay_for_reduction(M)
    return M.rank


@function('rref(matrix("110; 011"))', 'matrix("101; 011")')
def rref(M: Matrix) -> Matrix:
    """The reduced row echelon form. Rows that become zero stay, at the bottom."""
    pay_for_reduction(M)
    zeros = [Word.zero(M.field, M.width)] * (M.height - M.rank)
    return M.with_rows([*M.echelon.basis, *zeros])


@function("identity(2)", 'matrix("10; 01")')
def identity(context: Context, n: int, order: int | None = None) -> Matrix:
    """The identity matrix. `A | B` puts matrices side by side, and `A^-1` is an inverse."""
    spend(count_of(n, "the size", 1) ** 2)
    return Matrix.identity(field_of(context, order), n)


@function('rows(matrix("110; 011"))', '[word("110"), word("011")]')
def rows(context: Context, M: object) -> Items:
    """The list of a matrix's rows."""
    return items(M) if _is_table(M) else as_matrix(M, context.fields[0]).rows


@function('columns(matrix("11; 01"))', '[word("10"), word("11")]')
def columns(context: Context, M: object) -> Items:
    """The list of its columns."""
    return items(transpose.body(context, M))


@function("words(2)", '{word("00"), word("01"), word("10"), word("11")}')
def words(context: Context, n: int, order: int | None = None) -> OrderedSet:
    """The set of all words of this length, in dictionary order."""
    field = field_of(context, order)
    spend(count_of(n, "the length", 1))
    spend(field.order ** min(n, 64) * (2 + n // 2))
    return OrderedSet(all_words(Matrix.identity(field, n)))


@function("len(elements(4))", "4")
def elements(context: Context, order: int | None = None) -> OrderedSet:
    """The set of the field's elements: 0, 1, 2, … in a prime field, and else 0, 1, α, α², …"""
    field = field_of(context, order)
    spend(field.order)
    return OrderedSet(in_order(field))


def in_order(field: Field) -> tuple[Element, ...]:
    return field.elements if field.degree == 1 else (field.zero, *field.powers)


def _alike(u: Word, v: Word) -> tuple[Word, Word]:
    if len(u) != len(v):
        raise Fault(f"these words have the lengths {len(u)} and {len(v)}.")
    if u.field is v.field:
        return u, v
    field = common_field([u, v])
    return u.over(field), v.over(field)


def _is_table(value: object) -> bool:
    """Whether it is a list of equally long lists, which need not be over the field."""
    if not isinstance(value, tuple) or not all(isinstance(row, tuple) for row in value):
        return False
    return len({len(row) for row in value}) == 1
