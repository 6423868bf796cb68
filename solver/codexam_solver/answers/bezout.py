"""A greatest common divisor, and a pair s, t that makes it from a and b."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import field
from typing import Any

from codexam_solver import limits
from codexam_solver.algebra.divisors import Operands
from codexam_solver.answers import samples
from codexam_solver.answers.kind import RIGHT, WRONG, Kind, Room, Verdict, wrong
from codexam_solver.answers.words import symbol_width
from codexam_solver.faults import Unreadable
from codexam_solver.notation import Reader, structure
from codexam_solver.notation.equations import agreed, sides
from codexam_solver.notation.scalars import read_integer
from codexam_solver.notation.work import spend
from codexam_solver.notation.writer import Plain, Writer
from codexam_solver.patterns import lazily
from codexam_solver.records import record

_GCD_OF = lazily(
    r"^(?:(?:gcd|hcf)? ?\([^=,]{1,999},[^=,]{1,999}\) ?=|\S{1,200} and \S{1,200} is )", re.I
)
_LABEL = r"([^\W\d_](?:_?\d)?)(?:\([^\W\d_]\))?"
_BEFORE_SIGN = r"(?<![*/^])(?<![*/^] )(?=[-+])"


@record
class Pair:
    """Of integers or polynomials. `stated` is the student's own gcd, if they gave a right one."""

    s: Any
    t: Any
    stated: Any = field(default=None, compare=False)


@record
class _OfOperands:
    operands: Operands[Any]
    reader: Reader | None  # none for integers

    def _value(self, text: str) -> Any:
        return self.reader.polynomial(text) if self.reader else read_integer(text)

    def _samples(self) -> list[Any]:
        if not self.reader:
            return [12, -7]
        return [samples.polynomial(self.reader.field), samples.factors(self.reader.field)[1]]

    def _room(self, values: int) -> Room:
        if not self.reader:
            return Room(values / 3, 1)
        terms = min(self.operands.a.degree, self.operands.b.degree, 16) + 1
        return Room.for_characters(values * terms * (3 + symbol_width(self.reader.field)))


class Divisor(_OfOperands, Kind[Any]):
    """Any nonzero multiple of a polynomial gcd is right."""

    example = "divisor"

    @property
    def room(self) -> Room:
        return self._room(1)

    def parse(self, text: str) -> Any:
        return self._value(_GCD_OF.sub("", text).strip())

    def sample(self, writer: Writer) -> str:
        return writer(self._samples()[0])

    def judge(self, given: Any, expected: Any) -> Verdict:
        return RIGHT if self.operands.is_gcd(given) else WRONG

    def is_trivial(self, value: Any) -> bool:
        """Zero, no smaller than an operand, or the first remainder: a pair takes no work then."""
        operands = self.operands
        small, large = sorted(map(operands.normal, (operands.a, operands.b)), key=operands.size)
        if not value or operands.size(value) >= operands.size(small):
            return True
        return operands.normal(value) in (operands.normal(large % small), large - small)


@record
class Bezout(_OfOperands, Kind[Pair]):
    """A pair for the student's own gcd or, where they gave no right one, for any gcd."""

    stated: Callable[[], Any]

    example = "multipliers"
    looks_back = True

    @property
    def room(self) -> Room:
        return self._room(2)

    def parse(self, text: str) -> Pair:
        if len(text) > limits.PAIR_CHARACTERS:
            raise Unreadable("too-long", limit=limits.PAIR_CHARACTERS)
        found = self._listed(text) or self._identity(text) or self._spaced(text)
        if not found:
            raise Unreadable("not-a-pair")
        own = self.stated()
        return Pair(*found, own if own and self.operands.is_gcd(own) else None)

    def sample(self, writer: Writer) -> str:
        return self.write(Pair(*self._samples()), writer)

    def write(self, value: Pair, writer: Writer) -> str:
        return f"s = {writer(value.s)}, t = {writer(value.t)}"

    def judge(self, given: Pair, expected: Pair) -> Verdict:
        operands = self.operands
        total, goal = (operands.combination(pair.s, pair.t) for pair in (given, expected))
        if not operands.is_gcd(goal):  # the chain ran on the student's wrong gcd
            return RIGHT if total == goal else WRONG
        if not operands.is_gcd(total):
            return WRONG
        return RIGHT if given.stated in (None, total) else wrong("pair-for-other-gcd")

    def is_trivial(self, value: Pair) -> bool:
        return not (value.s and value.t)

    def _listed(self, text: str) -> tuple[Any, Any] | None:
        """Two entries, with a label each, a pair of labels, or none."""
        entries = structure.listed(structure.unwrap(text)[0])
        named = (re.match(f"{_LABEL} ?[=:]", e) or re.search(f"= ?{_LABEL}$", e) for e in entries)
        labels = [found[1] for found in named if found]
        if both := re.match(rf"[(\[]?{_LABEL}, ?{_LABEL}[)\]]? ?[=:]", text):
            labels, entries = list(both.groups()), [text[both.end() :]]
        if len(entries) == 1:
            entries = structure.listed(structure.unwrap(sides(entries[0].strip())[-1])[0])
        if len(entries) == 3 and structure.is_enclosed(text):  # (gcd, s, t), as xgcd gives it
            total, s, t = structure.each(self._value, entries)
            return (s, t) if total == self._combination(s, t) else None
        if len(entries) != 2:
            return None
        if len(set(labels)) < len(labels):
            raise Unreadable("two-answers", text=structure.excerpt(entries[1]))
        s, t = structure.each(self._value, entries)
        # In "t = 14, s = -5" the labels tell the order.
        return (t, s) if labels[1:] and labels[0].lower() > labels[1].lower() else (s, t)

    def _combination(self, s: Any, t: Any) -> Any:
        self._pay_for(s, t)
        return self.operands.combination(s, t)

    def _pay_for(self, *values: Any) -> None:
        """For multiplying or dividing each by an operand."""
        if self.reader:
            size = max(self.operands.a.degree, self.operands.b.degree)
            spend(size * sum(value.degree + 1 for value in values))

    def _spaced(self, text: str) -> tuple[Any, Any] | None:
        if text.count("=") == 2:
            return self._listed(re.sub(rf"(?<=[\w)]) (?={_LABEL} ?=)", ", ", text))
        entries = structure.spaced(structure.unwrap(sides(text)[-1])[0])
        return self._listed(", ".join(entries)) if len(entries) == 2 else None

    def _identity(self, text: str) -> tuple[Any, Any] | None:
        """The multipliers in "5 = -5*265 + 14*95", whose terms may come in either order."""
        chain = [self._spelt_out(side) for side in sides(text)]
        pair = next(filter(None, map(self._multipliers, chain)), None)
        # A wrong pair is simply wrong, but a right one must not pass inside a false equation.
        if pair and self.operands.is_gcd(total := self._combination(*pair)):
            claims = []
            for side in chain:
                with suppress(Unreadable):
                    claims += [self._value(side)] if re.search(r"[-+\d]", side) else []
            agreed([*claims, total])
        return pair

    def _spelt_out(self, side: str) -> str:
        """With the operands in place of their names. In GF(p^m), a bare a is α."""
        reader = self.reader
        if not reader:
            side = re.sub(r"(?<=[\d)])(?: ?x ?(?=[-\d(])| (?=\())", "*", side)
        side = re.sub(r"([fg])(?=\([^\W\d_]\))", lambda name: "ab"[name[1] == "g"], side)
        write = Plain(reader.conventions) if reader else str
        argument = r"\([^\W\d_]\)" if reader and reader.field.degree > 1 else r"(?:\([^\W\d_]\))?"
        values = {"a": f"({write(self.operands.a)})", "b": f"({write(self.operands.b)})"}
        return re.sub(rf"([ab])(?![a-z]){argument}", lambda name: values[name[1]], side, count=2)

    def _multipliers(self, side: str) -> tuple[Any, Any] | None:
        terms = [t.removeprefix("+") for t in structure.pieces(side, _BEFORE_SIGN) if t != "+"]
        if len(terms) == 2:
            with suppress(Unreadable):
                values = [self._value(term.strip()) for term in terms]
                self._pay_for(*values, *values)
                for first, second in (values, values[::-1]):
                    if not (first % self.operands.a or second % self.operands.b):
                        return first // self.operands.a, second // self.operands.b
        return None
