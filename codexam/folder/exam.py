"""An issued exam: the folder, and the `exam.json` from which all else in it can be made again."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from pydantic import BaseModel, JsonValue, ValidationError

from codexam.errors import CodexamError, InputError
from codexam.files.durable import write_durably
from codexam.files.locking import locked
from codexam.folder.pictures import StoredPicture, as_json
from codexam.roster import Student, id_key
from codexam.spec import Spec
from codexam.spec.tree import Data, Tree
from codexam_solver.expressions import LANGUAGE
from codexam_solver.faults import suggest
from codexam_solver.options import Options
from codexam_solver.variants.box_name import BoxName
from codexam_solver.variants.plan import Inputs, PartPlan, ProblemPlan
from codexam_solver.variants.problem import Asked, Part, Problem

FORMAT = 2
# What codexam writes into an exam folder, but for the workbook that takes answers.
WRITTEN = (
    *("exam.json", "answers.sqlite"),
    *("answers.sqlite-wal", "answers.sqlite-shm"),
    *("papers", "solutions", "print", "results", "reissued", "banks", "large-print"),
    *("layouts", "scans"),
)


class StoredProblem(BaseModel):
    code: dict[str, JsonValue] | None
    parts: list[dict[str, JsonValue]]
    draws: dict[str, list[JsonValue]] = {}

    @classmethod
    def of(cls, inputs: Inputs) -> "StoredProblem":
        code = inputs.code.stored() if inputs.code else None
        parts = [part.stored() for part in inputs.parts]
        return cls(code=code, parts=parts, draws=dict(inputs.draws))

    def inputs(self, plan: ProblemPlan) -> Inputs:
        code = None if self.code is None else plan.codes[0].model_validate(self.code)
        pairs = zip(plan.parts, self.parts, strict=True)
        return Inputs(code, tuple(_keys(part, keys) for part, keys in pairs), self.draws)


def _keys(part: PartPlan, stored: dict[str, JsonValue]) -> Options:
    if part.question.is_drawn:
        return part.question.Keys.model_validate(stored)
    return part.choices[0]


class Paper(BaseModel):
    """What one student was given."""

    id: str
    name: str
    email: str = ""
    login: str = ""
    canvas_id: str = ""
    issue: int = 1  # one more with each reissue
    edition: int = 0  # how many regrades had changed the spec when it was printed
    seal: str = ""  # a digest of its problems; empty for a paper of format 1
    withdrawn: bool = False  # the student has left the class
    large_print: bool = False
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
    retired: list[Paper] = []
    editions: list[dict[str, JsonValue]] = []
    library: dict[str, JsonValue] = {}
    build: str = ""
    pictures: list[StoredPicture] | None = None


@dataclass(frozen=True)
class Exam:
    folder: Path
    spec: Spec
    seed: str
    code: str  # public: it tells this exam's answer sheets from another's
    papers: tuple[Paper, ...]
    bank: tuple[Paper, ...] = ()  # variants for a question bank, which belong to no student
    retired: tuple[Paper, ...] = ()  # papers that a reissue replaced
    editions: tuple[Data, ...] = ()  # the spec before each regrade that changed it
    stamp: str = ""  # of the exam.json that this was read from
    build: str = ""  # random: it tells this folder from one that was built again

    @staticmethod
    def open(folder: Path) -> "Exam":
        content = (path := _file(folder)).read_bytes()
        try:
            data = json.loads(content)
            if data["format"] > FORMAT:
                raise InputError(
                    f"{path}: this is format {data['format']}, and this version of codexam reads "
                    f"up to {FORMAT}. Upgrade codexam."
                )
            if data.get("language", LANGUAGE) > LANGUAGE:
                raise InputError(
                    f"{path}: its expressions are of version {data['language']}, and this version "
                    f"of codexam reads up to {LANGUAGE}. Upgrade codexam."
                )
            stored = _Stored.model_validate(data)
        except (ValidationError, ValueError, KeyError, TypeError):
            raise InputError(f"{path}: the file is damaged. Restore it from a copy.") from None
        pictures = None if stored.pictures is None else tuple(p.picture for p in stored.pictures)
        return Exam(
            folder,
            Spec(Tree.of(data["spec"], str(path)), stored.templates, data.get("library"), pictures),
            stored.seed,
            stored.code,
            tuple(stored.students),
            tuple(stored.bank),
            tuple(stored.retired),
            tuple(data.get("editions", ())),
            _stamp(content),
            stored.build,
        )

    @staticmethod
    @contextmanager
    def changing(folder: Path) -> Iterator["Exam"]:
        """Opens the exam, and keeps other commands from changing it until the block ends."""
        _file(folder)
        with locked(folder):
            yield Exam.open(folder)

    @property
    def is_stale(self) -> bool:
        """Whether exam.json has changed since this was read from it."""
        path = self.folder / "exam.json"
        return path.is_file() and _stamp(path.read_bytes()) != self.stamp

    def save(self) -> "Exam":
        """Refuses to undo what another command has saved meanwhile. Go on with what it returns."""
        pictures = self.spec.pictures
        data = {
            "format": FORMAT,
            "language": LANGUAGE,
            "code": self.code,
            "build": self.build,
            "seed": self.seed,
            "spec": self.spec.tree.data,
            "templates": self.spec.overrides,
            "students": [paper.model_dump(exclude_defaults=True) for paper in self.papers],
            "bank": [paper.model_dump(exclude_defaults=True) for paper in self.bank],
            "retired": [paper.model_dump(exclude_defaults=True) for paper in self.retired],
            "editions": self.editions,
            "library": self.spec.library,
            "pictures": None if pictures is None else [as_json(picture) for picture in pictures],
        }
        content = (json.dumps(data, ensure_ascii=False, indent=1) + "\n").encode()
        self.folder.mkdir(parents=True, exist_ok=True)
        with locked(self.folder):
            if self.is_stale:
                raise CodexamError(
                    f"{self.folder}: another command has just changed this exam. Run this again."
                )
            write_durably(self.folder / "exam.json", content)
        return replace(self, stamp=_stamp(content))

    def as_printed(self, edition: int) -> "Exam":
        """With the points that the papers of this edition show."""
        if edition >= len(self.editions):
            return self
        tree = Tree.of(self.editions[edition], self.spec.tree.file)
        return replace(self, spec=Spec(tree, self.spec.overrides, pictures=self.spec.pictures))

    @cached_property
    def by_id(self) -> dict[str, Paper]:
        return {id_key(paper.id): paper for paper in self.papers}

    @property
    def enrolled(self) -> list[Paper]:
        return [paper for paper in self.papers if not paper.withdrawn]

    def with_paper(self, changed: Paper) -> "Exam":
        papers = (changed if paper.id == changed.id else paper for paper in self.papers)
        return replace(self, papers=tuple(papers))

    @cached_property
    def places(self) -> dict[str, int]:
        """Of each ID among the papers. A student keeps theirs for good."""
        return {paper.id: place for place, paper in enumerate(self.papers)}

    def paper(self, student: str) -> Paper:
        if not isinstance(student, str):
            raise InputError(f"an ID is text, which keeps its zeros, and {student!r} is not.")
        if id_key(student) not in self.by_id:
            ids = [paper.id for paper in self.papers]
            hint = suggest(student, ids) if len(ids) <= 12 else f"The IDs are like {ids[0]}."
            raise InputError(f"{self.folder}: this exam has no student '{student}'. {hint}")
        return self.by_id[id_key(student)]

    def sheet_code(self, paper: Paper) -> str:
        """What the `exam:` line of this student's answer sheet has to say."""
        code = f"{self.code}-{paper.seal}" if paper.seal else self.code
        return code if paper.issue == 1 else f"{code}-{paper.issue}"

    def accepts(self, code: str, paper: Paper) -> bool:
        """A student may type into a classmate's blank sheet, unless their paper was reissued."""
        if code.lower() == self.sheet_code(paper):
            return True
        return paper.issue == 1 and code.lower() in self._first_codes

    @cached_property
    def _first_codes(self) -> set[str]:
        first = (paper for paper in (*self.papers, *self.retired) if paper.issue == 1)
        return {self.code, *map(self.sheet_code, first)}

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


def _file(folder: Path) -> Path:
    if not (folder / "exam.json").is_file():
        raise InputError(f"{folder}: no exam.json here. Give the folder that 'build' wrote.")
    return folder / "exam.json"


def _stamp(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def boxes(problems: Sequence[Problem]) -> Iterator[tuple[BoxName, Part, Asked]]:
    """Each box of a paper, with its name, such as 2b.locator."""
    for number, problem in enumerate(problems, 1):
        yield from problem.boxes(number)
