"""The task of picking and ordering a proof's steps: their letters, and what a list earns."""

from collections.abc import Sequence
from fractions import Fraction
from string import ascii_uppercase

from codexam_solver import limits
from codexam_solver.keys.rubric import amount
from codexam_solver.proofs.proof import FalseStep, Proof, Step
from codexam_solver.records import record
from codexam_solver.stream import Stream

# The most that the printed order may earn, once the false steps are struck out. Lower limits
# cannot both be met: a first step that is wrong one way round is right the other.
_FORWARDS, _BACKWARDS = Fraction(1, 5), Fraction(2, 3)


@record
class Score:
    share: Fraction
    placed: tuple[str, ...]
    misplaced: tuple[str, ...]
    missing: tuple[str, ...]
    false: tuple[str, ...]
    repeats: int


class Ordering:
    """`shuffle` has the steps as printed, each by its number: from 1, and the false ones last."""

    def __init__(self, proof: Proof, shuffle: Sequence[int]) -> None:
        self._proof, count = proof, len(proof.steps)
        written: tuple[Step | FalseStep, ...] = (*proof.steps, *proof.false_steps)
        numbers = dict(zip(ascii_uppercase, shuffle, strict=False))
        self.printed = {letter: written[number - 1] for letter, number in numbers.items()}
        self.steps = {letter: proof.steps[n - 1] for letter, n in numbers.items() if n <= count}
        self.letter_of = {step.id: letter for letter, step in self.steps.items()}
        self._needs = {
            letter: {self.letter_of[need] for need in step.needs}
            for letter, step in self.steps.items()
        }
        self._points = {letter: amount(step.points) for letter, step in self.steps.items()}

    @property
    def key(self) -> tuple[str, ...]:
        return tuple(self.letter_of[step.id] for step in self._proof.in_order)

    def score(self, letters: Sequence[str]) -> Score:
        """A step is placed if all that it needs is before it, and nothing that needs it is.

        The false steps together cancel the whole proof, so listing everything earns nothing.
        A repeat cancels an average step.
        """
        listed = list(dict.fromkeys(letters))
        true = [letter for letter in listed if letter in self.steps]
        false = tuple(letter for letter in listed if letter not in self.steps)
        placed = tuple(
            letter
            for index, letter in enumerate(true)
            if self._needs[letter] <= set(true[:index])
            and not any(letter in self._needs[earlier] for earlier in true[:index])
        )
        repeats = len(letters) - len(listed)
        share = (
            Fraction(sum(self._points[letter] for letter in placed), sum(self._points.values()))
            - Fraction(len(false), len(self._proof.false_steps) or 1)
            - Fraction(repeats, len(self.steps))
        )
        misplaced = tuple(letter for letter in true if letter not in placed)
        missing = tuple(letter for letter in self.steps if letter not in true)
        return Score(max(share, Fraction(0)), placed, misplaced, missing, false, repeats)

    @property
    def giveaway(self) -> Fraction:
        """The most that copying the printed order earns: its start, or its true steps."""
        letters = list(self.printed)
        copies = (letters[:end] for end in range(1, len(letters)))
        return max(self.score(copy).share for copy in (list(self.steps), *copies))

    @property
    def excess(self) -> tuple[Fraction, Fraction]:
        """By how much the printed order helps too much, read forwards and backwards."""
        backwards = self.score(list(self.steps)[::-1]).share
        return max(self.giveaway - _FORWARDS, Fraction(0)), max(backwards - _BACKWARDS, Fraction(0))


def draw_shuffle(proof: Proof, stream: Stream) -> tuple[int, ...]:
    """The first shuffle that gives nothing away, or else the best of those tried."""
    numbers = range(1, len(proof.steps) + len(proof.false_steps) + 1)
    tried = []
    for _ in range(limits.ATTEMPTS):
        shuffle = tuple(stream.shuffled(numbers))
        if not any(excess := Ordering(proof, shuffle).excess):
            return shuffle
        tried.append((excess, shuffle))
    return min(tried, key=lambda each: each[0])[1]
