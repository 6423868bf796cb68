"""Makes a problem's code and its questions, and says where in the spec a refusal belongs."""

from collections.abc import Iterator, Sequence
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


class located:
    """A block whose refusals belong at this path. A generator would take thrice as long."""

    def __init__(self, *path: str | int) -> None:
        self._path = path

    def __enter__(self) -> None:
        pass

    def __exit__(self, _: object, error: BaseException | None, __: object) -> None:
        if error is None or isinstance(error, _Located):
            return
        if isinstance(error, Refusal):
            path = (*self._path, *error.path)
            raise _Located(error.message, *path, note=error.note, is_fatal=error.is_fatal) from None
        if isinstance(error, Fault):
            path = error.path or self._path
            raise _Located(str(error), *path, note=error.note, is_fatal=error.is_fatal) from None
        if isinstance(error, TooMany):
            raise _Located(
                f"the answer is not known from theory, and a search would pass "
                f"{limits.ENUMERATION:,} words. Use a smaller code, or leave out the boxes that "
                "need its true distance.",
                *self._path,
            ) from None


def make_brief(plan: ProblemPlan, keys: Sequence[Options]) -> Brief:
    """The same for a part's keys before and after their draw."""
    pairs = zip(plan.parts, keys, strict=True)
    asked = frozenset([fact for part, each in pairs for fact in _asked_facts(part, each)])
    return Brief(plan.conventions, asked, *plan.needs)


def _asked_facts(part: PartPlan, keys: Options) -> Iterator[str]:
    for box, fact in part.question.states(keys).items():
        if not part.boxes or box in part.boxes:
            yield _IN_THE_PRIMAL.get(fact, f"dual_{fact}") if part.dual else fact


def make_question(
    part: PartPlan, keys: Options, brief: Brief, code: Code | None, index: int
) -> AnyQuestion:
    question = part.question(keys, brief, code, part.dual, str(index))
    question.named_boxes = tuple(part.boxes or ())
    return question


@lru_cache(maxsize=256)
def build_code(family: Family | None, brief: Brief) -> Code | None:
    with located("code"):
        return family.build(brief) if family else None
