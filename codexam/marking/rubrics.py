"""The rubric by which a person marks a box."""

from codexam.amounts import decimal
from codexam_renderer.pictures import as_typed
from codexam_solver.keys.rubric import Rubric
from codexam_solver.questions.proof import Prove
from codexam_solver.questions.written import Written
from codexam_solver.variants.problem import Asked, Part


def rubric_of(part: Part, asked: Asked) -> Rubric:
    """With the points that the box is worth now; empty where there is none."""
    if isinstance(part.question, Written | Prove) and asked.box.kind.needs_person:
        return part.question.rubric_for(asked.points)
    return ()


def as_text(rubric: Rubric) -> str:
    return "\n".join(
        f"{i}. [{decimal(p)}] {as_typed(text)}" for i, (text, p) in enumerate(rubric, 1)
    )
