from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from codexam.intake.times import latest, read_moment


@pytest.mark.parametrize("clock", ["12:10 AM", "1:10 AM", "11:10 am", "12:10 PM", "1:10 pm"])
def test_the_twelve_hour_clock_is_read_as_python_reads_it(clock):
    text = f"2026/03/02 {clock}"
    assert read_moment(text).day_first == datetime.strptime(text, "%Y/%m/%d %I:%M %p")


def place(*texts):
    return latest([read_moment(text) for text in texts])


@pytest.mark.parametrize(
    "zone",
    [
        *("America/" + city for city in ("New_York", "Chicago", "Denver", "Los_Angeles")),
        *("America/" + city for city in ("Anchorage", "Adak", "Halifax", "St_Johns")),
        *("Europe/" + city for city in ("London", "Dublin", "Lisbon", "Berlin", "Athens")),
        *("Asia/Jerusalem", "Australia/Sydney", "Australia/Adelaide", "Pacific/Auckland"),
    ],
)
def test_named_zones_order_the_hour_that_comes_twice_as_the_zone_database_does(zone):
    times = (datetime(2024, 1, 1, tzinfo=UTC) + timedelta(minutes=30 * i) for i in range(17500))
    second = next(time for time in times if time.astimezone(ZoneInfo(zone)).fold)
    later, earlier = (
        time.astimezone(ZoneInfo(zone)).strftime("%Y/%m/%d %I:%M:%S %p %Z")
        for time in (second, second - timedelta(minutes=10))
    )
    assert (place(later, earlier), place(earlier, later)) == (0, 1)


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("02:10 MEZ", "02:50 MESZ", 0),
        ("02:10 GMT+0100 (CET)", "02:50 GMT+0200 (CEST)", 0),
        ("09:00 America/New_York", "12:00 Europe/London", 0),
        ("02:50 XYZ", "02:10 XYZ", 0),
        ("02:50 XYZ", "02:10 XYST", None),
        ("02:50", "02:10 EST", None),
    ],
)
def test_times_in_two_zones_are_ordered_only_if_both_are_known(first, second, expected):
    assert place(f"2026-10-25 {first}", f"2026-10-25 {second}") == expected
