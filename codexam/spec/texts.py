"""Finds the texts of a spec, whatever their keys, and warns of braces that look like a value."""

import re
from collections.abc import Callable, Iterator

from codexam.spec.tree import Tree

_PRINTED_AS_TYPED = ("title", "subtitle", "date", "duration", "id")  # of an exam or a problem
_EXPRESSIONS = ("require", "value", "check")
_CODE = re.compile(r"(`+)[^`].*?\1", re.DOTALL)
_BRACES = re.compile(r"(?<!\\)\{\{(?P<inner> *[^\W\d][^{}\\$\n]*)\}\}")
_TAG = re.compile(r"<< *[A-Za-z][^<>$\n]{0,60}>>|<% *(?:for|if)\b[^\n]{0,60}?%>")
_BEFORE_ARGUMENT = re.compile(r"(?:[\^_{}\]]|\\[A-Za-z]+\*?) *$")


Keys = tuple[str, ...]  # that lead to a text
Change = Callable[[Tree, Keys], str]


def with_texts(spec: Tree, change: Change) -> Tree:
    """With each string that may be Markdown as `change` gives it."""
    return _changed(spec, change, ())


def _changed(tree: Tree, change: Change, keys: Keys) -> Tree:
    if isinstance(tree.value, list):
        return tree.holding([_changed(item, change, keys) for item in tree.value])
    if isinstance(tree.value, dict):
        entries = tree.value.items()
        return tree.holding({key: _changed(item, change, (*keys, key)) for key, item in entries})
    if tree.value is None or _is_plain(keys):
        return tree
    return Tree(change(tree, keys), tree.file, tree.line, tree.first_line)


def _is_plain(keys: Keys) -> bool:
    return keys[:-1] in ((), ("problems",)) and keys[-1] in _PRINTED_AS_TYPED


def brace_warnings(text: Tree, keys: Keys) -> Iterator[str]:
    """`{{ n }}` is how other systems print a value."""
    typed = str(text.value)
    if keys[-1] in _EXPRESSIONS or "let" in keys or typed.startswith("="):
        return  # there it is a set of sets
    code = [range(*span.span()) for span in _CODE.finditer(typed)]
    for found in _BRACES.finditer(typed):
        if not _is_latex(found) and not any(found.start() in span for span in code):
            yield (
                f"{text.place_at(found.start())}: '{found[0]}' is printed as typed. To print a "
                f"value, write '<< {found['inner'].strip()} >>'."
            )


def _is_latex(braces: re.Match[str]) -> bool:
    """As in `x^{{n}}`: an argument in a formula, without the spaces that a template would have."""
    before, inner = braces.string[: braces.start()], braces["inner"]
    if inner.startswith(" ") and inner.endswith(" "):
        return False
    return "$" in before and _BEFORE_ARGUMENT.search(before[-40:]) is not None


def idle_tags(problem: Tree) -> list[str]:
    """Warnings for a problem without expressions, in which `<< n >>` is only text."""
    warnings = []

    def look(text: Tree, keys: Keys) -> str:
        for found in _TAG.finditer(str(text.value)):
            warnings.append(
                f"{text.place_at(found.start())}: '{found[0]}' is printed as typed. Values are "
                "filled in only in a problem that has 'let', 'require' or an own part."
            )
        return str(text.value)

    _changed(problem, look, ("problems",))
    return warnings
