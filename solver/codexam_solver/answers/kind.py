"""What every kind of answer can do."""

from abc import ABC, abstractmethod
from enum import Enum
from fractions import Fraction
from typing import ClassVar, Generic, NamedTuple, TypeVar

from codexam_solver.answers import nearness
from codexam_solver.faults import Note, Unreadable
from codexam_solver.notation.remarks import without_remarks
from codexam_solver.notation.structure import Located
from codexam_solver.notation.work import metered
from codexam_solver.notation.writer import Writer
from codexam_solver.records import record

T = TypeVar("T")


class Failure(Enum):
    """The answer "cannot be decoded"."""

    FAIL = "fail"


FAIL = Failure.FAIL


@record
class Verdict:
    share: Fraction
    note: Note | None = None

    @property
    def is_right(self) -> bool:
        return self.share == 1


RIGHT, WRONG = Verdict(Fraction(1)), Verdict(Fraction(0))


def wrong(name: str, /, **values: object) -> Verdict:
    return Verdict(Fraction(0), Note(name, values))


def per_entry(right: int, given: int, expected: int) -> Verdict:
    """Each entry beyond the expected number cancels a right one, so listing everything fails."""
    if right == given == expected:
        return RIGHT
    surplus = max(given - expected, 0)
    share = Fraction(max(right - surplus, 0), expected or 1)
    return Verdict(share, Note.of("entries", right=right, expected=expected, surplus=surplus))


class Room(NamedTuple):
    """The size of a box on paper. It must not give the answer away."""

    width: float  # a share of the line
    lines: int

    @classmethod
    def for_characters(cls, count: int) -> "Room":
        per_line = 44  # in handwriting
        return cls(0.5, 1) if count <= per_line // 2 - 2 else cls(1, -(-count // per_line))


FOR_ANY_LIST = Room(1, 12)  # where the length of the list is a secret


class Kind(ABC, Generic[T]):
    example: ClassVar[str]  # names the hint that follows an unreadable answer
    needs_person: ClassVar[bool] = False
    many_right: ClassVar[bool] = False  # later parts may go on from the student's own choice
    binds: ClassVar[bool] = False  # and they have to, since the key is only an example
    rounds: ClassVar[bool] = False  # later boxes may go on from the key, or the student's rounding
    looks_back: ClassVar[bool] = False  # how it reads depends on the student's earlier answers
    reads_sentences: ClassVar[bool] = False  # it deals with labels and reasons itself
    is_limit: ClassVar[bool] = False  # so "upper bound" names the answer
    is_lecturers: ClassVar[bool] = False  # of an own question

    def read(self, text: str) -> T:
        """From the plain spelling. Raises `Unreadable`."""
        return metered(lambda typed: self.parse(self.bare(typed)), text)

    def bare(self, text: str) -> str:
        """The answer itself, without the words round it."""
        return without_remarks(self.without_own_remarks(text))

    def without_own_remarks(self, text: str) -> str:
        """Without a remark that only this kind can check."""
        return text

    @abstractmethod
    def parse(self, text: str) -> T: ...

    def sample(self, writer: Writer) -> str:
        """For the hint: an answer of this shape, in the box's field and the paper's letters."""
        return ""

    def explain(self, error: Unreadable, writer: Writer) -> tuple[Note, ...]:
        """What is amiss, where, and what is expected."""
        place = [error.place] if isinstance(error, Located) else []
        return error.note, *place, Note.of(f"example-{self.example}", sample=self.sample(writer))

    @property
    @abstractmethod
    def room(self) -> Room: ...

    def write(self, value: T, writer: Writer) -> str:
        return writer(value)

    def judge(self, given: T, expected: T) -> Verdict:
        return RIGHT if given == expected else WRONG

    def meant(self, value: T) -> T:
        """What later steps go on from, without a slip of form that does not change the working."""
        return value

    def fits(self, value: T) -> bool:
        """Whether later steps can be run on this value."""
        return True

    def is_near(self, given: T, expected: T) -> bool:
        """Whether a wrong value is so near the right one that it counts as a slip."""
        return nearness.is_near(given, expected)

    def bulk(self, value: T) -> int:
        """How much later steps have to work through. A slip that halves it is not carried."""
        return nearness.weight(value)

    def is_trivial(self, value: T) -> bool:
        """Whether the value would leave next to no work for later steps."""
        return not value
