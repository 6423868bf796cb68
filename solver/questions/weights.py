"""The weight distribution."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from solver.algebra import Word
from solver.algebra.enumeration import all_words
from solver.answers.enumerator import Enumerator, Weights
from solver.chain import step
from solver.codes.distance import krawtchouk
from solver.faults import Refusal
from solver.options import Options
from solver.questions.question import Box, Question

_LISTED = 32  # words that a solution writes out
_LONGEST = 64


class WeightDistribution(Question[Options]):
    """The weight enumerator, or the list A₀ … Aₙ."""

    ask = template = "weights"
    examples = ("{ask: weights}",)
    concrete = False

    def validate(self) -> None:
        if self.code.length > _LONGEST:
            raise Refusal(f"weights are asked for lengths up to {_LONGEST}.", "ask")

    def boxes(self) -> Sequence[Box]:
        return [Box("weights", Enumerator(self.code.length), weight=3)]

    def work(self) -> int:
        return min(self.code.size, self.code.dual.size) * self.code.length

    @step
    def weights(self) -> Weights:
        if self.facts.has_own_codewords:
            counts = Counter(word.weight for word in self.facts.codewords)
            return tuple(counts[weight] for weight in range(self.code.length + 1))
        return tuple(self.facts.own_code.weights)

    @property
    def route(self) -> str:
        """How a student would get there."""
        code = self.code
        if code.template in ("hamming", "simplex"):
            return code.template
        if code.size <= _LISTED:
            return "listing"
        return "mds" if code.is_mds else "dual" if code.redundancy < code.dimension else "count"

    def listed(self, dual: bool) -> dict[int, list[Word]] | None:
        """The words of the code or its dual by weight, if they are few."""
        code = self.code.dual if dual else self.code
        if code.size > _LISTED:
            return None
        words = sorted(all_words(code.generator_matrix), key=lambda word: word.weight)
        return {weight: list(same) for weight, same in groupby(words, lambda word: word.weight)}

    @property
    def expansions(self) -> list[tuple[int, int, list[int]]]:
        """For each weight i of the dual: i, Bᵢ, and its term in MacWilliams' sum."""
        q, n = self.code.field.order, self.code.length
        return [(i, b, krawtchouk(q, n, i)) for i, b in enumerate(self.code.dual.weights) if b]
