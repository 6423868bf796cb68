"""That a code with given parameters exists, or cannot."""

from math import comb

from codexam_solver.certificate.claims import HasParameters, require
from codexam_solver.codes.block import LinearCode
from codexam_solver.records import record


@record
class Exists:
    code: LinearCode
    least_distance: int

    def confirm(self) -> None:
        HasParameters(self.code.distance).confirm(self.code)
        require(self.code.distance >= self.least_distance, "the example's distance is too small")


@record
class IsRuledOut:
    """Griesmer's bound implies Singleton's and Plotkin's, which leaves that and Hamming's."""

    q: int
    n: int
    k: int
    d: int

    def confirm(self) -> None:
        q, n, k, d = self.q, self.n, self.k, self.d
        shortest = sum(-(-d // q**i) for i in range(k))
        length = n if d % 2 else n - 1  # an even distance is punctured
        ball = sum(comb(length, i) * (q - 1) ** i for i in range((d - 1) // 2 + 1))
        require(shortest > n or q**k * ball > q**length, "no bound rules the code out")
