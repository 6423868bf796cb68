"""Checks a piece of the tree against a model of its keys, and words what is wrong with it."""

import math
import re
from collections.abc import Collection, Mapping
from itertools import product
from typing import TypeVar, cast

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from codexam.errors import InputError
from codexam.spec.keys import checked_markdown
from codexam.spec.tree import Tree
from codexam_solver import limits
from codexam_solver.expressions.errors import near
from codexam_solver.faults import suggest
from codexam_solver.options import Choosable, Options
from codexam_solver.questions.own_keys import AnswerKeys, MistakeKeys

M = TypeVar("M", bound=Options)

_NESTED_KEYS = (*AnswerKeys.model_fields, *MistakeKeys.model_fields, "for", "points")
_EXPECTED = {
    "int_parsing": "a whole number",
    "int_type": "a whole number",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "string_type": "text; if it holds commas or brackets, put it in quotes",
    "list_type": "a list",
    "tuple_type": "a list",
    "dict_type": "'key: value' pairs",
    "model_type": "'key: value' pairs",
}


def key_names(model: type[Options]) -> list[str]:
    return [name.replace("_", "-") for name in model.model_fields]


def validate(model: type[M], tree: Tree, what: str, beside: Collection[str] = ()) -> M:
    """`beside` has keys of the same mapping that another model takes care of."""
    entries = {key: item for key, item in tree.entries(what).items() if key not in beside}
    _require_known(model, entries, what, beside)
    try:
        return model.model_validate(tree.holding(entries).data, context=checked_markdown)
    except ValidationError as error:
        raise _worded(error.errors()[0], tree, what) from None


def _require_known(
    model: type[Options], entries: Mapping[str, Tree], what: str, beside: Collection[str]
) -> None:
    known = [*key_names(model), *beside]
    for key, item in entries.items():
        if key not in known:
            split = item.value is None and not re.fullmatch(r"[a-z-]{3,}", key)
            hint = "Put a value that holds commas in quotes." if split else suggest(key, known)
            if item.value is None and ":" in key:
                hint = "Put a space after the colon."
            raise item.error(f"{what} has no setting '{key}'. {hint}")


def choices(
    model: type[M], tree: Tree, what: str, beside: Collection[str], computed: Mapping[str, Tree]
) -> tuple[M, ...]:
    """A model for each way to choose from the lists, as in `n: [6, 7]`.

    `computed` has the keys that each draw will add.
    """
    _require_known(model, computed, what, beside)
    entries = tree.entries(what)
    fields = zip(key_names(model), model.model_fields.values(), strict=True)
    choosable = {key for key, field in fields if Choosable in field.metadata}
    lists = {
        key: item.value
        for key, item in entries.items()
        if key in choosable and isinstance(item.value, list)
    }
    for key, items in lists.items():
        if not items:
            raise entries[key].error(f"'{key}' is an empty list, with nothing to choose from.")
    if math.prod(map(len, lists.values())) > limits.CHOICES:
        raise tree.error(f"these lists have more than {limits.CHOICES} combinations.")
    picks = (dict(zip(lists, pick, strict=True)) for pick in product(*lists.values()))
    check = _incomplete if computed else validate
    return tuple(check(model, tree.holding(entries | pick), what, beside) for pick in picks)


def _incomplete(model: type[M], tree: Tree, what: str, beside: Collection[str]) -> M:
    """A computed key may be one that the model needs. Then the rest is validated with the draw."""
    entries = {key: item for key, item in tree.entries(what).items() if key not in beside}
    _require_known(model, entries, what, beside)
    data = {key: item.data for key, item in entries.items() if item.value is not None}
    try:
        return model.model_validate(data, context=checked_markdown)
    except ValidationError as error:
        for each in error.errors():
            if each["loc"] and each["type"] != "missing":
                raise _worded(each, tree, what) from None
    return cast(M, model.model_construct(None, **data))


def _worded(error: ErrorDetails, tree: Tree, what: str) -> InputError:
    place, kind, context = tree.at(*error["loc"]), error["type"], error.get("ctx", {})
    key = next((str(step) for step in error["loc"][::-1] if isinstance(step, str)), "")
    if kind == "missing":
        return place.error(f"{what} needs '{key}'.")
    if kind == "extra_forbidden":
        owner = next(step for step in error["loc"][-2::-1] if isinstance(step, str))
        return place.error(f"'{owner}' has no setting '{key}'.{near(key, _NESTED_KEYS)}")
    if kind == "literal_error":
        allowed = re.findall(r"[\w-]+", context["expected"].replace(" or ", " "))
        given = str(error["input"])
        return place.error(f"'{key}' cannot be '{given}'. {suggest(given, allowed)}")
    if kind == "value_error":
        return place.error(f"{key}: {context['error']}.".removeprefix(": "))
    if kind in _EXPECTED:
        given = f", not '{error['input']}'" if isinstance(error["input"], str) else ""
        return place.error(f"'{key}' must be {_EXPECTED[kind]}{given}.")
    return place.error(f"'{key}' {error['msg'].removeprefix('Input ')}.")
