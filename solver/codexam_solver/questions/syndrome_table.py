"""The table of coset leaders and their syndromes."""

from collections.abc import Mapping, Sequence
from typing import Literal

from codexam_solver.algebra import Matrix
from codexam_solver.answers.leader_table import LeaderRow, LeaderRows, LeaderTable
from codexam_solver.options import Options, Positive
from codexam_solver.questions.question import Box, Question
from codexam_solver.steps.chain import step
from codexam_solver.theory.bounds import ball_terms
from codexam_solver.theory.cosets import Coset, cosets


class TableKeys(Options):
    ties: Literal["any", "blank"] = "any"
    """Where a coset has several lightest words: any of them is right, or its leader is left out."""
    max_weight: Positive = None
    """Ask only for the rows whose leaders have at most this weight."""


class SyndromeTable(Question[TableKeys]):
    """A coset leader for each syndrome, as rows of `leader -> syndrome`."""

    ask = template = "syndrome-table"
    examples = (
        "{ask: syndrome-table}",
        "{ask: syndrome-table, ties: blank}",
        "{ask: syndrome-table, max-weight: 1}",
    )
    Keys = TableKeys
    matrix_used = "check"

    @classmethod
    def states(cls, keys: TableKeys) -> Mapping[str, str]:
        return {"table": "leaders"}

    @property
    def rows(self) -> int:
        """At most."""
        code, heaviest = self.code, self.keys.max_weight
        total = int(code.field.order**code.redundancy)
        if heaviest is None:
            return total
        light = ball_terms(code.field.order, code.length, min(heaviest, code.length))
        return min(total, sum(light))

    def validate(self) -> None:
        self.require_matrix()
        self.require_table(2 * self.rows)

    def boxes(self) -> Sequence[Box]:
        code = self.code
        sizes = code.length, code.checks, None if code.hides_dimension else self.rows
        kind = LeaderTable(self.reader(), *sizes, lambda: self.cosets, self.keys.max_weight)
        return [Box("table", kind, weight=4)]

    @step
    def matrix(self) -> Matrix:
        return self.facts.working_matrix("check")

    @step
    def cosets(self) -> tuple[Coset, ...]:
        return cosets(self.matrix, self.keys.max_weight)

    @step
    def table(self) -> LeaderRows:
        blank = self.keys.ties == "blank"
        return tuple(
            LeaderRow(None if blank and c.is_tied else c.leader, c.syndrome) for c in self.cosets
        )
