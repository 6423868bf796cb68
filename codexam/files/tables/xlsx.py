"""Reads XLSX from its XML, as calamine gives an error value as an empty cell, and no formats."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element

from codexam.files.archives import Archive
from codexam.files.packages import linked, links_of, main_part
from codexam.files.rich_text import runs_text
from codexam.files.tables.cells import Cell, Grid, number_cell, percent_cell
from codexam.files.tables.table import Held, Row

_BUILT_IN_DATES = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_BUILT_IN_PERCENTS = (9, 10, 67, 68)
_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general', re.IGNORECASE)
_LAST_DAY = 2_900_000


@dataclass(frozen=True)
class _Book:
    """What the cells of all sheets refer to."""

    strings: list[str]
    formats: dict[str, str]  # the number format of each style
    day_zero: datetime


def xlsx_sheets(archive: Archive) -> Iterator[tuple[str, list[Row]]]:
    workbook = main_part(archive, "xl/workbook.xml")
    links = links_of(archive, workbook)
    strings = archive.elements(linked(links, "sharedStrings", "xl/sharedStrings.xml"), "si")
    formats = _formats(archive, linked(links, "styles", "xl/styles.xml"))
    book = _Book([_string(item) for item in strings], formats, _day_zero(archive, workbook))
    members = {link.id: link.part for link in links if archive.has(link.part)}
    grid = Grid(archive.name)
    for sheet in archive.elements(workbook, "sheet"):
        member = members[sheet.get("id", "")]  # one that is missing is damage, and not empty
        rows, number = [], 0
        for row in archive.elements(member, "row"):
            number, column, cells = int(row.get("r", number + 1)), -1, {}
            for element in row.iterfind("c"):
                column = _column(element.get("r")) if element.get("r") else column + 1
                if (cell := _cell(element, book))[0]:
                    cells[column] = cell
            if cells:
                rows.append(grid.row(number, cells))
        yield sheet.get("name", ""), rows


def _day_zero(archive: Archive, workbook: str) -> datetime:
    settings = archive.elements(workbook, "workbookPr")
    if any(each.get("date1904") in ("1", "true") for each in settings):
        return datetime(1904, 1, 1)
    return datetime(1899, 12, 30)


def _formats(archive: Archive, styles: str) -> dict[str, str]:
    codes = {str(number): "d" for number in _BUILT_IN_DATES}
    codes |= {str(number): "0%" for number in _BUILT_IN_PERCENTS}
    formats = {}
    for group in archive.elements(styles, "numFmts", "cellXfs"):
        for index, each in enumerate(group):
            if group.tag == "numFmts":
                codes[each.get("numFmtId", "")] = each.get("formatCode", "")
            else:
                formats[str(index)] = codes.get(each.get("numFmtId", ""), "")
    return formats


def _column(reference: str | None) -> int:
    letters = (reference or "").rstrip("0123456789").upper()[:4]
    return sum((ord(c) - 64) * 26**place for place, c in enumerate(reversed(letters))) - 1


def _string(item: Element) -> str:
    text = item.findtext("t", "") + runs_text(item.findall("r"))
    return re.sub("_x(00[0-9A-Fa-f]{2})_", lambda found: chr(int(found[1], 16)), text)


def _cell(cell: Element, book: _Book) -> Cell:
    kind, value, formula = cell.get("t", "n"), cell.findtext("v", ""), cell.findtext("f")
    if kind == "inlineStr":
        return "".join(map(_string, cell.iterfind("is"))), Held.TEXT
    if kind == "e" or (formula and not value and kind != "str"):
        return f"={formula}" if formula else value, Held.ERROR
    if kind == "str" or not value:
        return value, Held.TEXT
    if kind == "s":
        return book.strings[int(value)], Held.TEXT
    if kind == "b":
        return "true" if value == "1" else "false", Held.TEXT
    if kind == "d":
        return value.replace("T", " "), Held.DATE
    return _number(value, book.formats.get(cell.get("s", "0"), ""), book.day_zero)


def _number(value: str, whole_code: str, day_zero: datetime) -> Cell:
    code = _LITERALS.sub("", whole_code)
    if re.search("[dmyhs]", code, re.IGNORECASE) and 0 <= float(value) < _LAST_DAY:
        return str(day_zero + timedelta(seconds=round(float(value) * 86400))), Held.DATE
    if "%" in code.partition(";")[0]:  # later sections are for negative numbers and zero
        return percent_cell(100 * float(value))
    if re.search(r'(\\%|" ?%")$', whole_code.partition(";")[0]):  # a sign, and no scaling
        return percent_cell(float(value))
    text, held = number_cell(value)
    if re.fullmatch("00+", code) and text.isdecimal():  # shown with its leading zeros
        return text.zfill(len(code)), held
    return text, held
