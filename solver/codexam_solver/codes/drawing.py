"""Random words, and the disguise of a code that has been found."""

from codexam_solver.algebra import Element, Field, Matrix, Word
from codexam_solver.codes.block import OTHER, LinearCode, MatrixCode, Side
from codexam_solver.codes.polynomial_code import PolynomialCode
from codexam_solver.keys.brief import Brief
from codexam_solver.notation import Conventions
from codexam_solver.stream import Stream


def random_word(field: Field, length: int, stream: Stream) -> Word:
    return Word(field, stream.choices(field.elements, length))


def nonzero_word(field: Field, length: int, stream: Stream) -> Word:
    while not (word := random_word(field, length, stream)):
        pass
    return word


def random_codeword(code: LinearCode, stream: Stream) -> Word:
    """Never the zero word."""
    message = nonzero_word(code.field, code.dimension, stream)
    if isinstance(code, PolynomialCode):
        return code.word(code.polynomial(message) * code.generator_polynomial)
    return code.generator_matrix.combine(message)


def random_error(field: Field, length: int, places: list[int], stream: Stream) -> Word:
    return Word.sparse(field, length, [(j, stream.choice(field.powers)) for j in places])


def equivalent(generator: Matrix, conventions: Conventions, stream: Stream) -> MatrixCode:
    """With its columns scaled and permuted, but so that it has a standard form."""
    field, n = generator.field, generator.width
    scaled = Matrix.from_rows(c * stream.choice(field.powers) for c in generator.columns).T
    reduction = scaled.reduce(stream.shuffled(range(n)))
    pivots = list(reduction.pivots)
    rest = stream.shuffled([j for j in range(n) if j not in pivots])
    order = pivots + rest if conventions.identity == "left" else rest + pivots
    return MatrixCode(reduction.basis.at(order), "generator", conventions)


def presentation(
    code: LinearCode, usual: Side, brief: Brief, stream: Stream
) -> tuple[Side, Matrix]:
    """A matrix that defines the code, and answers none of the parts."""
    field = code.field
    hidden = {side for side in OTHER if side in brief.asked}
    if field.order == 2:  # a single binary row has no other basis to hide its standard form in
        hidden |= {s for s in OTHER if f"standard_{s}" in brief.asked and code.rank(s) == 1}
    side = "generator" if len(hidden) == 2 else OTHER[usual] if usual in hidden else usual
    matrix = _mixed(code.reduced(side), stream)
    if len(hidden) == 2:
        extra = matrix.combine(Word(field, stream.choices(field.powers, matrix.height)))
        matrix = matrix.with_rows(stream.shuffled([*matrix, extra]))
    return side, matrix


def _mixed(basis: Matrix, stream: Stream) -> Matrix:
    """Another basis, about as many row operations away as it has rows."""
    field, rows = basis.field, list(basis.rows)
    for i in stream.shuffled(range(len(rows))) if len(rows) > 1 else []:
        other = stream.choice([j for j in range(len(rows)) if j != i])
        rows[i] += rows[other] * stream.choice(field.powers)
    scalars: list[Element] = list(field.powers[1:] or field.powers)
    lucky = stream.below(len(rows))
    rows[lucky] *= stream.choice(scalars)
    return basis.with_rows(rows)
