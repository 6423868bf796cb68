"""Reads XLSX from its XML, as calamine gives an error value as an empty cell, and no formats."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element

from codexam.files.archives import Archive
from codexam.files.rich_text import runs_text
from codexam.files.tables.cells import Cell, Grid, number_cell
from codexam.files.tables.table import Held, Row

_BUILT_IN_DATES = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general', re.IGNORECASE)
_DAY_ZERO = datetime(1899, 12, 30)
_LAST_DAY = 2_900_000


def xlsx_sheets(archive: Archive) -> Iterator[tuple[str, list[Row]]]:
    links = archive.elements("xl/_rels/workbook.xml.rels", "Relationship")
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    strings = [_string(item) for item in archive.elements("xl/sharedStrings.xml", "si")]
    formats, grid = _formats(archive), Grid(archive.name)
    for sheet in archive.elements("xl/workbook.xml", "sheet"):
        target = targets[sheet.get("id")]
        member = target[1:] if target.startswith("/") else f"xl/{target}"
        rows, number = [], 0
        for row in archive.elements(member, "row"):
            number, column, cells = int(row.get("r", number + 1)), -1, {}
            for element in row.iterfind("c"):
                column = _column(element.get("r")) if element.get("r") else column + 1
                if (cell := _cell(element, strings, formats))[0]:
                    cells[column] = cell
            if cells:
                rows.append(grid.row(number, cells))
        yield sheet.get("name", ""), rows


def _formats(archive: Archive) -> dict[str, str]:
    """The number format of each style."""
    codes, formats = {str(number): "d" for number in _BUILT_IN_DATES}, {}
    for group in archive.elements("xl/styles.xml", "numFmts", "cellXfs"):
        for index, each in enumerate(group):
            if group.tag == "numFmts":
                codes[each.get("numFmtId", "")] = _LITERALS.sub("", each.get("formatCode", ""))
            else:
                formats[str(index)] = codes.get(each.get("numFmtId", ""), "")
    return formats


def _column(reference: str | None) -> int:
    letters = (reference or "").rstrip("0123456789").upper()[:4]
    return sum((ord(c) - 64) * 26**place for place, c in enumerate(reversed(letters))) - 1


def _string(item: Element) -> str:
    text = item.findtext("t", "") + runs_text(item.findall("r"))
    return re.sub("_x(00[0-9A-Fa-f]{2})_", lambda found: chr(int(found[1], 16)), text)


def _cell(cell: Element, strings: list[str], formats: dict[str, str]) -> Cell:
    kind, value, formula = cell.get("t", "n"), cell.findtext("v", ""), cell.findtext("f")
    if kind == "inlineStr":
        return "".join(map(_string, cell.iterfind("is"))), Held.TEXT
    if kind == "e" or (formula and not value and kind != "str"):
        return f"={formula}" if formula else value, Held.ERROR
    if kind == "str" or not value:
        return value, Held.TEXT
    if kind == "s":
        return strings[int(value)], Held.TEXT
    if kind == "b":
        return "true" if value == "1" else "false", Held.TEXT
    if kind == "d":
        return value.replace("T", " "), Held.DATE
    code = formats.get(cell.get("s", "0"), "")
    if re.search("[dmyhs]", code, re.IGNORECASE) and 0 <= float(value) < _LAST_DAY:
        return str(_DAY_ZERO + timedelta(seconds=round(float(value) * 86400))), Held.DATE
    text, held = number_cell(value)
    if re.fullmatch("00+", code) and text.isdecimal():  # shown with its leading zeros
        return text.zfill(len(code)), held
    return text, held
