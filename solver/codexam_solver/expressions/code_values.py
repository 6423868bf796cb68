"""A code as an expression sees it. The facts of the problem's own code follow a student's slips."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Mapping
from functools import cached_property, lru_cache
from itertools import combinations

from codexam_solver import limits
from codexam_solver.algebra.enumeration import all_words, lightest_solutions
from codexam_solver.algebra.field import Field
from codexam_solver.algebra.matrix import Matrix
from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.algebra.polynomial import Poly
from codexam_solver.algebra.word import Word
from codexam_solver.codes.block import LinearCode, MatrixCode, Side
from codexam_solver.codes.evaluation import EvaluationCode
from codexam_solver.codes.polynomial_code import PolynomialCode
from codexam_solver.expressions.budget import require_bits, spend
from codexam_solver.expressions.errors import Fault, Mistyped, near
from codexam_solver.notation.conventions import Conventions
from codexam_solver.steps.chain import Ledger, StepName
from codexam_solver.steps.facts import Facts
from codexam_solver.steps.weights import Distribution

PROPERTIES = {
    "n": "The length.",
    "k": "The dimension.",
    "d": "The minimum distance.",
    "q": "The number of symbols.",
    "size": "The number of codewords.",
    "G": "The generator matrix by which `encode` works, the way up that the paper prints it.",
    "H": "The check matrix by which `syndrome` works, the way up that the paper prints it.",
    "g": "The generator polynomial.",
    "h": "The check polynomial.",
    "dual": "The dual code.",
    "codewords": "The set of its words.",
    "weights": "The list of how many words have weight 0, 1, … n.",
}


def require_property(name: str) -> None:
    if name not in PROPERTIES:
        hint = near(name, PROPERTIES) or f" A code has {', '.join(PROPERTIES)}."
        raise Mistyped(f"there is no property '{name}'.{hint}")


def pay_for_reduction(matrix: Matrix) -> None:
    spend(matrix.height * min(matrix.height, matrix.width) * (4 + matrix.width // 8))


@lru_cache(maxsize=2)  # a pinned code is the same for the whole class
def _span(generator: Matrix) -> OrderedSet:
    return OrderedSet(all_words(generator))


class CodeValue(ABC):
    field: Field
    length: int  # of its words, whatever a student has said of n
    recipe: Mapping[str, object] | None = None  # the arguments of `code(…)` that made it

    @property
    @abstractmethod
    def codewords(self) -> OrderedSet: ...

    @property
    @abstractmethod
    def linear(self) -> "Linear": ...

    @abstractmethod
    def holds(self, word: Word) -> bool: ...

    @abstractmethod
    def nearest(self, word: Word) -> list[Word]: ...

    @property
    def q(self) -> int:
        return self.field.order

    def property_named(self, name: str) -> object:
        require_property(name)
        return getattr(self if hasattr(type(self), name) else self.linear, name)


class Linear(CodeValue):
    def __init__(self, facts: Facts) -> None:
        self.facts = facts
        self.field = facts.code.field
        self.length = facts.code.length

    @classmethod
    def of(cls, code: LinearCode) -> "Linear":
        return cls(Facts(code, Ledger()))

    @property
    def linear(self) -> "Linear":
        return self

    @property
    def n(self) -> int:
        return self.facts.length

    @property
    def k(self) -> int:
        return self.facts.dimension

    @property
    def size(self) -> int:
        if self.k < 0:
            raise Fault("no code has this dimension.")
        require_bits(self.k * (self.q - 1).bit_length())
        return int(self.q**self.k)

    @cached_property
    def d(self) -> int:
        if not self.facts.code.dimension:
            raise Fault("a code with one word has no minimum distance.")
        if not (self.facts.code.is_mds or self.facts.code.theory_distance):
            self.pay_for_search()
        return self.facts.distance

    @cached_property
    def weights(self) -> tuple[int, ...]:
        self.pay_for_search()
        spend(self.length**2)
        return tuple(Distribution(self.facts).weights)

    @cached_property
    def codewords(self) -> OrderedSet:
        if self.facts.has_own_codewords:
            return OrderedSet(self.facts.codewords)
        code = self.facts.own_code
        spend(code.size * (2 + self.length // 3))
        return _span(code.generator_matrix)

    @cached_property
    def dual(self) -> "Linear":
        self._pay_for_matrices()
        return Linear(self.facts.dual)

    @property
    def g(self) -> Poly:
        self._require_polynomial()
        return self.facts.generator_polynomial

    @cached_property
    def h(self) -> Poly:
        self._require_polynomial()
        if not self.facts.code.is_cyclic:
            raise Fault("a shortened code is not cyclic, and has no check polynomial.")
        spend(self.length**2 // 16)
        return self.facts.check_polynomial

    @property
    def G(self) -> Matrix:
        return self._as_printed(self.generator, "generator")

    @property
    def H(self) -> Matrix:
        return self._as_printed(self.check, "check")

    @cached_property
    def generator(self) -> Matrix:
        """With a word in each row. It encodes as the question `encode` does."""
        self._pay_for_matrices()
        facts = self.facts
        is_stated = StepName(facts.scope, "generator") in facts.ledger.assumed
        if isinstance(facts.code, PolynomialCode | EvaluationCode) and not is_stated:
            return facts.own_code.generator_matrix
        return facts.working_matrix("generator")

    @cached_property
    def check(self) -> Matrix:
        self._pay_for_matrices()
        return self.facts.working_matrix("check")

    def holds(self, word: Word) -> bool:
        spend(2 + self.check.height * (2 + self.length // 8))
        return word in self.facts.own_code

    def nearest(self, word: Word) -> list[Word]:
        if not self.check.height:  # every word is a codeword
            return [word]
        self.pay_for_search()
        pay_for_reduction(self.check)
        errors = lightest_solutions(self.check, self.check.apply(word))
        return [word - error for error in errors]

    def pay_for_search(self) -> None:
        """numpy looks at some fifty symbols a step."""
        code = self.facts.code
        words = min(code.size, self.q**code.redundancy * self.length, limits.ENUMERATION)
        spend(200 + min(words * self.length // 50, limits.STEPS // 3))

    def _pay_for_matrices(self) -> None:
        spend(self.length**3 // 100)

    def _require_polynomial(self) -> None:
        if not isinstance(self.facts.code, PolynomialCode):
            raise Fault("this needs a code that is given by a generator polynomial.")

    def _as_printed(self, matrix: Matrix, side: Side) -> Matrix:
        return matrix.T if self.facts.code.conventions.transposes(side) else matrix


class Listed(CodeValue):
    """A code that is given by its words, and need not be linear."""

    def __init__(self, words: Matrix, conventions: Conventions) -> None:
        self._words = words
        self._members = OrderedSet(words.rows)
        self._conventions = conventions
        self.field = words.field
        self.length = words.width

    @property
    def codewords(self) -> OrderedSet:
        return self._members

    @cached_property
    def linear(self) -> Linear:
        pay_for_reduction(self._words)
        if self.q**self._words.rank != self.size:
            raise Fault("this needs a linear code, and these words make none.")
        return Linear.of(MatrixCode(self._words.echelon.basis, "generator", self._conventions))

    @property
    def n(self) -> int:
        return self.length

    @property
    def size(self) -> int:
        return len(self._members)

    @cached_property
    def d(self) -> int:
        if self.size < 2:
            raise Fault("a code with one word has no minimum distance.")
        spend(self.size**2 * (2 + self.length // 8))
        words: tuple[Word, ...] = self._members
        return min((u - v).weight for u, v in combinations(words, 2))

    @cached_property
    def weights(self) -> tuple[int, ...]:
        counts = Counter(word.weight for word in self._members)
        return tuple(counts[weight] for weight in range(self.length + 1))

    def holds(self, word: Word) -> bool:
        return word in self._members

    def nearest(self, word: Word) -> list[Word]:
        spend(self.size * (4 + self.length // 4))
        distances = {each: (word - each).weight for each in self._members}
        least = min(distances.values())
        return [each for each, distance in distances.items() if distance == least]
