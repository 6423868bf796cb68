"""What the names of some diagnoses mean for the marks and the report."""

from fractions import Fraction

# The share of a box that a mistake earns, unless the spec's `credit` says otherwise.
USUAL_CREDIT = {"scaled-locator": Fraction(1, 2)}
# These describe any foreign codeword. Each other diagnosis tells how the answer came about.
UNSPECIFIC = frozenset({"not-a-codeword", "not-the-nearest"})
# The diagnoses that a kind of answer makes as it judges. They tell how the answer came about too.
EXPLAINING_NOTES = frozenset(
    {"other-locator-form", "scaled-locator", "transposed", "word-reversed"}
)
# Notes on an answer that follows, within its box, from the student's own earlier entries.
CARRIED_WITHIN = frozenset({"powers-carried"})


OWN_MISTAKE = "own-mistake"


def own_mistake(index: int) -> str:
    """The name of a mistake that a lecturer has listed for a box. One sentence serves them all."""
    return f"{OWN_MISTAKE}:{index + 1}"
