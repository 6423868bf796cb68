"""A weight distribution: the list A₀ … Aₙ, or the enumerator that has it as coefficients."""

import re
from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from solver import limits
from solver.answers.kind import Kind, Room, Verdict, per_entry
from solver.faults import Unreadable
from solver.notation import structure
from solver.notation.equations import agreed, indexed_entries, read_sides
from solver.notation.grammar import Node, parse
from solver.notation.numbers import integer
from solver.notation.scalars import read_integers, read_number
from solver.notation.writer import Writer

Weights = tuple[int, ...]
Term = tuple[int, Counter[str]]  # a coefficient, and each letter's exponent


@dataclass(frozen=True)
class Enumerator(Kind[Weights]):
    length: int

    example = "weights"

    @property
    def room(self) -> Room:
        return Room(1, Room.for_characters(4 * self.length).lines)

    def read(self, text: str) -> Weights:
        text = re.sub(r"^[^\W\d_]\w*\(\w, ?\w\)", "W", text)
        if entries := indexed_entries(text):
            if len(counts := {w: read_number(value) for w, value in entries}) < len(entries):
                raise Unreadable("two-answers")
            return self._padded({0: Fraction(1)} | counts)
        return agreed(read_sides(text, self._side))

    def write(self, value: Weights, writer: Writer) -> str:
        return writer.sum(
            [(w, writer(count)) for w, count in enumerate(value) if count], writer.variable
        )

    def judge(self, given: Weights, expected: Weights) -> Verdict:
        """Zeros, and the 1 for the zero word, are free, so they count only when they are wrong."""
        ours, theirs = (
            {(w, n) for w, n in enumerate(v) if n} - {(0, 1)} for v in (expected, given)
        )
        right = len(ours & theirs)
        return per_entry(right, len(theirs) + (given[0] == 0), len(ours))

    def fits(self, value: Weights) -> bool:
        return False

    def _side(self, text: str) -> Weights:
        if not re.search(r"[^\W\d_]", structure.unwrap(text)[0].replace(" and ", " ")):
            return self._padded(dict(enumerate(map(Fraction, read_integers(text)))))
        tree = parse(re.sub(r"(?<=[^\W\d_])(?=\d)", "^", text))
        signed = zip(tree.text, tree.children, strict=True) if tree.rule == "sum" else [("+", tree)]
        terms = [_term(node, -1 if sign == "-" else 1) for sign, node in signed]
        letter, counts = self._weight_letter(terms), Counter[int]()
        for coefficient, powers in terms:
            counts[powers[letter]] += coefficient
        return self._padded({w: Fraction(count) for w, count in counts.items()})

    def _weight_letter(self, terms: list[Term]) -> str:
        """In the homogeneous form, the other letter stands alone for the zero word."""
        letters = sorted({letter for _, powers in terms for letter in powers})
        if len(letters) < 2:
            return "".join(letters)
        if len(letters) > 2 or any(powers.total() != self.length for _, powers in terms):
            raise Unreadable("two-variables", first=letters[0], second=letters[1])
        return letters[0] if (1, Counter({letters[1]: self.length})) in terms else letters[1]

    def _padded(self, counts: dict[int, Fraction]) -> Weights:
        if any(count.denominator > 1 for count in counts.values()):
            raise Unreadable("not-whole")
        if not 0 <= min(counts, default=-1) <= max(counts) <= limits.DEGREE:
            raise Unreadable("degree", limit=limits.DEGREE)
        top = max(self.length, *(w for w, count in counts.items() if count), 0)
        return tuple(int(counts.get(w, 0)) for w in range(top + 1))


def _term(node: Node, coefficient: int) -> Term:
    powers, numbers = Counter[str](), []
    for factor in node.children if node.rule == "product" and "/" not in node.text else [node]:
        base = factor.children[0] if factor.rule == "power" else factor
        if base.rule == "letter":
            powers[base.text.lower()] += integer(factor.children[1]) if base is not factor else 1
        else:
            numbers.append(factor)
    try:
        scale = integer(Node("product", "*" * len(numbers), tuple(numbers))) if numbers else 1
    except Unreadable as error:
        if error.note.name == "letter-in-number":
            raise Unreadable("not-multiplied-out") from None
        raise
    return coefficient * scale, powers
