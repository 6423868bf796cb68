"""A linear block code."""

from collections.abc import Callable
from functools import cached_property
from typing import Literal

from codexam_solver import limits
from codexam_solver.algebra import Field, Matrix, Word
from codexam_solver.algebra.enumeration import TooMany, count_weights, least_weight
from codexam_solver.algebra.matrix import Reduction
from codexam_solver.codes import distance
from codexam_solver.codes.alternant import Alternant
from codexam_solver.notation import Conventions

Side = Literal["generator", "check"]
OTHER: dict[Side, Side] = {"generator": "check", "check": "generator"}
_FEW_WORDS = 256  # which take less time to list than to search


class LinearCode:
    """Words and matrices are in printed order, with G as k×n and H as (n−k)×n.

    The code is the span of `defining`, or its null space if `side` is "check". A subclass that
    knows its code by theory sets the sizes and leaves the matrix until it is needed.
    """

    template: str = "linear"
    is_mds: bool = False  # by theory; a search may still find that a code is MDS
    is_cyclic: bool = False
    printed: bool = False  # whether the paper shows `defining`
    companion: Matrix | None = None  # a basis for the other side, which is shown with it
    stated: frozenset[str] = frozenset()  # other facts that the paper cannot help printing
    theory_distance: int | None = None  # where the family's template proves it
    side: Side = "generator"
    alternant: Alternant | None = None  # where the algebraic decoders apply

    def __init__(self, field: Field, length: int, dimension: int, conventions: Conventions):
        self.field, self.length, self.dimension = field, length, dimension
        self.conventions = conventions

    @cached_property
    def defining(self) -> Matrix:
        raise NotImplementedError

    @property
    def redundancy(self) -> int:
        return self.length - self.dimension

    @property
    def checks(self) -> int:
        """The length of a syndrome. A printed H may have dependent rows."""
        return self.shown("check").height if self.prints("check") else self.redundancy

    @property
    def size(self) -> int:
        return int(self.field.order**self.dimension)

    @property
    def fields(self) -> tuple[Field, ...]:
        """Those that a student has to calculate in."""
        return (self.alternant.field if self.alternant else self.field,)

    @property
    def hides_dimension(self) -> bool:
        """Whether k takes work to find, so that the size of no box may depend on it."""
        return self.printed and self.defining.height > self.rank(self.side)

    def most_rank(self, side: Side) -> int:
        """As far as a student can tell at a glance."""
        return self.length - 1 if self.hides_dimension else self.rank(side)

    def rank(self, side: Side) -> int:
        return self.dimension if side == "generator" else self.redundancy

    def basis(self, side: Side) -> Matrix:
        return self.generator_matrix if side == "generator" else self.check_matrix

    def prints(self, side: Side) -> bool:
        """Whether the paper shows a matrix that serves as G, or as H."""
        if not self.printed:
            return False
        if side != self.side:
            return self.companion is not None
        return side == "check" or self.defining.height == self.dimension

    def shown(self, side: Side) -> Matrix:
        """The matrix that the paper prints for this side, or else a basis."""
        if side == self.side and self.prints(side):
            return self.defining
        return self.basis(side)

    @cached_property
    def generator_matrix(self) -> Matrix:
        return self._basis("generator")

    @cached_property
    def check_matrix(self) -> Matrix:
        return self._basis("check")

    def _basis(self, side: Side) -> Matrix:
        if side != self.side:
            return self.companion or self.reduced(side)
        independent = self.defining.height == self.rank(side)
        return self.defining if independent else self.reduced(side)

    def identity_columns(self, side: Side) -> range:
        """Where a matrix in standard form has its identity."""
        on_the_left = (self.conventions.identity == "left") == (side == "generator")
        return range(self.rank(side)) if on_the_left else range(self.rank(OTHER[side]), self.length)

    def is_standard(self, matrix: Matrix, side: Side) -> bool:
        identity = Matrix.identity(self.field, self.rank(side))
        return matrix.at(self.identity_columns(side)) == identity

    @cached_property
    def reduction(self) -> Reduction:
        """Of `defining`, with pivots in the identity's columns as far as the code allows."""
        own, other = self.identity_columns(self.side), self.identity_columns(OTHER[self.side])
        return self.defining.reduce([*own, *other]) if own.start else self.defining.echelon

    @cached_property
    def has_standard_form(self) -> bool:
        return self.reduction.pivots == tuple(self.identity_columns(self.side))

    def reduced(self, side: Side) -> Matrix:
        """The standard form or, where there is none, the basis that comes nearest."""
        return self.reduction.basis if side == self.side else self._opposite

    @cached_property
    def _opposite(self) -> Matrix:
        return self.reduction.null_space()

    def systematic(self) -> tuple[Matrix, Callable[[Word], Word]]:
        """For some k message places: each one's check symbols, and the encoder."""
        reduction = self.generator_matrix.echelon
        return reduction.basis.at(reduction.free), reduction.basis.combine

    def __contains__(self, word: Word) -> bool:
        check = self.defining if self.side == "check" else self.check_matrix
        return not check.apply(word)

    @cached_property
    def dual(self) -> "LinearCode":
        dual = MatrixCode(self.defining, OTHER[self.side], self.conventions, self.printed)
        dual.companion = self.companion
        dual.primal = self
        dual.is_mds = self.is_mds
        if self.is_mds and self.alternant:
            dual.alternant = self.alternant.dual()
        return dual

    @cached_property
    def weights(self) -> list[int]:
        """A₀ … Aₙ. Raises `TooMany` where neither theory nor enumeration gives them."""
        if self.is_mds:
            return distance.mds_weights(self.field.order, self.length, self.distance)
        if self.dimension <= self.redundancy:
            return count_weights(self.generator_matrix)
        return distance.macwilliams(count_weights(self.check_matrix), self.field.order)

    @property
    def distance_floor(self) -> int:
        """What theory guarantees of the minimum distance."""
        return self.redundancy + 1 if self.is_mds else self.theory_distance or 1

    @cached_property
    def lightest_word(self) -> Word:
        """Raises `TooMany` where the true distance is out of reach."""
        return distance.lightest_word(self)

    @property
    def distance(self) -> int:
        if self.is_mds or self.theory_distance:
            return self.distance_floor
        return self._found_distance

    @cached_property
    def _found_distance(self) -> int:
        if 1 < self.size <= _FEW_WORDS:
            return least_weight(self.generator_matrix)
        return self.lightest_word.weight

    @cached_property
    def radius(self) -> int:
        """How many errors are sure to be corrected."""
        try:
            return (self.distance - 1) // 2
        except TooMany:
            return (self.distance_floor - 1) // 2

    def position(self, index: int) -> int:
        """The name on the paper of the place `index` from the left."""
        return index + self.conventions.first_position

    @cached_property
    def indices(self) -> dict[int, int]:
        """By their `position`, in its order."""
        return dict(sorted((self.position(index), index) for index in range(self.length)))

    @property
    def is_printable(self) -> bool:
        return self.length <= limits.PRINTED_MATRIX


class MatrixCode(LinearCode):
    """A code that is given by a matrix, whose rows need not be independent."""

    def __init__(self, matrix: Matrix, side: Side, conventions: Conventions, printed: bool = True):
        dimension = matrix.rank if side == "generator" else matrix.width - matrix.rank
        super().__init__(matrix.field, matrix.width, dimension, conventions)
        self.defining, self.side, self.printed = matrix, side, printed
        self.primal: LinearCode | None = None  # whose dual this is

    @property
    def hides_dimension(self) -> bool:
        return self.primal.hides_dimension if self.primal else super().hides_dimension
