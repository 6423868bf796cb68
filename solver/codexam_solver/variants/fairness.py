"""What makes one draw of a problem comparable with another: its work, and what it gives away."""

import json
from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property

from codexam_solver.algebra import Matrix, Poly, Word, work
from codexam_solver.variants.problem import Part, Problem

Case = tuple[Hashable, ...]  # that of each part
Flaw = tuple[str, str]  # a part's label, and the way in which it is degenerate


class Profile:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem

    @cached_property
    def identity(self) -> str:
        inputs = self.problem.inputs
        pinned = [keys and keys.stored() for keys in (inputs.code, *inputs.parts)]
        return json.dumps([pinned, inputs.draws], sort_keys=True)

    @cached_property
    def case(self) -> Case:
        return tuple(part.question.case for part in self.problem.parts)

    @cached_property
    def finals(self) -> tuple[object, ...]:
        """The key of each part's last box."""
        return tuple(self.keys[part.label][-1] for part in self.problem.parts)

    @cached_property
    def keys(self) -> dict[str, list[object]]:
        """By part, and then in the order of its boxes."""
        return {part.label: keys_of(part) for part in self.problem.parts}

    @cached_property
    def work(self) -> int:
        return self.work_of(self.problem.parts)

    @staticmethod
    def work_of(parts: Sequence[Part]) -> int:
        reduced = {p.question.code for p in parts if p.question.needs_code and p.question.reduces}
        own = sum(part.question.work() + work.ROUND * len(part.asked) for part in parts)
        return own + sum(work.of_reduction(code.reduction) for code in reduced)

    @cached_property
    def flaws(self) -> frozenset[Flaw]:
        return frozenset(self._flaws())

    def _flaws(self) -> Iterator[Flaw]:
        known: list[object] = []
        for part in self.problem.parts:
            question = part.question
            yield from ((part.label, flaw) for flaw in (*question.flaws(), *question.warnings()))
            answer = question.value(part.asked[-1].box)
            if question.is_drawn and isinstance(answer, Word | Poly | Matrix):
                if not answer or answer in known or answer in question.printed():
                    yield part.label, "readable" if answer else "zero"
                known.append(answer)


def keys_of(part: Part) -> list[object]:
    """In the order of its boxes."""
    return [canonical(part.question.value(asked.box)) for asked in part.asked]


def canonical(value: object) -> object:
    """Any basis of a space, and any order of a set of words, is the same answer."""
    if isinstance(value, Matrix):
        return value.echelon.basis
    if isinstance(value, tuple) and value and isinstance(value[0], Word):
        return frozenset(value)
    return value
