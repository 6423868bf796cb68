"""All the expressions of one problem, and what can be said of them before anything is drawn."""

import ast
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from graphlib import CycleError, TopologicalSorter

from codexam_solver.expressions.entries import Entry, Role, Use
from codexam_solver.expressions.errors import Fault, Mistyped, Path

CODE = "C"
SPELT_TRUTHS = {"yes": True, "no": False}


class Program:
    """`entries` are in the order of the problem. `check_text` raises a `ValueError` for Markdown
    that cannot be typeset."""

    def __init__(self, entries: Sequence[Entry], check_text: Callable[[str], object]) -> None:
        self.entries = {entry.path: entry for entry in entries}
        self.check_text = check_text
        self._names = {entry: _names_at(entries, index) for index, entry in enumerate(entries)}
        for entry in entries:
            try:
                entry.validate()
            except Fault as fault:
                raise fault.within(entry.path) from None
        self._needs = {entry: list(self._needed_by(entry)) for entry in entries}
        self._require_no_circle()

    def names(self, entry: Entry) -> dict[str, Entry]:
        """The variables and own boxes that this entry can name."""
        return self._names[entry]

    def having(self, *roles: Role) -> list[Entry]:
        return [entry for entry in self.entries.values() if entry.role in roles]

    def pins(self, *path: str | int) -> dict[str, Entry]:
        """By key, those of the code or of one part."""
        return {str(pin.path[-1]): pin for pin in self._pins if pin.path[:-1] == path}

    @cached_property
    def open_uses(self) -> list[tuple[Entry, Use]]:
        """Names that have to be boxes of built-in parts, which only a drawn problem can tell."""
        return [
            (entry, use)
            for entry, names in self._names.items()
            for use in entry.uses
            if use.name not in (*names, CODE, *entry.options, *SPELT_TRUTHS)
        ]

    @cached_property
    def issued(self) -> set[Path]:
        """The entries on which the papers depend, so that a regrade cannot change them."""
        shown = [entry for entry in self.entries.values() if entry.is_printed]
        drawing = [entry for entry in self.having(Role.LET) if entry.draw_places]
        return {entry.path for entry in self._reached(shown + drawing)}

    @cached_property
    def givens(self) -> set[Entry]:
        """What the paper prints stays as printed, whatever a student has said of the code.

        It does follow the student's answer to a box that it names.
        """
        printed = list(self._pins)
        for entry in self.entries.values():
            if entry.is_printed:
                printed += self._printed_by(entry)
        return {entry for entry in printed if not self.follows_boxes(entry)}

    def follows_boxes(self, entry: Entry) -> bool:
        naming = {each for each, _ in self.open_uses}
        return any(each.role is Role.BOX or each in naming for each in self._reached([entry]))

    def unused(self) -> list[Entry]:
        used = {needed for needs in self._needs.values() for needed in needs}
        return [entry for entry in self.having(Role.LET) if entry not in used]

    @cached_property
    def _pins(self) -> list[Entry]:
        return self.having(Role.PIN)

    def _printed_by(self, entry: Entry) -> Iterator[Entry]:
        """The variables that it prints whole, or entry by entry."""
        for expression, bound in entry.expressions:
            node = expression.tree
            while isinstance(node, ast.Subscript):
                node = node.value
            if isinstance(node, ast.Name) and node.id in self._names[entry].keys() - bound:
                yield self._names[entry][node.id]

    def _needed_by(self, entry: Entry) -> Iterator[Entry]:
        for use in entry.uses:
            if use.name in self._names[entry]:
                yield self._names[entry][use.name]
            elif use.name == CODE:
                yield from self.pins("code").values()

    def _reached(self, starts: Iterable[Entry]) -> set[Entry]:
        reached: set[Entry] = set()
        waiting = list(starts)
        while waiting:
            entry = waiting.pop()
            if entry not in reached:
                reached.add(entry)
                waiting += self._needs[entry]
        return reached

    def _require_no_circle(self) -> None:
        try:
            TopologicalSorter(self._needs).prepare()
        except CycleError as error:
            circle: list[Entry] = error.args[1][::-1]
            names = " → ".join(entry.name or f"the code's '{entry.path[-1]}'" for entry in circle)
            raise Mistyped(f"this depends on itself: {names}.").within(circle[0].path) from None


def _names_at(entries: Sequence[Entry], index: int) -> dict[str, Entry]:
    """The latest definition before it. The problem's own `let` may also look ahead."""
    entry = entries[index]
    looks_ahead = entry.part is None and not entry.is_text
    ahead = entries[:index:-1] if looks_ahead else []
    return {each.name: each for each in (*ahead, *entries[:index]) if each.name}
