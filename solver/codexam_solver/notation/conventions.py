"""The choices on which textbooks differ."""

from collections.abc import Sequence
from typing import Annotated, Literal, Self, TypeVar

from pydantic import AfterValidator, BeforeValidator, model_validator

from codexam_solver.notation.letters import GREEK, NAME_OF
from codexam_solver.options import Options

T = TypeVar("T")


def _letter(text: str) -> str:
    letter = GREEK.get(text.removeprefix("\\"), text)
    if letter in NAME_OF or (len(letter) == 1 and letter.isascii() and letter.isalpha()):
        return letter
    raise ValueError("give one Latin letter, or a Greek one such as 'beta'")


Letter = Annotated[str, AfterValidator(_letter)]
Order = Literal["ascending", "descending"]
Bit = Annotated[Literal[0, 1], BeforeValidator(lambda text: {"0": 0, "1": 1}.get(str(text), text))]


class Conventions(Options):
    word_order: Order = "ascending"
    """Whether c₀ or the top coefficient is leftmost, in words and in vector-form elements."""
    polynomial_order: Order = "ascending"
    """The order in which the terms of a polynomial are printed."""
    first_position: Bit = 0
    """Added to a position: the exponent of x in cyclic, BCH and RS codes, else the index."""
    primitive: Letter = "α"
    """The letter of the primitive element."""
    variable: Letter = "x"
    """The letter of the indeterminate."""
    elements: Literal["power", "polynomial", "vector", "integer"] = "power"
    """How the elements of GF(p^m) are printed."""
    encoding: Literal["mG", "Gm"] = "mG"
    """G is k×n, or n×k."""
    syndrome: Literal["Hw", "wH"] = "Hw"
    """H is (n−k)×n, or n×(n−k)."""
    identity: Literal["left", "right"] = "left"
    """Standard form is G = [I P] and H = [−Pᵀ I], or G = [P I] and H = [I −Pᵀ]."""
    locator: Literal["reciprocal", "direct"] = "reciprocal"
    """The locator is ∏(1 − Xᵢx), or ∏(x − Xᵢ)."""

    @model_validator(mode="after")
    def _letters_differ(self) -> Self:
        if self.variable in ("a", "α", self.primitive):
            raise ValueError(f"'{self.variable}' names the primitive element, so not the variable")
        return self

    def ordered(self, coefficients: Sequence[T]) -> Sequence[T]:
        """From lowest-first to the printed order, or back."""
        return coefficients if self.word_order == "ascending" else coefficients[::-1]

    def transposes(self, side: str) -> bool:
        """Whether the generator or check matrix is printed with a row per position."""
        return self.encoding == "Gm" if side == "generator" else self.syndrome == "wH"
