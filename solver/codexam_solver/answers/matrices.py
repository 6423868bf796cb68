"""A generator or check matrix. Its value has a word in each row, however it is printed."""

from codexam_solver.algebra import Matrix
from codexam_solver.answers import samples
from codexam_solver.answers.kind import RIGHT, Kind, Room, Verdict, wrong
from codexam_solver.codes.block import OTHER, LinearCode, Side
from codexam_solver.notation import Reader
from codexam_solver.notation.writer import Writer
from codexam_solver.records import record


@record
class Basis(Kind[Matrix]):
    """Any basis of the expected row space is right."""

    reader: Reader
    code: LinearCode
    side: Side
    lines: int = 0  # of the box, where the code's length and dimension are to be found

    example = "matrix"
    many_right = True

    @property
    def _transposed(self) -> bool:
        return self.code.conventions.transposes(self.side)

    @property
    def room(self) -> Room:
        if self.lines:
            return Room(1, self.lines)
        rows = max(map(self.code.most_rank, OTHER))
        return Room(1, self.code.length if self._transposed else rows)

    def parse(self, text: str) -> Matrix:
        widths = (self.code.length, self.code.rank(self.side))
        matrix = self.reader.matrix(text, widths[::-1] if self._transposed else widths)
        # A single word is the same matrix whichever way up it is typed.
        if 1 in (matrix.height, matrix.width) and self.code.length in (matrix.height, matrix.width):
            return matrix if matrix.height == 1 else matrix.T
        return matrix.T if self._transposed else matrix

    def sample(self, writer: Writer) -> str:
        return writer(Matrix.from_rows(samples.word(self.reader.field, 4, i) for i in (0, 1)))

    def write(self, value: Matrix, writer: Writer) -> str:
        return writer(value.T if self._transposed else value)

    def judge(self, given: Matrix, expected: Matrix) -> Verdict:
        if given.width != expected.width:
            if given.height == expected.width and self.judge(given.T, expected).is_right:
                return wrong("transposed")
            return wrong("matrix-width", found=given.width, expected=expected.width)
        if given.height > given.width or given.rank < given.height:
            return wrong("dependent-rows", columns=self._transposed)
        return self.judge_basis(given, expected)

    def judge_basis(self, given: Matrix, expected: Matrix) -> Verdict:
        if given.same_span(expected):
            return RIGHT
        if given.same_span(expected.null_space()):
            return wrong("other-matrix", side=self.side)
        if given.height != expected.rank:
            return wrong("matrix-rank", found=given.height, expected=expected.rank)
        row = next(i for i, word in enumerate(given, 1) if expected.null_space().apply(word))
        return wrong("row-outside", row=row, side=self.side, columns=self._transposed)

    def meant(self, value: Matrix) -> Matrix:
        return value.T if not self.fits(value) and self.fits(value.T) else value

    def fits(self, value: Matrix) -> bool:
        return (value.height, value.width) == (self.code.rank(self.side), self.code.length)

    def is_near(self, given: Matrix, expected: Matrix) -> bool:
        """Any basis is right, so rows count too: half of them lie in the right space."""
        checks = expected.null_space()
        inside = sum(not checks.apply(row) for row in given)
        return 2 * inside >= given.height or super().is_near(given, expected)

    def is_trivial(self, value: Matrix) -> bool:
        """Dependent rows, or nothing but an identity."""
        return value.rank < value.height or all(row.weight == 1 for row in value)


class StandardBasis(Basis):
    many_right = False

    def judge_basis(self, given: Matrix, expected: Matrix) -> Verdict:
        verdict = super().judge_basis(given, expected)
        if verdict.is_right and not self.code.is_standard(given, self.side):
            return wrong("not-standard")
        return verdict
