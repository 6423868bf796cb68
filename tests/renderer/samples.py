"""Documents for the renderer's tests: an ordinary one, and text that strains the margins."""

from dataclasses import replace
from pathlib import Path

from jinja2 import FileSystemLoader

from codexam_renderer.document import AnswerBox, Cover, Document, Markdown, Part, Problem
from codexam_renderer.typesetter import Typesetter

TEMPLATES = Path(__file__).parents[2] / "templates"
TYPESETTER = Typesetter(FileSystemLoader(TEMPLATES))


def matrix(rows: int, columns: int) -> str:
    body = r" \\ ".join(
        " & ".join(str((i * j + i) % 2) for j in range(columns)) for i in range(rows)
    )
    return rf"\left(\begin{{array}}{{cc|{'c' * (columns - 2)}}} {body} \end{{array}}\right)"


def polynomial(terms: int) -> str:
    return " + ".join(rf"\alpha^{{{7 * i % 255}}}x^{{{i}}}" for i in range(terms))


def table(header: list[str], rows: list[list[str]], rule: str = ":-:") -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, [rule] * len(header), *rows])


def quoted(markdown: str) -> str:
    return "\n".join(f"> {line}" for line in markdown.splitlines())


def long_table(rows: int) -> str:
    return table(["Index", "Power"], [[f"r{i}.", rf"$\alpha^{{{i}}}$"] for i in range(rows)])


FACTORS = "".join(rf"(x+\alpha^{{{i}}})" for i in range(1, 21))
TUPLE = "(" + ", ".join(rf"\alpha^{{{i}}}" for i in range(255)) + ")"
WORD = r"\allowbreak".join([r"\mathtt{01011}"] * 51)
WIDE = {
    "polynomial": f"$$g(x) = {polynomial(60)}$$",
    "factors": f"$$g(x) = {FACTORS}$$",
    "bare factors": "$$" + "(x)(y)" * 40 + "$$",
    "tuple": f"$$c = {TUPLE}$$",
    "bracketed sum": rf"$$x({polynomial(30)}) = \left({polynomial(30)}\right)$$",
    "inline": f"Take ${polynomial(30)}$, ${FACTORS}$, ${TUPLE}$ and ${WORD}$.",
    "unbroken": rf"$$\mathtt{{{'01' * 100}}} \quad {2**400}$$ {'word' * 50} `{'x' * 200}`",
    "fraction": rf"$$\frac{{{polynomial(20)}}}{{x}}$$ and $\frac{{{polynomial(30)}}}{{x}}$",
    "matrices": rf"$$G = {matrix(40, 40)} \xrightarrow{{R_2 - R_1}} {matrix(40, 40)}$$",
    "pmatrix": rf"$$\begin{{pmatrix}} {' & '.join('1' * 40)} \end{{pmatrix}}$$",
    "tall matrix": f"$${matrix(70, 4)}$$",
    "inline matrix": f"Take ${matrix(2, 40)}$ here.",
    "aligned": rf"$$\begin{{aligned}} a &= {polynomial(20)} \\ &= 1 \end{{aligned}}$$",
    "wrapping table": table(
        ["$i$", "$r_i$", "$q_i$"], [["$1$", f"${polynomial(25)}$", f"${FACTORS}$"]] * 8, "---"
    ),
    "many columns": table([f"$c_{{{i}}}$" for i in range(33)], [[r"$\alpha^{12}$"] * 33] * 90),
    "tall result": quoted("\n\n".join([f"$${polynomial(30)}$$"] * 25)),
    "table in a result": quoted(f"Before.\n\n{long_table(120)}\n\nAfter."),
    "nested": f"- one\n  1. two\n     - $${polynomial(30)}$$\n       $${matrix(3, 40)}$$",
}

NOTATION = r"""### Syndromes of $r(x)$
Work in $\mathrm{GF}(8)$, where $\alpha^{3} = \alpha + 1$; it costs $5 and $6. Here **bold**,
*italic*, `code_1` and α² ≤ β₁ × 3 − 1 → é stand beside $α² ≤ β₁$ and $|C| = 2^k$, $[7, 4, 3]$.
$$\Lambda'(x) = \frac{a+b}{c} + \binom{n}{2} - \sum_{i=0}^{t} \prod_{j} \lfloor (d-1)/2 \rfloor$$
$$\mathtt{01*1?00} \quad \text{if "a" is 5\% of $x$, } \operatorname{wt}(\mathbf{c}) \bmod 7$$
$$a \equiv -b \pmod{7}, \quad 1 \cdot 2 \dots \langle g \rangle \mid x \ast C^{\perp} \checkmark$$
$$\underline{1} H^{\mathsf{T}} \qquad \{0, 1\}^n \leftarrow \leftrightarrow \hat{c} \not\equiv
- \deg f + \gcd(a, b) \mathbb{F}_2 \sqrt[3]{x} \boxed{1} \bigl(x\bigr) (x+1)^2 \ne 1{,}000.5$$
$$\begin{aligned} S_1 &= r(\alpha) = \frac{1}{2} \\ &= -\alpha^{2}, & y &= 1 \end{aligned}$$
$$\begin{pmatrix} 1 & (a, b) \\ -1 & \alpha^{2} \end{pmatrix} \xrightarrow{R_2 - R_1}
\left(\begin{array}{cc|c} 1 & 0 & 1 \\ \hline 0 & 1 & 1 \end{array}\right)
\begin{cases} 1 & \text{if } x < -1 \\ 0 & \text{else} \end{cases}$$

1. First
   - nested
   - again
2. Second

| $i$ | $r_i(x)$ | size |
|--:|:--|:-:|
| $-1$ | $x^{4}$ | $|C|$ |
| $10$ | $\alpha x + \frac{1}{2}$ | two |

> The locator is
> $$\Lambda(x) = 1 + \alpha^{3}x + x^{2}$$

> $d = 3$
"""


def document(*parts: Part, footer: str = "Student 1") -> Document:
    problem = Problem("Problem 1", "10 points", Markdown("Let $C$ be a code."), parts)
    return Document("Coding Theory", "Final exam", (), footer, ("page", "of"), "a4", (problem,))


def solution(markdown: str, footer: str = "Student 1") -> Document:
    part = Part("a", "2 points", Markdown("Decode."), solution=Markdown(markdown))
    return document(part, footer=footer)


def paper(problems: int = 3) -> Document:
    boxes = (
        AnswerBox("1a.n", Markdown("Length $n$"), 1 / 3, 1),
        AnswerBox("1a.k", Markdown("Dimension $k$"), 1 / 3, 1),
        AnswerBox("1a.modified-syndromes", Markdown("Minimum distance $d$"), 1 / 3, 1),
        AnswerBox("1a.locator", Markdown(r"Locator $\Lambda(x)$"), 1, 2),
    )
    parts = (
        Part("a", "3 points", Markdown("Find the parameters. " * 7), Markdown("Hint."), 3, boxes),
        Part("b", "12 points", Markdown("Decode $$r = (1, 0, 1)$$"), space=5, boxes=boxes[3:]),
    )
    statement = Markdown(f"Let $C$ be generated by\n$$G = {matrix(3, 7)}.$$")
    marks = [(f"Problem {i + 1}", "15", "") for i in range(problems)]
    return replace(
        document(),
        details=(("Date", "2027-01-15"), ("Duration", "3 hours"), ("Name", ""), ("ID", "001")),
        problems=tuple(Problem(row[0], "15 points", statement, parts) for row in marks),
        cover=Cover(
            Markdown("- Answer in the boxes provided, and show your working.\n" * 6),
            (("Problem", "Points", "Marks"), *marks, ("Total", str(15 * problems), "")),
        ),
        information=Markdown("## The field $\\mathrm{GF}(8)$\n\n" + long_table(7)),
    )
