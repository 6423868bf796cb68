"""Reads an OpenDocument spreadsheet."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from codexam.files.archives import Archive
from codexam.files.rich_text import with_shifts
from codexam.files.tables.cells import Cell, Grid, number_cell, percent_cell
from codexam.files.tables.table import Held, Row

_SPACING = {"s": " ", "tab": " ", "line-break": "\n"}

Shifts = dict[str, str]  # "^", "_" or "" for each style that sets the height of text


def ods_sheets(archive: Archive) -> Iterator[tuple[str, list[Row]]]:
    grid, rows, number = Grid(archive.name), list[Row](), 1
    shifts: Shifts = {}
    for style in archive.elements("styles.xml", "style"):
        _note_shift(style, shifts)
    for element in archive.elements("content.xml", "style", "table-row", "table"):
        if element.tag == "style":
            _note_shift(element, shifts)
            continue
        if element.tag == "table":
            yield element.get("name", ""), rows
            rows, number = [], 1
            continue
        cells, repeats = _cells(element, grid, shifts), int(element.get("number-rows-repeated", 1))
        if cells:
            grid.spend(repeats)  # before the time goes into making them
            rows += (grid.row(number + i, cells) for i in range(repeats))
        number += repeats


def _note_shift(style: Element, shifts: Shifts) -> None:
    """A position is "super", "sub" or a height such as "-33%", and then perhaps a size."""
    name, parent = style.get("name", ""), style.get("parent-style-name", "")
    properties = style.find("text-properties[@text-position]")
    if properties is None:
        if parent in shifts:
            shifts[name] = shifts[parent]
        return
    position = properties.get("text-position", "").strip()
    if position.startswith(("sub", "-")):
        shifts[name] = "_"
    elif re.match(r"super|[0.]*[1-9]", position):
        shifts[name] = "^"
    else:
        shifts[name] = ""


def _cells(row: Element, grid: Grid, shifts: Shifts) -> dict[int, Cell]:
    cells, column = {}, 0
    for element in row:
        cell = _cell(element, shifts)
        repeats = max(int(element.get("number-columns-repeated", 1)), 1)
        if cell[0]:
            grid.spend(repeats)
            cells.update(dict.fromkeys(range(column, column + repeats), cell))
        column += repeats
    return cells


def _cell(cell: Element, shifts: Shifts) -> Cell:
    kind = cell.get("value-type")
    shown = "\n".join(with_shifts(_pieces(line, "", shifts)) for line in cell.iterfind("p"))
    if kind == "error":
        return cell.get("formula", "").removeprefix("of:") or shown, Held.ERROR
    if kind in ("date", "time"):
        return cell.get("date-value", shown).replace("T", " "), Held.DATE
    if kind == "boolean":  # shown in the language of whoever saved it
        return cell.get("boolean-value", shown), Held.TEXT
    if kind == "percentage":
        return percent_cell(100 * float(cell.get("value", "")))
    if kind == "float" and "%" in shown:
        return percent_cell(_as_shown(float(cell.get("value", "")), shown))
    if kind in ("float", "currency"):
        has_zeros = re.fullmatch(r"0\d{1,14}", shown)
        return (shown, Held.NUMBER) if has_zeros else number_cell(cell.get("value", ""))
    return shown, Held.TEXT


def _as_shown(value: float, shown: str) -> float:
    """A style may show hundredths, or only put a sign behind the number."""
    digits = re.search(r"\d+(?:\.\d+)?", shown.replace(",", "."))
    size = float(digits[0]) if digits else 0
    return min(100 * value, value, key=lambda each: abs(abs(each) - size))


def _pieces(element: Element, shift: str, shifts: Shifts) -> Iterator[tuple[str, str]]:
    if element.tag == "span":
        shift = shifts.get(element.get("style-name", ""), shift)
    yield shift, _SPACING.get(element.tag, element.text or "")
    for child in element:
        yield from _pieces(child, shift, shifts)
        yield shift, child.tail or ""
