"""A student's marks as they once stood, as they are stored."""

import json
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Snapshot:
    """Amounts are fractions in text, as most snapshots are only stored and compared."""

    total: str
    max: str
    best: int | None
    cap: str | None
    boxes: dict[str, list[str]]  # the points, the maximum, and a sign of what earned them
    bonus: list[int] = field(default_factory=list)  # see `Rules.bonus`
    foreign: dict[str, str] = field(default_factory=dict)  # see `Dossier.foreign`

    @classmethod
    def read(cls, text: str) -> "Snapshot":
        return cls(**json.loads(text))

    def stored(self) -> str:
        return json.dumps(vars(self), separators=(",", ":"))
