"""A lecturer's own question, whose keys are expressions."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cached_property, partial
from string import ascii_uppercase

from codexam_solver import limits
from codexam_solver.algebra.polynomial import Poly
from codexam_solver.answers.own import OwnKind, Request, own_kind
from codexam_solver.answers.own_box import CheckedBox, OwnBox
from codexam_solver.expressions.errors import Fault, OverBudget, Path
from codexam_solver.expressions.printing import in_prose
from codexam_solver.expressions.scope import Scope
from codexam_solver.expressions.values import described, items, truth
from codexam_solver.faults import Note, Refusal, Undefined, Unreadable
from codexam_solver.keys.rubric import amount
from codexam_solver.notation.spelling import plain_spelling
from codexam_solver.notation.writer import Latex
from codexam_solver.questions.diagnoses import own_mistake
from codexam_solver.questions.own_keys import OwnKeys
from codexam_solver.questions.question import Box, Question
from codexam_solver.steps.chain import StepName
from codexam_solver.stream import Stream

# A box with just this value asks for a fact of the code, as a built-in part would.
_FACTS = {
    "C.n": "length",
    "C.k": "dimension",
    "C.d": "distance",
    "C.g": "generator_polynomial",
    "C.h": "check_polynomial",
}


class Own(Question[OwnKeys]):
    """Your own question, drawn with `let` and marked by expressions."""

    ask = template = "own"
    examples = (
        "{ask: own, let: {u: random_word(8), v: random_word(8)}, "
        "text: 'How far is $<< u >>$ from $<< v >>$?', answers: {d: 'distance(u, v)'}}",
    )
    Keys = OwnKeys
    needs_code = False
    is_drawn = False

    @classmethod
    def states(cls, keys: OwnKeys) -> Mapping[str, str]:
        plain = {name: box.value.strip() for name, box in keys.answers.items() if not box.check}
        return {name: _FACTS[value] for name, value in plain.items() if value in _FACTS}

    def draw(self, stream: Stream) -> OwnKeys:
        for name in self.keys.answers:
            self.order(name)
        return self.keys

    def validate(self) -> None:
        for name in self.keys.answers:
            self.kind(name)

    def boxes(self) -> Sequence[Box]:
        return [self._box(name) for name in self.keys.answers]

    def value(self, box: Box) -> object:
        return self.value_of(box.step)

    def value_of(self, step: str) -> object:
        name = next(name for name in self.keys.answers if name.replace("-", "_") == step)
        return self.ledger.value(StepName(self.scope, step), partial(Own._key, name=name), self)

    def kind(self, name: str) -> OwnKind:
        """It is fixed by the key, and stays the same under a student's slips."""
        if name not in self._kinds:
            self._kinds[name] = self._kind_of_key(name)
        return self._kinds[name]

    def order(self, name: str) -> tuple[str, ...]:
        """The names of a box's options, as this student's paper letters them."""
        answer = self.keys.answers[name]
        names = list(answer.options)
        if not names or not answer.shuffle:
            return tuple(names)
        site = ".".join(map(str, self._path(name, "options")))
        drawn = self.variables.stage.draws.take(site, 0, lambda stream: [*stream.shuffled(names)])
        assert isinstance(drawn, list)
        return tuple(map(str, drawn))

    def options(self, name: str) -> list[str]:
        return [self.filled("answers", name, "options", each) for each in self.order(name)]

    def takes_several(self, name: str) -> bool:
        return self.kind(name).name == "choices"

    def chosen(self, name: str) -> list[tuple[str, str]]:
        """The letter and the text of each right option."""
        key = self.value(self._box(name))
        right = key if isinstance(key, tuple) else (key,)
        lettered = zip(ascii_uppercase, self.order(name), self.options(name), strict=False)
        return [(letter, text) for letter, option, text in lettered if option in right]

    def exists(self, name: str) -> bool:
        return self.value(self._box(name)) is not None

    def may_be_rounded(self, name: str) -> bool:
        key = self.value(self._box(name))
        return self.kind(name).has_reals or (isinstance(key, Fraction) and key.denominator > 1)

    def shape(self, name: str) -> tuple[int, int] | None:
        """Of a table's grid. The headings give it where they can, since the key may be none."""
        counts = len(self.headings(name, "rows")), len(self.headings(name, "columns"))
        if self.kind(name).name == "table" and all(counts):
            return counts
        return self.kind(name).shape

    def headings(self, name: str, side: str) -> list[str]:
        """`side` is "rows" or "columns"."""
        given = getattr(self.keys.answers[name], side)
        if isinstance(given, tuple):
            return [self.filled("answers", name, side, index) for index in range(len(given))]
        path = self._path(name, side)
        try:
            values = items(self.variables.value(path))
        except Fault as fault:
            raise fault.within(path) from None
        return [in_prose(value, Latex(self.conventions)) for value in values]

    def diagnose(self, box: Box, given: object) -> Iterator[Note]:
        for index, keys in enumerate(self.keys.answers[box.name].mistakes):
            with suppress(Undefined):
                if self.kind(box.name).judge(given, self._mistaken(box.name, index)).is_right:
                    note = keys.note and self.filled("answers", box.name, "mistakes", index, "note")
                    yield Note(own_mistake(index), {"text": note or ""}, amount(keys.credit))

    def verify(self) -> None:
        for name, answer in self.keys.answers.items():
            self._require_headings(name)
            for index in range(len(answer.mistakes)):
                self._mistaken(name, index)

    def confirm(self) -> None:
        for box in self.boxes():
            key = self.value(box)
            written = box.kind.write(key, self.plain)
            try:
                typed = box.kind.read(plain_spelling(written))
            except Unreadable as error:
                cause = f"the key cannot be read back: '{written[:60]}'."
                raise self._refusal(cause, box.name, note=error.note) from None
            if self.keys.answers[box.name].check and key is not None:
                self._require_passing(box.name, key, written)
            if not box.kind.judge(typed, key).is_right:
                cause = f"the key, typed as '{written[:60]}', would not be marked right."
                raise self._refusal(cause, box.name)

    def doubts(self) -> Iterable[tuple[Path, str]]:
        for box in self.boxes():
            for index in range(len(self.keys.answers[box.name].mistakes)):
                mistaken = self._mistaken(box.name, index)
                if box.kind.judge(mistaken, self.value(box)).is_right:
                    doubt = (
                        f"on some papers this mistake equals the key of '{box.name}', and earns "
                        "full marks. A 'require' can rule those draws out."
                    )
                    yield ("answers", box.name, "mistakes", index), doubt

    @cached_property
    def _kinds(self) -> dict[str, OwnKind]:
        return {}

    def _path(self, name: str, *rest: str | int) -> Path:
        return "parts", int(self.scope), "answers", name, *rest

    def _box(self, name: str) -> Box:
        answer = self.keys.answers[name]
        kind = OwnBox(self.kind(name), partial(self._suits_code, name))
        if answer.check:
            kind = CheckedBox(kind.inner, kind.suits_code, partial(self._accepts, name))
        return Box(name, kind, amount(answer.weight))

    def _kind_of_key(self, name: str) -> OwnKind:
        stage, answer = self.variables.stage, self.keys.answers[name]
        key = Scope(stage, stage.ledger).value(self._path(name, "value"))
        request = Request(
            self.conventions,
            stage.fields[0],
            kind=answer.kind,
            tolerance=answer.tolerance,
            letters=answer.letters,
            options=self.order(name),
            is_checked=bool(answer.check),
            form=None if answer.form == "any" else answer.form,
        )
        try:
            return own_kind(request, key)
        except Refusal as refusal:
            raise Fault(refusal.message, refusal.note).within(
                self._path(name, *refusal.path)
            ) from None

    def _key(self, name: str) -> object:
        return self._adopted(name, self._path(name, "value"))

    def _mistaken(self, name: str, index: int) -> object:
        return self._adopted(name, self._path(name, "mistakes", index, "value"))

    def _adopted(self, name: str, path: Path) -> object:
        value, kind = self.variables.value(path), self.kind(name)
        try:
            return kind.adopt(value)
        except Undefined:
            cause = (
                f"this is {described(value)}, which a box of the kind '{kind.name}' cannot hold."
            )
            raise Fault(cause).within(path) from None

    def _accepts(self, name: str, given: object) -> bool:
        meant = self.kind(name).meant(given)
        try:
            return truth(self.variables.evaluated(self._path(name, "check"), answer=meant))
        except OverBudget:
            if self.ledger.slipped:
                raise
            raise Unreadable("check-too-costly") from None
        except Undefined:  # such as a matrix of the wrong size
            return False

    def _suits_code(self, name: str, value: object) -> bool:
        fact = self.states(self.keys).get(name)
        if fact is None:
            return True
        if fact.endswith("polynomial"):
            return isinstance(value, Poly) and value.field is self.code.field
        most = limits.LENGTH if fact == "length" else self.code.length
        return isinstance(value, int) and 0 <= value <= most

    def _require_passing(self, name: str, key: object, written: str) -> None:
        verdict = self.variables.evaluated(self._path(name, "check"), answer=key)
        if not isinstance(verdict, bool):
            cause = f"a check is true or false, and this is {described(verdict)}."
            raise self._refusal(cause, name, "check")
        if not verdict:
            raise self._refusal(f"the key, {written[:60]}, fails its own check.", name, "check")

    def _require_headings(self, name: str) -> None:
        kind = self.kind(name)
        if kind.name == "table" and not self.shape(name):
            cause = "a table that can be none needs 'rows' and 'columns', to draw its grid."
            raise self._refusal(cause, name)
        shape = kind.shape or self.shape(name) or (0, 0)
        for side, count in zip(("rows", "columns"), shape, strict=True):
            found = len(self.headings(name, side))
            if found and found != count:
                cause = f"there are {found} headings, and the answer has {count} {side}."
                if not count:
                    cause = "only a table has headings. Give 'kind: table'."
                raise Refusal(cause, "answers", name, side)

    def _refusal(self, cause: str, *path: str, note: Note | None = None) -> Refusal:
        return Refusal(cause, "answers", *path, note=note, is_fatal=True)
