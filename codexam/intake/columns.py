"""Decides what each column of a table stands for."""

import re
from collections.abc import Mapping, Sequence

from codexam.errors import InputError
from codexam.files.tables import Table, heading_key
from codexam.folder.box_names import BoxNames
from codexam.intake.platforms import Plain
from codexam.roster import headings
from codexam_solver.variants import box_name
from codexam_solver.variants.box_name import BoxName, suggest_box

_EMAIL = re.compile(r"[^\s@]{1,64}@[^\s@]{1,255}")
_ROLES = ("student", "canvas-id", "time", "response", "ignore")


class ColumnMap:
    """The lecturer's own word on some headings: a role, or one box for each gap."""

    def __init__(self, entries: Mapping[str, str], names: BoxNames) -> None:
        self._targets = {h: _target(h, text, names) for h, text in entries.items()}
        self.unused = dict.fromkeys(entries)

    def target(self, heading: str, header: Sequence[str] = ()) -> list[str] | None:
        if (entry := self._entry(heading, header)) is None:
            return None
        self.unused.pop(entry, None)
        return self._targets[entry]

    def responses(self, header: Sequence[str]) -> list[int]:
        return [i for i, cell in enumerate(header) if self.target(cell, header) == ["response"]]

    def is_header(self, cells: Sequence[str]) -> bool:
        targets = [self._targets[entry] for entry in map(self._entry, cells) if entry]
        has_role = ["student"] in targets or ["canvas-id"] in targets
        return (has_role or headings.names_students(cells)) and sum(map(bool, cells)) > 1

    def _entry(self, heading: str, header: Sequence[str] = ()) -> str | None:
        """A heading such as "9001: Encode …" can be named by what stands before its colon."""
        for text in (heading, heading.partition(":")[0]) if self._targets and heading else ():
            if text in self._targets:
                return text
            # An entry for the column "G" says nothing about the column "g" beside it.
            free = [entry for entry in self._targets if entry not in header]
            alike = [entry for entry in free if heading_key(entry) == heading_key(text) != ""]
            if len({tuple(self._targets[entry]) for entry in alike}) == 1:
                return alike[0]
        return None


def _target(heading: str, text: str, names: BoxNames) -> list[str]:
    if BoxName.typed(text) in _ROLES:
        return [BoxName.typed(text)]
    boxes: list[str] = []
    for name in text.split(","):
        if not (found := names.under(name)):
            hint = suggest_box(name, [*names.kinds, *_ROLES])
            raise InputError(f"'{heading}={text}': this exam has no box '{name.strip()}'. {hint}")
        boxes += found
    return boxes


def email_columns(table: Table) -> list[int]:
    """For headings in a language that is not known."""
    columns = range(len(table.header))
    return [i for i in columns if any(_EMAIL.fullmatch(row[i]) for row in table.rows)][:1]


class Columns:
    def __init__(self, platform: Plain, mapping: ColumnMap, names: BoxNames) -> None:
        header = platform.table.header
        mapped = {
            i: found for i, cell in enumerate(header) if (found := mapping.target(cell, header))
        }
        role = {name: [i for i, found in mapped.items() if found == [name]] for name in _ROLES}
        self.identity = role["student"] + [i for i in platform.identity() if i not in mapped]
        self.identity = self.identity or email_columns(platform.table)
        self.canvas_id = next(iter(role["canvas-id"]), platform.canvas_id)
        self.time = next(iter(role["time"]), platform.time)
        self.exam = platform.table.column(["exam"])
        self.boxes = {i: found for i, found in mapped.items() if found[0] not in _ROLES}
        self.open: list[int] = []  # their cells may still say what they answer
        self.doubtful = [i for i in platform.doubtful if i not in mapped]
        for column in platform.right_answers:
            if column in self.boxes or column in role["response"]:
                raise InputError(
                    f"the column '{header[column]}' holds Moodle's right answers, and not a "
                    "student's. Map the column of responses."
                )
        taken = platform.bookkeeping() | set(self.identity)
        width = max(len(header), *(len(row.cells) for row in platform.table.rows), 0)
        for column, cell in enumerate([*header, *[""] * (width - len(header))]):
            if column in role["response"]:
                self.open.append(column)
            if column in mapped or column in self.doubtful:
                continue
            if re.fullmatch(box_name.TYPED, cell, re.IGNORECASE):
                # Marking reports one that is unknown.
                self.boxes[column] = [BoxName.typed(cell, names.kinds)]
            elif column in taken:
                continue
            elif len(named := names.in_heading(cell)) == 1:
                self.boxes[column] = [*named]
            elif column >= platform.preamble:
                self.open.append(column)
