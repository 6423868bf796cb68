"""What the kinds of a lecturer's own answers share. Above all, each reads and judges "none"."""

import dataclasses
import re
from abc import abstractmethod
from collections.abc import Mapping
from typing import Any

from codexam_solver import limits
from codexam_solver.algebra import Field
from codexam_solver.answers.kind import RIGHT, WRONG, Kind, Room, Verdict
from codexam_solver.faults import Undefined
from codexam_solver.notation import Conventions, Latex, Reader
from codexam_solver.notation.remarks import without_remarks
from codexam_solver.notation.work import metered
from codexam_solver.notation.writer import Writer
from codexam_solver.patterns import lazily
from codexam_solver.records import record

_THING = r"(?: (?!or\b)[a-z-]{3,20}){0,3}"
_NONE = lazily(
    r"(?:\w{1,12}(?:\(\w\))? ?[=:] ?)?(?:no[,:] )?(?:it's |there's )?"
    r"(?:none(?: exists?| of (?:them|these|the above))?|impossible|not possible|non-?existent|dne|"
    rf"(?:such an?{_THING} |\w )?(?:does not|doesn't|do not|cannot|can't) exist|"
    rf"no such{_THING}|no{_THING} exists?)!?",
    re.IGNORECASE,
)


@record
class Request:
    """What the spec says about a box."""

    conventions: Conventions
    field: Field  # the problem's; used where the key does not show one
    kind: str | None = None
    tolerance: str | None = None  # "0.01" or "2%"
    letters: Mapping[str, tuple[int, int]] = dataclasses.field(default_factory=dict)
    options: tuple[str, ...] = ()  # names, in the printed order
    is_checked: bool = False
    form: str | None = None


class OwnKind(Kind[Any]):
    """A subclass deals only with values that exist, in the methods that start with `_`.

    The key may settle how ambiguous text is cut. It never settles whether text can be read.
    """

    name: str
    shape: tuple[int, int] | None = None  # of a table
    room = Room(1, 1)

    def __init__(self, request: Request, key: Any = None) -> None:
        self.request = request
        self.reader = Reader.of(request.conventions, request.field)
        self.key = self.adopt(key)

    @property
    def gap(self) -> str | None:
        """The name of the one way to type the answer, if there is one."""
        return None

    @property
    def has_reals(self) -> bool:
        """Whether it, or each of its entries, is a real number."""
        entry = getattr(self, "entry", None)
        return entry.has_reals if entry else self.name == "real"

    def adopt(self, value: object) -> Any:
        """An expression's value as this kind's. Raises `Undefined` if it cannot be one."""
        return None if value is None else self._adopt(value)

    def read(self, text: str) -> Any:
        return None if says_none(text) else super().read(text)

    def write(self, value: Any, writer: Writer) -> str:
        return in_words("none", writer) if value is None else self._write(value, writer)

    def judge(self, given: Any, expected: Any) -> Verdict:
        if given is None or expected is None:
            return RIGHT if given is expected else WRONG
        return self._judge(self.completed(given, expected), expected)

    def meant(self, value: Any) -> Any:
        """What an expression should get, be it a `check` or a later box."""
        return value if value is None or self.key is None else self.completed(value, self.key)

    def completed(self, given: Any, expected: Any) -> Any:
        """With what the spelling left open, such as the length of a word typed as a polynomial."""
        return given

    def fits(self, value: Any) -> bool:
        return value is not None

    def is_trivial(self, value: Any) -> bool:
        return False

    @abstractmethod
    def _adopt(self, value: object) -> Any: ...

    def _write(self, value: Any, writer: Writer) -> str:
        return writer(value)

    def _judge(self, given: Any, expected: Any) -> Verdict:
        return RIGHT if given == expected else WRONG

    def _misfit(self) -> Undefined:
        return Undefined(f"the value does not suit the kind '{self.name}'")


def in_words(text: str, writer: Writer) -> str:
    return rf"\text{{{text}}}" if isinstance(writer, Latex) else text


def says_none(text: str) -> bool:
    return metered(_is_none, text)


def _is_none(text: str) -> bool:
    if len(text) > limits.SENTENCE_CHARACTERS:
        return False
    return bool(_NONE.fullmatch(text) or _NONE.fullmatch(without_remarks(text)))
