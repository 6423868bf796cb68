"""One variant of one problem as a question in HTML, before any system's format is chosen."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from codexam.spec import Spec
from codexam.wording.documents import blaming_overrides
from codexam.wording.field_tables import field_table
from codexam.wording.gaps import fits_gaps, spelling
from codexam.wording.problem_text import ProblemText
from codexam_renderer import document, markup, tree
from codexam_renderer.writers.mathjax import MathJaxWriter
from codexam_solver.algebra import Field
from codexam_solver.answers.own_box import OwnBox
from codexam_solver.notation.arithmetic import Arithmetic
from codexam_solver.variants.box_name import BoxName
from codexam_solver.variants.problem import Asked, Part, Problem

_writer_with = lru_cache(maxsize=4)(MathJaxWriter)


@dataclass(frozen=True)
class Slot:
    """A box: where one answer goes."""

    name: BoxName
    points: Fraction
    key: str


class BankQuestion:
    """`withheld` has the fields whose tables some question of the quiz asks for."""

    def __init__(
        self, spec: Spec, problem: Problem, number: int, code: str, withheld: Collection[Field]
    ) -> None:
        self._spec, self._problem, self._number = spec, problem, number
        self.writer = _writer_with(spec.pictures or ())
        self.code, self.points, self.fits_gaps = code, problem.points, fits_gaps(problem)
        with blaming_overrides(spec):
            self._paper, self._worked = ProblemText(problem, number, spec.phrases).both()
            self.tables = "".join(map(self.writer.markdown, self._field_tables(withheld)))
        self.heading = self._paper.heading
        self.slots = [self._slot(part, asked) for _, part, asked in problem.boxes(number)]

    @property
    def template(self) -> str:
        """What a student fills in. It is plain text."""
        return "\n".join([self.code, *(f"{slot.name}: " for slot in self.slots)])

    @property
    def lines(self) -> int:
        """About how many the answers take."""
        return sum(a.box.kind.room.lines for part in self._problem.parts for a in part.asked)

    def with_gaps(self, gap: Callable[[Slot], str], tables: str, code_gap: str = "") -> str:
        def answer(part: Part, asked: Asked, box: document.AnswerBox) -> str:
            label = self.writer.line(box.label)
            hint = self.say("spelling", spelling(asked.box.kind))
            return f"<p>{label}: {gap(self._slot(part, asked))} {self._small(box, hint)}</p>"

        choice = f"<p>{self.say('choose_code')} {code_gap}</p>" if code_gap else ""
        return self._text(choice, tables, answer) + f"<p>{self.say('gaps_help')}</p>"

    def as_essay(self, tables: str, *, filled: bool) -> str:
        """`filled` says whether the system puts the template into the text box."""

        def answer(part: Part, asked: Asked, box: document.AnswerBox) -> str:
            label, hint = self.writer.line(box.label), self._hint(asked, box)
            stop = "" if label.endswith((".", "?", "!", ":")) else "."
            return f"<p><code>{box.name}:</code> {label}{stop} {self._small(box, hint)}</p>"

        boxes = [asked.box for part in self._problem.parts for asked in part.asked]
        may_fail = any(box.may_fail for box in boxes)
        has_powers = any(field.degree > 1 for field in self._problem.fields)
        letter = Arithmetic(self._problem.conventions).primitive if has_powers else ""
        how = f"<p>{self.say('essay_help', filled, may_fail, letter)}</p>"
        return (
            self._text("", tables, answer)
            + how
            + ("" if filled else _lines(self.writer, self.template))
        )

    def solution(self) -> str:
        parts = (self._heading(p) + self.writer.markdown(p.solution) for p in self._worked.parts)
        return "\n".join(parts)

    def key(self) -> str:
        answers = "\n".join(f"{slot.name}: {slot.key}" for slot in self.slots)
        return f"<p>{self.say('key_help')}</p>{_lines(self.writer, answers)}"

    def say(self, name: str, *arguments: object) -> str:
        with blaming_overrides(self._spec):
            sections = self._spec.phrases.wording.sections("banks/question.md", {})
            return self.writer.line(sections(name, *arguments))

    def _small(self, box: document.AnswerBox, hint: str) -> str:
        lines = filter(None, [self.writer.line(box.convention), hint])
        return f"<small>{' '.join(lines)}</small>"

    def _hint(self, asked: Asked, box: document.AnswerBox) -> str:
        if box.options:
            return self.say("letters", box.takes_several)
        if box.grid:
            return self.say("grid", box.grid.height, box.grid.width)
        kind = asked.box.kind
        example = kind.inner.example if isinstance(kind, OwnBox) else kind.example
        return self.say("example", spelling(kind) or example)

    def _text(
        self, opening: str, tables: str, answer: Callable[[Part, Asked, document.AnswerBox], str]
    ) -> str:
        # Spaces stand round the code, as a download joins the text of elements without any.
        title, points = self.writer.text(self.heading), self.writer.text(self._paper.points)
        variant = f"{self.say('variant')} {self.code} "
        blocks = [f"<p><strong>{title}</strong> ({points}). {variant}</p>", opening]
        blocks += [self.writer.markdown(self._paper.statement), tables]
        for part, text in zip(self._problem.parts, self._paper.parts, strict=True):
            blocks += [self._heading(text), self.writer.markdown(text.statement)]
            if text.remarks:
                lines = map(self.writer.line, text.remarks.split("\n\n"))
                blocks.append(f"<p><small>{'<br>'.join(lines)}</small></p>")
            for asked, box in zip(part.asked, text.boxes, strict=True):
                blocks += [answer(part, asked, box), *_options(self.writer, box)]
                if box.grid:
                    blocks.append(_grid(self.writer, box.grid))
        return self.writer.join(blocks)

    def _heading(self, part: document.Part) -> str:
        label, points = self.writer.text(f"({part.label})"), self.writer.text(part.points)
        return f"<p><strong>{label}</strong> <em>{points}</em></p>"

    def _slot(self, part: Part, asked: Asked) -> Slot:
        name = BoxName.of(self._number, part.label, asked.within)
        return Slot(name, asked.points, part.key(asked))

    def _field_tables(self, withheld: Collection[Field]) -> Iterator[str]:
        for field in self._problem.fields:
            if field.degree > 1 and field not in withheld:
                yield field_table(self._spec, field, self._problem.conventions, [self._number])


def _options(writer: MathJaxWriter, box: document.AnswerBox) -> Iterator[str]:
    """The letters are text, since a site's style may number a list in its own way."""
    for letter, text in box.lettered:
        yield f'<p style="margin-left:1.5em"><strong>{letter}.</strong> {writer.line(text)}</p>'


def _grid(writer: MathJaxWriter, grid: document.Grid) -> str:
    corner = [""] if grid.rows else []
    header = [*corner, *grid.columns] if grid.columns else []
    rows = [[*grid.rows[row : row + 1], *["…"] * grid.width] for row in range(grid.height)]
    centred: tree.Alignment = "center"
    table = tree.Tabular(
        alignments=(centred,) * len(rows[0]),
        header=tuple(map(markup.parse_line, header)),
        rows=tuple(tuple(map(markup.parse_line, row)) for row in rows),
    )
    return writer.table(table)


def _lines(writer: MathJaxWriter, text: str) -> str:
    return f"<p><code>{'<br>'.join(map(writer.text, text.splitlines()))}</code></p>"
