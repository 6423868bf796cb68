"""Palindrome codes."""

from codexam_solver.codes.block import Side
from codexam_solver.codes.described import Described


class Palindrome(Described):
    """The words that read the same from both ends."""

    name = "palindrome"
    examples = ("{family: palindrome, n: [4, 6]}", "{family: palindrome, field: 3, n: 3}")

    def rows(self) -> tuple[Side, list[list[int]]]:
        n = self.n
        return "generator", [[j in (i, n - 1 - i) for j in range(n)] for i in range((n + 1) // 2)]

    @property
    def distance(self) -> int:
        return 2 - self.n % 2
