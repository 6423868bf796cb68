"""The weights of a code's coset leaders."""

from itertools import groupby

from codexam_solver.algebra.enumeration import TooMany
from codexam_solver.codes.block import LinearCode
from codexam_solver.faults import Refusal
from codexam_solver.theory.cosets import Coset, cosets

_MOST_COSETS = 4096  # as the extended Golay code has


def require_few_cosets(code: LinearCode, key: str, hint: str = "") -> None:
    if code.field.order**code.redundancy > _MOST_COSETS or not code.is_printable:
        raise Refusal(
            f"this needs a check matrix that fits a page, and a leader for each of at most "
            f"{_MOST_COSETS:,} cosets; the code has length {code.length} and "
            f"{code.field.order}^{code.redundancy} cosets. Use a smaller code{hint}.",
            key,
        )


def leaders_by_weight(code: LinearCode) -> dict[int, list[Coset]]:
    if code.field.order**code.redundancy > _MOST_COSETS:
        raise TooMany
    found = groupby(cosets(code.check_matrix), lambda coset: coset.leader.weight)
    return {weight: list(same) for weight, same in found}


def leader_counts(code: LinearCode) -> tuple[int, ...]:
    """How many cosets have a leader of weight 0, 1, … up to the covering radius."""
    return tuple(map(len, leaders_by_weight(code).values()))
