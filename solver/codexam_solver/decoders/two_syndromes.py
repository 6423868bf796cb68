"""The two-syndrome decoder of the extended binary Golay code.

With G = (I | B) and BBᵀ = I, an error (e₁ | e₂) has the syndromes e₁ + e₂Bᵀ and e₁B + e₂. Of at
most three errors, one half holds at most one, so one of the syndromes shows the other half.

See Hankerson and others, Coding Theory and Cryptography: The Essentials, chapter 3.
"""

from codexam_solver.algebra import Matrix, Word
from codexam_solver.records import record

RADIUS = 3


@record
class Search:
    """For an error that has at most one 1 in the half that the syndrome does not show."""

    syndrome: Word
    sums: tuple[Word, ...]  # the syndrome plus each line that was tried
    halves: tuple[Word, Word] | None  # of the error: the one shown, and the other


def search(syndrome: Word, lines: Matrix) -> Search:
    field, size = syndrome.field, lines.height
    if syndrome.weight <= RADIUS:
        return Search(syndrome, (), (syndrome, Word.zero(field, size)))
    sums = []
    for i, line in enumerate(lines):
        sums.append(syndrome + line)
        if sums[-1].weight < RADIUS:
            unit = Word.sparse(field, size, [(i, field.one)])
            return Search(syndrome, tuple(sums), (sums[-1], unit))
    return Search(syndrome, tuple(sums), None)
