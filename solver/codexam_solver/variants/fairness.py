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

    def final(self, part: int) -> object:
        """The key of that part's last box."""
        return self.problem.parts[part].canonical_keys[-1]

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
