"""A weight distribution: the list A₀ … Aₙ, or the enumerator that has it as coefficients."""

import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress

from codexam_solver import limits
from codexam_solver.answers.kind import Kind, Room, Verdict, per_entry
from codexam_solver.codes.distance import Weights
from codexam_solver.faults import Unreadable
from codexam_solver.notation import structure
from codexam_solver.notation.equations import agreed, read_sides
from codexam_solver.notation.grammar import Node, parse
from codexam_solver.notation.lists import indexed_entries, keyed_entries
from codexam_solver.notation.numbers import integer
from codexam_solver.notation.rational_polynomials import rational_polynomial
from codexam_solver.notation.scalars import read_integer, read_integers
from codexam_solver.notation.writer import Writer
from codexam_solver.patterns import lazily
from codexam_solver.records import record

Term = tuple[int, Counter[str]]  # a coefficient, and each letter's exponent

_OF_WEIGHT = lazily(r" \((?:(?:code)?words? )?(?:of )?(?:weight|wt\.?) (\d{1,4})\)", re.I)
_WEIGHTS_WITH_COUNTS = lazily(r"0\^1(?:,? \d{1,4}\^\d{1,30})+")
_REST_ZERO = lazily(
    r"[,;\s] ?(?:and )?\(?(?:(?:all |the )*(?:others?|rest|else|otherwise)(?: A_?\w)?(?: are| ?=)? "
    r"?(?:0|zero)|(?:A_?\w ?= ?)?0 (?:otherwise|else))\)?$",
    re.IGNORECASE,
)


@record
class Enumerator(Kind[Weights]):
    length: int

    example = "enumerator"

    @property
    def room(self) -> Room:
        return Room(1, Room.for_characters(4 * self.length).lines)

    def bare(self, text: str) -> str:
        return super().bare(text if "=" in text else _OF_WEIGHT.sub(r" of weight \1", text))

    def parse(self, text: str) -> Weights:
        text = text[:-60] + _REST_ZERO.sub("", text[-60:]).rstrip(",; ")
        if _WEIGHTS_WITH_COUNTS.fullmatch(text):
            text = ",".join(re.findall(r"\d+\^\d+", text)).replace("^", ":")
        if entries := indexed_entries(text) or keyed_entries(text, pairs=True):
            counts = structure.each(read_integer, (count for _, count in entries))
            return self._padded({0: 1} | dict(zip(dict(entries), counts, strict=True)))
        text = re.sub(r"^[AW]_?\w?\(\w, ?\w\)", "W", text)
        return agreed(read_sides(text, self._side, working=self._working))

    def sample(self, writer: Writer) -> str:
        return self.write((1, 0, 3), writer)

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
        return len(value) == self.length + 1 and min(value) >= 0

    def bulk(self, value: Weights) -> int:
        return sum(value[1:])

    def is_trivial(self, value: Weights) -> bool:
        return not any(value[1:])

    def _working(self, text: str) -> Weights:
        """Before its result, a sum may stand that is not multiplied out."""
        with suppress(Unreadable):
            return self._side(text)
        letters = set(re.findall(r"[^\W\d_]", text.lower()))
        for letter in sorted(letters)[:2]:
            values = dict.fromkeys(letters, (1,)) | {letter: (0, 1)}
            counts = rational_polynomial(parse(text), values)
            if counts and counts[0] == 1 and all(count.denominator == 1 for count in counts):
                return self._padded({w: int(count) for w, count in enumerate(counts)})
        return self._side(text)

    def _side(self, text: str) -> Weights:
        if not re.search(r"[^\W\d_]", structure.unwrap(text)[0].replace(" and ", " ")):
            if len(listed := read_integers(text)) < 2:
                raise Unreadable("length", found=len(listed), expected=self.length + 1)
            return self._padded(self._tabulated(text, listed))
        tree = parse(re.sub(r"(?<=[^\W\d_])(?=\d)", "^", text))
        signed = zip(tree.text, tree.children, strict=True) if tree.rule == "sum" else [("+", tree)]
        terms = [_term(node, -1 if sign == "-" else 1) for sign, node in signed]
        letter, counts = self._weight_letter(terms), Counter[int]()
        for coefficient, powers in terms:
            counts[powers[letter]] += coefficient
        return self._padded(counts)

    def _tabulated(self, text: str, listed: Sequence[int]) -> dict[int, int]:
        """A list, which may be broken over lines; or a table, which starts with the weight 0."""
        rows = structure.lines(structure.unwrap(text)[0])
        if len(rows) in (1, len(listed)):
            return dict(enumerate(listed))
        half, widths = len(listed) // 2, {len(read_integers(row)) for row in rows}
        layouts = [(listed[::2], listed[1::2])] * (widths == {2})
        layouts += [(listed[:half], listed[half:])] * (widths == {half})
        tables = [dict(zip(w, c, strict=True)) for w, c in layouts if [*w] == sorted(set(w))]
        if listed[0] == 1 and (not tables or len(listed) == self.length + 1):
            return dict(enumerate(listed))
        if not (tables := [table for table in tables if table.get(0) == 1]):
            raise Unreadable("table-unclear")
        return tables[0]

    def _weight_letter(self, terms: list[Term]) -> str:
        """In the homogeneous form, the other letter stands alone for the zero word."""
        letters = sorted({letter for _, powers in terms for letter in powers})
        if len(letters) < 2:
            return "".join(letters)
        if len(letters) > 2 or any(powers.total() != self.length for _, powers in terms):
            raise Unreadable("two-variables", first=letters[0], second=letters[1])
        return letters[0] if (1, Counter({letters[1]: self.length})) in terms else letters[1]

    def _padded(self, counts: dict[int, int]) -> Weights:
        if not 0 <= min(counts, default=-1) <= max(counts) <= limits.DEGREE:
            raise Unreadable("degree", limit=limits.DEGREE)
        top = max(self.length, *(w for w, count in counts.items() if count), 0)
        return tuple(counts.get(w, 0) for w in range(top + 1))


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
