"""Turns LaTeX into the plain spelling."""

import re

from codexam_solver import limits
from codexam_solver.faults import Unreadable
from codexam_solver.notation import structure
from codexam_solver.notation.letters import GREEK
from codexam_solver.notation.work import spend
from codexam_solver.patterns import lazily

_SYMBOLS = {
    "*": "cdot cdotp times ast star bullet",
    "/": "div",
    "+": "oplus",
    "-": "ominus",
    "=": "equiv coloneqq triangleq",
    "≈": "approx simeq sim doteq",
    "<": "lt",
    ">": "gt",
    "<=": "le leq leqslant leqq",
    ">=": "ge geq geqslant geqq",
    "!=": "ne neq",
    "->": "to rightarrow mapsto longrightarrow longmapsto Rightarrow Longrightarrow implies "
    "leftrightarrow longleftrightarrow",
    " ": "quad qquad enspace thinspace hline toprule midrule bottomrule allowbreak , ; : >",
    "": "left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr "
    "displaystyle textstyle limits nonumber notag checkmark rm bf it tt ( ) [ ] !",
    "{": "lbrace {",
    "}": "rbrace }",
    "[": "lbrack",
    "]": "rbrack",
    "(": "langle",
    ")": "rangle rfloor rceil",
    "floor(": "lfloor",
    "ceil(": "lceil",
    "|": "mid vert lvert rvert vline",
    ":": "colon",
    "{}": "emptyset varnothing",
    "...": "dots ldots cdots",
    "T": "top intercal",
    "⊥": "perp bot",
    "ε": "varepsilon",
    "φ": "varphi",
    "l": "ell",
    " mod ": "mod bmod",
    " in ": "in",
    " so ": "therefore",
    " choose ": "choose",
}
_DRESSING = (
    "text textbf textit textrm texttt textsf textnormal emph mathrm mathbf mathit mathtt mathsf "
    "mathcal mathbb operatorname boldsymbol bm pmb boxed fbox mbox ensuremath vec hat widehat "
    "tilde widetilde underline"
)
_FORMS = (
    {name: plain for plain, names in _SYMBOLS.items() for name in names.split()}
    | {name: name for name in ("min", "max", "gcd", "deg", "dim", "log", "#", "_", "&")}
    | GREEK
    | {name.title(): letter.upper() for name, letter in GREEK.items()}
    | dict.fromkeys(_DRESSING.split(), "%s")
    | dict.fromkeys(("frac", "dfrac", "tfrac", "cfrac", "nicefrac"), "((%s)/(%s))")
    | dict.fromkeys(("binom", "dbinom", "tbinom"), "C(%s,%s)")
    | dict.fromkeys(("matrix", "pmatrix"), "[%s]")
    # A bar stays, since in GF(4) it means the conjugate.
    | dict.fromkeys(("bar", "overline"), "%s\u0304")
    | {"pmod": " (mod %s)", "hspace": " %.0s", "phantom": "%.0s", "%": "%%", " ": " ", "\n": " "}
)
_COMMAND = lazily(r"\\([A-Za-z]+|.)", re.DOTALL)
_ARGUMENT = lazily(r"\s?(\\[A-Za-z]+|.?)")
_GRID = r"(?:array|tabular|\w{0,6}matrix\*?)"
_LINES = "(?:align|aligned|cases|eqnarray|equation|gather|gathered|split)"
_LAYOUT = [
    (lazily(pattern), plain)
    for pattern, plain in [
        (r"\\\\(?:\[[\d.]{1,4}[a-z]{2}\])?|\\cr\b|\\newline\b", ";"),
        (r"\\(?:left|right)\.", ""),
        (r"(?<!\^)\{\*\}", "*"),
        (r"\\begin\{(?:array|tabular)\}\s?\{(?:[^{}]|\{[^{}]{0,20}\}){0,200}\}", "["),
        (rf"\\begin\{{{_GRID}\}}(?:\[[lcr]\])?", "["),
        (rf";?\s?\\end\{{{_GRID}\}}", "]"),
        (
            rf"\\(?:begin|end)\{{{_LINES}\*?\}}",
            " ",
        ),
        (r"&\s?(?=[=+]|\\(?:approx|equiv|le|ge))|(?<==)\s?&|(?<![^;])\s?&(?=\s?\\quad)|~", " "),
        (r";\s*(?:\\q?quad\s*)?(?=\+)", " "),
        (r"(?<=\d)\{([,.])\}(?=\d)", r"\1"),
        (r"\{([^{}\\]{1,40})\\over\b([^{}\\]{1,40})\}", r"((\1)/(\2))"),
    ]
]
# TeX raises one digit, so \alpha^34 prints as α³4. Nobody writes the exponent 1.
_UNBRACED = lazily(r"(\\[A-Za-z]+) ?\^ ?([02-9]\d+)")


def without_latex(text: str) -> str:
    if (found := _UNBRACED.search(text)) and found[1][1:] in GREEK:
        raise Unreadable("unbraced-exponent", base=found[1], exponent=found[2][:10])
    for pattern, plain in _LAYOUT:
        text = pattern.sub(plain, text)
    return _expanded(text, 0)


def _expanded(text: str, depth: int) -> str:
    if depth > limits.NESTING:
        raise Unreadable("too-deep", limit=limits.NESTING)
    written, place = [], 0
    while command := _COMMAND.search(text, place):
        spend(8)
        written.append(text[place : command.start()])
        form, place, arguments = _FORMS.get(command[1]), command.end(), []
        for _ in range((form or "").replace("%%", "").count("%")):
            argument, place = _argument(text, place)
            arguments.append(_expanded(argument, depth + 1) if "\\" in argument else argument)
        written.append(command[0] if form is None else form % tuple(arguments))
    return "".join(written) + text[place:]


def _argument(text: str, place: int) -> tuple[str, int]:
    """A group in braces or a single symbol, and the place after it."""
    spend(8)
    found = _ARGUMENT.match(text, place)
    assert found
    if found[1] not in ("{", "("):
        return found[1], found.end()
    if not (end := structure.closing(text, found.start(1))):
        raise Unreadable("unfinished", text=text[-20:])
    return text[found.end() : end - 1], end
