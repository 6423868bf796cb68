"""Turns what Python, MATLAB, Sage, Magma and Word print or take into the plain spelling."""

import re

from codexam_solver.notation import structure
from codexam_solver.notation.work import spend
from codexam_solver.patterns import lazily

_IDIOMS = [
    (lazily(pattern), plain)
    for pattern, plain in [
        (r"^(?:>>>?|sage:|Out ?\[\d{1,4}\][:=]) ?", ""),
        (r"\b(?:np|numpy|galois|sympy|sp|math)\.(?=[A-Za-z])", ""),
        (r"\b(?:u?int|float)(?:8|16|32|64)\((-?[\d.]{1,20})\)", r"\1"),
        (r"\bGF\(([\d^*]{1,8})\)\((?=\[)", r"GF(order=\1,"),
        (
            r"(?s)^(\w{1,20} ?=\s)?GF\((2\^?\d{0,2})\) array\..{0,80}elements =(.*)",
            r"\1GF(order=\2,[\3])",
        ),
        (r"\.transpose\(\)|(?<=\])\.'", "^T"),
        (r"\b[FK]\.1\b", "α"),  # Magma's name for the generator
        (r"^(?:\w{1,20} =\n)?logical\n1$", "true"),
        (r"^(?:\w{1,20} =\n)?logical\n0$", "false"),
        (r"\b(True|False)_\b", r"\1"),
        (r"^\((array\([^()]*\)),\)$", r"\1"),  # from numpy.nonzero
        (r"(?<=[\d)\]]) (?:xor|XOR) (?=[\d(\[])", " + "),
        (r"\b0\*Z\(\d{1,5}\)", "0"),
        (r"\b0b(?=[01]+\b)", ""),
        (r"<([^<>=,\n]{1,200}(?:, ?\d{1,20}){1,40})>", r"(\1)"),
        (r"""(?<=[\[({,:\s])(['"])([\w^+*?\- ]{1,1100})\1(?=\s?[\])},:;]|\s)""", r"\2"),
        (r"\b(?:Binomial|nchoosek|binomial|binom|comb|nCr) ?[(\[](?=\d)", "C("),
        (r"\((\d{1,4})¦(\d{1,4})\)", r"C(\1,\2)"),
        (r"(?<=\d)\.0?(?=[\s,]*[\])]|[\s,]+-?\d{1,5}\.0?(?!\d))", ""),  # [1. 0. 1.]
    ]
]
_MAY_BE_PROGRAM = lazily(r"""[a-zA-Z]{2}|[.'"<>¦■█]|0b|Z\(|x_1""")
_DOTTED_MATRIX = lazily(r"[\d.](?: [\d.])++(?:\n[\d.](?: [\d.])++)++")  # GAP's Display
_COLUMNS = lazily(r"(?m)^Columns? \d{1,4}(?: through \d{1,4})?\n")  # MATLAB's, of a wide matrix
_GAP_RESIDUE = lazily(r"\bZ\((\d\d?)\)(?:\^(\d{1,3}))?(?! ?=)")
_PRIMITIVE_ROOTS = {2: 1, 3: 2, 5: 2, 7: 3, 11: 2, 13: 2, 17: 3, 19: 2, 23: 5, 29: 2, 31: 3}
_FACTORS_AND_COUNTS = lazily(r"\(\[(\([^\[\]x]*x[^\[\]]*\))\],\s?\[([\d, ]+)\]\)")
_CALL = lazily(
    r"(?:\b(array|asarray|[Mm]atrix|[Vv]ector|set|Set|Counter|gf|GF\d{0,3}|Poly|"
    r"[Tt]ranspose) ?|[■█])(?=\()"
)


def without_programs(text: str) -> str:
    if not _MAY_BE_PROGRAM.search(text):
        return text
    if _DOTTED_MATRIX.fullmatch(text):
        return text.replace(".", "0")
    text = _rejoined(text)
    for pattern, plain in _IDIOMS:
        text = pattern.sub(plain, text)
    text = _GAP_RESIDUE.sub(_residue, text)
    if "x_1^" in text and not re.search(r"x_(?!1\b)", text):  # GAP's first indeterminate
        text = text.replace("x_1", "x")
    structure.check_nesting(text)
    return _with_multiplicities(_without_calls(text).replace("@", ";"))


def _rejoined(text: str) -> str:
    """MATLAB prints a wide matrix in blocks of columns."""
    label, *pieces = _COLUMNS.split(text)
    blocks = [piece.splitlines() for piece in pieces]
    if len({len(block) for block in blocks}) != 1:
        return text
    return label + "\n".join(" ".join(row) for row in zip(*blocks, strict=True))


def _residue(found: re.Match[str]) -> str:
    """GAP's Z(p) is the least primitive root."""
    p = int(found[1])
    if p not in _PRIMITIVE_ROOTS:
        return found[0]
    return str(pow(_PRIMITIVE_ROOTS[p], int(found[2] or 1), p))


def _with_multiplicities(text: str) -> str:
    """galois lists the factors, and then their multiplicities."""
    if not (found := _FACTORS_AND_COUNTS.fullmatch(text)):
        return text
    factors, counts = structure.split(found[1], ","), structure.split(found[2], ",")
    if len(factors) != len(counts):
        return text
    return "".join(f"{factor}^{count}" for factor, count in zip(factors, counts, strict=True))


def _without_calls(text: str) -> str:
    written, place = [], 0
    while (call := _CALL.search(text, place)) and (end := structure.closing(text, call.end())):
        spend(100)
        inside = _without_calls(text[call.end() + 1 : end - 1])
        value = _value(call[1].lower(), inside) if call[1] else f"[{inside}]"
        written += [text[place : call.start()], value or text[call.start() : end]]
        place = end
    return "".join(written) + text[place:]


def _value(name: str, inside: str) -> str | None:
    """The argument that holds the answer, among those that name its ring, type or shape."""
    arguments = structure.split(inside, ",")
    if name == "transpose":
        return f"({inside})^T"
    if name == "poly":  # libraries disagree on the order of a list of coefficients
        return None if inside.startswith("[") else f"({arguments[0]})"
    data = [argument for argument in arguments if structure.is_enclosed(argument)]
    if len(data) != 1:
        return None
    numbers = [int(argument) for argument in arguments if re.fullmatch(r"\d{1,4}", argument)]
    if name.startswith("gf"):
        return _from_integers(data[0], arguments, numbers)
    if name == "matrix" and numbers and not structure.groups(data[0][1:-1].strip()):
        entries = structure.split(data[0][1:-1], ",")
        width = numbers[1] if numbers[1:] else len(entries) // max(numbers[0], 1)
        rows = (entries[i : i + width] for i in range(0, len(entries), width or len(entries)))
        return f"[{';'.join(map(','.join, rows))}]"
    return data[0]


def _from_integers(data: str, arguments: list[str], numbers: list[int]) -> str:
    """gf(…, m) and GF(…, order=p^m) say that 3 is α + 1, whatever notation the paper uses."""
    orders = (re.fullmatch(r"order ?= ?(\d{1,5})(?:(?:\^|\*\*)(\d\d?))?", a) for a in arguments)
    if named := next(filter(None, orders), None):
        order = int(named[1]) ** int(named[2] or 1)
    else:
        order = 2 ** numbers[0] if numbers else 2
    p = next((p for p in (2, 3, 5, 7, 11, 13) if order % p == 0), order)
    if p >= order or not re.fullmatch(r"[\d\s,;\[\]]*", data):
        return data

    def element(number: re.Match[str]) -> str:
        spend(30)
        if not p <= (value := int(number[0])) < order:
            return number[0]
        digits = enumerate(value // p**i % p for i in range(value.bit_length()))
        return "+".join(f"{digit}*α^{i}".removeprefix("1*") for i, digit in digits if digit)

    return re.sub(r"\b\d{1,5}\b", element, data)
