"""A whole spec."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from codexam.files.charsets import report
from codexam.spec.keys import ExamKeys
from codexam.spec.problems import plan_problem
from codexam.spec.programs import key_at
from codexam.spec.proofs import with_proofs
from codexam.spec.shelf import Shelf
from codexam.spec.spellings import has_expressions, in_full
from codexam.spec.texts import Keys, brace_warnings, idle_tags, with_texts
from codexam.spec.tree import Data, Tree
from codexam.spec.using import resolve
from codexam.spec.validation import validate
from codexam_grader.marks import CARRYING, Rules
from codexam_renderer.pictures import Album
from codexam_solver.faults import Refusal, suggest

if TYPE_CHECKING:
    from codexam.spec.phrases import Phrases

MAX_PROBLEMS = 40


class Spec:
    """`self.tree` has no `use:` left in it; `overrides` has the lecturer's templates by name."""

    def __init__(
        self,
        tree: Tree,
        overrides: Mapping[str, str],
        library: Mapping[str, Data] | None = None,
        pictures: Album | None = None,
        *,
        reads_pictures: bool = False,
    ) -> None:
        """`library` has files of the library to read in place of the installed ones.

        `pictures` are those that are read already. An exam from before texts had any has None.
        """
        self.keys = _exam_keys(tree)
        self._written, shelf = tree, Shelf(library)
        tree = _with_each_problem(
            tree, lambda each: in_full(with_proofs(resolve(each, shelf), shelf))
        )
        self.pictures, self.warnings = pictures, tuple[str, ...]()
        if reads_pictures:
            tree = self._with_pictures(tree)
            self.keys = _exam_keys(tree)
        self.tree, self.overrides = tree, dict(overrides)
        self.library = {**(library or {}), **shelf.taken}
        shared, taken = tree.entries("").get("conventions"), Counter[str]()
        self.plans = tuple(plan_problem(problem, shared, taken) for problem in _problems(tree))
        bonus = [index for index, plan in enumerate(self.plans) if plan.bonus]
        self.ordinary = len(self.plans) - len(bonus)  # the problems that make up the maximum
        if not self.ordinary:
            raise tree.at("problems", 0, "bonus").error("not every problem can be a bonus.")
        if (self.keys.best or 0) > self.ordinary:
            raise tree.at("best").error(f"'best' is more than the {self.ordinary} problems here.")
        for name, share in self.keys.credit.items():
            if name not in (known := [*CARRYING, *self.phrases.diagnoses]):
                raise tree.at("credit", name).error(
                    f"no diagnosis '{name}'. {suggest(name, known)}"
                )
            if share == 1 and name not in CARRYING:
                raise tree.at("credit", name).error("a mistake cannot earn full marks.")
        self.rules = Rules(self.keys.best, self.keys.cap, self.keys.credit, bonus)

    def _with_pictures(self, tree: Tree) -> Tree:
        from codexam.spec.pictures import PictureReader

        reader, warnings = PictureReader(), list[str]()

        def read(text: Tree, keys: Keys) -> str:
            warnings.extend(brace_warnings(text, keys))
            return reader.read(text)

        tree = with_texts(tree, read)
        self.pictures = tuple({p.key: p for p in (*reader.album, *(self.pictures or ()))}.values())
        self.warnings = tuple(dict.fromkeys([*reader.warnings, *warnings]))
        return tree

    def __reduce__(self) -> tuple[object, ...]:
        return Spec, (self.tree, self.overrides, None, self.pictures)

    def with_library_of(self, issued: "Spec") -> "Spec":
        """As it reads with the library from which an exam was issued.

        It keeps that exam's pictures too, which its earlier editions and its marks may name.
        """
        if self.library == issued.library and self.pictures == issued.pictures:
            return self
        has_pictures = issued.pictures is not None
        if self.pictures and not has_pictures:
            report(f"{issued.tree.file}: this exam was issued without pictures, and stays so.")
        return Spec(
            self._written,
            self.overrides,
            issued.library,
            issued.pictures,
            reads_pictures=has_pictures,
        )

    @cached_property
    def phrases(self) -> "Phrases":
        from codexam.spec.phrases import Phrases

        return Phrases(self.overrides, self.pictures or ())

    @contextmanager
    def explaining(self, index: int) -> Iterator[None]:
        """Turns the solver's refusal of a problem into a message with its file and line."""
        try:
            yield
        except Refusal as refusal:
            cause, newline, excerpt = refusal.message.partition("\n")
            more = f" {self.phrases.note(refusal.note)}" if refusal.note else ""
            place = self.tree.at("problems", index, *refusal.path)
            raise place.error(f"{key_at(refusal.path)}{cause}{more}{newline}{excerpt}") from None


def load_spec(path: Path, library: Mapping[str, Data] | None = None) -> Spec:
    """A file that holds one problem, as the library's do, counts as an exam of that problem.

    `library` is an issued exam's: with today's, its spec may not even be valid.
    """
    from codexam.spec.overrides import read_overrides
    from codexam.spec.yaml_file import read_tree

    tree = read_tree(path)
    entries = tree.entries("a spec")
    if "problems" not in entries and ("parts" in entries or "use" in entries):
        tree = tree.holding({"problems": tree.holding([tree])})
    spec = Spec(tree, read_overrides(path.parent), library, reads_pictures=True)
    for warning in (*spec.warnings, *_idle_tags(spec)):
        report(warning)
    return spec


def _idle_tags(spec: Spec) -> Iterator[str]:
    if "instructions" in spec.tree.entries(""):
        yield from idle_tags(spec.tree.at("instructions"))
    for problem in _problems(spec.tree):
        if not has_expressions(problem):
            yield from idle_tags(problem)


def _exam_keys(tree: Tree) -> ExamKeys:
    return validate(ExamKeys, tree, "an exam", beside=("problems", "conventions"))


def _with_each_problem(tree: Tree, change: Callable[[Tree], Tree]) -> Tree:
    problems = tree.at("problems").holding([change(problem) for problem in _problems(tree)])
    return tree.holding(tree.entries("") | {"problems": problems})


def _problems(tree: Tree) -> list[Tree]:
    listed = tree.at("problems")
    if not isinstance(listed.value, list) or not listed.value:
        raise listed.error("an exam needs 'problems': a list, each item starting with '- '.")
    if len(listed.value) > MAX_PROBLEMS:
        raise listed.error(f"an exam can have at most {MAX_PROBLEMS} problems.")
    return listed.value
