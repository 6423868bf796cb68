"""A code with given parameters, or the statement that there is none."""

from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property, lru_cache

from codexam_solver import limits
from codexam_solver.algebra import Field, Matrix, work
from codexam_solver.answers.kind import RIGHT, Kind, Room, Verdict, wrong
from codexam_solver.answers.matrices import Basis
from codexam_solver.answers.own.base import in_words, says_none
from codexam_solver.certificate import Statement
from codexam_solver.certificate.existence import Exists, IsRuledOut
from codexam_solver.codes.block import LinearCode, MatrixCode
from codexam_solver.codes.distance_argument import Argument, distance_argument
from codexam_solver.codes.search import find_code
from codexam_solver.faults import Refusal
from codexam_solver.keys.pinned import Order, make_field
from codexam_solver.notation.writer import Writer
from codexam_solver.options import Positive
from codexam_solver.questions.construct import ConstructKeys
from codexam_solver.questions.question import Box, Question
from codexam_solver.records import record
from codexam_solver.steps.chain import step
from codexam_solver.stream import Stream
from codexam_solver.theory.bounds import Trial, broken_bound

_MOST_WORDS = 2**12  # in a student's code, whose distance is found by search


class ExistenceKeys(ConstructKeys):
    field: Order = 2
    """In a problem with no code: the number of symbols."""
    n: Positive = None
    """In a problem with no code: the length. What is left out of n, k and d is drawn, so that the
    code exists for half of the class."""
    k: Positive = None
    """In a problem with no code: the dimension."""
    d: Positive = None
    """In a problem with no code: the least distance that will do."""


@record
class CodeOrNone(Kind[Matrix | None]):
    basis: Basis  # of any code with the wanted length and dimension
    distance: int

    example = "matrix-or-none"

    @property
    def room(self) -> Room:
        return self.basis.room

    def read(self, text: str) -> Matrix | None:
        return None if says_none(text) else super().read(text)

    def parse(self, text: str) -> Matrix:
        return self.basis.parse(text)

    def sample(self, writer: Writer) -> str:
        return self.basis.sample(writer)

    def write(self, value: Matrix | None, writer: Writer) -> str:
        return in_words("none", writer) if value is None else self.basis.write(value, writer)

    def judge(self, given: Matrix | None, expected: Matrix | None) -> Verdict:
        code, side = self.basis.code, self.basis.side
        if given is None:
            return RIGHT if expected is None else wrong("code-exists")
        if given.width != code.length:
            return wrong("matrix-width", found=given.width, expected=code.length)
        if not given.height == given.rank == code.rank(side):
            if given.rank < given.height:
                return wrong("dependent-rows", columns=code.conventions.transposes(side))
            return wrong("matrix-rank", found=given.rank, expected=code.rank(side))
        found = MatrixCode(given, side, code.conventions).distance
        if found < self.distance:
            return wrong("other-distance", found=found, expected=self.distance)
        return RIGHT

    def fits(self, value: Matrix | None) -> bool:
        return False


class Existence(Question[ExistenceKeys]):
    """The default in a problem with no code: a matrix of an [n, k] code with a distance of at
    least d, or "none" where a bound rules it out."""

    ask, method, template = "construct", "existence", "existence"
    examples = (
        "{ask: construct, method: existence}",
        "{ask: construct, method: existence, field: 3, matrix: check, d: 3}",
    )
    Keys = ExistenceKeys
    needs_code = False

    def draw(self, stream: Stream) -> ExistenceKeys:
        keys, q = self.keys, self.keys.field
        if keys.n and keys.k and keys.d:
            return keys
        is_wanted = bool(stream.below(2))
        for attempt in range(limits.ATTEMPTS):
            d = keys.d or 3 + stream.below(3 if q == 2 else 2)
            k = keys.k or 2 + stream.below(3 if q == 2 else 2)
            n = keys.n or k + d - 1 + stream.below(5)
            if k >= n or d > n:
                continue
            exists = not broken_bound(q, n, k, d)
            # One symbol more, or one fewer, would turn the answer.
            is_close = exists == bool(broken_bound(q, n - 1 if exists else n + 1, k, d))
            is_suited = (is_close and exists == is_wanted) or 2 * attempt > limits.ATTEMPTS
            if is_suited and (not exists or _found(self.field, n, k, d)):
                return keys.pinning(n=n, k=k, d=d)
        raise Refusal("found no parameters that a bound or a search decides. Give all three.", "n")

    def validate(self) -> None:
        q, n, k, d = self.parameters
        if not k < n <= limits.PRINTED_MATRIX or d > n:
            raise Refusal(f"this needs k < n ≤ {limits.PRINTED_MATRIX}, and d ≤ n.", "n")
        if q**k > _MOST_WORDS:
            raise Refusal(f"a student's code can have at most {_MOST_WORDS} words.", "k")
        if not self.broken and not _found(self.field, n, k, d):
            raise Refusal(f"found no [{n}, {k}, {d}] code, and no bound rules it out.", "d")

    def boxes(self) -> Sequence[Box]:
        _, n, k, d = self.parameters
        shape = LinearCode(self.field, n, k, self.conventions)
        basis = Basis(self.reader(self.field), shape, self.keys.matrix)
        return [Box("matrix", CodeOrNone(basis, d), weight=4)]

    def statements(self) -> Iterable[Statement]:
        if self.example:
            yield Exists(self.example, self.parameters[3])
        else:
            yield IsRuledOut(*self.parameters)

    def work(self) -> int:
        _, n, k, _ = self.parameters
        return work.ROUND * (n + k)

    @property
    def case(self) -> Hashable:
        return self.broken is None

    @property
    def described(self) -> LinearCode | None:
        return self.example

    @cached_property
    def field(self) -> Field:
        return make_field(self.keys.field, None, self.conventions)

    @property
    def fields(self) -> tuple[Field, ...]:
        return (self.field,)

    @property
    def parameters(self) -> tuple[int, int, int, int]:
        keys = self.keys
        return keys.field, keys.n or 0, keys.k or 0, keys.d or 0

    @step
    def broken(self) -> Trial | None:
        """The inequality that fails. It may be Hamming's for the punctured code."""
        q, n, k, d = self.parameters
        name = broken_bound(q, n, k, d)
        if name is None:
            return None
        trial = Trial(name, q, n, k, d)
        return Trial(name, q, n - 1, k, d - 1) if trial.inequality.holds else trial

    @step
    def example(self) -> LinearCode | None:
        generator = None if self.broken else _found(self.field, *self.parameters[1:])
        if generator is None:
            return None
        standard = MatrixCode(generator, "generator", self.conventions).reduced(self.keys.matrix)
        return MatrixCode(standard, self.keys.matrix, self.conventions)

    @step
    def matrix(self) -> Matrix | None:
        return self.example.defining if self.example else None

    @step
    def argument(self) -> Argument | None:
        return distance_argument(self.example) if self.example else None


@lru_cache(maxsize=256)
def _found(field: Field, n: int, k: int, d: int) -> Matrix | None:
    try:
        return find_code(field, n, k, d, Stream("existence", field.order, n, k, d))
    except Refusal:
        return None
