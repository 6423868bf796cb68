"""The classical bounds on the number M of words in a code that need not be linear."""

from codexam_solver.records import record
from codexam_solver.theory.bounds import SUFFICIENT, ball_terms


@record
class SizeBound:
    """Each is a quotient. Gilbert's is rounded up, as it is a guarantee, and the others down."""

    bound: str
    q: int
    n: int
    d: int

    @property
    def radius(self) -> int:
        return self.d - 1 if self.bound == SUFFICIENT else (self.d - 1) // 2

    @property
    def terms(self) -> tuple[int, ...]:
        """Of the ball, for the two bounds that have one."""
        has_ball = self.bound in ("hamming", SUFFICIENT)
        return ball_terms(self.q, self.n, self.radius) if has_ball else ()

    @property
    def numerator(self) -> int:
        if self.bound == "plotkin":
            return self.q * self.d
        return int(self.q ** (self.n - self.d + 1 if self.bound == "singleton" else self.n))

    @property
    def denominator(self) -> int:
        """Plotkin's bound applies only where this is positive."""
        if self.bound == "plotkin":
            return self.q * self.d - (self.q - 1) * self.n
        return sum(self.terms) or 1

    @property
    def value(self) -> int:
        if self.bound == SUFFICIENT:
            return -(-self.numerator // self.denominator)
        return self.numerator // self.denominator
