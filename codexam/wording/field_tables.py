"""The tables of the fields GF(p^m): a small one beside its problem, the others on one page."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from functools import lru_cache

from codexam.spec import Spec
from codexam_renderer import document
from codexam_renderer.document import Markdown
from codexam_renderer.wording import Wording, showing
from codexam_solver.algebra import Field
from codexam_solver.notation.arithmetic import Arithmetic
from codexam_solver.notation.conventions import Conventions
from codexam_solver.variants.problem import Problem

_LARGEST_BESIDE = 16


class FieldTables:
    """One for each field in each notation, unless a part asks for that table."""

    def __init__(self, spec: Spec, problems: Sequence[Problem]) -> None:
        self._spec = spec
        self._problems = problems
        self._users: dict[tuple[Field, object], list[int]] = {}
        parts = [part for problem in problems for part in problem.parts]
        withheld = {field for part in parts for field in part.question.withholds}
        for index, problem in enumerate(problems):
            conventions = problem.conventions
            notation = (conventions.primitive, conventions.word_order, conventions.elements)
            for field in problem.fields:
                if field.degree > 1 and field not in withheld:
                    self._users.setdefault((field, notation), []).append(index)

    def page(self, addition: bool) -> Markdown:
        used = [(field, users) for (field, _), users in self._users.items()]
        tables = [self._table(f, users, addition) for f, users in used if not self._is_small(f)]
        return Markdown("\n\n".join(tables))

    def each(self) -> list[tuple[list[int], Markdown]]:
        """Small or large, with the numbers of the problems that use it."""
        addition = self._spec.keys.addition_table
        return [
            ([index + 1 for index in users], self._table(field, users, addition))
            for (field, _), users in self._users.items()
        ]

    def beside(
        self, worded: Sequence[document.Problem], once: bool = False
    ) -> tuple[document.Problem, ...]:
        """With each small table under the introduction of its problems, or of the first alone."""
        problems = list(worded)
        for (field, _), users in self._users.items():
            if not self._is_small(field):
                continue
            for index in users[:1] if once else users:
                table = self._table(field, [index], addition=False)
                statement = Markdown(f"{problems[index].statement}\n\n{table}".strip())
                problems[index] = replace(problems[index], statement=statement)
        return tuple(problems)

    def _table(self, field: Field, users: Sequence[int], addition: bool) -> Markdown:
        conventions = self._problems[users[0]].conventions
        if self._is_small(field):
            return _section(self._spec, conventions, "small_table", field)
        numbers = tuple(index + 1 for index in users)
        return _section(self._spec, conventions, "field_tables", field, numbers, addition)

    def _is_small(self, field: Field) -> bool:
        """An addition table needs the page, and so may a lecturer's own design."""
        if self._spec.keys.addition_table or "information.md" in self._spec.overrides:
            return False
        return field.order <= _LARGEST_BESIDE


def field_table(
    spec: Spec, field: Field, conventions: Conventions, numbers: Sequence[int]
) -> Markdown:
    """`numbers` are those of the problems that use it."""
    arguments = field, tuple(numbers), spec.keys.addition_table
    return _section(spec, conventions, "field_tables", *arguments)


def _section(spec: Spec, conventions: Conventions, macro: str, *arguments: Hashable) -> Markdown:
    return _worded(spec.phrases.wording, conventions, macro, *arguments)


@lru_cache(maxsize=32)  # a class has the same tables
def _worded(
    wording: Wording, conventions: Conventions, macro: str, *arguments: Hashable
) -> Markdown:
    tex = Arithmetic(conventions)
    context = {"tex": tex, "a": tex.primitive, "x": tex.variable, "conventions": conventions}
    with showing(tex):
        return wording.sections("information.md", context)(macro, *arguments)
