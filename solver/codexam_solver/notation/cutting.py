"""Where the rows and entries of an answer begin and end, given the lengths that are expected."""

import re
from collections.abc import Sequence

from codexam_solver.algebra import Field
from codexam_solver.notation import structure
from codexam_solver.notation.conventions import Conventions
from codexam_solver.notation.remarks import refuse_hedges
from codexam_solver.notation.symbols import Symbols
from codexam_solver.notation.work import spend
from codexam_solver.notation.writer import has_digit_words
from codexam_solver.records import record


@record
class Cutter:
    conventions: Conventions
    field: Field
    symbols: Symbols

    def entries(self, text: str, lengths: Sequence[int] = ()) -> list[str]:
        """Of the ways to cut the text, the one with an expected length, else the likeliest."""
        is_single = 1 in lengths[:1] and structure.is_enclosed(text)
        if is_single and self.symbols.is_vector(vector := f"({structure.unwrap(text)[0]})"):
            return [vector]
        spend(20 + len(text) // 2)
        text = structure.unwrap(text.replace("|", " "))[0]
        listed = structure.listed(text)
        spaced = [entry for piece in listed for entry in structure.spaced(piece)]
        runs = self.symbols.cut_runs(spaced)
        if len(listed) == 1 and len(spaced) > 1 and len(spaced) in lengths[:1]:
            return spaced
        is_run = bool(runs) and has_digit_words(self.field)
        for length in lengths:
            if is_run and length == 1 < len(lengths):  # a row of the wrong width is not one entry
                continue
            for cut in (listed, spaced, *runs):
                if len(cut) == length:
                    return cut
        if is_run:
            return runs[0]
        for cut in (self.symbols.cut_unspaced(text), structure.groups(text) or []):
            if cut and len(cut) in lengths:
                return cut
        return listed if "," in text else spaced

    def rows(self, text: str, widths: Sequence[int]) -> list[str]:
        """Bracketed digits are rows, unless they are the elements of one row in vector form."""
        rows = structure.rows(text)
        may_be_one = self.conventions.elements == "vector" or self.field.degree not in widths
        return [text] if may_be_one and self.symbols.are_vectors(rows, widths) else rows

    def rows_in_line(self, line: str, widths: Sequence[int]) -> list[str]:
        """The rows in one line, such as "1001, 0110"."""
        line = structure.unwrap(line)[0]
        if self.symbols.has_variable(line):
            return structure.listed(line)
        runs = re.split(r"[\s,&|]+", line.strip("| ").replace(" and ", " "))
        spend(2 * len(runs))
        if all(re.fullmatch(r"\d{2,}", run) for run in runs) and self.symbols.are_rows(runs):
            # A long row may be typed in groups, as in "01101 00110".
            for rows in ([line], line.split(",")):
                if all(sum(map(str.isdigit, row)) in widths[:1] for row in rows):
                    return [row.strip() for row in rows]
            return runs
        if (groups := structure.groups(line)) and not self.symbols.are_vectors(groups, widths):
            return groups
        pieces = structure.listed(line)
        if pieces[1:] and all(1 < len(structure.spaced(piece)) in widths[:1] for piece in pieces):
            return pieces
        if len(entries := self.entries(line, widths)) in widths:
            return [line]
        if pieces[1:] and all(len(self.entries(piece, widths)) in widths for piece in pieces):
            return pieces
        if widths and len(runs) > 1 and len(entries) % widths[0] == 0:
            return [
                ", ".join(entries[i : i + widths[0]]) for i in range(0, len(entries), widths[0])
            ]
        return [line]

    def without_heading(self, lines: list[str]) -> list[str]:
        """The first line of a table is its heading if it has words and no digit."""
        first = self.symbols.unspelt(lines[0]) if lines[1:] else ""
        if re.search(r"\d", first) or not self.symbols.has_variable(first):
            return lines
        refuse_hedges(first)
        return lines[1:]
