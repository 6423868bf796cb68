"""The weight distribution."""

from collections.abc import Iterable, Mapping, Sequence

from codexam_solver.answers.enumerator import Enumerator
from codexam_solver.certificate import Claim
from codexam_solver.certificate.properties import HasWeights
from codexam_solver.codes.distance import Weights
from codexam_solver.options import Options
from codexam_solver.questions.question import Box, Question
from codexam_solver.steps.chain import step
from codexam_solver.steps.weights import Distribution


class WeightDistribution(Question[Options]):
    """The weight enumerator, or the list A₀ … Aₙ."""

    ask = template = "weights"
    examples = ("{ask: weights}",)
    concrete = False

    @classmethod
    def states(cls, keys: Options) -> Mapping[str, str]:
        return {"weights": "weights"}

    def validate(self) -> None:
        self.distribution.require_short()

    def boxes(self) -> Sequence[Box]:
        return [Box("weights", Enumerator(self.code.length), weight=3)]

    def claims(self) -> Iterable[Claim]:
        yield HasWeights(self.weights)

    def work(self) -> int:
        return self.distribution.work

    @property
    def distribution(self) -> Distribution:
        return Distribution(self.facts)

    @step
    def weights(self) -> Weights:
        return self.distribution.weights
