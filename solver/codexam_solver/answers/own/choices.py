"""One option, or any number of them. A value has the options' names, and text their letters."""

import re
from string import ascii_uppercase
from typing import Any

from codexam_solver import limits
from codexam_solver.algebra.ordered_set import OrderedSet
from codexam_solver.answers.kind import RIGHT, Room, Verdict, per_entry, wrong
from codexam_solver.answers.own.base import OwnKind, Request, in_words
from codexam_solver.answers.step_order import LOOK_ALIKES
from codexam_solver.faults import Refusal, Undefined, Unreadable, suggest
from codexam_solver.notation import structure
from codexam_solver.notation.remarks import DOUBT
from codexam_solver.notation.scalars import says_nothing
from codexam_solver.notation.writer import Writer
from codexam_solver.patterns import lazily

_FILLER = lazily(r"\b(?:and|both|only|options?|choices?|answers?)\b:?", re.IGNORECASE)
_BETWEEN = lazily(r"""[\s,;.&+'"()\[\]{}]+""")


class Choice(OwnKind):
    name = example = "choice"
    room = Room(1 / 3, 1)

    def __init__(self, request: Request, key: Any = None) -> None:
        if not 2 <= len(request.options) <= len(ascii_uppercase):
            raise Refusal(f"A box of the kind '{self.name}' needs 2 to 26 options.", "options")
        self._names = dict(zip(ascii_uppercase, request.options, strict=False))
        super().__init__(request, key)

    def parse(self, text: str) -> Any:
        names = self._ticked(text)
        if len(names) > 1:
            raise Unreadable("one-choice")
        return names[0]

    def _adopt(self, value: object) -> Any:
        if not isinstance(value, str):
            raise Undefined("a choice is the name of an option, in quotes")
        if value not in self.request.options:
            raise Undefined(f"no option is named '{value}'. {suggest(value, self.request.options)}")
        return value

    def _write(self, value: Any, writer: Writer) -> str:
        return self._letters([value], writer)

    def _letters(self, names: list[str], writer: Writer) -> str:
        letters = (letter for letter, name in self._names.items() if name in names)
        return in_words(", ".join(letters), writer)

    def _ticked(self, text: str) -> OrderedSet:
        if len(text) > limits.SENTENCE_CHARACTERS:
            raise Unreadable("too-long", limit=limits.SENTENCE_CHARACTERS)
        if DOUBT.search(text):
            raise Unreadable("hedged", text=structure.excerpt(text))
        runs = _BETWEEN.split(_FILLER.sub(" ", text.translate(LOOK_ALIKES)))
        letters = "".join(runs).upper()
        if not letters or not self._names.keys() >= set(letters):
            raise Unreadable("no-such-option", text=structure.excerpt(text), last=max(self._names))
        return OrderedSet(self._names[letter] for letter in sorted(letters))


class Choices(Choice):
    name = example = "choices"

    def parse(self, text: str) -> OrderedSet:
        return OrderedSet() if says_nothing(text) else self._ticked(text)

    def judge(self, given: Any, expected: Any) -> Verdict:
        return RIGHT if given is None and not expected else super().judge(given, expected)

    def _adopt(self, value: object) -> OrderedSet:
        names = value if isinstance(value, tuple) else (value,)
        return OrderedSet(map(super()._adopt, names))

    def _write(self, value: OrderedSet, writer: Writer) -> str:
        return self._letters(list(value), writer) if value else in_words("none", writer)

    def _judge(self, given: OrderedSet, expected: OrderedSet) -> Verdict:
        if given != expected and len(given) == len(self._names):
            return wrong("all-ticked")
        return per_entry(len(given.members & expected.members), len(given), len(expected))
