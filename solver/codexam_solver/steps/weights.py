"""The weights of a problem's code: a step that its parts share, and the ways to work it out."""

from collections import Counter
from itertools import groupby

from codexam_solver.algebra import Word
from codexam_solver.algebra.enumeration import all_words
from codexam_solver.codes.block import LinearCode
from codexam_solver.codes.distance import Weights, krawtchouk
from codexam_solver.faults import Refusal
from codexam_solver.steps.chain import Chain, step
from codexam_solver.steps.facts import Facts

_LISTED = 32  # words that a solution writes out
_LONGEST = 64


def words_by_weight(code: LinearCode) -> dict[int, list[Word]] | None:
    """None if they are too many to write out."""
    if code.size > _LISTED:
        return None
    words = sorted(all_words(code.generator_matrix), key=lambda word: word.weight)
    return {weight: list(same) for weight, same in groupby(words, lambda word: word.weight)}


class Distribution(Chain):
    def __init__(self, facts: Facts) -> None:
        self.facts, self.code = facts, facts.code
        self.ledger, self.scope = facts.ledger, facts.scope

    def require_short(self) -> None:
        if self.code.length > _LONGEST:
            raise Refusal(f"weights are asked for lengths up to {_LONGEST}.", "ask")

    @step
    def weights(self) -> Weights:
        if self.facts.has_own_codewords:
            counts = Counter(word.weight for word in self.facts.codewords)
            return tuple(counts[weight] for weight in range(self.code.length + 1))
        return tuple(self.facts.own_code.weights)

    @property
    def work(self) -> int:
        return min(self.code.size, self.code.dual.size) * self.code.length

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
        return words_by_weight(self.code.dual if dual else self.code)

    def expansions(self, dual: bool) -> list[tuple[int, int, list[int]]]:
        """For each weight i of the code or its dual: i, its count, and its MacWilliams term."""
        q, n = self.code.field.order, self.code.length
        counts = self.code.dual.weights if dual else self.weights
        return [(i, count, krawtchouk(q, n, i)) for i, count in enumerate(counts) if count]

    @staticmethod
    def terms(counts: Weights) -> list[tuple[int, str]]:
        """Of an enumerator, as a writer sums them."""
        return [(weight, str(count)) for weight, count in enumerate(counts) if count]
