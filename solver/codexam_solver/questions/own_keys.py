"""The keys of a lecturer's own question."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, JsonValue, PlainValidator, model_validator

from codexam_solver.keys.rubric import Passage, Points, amount
from codexam_solver.options import Options

_MOST_OPTIONS = 26


def _share(value: object) -> str:
    if amount(value) > 1:
        raise ValueError("a share lies between 0 and 1, such as 50%")
    return str(value)


def _ranges(letters: dict[str, tuple[int, int]]) -> dict[str, tuple[int, int]]:
    for letter, (least, greatest) in letters.items():
        if len(letter) != 1 or not (letter.isascii() and letter.isalpha()):
            raise ValueError(f"'{letter}' is not one Latin letter")
        if least >= greatest:
            raise ValueError(f"give '{letter}' its least value and then a greater one")
    return letters


class MistakeKeys(Options):
    value: str
    """An expression for the wrong answer."""
    note: str | None = None
    """What the student is told. It may hold `<< values >>`."""
    credit: Annotated[str, PlainValidator(_share, json_schema_input_type=str)] = "0"
    """The share of the box that it earns, such as `50%`."""


class AnswerKeys(Options):
    value: str
    """An expression for the key. `none` means that no such thing exists."""
    kind: str | None = None
    """By default that of the value: `number`, `real`, `yes-no`, `choice`, `choices`, `formula`,
    `element`, `word`, `polynomial`, `factors`, `matrix`, `list`, `set` or `table`. The last
    three may name their entries, as in `set of words`. Needed where the value can be `none`."""
    label: Passage | None = None
    """Printed on the box; by default its name."""
    weight: Points = "1"
    """Its share of the part's points."""
    check: str | None = None
    """An expression in `answer`. Whatever makes it true is right, and `value` is one example."""
    tolerance: str | None = None
    """For reals: `0.01` or `2%`. By default three significant digits have to agree."""
    form: Literal["any", "expanded"] = "any"
    """Whether a polynomial has to be multiplied out."""
    letters: Annotated[dict[str, tuple[int, int]], AfterValidator(_ranges)] = {}  # noqa: RUF012
    """For a formula: each letter with the least and greatest integer to try, as `{n: [3, 20]}`."""
    options: dict[str, Passage] = {}  # noqa: RUF012
    """For `choice` and `choices`: each option's name, with its text."""
    shuffle: bool = True
    """Whether each student has their own order of the options."""
    rows: tuple[str, ...] | str = ()
    """The headings of a table's rows: a list of texts, or an expression for a list."""
    columns: tuple[str, ...] | str = ()
    """The same for its columns."""
    mistakes: tuple[MistakeKeys, ...] = ()
    """Wrong answers that get their own feedback: a list of `{value, note, credit}`."""

    @model_validator(mode="after")
    def _options_have_letters(self) -> Self:
        if self.options and not 2 <= len(self.options) <= _MOST_OPTIONS:
            raise ValueError(f"give between 2 and {_MOST_OPTIONS} options")
        return self


class OwnKeys(Options):
    text: Passage | None = None
    """The question: Markdown with `$LaTeX$` and `<< values >>`."""
    answers: dict[str, AnswerKeys]
    """Each box's name, with an expression for its key, or with the settings of an `answer`."""
    solution: Passage | None = None
    """The working. The keys are printed under it."""

    def stored(self) -> dict[str, JsonValue]:
        """Nothing of it is drawn, and a regrade may correct it, so only the spec holds it."""
        return {"answers": [*self.answers]}
