"""The dual's weights from the code's."""

from collections.abc import Iterable, Sequence

from codexam_solver.answers.enumerator import Enumerator
from codexam_solver.certificate import Claim
from codexam_solver.certificate.properties import HasWeights
from codexam_solver.codes.distance import Weights
from codexam_solver.faults import Undefined
from codexam_solver.options import Options
from codexam_solver.questions.question import Box, Question, mistake
from codexam_solver.steps.chain import step
from codexam_solver.steps.weights import Distribution


class MacWilliams(Question[Options]):
    """The dual's weight enumerator, from the code's: printed, or found in a `weights` part."""

    ask = template = "macwilliams"
    examples = ("{ask: macwilliams}",)
    concrete = False

    def validate(self) -> None:
        self.distribution.require_short()

    def warnings(self) -> Iterable[str]:
        if self.prints_weights and (self._is_asked("distance") or self._is_asked("dimension")):
            yield "the printed enumerator gives k and d away. Ask for 'weights' before this part."

    def boxes(self) -> Sequence[Box]:
        return [Box("dual-weights", Enumerator(self.code.length), weight=3)]

    def claims(self) -> Iterable[Claim]:
        yield HasWeights(self.distribution.weights)
        yield HasWeights(self.dual_weights, of_dual=True)

    def work(self) -> int:
        return 2 * self.code.length * len(self.distribution.expansions(dual=False))

    def flaws(self) -> Iterable[str]:
        if self.dual_weights == self.distribution.weights:
            yield "same weights as the dual"

    @property
    def distribution(self) -> Distribution:
        return Distribution(self.facts)

    @property
    def prints_weights(self) -> bool:
        return not self._is_asked("weights")

    def _is_asked(self, fact: str) -> bool:
        return (f"dual_{fact}" if self.dual else fact) in self.brief.asked

    @step
    def sums(self) -> Weights:
        """The right side of the identity, before it is divided by the size of the code."""
        terms = self.distribution.expansions(dual=False)
        return tuple(
            sum(count * row[w] for _, count, row in terms) for w in range(self.code.length + 1)
        )

    @step
    def dual_weights(self) -> Weights:
        size = self.sums[0]
        if not size or any(total % size for total in self.sums):
            raise Undefined("no linear code has these weights")
        return tuple(total // size for total in self.sums)

    @mistake("dual-weights")
    def sum_not_divided(self, given: Weights) -> bool:
        return given == self.sums

    @mistake("dual-weights")
    def weights_of_the_code(self, given: Weights) -> bool:
        return given == self.distribution.weights
