"""What a box asks for, by the names under which a student may speak of it."""

import re
from dataclasses import replace
from functools import cached_property

from codexam_solver.records import record

# What may follow a symbol and leave it a name: d_min, d', H^T, h(x).
_MARKS = r"(?:_?(?:min|free)|_[({]\w{1,8}[)}]|_\w{1,8}|\d)?(?:\^[({]?[⊥T*][)}]?)?'?"
_ARGUMENT = r"(?:\([^\W\d][\w^⊥' ]{0,12}\))?"
_NO_NAME = "(?!)"
_DERIVED_CODE = r"(?i:\b(?:dual|extended|punctured|shortened)\b)|⊥"


@record
class Quantity:
    """Each field is a pattern. `rivals` name other quantities that could be taken for this one."""

    symbols: str = _NO_NAME
    words: str = _NO_NAME
    rivals: str = _NO_NAME
    other_codes: str = _NO_NAME  # which have a quantity of the same name

    @cached_property
    def symbol(self) -> str:
        return rf"(?<![^\W\d])(?:{self.symbols}){_MARKS}(?!\w){_ARGUMENT}"

    @cached_property
    def name(self) -> str:
        return rf"(?:{self.symbol}|\b(?i:{self.words}|answer|result)\b)"

    def is_rival(self, label: str) -> bool:
        if re.search(self.other_codes, label):
            return True
        return bool(re.search(self.rivals, label)) and not re.search(self.name, label)


def _rivals(symbols: str, words: str) -> str:
    always = "redundancy|(?:check|parity) bits|upper|lower|^bound"
    return rf"^[{symbols}]{_MARKS}$|\b(?i:{words}|{always})\b"


UNNAMED = Quantity()
_DISTANCE = Quantity(
    "[dD]",
    "distance|(?:min|minimum|minimal|least|smallest|lowest)(?: non-?zero)? weight",
    _rivals("nkt", "dimension|length|rate|radius"),
)
_CODEWORD = Quantity(
    "[cĉ]",
    "code ?word|(?:sent|transmitted|corrected|decoded) word",
    r"^[es]$|^(?i:(?:the )?(?:received(?: word| vector)?|shifted|syndrome|"
    r"error(?: pattern| vector)?))$",
)
_NOT_COUNTS = _rivals("nkd", "distance|dimension|length")
_NOT_COEFFICIENTS = r"^(?i:powers|degrees|positions|terms)$"
# By the name of the box, or else of the question.
_QUANTITIES = {
    "n": Quantity("[nN]", "length", _rivals("kdt", "dimension|distance|rate")),
    "k": Quantity(
        "[kK]", "dim|dimension|message|information|data", _rivals("ndtr", "distance|length|rate")
    ),
    "d": _DISTANCE,
    "distance": _DISTANCE,
    "size": Quantity(r"M|\|C\||#C", "size|number of (?:code ?)?words", _rivals("kd", "distance")),
    "redundancy": Quantity("r", "redundancy|(?:check|parity) (?:bits|symbols)", _NOT_COUNTS),
    "rate": Quantity("R", "rate"),
    "covering-radius": Quantity("[ρR]", "radius"),
    "correct": Quantity("[te]", "corrects?|correction", _NOT_COUNTS + "|(?i:detect)"),
    "detect": Quantity("s", "detects?|detection", _NOT_COUNTS + "|(?i:correct)"),
    "ball": Quantity("[VB]", "volume|size"),
    "gcd": Quantity("d", "p?gcd|hcf|last non-?zero remainder", r"(?i:\b(?:lcm|quotient)\b)"),
    "crc": Quantity(words="crc|fcs|remainder", rivals="(?i:quotient|divisor)"),
    "codeword": _CODEWORD,
    "encode": _CODEWORD,
    "message": Quantity("[mu]", "message"),
    "error": Quantity("[eê]", "error(?: pattern| vector| word)?"),
    "syndrome": Quantity("[sS]", "syndrome"),
    "syndromes": Quantity("[sS]", "syndromes"),
    "positions": Quantity(words="positions?|locations?"),
    "roots": Quantity(words="roots?|zeroe?s"),
    "values": Quantity(words="values?|magnitudes?"),
    "locator": Quantity("[σΛλ]|[sS]igma|[lL]ambda", "locator(?: polynomial)?"),
    "evaluator": Quantity("Ω|Omega", "evaluator(?: polynomial)?"),
    "generator-matrix": Quantity("G", "generator matrix"),
    "check-matrix": Quantity("H", "check matrix"),
    "generator-polynomial": Quantity("g", "generator(?: polynomial)?", _NOT_COEFFICIENTS),
    "check-polynomial": Quantity("h", "check polynomial", _NOT_COEFFICIENTS),
    "minimal-polynomial": Quantity("[mM]", "minimal polynomial", _NOT_COEFFICIENTS),
    "weights": Quantity("[AW]", "enumerator|distribution"),
    "error-probability": Quantity(r"Pr?(?![(_]?\d)", "probability"),
}


def quantity_of(ask: str, box: str, of_dual: bool = False) -> Quantity:
    quantity = _QUANTITIES.get(box) or _QUANTITIES.get(ask, UNNAMED)
    if ask in ("parameters", "capability", "weights") and not of_dual:
        return replace(quantity, other_codes=_DERIVED_CODE)
    return quantity
