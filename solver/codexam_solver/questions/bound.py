"""One of the classical bounds, solved for the length, the dimension or the distance."""

from collections.abc import Iterable, Sequence
from typing import Annotated, Literal, get_args

from codexam_solver import limits
from codexam_solver.algebra import work
from codexam_solver.answers.limit import Limit, Value
from codexam_solver.faults import Refusal
from codexam_solver.keys.pinned import OptionalOrder, prime_power
from codexam_solver.options import Choosable, Options, Positive
from codexam_solver.questions.question import AnyQuestion, Box, Question, mistake
from codexam_solver.steps.chain import step
from codexam_solver.stream import Stream
from codexam_solver.theory import bounds
from codexam_solver.theory.bounds import Extreme, Parameter, Trial
from codexam_solver.theory.size_bounds import SizeBound

Name = Literal["hamming", "gilbert-varshamov", "singleton", "griesmer", "plotkin"]

PARAMETERS: tuple[Parameter, ...] = get_args(Parameter)
BY_HAND = 10**7  # the largest number in the working of a draw
_PRINTED_DIGITS = 600


class BoundKeys(Options):
    bound: Annotated[Name | None, Choosable] = None
    """`hamming`, `gilbert-varshamov`, `singleton`, `griesmer` or `plotkin`; drawn if left out."""
    field: OptionalOrder = None
    """The number of symbols q: that of the problem's code, or 2."""
    n: Positive = None
    """The length. Two of n, k and d are given or drawn, and the third is asked."""
    k: Positive = None
    """The dimension."""
    d: Positive = None
    """The minimum distance."""
    find: Annotated[Parameter | Literal["size"] | None, Choosable] = None
    """`n`, `k` or `d`: which is asked, where more than one is left out. Or `size`: the number of
    words, from n and d, of a code that need not be linear."""


class Bound(Question[BoundKeys]):
    """The least n, or the largest k or d, that a bound allows or (Gilbert-Varshamov) guarantees;
    or the largest number of words."""

    ask = template = "bound"
    examples = (
        "{ask: bound, bound: hamming, n: 12, d: 4}",
        "{ask: bound, bound: gilbert-varshamov, field: [2, 3], find: d}",
        "{ask: bound, bound: [griesmer, plotkin, singleton]}",
        "{ask: bound, field: [2, 3], find: size}",
    )
    Keys = BoundKeys
    needs_code = False

    def draw(self, stream: Stream) -> BoundKeys:
        keys = self.keys.pinning(field=alphabet_size(self, self.keys.field))
        require_sizes(keys.n, keys.k, keys.d)
        if keys.find == "size":
            return _for_size(keys, code_length(self), stream)
        missing = [name for name in PARAMETERS if getattr(keys, name) is None]
        if not missing:
            raise Refusal("give two of 'n', 'k' and 'd', and leave out the one to find.", "d")
        if keys.find not in (None, *missing):
            raise Refusal(f"'{keys.find}' is to be found, so leave it out.", str(keys.find))
        own = code_length(self) or 0
        if missing[1:] and not keys.n and keys.find != "n" and own > max(keys.k or 0, keys.d or 0):
            keys, missing = keys.pinning(n=own), missing[1:]
        # The bound is chosen once, or those that are easiest to draw for would crowd out the rest.
        names = [keys.bound] if keys.bound else stream.shuffled(get_args(Name))
        drawn = []
        for name in names:
            for _ in range(limits.ATTEMPTS if missing[1:] else 1):
                find = keys.find or stream.choice(missing)
                drawn.append(_filled(keys.pinning(bound=name, find=find), stream))
                found = _solved(drawn[-1])
                if _is_instructive(found) and found.largest_number <= BY_HAND:
                    return drawn[-1]
                if found.largest_number > BY_HAND**4:
                    break
        return max(drawn, key=lambda each: _is_instructive(_solved(each)))

    def validate(self) -> None:
        if self.keys.find == "size":
            self._validate_size()
            return
        found = self.extreme
        q, n = found.inside.q, found.inside.n
        if self.keys.bound == "plotkin" and found.unknown == "k" and not found.outside and n > 1:
            raise Refusal(
                f"the Plotkin bound sets no limit on k unless d > n(q − 1)/q. For n = {n}, "
                f"try d = {n * (q - 1) // q + 1} or more, or another bound.",
                "d",
            )
        require_printable(found)

    def _validate_size(self) -> None:
        found = self.size_bound
        if found.denominator <= 0:
            least = found.n * (found.q - 1) // found.q + 1
            raise Refusal(f"the Plotkin bound needs d > n(q − 1)/q. Try d = {least} or more.", "d")
        if found.numerator >= 10**_PRINTED_DIGITS:
            raise Refusal(f"the numbers would have more than {_PRINTED_DIGITS} digits.", "n")

    def warnings(self) -> Iterable[str]:
        if self.keys.find != "size" and not self.extreme.outside:
            yield "the inequality does not decide this: the answer comes from k ≤ n and d ≤ n."

    def boxes(self) -> Sequence[Box]:
        kind = Limit(self.keys.find != "n", either_way=self.keys.bound == bounds.SUFFICIENT)
        keys = self.keys
        topic = distance_topic(keys.bound, keys.field, keys.n, keys.k) if keys.find == "d" else ""
        return [Box("limit", kind, weight=2, topic=topic)]

    def work(self) -> int:
        if self.keys.find == "size":
            return work.ROUND * (2 + len(self.size_bound.terms))
        return work_of(self.extreme)

    @step
    def extreme(self) -> Extreme:
        return _solved(self.keys)

    @step
    def size_bound(self) -> SizeBound:
        keys = self.keys
        assert keys.bound and keys.field and keys.n and keys.d, "the keys have been drawn"
        return SizeBound(keys.bound, keys.field, keys.n, keys.d)

    @step
    def limit(self) -> int:
        return self.size_bound.value if self.keys.find == "size" else self.extreme.value

    @step
    def comparison(self) -> Extreme:
        """For a lecturer's template: a bound of the other sort, on the same parameter."""
        other = "hamming" if self.keys.bound == bounds.SUFFICIENT else bounds.SUFFICIENT
        return _solved(self.keys.pinning(bound=other))

    @mistake("limit")
    def first_value_that_fails(self, given: Value) -> bool:
        outside = None if self.keys.find == "size" else self.extreme.outside
        return outside is not None and given == getattr(outside, self.extreme.unknown)

    @mistake("limit")
    def rounded_the_other_way(self, given: Value) -> bool:
        if self.keys.find != "size":
            return False
        quotient, remainder = divmod(self.size_bound.numerator, self.size_bound.denominator)
        return remainder > 0 and given in (quotient, quotient + 1)

    @mistake("limit")
    def odd_distance(self, given: Value) -> bool:
        by_radius = self.keys.bound == "hamming" and self.keys.find == "d"
        return by_radius and self.limit % 2 == 0 and given == self.limit - 1


def work_of(found: Extreme) -> int:
    """The terms of the inequality, on both sides of the limit."""
    return work.ROUND * sum(len(t.inequality.terms) for t in (found.inside, found.outside) if t)


def alphabet_size(question: AnyQuestion, given: int | None) -> int:
    if given is None:
        return question.primal.field.order if question.primal else 2
    prime_power(given)
    return given


def distance_topic(bound: str | None, q: int | None, n: int | None, k: int | None) -> str:
    """The `Box.topic` of the largest d by this bound."""
    return f"distance {bound} {q} {n} {k}"


def code_length(question: AnyQuestion) -> int | None:
    """That of the problem's code, unless printing it would answer another part."""
    code = question.primal
    return code.length if code and "length" not in question.brief.asked else None


def require_sizes(n: int | None, k: int | None, d: int | None = None) -> None:
    for key, value in (("n", n), ("k", k), ("d", d)):
        if value and value > limits.LENGTH:
            raise Refusal(f"'{key}' can be at most {limits.LENGTH}.", key)
        if value and n and value > n:
            raise Refusal(f"no code of length {n} has {key} = {value}. Use {key} ≤ {n}.", key)


def require_printable(found: Extreme) -> None:
    if found.largest_number >= 10**_PRINTED_DIGITS:
        raise Refusal(
            f"the exact sums would have more than {_PRINTED_DIGITS} digits. "
            "Use a shorter code or a smaller field.",
            "d" if found.unknown == "n" else "n",
        )


def _solved(keys: BoundKeys) -> Extreme:
    assert keys.bound and keys.field and keys.find, "the keys have been drawn"
    assert keys.find != "size"
    given = Trial(keys.bound, keys.field, keys.n or 1, keys.k or 1, keys.d or 1)
    return bounds.extreme(given, keys.find)


def _for_size(keys: BoundKeys, length: int | None, stream: Stream) -> BoundKeys:
    if keys.k is not None:
        raise Refusal("the number of words is found from 'n' and 'd'. Leave this out.", "k")
    if keys.bound == "griesmer":
        raise Refusal("the Griesmer bound is for linear codes. Try 'find: k'.", "bound")
    q = keys.field or 2
    name: str = keys.bound or stream.choice([each for each in get_args(Name) if each != "griesmer"])
    n = keys.n or length or max(keys.d or 0, 6) + 1 + stream.below(12 if q == 2 else 6)
    least = n * (q - 1) // q + 1 if name == "plotkin" else 3
    d = keys.d or min(least + stream.below(2 if name == "plotkin" else 3), n)
    require_sizes(n, None, d)
    return keys.pinning(bound=name, n=n, d=d)


def _filled(keys: BoundKeys, stream: Stream) -> BoundKeys:
    """With the two given parameters pinned."""

    def between(low: int, high: int, most: int = limits.LENGTH) -> int:
        return max(min(low + stream.below(max(high - low, 0) + 1), most), 1)

    n, k, d, q = keys.n, keys.k, keys.d, keys.field or 2
    if keys.find == "n":
        return keys.pinning(k=k or between(2, 8), d=d or between(3, 10))
    least = max(k or 4, d or 4)
    n = n or between(least + 2, least + 16)
    if keys.find == "d":
        return keys.pinning(n=n, k=k or between(max(n - 14, 2), n - 3, n))
    if keys.bound == "plotkin":
        low = n * (q - 1) // q + 1
        return keys.pinning(n=n, d=d or between(low, low + 2, n))
    return keys.pinning(n=n, d=d or between(3, 9, n))


def _is_instructive(found: Extreme) -> bool:
    """The inequality decides, and the code is neither a repetition nor a parity code."""
    code = found.inside
    return found.outside is not None and 2 <= code.k <= code.n - 2 and code.d >= 3
