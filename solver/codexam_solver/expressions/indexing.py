"""`x[i]`, `x[i:j]` and `x(y)`, for values that are not functions."""

from collections.abc import Mapping, Sequence

from codexam_solver.algebra.field import Element
from codexam_solver.algebra.matrix import Matrix
from codexam_solver.algebra.polynomial import Poly
from codexam_solver.algebra.word import Word
from codexam_solver.expressions.budget import spend
from codexam_solver.expressions.errors import Fault
from codexam_solver.expressions.numbers import tidy
from codexam_solver.expressions.operators import operate
from codexam_solver.expressions.values import as_matrix, described, items, listed, over, whole
from codexam_solver.notation.symbolic import Symbolic


def entry(value: object, index: object) -> object:
    if isinstance(index, tuple) and len(index) == 2:  # a row and a column
        return _cells(value, *index)
    if isinstance(index, slice):
        return _slice(value, index)
    place = whole(index)
    if isinstance(value, Poly):
        return value[place]
    entries = items(value)
    if not -len(entries) <= place < len(entries):
        raise Fault(f"there is no entry {place}: this has {len(entries)}, counted from 0.")
    return entries[place]


def applied(value: object, arguments: Sequence[object], keywords: Mapping[str, object]) -> object:
    """A polynomial at a point, or a formula at values of its letters."""
    if isinstance(value, Symbolic) and not arguments:
        spend(10 * value.size)
        return tidy(value.at({letter: whole(number) for letter, number in keywords.items()}))
    if not isinstance(value, Poly):
        raise Fault(f"{described(value)} cannot be called. Write a product with '*'.")
    if len(arguments) != 1 or keywords or not isinstance(arguments[0], int | Element | Poly):
        raise Fault("a polynomial is evaluated at one element, as in f(e).")
    result = over(value.field, 0)
    for coefficient in reversed(value.coefficients):
        spend(5)
        result = operate("+", operate("*", result, arguments[0]), coefficient)
    return result


def _cells(value: object, row: object, column: object) -> object:
    if not isinstance(row, slice):
        return entry(entry(value, row), column)
    cells = listed(entry(each, column) for each in items(entry(value, row)))
    if not isinstance(value, Matrix):
        return cells
    return as_matrix(cells, value.field) if isinstance(column, slice) else Word(value.field, cells)


def _slice(value: object, places: slice) -> object:
    if places.step == 0:
        raise Fault("a slice cannot have the step 0.")
    chosen = listed(items(value)[places])
    if isinstance(value, Word):
        return Word(value.field, chosen)
    return as_matrix(chosen, value.field) if isinstance(value, Matrix) else chosen
