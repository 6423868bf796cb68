"""The name of a box, as papers, answer sheets and results spell it."""

import re
from collections.abc import Iterable

from codexam_solver.faults import suggest

WITHIN = r"[^\W\d][\w-]*"
# As people type one: also "2 (b)", and with _ for -.
TYPED = rf"\d{{1,2}} ?\(?[a-z]\)?(?:\.{WITHIN})?"


class BoxName(str):
    """Such as `2b.locator`, or `2b` where the part has one box. It is stored as that text."""

    __slots__ = ()

    @classmethod
    def of(cls, problem: int, part: str, within: str = "") -> "BoxName":
        if within:
            return cls(f"{problem}{part}.{within}")
        return cls(f"{problem}{part}")

    @classmethod
    def typed(cls, text: str, known: Iterable[str] = ()) -> "BoxName":
        """From a person's spelling. Unless it fits just one known name, it is none of them."""
        fitting = cls.fitting(text, known)
        if len(fitting) > 1:
            return cls(_exact(text))
        return fitting[0] if fitting else cls(_loose(text))

    @classmethod
    def fitting(cls, text: str, known: Iterable[str]) -> list["BoxName"]:
        """The name that is spelt just so, or else all that differ only in case, or in _ for -."""
        exact, loose = _exact(text), _loose(text)
        names = list(known)
        if exact in names:
            return [cls(exact)]
        return [cls(name) for name in names if _loose(name) == loose]

    @property
    def part(self) -> "BoxName":
        """Such as `2b`."""
        return BoxName(self.partition(".")[0])

    @property
    def within(self) -> str:
        """Such as `locator`; empty for a part's only box."""
        return self.partition(".")[2]

    @property
    def problem(self) -> int:
        return int(self.part[:-1])

    @property
    def place(self) -> tuple[int, int]:
        """The indices of its problem and its part, from 0. Boxes sort by it."""
        return self.problem - 1, ord(self.part[-1]) - ord("a")

    def is_under(self, name: str) -> bool:
        """Whether that is this box, its part, or its problem's number."""
        return name in (self, self.part, str(self.problem))


def suggest_box(text: str, known: Iterable[str]) -> str:
    """The closing sentence of a message about a spelling that names no one box."""
    names = list(known)
    fitting = BoxName.fitting(text, names)
    if len(fitting) > 1:
        return f"It could be {' or '.join(map(repr, fitting))}, so spell it exactly."
    return suggest(_loose(text), names)


def _exact(text: str) -> str:
    """Case tells boxes apart only after the dot."""
    part, dot, within = re.sub(r"[ ()]", "", text).partition(".")
    return part.lower() + dot + within


def _loose(text: str) -> str:
    return _exact(text).lower().replace("_", "-")
