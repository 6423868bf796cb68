"""What all methods of decoding share: the received word, its draw, and the outcome."""

from abc import abstractmethod
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Annotated, Literal

from codexam_solver import limits
from codexam_solver.algebra import Word
from codexam_solver.algebra.word import Received
from codexam_solver.answers.kind import FAIL
from codexam_solver.certificate import Claim, Decodes
from codexam_solver.codes.drawing import random_codeword, random_error
from codexam_solver.faults import DecodingFailure, Refusal, Undefined
from codexam_solver.options import Choosable, Count, Options, Typed
from codexam_solver.questions.question import Box, Question, mistake
from codexam_solver.steps.chain import Ledger, step
from codexam_solver.stream import Stream


class DecodeKeys(Options):
    received: Typed = None
    """The received word, or its polynomial; * or ? is an erasure. Drawn if left out."""
    errors: Count = None
    """The exact number of errors; by default as many as the code is sure to correct.
    Each number of a list goes to an equal share of the class."""
    erasures: Count = None
    """The number of erasures to draw."""
    outcome: Annotated[Literal["success", "failure"], Choosable] = "success"
    """With `failure`, the word cannot be decoded, and with `[success, failure]` it cannot for half
    of the class. The paper does not show which it is."""


class Decoding(Question[DecodeKeys]):
    """The codeword nearest to a received word, by one of several methods."""

    ask = "decode"
    Keys = DecodeKeys
    is_case_stated = True
    word_keys = ("received",)

    @abstractmethod
    def errors_to_draw(self) -> int:
        """Raises a `Refusal` if the keys ask for what the method cannot do."""

    @abstractmethod
    def explain(self, failure: DecodingFailure) -> str:
        """For the lecturer: why a pinned word has no decoding."""

    @property
    @abstractmethod
    def error(self) -> Word: ...

    def draw(self, stream: Stream) -> DecodeKeys:
        if self.keys.received is not None:
            return self.keys
        code, erasures, errors = self.code, self.keys.erasures or 0, self.errors_to_draw()
        if errors + erasures > code.length:
            raise Refusal(f"a word has only {code.length} positions.", "errors")
        for attempt in range(limits.ATTEMPTS):
            # Some codes have undecodable words only further out.
            open_ended = self.fails and self.keys.errors is None
            weight = min(errors + open_ended * (attempt // 50), code.length - erasures)
            places = stream.sample(range(code.length), weight + erasures)
            sent, erased = random_codeword(code, stream), tuple(sorted(places[weight:]))
            word = sent + random_error(code.field, code.length, places[:weight], stream)
            word -= Word.sparse(code.field, code.length, ((j, word[j]) for j in erased))
            received = Received(word, erased)
            if word and (self.surely_corrects(weight) or self._will_do(received, sent)):
                return self.keys.pinning(received=self.plain(received))
        wish = "cannot be decoded" if self.fails else "has that codeword as its one nearest"
        raise Refusal(
            f"found no word with {errors} error{'s' * (errors != 1)} that {wish}. "
            f"The code is sure to correct {code.radius}.",
            "outcome" if self.fails else "errors",
        )

    def surely_corrects(self, errors: int) -> bool:
        """Whether theory spares a trial of the drawn word. Its key is certified all the same."""
        return False

    def _will_do(self, received: Received, sent: Word) -> bool:
        trial = self.under(Ledger())
        trial.received = received
        return trial.is_hopeless() if self.fails else trial.leads_to(sent)

    def validate(self) -> None:
        failure, keys = self.failure, self.keys
        if failure and not self.fails:
            hint = "If that is meant, add 'outcome: failure'."
            raise Refusal(f"{self.explain(failure)} {hint}", "received")
        if self.fails and not failure:
            raise Refusal(f"the word decodes, to {self.plain(self.codeword)}.", "outcome")
        if keys.erasures not in (None, found := len(self.received.erased)):
            raise Refusal(f"the received word has {found}, not {keys.erasures}.", "erasures")
        if not failure and keys.errors is not None:
            found = len(set(self.error.support) - set(self.received.erased))
            if found != keys.errors:
                raise Refusal(f"the received word has {found}, not {keys.errors}.", "errors")

    def claims(self) -> Iterable[Claim]:
        yield Decodes(self.received, self.outcome, self.radius)

    def printed(self) -> Iterable[object]:
        return [self.received.word]

    @property
    def case(self) -> Hashable:
        return "failure" if self.fails else self.keys.errors

    @property
    def radius(self) -> int | None:
        """How many errors the method corrects; None if it finds any nearest codeword."""
        return None

    @property
    def fails(self) -> bool:
        return self.keys.outcome == "failure"

    @cached_property
    def received(self) -> Received:
        return self.read("received", lambda reader, text: reader.received(text, self.code.length))

    @step
    def codeword(self) -> Word:
        return self.received.word - self.error

    @step
    def failure(self) -> DecodingFailure | None:
        try:
            _ = self.codeword
        except DecodingFailure as failure:
            return failure
        return None

    @property
    def outcome(self) -> Word | None:
        return None if self.failure else self.codeword

    def after_one_slip(self, box: Box) -> Iterator[object]:
        """The first box, worked from the received word with one symbol miscopied."""
        field, length = self.code.field, self.code.length
        if box.name != self.boxes()[0].name:
            return
        if length * (field.order - 1) * self.work() > limits.SLIP_SEARCH:
            return
        for place in sorted(set(range(length)) - set(self.received.erased)):
            for change in field.powers:
                word = self.received.word + Word.sparse(field, length, [(place, change)])
                trial = self.under(Ledger(self.ledger.assumed, self.ledger.slipped))
                trial.received = Received(word, self.received.erased)
                with suppress(Undefined):
                    yield trial.value(box)

    def leads_to(self, sent: Word) -> bool:
        """Whether a word that was drawn from this codeword will do."""
        return self.outcome == sent

    def is_hopeless(self) -> bool:
        """Whether no codeword at all is near enough to count as the decoding."""
        return self.failure is not None

    def reaches(self, name: str) -> bool:
        """Whether the decoder gets as far as this step."""
        try:
            getattr(self, name)
        except DecodingFailure:
            return False
        return True

    def giving_up(self) -> Sequence[object]:
        """For `Box.also`: there is no such thing as the error of a word that cannot be decoded."""
        return [FAIL] if self.fails and not self.ledger.slipped else []

    def indices_of(self, positions: Collection[int]) -> tuple[int, ...]:
        """They may be a student's, and so lie outside the word."""
        places = self.code.indices
        if not set(positions) <= set(places):
            raise Undefined("the word has no such position")
        return tuple(places[position] for position in positions)

    def word_box(self, name: str, also: Callable[[], Iterable[object]] = tuple) -> Box:
        return Box(name, self.word_kind, may_fail=True, also=also)

    @mistake("codeword")
    def error_added(self, given: Word) -> bool:
        return given == self.received.word + self.error

    @mistake("codeword", general=True)
    def not_the_nearest(self, given: Word) -> bool:
        return given in self.code

    @mistake("codeword", general=True)
    def not_a_codeword(self, given: Word) -> bool:
        return given not in self.code
