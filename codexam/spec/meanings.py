"""What each key means: the docstring under its definition.

Pydantic can collect these too, but at every import, which would slow each command down.
"""

import ast
import inspect
import textwrap
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from pydantic.fields import FieldInfo

from codexam.spec.validation import key_names
from codexam_solver.options import Options


def described_keys(model: type[Options]) -> Iterator[tuple[str, FieldInfo, str]]:
    """Each key as a spec spells it, with its definition and its meaning."""
    model.model_rebuild()
    for key, (name, field) in zip(key_names(model), model.model_fields.items(), strict=True):
        yield key, field, _meanings(model)[name]


@cache
def _meanings(model: type[Options]) -> dict[str, str]:
    """By the name of the field, on one line. A key that is defined again has its new meaning."""
    found: dict[str, str] = {}
    for base in reversed(model.__bases__):
        found |= _meanings(base) if issubclass(base, Options) else {}
    if not inspect.get_annotations(model):  # it only joins the keys of others
        return found
    (definition,) = ast.parse(textwrap.dedent(inspect.getsource(model))).body
    for statement, following in pairwise([*ast.iter_child_nodes(definition), None]):
        match statement, following:
            case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                found[name] = " ".join(text.split())
            case ast.AnnAssign(ast.Name(name)), _:
                found[name] = ""
    return found
