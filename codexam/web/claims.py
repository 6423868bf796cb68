"""Who has which script open, so that two members of staff do not do the same work."""

import time

_LASTS = 15 * 60  # seconds, as a marker may have walked away

Task = tuple[str, int]  # a box or a form, and the script's place in the class


class Claims:
    """A marker holds the last task that they opened. It locks nobody out."""

    def __init__(self) -> None:
        self._held: dict[str, tuple[Task, float]] = {}

    def is_taken(self, task: Task, asker: str) -> bool:
        now = time.monotonic()
        return any(
            held == task and marker != asker and now < until
            for marker, (held, until) in self._held.items()
        )

    def take(self, task: Task, marker: str) -> bool:
        """Whether it was free."""
        self.drop(marker)
        if self.is_taken(task, marker):
            return False
        self._held[marker] = task, time.monotonic() + _LASTS
        return True

    def drop(self, marker: str) -> None:
        self._held.pop(marker, None)
