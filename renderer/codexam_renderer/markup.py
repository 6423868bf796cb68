"""Markdown with `$LaTeX$`, read into the tree of `renderer.tree`."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import groupby

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.tree import SyntaxTreeNode as Node
from mdit_py_plugins.dollarmath import dollarmath_plugin

from codexam_renderer import tree
from codexam_renderer.figures import Figure, FigureError, read_figure
from codexam_renderer.maths import fault, formula
from codexam_renderer.pictures import REFERENCE, as_typed

_DISPLAY = re.compile(r"`[^`\n]*`|\\.|(\$\$(?:(?!\n\s*\n).)+?\$\$)", re.DOTALL)
# A formula, or a number that is alone in its cell.
_VALUE = re.compile(r"(\$\$[^$\n]+\$\$|\$(?=\S)[^$\n]+(?<=\S)\$|\| [0-9]+(?= \|))")
# With any of these, a dollar or a bar may not be what it seems.
_IRREGULAR = re.compile(rf"`|~~~|\\[$|]|!\[|{tree.BLANK}")
_STAND_INS = {"$$": "$$x$$", "| ": f"| {tree.BLANK}"}
_TABLE_ROW = re.compile(r"^[> ]*\|.*\$.*", re.MULTILINE)
_INLINE = re.compile(r"(?<![\\\d])\$(?=\S)[^$]+(?<=\S)\$(?!\d)")
# After a blank line, only an indented line or a list item can belong to the block before.
_BOUNDARY = re.compile(r"\n\n+(?![\s]|[-+*] |\d+[.)] )")
_FIGURE = re.compile(
    r"^```figure\n(?:[^`\n]+\n)+```$", re.MULTILINE
)  # with no blank line to cut at
_ALIGNMENTS: dict[object, tree.Alignment] = {
    "text-align:center": "center",
    "text-align:right": "right",
}


class MarkupError(ValueError):
    """Text that cannot be typeset, with the cause."""


def parse(markdown: str) -> tree.Blocks:
    return tuple(block for passage in passages(markdown) for block in _parse(passage))


def parse_line(markdown: str) -> tree.Inlines:
    """Text that is one line, such as a label; a leading `1.` or `-` starts no list."""
    return _inlines(Node(_reader().parseInline(markdown.strip())).children[0].children)


def passages(markdown: str) -> list[str]:
    """Pieces that parse alone as they do together, so that shared wording is parsed once."""
    rest = _FIGURE.sub("", markdown) if "```" in markdown else markdown
    return [markdown] if "```" in rest or "~~~" in rest else _BOUNDARY.split(markdown)


def check(markdown: str) -> None:
    """Raise `MarkupError` if a formula is unbalanced, reaches files or changes definitions,
    or if a figure cannot be drawn."""
    for passage in passages(markdown):
        for node in _syntax(passage).walk():
            if node.type == "fence" and node.info == "figure":
                _figure(node)
            if node.type.startswith("math") and (cause := fault(formula(node.content).tex)):
                shown = node.content if len(node.content) < 60 else node.content[:57] + "..."
                raise MarkupError(f"in the formula ${shown}$: {cause}")


def has_figure(markdown: str) -> bool:
    if "```" not in markdown and "~~~" not in markdown:
        return False
    nodes = (
        node
        for passage in passages(markdown)
        if "figure" in passage
        for node in _syntax(passage).walk()
    )
    return any(node.type == "fence" and node.info == "figure" for node in nodes)


def picture_keys(markdown: str) -> set[str]:
    """Of the references that Markdown takes for pictures."""
    nodes = (node for passage in passages(markdown) for node in _syntax(passage).walk())
    return {node.meta["key"] for node in nodes if node.type == "picture"}


def _picture_rule(state: StateInline, silent: bool) -> bool:
    found = REFERENCE.match(state.src, state.pos, state.posMax)
    if not found:
        return False
    if not silent:
        token = state.push("picture", "img", 0)
        token.content = found[0]
        token.meta = found.groupdict()
    state.pos = found.end()
    return True


@cache
def _reader() -> MarkdownIt:
    reader = MarkdownIt("zero").use(
        dollarmath_plugin, allow_space=False, allow_digits=False, double_inline=True
    )
    reader.inline.ruler.push("picture", _picture_rule)
    blocks = ["blockquote", "fence", "heading", "list", "table"]
    # The block rule for $$ cannot interrupt a paragraph, so displays are read inline.
    return reader.enable([*blocks, "backticks", "emphasis", "escape", "newline"]).disable(
        "math_block"
    )


def _syntax(passage: str) -> Node:
    # Markdown finds its blocks first: hide the line starts and the bars within formulas from it.
    passage = _DISPLAY.sub(lambda m: re.sub(r"\n[> \t]*", " ", m[0]) if m[1] else m[0], passage)
    passage = _TABLE_ROW.sub(lambda row: _INLINE.sub(_escape_bars, row[0]), passage)
    return Node(_reader().parse(passage))


def _escape_bars(match: re.Match[str]) -> str:
    return re.sub(r"(?<!\\)\|", r"\\|", match[0])


def _parse(passage: str) -> tree.Blocks:
    frame, values = framed(passage)
    return _blocks(_syntax(passage)) if frame is None else tree.fill(skeleton(frame), iter(values))


@lru_cache(maxsize=256)
def framed(passage: str) -> tuple[str | None, list[str]]:
    """Students' passages differ mostly in their values, so the frame round those is parsed once.

    There is no frame where Markdown might not find the values as they are cut out here.
    """
    pieces = _VALUE.split(passage)
    values = pieces[1::2]
    if _IRREGULAR.search(passage) or "$" in "".join(pieces[::2]):
        return None, []
    pieces[1::2] = [_STAND_INS.get(value[:2], "$x$") for value in values]
    frame = "".join(pieces)
    if _parsed_frame(frame)[1] != len(values):
        return None, []
    return frame, [value[2:] if value[0] == "|" else value.strip("$") for value in values]


def skeleton(frame: str) -> tree.Blocks:
    """To be filled with the values."""
    return _parsed_frame(frame)[0]


@lru_cache(maxsize=1024)
def _parsed_frame(frame: str) -> tuple[tree.Blocks, int]:
    """With the number of places for a value that Markdown finds in it."""
    syntax = _syntax(frame)
    leaves = (node for node in syntax.walk() if node.type == "text" or "math" in node.type)
    return _blocks(syntax), sum(n.type != "text" or n.content == tree.BLANK for n in leaves)


def _blocks(parent: Node) -> tree.Blocks:
    return tuple(block for node in parent.children for block in _BLOCKS[node.type](node))


def _inlines(nodes: Sequence[Node]) -> tree.Inlines:
    return tuple(_INLINES[n.type](n) for n in nodes if n.type != "text" or n.content)


def _content(node: Node) -> tree.Inlines:
    return _inlines(node.children[0].children)


def _paragraph(node: Node) -> Iterator[tree.Block]:
    children = node.children[0].children
    for displayed, run in groupby(children, lambda child: child.type in _DISPLAYED):
        if displayed:
            yield from (_DISPLAYED[child.type](child) for child in run)
        elif (content := _inlines(list(run))) and set(content) != {tree.Text(" ")}:
            yield tree.Paragraph(content)


def _image(node: Node, is_block: bool) -> tree.Image:
    return tree.Image(node.meta["key"], node.meta["alt"], as_typed(node.content), is_block)


def _figure(node: Node) -> Figure:
    try:
        return read_figure(node.content)
    except FigureError as error:
        raise MarkupError(str(error)) from None


def _fence(node: Node) -> Iterator[tree.Block]:
    if node.info == "figure":
        yield tree.Drawing(_figure(node))
        return
    lines = [line.replace(" ", "\N{NO-BREAK SPACE}") for line in node.content.splitlines()]
    content = [part for line in lines for part in (tree.LineBreak(), tree.Code(line))]
    yield tree.Paragraph(tuple(content[1:]))


def _items(node: Node) -> Iterator[tree.Block]:
    start = int(node.attrs.get("start", 1)) if node.type == "ordered_list" else None
    yield tree.Items(tuple(_blocks(item) for item in node.children), start)


def _table(node: Node) -> Iterator[tree.Block]:
    head, *body = (row.children for section in node.children for row in section.children)
    header = tuple(map(_content, head))
    yield tree.Tabular(
        tuple(_ALIGNMENTS.get(cell.attrs.get("style"), "left") for cell in head),
        header if any(header) else (),
        tuple(tuple(map(_content, row)) for row in body),
    )


_BLOCKS: dict[str, Callable[[Node], Iterator[tree.Block] | tree.Blocks]] = {
    "paragraph": _paragraph,
    "heading": lambda node: (tree.Heading(_content(node), step=node.tag > "h2"),),
    "blockquote": lambda node: (tree.Result(_blocks(node)),),
    "bullet_list": _items,
    "ordered_list": _items,
    "fence": _fence,
    "table": _table,
}
_DISPLAYED: dict[str, Callable[[Node], tree.Block]] = {
    "math_inline_double": lambda node: tree.Display(formula(node.content)),
    "picture": lambda node: _image(node, is_block=True),
}
_INLINES: dict[str, Callable[[Node], tree.Inline]] = {
    "text": lambda node: tree.Text(node.content),
    "code_inline": lambda node: tree.Code(node.content),
    "softbreak": lambda _: tree.Text(" "),
    "hardbreak": lambda _: tree.LineBreak(),
    "math_inline": lambda node: tree.Maths(formula(node.content)),
    "math_inline_double": lambda node: tree.Maths(formula(node.content)),
    "picture": lambda node: _image(node, is_block=False),
    "em": lambda node: tree.Emphasis(_inlines(node.children), strong=False),
    "strong": lambda node: tree.Emphasis(_inlines(node.children), strong=True),
}
