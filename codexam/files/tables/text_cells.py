"""Users' text in the cells of a workbook."""

from typing import Any

_LONGEST_CELL = 32_000  # what a spreadsheet can hold


def write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    """XlsxWriter copies `<r>…</r>` into the file as its own markup; in pieces, it is escaped."""
    text = text[:_LONGEST_CELL]
    if text.startswith("<r>") and text.endswith("</r>"):
        sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)
