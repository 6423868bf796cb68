"""Decides whether an issued exam can take a changed spec."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from codexam.errors import InputError
from codexam.folder.exam import Exam
from codexam.spec import Spec
from codexam.spec.changes import Alteration, alterations, is_alike, is_same, place_of
from codexam.spec.shelf import outdated
from codexam.wording.problem_text import ProblemText
from codexam_renderer import document
from codexam_solver.variants.box_name import BoxName
from codexam_solver.variants.problem import Problem

_MOST_SHOWN = 5


def amended(exam: Exam, spec: Spec) -> Exam:
    """The exam under this spec, not yet saved; the same object if nothing differs."""
    spec = spec.with_library_of(exam.spec)
    if is_same(exam.spec, spec):
        return exam
    if found := altered_questions(exam, spec):
        raise InputError(
            f"{found}\nThat would alter the issued papers, so nothing was changed. A regrade can "
            "change points, the weights of boxes, 'best', 'cap', 'credit', 'void', the "
            "'rubric' and 'solution' of a written question, and how an own question is marked."
        )
    return replace(exam, spec=spec, editions=(*exam.editions, exam.spec.tree.data))


def library_changes(exam: Exam) -> list[str]:
    """A warning, if a new exam from the same spec would take something else from the library."""
    names = ", ".join(f"'{name}'" for name in outdated(exam.spec.library))
    if not names:
        return []
    return [
        f"{exam.folder}: since this exam was issued, the library has changed or dropped {names}. "
        "The exam keeps what it was issued with; only a build into a new folder takes today's."
    ]


def altered_questions(exam: Exam, spec: Spec) -> str:
    """A line for each of the first few reasons; empty if only the marking differs."""
    found = [*islice(alterations(exam.spec, spec), _MOST_SHOWN)]
    return "\n".join(map(str, found or islice(_on_papers(exam, spec), 1)))


def _on_papers(exam: Exam, spec: Spec) -> Iterator[Alteration]:
    yield from _other_boxes(exam, spec)
    yield from _other_formulas(exam, spec)


def _other_boxes(exam: Exam, spec: Spec) -> Iterator[Alteration]:
    """To give weights one has to name the boxes, and only the papers tell if those are the same."""
    new = replace(exam, spec=spec)
    for index, (before, after) in enumerate(zip(exam.spec.plans, spec.plans, strict=True)):
        pairs = enumerate(zip(before.parts, after.parts, strict=True))
        renamed = [i for i, (a, b) in pairs if set(a.boxes or ()) != set(b.boxes or ())]
        for paper in (*exam.papers, *exam.bank, *exam.retired) if renamed else ():
            was, now = exam.problem(paper, index), new.problem(paper, index)
            for i in renamed:
                place = place_of(spec.tree, ("problems", index, "parts", i, "boxes"))
                label = BoxName.of(index + 1, was.parts[i].label)
                old_boxes, new_boxes = _boxes(was, i), _boxes(now, i)
                if old_boxes != new_boxes:
                    reason = f"{label} was issued with the boxes {old_boxes}, not {new_boxes}."
                    yield Alteration(place, reason)
                elif was.brief != now.brief and _wording(was, spec) != _wording(now, spec):
                    reason = f"naming the boxes of {label} changes what its problem prints."
                    yield Alteration(place, reason)


def _other_formulas(exam: Exam, spec: Spec) -> Iterator[Alteration]:
    """A corrected formula has to work on every paper, and to fit the box that was printed."""
    new = replace(exam, spec=spec)
    for index, plan in enumerate(spec.plans):
        place = ("problems", index)
        has_expressions = plan.program or exam.spec.plans[index].program
        if not has_expressions or is_alike(exam.spec.tree.at(*place), spec.tree.at(*place)):
            continue
        for paper in (*exam.papers, *exam.bank, *exam.retired):
            was, now = exam.problem(paper, index), new.problem(paper, index)
            with spec.explaining(index):
                now.verify()
                now.confirm()
            if _wording(was, spec) != _wording(now, spec):
                reason = f"this changes what problem {index + 1} prints for {paper.id}."
                yield Alteration(place_of(spec.tree, place), reason)


def _boxes(problem: Problem, part: int) -> str:
    return ", ".join(asked.box.name for asked in problem.parts[part].asked)


def _wording(problem: Problem, spec: Spec) -> object:
    paper, _ = ProblemText(problem, 1, spec.phrases).both()
    return paper.statement, [_as_read(part) for part in paper.parts]


def _as_read(part: document.Part) -> document.Part:
    """Without what follows from the marking: points, the size of a box, and how exact to be."""
    boxes = tuple(replace(box, width=1, lines=1, convention=document.NOTHING) for box in part.boxes)
    return replace(part, points="", remarks=document.NOTHING, boxes=boxes)
