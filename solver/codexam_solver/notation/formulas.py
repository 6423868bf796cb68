"""Reads formulas in letters, and real numbers, both of which may call functions."""

import math
import re
from collections.abc import Collection
from decimal import Decimal
from fractions import Fraction

from codexam_solver.faults import Unreadable
from codexam_solver.notation import structure
from codexam_solver.notation.decimals import significant
from codexam_solver.notation.grammar import Node, parse
from codexam_solver.notation.letters import GREEK
from codexam_solver.notation.reals import FUNCTIONS, are_close, real
from codexam_solver.notation.remarks import without_remarks
from codexam_solver.notation.scalars import Rounded, read_number, with_binomials
from codexam_solver.notation.symbolic import Symbolic, TooLarge
from codexam_solver.notation.work import spend
from codexam_solver.patterns import lazily

_CONSTANTS = {"e": math.e, "π": math.pi}
_GROUP = r"\((?:[^()]|\([^()]*\))*\)"
_SPELLINGS = [
    (lazily(pattern), plain)
    for pattern, plain in [
        (r"\\(?=sqrt|ln|exp)", " "),
        (r"√", " sqrt"),
        (r"\b(?:Log|LOG)(?![a-z])", "log"),
        (r"\bceiling(?= ?\()", "ceil"),
        (r"\b(?:Binomial|binom|comb|nchoosek|nCr) ?(?=\()", "binomial"),
        (rf"[({{]((?:[^(){{}},]|{_GROUP}){{1,40}}?) choose ([^(){{}},]{{1,40}})[)}}]", r"C(\1,\2)"),
        (r"(\w{1,20}) choose (\w{1,20})", r"C(\1,\2)"),
        (r"\bchoose(?=\()", "binomial"),
        (r"(?<![^-+*/(\s\d)])([a-z])C([a-z]|\d{1,4})\b", r" C(\1,\2)"),
        (r"(binomial|factorial|floor|ceil|abs|min|max) (?=\()", r"\1"),
        (r"(?<![\d.])\.(?=\d)", "0."),
    ]
]
_LOOSE = lazily(  # a function whose argument need not be in round brackets
    r"log(?: ?_ ?\{(?P<braced>[^{}]{1,40})\}| ?_ ?(?P<bracketed>\([^()]{1,40}\))|"
    r"_?(?P<digits>\d+(?= ?[(\[{])|\d+(?= \w)|10|\d)|_(?P<letter>[^\W\d_]))?|"
    r"sqrt(?:\[(?P<root>\w{1,4})\](?=\{))?|ln|exp|C(?= ?\()"
)
_BARE_ARGUMENT = lazily(r"(?:\d+(?:\.\d+)?|[^\W\d_])(?![\w.^!(]|/\d)")
_NUMBER_AFTER = lazily(r"(?<=[)}!]) ?(?=\d+[\^!])|(?<=[)}]) ?(?=\d+ ?[^\W\d_])")
_UNIT = lazily(
    r"(?<=[\d)}%]) ?\(?(?:bits?|shannons?|Sh|(?:binary )?digits?|symbols?|bpcu|bps)"
    r"(?:(?: ?/ ?| per )(?:source |channel |code)?"
    r"(?:symbol|sym|use|letter|character|transmission|word|message|second|s|bit)s?)?"
    r"(?:(?<=[a-z])\)(?=$| ?[=≈]))?(?=$| ?[=≈,;]| \(| because| since)",
    re.IGNORECASE,
)
_DECIMAL_COMMA = lazily(r"(^|[=≈:] ?)(-?\d+),(\d+)(?=(?: ?%|[eE]-?\d+| ?\* ?10\^\S+)?$)")
_SCIENTIFIC = lazily(r"(-?\d{1,30}(?:\.\d{1,30})?)(?:[eE]| ?\* ?10\^[({]?)([-+]?\d{1,4})[)}]?")
_LARGEST_EXPONENT = 4000


class _Inexact(Fraction):
    """A float on its way through a chain of equalities, without the digits that are noise."""


def without_words(text: str) -> str:
    """Without remarks and units. "2 (n choose k)" and "2 (sqrt n)" hold no remark."""
    text = re.sub(r" (?=\([^()]{0,40}(?:choose|sqrt|log|ln|floor|ceil|binom|min|max))", "", text)
    return without_remarks(_UNIT.sub("", re.sub(r" ?per ?cent\b", "%", text)))


def read_real(text: str) -> Fraction | float:
    """A float only where a function or a root made one."""
    comma = _DECIMAL_COMMA.search(text)
    if comma and len(comma[3]) == 3 and int(comma[2][-30:]):  # 1,085 may be a thousand and more
        raise Unreadable("comma-unclear", text=structure.excerpt(comma[0].lstrip("=≈: ")))
    value = read_number(_DECIMAL_COMMA.sub(r"\1\2.\3", text), _evaluated)
    return float(value) if isinstance(value, _Inexact) else value


def read_formula(text: str, letters: Collection[str]) -> Symbolic:
    """One side of an equation. A Greek letter may be spelt out, and an index set low."""
    for name in letters:
        text = _with_name(text, name)
    longer = tuple(sorted(name for name in letters if len(name) > 1))
    try:
        formula = Symbolic.of(parse(_with_calls(text), longer))
    except TooLarge:
        raise Unreadable("too-much-work") from None
    for node in formula.nodes():
        if node.rule == "letter" and node.text not in letters:
            raise Unreadable("other-letter", letter=node.text, letters=list(letters))
        if node.rule == "call":
            _check_arguments(node)
    return formula


def _check_arguments(call: Node) -> None:
    least, most = FUNCTIONS[call.text]
    if not least <= len(call.children) <= most:
        raise Unreadable("arguments", function=call.text, found=len(call.children))


def _with_name(text: str, name: str) -> str:
    for spelt, letter in GREEK.items():
        if name == letter:
            return text.replace(spelt, letter)
        if name == spelt or name.startswith(f"{spelt}_"):
            text = text.replace(letter, f" {spelt}")
    indexed = re.fullmatch(r"(.+?)(?:_(\w+)|(\d+))", name)
    if not indexed:
        return text
    index = indexed[2] or indexed[3]
    return re.sub(rf"{re.escape(indexed[1])}_?(?:{index}(?!\d)|\{{{index}\}})", name, text)


def _evaluated(text: str) -> Fraction:
    scientific = _SCIENTIFIC.fullmatch(text)
    if scientific:
        if abs(int(scientific[2])) > _LARGEST_EXPONENT:
            raise Unreadable("too-large")
        return Rounded.of(Decimal(f"{scientific[1]}e{scientific[2]}"))
    if text.endswith("%"):
        raise Unreadable("unexpected", found="%", before=text[-16:-1].strip())
    if re.search(r"\d[eE][-+]?\d", text):  # not a product with Euler's number
        text = re.sub(r"([\d.]+)[eE]\+?(-?\d+)", r"(\1*10^(\2))", text)
    node = parse(_with_calls(re.sub(r"\bpi\b", "π", text)), ())
    value = real(node, _CONSTANTS)
    if "log" in text and not are_close(value, real(node, _CONSTANTS, log_base=2)):
        raise Unreadable("log-base")
    return _Inexact(significant(value, 12)) if isinstance(value, float) else value


def _with_calls(text: str) -> str:
    """Every function as a name with its arguments in round brackets."""
    spend(10 * len(text))
    text = with_binomials(text)
    for pattern, plain in _SPELLINGS:
        text = pattern.sub(plain, text)
    text = _without_bars(text)
    for found in reversed(list(_LOOSE.finditer(text))):
        spend(50)
        text = text[: found.start()] + _called(found, text[found.end() :])
    text = _NUMBER_AFTER.sub("*", text).strip()
    structure.check_nesting(text)
    return text


def _without_bars(text: str) -> str:
    """A bar after a value closes the pair that is open. Any other bar opens one."""
    written, *pieces = text.split("|")
    depth = 0
    for piece in pieces:
        closes = depth > 0 and written.rstrip()[-1] not in "+-*/^([{,"
        written += (")" if closes else " abs(") + piece
        depth += -1 if closes else 1
    return written


def _called(function: re.Match[str], after: str) -> str:
    rest = after.lstrip(" ")
    bare = _BARE_ARGUMENT.match(rest)
    if rest[:1] in ("(", "[", "{") and structure.closing(rest):
        end = structure.closing(rest)
        argument = rest[1 : end - 1]
    elif bare:
        argument, end = bare[0], bare.end()
    elif function[0].startswith("log"):
        raise Unreadable("open-argument", function=function[0])
    else:
        return function[0] + after
    if function[0] == "C":
        is_binomial = len(structure.split(argument, ",")) == 2
        return f" binomial({argument}){rest[end:]}" if is_binomial else f"C{after}"
    if function["root"]:
        return f"(({argument})^(1/{function['root']})){rest[end:]}"
    if function.lastgroup:
        return f"log({argument},{function[function.lastgroup]}){rest[end:]}"
    return f"{function[0]}({argument}){rest[end:]}"
