"""A text with `<< values >>`, `<% for %>` and `<% if %>` in it, read into its pieces."""

import re
from collections.abc import Iterator
from functools import lru_cache

from codexam_solver import limits
from codexam_solver.expressions.errors import Mistyped
from codexam_solver.expressions.syntax import Expression, parse
from codexam_solver.records import record

# A line that holds nothing but a <% tag %> leaves no blank line.
_TAG = re.compile(
    r"(?m)<<(?P<value>(?s:.*?))>>"
    r"|^[ \t]*<%(?P<line>(?:(?!%>).)*)%>[ \t]*\n"
    r"|<%(?P<tag>(?s:.*?))%>"
)
_LOOP = re.compile(r"\(?(\w+(?: *, *\w+)*)\)? +in +(.+)", re.DOTALL)


@record
class Loop:
    names: tuple[str, ...]
    over: Expression
    body: "Pieces"


@record
class Choice:
    condition: Expression
    body: "Pieces"
    otherwise: "Pieces"


Pieces = tuple[str | Expression | Loop | Choice, ...]
_Token = tuple[str, str]  # "text", "value" or a tag such as "<for>"; and the rest


def has_tags(text: str) -> bool:
    return "<<" in text or "<%" in text


@lru_cache(maxsize=1024)
def read_text(text: str) -> Pieces:
    return _pieces(_tokens(text), ends=(), depth=0)[0]


def expressions_in(
    pieces: Pieces, bound: frozenset[str] = frozenset()
) -> Iterator[tuple[Expression, frozenset[str]]]:
    """Each with the names that the loops round it bind."""
    for piece in pieces:
        if isinstance(piece, Expression):
            yield piece, bound
        elif isinstance(piece, Loop):
            yield piece.over, bound
            yield from expressions_in(piece.body, bound.union(piece.names))
        elif isinstance(piece, Choice):
            yield piece.condition, bound
            yield from expressions_in(piece.body + piece.otherwise, bound)


def _tokens(text: str) -> Iterator[_Token]:
    position = 0
    for found in _TAG.finditer(text):
        yield _literal(text[position : found.start()])
        position = found.end()
        if found["value"] is not None:
            yield "value", found["value"]
        else:
            tag = (found["line"] or found["tag"] or "").strip("-+").strip().removesuffix(":")
            word = re.match(r"\w*", tag)
            assert word, "it matches an empty word too"
            yield f"<{word[0]}>", tag[word.end() :].strip()
    yield _literal(text[position:])


def _literal(text: str) -> _Token:
    if "<<" in text:
        raise Mistyped(r"a '<<' has no '>>'. For 'much less than', write \ll.")
    if "<%" in text:
        raise Mistyped("a '<%' has no '%>'.")
    return "text", text


def _pieces(tokens: Iterator[_Token], ends: tuple[str, ...], depth: int) -> tuple[Pieces, _Token]:
    """Up to one of the closing tags, which is returned too."""
    if depth > limits.NESTING:
        raise Mistyped("these tags are nested too deeply.")
    pieces: list[str | Expression | Loop | Choice] = []
    for sort, rest in tokens:
        if sort in ends:
            return tuple(pieces), (sort, rest)
        if sort == "text":
            pieces.append(rest)
        elif sort == "value":
            pieces.append(parse(rest))
        elif sort == "<for>":
            pieces.append(_loop(rest, tokens, depth + 1))
        elif sort == "<if>":
            pieces.append(_choice(rest, tokens, depth + 1))
        else:
            raise Mistyped(
                f"'<% {sort[1:-1]} %>' has no meaning here. The tags are for, endfor, if, elif, "
                "else and endif."
            )
    if ends:
        raise Mistyped(f"'<% {ends[0][1:-1]} %>' is missing.")
    return tuple(pieces), ("", "")


def _loop(head: str, tokens: Iterator[_Token], depth: int) -> Loop:
    found = _LOOP.fullmatch(head)
    if not found:
        raise Mistyped("a loop starts like '<% for w in C.codewords %>'.")
    body, _ = _pieces(tokens, ("<endfor>",), depth)
    return Loop(tuple(re.findall(r"\w+", found[1])), parse(found[2]), body)


def _choice(condition: str, tokens: Iterator[_Token], depth: int) -> Choice:
    body, (end, rest) = _pieces(tokens, ("<endif>", "<elif>", "<else>"), depth)
    otherwise: Pieces = ()
    if end == "<elif>":
        otherwise = (_choice(rest, tokens, depth + 1),)
    elif end == "<else>":
        otherwise, _ = _pieces(tokens, ("<endif>",), depth)
    return Choice(parse(condition), body, otherwise)
