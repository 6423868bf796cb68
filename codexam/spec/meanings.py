"""What each key means: the docstring under its definition.

Pydantic can collect these too, but at every import, which would slow each command down.
"""

import ast
import inspect
import textwrap
from functools import cache
from itertools import pairwise

from solver.options import Options


@cache
def meanings(model: type[Options]) -> dict[str, str]:
    """By the name of the field, on one line. A key that is defined again has its new meaning."""
    found: dict[str, str] = {}
    for base in reversed(model.__bases__):
        found |= meanings(base) if issubclass(base, Options) else {}
    (definition,) = ast.parse(textwrap.dedent(inspect.getsource(model))).body
    for statement, following in pairwise([*ast.iter_child_nodes(definition), None]):
        match statement, following:
            case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                found[name] = " ".join(text.split())
            case ast.AnnAssign(ast.Name(name)), _:
                found[name] = ""
    return found
