"""The keys that a family or a question takes in a spec."""

from typing import Annotated, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, JsonValue


class Choosable:
    """Marks a key whose value may be a list, from which each student gets one item."""


def _joined(value: object) -> object:
    """A YAML list, as a student would type it."""
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return ", ".join(value)
    return value


def _rows(value: object) -> object:
    if isinstance(value, list):
        rows = [_joined(row) for row in value]
        if all(isinstance(row, str) for row in rows):
            return "; ".join(map(str, rows))
    return value


Number = Annotated[int | None, Choosable]
Count = Annotated[int | None, Field(ge=0), Choosable]
Positive = Annotated[int | None, Field(ge=1), Choosable]
Expression = Annotated[str | None, Choosable]
Typed = Annotated[str | None, BeforeValidator(_joined)]
TypedRows = Annotated[str | None, BeforeValidator(_rows)]


class Options(BaseModel):
    """Pinned values stay text here. Drawing fills in the missing ones, as a lecturer could have."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        alias_generator=lambda name: name.replace("_", "-"),
        defer_build=True,
    )

    def pinning(self, **values: object) -> Self:
        return self.model_copy(update=values)

    def stored(self) -> dict[str, JsonValue]:
        """The keys that were given or drawn, as a spec spells them."""
        return self.model_dump(mode="json", by_alias=True, exclude_unset=True, warnings=False)
