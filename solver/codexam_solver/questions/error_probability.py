"""Probabilities on a symmetric channel."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from math import comb
from typing import Literal, cast

from codexam_solver.algebra import work
from codexam_solver.answers.probability import Approximate, Formula, InP, decimal, places_for
from codexam_solver.certificate import Claim
from codexam_solver.certificate.properties import HasLeaderCounts, HasWeights
from codexam_solver.codes.coset_leaders import leader_counts, leaders_by_weight, require_few_cosets
from codexam_solver.codes.distance_argument import Argument, distance_argument
from codexam_solver.faults import Refusal, Undefined, Unreadable
from codexam_solver.keys import pinned
from codexam_solver.notation.scalars import read_number
from codexam_solver.options import Expression, Options
from codexam_solver.questions.question import Box, Question, mistake
from codexam_solver.steps.chain import Ledger, step
from codexam_solver.steps.weights import Distribution
from codexam_solver.theory.channel import Event
from codexam_solver.theory.cosets import Coset

_LONGEST = 256
_OTHER = {
    "correct": "incorrect",
    "incorrect": "correct",
    "detected": "undetected",
    "undetected": "detected",
}
_PLACES = 24  # the most that a tolerance or p may have; a typed decimal can have 30


class ChannelKeys(Options):
    event: Literal["undetected", "detected", "correct", "incorrect"] = "undetected"
    """That another codeword arrives, that a word outside the code does, that decoding gives the
    sent codeword, or that it does not."""
    decoder: Literal["complete", "bounded"] = "complete"
    """It subtracts one leader for each coset, or corrects up to ⌊(d − 1)/2⌋ errors and no more."""
    p: Expression = None
    """The probability that a symbol changes. Without it, the answer is an expression in p."""
    tolerance: Expression = None
    """How far off a number may be: if left out, a power of ten that is at most 1% of the
    probability and of its opposite."""


class ErrorProbability(Question[ChannelKeys]):
    """The probability of a detected or an undetected error, or of right decoding, on a symmetric
    channel."""

    ask = template = "error-probability"
    examples = (
        "{ask: error-probability}",
        "{ask: error-probability, event: detected, p: 0.01}",
        "{ask: error-probability, event: correct, p: [0.01, 0.05]}",
        "{ask: error-probability, event: incorrect, decoder: bounded}",
    )
    Keys = ChannelKeys
    concrete = False

    def validate(self) -> None:
        keys = self.keys
        if keys.tolerance is not None and keys.p is None:
            raise Refusal("an expression is compared exactly. Give 'p', or drop this.", "tolerance")
        if self.code.length > _LONGEST:
            raise Refusal(f"probabilities are asked for lengths up to {_LONGEST}.", "ask")
        if self.route == "weights":
            if keys.decoder != "complete":
                raise Refusal("detection needs no decoder. Try 'event: correct'.", "decoder")
            self.distribution.require_short()
        elif self.route == "leaders":
            require_few_cosets(self.code, "event", ", or 'decoder: bounded'")
        if keys.p is None:
            try:
                InP().read(InP().write(self.formula, self.plain))
            except Unreadable:
                raise Refusal("the expression is too long to mark. Give 'p'.", "ask") from None
        elif places_for(self.tolerance) > _PLACES:
            raise Refusal("the probability is too near 0 or 1 to type. Try another p.", "p")

    def warnings(self) -> Iterable[str]:
        if self.keys.tolerance and min(self.number, 1 - self.number) <= self.tolerance:
            yield "with this tolerance, the answer 0 or 1 is right. Try a smaller one."

    def boxes(self) -> Sequence[Box]:
        kind = InP(has_q=self.code.field.order == 2) if self.keys.p is None else self._approximate
        return [Box("probability", kind, weight=3, topic=self._topic(self.keys.event))]

    def claims(self) -> Iterable[Claim]:
        if self.route == "weights":
            yield HasWeights((1, *self.event.counts[1:]))
        elif self.route == "leaders":
            yield HasLeaderCounts(self.event.counts)

    def work(self) -> int:
        counting = {"weights": self.distribution.work, "leaders": self.code.dual.size}
        return counting.get(self.route, 0) + 2 * work.ROUND * len(self.event.terms)

    @property
    def route(self) -> str:
        """What counts the error patterns."""
        if self.keys.event in ("undetected", "detected"):
            return "weights"
        return "leaders" if self.keys.decoder == "complete" else "ball"

    @property
    def distribution(self) -> Distribution:
        return Distribution(self.facts)

    @cached_property
    def p(self) -> Fraction:
        return self._proper("p")

    @cached_property
    def tolerance(self) -> Fraction:
        """The paper's, whatever a student has answered."""
        if self.keys.tolerance is not None:
            return self._proper("tolerance")
        key = self.under(Ledger()).number
        return Fraction(1, 10 ** places_for(min(key, 1 - key) / 100))

    @property
    def _approximate(self) -> Approximate:
        return Approximate(lambda: self.tolerance)

    def _proper(self, key: str) -> Fraction:
        value = Fraction(pinned.read(key, getattr(self.keys, key), read_number))
        if not 0 < value < 1 or value.denominator > 10**_PLACES:
            raise Refusal(
                f"'{key}' must lie between 0 and 1, with at most {_PLACES} decimals. Try 0.01.", key
            )
        return value

    def exact(self, value: Fraction) -> str | Fraction:
        """As a decimal, if it has one."""
        return value if 10**_PLACES % value.denominator else decimal(value, _PLACES)

    def rounded(self, value: Fraction) -> str:
        """For the working, with digits to spare."""
        return decimal(value, places_for(self.tolerance) + 2)

    @step
    def leaders(self) -> dict[int, list[Coset]]:
        return leaders_by_weight(self.facts.own_code)

    @step
    def argument(self) -> Argument:
        return distance_argument(self.code)

    @step
    def ball(self) -> tuple[int, ...]:
        q, n, radius = self.code.field.order, self.code.length, self.facts.radius
        if not 0 <= radius <= n:
            raise Undefined("no code corrects so many errors")
        return tuple(comb(n, w) * (q - 1) ** w for w in range(radius + 1))

    @step
    def event(self) -> Event:
        event = self.keys.event
        if self.route == "weights":
            counts = (int(event == "detected"), *self.distribution.weights[1:])
        else:
            counts = self.ball if self.route == "ball" else leader_counts(self.facts.own_code)
        is_opposite = event in ("incorrect", "detected")
        return Event(self.code.field.order, self.code.length, counts, is_opposite)

    @step
    def formula(self) -> Formula:
        return Formula(self.event.coefficients, self.event)

    @step
    def number(self) -> Fraction:
        return self.event.at(self.p)

    @step
    def probability(self) -> Formula | Fraction:
        if self.keys.p is None:
            return self._own_formula() or self.formula
        number = self.earlier(self._topic(_OTHER[self.keys.event]))
        if number is not None:
            return self._approximate.key(self._either.at(self.p) - number)
        formula = self._own_formula()
        return self._approximate.key(formula.at(self.p) if formula else self.number)

    @property
    def _either(self) -> Formula:
        """The probability of this event or the other of its pair."""
        if self.route != "weights":
            return Formula((Fraction(1),))
        return Formula(Event(2, self.code.length, (1,), opposite=True).coefficients)

    def _own_formula(self) -> Formula | None:
        """What the student's earlier formula, for this event or the other of its pair, makes it."""
        event = self.keys.event
        same = None if self.keys.p is None else self.earlier(self._topic(event, in_p=True))
        if same:
            return cast(Formula, same)
        other = self.earlier(self._topic(_OTHER[event], in_p=True))
        return self._either - other if other else None

    def _topic(self, event: str, in_p: bool = False) -> str:
        p = None if in_p or self.keys.p is None else self.p
        return f"{event} {self.keys.decoder} {p} {self.dual}"

    def _is_of(self, event: Event, given: Formula | Fraction) -> bool:
        if isinstance(given, Formula):
            return given.coefficients == event.coefficients
        return abs(given - event.at(self.p)) <= self.tolerance

    @mistake("probability")
    def opposite_event(self, given: Formula | Fraction) -> bool:
        return self._is_of(replace(self.event, opposite=not self.event.opposite), given)

    @mistake("probability")
    def error_free_case(self, given: Formula | Fraction) -> bool:
        counts = self.event.counts
        return self._is_of(replace(self.event, counts=(1 - counts[0], *counts[1:])), given)

    @mistake("probability")
    def binary_channel(self, given: Formula | Fraction) -> bool:
        return self._is_of(replace(self.event, q=2), given)

    @mistake("probability")
    def heavy_leaders_left_out(self, given: Formula | Fraction) -> bool:
        return self.route == "leaders" and self._is_of(replace(self.event, counts=self.ball), given)
