"""The powers of α, as a list or as rows such as "a^3 = a + 1" and "3: 110"."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction

from codexam_solver import limits
from codexam_solver.algebra import Element, Field, Poly
from codexam_solver.algebra.factoring import default_field
from codexam_solver.answers.kind import Kind, Room, Verdict, per_entry, wrong
from codexam_solver.faults import Note, Unreadable
from codexam_solver.notation import Reader, structure
from codexam_solver.notation.grammar import parse
from codexam_solver.notation.remarks import refuse_hedges
from codexam_solver.notation.writer import Writer
from codexam_solver.patterns import lazily
from codexam_solver.records import record

# An exponent, with None where the power is not worked out or is given two values.
PowerRow = tuple[int, Element | None]
PowerRows = tuple[PowerRow, ...]

_RELATION = r"->|[=:]+"
_NO_EXPONENT = lazily(r"-? ?(?:∞|\\?inf(?:ty|inity)?)|-|\*")  # stands for the zero element
_TITLE = lazily(r"^(?:GF|F|[a-z ]{5,})[\w(){}^*]{0,12} ?[=:]\s*", re.IGNORECASE)
_HEADING = lazily(r"(?=\D*$).*?(?:[a-z]{3}|\b[ijkn]\b).*", re.IGNORECASE)
_WITH_VECTOR = lazily(r"(.*\w) ([(\[][\d, ]+[)\]])")
_LONE_LETTER = lazily(r"(?<![^\W\d_])[^\W\d_](?![^\W\d_])")


@record
class PowerTable(Kind[PowerRows]):
    """Only the powers that take work count. The lower ones may be left out, but not be wrong."""

    reader: Reader

    example = "powers"

    @property
    def field(self) -> Field:
        return self.reader.field

    @property
    def first_worked(self) -> int:
        return max(self.field.degree, 2)

    @property
    def room(self) -> Room:
        return Room(1, -(-self.field.order // (2 if self.field.order <= 32 else 3)))

    def parse(self, text: str) -> PowerRows:
        if len(text) > limits.POWER_TABLE_CHARACTERS:
            raise Unreadable("too-long", limit=limits.POWER_TABLE_CHARACTERS)
        lines = self._lines(text)
        rows = _upright(_rows(lines))
        if sum(map(len, rows)) > limits.POWER_TABLE_CELLS:
            raise Unreadable("table-too-long", limit=limits.POWER_TABLE_CELLS)
        related = any(re.search(_RELATION, line) for line in lines)
        if related or (len(rows) > 1 and all(1 < len(row) <= len(rows) + 2 for row in rows)):
            try:
                if related or not all(map(self._is_vector, rows)):
                    return tuple(self._labelled(rows))
            except Unreadable:
                if related or not any(structure.split(line, ",")[1:] for line in lines):
                    raise
        return self._listed(rows)

    def sample(self, writer: Writer) -> str:
        """Only the powers that take no work."""
        return self.write(tuple(enumerate(self.field.powers[: self.first_worked])), writer)

    def write(self, value: PowerRows, writer: Writer) -> str:
        style = "polynomial" if writer.conventions.elements == "power" else None
        return "; ".join(
            f"{writer.power(writer.primitive, i)} = "
            + (writer.power(writer.primitive, i) if e is None else writer.element(e, style))
            for i, e in value
        )

    def judge(self, given: PowerRows, expected: PowerRows) -> Verdict:
        key, first = dict(expected), self.first_worked
        entries = list(dict.fromkeys((i % len(key), element) for i, element in given))
        own = dict(reversed(entries))
        worked = [(i, element) for i, element in own.items() if i >= first]
        surplus = (
            len(entries) - len(own) + sum(own.get(i, key[i]) is not key[i] for i in range(first))
        )
        right = sum(element is key[i] for i, element in worked)
        # Each power is α times the one before, so one slip spoils all that follow.
        carried = sum(
            element is not key[i] and element is before * self.field.primitive
            for i, element in worked
            if (before := own.get(i - 1))
        )
        needed = len(key) - first
        if worked and all(element is None for _, element in worked):
            return wrong("powers-not-worked-out")
        if not carried:
            return per_entry(right, needed + surplus, needed)
        note = Note.of("powers-carried", right=right, expected=needed, carried=carried)
        return Verdict(Fraction(max(right + carried - surplus, 0), needed), note)

    def _lines(self, text: str) -> list[str]:
        """Without a title, headings or rules, and with α for whichever letter is used."""
        refuse_hedges(text)
        text = structure.unwrap(_TITLE.sub("", self.reader.symbols.unspelt(text)))[0]
        lines = structure.lines(text)
        if len(lines) > 1 and _HEADING.fullmatch(lines[0]):
            del lines[0]
        lines = [_LONE_LETTER.sub("α", line) for line in lines]
        return [re.sub(r"(?:\^ ?|\*\* ?|(?<=α))[({](\d+)[)}]", r"^\1", line) for line in lines]

    def _listed(self, rows: list[list[str]]) -> PowerRows:
        """It may begin with zero, and then with any power up to the first that takes work."""
        if len(rows) > 1 and all(map(self._is_vector, rows)):
            rows = [[f"({','.join(row)})"] for row in rows]
        values = [self._value(cell) for row in rows for cell in row]
        values = values[values[:1] == [self.field.zero] :]
        if not values:
            raise Unreadable("empty-entry", number=1)
        latest = min(self.first_worked, self.field.order - len(values))
        start = values[0].log if values[0] and values[0].log <= latest else 0
        return tuple(enumerate(values, start))

    def _labelled(self, rows: list[list[str]]) -> Iterator[PowerRow]:
        rows = [row for row in rows if not _NO_EXPONENT.fullmatch(row[0])]
        by_exponent = all(re.fullmatch(r"0|[1-9]\d?", row[0]) for row in rows)
        for row in rows:
            if not "".join(row).strip("0()[], "):
                continue
            exponent, cells = (int(row[0]), row[1:]) if by_exponent else self._label(row)
            if self._is_vector(cells):
                cells = [f"({','.join(cells)})"]
            yield exponent, self._agreed([cell for each in cells for cell in self._forms(each)])

    def _agreed(self, cells: list[str]) -> Element | None:
        """The first value, if the others are the same. Their digits may run either way."""
        values = [(cell, self._value(cell)) for cell in cells]
        known = [(cell, value) for cell, value in values if value is not None]
        if not known:
            return None
        (leading, first), *others = known
        p = self.field.characteristic
        vector = "".join(str(first.value // p**i % p) for i in range(self.field.degree))
        is_clear = "α" in leading or first.value < p
        forms = (vector, vector[::-1], str(first.value)) if is_clear else ()
        for cell, value in others:
            if value is not first and re.sub(r"[()\[\], ]", "", cell) not in forms:
                return None
        return first

    def _forms(self, cell: str) -> Sequence[str]:
        """A polynomial may have its vector beside it, as in "1 + α (1100)"."""
        found = _WITH_VECTOR.fullmatch(cell)
        return found.groups() if found and self._is_vector(re.findall(r"\d", found[2])) else [cell]

    def _label(self, row: list[str]) -> tuple[int, list[str]]:
        """The exponent of the row's first plain power, and its other cells."""
        base = f"(?:α|{self.field.primitive.value}(?=\\^))" if self.field.degree == 1 else "α"
        for place, cell in enumerate(row):
            if found := re.fullmatch(rf"{base}(?:(?: ?\^ ?|\*\*)?(\d{{1,4}}))?", cell):
                exponent = int(found[1] or 1)
                before = [other for other in row[:place] if other != str(exponent)]
                return exponent, before + row[place + 1 :]
        if row[0] == "1":
            return 0, row[1:]
        raise Unreadable("no-power", text=" ".join(row)[:30])

    def _is_vector(self, cells: list[str]) -> bool:
        p, m = self.field.characteristic, self.field.degree
        return 1 < m == len(cells) and all(cell in map(str, range(p)) for cell in cells)

    def _value(self, cell: str) -> Element | None:
        """None for an expression that still has to be multiplied out or reduced."""
        field, conventions = self.field, self.reader.conventions
        if word := re.search(r"(?!α)[^\W\d_]+", cell):
            raise Unreadable("not-an-element", text=word[0][:30])
        bare = structure.unwrap(cell)[0]
        if field.degree == 1 and re.fullmatch(r"[0-9]{1,40}", bare) and int(bare) >= field.order:
            return None
        if "α" not in cell and not re.search(r"[*^/]", cell):
            return self._from_digits(bare if bare.isdigit() else f"({bare})")
        if "α" not in cell or re.search(r"[(\[{/]|\^ ?-", bare):
            parse(bare)
            return None
        symbols = Reader.of(conventions, default_field(field.characteristic)).symbols
        poly = symbols.polynomial(bare.replace("α", conventions.variable))
        if poly.degree >= field.degree:
            return None
        return Poly(field, map(field.convert, poly))(field.primitive)

    def _from_digits(self, text: str) -> Element:
        """As the paper writes elements if that fits, and otherwise in the other digit form."""
        with suppress(Unreadable):
            return self.reader.symbols.element(text)
        conventions = self.reader.conventions
        other = conventions.pinning(
            elements="vector" if conventions.elements == "integer" else "integer"
        )
        return Reader.of(other, self.field).symbols.element(text)


def _upright(rows: list[list[str]]) -> list[list[str]]:
    """A table may run across, with the powers in its first line."""
    if len(rows) < 2 or len(rows[0]) < 4 or len({len(row) for row in rows}) > 1:
        return rows
    if not all(re.fullmatch(r"α(?:\^\d+)?|[01]", cell) for cell in rows[0]):
        return rows
    if sum("^" in cell for cell in rows[0]) < 3 or len(rows) > 3:
        return rows
    return [list(column) for column in zip(*rows, strict=True)]


def _rows(lines: list[str]) -> list[list[str]]:
    if len(lines) == 1 and "," not in lines[0] and lines[0].count("=") > 3:  # line breaks were lost
        lines = re.split(r"(?<=[\w)]) (?=α(?:\^\d+)? ?=)", lines[0])
    rows: list[list[str]] = []
    for line in lines:
        if not re.search(_RELATION, line):
            cells = structure.pieces(line, "[|&,]")
            rows.append(cells if len(cells) > 1 else structure.spaced(line.strip("|&, ")))
            continue
        for number, piece in enumerate(structure.pieces(line, ",")):
            cells = structure.pieces(piece, f"{_RELATION}|[|&]")
            if number and not re.search(_RELATION, piece) and rows[-1][1:]:
                rows[-1] += cells
            else:
                rows.append(cells)
    return [row for row in rows if row]
