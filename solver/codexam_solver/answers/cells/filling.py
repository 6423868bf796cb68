"""The characters that a value puts into a form's cells."""

from typing import Any

from codexam_solver.algebra import Element, Matrix, Poly, Word
from codexam_solver.answers.cells.choosing import NONE
from codexam_solver.answers.cells.form import CROSS, Form, Unclear
from codexam_solver.answers.kind import FAIL, Kind
from codexam_solver.answers.matrices import Basis
from codexam_solver.notation.writer import Writer


def filled(form: Form, kind: Kind[Any], value: object, writer: Writer) -> list[str]:
    """Raises `Unclear` if the form has no room for it."""
    if value is FAIL:
        return form.chars(ticked=[FAIL.value])
    if form.shape == "ticks":
        return form.chars(ticked=kind.write(value, writer).split(", "))
    match value:
        case Matrix():
            is_turned = isinstance(kind, Basis) and kind.code.conventions.transposes(kind.side)
            return form.chars(_by_rows(form, value.T if is_turned else value))
        case Poly() if value.degree < form.columns:
            top = max(value.degree, 0)
            return form.chars([_entry(value[i]) if i <= top else "" for i in form.powers])
        case Word() | tuple():
            return form.chars([*map(_entry, value)], [] if len(value) else [NONE])
    return form.chars([_entry(value)])


def _by_rows(form: Form, matrix: Matrix) -> list[str]:
    if matrix.width > form.columns:
        raise Unclear
    rest = [""] * (form.columns - matrix.width)
    return [entry for row in matrix for entry in (*map(_entry, row), *rest)]


def _entry(value: object) -> str:
    if isinstance(value, int):
        return str(value)
    if not isinstance(value, Element):
        raise Unclear
    element = (value.field.parent or value.field).convert(value)
    if element.field.degree == 1:
        return str(element.value)
    return str(element.log) if element else CROSS
