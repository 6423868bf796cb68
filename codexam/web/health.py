"""Whether answers are reaching the disk. It is kept in memory, as the disk may be what fails."""

import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from codexam.errors import InputError

_LITTLE_ROOM = 20_000_000  # bytes
_MOST_NAMED = 10


@dataclass(frozen=True)
class _Failure:
    since: float
    cause: str


class Health:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._failures: dict[tuple[str, str], _Failure] = {}

    @contextmanager
    def watching(self, work: str, student: str = "") -> Iterator[None]:
        """A failure is reported until the same work succeeds for the same student."""
        key = work, student
        try:
            yield
        except (InputError, OSError) as error:
            first = self._failures.get(key, _Failure(time.time(), ""))
            self._failures[key] = _Failure(first.since, str(error))
            raise
        self._failures.pop(key, None)

    def alarms(self) -> list[str]:
        failures, found = self._failures.copy(), []
        for work in dict.fromkeys(work for work, _ in failures):
            own = {who: failure for (what, who), failure in failures.items() if what == work}
            found.append(_alarm(work, own))
        with suppress(OSError):
            free = shutil.disk_usage(self._folder).free
            if free < _LITTLE_ROOM:
                found.append(f"The exam’s disk has {free // 10**6} MB left. Make room on it now.")
        return found


def _alarm(work: str, failures: dict[str, _Failure]) -> str:
    students = sorted(filter(None, failures))
    whose = ""
    if len(students) > _MOST_NAMED:
        whose = f" for {len(students)} students"
    elif students:
        whose = f" for {', '.join(students)}"
    first = min(failures.values(), key=lambda failure: failure.since)
    minutes = round((time.time() - first.since) / 60)
    when = f"{minutes} min ago" if minutes else "just now"
    return f"{work} failed{whose} {when}, and has not worked since. {first.cause}"
