"""What the bounds say of the best minimum distance for a length and a dimension."""

from collections.abc import Sequence
from itertools import product
from typing import Annotated, Literal

from pydantic import BeforeValidator

from codexam_solver import limits
from codexam_solver.answers.limit import Limit
from codexam_solver.keys.pinned import OptionalOrder
from codexam_solver.options import Options, Positive
from codexam_solver.questions.bound import (
    BY_HAND,
    alphabet_size,
    code_length,
    distance_topic,
    require_printable,
    require_sizes,
    work_of,
)
from codexam_solver.questions.question import Box, Question
from codexam_solver.steps.chain import step
from codexam_solver.stream import Stream
from codexam_solver.theory import bounds
from codexam_solver.theory.bounds import Extreme, Trial


def _listed(value: object) -> object:
    if value == []:
        raise ValueError("name at least one bound")
    return [name.strip() for name in value.split(",")] if isinstance(value, str) else value


Necessary = Literal["singleton", "hamming", "griesmer", "plotkin"]


class RangeKeys(Options):
    n: Positive = None
    """The length: that of the problem's code, or drawn."""
    k: Positive = None
    """The dimension; drawn if left out."""
    field: OptionalOrder = None
    """The number of symbols q: that of the problem's code, or 2."""
    upper_bounds: Annotated[tuple[Necessary, ...], BeforeValidator(_listed)] = ()
    """Some of `singleton`, `hamming`, `griesmer` and `plotkin`; by default all. The best counts."""


class DistanceRange(Question[RangeKeys]):
    """The distance that Gilbert-Varshamov guarantees, and the most that the other bounds allow."""

    ask = template = "distance-range"
    examples = (
        "{ask: distance-range}",
        "{ask: distance-range, n: 33, k: 19, upper-bounds: [hamming, singleton]}",
    )
    Keys = RangeKeys
    box_names = ("lower", "upper")
    needs_code = False

    def draw(self, stream: Stream) -> RangeKeys:
        keys, q = self.keys, alphabet_size(self, self.keys.field)
        require_sizes(keys.n, keys.k)
        own = code_length(self) or 0
        length = keys.n or (own if own > (keys.k or 0) else None)
        most = next(r for r in range(4, 14) if r == 13 or q ** (r + 1) > BY_HAND)
        sizes: dict[tuple[int, int], None] = {}
        for checks, dimension in stream.shuffled([*product(range(4, most + 1), range(3, 13))]):
            n = length or min((keys.k or dimension) + checks, limits.LENGTH)
            sizes[n, keys.k or max(n - checks, min(n, 2))] = None
        for n, k in sizes:
            lower = _largest_distance(bounds.SUFFICIENT, q, n, k).value
            if 3 <= lower < min(_largest_distance(b, q, n, k).value for b in self.upper_bounds):
                break
        return keys.pinning(field=q, n=n, k=k)

    def validate(self) -> None:
        for found in (self.guaranteed, *self.allowed):
            require_printable(found)

    def boxes(self) -> Sequence[Box]:
        return [Box("lower", Limit(upper=False), weight=2), Box("upper", Limit(upper=True), 2)]

    @property
    def upper_bounds(self) -> list[str]:
        return list(dict.fromkeys(self.keys.upper_bounds or bounds.NECESSARY))

    def work(self) -> int:
        return sum(map(work_of, [self.guaranteed, *self.allowed]))

    @step
    def guaranteed(self) -> Extreme:
        return self._by(bounds.SUFFICIENT)

    @step
    def allowed(self) -> list[Extreme]:
        return [self._by(bound) for bound in self.upper_bounds]

    @step
    def lower(self) -> int:
        return self._own(bounds.SUFFICIENT, self.guaranteed)

    @step
    def upper(self) -> int:
        return min(map(self._own, self.upper_bounds, self.allowed))

    def _own(self, bound: str, found: Extreme) -> int:
        """The student's earlier value. Copying it takes no work, so it has to be a near miss."""
        own = self.earlier(distance_topic(bound, self.keys.field, self.keys.n, self.keys.k))
        return int(own) if own and own > 1 and abs(own - found.value) <= 2 else found.value

    def _by(self, bound: str) -> Extreme:
        keys = self.keys
        assert keys.field and keys.n and keys.k, "the keys have been drawn"
        return _largest_distance(bound, keys.field, keys.n, keys.k)


def _largest_distance(bound: str, q: int, n: int, k: int) -> Extreme:
    return bounds.extreme(Trial(bound, q, n, k, 1), "d")
