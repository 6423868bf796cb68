"""Values for the example that follows an unreadable answer. None depends on the right answer."""

from codexam_solver.algebra import Field, Poly, Word

_LOGS = (0, None, 3, 1, None, 0, 2, None, 5)  # of the symbols; None for zero
_LONGEST = 16


def word(field: Field, length: int, shift: int = 0) -> Word:
    logs = (_LOGS[(i + shift) % len(_LOGS)] for i in range(min(length, _LONGEST)))
    return Word(field, (field.zero if log is None else field.power(log) for log in logs))


def polynomial(field: Field) -> Poly:
    return Poly(field, [field.one, field.primitive, field.zero, field.one])


def factors(field: Field) -> list[Poly]:
    return [Poly(field, [root, field.one]) for root in (field.one, field.primitive)]
