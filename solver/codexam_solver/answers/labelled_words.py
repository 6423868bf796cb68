"""Words whose symbols have names of their own: values at points, and coefficients of monomials."""

import re
from dataclasses import field

from codexam_solver.algebra import Word
from codexam_solver.answers.words import OneWord
from codexam_solver.decoders.reed import Monomial
from codexam_solver.faults import Unreadable
from codexam_solver.notation import structure
from codexam_solver.notation.equations import agreed, read_sides, sides
from codexam_solver.notation.lists import indexed_entries
from codexam_solver.notation.work import spend
from codexam_solver.patterns import lazily
from codexam_solver.records import record

_AT_POINT = lazily(r"(?<![^\s,;=({\[])([^\W\d_]) ?\(((?:[^()=]|\([^()=]{1,9}\)){1,40})\) ?=")
_VARIABLE = lazily(r"([^\W\d_])_?([({])?(?P<index>\d)(?(2)[)}]|(?!\d))")
_TERM = lazily(r"(?:([01])[ *]*)?((?:#\d[ *]*)*)")
_ARGUMENTS = lazily(r"^([^\W\d_]) ?\([\w ,.{}]{3,60}\) ?=")


@record
class Evaluations(OneWord):
    """In "f(4) = 2", the 4 is a point, wherever that stands in the word."""

    points: Word = field(kw_only=True)

    def parse(self, text: str) -> Word:
        inner = structure.unwrap(text)[0]
        labels = list(_AT_POINT.finditer(inner))
        if len(labels) < 2 or labels[0].start() or labels[0][1] in "ce":  # c(1) is a position
            return super().parse(text)
        spend(20 * len(labels))
        ends = [*(label.start() for label in labels[1:]), len(inner)]
        points = structure.each(self.reader.element, (label[2] for label in labels))
        if len(points) != self.length or set(points) != set(self.points):
            raise Unreadable("other-points")
        typed = (inner[label.end() : end] for label, end in zip(labels, ends, strict=True))
        bare = (value.strip().removesuffix(" and").strip(",; \n") for value in typed)
        values = dict(zip(points, structure.each(self.reader.element, bare), strict=True))
        return Word(self.reader.field, map(values.__getitem__, self.points))


@record
class MonomialCoefficients(OneWord):
    """Binary. It may be typed as the polynomial, 1 + v1 v2, or by name: a0 = 1, a12 = 1, …"""

    monomials: tuple[Monomial, ...] = field(kw_only=True)

    def parse(self, text: str) -> Word:
        if entries := indexed_entries(text):
            named = self._by_name([(str(index), value) for index, value in entries])
            return super().parse(text) if named is None else named
        text = _ARGUMENTS.sub(r"\1 =", text)
        *earlier, last = sides(text)
        if not any(map(_VARIABLE.search, [last, *(side for side in earlier if "+" in side)])):
            return super().parse(text)
        letters = {found[1].lower() for found in _VARIABLE.finditer(text)}
        return agreed(read_sides(text, self._side, letters))

    def _by_name(self, entries: list[tuple[str, str]]) -> Word | None:
        names = ["".join(str(i + 1) for i in monomial) or "0" for monomial in self.monomials]
        if sorted(dict(entries)) != sorted(names):
            return None
        named = [(name, self.reader.element(value).value) for name, value in entries]
        word = Word.of(self.reader.field, map(dict(named).__getitem__, names))
        # Where the names are 0, 1, 2, … they might count the places instead.
        if max(map(len, names)) == 1 and word.values != tuple(bit for _, bit in sorted(named)):
            raise Unreadable("indexed-monomials")
        return word

    def _side(self, text: str) -> Word:
        if not _VARIABLE.search(text):
            return self.reader.word(text, self.length)
        if len({found[1] for found in _VARIABLE.finditer(text)}) > 1:
            raise Unreadable("not-monomials", text=structure.excerpt(text))
        bits = dict.fromkeys(self.monomials, 0)
        for term in structure.split(structure.unwrap(text)[0], r"\+"):
            spend(20 + len(term))
            marked = _VARIABLE.sub(r"#\g<index>", term)
            found = _TERM.fullmatch(marked) if term and "#" not in term else None
            monomial = tuple(sorted({int(digit) - 1 for digit in re.findall(r"#(\d)", marked)}))
            if not found or monomial not in bits:
                raise Unreadable("not-monomials", text=structure.excerpt(term))
            bits[monomial] ^= int(found[1] or 1)
        return Word.of(self.reader.field, bits.values())
