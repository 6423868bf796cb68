"""The cosets of a code, as sets or as a standard array."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import ClassVar

from codexam_solver.algebra import Word
from codexam_solver.answers.word_sets import CosetList, Rows, Words
from codexam_solver.options import Options
from codexam_solver.questions.question import Box, Question
from codexam_solver.steps.chain import step
from codexam_solver.theory.cosets import Coset, cosets


class ArrayRows(CosetList):
    """A row counts if it starts with a lightest word, and adds that to each word of the first."""

    binds = True

    def fits(self, value: Rows) -> bool:
        return 2 * len(value) > self.code.dual.size

    def is_right(self, row: Words, rows: Sequence[Words]) -> bool:
        heading = rows[0]
        if not super().is_right(row, rows) or row[0].weight > min(word.weight for word in row):
            return False
        if row is heading or not row[0]:
            return row is heading and not row[0]
        # A slip in the heading costs that row alone.
        columns = zip(row, heading, strict=False)
        return all(word == row[0] + top for word, top in columns if top in self._codewords)

    @cached_property
    def _codewords(self) -> set[Word]:
        return set(self.codewords())


class Cosets(Question[Options]):
    """All cosets of the code, each as a set of words, in any order."""

    ask = template = "cosets"
    examples = ("{ask: cosets}",)
    kind: ClassVar[type[CosetList]] = CosetList

    def validate(self) -> None:
        self.require_table(self.code.field.order**self.code.length)

    def boxes(self) -> Sequence[Box]:
        return [Box("rows", self.kind(self.reader(), self.code, lambda: self.words), weight=4)]

    def work(self) -> int:
        return int(self.code.field.order**self.code.length * self.code.length)

    @step
    def words(self) -> Words:
        return self.facts.codewords

    @step
    def cosets(self) -> tuple[Coset, ...]:
        return cosets(self.code.check_matrix)

    @step
    def rows(self) -> Rows:
        return tuple(tuple(coset.leader + word for word in self.words) for coset in self.cosets)


class StandardArray(Cosets):
    """A standard array, with any choice among tied leaders and any order of rows and columns."""

    ask, template = "standard-array", "cosets"
    examples = ("{ask: standard-array}",)
    kind = ArrayRows

    @classmethod
    def states(cls, keys: Options) -> Mapping[str, str]:
        return {"rows": "leaders"}
