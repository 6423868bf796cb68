"""A formula in letters. Two are the same if they agree at many points."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from itertools import product
from typing import Any

from codexam_solver.answers.kind import RIGHT, WRONG, Room, Verdict
from codexam_solver.answers.own.base import OwnKind, Request
from codexam_solver.faults import Refusal, Undefined, Unreadable
from codexam_solver.notation.equations import read_sides
from codexam_solver.notation.formulas import read_formula, without_words
from codexam_solver.notation.grammar import Node
from codexam_solver.notation.reals import are_close
from codexam_solver.notation.symbolic import Symbolic, TooLarge
from codexam_solver.notation.writer import Writer
from codexam_solver.stream import Stream

Point = dict[str, int]

_POINTS = 100
_CORNERS = 16


class Formula(OwnKind):
    name = "formula"
    example = "letters"
    room = Room(1, 2)

    def __init__(self, request: Request, key: Any = None) -> None:
        if not request.letters:
            message = "A formula needs its letters and their ranges, as in `letters: {n: [3, 20]}`."
            raise Refusal(message, "letters")
        for letter, (least, greatest) in request.letters.items():
            if not re.fullmatch(r"[^\W\d_]\w{0,19}", letter):
                raise Refusal(f"'{letter}' is no name for a letter.", "letters", letter)
            if least >= greatest:
                message = f"Give the least value of {letter}, and then a greater one."
                raise Refusal(message, "letters", letter)
        super().__init__(request, key)
        self._points = _points(tuple((name, *ends) for name, ends in request.letters.items()))
        if self.key is not None and next(self._values(self.key), None) is None:
            message = "The formula is undefined or too large wherever it was tried in these ranges."
            raise Refusal(message, "letters")

    def bare(self, text: str) -> str:
        return without_words(text.replace(" (", "("))

    def parse(self, text: str) -> Symbolic:
        known = set("".join(self.request.letters).lower())
        *working, last = read_sides(text, self._side, known)
        for number, side in enumerate(working, 1):
            if not self._agree(side, last):
                raise Unreadable("sides-differ", number=number, count=len(working) + 1)
        if not self._agree_on_logs(last):
            raise Unreadable("log-base")
        return last

    def sample(self, writer: Writer) -> str:
        letter = Symbolic.letter(next(iter(self.request.letters)))
        return writer(Symbolic.call("binomial", letter, 5) + 7 ** (letter - 4) / 3)

    def _side(self, text: str) -> Symbolic:
        return read_formula(text, self.request.letters)

    def _adopt(self, value: object) -> Symbolic:
        if isinstance(value, bool) or not isinstance(value, Symbolic | int | Fraction | float):
            raise self._misfit()
        formula = Symbolic.of(value)
        for letter in sorted(formula.letters - self.request.letters.keys()):
            raise Undefined(f"the formula holds {letter}, which is not among its `letters`")
        return formula

    def _judge(self, given: Symbolic, expected: Symbolic) -> Verdict:
        return RIGHT if self._agree(given, expected) else WRONG

    def _agree(self, given: Symbolic, expected: Symbolic) -> bool:
        """A right formula may have gaps, as n!/(k!(n-k)!) has for k > n. But not mostly gaps."""
        if given == expected:
            return True
        agreeing = gaps = 0
        for point, value in self._values(expected):
            try:
                if not are_close(given.at(point), value):
                    return False
                agreeing += 1
            except TooLarge:
                return False
            except Undefined:
                gaps += 1
        return agreeing > 0 and gaps <= 2 * agreeing

    def _agree_on_logs(self, formula: Symbolic) -> bool:
        """Whether it is all the same which base a bare log has."""
        binary = _in_base_two(formula.node)
        return binary == formula.node or self._agree(Symbolic.of(binary), formula)

    def _values(self, formula: Symbolic) -> Iterator[tuple[Point, Fraction | float]]:
        for point in self._points:
            with suppress(Undefined):
                yield point, formula.at(point)


def _in_base_two(node: Node) -> Node:
    children = tuple(map(_in_base_two, node.children))
    if (node.rule, node.text, len(children)) == ("call", "log", 1):
        children += (Node("number", "2"),)
    return Node(node.rule, node.text, children)


@lru_cache(maxsize=64)
def _points(ranges: tuple[tuple[str, int, int], ...]) -> list[Point]:
    """All of them if they are few. Else the corners, and the same random ones for everyone."""
    names = [name for name, _, _ in ranges]
    if math.prod(high - low + 1 for _, low, high in ranges) <= _POINTS:
        points = list(product(*(range(low, high + 1) for _, low, high in ranges)))
    else:
        corners = product(*((low, high) for _, low, high in ranges))
        points = [corner for corner, _ in zip(corners, range(_CORNERS), strict=False)]
        stream = Stream("formula")
        while len(points) < _POINTS:
            points.append(tuple(low + stream.below(high - low + 1) for _, low, high in ranges))
    return [dict(zip(names, point, strict=True)) for point in dict.fromkeys(points)]
