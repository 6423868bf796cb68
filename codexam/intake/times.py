"""Reads the time of an attempt, just well enough to put one student's attempts in order."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta, timezone
from typing import NamedTuple

from codexam.files.tables import heading_key
from codexam.intake.zones import offset

_MONTHS = (  # how they start in English, German, French, Spanish, Italian, Portuguese and Dutch
    "jan|ene|gen", "fe[bv]", "mar|maa|mrz", "a[pvb]r", "ma[yig]|mei", "jun|juin|giu",
    "jul|juil|lug", "aug|aou|ago", "se[pt]", "o[ckut]t", "nov", "d[ei][cz]",
)  # fmt: skip
_CLOCK = re.compile(r"(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(?:([ap])\.? ?m\b)?(.*)", re.I)
_DAY_COUNT = re.compile(r"[4-9]\d{4}[.,]\d+")  # as a spreadsheet holds a time


class Moment(NamedTuple):
    """What the clock showed. Each is None where the date cannot be read that way."""

    day_first: datetime | None
    month_first: datetime | None
    zone: str = ""  # whatever follows the clock


def latest(moments: Sequence[Moment]) -> int | None:
    """Its place. 03/04 can be read two ways, and it must be the same in each that fits all."""
    zones = [moment.zone for moment in moments]
    winners = set[int]()
    for reading in ([each.day_first for each in moments], [each.month_first for each in moments]):
        times = [_comparable(time, zone, zones) for time, zone in zip(reading, zones, strict=True)]
        known = [(time, place) for place, time in enumerate(times) if time is not None]
        if known and len(known) == len(moments):
            _, place = max(known)
            winners.add(place)
    if len(winners) != 1:
        return None
    return winners.pop()


def readings(moment: Moment) -> tuple[datetime, ...]:
    """Each time that it can stand for. There is none if it names a zone that is not known."""
    times = sorted({time for time in (moment.day_first, moment.month_first) if time})
    if not moment.zone:
        return tuple(times)
    found = []
    for time in times:
        ahead = offset(moment.zone, time, [moment.zone])
        if ahead is None or abs(ahead) >= timedelta(days=1):
            return ()
        found.append(time.replace(tzinfo=timezone(ahead)))
    return tuple(found)


def _comparable(time: datetime | None, zone: str, zones: Sequence[str]) -> timedelta | None:
    """Times of one zone can be compared, even if nothing is known of that zone."""
    if time is None:
        return None
    ahead = timedelta(0) if len(set(zones)) == 1 else offset(zone, time, zones)
    if ahead is None:
        return None
    return time - datetime.min - ahead


def read_moment(text: str) -> Moment | None:
    if _DAY_COUNT.fullmatch(text):
        days = float(text.replace(",", "."))
        return _unambiguous(_at(1899, 12, 30, timedelta(days=days)))
    clock = _CLOCK.search(text[:100])
    if not clock:
        return None
    time = _time_of_day(clock)
    zone = clock[5].strip(" .")
    date = text[: clock.start()]
    words = map(heading_key, re.findall(r"[^\W\d]+", date))
    months = [i for word in words for i, start in enumerate(_MONTHS, 1) if re.match(start, word)]
    match [int(digits) for digits in re.findall(r"\d+", date)]:
        case [day, year] if months:  # the last, since a weekday such as "mardi" comes first
            return _unambiguous(_at(year, months[-1], day, time), zone)
        case [year, month, day] if year > 31:
            return _unambiguous(_at(year, month, day, time), zone)
        case [first, second, year]:
            return Moment(_at(year, second, first, time), _at(year, first, second, time), zone)
    return None


def _time_of_day(clock: re.Match[str]) -> timedelta:
    hour = int(clock[1])
    half = (clock[4] or "").lower()
    if half:
        hour %= 12  # 12 AM is midnight, and 12 PM is noon
    if half == "p":
        hour += 12
    return timedelta(hours=hour, minutes=int(clock[2]), seconds=int(clock[3] or 0))


def _unambiguous(time: datetime | None, zone: str = "") -> Moment:
    return Moment(time, time, zone)


def _at(year: int, month: int, day: int, time: timedelta) -> datetime | None:
    if year < 100:
        year += 2000
    try:
        return datetime(year, month, day) + time
    except (ValueError, OverflowError):
        return None
