"""What every question has: keys, a draw, a chain of steps, and boxes for some of them."""

import copy
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cache, cached_property
from typing import Any, ClassVar, Generic, NamedTuple, Self, TypeVar

from codexam_solver import limits
from codexam_solver.algebra import Field
from codexam_solver.answers.kind import FAIL, Kind
from codexam_solver.answers.labelled_words import Evaluations
from codexam_solver.answers.words import OneWord
from codexam_solver.certificate import Claim, Statement
from codexam_solver.codes.block import LinearCode, Side
from codexam_solver.codes.code import Code, CodeKind, as_block
from codexam_solver.codes.cyclic_span import by_polynomial, shift_outside
from codexam_solver.codes.evaluation import EvaluationCode
from codexam_solver.codes.polynomial_code import PolynomialCode
from codexam_solver.expressions.errors import Path
from codexam_solver.expressions.scope import Scope, Stage
from codexam_solver.faults import DecodingFailure, Note, Refusal
from codexam_solver.keys import pinned
from codexam_solver.keys.brief import Brief
from codexam_solver.notation import Plain, Reader
from codexam_solver.options import Options
from codexam_solver.records import record
from codexam_solver.steps.chain import TOPICS, Chain, Ledger, StepName
from codexam_solver.steps.facts import Facts
from codexam_solver.stream import Stream

K = TypeVar("K", bound=Options)
T = TypeVar("T")


class Box(NamedTuple):
    """A step that a student can be asked for. The step has the box's name, with _ for -."""

    name: str
    kind: Kind[Any]
    weight: int | Fraction = 1
    default: bool = True  # asked unless the spec lists its own boxes
    also: Callable[[], Iterable[object]] = tuple  # other values that are just as right
    may_fail: bool = False  # "cannot be decoded" is an answer here
    decides_failure: bool = False  # "cannot be decoded" is carried only where this box shows why
    topic: str = ""  # by which a later part can go on from it, if it is no fact of the code
    source: str = ""  # its step, where that has another name

    @property
    def step(self) -> str:
        return self.source or self.name.replace("-", "_")


@record
class Mistake:
    name: str
    boxes: tuple[str, ...]
    test: Callable[[Any, Any], bool]
    general: bool


def mistake(*boxes: str, general: bool = False) -> Callable[[Callable[[Any, Any], bool]], Mistake]:
    """Marks a method that tells whether an answer in these boxes shows one classic mistake.

    The method's name, with - for _, is the diagnosis: its sentence is in `templates/notes.yaml`.
    A `general` one is named only where nothing more exact is known.
    """
    return lambda test: Mistake(test.__name__.replace("_", "-"), boxes, test, general)


class Question(Chain, ABC, Generic[K]):
    ask: ClassVar[str]
    method: ClassVar[str | None] = None
    template: ClassVar[str]  # in templates/questions; setting it makes the class a question
    examples: ClassVar[tuple[str, ...]]  # parts in YAML, for `codexam list` and the shared tests
    Keys: ClassVar[type[Options]] = Options
    box_names: ClassVar[tuple[str, ...]] = ()  # where there are several, for `codexam list`
    needs_code: ClassVar[bool] = True
    code_kind: ClassVar[CodeKind] = "block"  # of the code that it needs
    concrete: ClassVar[bool] = True  # its answer differs between equivalent codes
    is_drawn: ClassVar[bool] = True  # else its keys are always the spec's, which a regrade may mend
    is_case_stated: ClassVar[bool] = False  # the spec's keys for this part settle its `case`
    word_keys: ClassVar[tuple[str, ...]] = ()  # the keys that pin a word of the code

    def __init__(self, keys: K, brief: Brief, code: Code | None, dual: bool, scope: str) -> None:
        self.keys, self.brief, self.conventions = keys, brief, brief.conventions
        self.subject, self.dual, self.scope = code, dual, scope
        self.primal = as_block(code)
        if self.primal and self.needs_polynomials:
            self.primal = by_polynomial(self.primal)
        self.ledger = Ledger()
        self.named_boxes: Collection[str] = ()  # those that the spec lists, if it does
        self.stage: Stage | None = None  # in a problem that has expressions
        # The question that its `= expression` keys give on a student's own answers, if another.
        self.repinned: Callable[[Ledger], Self | None] | None = None

    @classmethod
    def states(cls, keys: K) -> Mapping[str, str]:
        """For each box that asks for a fact of the code, that step of `Facts`."""
        return {}

    @property
    def needs_polynomials(self) -> bool:
        """Whether it takes a cyclic code that is given by a matrix as the multiples of g(x)."""
        return False

    def draw(self, stream: Stream) -> K:
        """Pins what is still open."""
        return self.keys

    def validate(self) -> None:
        """Raises a `Refusal` if the question makes no sense with these inputs."""

    def verify(self) -> None:
        """The same for all that only a new draw or a corrected spec has to show."""

    def confirm(self) -> None:
        """Raises a `Refusal` if a lecturer's own key would not be marked right."""

    def doubts(self) -> Iterable[tuple[Path, str]]:
        """Warnings about one of its keys, which do not count against the draw."""
        return ()

    def warnings(self) -> Iterable[str]:
        """For the lecturer."""
        return ()

    def claims(self) -> Iterable[Claim]:
        """What an independent check has to confirm before the paper is issued."""
        return ()

    def statements(self) -> Iterable[Statement]:
        """The same, for a question that has no code."""
        return ()

    def work(self) -> int:
        """The hand work that varies from draw to draw, in the units of `algebra.work`."""
        return 0

    @property
    def reduces(self) -> bool:
        """Whether it needs the code's matrix row-reduced, which a problem does once."""
        return self.matrix_used is not None and not self.code.prints(self.matrix_used)

    def printed(self) -> Iterable[object]:
        """The values that its statement shows, which no answer should equal."""
        return ()

    def flaws(self) -> Iterable[str]:
        """Names for the ways in which this draw is degenerate."""
        return ()

    @property
    def case(self) -> Hashable:
        """Which of a few kinds of draw this is, where the student has to find that out.

        A class gets the cases about equally. Work and flaws are compared within a case only.
        """
        return None

    def chance(self, box: Box) -> float:
        """That faulty work ends at one given value: a decoding still ends at a codeword."""
        if self.needs_code and box.name == "codeword":
            return 1 / self.code.size
        return 0

    @property
    def matrix_used(self) -> Side | None:
        """The matrix that the answer depends on, and that the part prints if it has to."""
        return None

    @abstractmethod
    def boxes(self) -> Sequence[Box]:
        """All that can be asked, in the order of the chain. This must not run any step."""

    def why_no_box(self, name: str) -> str | None:
        """For the lecturer: the key that has taken this box away."""
        return None

    def shape(self, name: str) -> tuple[int, int] | None:
        """The rows and columns of this box, if it is a grid to fill in."""
        return None

    def headings(self, name: str, side: str) -> Sequence[str]:
        """Of a grid's "rows" or "columns", where the template has no macro `headings`."""
        return ()

    def options(self, name: str) -> Sequence[str]:
        """The texts among which the student chooses in this box."""
        return ()

    def takes_several(self, name: str) -> bool:
        return False

    @property
    def fields(self) -> tuple[Field, ...]:
        """Those that a student has to calculate in."""
        return (self.code.field,) if self.needs_code else ()

    @property
    def withholds(self) -> tuple[Field, ...]:
        """The fields whose tables the paper must not print."""
        return ()

    def under(self, ledger: Ledger) -> Self:
        """The same question, with its steps run on other assumptions."""
        other = self.repinned(ledger) if self.repinned and ledger.assumed else None
        twin = copy.copy(other or self)
        twin.ledger = ledger
        return twin

    def value(self, box: Box) -> object:
        try:
            return getattr(self, box.step)
        except DecodingFailure:
            return FAIL

    def value_of(self, step: str) -> object:
        """That of the box with this step."""
        return self.value(next(box for box in self.boxes() if box.step == step))

    def after_one_slip(self, box: Box) -> Iterator[object]:
        """What this box holds after a slip in the working that may change all its entries."""
        return iter(())

    def diagnose(self, box: Box, given: object) -> Iterator[Note]:
        """The mistakes that a lecturer has named, and that would lead to this answer."""
        return iter(())

    @property
    def variables(self) -> Scope:
        assert self.stage, "only a problem with expressions has variables"
        return Scope(self.stage, self.ledger)

    def filled(self, *path: str | int, typed: str = "") -> str:
        """The lecturer's text at this key of the part, with the student's values in it."""
        path = ("parts", int(self.scope), *path)
        if self.stage and path in self.stage.program.entries:
            return self.variables.text(path)
        return typed

    @classmethod
    @cache
    def mistakes(cls) -> list[Mistake]:
        homes = reversed(cls.__mro__)
        members = {name: item for home in homes for name, item in vars(home).items()}
        return [item for item in members.values() if isinstance(item, Mistake)]

    @property
    def code(self) -> LinearCode:
        if self.primal is None:
            raise Refusal(
                f"'{self.ask}' is asked of a code, and this problem has no 'code'.", "ask"
            )
        return self.primal.dual if self.dual else self.primal

    @property
    def described(self) -> Code | None:
        """The code that its template speaks of."""
        return self.code if self.needs_code else None

    @property
    def code_symbol(self) -> str:
        """What the paper calls that code, in LaTeX."""
        return r"C^{\perp}" if self.dual else "C"

    @property
    def polynomial_code(self) -> PolynomialCode:
        return self.require_polynomial()

    @property
    def facts(self) -> Facts:
        facts = Facts(self.primal or self.code, self.ledger)
        return facts.dual if self.dual else facts

    @cached_property
    def plain(self) -> Plain:
        return Plain(self.conventions)

    def reader(self, field: Field | None = None, strict: bool = False) -> Reader:
        return Reader.of(self.conventions, field or self.code.field, strict=strict)

    @property
    def word_kind(self) -> OneWord:
        """For a box that holds a word of the code's length."""
        if isinstance(self.code, EvaluationCode):
            return Evaluations(self.reader(), self.code.length, points=self.code.points)
        return OneWord(self.reader(), self.code.length)

    @property
    def syndrome_kind(self) -> OneWord:
        return OneWord(self.reader(), self.code.checks, longest=self.code.most_rank("check"))

    def earlier(self, topic: str) -> Any:
        """The student's own answer to an earlier box that has this `topic`, if there is one."""
        return self.ledger.stated(StepName(TOPICS, topic))

    def read(self, key: str, parse: Callable[[Reader, str], T], field: Field | None = None) -> T:
        """The value of a pinned key."""
        reader = self.reader(field, strict=True)
        return pinned.read(key, getattr(self.keys, key), lambda text: parse(reader, text))

    def require_polynomial(self, key: str = "ask") -> PolynomialCode:
        if not isinstance(self.code, PolynomialCode):
            message = "this needs a code that has a generator polynomial."
            if self.code.printed and shift_outside(self.code):
                message += f" This one is not cyclic: {shift_outside(self.code)}."
                message += " To draw a cyclic one, try 'family: cyclic, given: generator'."
            raise Refusal(message, key)
        return self.code

    def require_cyclic(self, key: str = "ask") -> None:
        if not self.require_polynomial(key).is_cyclic:
            raise Refusal("a shortened code is not cyclic, and has no check polynomial.", key)

    def require_matrix(self) -> None:
        if not self.code.is_printable:
            raise Refusal(
                f"this needs a matrix with {self.code.length} columns, "
                f"and a page holds at most {limits.PRINTED_MATRIX}.",
                "ask",
            )

    def require_table(self, words: int) -> None:
        if (symbols := words * self.code.length) > limits.TABLE_SYMBOLS:
            count = f"{symbols:,}" if symbols < 10**9 else "far too many"
            limit = f"{limits.TABLE_SYMBOLS:,}"
            raise Refusal(
                f"the answer would have {count} symbols, and the limit is {limit}.", "ask"
            )

    def require_standard_form(self, key: str) -> None:
        if not self.code.has_standard_form:
            columns = self.code.identity_columns("generator")
            raise Refusal(
                "this code has no standard form unless its columns are swapped: columns "
                f"{columns[0] + 1} to {columns[-1] + 1} of its generator matrix are dependent. "
                "Reorder the columns, try the other 'identity' convention, or drop this setting.",
                key,
            )


AnyQuestion = Question[Any]
