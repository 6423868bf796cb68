"""What stands before a value, as in "the distance is d = 3". It has to name what is asked for."""

import re

from codexam_solver.faults import Unreadable
from codexam_solver.notation.quantities import Quantity
from codexam_solver.notation.structure import excerpt
from codexam_solver.notation.vocabulary import is_harmless
from codexam_solver.patterns import lazily

_REACH = 300  # characters
_LINK = lazily(r"(?<![<>!])=|:| (?:is|are|equals?)\b")
_WORD = lazily(r"(?<![\w\\^])(?:[A-Za-z][a-z]{2,}|[A-Z]{4,}|^[Nn]o$)(?![\w(])")
# The reader compares these with the paper's order.
_ORDER = lazily(
    r"(?:a|de)scending|(?:in|de)creasing|[ml]sb|first|(?:high|low)(?:est)?|transposed?|constant",
    re.IGNORECASE,
)
_LIMIT = lazily(r"upper|lower|max|maximum|most|largest|best|limit", re.IGNORECASE)
_OPERAND_BEFORE = (
    r"(?:[-+*/^][({]?|(?<![^\W\d])(?<![^\W\d]\d)\d|\)|\b[xzα]|log_?\d?\(?)(?<![a-z]{2}-) ?"
)
_OPERAND_AFTER = r"(?: ?[-+*/](?![a-z]{3})|\^[({]?-?\d++[)}]?+(?!\()| ?\w\([xz]\)|\(1/)"


def labels_of(text: str) -> list[str]:
    """The sides of the first line that come before any value."""
    labels = []
    for side in _LINK.split(text[:_REACH].partition("\n")[0])[:-1]:
        if not re.search(r"[^\W\d_]", side) or re.match(r" ?[\d(\[{][^a-z]*[,;|>]", side):
            break
        labels.append(side.strip())
    return labels


def check_labels(text: str, quantity: Quantity, is_limit: bool) -> None:
    """Refuses a label with an unknown word, and one that speaks of something else."""
    labels = labels_of(text)
    for label in labels:
        for word in _WORD.findall(re.sub(f"(?i:{quantity.words})", "", label)):
            if not (
                is_harmless(word) or _ORDER.fullmatch(word) or (is_limit and _LIMIT.match(word))
            ):
                raise Unreadable("unknown-label", text=excerpt(label))
    for label in labels:
        if _is_equation(label, quantity) or quantity.is_rival(label):
            raise Unreadable("other-quantity", text=excerpt(label))
        if re.search(quantity.symbol, label):
            return  # the rest is working


def check_asides(asides: list[str], quantity: Quantity) -> None:
    """An aside names the value too, as a label does: "4 (dual)"."""
    for aside in asides:
        if quantity.is_rival(aside):
            raise Unreadable("other-quantity", text=excerpt(aside))


def _is_equation(label: str, quantity: Quantity) -> bool:
    """As "d - 1" is where d is asked for: it would still have to be solved."""
    symbol = f"(?>{quantity.symbol})"
    return bool(re.search(f"{_OPERAND_BEFORE}{symbol}|{symbol}{_OPERAND_AFTER}", label))
