"""The length, dimension and minimum distance, and what follows from them."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

from codexam_solver import limits
from codexam_solver.algebra import Matrix, work
from codexam_solver.answers.numbers import Number, Truth, Within
from codexam_solver.certificate import Claim
from codexam_solver.certificate.properties import HasLeaderCounts, IsSelfOrthogonal
from codexam_solver.codes.coset_leaders import leader_counts, leaders_by_weight, require_few_cosets
from codexam_solver.codes.distance_argument import Argument, distance_argument
from codexam_solver.faults import Undefined
from codexam_solver.options import Options
from codexam_solver.questions.question import Box, Question, mistake
from codexam_solver.steps.chain import StepName, step
from codexam_solver.theory.cosets import Coset


class Parameters(Question[Options]):
    """The parameters of the code."""

    ask = template = "parameters"
    examples = (
        "{ask: parameters}",
        "{ask: parameters, boxes: [k, size, redundancy, rate, mds]}",
        "{ask: parameters, boxes: [covering-radius, self-orthogonal, self-dual]}",
    )
    box_names = (
        "n",
        "k",
        "d",
        "size",
        "redundancy",
        "rate",
        "mds",
        "covering-radius",
        "self-orthogonal",
        "self-dual",
    )
    concrete = False

    @classmethod
    def states(cls, keys: Options) -> Mapping[str, str]:
        return {"n": "length", "k": "dimension", "d": "distance"}

    def boxes(self) -> Sequence[Box]:
        return [
            Box("n", Number()),
            Box("k", Within(0, self.code.length)),
            Box("d", Within(1, self.code.length), weight=2),
            Box("size", Number(), default=False),
            Box("redundancy", Number(), default=False),
            Box("rate", Number(), default=False),
            Box("mds", Truth("mds|maximum distance separable"), default=False),
            Box("covering-radius", Number(), weight=2, default=False),
            Box("self-orthogonal", Truth("self-orthogonal|self orthogonal"), default=False),
            Box("self-dual", Truth("self-dual|self dual|selfdual"), default=False),
        ]

    def claims(self) -> Iterable[Claim]:
        if self._needs("covering_radius"):
            yield HasLeaderCounts(leader_counts(self.code))
        if self._needs("self_orthogonal"):
            yield IsSelfOrthogonal(self.self_orthogonal)

    def work(self) -> int:
        return work.ROUND * self.code.dual.size if self._needs("covering_radius") else 0

    def _needs(self, name: str) -> bool:
        """Whether an asked box rests on this step."""
        return StepName(self.scope, name) in self.ledger

    @property
    def reduces(self) -> bool:
        return self.code.printed and self.code.template == "linear"

    @step
    def n(self) -> int:
        return self.facts.length

    @step
    def k(self) -> int:
        return self.facts.dimension

    @step
    def d(self) -> int:
        return self.facts.distance

    @step
    def size(self) -> int:
        if not 0 < self.k <= limits.LENGTH:
            raise Undefined("no code has this dimension")
        return int(self.code.field.order**self.k)

    @step
    def redundancy(self) -> int:
        return self.n - self.k

    @step
    def rate(self) -> Fraction:
        return Fraction(self.k, self.n)

    @step
    def mds(self) -> bool:
        return self.d == self.n - self.k + 1

    @step
    def leaders(self) -> dict[int, list[Coset]]:
        require_few_cosets(self.code, "boxes")
        return leaders_by_weight(self.facts.own_code)

    @step
    def covering_radius(self) -> int:
        return max(self.leaders)

    @step
    def gram(self) -> Matrix:
        """GGᵀ: the dot products of the basis words."""
        self.require_matrix()
        basis = self.facts.own_code.generator_matrix
        return basis * basis.T

    @step
    def self_orthogonal(self) -> bool:
        return not self.gram

    @step
    def self_dual(self) -> bool:
        return self.self_orthogonal and 2 * self.k == self.n

    @property
    def skew_pair(self) -> tuple[int, int]:
        """Two basis words that are not orthogonal, in a code that has them."""
        return next((i, row.support[0]) for i, row in enumerate(self.gram) if row)

    @step
    def argument(self) -> Argument:
        return distance_argument(self.code)

    @mistake("k")
    def redundancy_given(self, given: int) -> bool:
        return given == self.n - self.k

    @mistake("covering-radius")
    def packing_radius(self, given: int) -> bool:
        return given == self.code.radius

    @mistake("self-dual")
    def only_self_orthogonal(self, given: bool) -> bool:
        return given and self.self_orthogonal

    @mistake("d")
    def designed_distance(self, given: int) -> bool:
        return self.code.alternant is not None and given == self.code.alternant.checks + 1

    @mistake("d")
    def distance_from_rows(self, given: int) -> bool:
        code = self.code
        matrices = (code.generator_matrix, code.reduced("generator")) if code.is_printable else ()
        return any(given == min(row.weight for row in matrix) for matrix in matrices)
