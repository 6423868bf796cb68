"""The cosets of a linear code, with all their lightest words."""

from functools import lru_cache
from itertools import islice

from codexam_solver.algebra import Matrix, Word
from codexam_solver.algebra.enumeration import levels
from codexam_solver.records import record


@record
class Coset:
    syndrome: Word
    leaders: tuple[Word, ...]

    @property
    def leader(self) -> Word:
        return self.leaders[0]

    @property
    def is_tied(self) -> bool:
        return len(self.leaders) > 1


@lru_cache(maxsize=64)
def cosets(check: Matrix, heaviest: int | None = None) -> tuple[Coset, ...]:
    """By the weight of their leaders, and then with the leftmost errors first.

    With `heaviest`, only those whose leaders have at most that weight.
    """
    field, count, columns = check.field, check.field.order**check.rank, check.T
    found: dict[tuple[int, ...], list[Word]] = {}
    for level in islice(levels(columns), None if heaviest is None else heaviest + 1):
        lighter = set(found)
        for index, syndrome in enumerate(map(tuple, level.sums.tolist())):
            if syndrome not in lighter:
                found.setdefault(syndrome, []).append(level.coefficients(index, columns))
        if len(found) == count:
            break
    return tuple(Coset(Word.of(field, key), tuple(leaders)) for key, leaders in found.items())
