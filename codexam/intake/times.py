"""Reads the time of an attempt, just well enough to put one student's attempts in order."""

import re
from datetime import datetime, timedelta
from typing import NamedTuple

from codexam.files.tables import heading_key

_MONTHS = (  # how they start in English, German, French, Spanish, Italian, Portuguese and Dutch
    "jan|ene|gen", "fe[bv]", "mar|maa|mrz", "a[pvb]r", "ma[yig]|mei", "jun|juin|giu",
    "jul|juil|lug", "aug|aou|ago", "se[pt]", "o[ckut]t", "nov", "d[ei][cz]",
)  # fmt: skip
_CLOCK = re.compile(r"(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(?:([ap])\.? ?m\b)?(.*)", re.I)
_OFFSET = re.compile(r"([+-])(\d{1,2})(?::?(\d\d))?\s*$")


class Moment(NamedTuple):
    """Each is None where the date cannot be read that way."""

    day_first: datetime | None
    month_first: datetime | None


def read_moment(text: str) -> Moment | None:
    if re.fullmatch(r"[4-9]\d{4}[.,]\d+", text):  # a spreadsheet's count of days
        return Moment(*[_at(1899, 12, 30, timedelta(days=float(text.replace(",", "."))))] * 2)
    if not (clock := _CLOCK.search(text[:100])):
        return None
    hour = int(clock[1]) % 12 + 12 * (clock[4] in "pP") if clock[4] else int(clock[1])
    time = timedelta(hours=hour, minutes=int(clock[2]), seconds=int(clock[3] or 0))
    if zone := _OFFSET.search(clock[5]):
        time -= int(f"{zone[1]}1") * timedelta(hours=int(zone[2]), minutes=int(zone[3] or 0))
    date = text[: clock.start()]
    words = map(heading_key, re.findall(r"[^\W\d]+", date))
    months = [i for word in words for i, start in enumerate(_MONTHS, 1) if re.match(start, word)]
    match [int(digits) for digits in re.findall(r"\d+", date)]:
        case [day, year] if months:  # the last, since a weekday such as "mardi" comes first
            return Moment(*[_at(year, months[-1], day, time)] * 2)
        case [year, month, day] if year > 31:
            return Moment(*[_at(year, month, day, time)] * 2)
        case [first, second, year]:
            return Moment(_at(year, second, first, time), _at(year, first, second, time))
    return None


def _at(year: int, month: int, day: int, time: timedelta) -> datetime | None:
    try:
        return datetime(year + 2000 * (year < 100), month, day) + time
    except (ValueError, OverflowError):
        return None
