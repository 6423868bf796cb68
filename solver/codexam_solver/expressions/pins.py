"""`= expression` in a code or a part: the value becomes text that a lecturer could have typed."""

from collections.abc import Mapping
from fractions import Fraction
from typing import TypeVar

from pydantic import JsonValue, ValidationError

from codexam_solver.expressions.values import OverField, described, pay_for
from codexam_solver.faults import Refusal, suggest
from codexam_solver.notation.conventions import Conventions
from codexam_solver.notation.writer import Plain
from codexam_solver.options import Options

M = TypeVar("M", bound=Options)


def with_values(
    model: type[M],
    typed: Mapping[str, JsonValue],
    values: Mapping[str, object],
    conventions: Conventions,
) -> M:
    """The keys that were typed, and those that were computed. Raises a `Refusal`."""
    known = [name.replace("_", "-") for name in model.model_fields]
    data = dict(typed)
    for key, value in values.items():
        if key not in known:
            raise Refusal(f"there is no setting '{key}'. {suggest(key, known)}", key)
        pay_for(value)
        data[key] = _typed(key, value, Plain(conventions))
    try:
        return model.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        cause = first["msg"].removeprefix("Value error, ").rstrip(".")
        key = str(first["loc"][0]) if first["loc"] else ""
        if key in values:
            cause = f"'{key}' cannot take {described(values[key])} like this. {cause}"
        raise Refusal(f"{cause}.", *first["loc"][:1]) from None


def _typed(key: str, value: object, write: Plain) -> JsonValue:
    if isinstance(value, tuple):
        return [_typed(key, item, write) for item in value]
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.12f}".rstrip("0").rstrip(".")
    if isinstance(value, OverField | int | Fraction | str):
        return write(value)
    raise Refusal(f"'{key}' cannot be {described(value)}.", key)
