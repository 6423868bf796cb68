"""When the class, or one student, may write. Times are in seconds since 1970."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Clock:
    state: str = "waiting"  # then "running", and "released"
    ends: float | None = None
    starts: float | None = None

    def deadline(self, extra_minutes: int) -> float | None:
        return None if self.ends is None else self.ends + 60 * extra_minutes

    def phase(self, extra_minutes: int, now: float) -> str:
        """For one student: waiting, open, closed or released."""
        if self.state != "running":
            return self.state
        if self.starts is not None and now < self.starts:
            return "waiting"
        deadline = self.deadline(extra_minutes)
        return "open" if deadline is None or now < deadline else "closed"
