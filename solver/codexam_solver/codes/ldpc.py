"""Low-density parity-check codes, small enough to decode by hand."""

from itertools import combinations
from typing import Annotated, Literal, Self

from pydantic import Field

from codexam_solver import limits
from codexam_solver.algebra import Matrix
from codexam_solver.codes.block import LinearCode, MatrixCode
from codexam_solver.codes.family import require_size
from codexam_solver.codes.matrix_family import MatrixFamily
from codexam_solver.faults import Refusal
from codexam_solver.keys.brief import Brief
from codexam_solver.options import Choosable, Positive
from codexam_solver.stream import Stream
from codexam_solver.theory.tanner import shortest_cycle

LONGEST_GRAPH = 24  # bits side by side on a page
_TRIES = 2000


class LdpcCode(MatrixCode):
    template = "ldpc"
    given = "check"


class Ldpc(MatrixFamily):
    """A binary LDPC code: a drawn regular check matrix, or your own `check`. Its rows may be
    dependent."""

    name = "ldpc"
    decoder = "bit-flipping"
    examples = (
        "{family: ldpc, n: 12, girth: [6, 8]}",
        "{family: ldpc, check: [110100, 011010, 100011, 001101], given: graph}",
    )

    n: Positive = None
    """The length of a drawn code; by default 12."""
    column_weight: Annotated[int | None, Field(ge=2, le=6), Choosable] = None
    """The number of checks on each bit; by default 2."""
    row_weight: Annotated[int | None, Field(ge=3, le=12), Choosable] = None
    """The number of bits in each check; by default one more than the column weight."""
    girth: Annotated[int | None, Field(ge=4), Choosable] = None
    """The exact length of a shortest cycle in the Tanner graph."""
    given: Annotated[Literal["check", "graph", "both"] | None, Choosable] = None
    """Print the `check` matrix, the Tanner `graph` or `both`; by default both, if they fit."""

    def draw(self, brief: Brief, stream: Stream) -> Self:
        if self.has_matrix:
            return self
        n, down = self.n or 12, self.column_weight or 2
        across = self.row_weight or down + 1
        if n > limits.PRINTED_MATRIX:
            raise Refusal(f"a printed matrix has at most {limits.PRINTED_MATRIX} columns.", "n")
        if across <= down:
            raise Refusal("this has to exceed the column weight, to leave a message.", "row-weight")
        if n * down % across:
            cause = f"the {n * down} ones of H do not make rows of {across}"
            raise Refusal(f"{cause}. Try a multiple of {across}.", "n")
        # A pinned word only makes sense for a code that stays the same.
        stream = Stream(self.name, n, down, across) if brief.pins_words else stream
        field = self.alphabet(brief.conventions)
        for _ in range(_TRIES):
            columns = _columns(n, down, across, (self.girth or 4) > 4, stream)
            if columns is None:
                continue
            rows = range(n * down // across)
            check = Matrix.of(field, [[int(i in column) for column in columns] for i in rows])
            if self.girth is None or self.girth == _girth(check):
                return self.printing("check", check, brief)
        key = "girth" if self.girth else "n"
        raise Refusal("found no such matrix. Try a longer code, or a smaller girth.", key)

    def build(self, brief: Brief) -> LinearCode:
        if self.field != 2:
            raise Refusal("LDPC codes are binary here. Drop this setting.", "field")
        if self.generator is not None:
            raise Refusal("an LDPC code is given by its 'check' matrix alone.", "generator")
        code = LdpcCode(*self.matrix(brief), brief.conventions)
        require_size(code.length, code.dimension, "check")
        check = code.defining
        for key, stated, found in (
            ("n", self.n, {code.length}),
            ("column-weight", self.column_weight, {column.weight for column in check.columns}),
            ("row-weight", self.row_weight, {row.weight for row in check}),
            ("girth", self.girth, {self.girth and _girth(check)}),
        ):
            if stated is not None and found != {stated}:
                raise Refusal(f"the matrix does not agree with '{key}: {stated}'.", key)
        fits = code.length <= LONGEST_GRAPH
        if self.given in ("graph", "both") and not fits:
            raise Refusal(f"a printed graph has at most {LONGEST_GRAPH} bits.", "given")
        code.given = self.given or ("both" if fits else "check")
        return code


def _girth(check: Matrix) -> int | None:
    cycle = shortest_cycle(check)
    return cycle.length if cycle else None


def _columns(
    n: int, down: int, across: int, avoids_squares: bool, stream: Stream
) -> list[frozenset[int]] | None:
    """The checks of each bit, all different. None where the choices so far lead to a dead end."""
    room = dict.fromkeys(range(n * down // across), across)
    columns: list[frozenset[int]] = []
    joined: set[tuple[int, ...]] = set()
    for _ in range(n):
        chosen: list[int] = []
        for row in sorted(stream.shuffled(list(room)), key=lambda row: room[row] < across - 1):
            is_free = joined.isdisjoint(tuple(sorted((row, other))) for other in chosen)
            if room[row] and is_free and len(chosen) < down:
                chosen.append(row)
        if len(chosen) < down or frozenset(chosen) in columns:
            return None
        columns.append(frozenset(chosen))
        for row in chosen:
            room[row] -= 1
        if avoids_squares:
            joined.update(combinations(sorted(chosen), 2))
    return stream.shuffled(columns)
