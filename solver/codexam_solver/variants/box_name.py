"""The name of a box, as papers, answer sheets and results spell it."""

import re

# As people type one: also "2 (b)", and with _ for -.
TYPED = r"\d{1,2} ?\(?[a-z]\)?(?:\.[a-z][a-z_-]*)?"


class BoxName(str):
    """Such as `2b.locator`, or `2b` where the part has one box. It is stored as that text."""

    __slots__ = ()

    @classmethod
    def of(cls, problem: int, part: str, within: str = "") -> "BoxName":
        if within:
            return cls(f"{problem}{part}.{within}")
        return cls(f"{problem}{part}")

    @classmethod
    def typed(cls, text: str) -> "BoxName":
        """From a person's spelling. The paper need not have such a box."""
        return cls(re.sub(r"[ ()]", "", text.lower()).replace("_", "-"))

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
