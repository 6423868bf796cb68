"""Tells when a spreadsheet has changed an answer. Such an answer is never marked wrong."""

import re
from collections.abc import Callable

from codexam.files.tables import Held
from codexam.files.tables.cells import DIGITS_KEPT
from codexam_solver.answers.kind import Kind
from codexam_solver.answers.numbers import Number, Truth
from codexam_solver.answers.own.algebraic import OwnElement, OwnWord
from codexam_solver.answers.own.scalars import ExactNumber, RealNumber, YesNo
from codexam_solver.answers.words import OneWord, Positions
from codexam_solver.notation.writer import has_digit_words

_ERROR = re.compile(
    r"#(NAME\?|VALUE!|REF!|NUM!|NULL!|DIV/0!|N/A|ERROR!|SPILL!|WERT!|BEZUG!|NOM ?\?|¿NOMBRE\?)"
    r"|#{4,}|Err:5\d\d"
)
_SCIENTIFIC = re.compile(r"-?\d([.,]\d+)?E\+\d+", re.IGNORECASE)
_FRACTION = re.compile(r"\d[./]\d")
_MONTH = "(Jan|Feb|M[aä]r|Mrz|Apr|Ma[yi]|Jun|Jul|Aug|Sep|O[ck]t|Nov|De[cz])"
_DATE = re.compile(
    rf"\d\d?(-|\. ?){_MONTH}(-\d\d)?|{_MONTH}[- ]\d\d|20\d\d([-/]\d\d?){{2}}"
    r"|\d\d?([-/.])\d\d?[-/.]20[2-9]\d|[0-3]\d/[0-3]\d/[23]\d",
    re.IGNORECASE,
)


def damage(
    text: str,
    held: Held,
    kind: Kind[object],
    own: Callable[[], tuple[Kind[object], str]],
    zeros_kept: bool,
) -> str | None:
    """The note that names it, if any.

    `kind` is the box's on any paper. `own` gives this student's kind and key, which takes time.
    `zeros_kept` says that the cell cannot have been a number on its way here.
    """
    if held is Held.ERROR or _ERROR.fullmatch(text):
        return "spreadsheet-error"
    if kind.needs_person:
        return None
    if held is Held.DATE or _DATE.fullmatch(text):
        return "spreadsheet-date"
    if held is Held.PERCENT:  # fit for a rate or a probability; elsewhere the cell's format did it
        is_fit = isinstance(kind, RealNumber) or _FRACTION.search(own()[1])
        return None if is_fit else "spreadsheet-number"
    if _SCIENTIFIC.fullmatch(text):
        return "spreadsheet-digits" if held is Held.NUMBER else "spreadsheet-scientific"
    is_digits = text.isascii() and text.isdecimal()
    if held is Held.TEXT and (zeros_kept or not is_digits or text[0] == "0"):
        return None
    if is_digits and len(text) > DIGITS_KEPT and not text[DIGITS_KEPT:].strip("0"):
        key = own()[1].replace(" ", "").lstrip("0")
        is_cut = held is Held.NUMBER or key[: DIGITS_KEPT - 1] == text[: DIGITS_KEPT - 1]
        if is_cut and key != text:
            return "spreadsheet-digits"
    if isinstance(kind, Number | Truth | ExactNumber | RealNumber | YesNo) or text == "0":
        return None
    if is_digits and isinstance(kind, OwnElement) and kind.reader.field.degree == 1:
        return None
    if is_digits and isinstance(kind, OneWord | OwnWord) and has_digit_words(kind.reader.field):
        return "spreadsheet-zeros" if len(text) < _word_length(own()[0]) else None
    if held is Held.TEXT or (is_digits and len(text) <= (3 if isinstance(kind, Positions) else 1)):
        return None
    # 1,5 may now be 1.5, and the coefficients 011 may be 11.
    return None if text == own()[1] else "spreadsheet-number"


def _word_length(kind: Kind[object]) -> int:
    if isinstance(kind, OwnWord):
        return len(kind.key or ())
    return kind.length if isinstance(kind, OneWord) else 0
