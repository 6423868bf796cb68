"""The names that downloads give to time zones."""

import re
from collections.abc import Collection
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

# Hours ahead of UTC. Where a name has two meanings, this is the one whose clocks change: the other
# never stands beside a second name, so its offset does not bear on the order of attempts.
_NAMES = {
    -10: "HST", -9: "AKST HDT", -8: "PST AKDT", -7: "MST PDT", -6: "CST MDT", -5: "EST CDT",
    -4: "AST EDT CLT", -3.5: "NST", -3: "ADT BRT ART CLST", -2.5: "NDT", -2: "BRST",
    0: "Z UT UTC GMT WET WEZ", 1: "CET MET MEZ BST WEST WESZ WAT",
    2: "CEST MEST MESZ EET OEZ SAST CAT", 3: "EEST OESZ IDT MSK EAT", 5: "PKT", 7: "WIB ICT",
    8: "AWST HKT SGT", 9: "JST KST", 9.5: "ACST", 10: "AEST", 10.5: "ACDT", 11: "AEDT",
    12: "NZST", 13: "NZDT",
}  # fmt: skip
_HOURS = {name: hours for hours, names in _NAMES.items() for name in names.split()}
_IST_BESIDE = {"GMT": 1, "IDT": 2}  # Ireland's summer, and Israel's winter
_OFFSET = re.compile(r"(?:GMT|UTC)? ?([-+−])(\d{1,2})(?::?(\d\d))?(?: \(.*\))?")


def offset(zone: str, time: datetime, beside: Collection[str]) -> timedelta | None:
    """How far that clock is ahead of UTC, if known. `beside` has the zones of the other times."""
    number = _OFFSET.fullmatch(zone)
    if number:
        sign = 1 if number[1] == "+" else -1
        return sign * timedelta(hours=int(number[2]), minutes=int(number[3] or 0))
    name = zone.strip("()[]")
    if name.upper() in _HOURS:
        return timedelta(hours=_HOURS[name.upper()])
    if name == "IST":
        return next((timedelta(hours=_IST_BESIDE[z]) for z in beside if z in _IST_BESIDE), None)
    try:
        return ZoneInfo(name).utcoffset(time)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        return None
