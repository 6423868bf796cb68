"""Reads an OpenDocument spreadsheet."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from codexam.files.archives import Archive
from codexam.files.tables.cells import Cell, Grid, number_cell
from codexam.files.tables.table import Held, Row

_SPACING = {"s": " ", "tab": " ", "line-break": "\n"}


def ods_sheets(archive: Archive) -> Iterator[tuple[str, list[Row]]]:
    grid, rows, number = Grid(archive.name), list[Row](), 1
    for element in archive.elements("content.xml", "table-row", "table"):
        if element.tag == "table":
            yield element.get("name", ""), rows
            rows, number = [], 1
            continue
        cells, repeats = _cells(element, grid), int(element.get("number-rows-repeated", 1))
        if cells:
            grid.spend(repeats)  # before the time goes into making them
            rows += (grid.row(number + i, cells) for i in range(repeats))
        number += repeats


def _cells(row: Element, grid: Grid) -> dict[int, Cell]:
    cells, column = {}, 0
    for element in row:
        cell, repeats = _cell(element), max(int(element.get("number-columns-repeated", 1)), 1)
        if cell[0]:
            grid.spend(repeats)
            cells.update(dict.fromkeys(range(column, column + repeats), cell))
        column += repeats
    return cells


def _cell(cell: Element) -> Cell:
    kind, shown = cell.get("value-type"), "\n".join(map(_text, cell.iterfind("p")))
    if kind == "error":
        return cell.get("formula", "").removeprefix("of:") or shown, Held.ERROR
    if kind in ("date", "time"):
        return cell.get("date-value", shown).replace("T", " "), Held.DATE
    if kind in ("float", "percentage", "currency"):
        has_zeros = re.fullmatch(r"0\d{1,14}", shown)
        return (shown, Held.NUMBER) if has_zeros else number_cell(cell.get("value", ""))
    return shown, Held.TEXT


def _text(element: Element) -> str:
    inner = (_SPACING.get(child.tag, _text(child)) + (child.tail or "") for child in element)
    return (element.text or "") + "".join(inner)
