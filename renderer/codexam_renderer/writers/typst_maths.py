"""Formulas in Typst's notation.

tex2typst supplies the names of symbols and accents. The structure is written here, since its
output cannot break at commas, stretches every bracket, and leaves text unescaped.
"""

import re
from functools import cache, singledispatch
from itertools import zip_longest

from codexam_renderer.maths import formula
from codexam_renderer.maths.atoms import (
    OPERATORS,
    Command,
    Fenced,
    Grid,
    Row,
    Scripted,
    Symbol,
    Words,
)

_SYMBOLS = {
    **{character: "\\" + character for character in '()[],;/"&@#$_^}'},
    **{rf"\{character}": "\\" + character for character in "{}#$&_"},
    **dict.fromkeys([r"\allowbreak", r"\nobreak", r"\displaystyle", r"\textstyle"], ""),
    **dict.fromkeys([r"\nonumber", r"\notag", r"\strut", r"\mathstrut"], ""),
    **dict.fromkeys(["|", r"\vert", r"\lvert", r"\rvert"], 'class("normal", bar.v)'),
    **dict.fromkeys([r"\|", r"\Vert", r"\lVert", r"\rVert"], 'class("normal", bar.v.double)'),
    **dict.fromkeys(["~", "\\ "], "space"),
    ":": "colon",
    ".": r"\.",
    "\\\\": "\\ ",
    r"\%": "%",
    r"\!": "#h(-1em/6)",
    r"\dots": "dots.h",
    r"\ldots": "dots.h",
    r"\bmod": 'class("binary", "mod")',
    # tex2typst lacks these, or has names that Typst has dropped.
    r"\otimes": "⊗",
    r"\odot": "⊙",
    r"\blacksquare": "∎",
    r"\lnot": "¬",
    r"\dotsb": "dots.c",
    r"\dotsc": "dots.h",
    r"\enspace": "space.en",
    r"\surd": r"\√",
    r"\checkmark": 'class("normal", checkmark)',
}
_COMMANDS = {
    "": "{0}",
    r"\mathsf": "upright(sans({0}))",
    r"\frac": "frac({0}, {1})",
    r"\dfrac": "display(frac({0}, {1}))",
    r"\tfrac": "inline(frac({0}, {1}))",
    r"\binom": "binom({0}, {1})",
    r"\dbinom": "display(binom({0}, {1}))",
    r"\tbinom": "inline(binom({0}, {1}))",
    r"\overset": "attach(limits({1}), t: {0})",
    r"\stackrel": "attach(limits({1}), t: {0})",
    r"\underset": "attach(limits({1}), b: {0})",
    r"\xrightarrow": "attach(stretch(arrow.r, size: #(100% + 1em)), t: {0}, b: {option})",
    r"\xleftarrow": "attach(stretch(arrow.l, size: #(100% + 1em)), t: {0}, b: {option})",
    r"\pmod": r'med med \( "mod" med {0} \)',
    r"\boxed": "boxed({0})",
    r"\phantom": "#hide(${0}$)",
    r"\hphantom": "#hide(${0}$)",
    r"\vphantom": "",
    r"\hspace": "quad",
    r"\substack": "{0}",
    r"\underbrace": "limits(underbrace({0}))",
    r"\overbrace": "limits(overbrace({0}))",
    r"\limits": "limits({0})",
    r"\nolimits": "scripts({0})",
    r"\mathop": "op({0})",
    r"\mathbin": 'class("binary", {0})',
    r"\mathrel": 'class("relation", {0})',
    r"\mathord": 'class("normal", {0})',
    r"\not": 'class("relation", cancel(angle: #20deg, {0}))',
    r"\middle": "mid({0})",
    r"\big": "lr({0}, size: #1.2em)",
    r"\Big": "lr({0}, size: #1.8em)",
    r"\bigg": "lr({0}, size: #2.4em)",
    r"\Bigg": "lr({0}, size: #3em)",
}
_WORDS = {
    r"\textbf": "bold({})",
    r"\textit": "italic({})",
    r"\texttt": "mono({})",
    r"\textsf": "sans({})",
    r"\operatorname": "op({})",
    r"\operatorname*": "op({}, limits: #true)",
}
_FENCES = {
    "pmatrix": ("(", ")"),
    "bmatrix": ("[", "]"),
    "Bmatrix": (r"\{", r"\}"),
    "vmatrix": ("|", "|"),
    "Vmatrix": (r"\|", r"\|"),
    "cases": (r"\{", "."),
}
_DELIMITERS = {".": "", "|": "bar.v", r"\|": "bar.v.double", "<": "chevron.l", ">": "chevron.r"}
_DOTS = Symbol(r"\dots")  # centred before an operator, as in amsmath
_OPERATORS = frozenset(map(Symbol, OPERATORS))
_NOTHING = '""'


def string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def convert(row: Row) -> str:
    """Atoms side by side. A space between two shows only beside a string, where TeX has none."""
    source = ""
    for atom, following in zip_longest(row, row[1:]):
        part = "dots.c" if atom == _DOTS and following in _OPERATORS else _atom(atom)
        if not part:
            continue
        source += part if not source or source[-1] == '"' or part[0] == '"' else " " + part
    return source or _NOTHING


@cache
def _translate(tex: str) -> str:
    from tex2typst import tex2typst

    try:
        # It passes an unknown name on, and Typst reports that.
        return str(tex2typst(tex, prefer_shorthands=False))
    except Exception:  # its errors have no class of their own
        return f"#panic({string('unknown command ' + tex.removesuffix('{Q}'))})"


@singledispatch
def _atom(atom: object) -> str:
    raise NotImplementedError(atom)


@_atom.register
def _symbol(atom: Symbol) -> str:
    if atom.token in _SYMBOLS:
        return _SYMBOLS[atom.token]
    return _translate(atom.token) if atom.token[0] == "\\" else atom.token


@_atom.register
def _words(atom: Words) -> str:
    parts = re.split(r"(?<!\\)\$", atom.text)
    return "".join(
        convert(formula(part).atoms) if index % 2 else _text(atom.command, part)
        for index, part in enumerate(parts)
        if part
    )


def _text(command: str, tex: str) -> str:
    text = re.sub(r"\\[,; ]|\\q?quad\b|~", " ", tex)
    text = re.sub(r"\\([%&#_${}])|[{}]", lambda match: match[1] or "", text)
    return _WORDS.get(command, "{}").format(string(text))


@_atom.register
def _command(atom: Command) -> str:
    arguments = [convert(argument) for argument in atom.arguments]
    if atom.name == r"\sqrt" and atom.option:
        return f"root({convert(atom.option)}, {arguments[0]})"
    if atom.name == "" and arguments[0] in (r"\,", "-", "+", "=", "*"):
        return f'class("normal", {arguments[0]})'
    if atom.name.lower().startswith(r"\big") and atom.arguments[0] == (Symbol("."),):
        return ""
    if atom.name in _COMMANDS:
        return _COMMANDS[atom.name].format(*arguments, option=convert(atom.option))
    return _translate(atom.name + "{Q}").replace("Q", arguments[0])


@_atom.register
def _scripted(atom: Scripted) -> str:
    base = _atom(atom.base) or _NOTHING
    above = atom.above
    primes = 0
    while above[primes : primes + 1] == (Symbol(r"\prime"),):
        primes += 1
    scripts = [f"tr: primes(#{primes})"] if primes == len(above) > 0 else []
    if above and not scripts:
        scripts.append(f"t: {convert(above)}")
    if atom.below:
        scripts.append(f"b: {convert(atom.below)}")
    return f"attach({', '.join([base, *scripts])})"


def _fence(left: str, body: str, right: str) -> str:
    ends = [_DELIMITERS[end] if end in _DELIMITERS else _atom(Symbol(end)) for end in (left, right)]
    return f"lr({ends[0]} {body} {ends[1]})"


@_atom.register
def _fenced(atom: Fenced) -> str:
    return _fence(atom.left or ".", convert(atom.body), atom.right or ".")


@_atom.register
def _grid(atom: Grid) -> str:
    rows = [[convert(cell) for cell in row] for row in atom.rows]
    if atom.environment in ("aligned", "split", "gathered"):
        return f"mat(delim: #none, row-gap: #0.6em, {_aligned(rows)})"
    letters = atom.columns.replace("|", "")
    bars = [len(atom.columns[:i].replace("|", "")) for i, c in enumerate(atom.columns) if c == "|"]
    width = max(map(len, rows))
    options = ["delim: #none"]
    if atom.environment == "cases" or set(letters) in ({"l"}, {"r"}):
        options.append("align: #" + ("right" if "r" in letters else "left"))
    if bars or atom.rules:
        vertical = "".join(f"{bar}," for bar in bars if 0 < bar < width)
        horizontal = "".join(f"{rule}," for rule in atom.rules if 0 < rule < len(rows))
        options.append(f"augment: #(vline: ({vertical}), hline: ({horizontal}), stroke: 0.4pt)")
    matrix = f"thin mat({', '.join(options)}, {'; '.join(map(', '.join, rows))}) thin"
    if atom.environment not in _FENCES:
        return matrix
    left, right = _FENCES[atom.environment]
    return _fence(left, matrix, right)


def _aligned(rows: list[list[str]]) -> str:
    """One matrix column with alignment points; pairs of cells stand apart, as in amsmath."""
    return "; ".join(
        " & ".join(
            ("wide " if index and index % 2 == 0 else "") + f"display({cell})"
            for index, cell in enumerate(row)
        )
        for row in rows
    )
