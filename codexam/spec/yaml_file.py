"""Reads a YAML file into a tree of text. No scalar is converted: 0101100 stays so."""

import re
from dataclasses import replace
from pathlib import Path

import yaml

from codexam.errors import InputError
from codexam.files import read_text
from codexam.files.charsets import report
from codexam.spec.tree import Tree

MAX_CHARACTERS = 200_000
MAX_NODES = 20_000  # with aliases expanded
MAX_DEPTH = 12
_SMART_QUOTES = {"“": "”", "‘": "’", "„": "“"}
_WORD_DASH = re.compile(r"(?m)^( *)[–—] (?=[a-z-]+:|\{)")  # as Word starts an item of a list
_ESCAPE = re.compile(r"\\(?!u[0-9a-fA-F]{4})[A-Za-z]+")
_CUT = re.compile(r" +#\S")  # a comment that is meant has a space after its #
_PROSE = ("title", "subtitle", "instructions", "text", "solution", "for")
_QUOTE_PICTURE = "Put text that starts with '!' in single quotes."
_HINTS = {
    "scanning a tag": _QUOTE_PICTURE,
    "'\\t'": "Indent with spaces, not tabs.",
    "mapping values are not allowed": "Check the indentation. Text with ': ' needs plain quotes.",
    "alias": "Quote text that starts with '*'.",
    "unknown escape": "Use single quotes round text that holds a backslash.",
    "flow": "Check the brackets, and quote text that holds any of , ? : [ ] { }.",
    "block": "Check the indentation.",
    "cannot start any token": "Put this text in quotes.",
}


def read_tree(path: Path) -> Tree:
    text, whole = read_text(path), Tree(None, str(path))
    if len(text) > MAX_CHARACTERS:
        raise whole.error(f"a spec can have at most {MAX_CHARACTERS:,} characters.")
    text = _WORD_DASH.sub(r"\1- ", text)
    try:
        root = yaml.compose(text, yaml.BaseLoader)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, whole) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise replace(whole, line=line).error("this line holds a control character.") from None
    except RecursionError:
        raise whole.error(f"a spec can be nested at most {MAX_DEPTH} deep.") from None
    if root is None:
        raise whole.error("the file is empty. 'codexam init DIR' writes an example.")
    return _Converter(str(path), text).convert(root, root, 0)


def _syntax_error(error: yaml.MarkedYAMLError, whole: Tree) -> InputError:
    cause = ", ".join(filter(None, [error.context, error.problem]))
    unclosed = error.context_mark and ("flow" in cause or "quoted" in cause)
    mark = error.context_mark if unclosed else error.problem_mark
    hint = next((hint for sign, hint in _HINTS.items() if sign in cause), "")
    place = replace(whole, line=mark.line + 1 if mark else None)
    return place.error(f"this is not valid YAML: {cause}. {hint}".strip())


class _Converter:
    def __init__(self, file: str, text: str) -> None:
        self._file, self._text, self._count = file, text, 0

    def convert(self, node: yaml.Node, anchor: yaml.Node, depth: int) -> Tree:
        """`anchor` gives the line: for a value in a mapping it is the key."""
        here = Tree(None, self._file, anchor.start_mark.line + 1)
        self._count += 1
        if depth > MAX_DEPTH:
            raise here.error(f"a spec can be nested at most {MAX_DEPTH} deep.")
        if self._count > MAX_NODES:
            raise here.error(f"a spec can hold at most {MAX_NODES:,} values, counting aliases.")
        if isinstance(node, yaml.ScalarNode):
            if cause := self._garbling(node, anchor):
                raise here.error(cause)
            if node.tag.startswith("!["):
                report(f"{here.place}: YAML drops the picture here. {_QUOTE_PICTURE}")
            first_line = node.start_mark.line + 2 if node.style == "|" else None
            return replace(here, value=_text(node), first_line=first_line)
        if isinstance(node, yaml.SequenceNode):
            return here.holding([self.convert(item, item, depth + 1) for item in node.value])
        entries: dict[str, Tree] = {}
        for key, value in node.value:
            item = self.convert(value, key, depth + 1)
            if not isinstance(key, yaml.ScalarNode):
                raise item.error("a setting's name is a plain word. Quote text with brackets.")
            if (name := _text(key) or "") in entries:
                raise item.error(
                    f"'{name}' is given twice; the first is on line {entries[name].line}."
                )
            if item.value is None and re.match(r"[a-z-]+:\S", name):
                raise item.error(f"put a space after the colon in '{name}'.")
            entries[name] = item
        merged = entries.pop("<<").entries("'<<'") if "<<" in entries else {}
        return here.holding(merged | entries)

    def _garbling(self, node: yaml.ScalarNode, key: yaml.Node) -> str | None:
        """Where YAML would quietly change a text that goes on the paper."""
        start, end = node.start_mark.index, node.end_mark.index
        if node.style == '"':
            formulas = self._text[start:end].replace("\\\\", "").replace("$$", "$").split("$")[1::2]
            if found := _ESCAPE.search(" ".join(formulas)):
                return f"within double quotes, YAML reads {found[0]} as an escape. Use single ones."
        elif not node.style and node.value and key.value in _PROSE and _CUT.match(self._text, end):
            return "YAML drops all from ' #' on as a comment. Put this text in single quotes."
        return None


def _text(node: yaml.ScalarNode) -> str | None:
    text: str = node.value
    if node.style:
        return text
    if text in ("", "~", "null"):
        return None
    return text[1:-1] if len(text) > 1 and _SMART_QUOTES.get(text[0]) == text[-1] else text
