"""The two simplest decoders on a Tanner graph, for binary codes.

See Ryan and Lin, Channel Codes: Classical and Modern, chapters 5 and 13.
"""

from collections.abc import Collection, Iterator

from codexam_solver.algebra import Element, Matrix, Word
from codexam_solver.records import record


@record
class FlipRound:
    word: Word  # before the round
    syndrome: Word
    counts: tuple[int, ...]  # of the failed checks on each bit

    @classmethod
    def of(cls, check: Matrix, word: Word, syndrome: Word) -> "FlipRound":
        failed = set(syndrome.support)
        return cls(word, syndrome, tuple(len(failed & set(c.support)) for c in check.columns))

    @property
    def flips(self) -> list[int]:
        """The bits that are in the most failed checks."""
        most = max(self.counts)
        return [j for j, count in enumerate(self.counts) if most and count == most]


def flipped(word: Word, places: Collection[int]) -> Word:
    return word + Word.sparse(word.field, len(word), ((j, word.field.one) for j in places))


def flip_rounds(check: Matrix, word: Word, limit: int) -> Iterator[FlipRound]:
    """The state before each round, and after the last. It ends early at a codeword."""
    for _ in range(limit + 1):
        state = FlipRound.of(check, word, check.apply(word))
        yield state
        if not state.syndrome:
            return
        word = flipped(word, state.flips)


@record
class Peeled:
    """A check that has one erased bit, which is then the sum of its other bits."""

    check: int
    index: int
    others: tuple[Element, ...]
    value: Element


@record
class Peeling:
    rounds: tuple[tuple[Peeled, ...], ...]
    word: Word
    left: tuple[int, ...]  # a stopping set, or nothing


def peel(check: Matrix, word: Word, erased: Collection[int]) -> Peeling:
    """A round uses every check that has exactly one erased bit when the round begins."""
    left = set(erased)
    rounds: list[tuple[Peeled, ...]] = []
    while True:
        found: dict[int, Peeled] = {}
        for number, row in enumerate(check):
            unknown = left & set(row.support)
            if len(unknown) == 1:
                index = unknown.pop()
                others = tuple(word[j] for j in row.support if j != index)
                found.setdefault(index, Peeled(number, index, others, word.field.sum(others)))
        if not found:
            return Peeling(tuple(rounds), word, tuple(sorted(left)))
        rounds.append(tuple(found.values()))
        word += Word.sparse(word.field, len(word), ((j, p.value) for j, p in found.items()))
        left -= set(found)
