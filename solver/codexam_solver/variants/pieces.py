"""Makes a problem's code and its questions, and says where in the spec a refusal belongs."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache

from codexam_solver import limits
from codexam_solver.algebra.enumeration import TooMany
from codexam_solver.codes.code import Code
from codexam_solver.codes.family import Family
from codexam_solver.expressions.errors import Fault
from codexam_solver.faults import Refusal
from codexam_solver.keys.brief import Brief
from codexam_solver.options import Options
from codexam_solver.questions.question import AnyQuestion
from codexam_solver.variants.plan import PartPlan, ProblemPlan

# A generator matrix of the dual is a check matrix of the code, and the reverse.
_IN_THE_PRIMAL = {"generator": "check", "check": "generator"}


class _Located(Refusal):
    """Its path starts at the problem. One part can need another, so blocks can be nested."""


@contextmanager
def located(*path: str | int) -> Iterator[None]:
    try:
        yield
    except _Located:
        raise
    except Refusal as refusal:
        whole = (*path, *refusal.path)
        raise _Located(
            refusal.message, *whole, note=refusal.note, is_fatal=refusal.is_fatal
        ) from None
    except Fault as fault:
        whole = fault.path or path
        raise _Located(str(fault), *whole, note=fault.note, is_fatal=fault.is_fatal) from None
    except TooMany:
        raise _Located(
            f"the answer is not known from theory, and a search would pass {limits.ENUMERATION:,} "
            "words. Use a smaller code, or leave out the boxes that need its true distance.",
            *path,
        ) from None


def make_brief(plan: ProblemPlan, keys: Sequence[Options]) -> Brief:
    """The same for a part's keys before and after their draw."""
    asked = set[str]()
    for part, each in zip(plan.parts, keys, strict=True):
        facts = (f for box, f in part.question.states(each).items() if box in (part.boxes or [box]))
        asked.update(_IN_THE_PRIMAL.get(f, f"dual_{f}") if part.dual else f for f in facts)
    about_code = [part for part in plan.parts if part.question.needs_code]
    has_expressions = plan.program is not None  # which may need any fact of the code
    return Brief(
        plan.conventions,
        frozenset(asked),
        concrete=has_expressions or any(part.question.concrete for part in about_code),
        constructed=not has_expressions
        and all(part.question.ask == "construct" for part in about_code),
        pins_words=any(
            getattr(choice, key) is not None
            for part in about_code
            for choice in part.choices
            for key in part.question.word_keys
        ),
    )


def make_question(
    part: PartPlan, keys: Options, brief: Brief, code: Code | None, index: int
) -> AnyQuestion:
    question = part.question(keys, brief, code, part.dual, str(index))
    question.named_boxes = tuple(part.boxes or ())
    return question


@lru_cache(maxsize=512)
def build_code(family: Family | None, brief: Brief) -> Code | None:
    with located("code"):
        return family.build(brief) if family else None
