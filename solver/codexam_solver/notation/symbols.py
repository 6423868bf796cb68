"""What letters and digit runs mean in one field, under one set of conventions."""

import re
from collections.abc import Sequence
from contextlib import suppress

from codexam_solver import limits
from codexam_solver.algebra import Element, Field, Poly
from codexam_solver.faults import Undefined, Unreadable
from codexam_solver.notation import structure
from codexam_solver.notation.conventions import Conventions
from codexam_solver.notation.equations import agreed, read_sides
from codexam_solver.notation.grammar import parse
from codexam_solver.notation.letters import GREEK, LOOK_ALIKES, NAME_OF
from codexam_solver.notation.polynomials import Evaluation
from codexam_solver.notation.work import Remembered
from codexam_solver.patterns import lazily

_LETTER = lazily(r"[^\W\d_]")
_NOT_VARIABLES = "oOlIeEghkmn"  # mistyped digits, the e of 1e3, and names of other quantities
_TWO_FORMS = lazily(r"([^()\[\]]*[\w}]|.\^\(-?\d+\)) [(\[](.{1,80})[)\]]")
_GAP_GENERATOR = lazily(r"\bZ\((\d{1,5})(?:\^(\d\d?))?\)(?:\^(\d{1,5}))?")
_SUBSCRIPTED = lazily(r"([^\W\d_])([0-9]+)")
_DOTTED = lazily(r"(?<=[\w)}])\.(?:(?=[^\W\d_]|\()|\*)")


class Symbols:
    def __init__(self, conventions: Conventions, field: Field, strict: bool) -> None:
        self._conventions, self._field, self._strict = conventions, field, strict
        self._written = field.parent or field  # whose notation is used
        own, variable = conventions.primitive, conventions.variable
        self._primitives = {"a", "α", own, LOOK_ALIKES.get(own, own)} - {variable}
        if self._written.degree > 1 and variable != "A":
            self._primitives.add("A")  # phones and calculators capitalise
        self.letters = {letter.lower() for letter in (*self._primitives, variable, "x", "z")}
        names = (name for name, letter in GREEK.items() if letter in ("α", own, variable))
        self._names = re.compile("|".join(names), re.IGNORECASE | re.ASCII)
        more = self._written.degree - 1
        self._tuple = re.compile(rf"[(\[] ?(\d{{1,5}}(?:(?: ?, ?| )\d{{1,5}}){{{more}}}) ?[)\]]")
        primitive = f"[{''.join(self._primitives)}]"
        self._unspaced = re.compile(rf"{primitive}(?:\^[({{]\d+[)}}]|\^\d(?!\d))?|\d")
        self._power = re.compile(rf"{primitive}(?:\^(\d{{1,9}}))?")
        self.polynomial = Remembered(self._polynomial)

    def element(self, text: str) -> Element:
        if "=" in text or ":" in text:
            return agreed(read_sides(text, self._constant, self.letters))
        # The commonest entry of a long word, and ten times as fast without the parser.
        if self._field.degree > 1 and not self._field.parent and (k := self._power.fullmatch(text)):
            return self._field.power(int(k[1] or 1))
        self.refuse_run(text)
        # "a^3 (110)" is one element in two forms, but "a^3 (a + 1)" may as well be its square.
        if (forms := _TWO_FORMS.fullmatch(text)) and self._is_twice(forms[1], forms[2]):
            if not forms[2].isdecimal():
                raise Unreadable("two-answers", text=structure.excerpt(text))
            return self._constant(forms[1])
        return self._constant(text)

    def _is_twice(self, first: str, second: str) -> bool:
        with suppress(Unreadable):
            return first != second and self._constant(first) is self._constant(second)
        return False

    def refuse_run(self, text: str) -> None:
        """In GF(11), 1031 is several symbols run together rather than one that is not reduced."""
        order = self._written.order
        if self._written.degree == 1 and text.isdecimal() and len(text) > len(str(order)) + 1:
            raise Unreadable("not-a-symbol", text=text[:30], order=order)

    def refuse_subscripts(self, text: str) -> None:
        """x2 + x3 has lost its superscripts, but g2 + g3 and x1 + x3 are more likely names."""
        is_bare = all(_SUBSCRIPTED.fullmatch(term.strip()) for term in text.split("+"))
        for letter, number in _SUBSCRIPTED.findall(text):
            is_name = letter.lower() not in (*self.letters, "d") or (is_bare and number == "1")
            if is_name and letter not in self._primitives:
                raise Unreadable("subscripts", text=letter + number[:9])

    def refuse_second_primitive(self, side: str, whole: str) -> None:
        """An unusual letter may be α as well as x, unless α or a label like f(y) tells."""
        letters = set(_LETTER.findall(side))
        if self._written.degree == 1 or len(letters) != 1 or letters <= self._primitives:
            return
        letter = letters.pop()
        is_usual = letter in "xXzZD" or letter.lower() == self._conventions.variable.lower()
        if not is_usual and f"({letter})" not in whole.removesuffix(side):
            raise Unreadable("unknown-letter", letter=letter)

    def unspelt(self, text: str) -> str:
        """With "alpha" as one letter, and so too the names that GAP and Sage give it."""
        if self._written.degree > 1 and "z" in text.lower():
            text = self._without_sage(_GAP_GENERATOR.sub(self._from_gap, text))
        return self._names.sub(lambda name: GREEK[name[0].lower()], text)

    def _from_gap(self, found: re.Match[str]) -> str:
        """Z(q) generates the subfield with q elements."""
        order = int(found[1]) ** int(found[2] or 1)
        if order < 2 or (self._written.order - 1) % (order - 1):
            return found[0]
        return f"α^{(self._written.order - 1) // (order - 1) * int(found[3] or 1)}"

    def _without_sage(self, text: str) -> str:
        """z3 generates GF(p³), unless it is z³ without its superscript."""
        name = f"z{self._written.degree}"
        if set(re.findall(r"z\d*", text)) != {name} or self._conventions.variable == "z":
            return text
        if re.search(rf"{name}[*^]|x|,", text):
            return text.replace(name, "α")
        if self._primitives.isdisjoint(text):
            raise Unreadable("subscripts", text=name)
        return text

    def has_variable(self, text: str) -> bool:
        text = structure.unwrap(text)[0].replace(" and ", " ")
        return not self._primitives.issuperset(_LETTER.findall(text))

    def is_vector(self, text: str) -> bool:
        """Whether the text is one element, such as (1, 1, 0)."""
        return self._written.degree > 1 and bool(self._tuple.fullmatch(text))

    def cut_unspaced(self, text: str) -> list[str]:
        """The symbols of "10aa²" or, in GF(11), "30427". Only their number can confirm them."""
        symbols = self._unspaced.findall(text)
        return symbols if len(symbols) > 2 and "".join(symbols) == text else []

    def cut_runs(self, tokens: Sequence[str]) -> list[list[str]]:
        """The ways to read nothing but digit runs: a digit a symbol, or m digits a symbol."""
        run, m = "".join(tokens), self._written.degree
        bound = self._written.order if self._integers else self._written.characteristic
        if bound > 10 or not re.fullmatch(rf"[0-{bound - 1}?]+", run):
            return []
        vectors = m > 1 and not self._integers and len(run) % m == 0 and len(tokens) == 1
        return [list(run), *([re.findall("." * m, run)] if vectors else [])]

    def are_rows(self, runs: Sequence[str]) -> bool:
        """Whether digit runs are whole rows rather than single elements."""
        if self._written.degree > 1 and not self._integers:
            return bool(self.cut_runs(runs)) and len(runs[0]) != self._written.degree
        return self._written.order < 10

    def are_vectors(self, groups: Sequence[str], widths: Sequence[int]) -> bool:
        """Whether bracketed groups are the elements of one row, in vector form."""
        return len(groups) in widths[:1] and all(map(self.is_vector, groups))

    @property
    def _integers(self) -> bool:
        return self._conventions.elements == "integer"

    def _constant(self, text: str) -> Element:
        if (poly := self.polynomial(text)).degree > 0:
            raise Unreadable("not-an-element", text=structure.excerpt(text))
        return poly[0]

    def _polynomial(self, text: str) -> Poly:
        if self._written.degree > 1:
            text = self._tuple.sub(self._from_tuple, text)
        # Text pasted from a PDF has lost its superscripts: α3x2.
        text = re.sub(r"(?<=[^\W\d_])(?=[0-9])", "^", text)
        if self._written.characteristic == 2 and not self._integers:  # 2 is no factor there
            text = re.sub(r"(?<=\))(?=[2-9])", "^", text)
        text = _DOTTED.sub("*", text).replace(".^", "^")
        poly = Evaluation(self._written, self._scalar).polynomial(parse(text))
        try:
            return poly if self._written is self._field else poly.over(self._field)
        except Undefined:
            raise Unreadable("outside-subfield", order=self._field.order) from None

    def _from_tuple(self, found: re.Match[str]) -> str:
        digits = self._conventions.ordered(re.findall(r"\d+", found[1]))
        if any(int(digit) >= self._written.characteristic for digit in digits):
            return found[0]
        return f"({'+'.join(f'{int(digit)}*α^{i}' for i, digit in enumerate(digits))})"

    def _letter(self, letter: str) -> Element | None:
        if letter in self._primitives:
            if self._written.order == 2:
                raise Unreadable("no-primitive", letter=letter)
            return self._written.primitive
        is_usual = (letter.isascii() and letter not in _NOT_VARIABLES) or letter.lower() in NAME_OF
        if not is_usual and letter.lower() != self._conventions.variable.lower():
            raise Unreadable("unknown-letter", letter=letter)
        return None

    def _scalar(self, text: str) -> Element | None:
        field = self._written
        if not "0" <= text[0] <= "9":
            return self._letter(text)
        if "." in text or len(text) > limits.SYMBOL_DIGITS:
            raise Unreadable("not-a-symbol", text=text[:30], order=field.order)
        p, number = field.characteristic, int(text)
        # Tables print 3 as 003 in GF(929), where no symbol is wider.
        is_padded = len(text) <= len(str(field.order - 1))
        if field.degree == 1:
            # In GF(7), 8 is 1 unreduced; but 0110 and, in GF(2), 101 are words out of place.
            misplaced = not is_padded and (text[0] == "0" or p == 2)
            if not (misplaced or (self._strict and number >= p)):
                return field.integer(number)
        elif self._integers:
            may_be_vector = len(text) == field.degree and int(max(text)) < p
            if number < field.order and (str(number) == text or (is_padded and not may_be_vector)):
                return field[number]
        elif len(text) == field.degree and p < 10 and int(max(text)) < p:
            return field[int("".join(self._conventions.ordered(text))[::-1], p)]
        elif number < p and str(number) == text:
            return field[number]
        raise Unreadable("not-a-symbol", text=text, order=field.order)
