"""All codewords."""

from collections.abc import Mapping, Sequence

from codexam_solver.algebra import Matrix, Word
from codexam_solver.algebra.enumeration import all_words
from codexam_solver.answers.word_sets import Words, WordSet
from codexam_solver.options import Options
from codexam_solver.questions.question import Box, Question
from codexam_solver.steps.chain import step


class Codewords(Question[Options]):
    """The list of all codewords, in any order."""

    ask = template = "codewords"
    examples = ("{ask: codewords}",)

    @classmethod
    def states(cls, keys: Options) -> Mapping[str, str]:
        return {"words": "codewords"}

    def validate(self) -> None:
        self.require_matrix()
        self.require_table(self.code.size)

    def boxes(self) -> Sequence[Box]:
        return [Box("words", WordSet(self.reader(), self.code), weight=2)]

    def work(self) -> int:
        return self.code.size * self.code.length

    @step
    def words(self) -> Words:
        return self.facts.codewords

    @property
    def table(self) -> list[tuple[Word, Word]]:
        """Each message with its codeword."""
        messages = all_words(Matrix.identity(self.code.field, self.code.dimension))
        return list(zip(messages, self.words, strict=True))
