from datetime import datetime

import pytest

from codexam.intake.times import read_moment


@pytest.mark.parametrize("clock", ["12:10 AM", "1:10 AM", "11:10 am", "12:10 PM", "1:10 pm"])
def test_the_twelve_hour_clock_is_read_as_python_reads_it(clock):
    text = f"2026/03/02 {clock}"
    assert read_moment(text).day_first == datetime.strptime(text, "%Y/%m/%d %I:%M %p")
