"""A spec as a tree of text that remembers its lines."""

from dataclasses import dataclass, replace
from typing import TypeAlias

from codexam.errors import InputError

Data: TypeAlias = "str | list[Data] | dict[str, Data] | None"


@dataclass(frozen=True)
class Tree:
    value: "str | list[Tree] | dict[str, Tree] | None"
    file: str
    line: int | None = None
    first_line: int | None = None  # of a text under `|`, whose lines are those of the file

    @staticmethod
    def of(data: Data, file: str) -> "Tree":
        if isinstance(data, dict):
            return Tree({key: Tree.of(item, file) for key, item in data.items()}, file)
        return Tree(
            [Tree.of(item, file) for item in data] if isinstance(data, list) else data, file
        )

    @property
    def data(self) -> Data:
        """Without the keys that have no value."""
        if isinstance(self.value, dict):
            return {key: item.data for key, item in self.value.items() if item.value is not None}
        return [item.data for item in self.value] if isinstance(self.value, list) else self.value

    @property
    def whole_data(self) -> Data:
        """With them: to YAML, the members of a set {a, b} are such keys."""
        if isinstance(self.value, dict):
            return {key: item.whole_data for key, item in self.value.items()}
        if isinstance(self.value, list):
            return [item.whole_data for item in self.value]
        return self.value

    def entries(self, what: str) -> "dict[str, Tree]":
        if not isinstance(self.value, dict):
            raise self.error(f"{what} must be written as 'key: value' pairs.")
        return self.value

    def holding(self, value: "list[Tree] | dict[str, Tree]") -> "Tree":
        return replace(self, value=value)

    def at(self, *path: str | int) -> "Tree":
        """As far down the path as the tree goes."""
        if path and isinstance(self.value, dict) and path[0] in self.value:
            return self.value[str(path[0])].at(*path[1:])
        if path and isinstance(self.value, list) and path[0] in range(len(self.value)):
            return self.value[int(path[0])].at(*path[1:])
        return self

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file

    def place_at(self, index: int) -> str:
        """Of a character of a text, as nearly as it is known."""
        if self.first_line is None:
            return self.place
        breaks = str(self.value).count("\n", 0, index)
        return f"{self.file}:{self.first_line + breaks}"

    def error(self, message: str) -> InputError:
        return InputError(f"{self.place}: {message}")
