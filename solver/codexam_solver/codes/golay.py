"""The four Golay codes."""

from typing import Annotated, Self

from codexam_solver.algebra import Field, Matrix
from codexam_solver.codes.block import LinearCode, MatrixCode
from codexam_solver.codes.drawing import equivalent, presentation
from codexam_solver.codes.matrix_family import MatrixFamily
from codexam_solver.faults import Refusal
from codexam_solver.keys.brief import Brief
from codexam_solver.keys.pinned import OptionalOrder, make_field
from codexam_solver.notation import Conventions
from codexam_solver.options import Choosable
from codexam_solver.stream import Stream

_PARAMETERS = {11: (3, 6, 5), 12: (3, 6, 6), 23: (2, 12, 7), 24: (2, 12, 8)}  # q, k, d by n
_CIRCULANT = {2: (1, 1, 0, 1, 1, 1, 0, 0, 0, 1, 0), 3: (0, 1, 2, 2, 1)}


def _block(field: Field) -> Matrix:
    """The symmetric B of the extended code: the left shifts of one row, with a border of ones."""
    row = _CIRCULANT[field.order]
    shifts = [(*row[i:], *row[:i], 1) for i in range(len(row))]
    return Matrix.of(field, [*shifts, (*[1] * len(row), 0)])


class GolayCode(MatrixCode):
    template = "golay"

    @property
    def is_extended(self) -> bool:
        return self.length % 2 == 0

    @property
    def block(self) -> Matrix:
        """Of the usual extended code, to which this one or its extension is equivalent."""
        return _block(self.field)


class Golay(MatrixFamily):
    """The ternary Golay codes of length 11 and 12, and the binary ones of length 23 and 24.
    Without a matrix, G is the usual one in standard form, unless a part asks for a matrix."""

    name = "golay"
    examples = ("{family: golay, n: 24}", "{family: golay, n: 11}")

    field: OptionalOrder = None  # type: ignore[assignment]
    """It follows from the length."""
    n: Annotated[int, Choosable]
    """The length: 11, 12, 23 or 24."""

    @property
    def decoder(self) -> str:  # type: ignore[override]
        return "golay" if self.n in (23, 24) else "syndrome"

    def alphabet(self, conventions: Conventions) -> Field:
        if self.n not in _PARAMETERS:
            raise Refusal("a Golay code has the length 11, 12, 23 or 24.", "n")
        order = _PARAMETERS[self.n][0]
        if self.field not in (None, order):
            cause = f"the Golay code of length {self.n} is over GF({order})."
            raise Refusal(f"{cause} Leave out 'field'.", "field")
        return make_field(order, self.modulus, conventions)

    def draw(self, brief: Brief, stream: Stream) -> Self:
        hidden = {"generator", "standard_generator"}
        if not brief.pins_words:
            hidden |= {"check", "standard_check"}
        if self.has_matrix or not brief.concrete or not hidden & brief.asked:
            return self
        code = MatrixCode(self._usual(brief.conventions), "generator", brief.conventions)
        if not brief.pins_words:
            code = equivalent(code.defining, brief.conventions, stream)
        return self.printing(*presentation(code, "generator", brief, stream), brief)

    def build(self, brief: Brief) -> LinearCode:
        conventions = brief.conventions
        code = GolayCode(self._usual(conventions), "generator", conventions, brief.concrete)
        _, k, d = _PARAMETERS[self.n]
        if self.has_matrix:
            code = GolayCode(*self.matrix(brief), conventions, printed=not brief.constructed)
            # These parameters determine the code up to equivalence.
            wanted = f"the Golay code is a [{self.n}, {k}, {d}] code"
            if (code.length, code.dimension) != (self.n, k):
                found = f"[{code.length}, {code.dimension}]"
                raise Refusal(f"this gives a {found} code, and {wanted}.", code.side)
            if code.distance != d:
                raise Refusal(f"this gives d = {code.distance}, and {wanted}.", code.side)
            code.companion = self.companion(brief)
        code.theory_distance = d
        return code

    def _usual(self, conventions: Conventions) -> Matrix:
        field = self.alphabet(conventions)
        k = _PARAMETERS[self.n][1]
        identity, block = Matrix.identity(field, k), _block(field).at(range(self.n - k))
        return identity | block if conventions.identity == "left" else block | identity
