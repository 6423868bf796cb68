"""The table of coset leaders and their syndromes."""

from collections.abc import Sequence
from typing import Literal

from codexam_solver.algebra import Matrix
from codexam_solver.answers.leader_table import LeaderRow, LeaderRows, LeaderTable
from codexam_solver.options import Options
from codexam_solver.questions.question import Box, Question
from codexam_solver.steps.chain import step
from codexam_solver.theory.cosets import Coset, cosets


class TableKeys(Options):
    ties: Literal["any", "blank"] = "any"
    """Where a coset has several lightest words: any of them is right, or its leader is left out."""


class SyndromeTable(Question[TableKeys]):
    """A coset leader for each syndrome, as rows of `leader -> syndrome`."""

    ask = template = "syndrome-table"
    examples = ("{ask: syndrome-table}", "{ask: syndrome-table, ties: blank}")
    Keys = TableKeys
    matrix_used = "check"

    @property
    def rows(self) -> int:
        return int(self.code.field.order**self.code.redundancy)

    def validate(self) -> None:
        self.require_matrix()
        self.require_table(2 * self.rows)

    def boxes(self) -> Sequence[Box]:
        code = self.code
        kind = LeaderTable(self.reader(), code.length, code.checks, self.rows, lambda: self.cosets)
        return [Box("table", kind, weight=4, topic=f"leaders {self.dual}")]

    @step
    def matrix(self) -> Matrix:
        return self.facts.working_matrix("check")

    @step
    def cosets(self) -> tuple[Coset, ...]:
        return cosets(self.matrix)

    @step
    def table(self) -> LeaderRows:
        blank = self.keys.ties == "blank"
        return tuple(
            LeaderRow(None if blank and c.is_tied else c.leader, c.syndrome) for c in self.cosets
        )
