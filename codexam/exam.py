"""An issued exam: the folder, and the `exam.json` from which all else in it can be made again."""

import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from pydantic import BaseModel, JsonValue, ValidationError

from codexam.errors import InputError
from codexam.files import read_text, write_whole
from codexam.roster import Student, id_key
from codexam.spec import Spec
from codexam.spec.tree import Tree
from solver.faults import suggest
from solver.plan import Inputs, ProblemPlan
from solver.problem import Asked, Part, Problem

FORMAT = 1


class StoredProblem(BaseModel):
    code: dict[str, JsonValue] | None
    parts: list[dict[str, JsonValue]]

    @classmethod
    def of(cls, inputs: Inputs) -> "StoredProblem":
        code = inputs.code.stored() if inputs.code else None
        return cls(code=code, parts=[part.stored() for part in inputs.parts])

    def inputs(self, plan: ProblemPlan) -> Inputs:
        code = None if self.code is None else plan.codes[0].model_validate(self.code)
        pairs = zip(plan.parts, self.parts, strict=True)
        return Inputs(code, tuple(part.question.Keys.model_validate(keys) for part, keys in pairs))


class Paper(BaseModel):
    """What one student was given."""

    id: str
    name: str
    email: str = ""
    login: str = ""
    canvas_id: str = ""
    problems: list[StoredProblem]

    @property
    def student(self) -> Student:
        return Student(self.id, self.name, self.email, self.login, self.canvas_id)


class _Stored(BaseModel):
    format: int
    code: str
    seed: str
    spec: dict[str, JsonValue]
    templates: dict[str, str]
    students: list[Paper]
    bank: list[Paper] = []


@dataclass(frozen=True)
class Exam:
    folder: Path
    spec: Spec
    seed: str
    code: str  # public and random: it tells this exam's answer sheets from another's
    papers: tuple[Paper, ...]
    bank: tuple[Paper, ...] = ()  # variants for a question bank, which belong to no student

    @staticmethod
    def open(folder: Path) -> "Exam":
        path = folder / "exam.json"
        if not path.is_file():
            raise InputError(f"{folder}: no exam.json here. Give the folder that 'build' wrote.")
        try:
            data = json.loads(read_text(path))
            if data["format"] > FORMAT:
                raise InputError(
                    f"{path}: this is format {data['format']}, and this version of codexam reads "
                    f"up to {FORMAT}. Upgrade codexam."
                )
            stored = _Stored.model_validate(data)
        except (ValidationError, ValueError, KeyError, TypeError):
            raise InputError(f"{path}: the file is damaged. Restore it from a copy.") from None
        spec = Spec(Tree.of(data["spec"], str(path)), stored.templates)
        return Exam(
            folder, spec, stored.seed, stored.code, tuple(stored.students), tuple(stored.bank)
        )

    def save(self) -> None:
        data = {
            "format": FORMAT,
            "code": self.code,
            "seed": self.seed,
            "spec": self.spec.tree.data,
            "templates": self.spec.overrides,
            "students": [paper.model_dump(exclude_defaults=True) for paper in self.papers],
            "bank": [paper.model_dump(exclude_defaults=True) for paper in self.bank],
        }
        write_whole(
            self.folder / "exam.json", json.dumps(data, ensure_ascii=False, indent=1) + "\n"
        )

    @cached_property
    def by_id(self) -> dict[str, Paper]:
        return {id_key(paper.id): paper for paper in self.papers}

    def paper(self, student: str) -> Paper:
        if id_key(student) not in self.by_id:
            ids = [paper.id for paper in self.papers]
            hint = suggest(student, ids) if len(ids) <= 12 else f"The IDs are like {ids[0]}."
            raise InputError(f"{self.folder}: this exam has no student '{student}'. {hint}")
        return self.by_id[id_key(student)]

    def sheet_code(self, paper: Paper) -> str:
        """What the `exam:` line of this student's answer sheet has to say."""
        return self.code

    def as_answered(self, paper: Paper, variants: Iterable[tuple[int, str]]) -> Paper:
        """With the bank's variants, by problem number and ID, in place of the student's own."""
        bank, problems = {each.id: each for each in self.bank}, list(paper.problems)
        for number, variant in variants:
            problems[number - 1] = bank[variant].problems[number - 1]
        return paper.model_copy(update={"problems": problems})

    def problems(self, paper: Paper) -> list[Problem]:
        return [self.problem(paper, index) for index in range(len(self.spec.plans))]

    def problem(self, paper: Paper, index: int) -> Problem:
        plan = self.spec.plans[index]
        with self.spec.explaining(index):
            try:
                inputs = paper.problems[index].inputs(plan)
            except (ValueError, IndexError):
                raise self.spec.tree.error(f"the inputs of {paper.id} are damaged.") from None
            return Problem(plan, inputs)


def boxes(problems: Sequence[Problem]) -> Iterator[tuple[str, Part, Asked]]:
    """Each box of a paper, with its name, such as 2b.locator."""
    for number, problem in enumerate(problems, 1):
        for part in problem.parts:
            yield from ((f"{number}{part.label}{each.suffix}", part, each) for each in part.asked)
