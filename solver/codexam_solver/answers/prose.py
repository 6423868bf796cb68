"""An answer in words, which a person marks."""

import re

from codexam_solver.answers.kind import Kind, Room
from codexam_solver.notation.writer import Writer
from codexam_solver.records import record


@record
class Prose(Kind[tuple[str, ...]]):
    """Its value is its paragraphs."""

    lines: int

    example = "prose"
    needs_person = True

    @property
    def room(self) -> Room:
        return Room(1, self.lines)

    def bare(self, text: str) -> str:
        return text

    def parse(self, text: str) -> tuple[str, ...]:
        return tuple(filter(str.strip, re.split(r"\n\s*\n", text)))

    def write(self, value: tuple[str, ...], writer: Writer) -> str:
        """A numbered line a paragraph, so that an answer sheet takes none for another box."""
        lines = [_one_line(paragraph) for paragraph in value]
        if len(lines) == 1:
            return lines[0]
        return "\n".join(f"({number}) {line}" for number, line in enumerate(lines, 1))


def _one_line(markdown: str) -> str:
    """With no bare #, which starts a comment on an answer sheet."""
    words = re.sub(r"(?m)^ *#+ +", "", markdown).split()
    return " ".join(rf"\{word}" if word == "#" else word for word in words)
