"""The structure of a formula. Widths are estimates in em, and err on the wide side."""

from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

OPERATORS = frozenset(
    r"""+ - = < > \cdot \times \pm \oplus \equiv \le \leq \ge \geq \ne \neq \approx \in \mid \to
    \leftarrow \rightarrow \leftrightarrow \Rightarrow \mapsto \subseteq""".split()  # noqa: SIM905
)
_WIDTHS = {
    **dict.fromkeys(OPERATORS, 1.3),
    **dict.fromkeys(["(", ")", "[", "]", "|", ",", ";", ".", r"\,", r"\;", "\\ "], 0.42),
    **dict.fromkeys([r"\dots", r"\cdots", r"\ldots", r"\sum", r"\prod", r"\deg", r"\gcd"], 1.7),
    **dict.fromkeys([r"\allowbreak", r"\displaystyle", r"\textstyle", r"\!"], 0.0),
    r"\quad": 1.0,
    r"\qquad": 2.0,
    r"\bmod": 2.5,
}
_SURROUNDS = {r"\pmod": 4.0, r"\binom": 1.5, r"\sqrt": 1.0, r"\xrightarrow": 1.0}


class Atom(Protocol):
    """What TeX never breaks over lines."""

    @property
    def width(self) -> float: ...


Row = tuple[Atom, ...]


def span(row: Row) -> float:
    return sum(atom.width for atom in row)


@dataclass(frozen=True)
class Symbol:
    """A character, a number, or a command without arguments."""

    token: str

    @cached_property
    def width(self) -> float:
        if self.token[0].isdigit():
            return 0.53 * len(self.token)
        return _WIDTHS.get(self.token, 0.62 if self.token.islower() else 0.8)


@dataclass(frozen=True)
class Words:
    """`\\text` and its kin, with the argument unparsed."""

    command: str
    text: str

    @cached_property
    def width(self) -> float:
        return 0.53 * len(self.text)


@dataclass(frozen=True)
class Command:
    """A command with arguments; a bare group has an empty name."""

    name: str
    arguments: tuple[Row, ...]
    option: Row = ()

    @cached_property
    def width(self) -> float:
        return max(map(span, self.arguments)) + _SURROUNDS.get(self.name, 0.0)


@dataclass(frozen=True)
class Scripted:
    base: Atom
    below: Row = ()
    above: Row = ()

    @cached_property
    def width(self) -> float:
        return self.base.width + 0.78 * max(span(self.below), span(self.above))


@dataclass(frozen=True)
class Fenced:
    left: str
    body: Row
    right: str

    @cached_property
    def width(self) -> float:
        return span(self.body) + 1.5


@dataclass(frozen=True)
class Grid:
    """A matrix, an array or an alignment."""

    environment: str
    columns: str  # of an array, such as cc|c
    rows: tuple[tuple[Row, ...], ...]
    rules: tuple[int, ...]  # the rows with a line above them

    @cached_property
    def width(self) -> float:
        return 1 + max((sum(span(cell) + 1 for cell in row) for row in self.rows), default=0)
