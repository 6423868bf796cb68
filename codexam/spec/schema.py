"""A JSON Schema for specs, made from the definitions of their keys, for completion in editors."""

import json
from typing import Literal, get_args, get_origin

from pydantic import JsonValue
from pydantic.fields import FieldInfo

from codexam.resources import library, proofs
from codexam.spec.keys import ExamKeys, PartKeys, ProblemKeys
from codexam.spec.meanings import described_keys
from codexam_solver.answers.own import KINDS
from codexam_solver.codes import families
from codexam_solver.notation import Conventions
from codexam_solver.options import Choosable, Options
from codexam_solver.questions import questions
from codexam_solver.questions.own_keys import AnswerKeys
from codexam_solver.variants.plan import Alphabet

Schema = dict[str, JsonValue]


def schema_text() -> str:
    exam: Schema = _properties(ExamKeys) | {
        "conventions": {"$ref": "#/definitions/conventions"},
        "problems": {"type": "array", "items": {"$ref": "#/definitions/problem"}},
    }
    problem: Schema = (
        _properties(ProblemKeys)
        | _properties(Alphabet)
        | {
            "use": {"type": "string", "examples": [*library()]},
            "conventions": {"$ref": "#/definitions/conventions"},
            "code": _code(),
            "parts": {"type": "array", "items": _part()},
        }
    )
    schema = {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A codexam spec",
        "if": {"anyOf": [{"required": ["parts"]}, {"required": ["use"]}]},
        "then": {"$ref": "#/definitions/problem"},
        "else": _closed(exam) | {"required": ["problems"]},
        "definitions": {
            "conventions": _closed(_properties(Conventions)),
            "problem": _closed(problem),
        },
    }
    return json.dumps(schema, ensure_ascii=False, indent=1) + "\n"


def _code() -> Schema:
    """Without `family`, the keys may be those of a used problem's code, so any are allowed."""
    cases = [_case("family", name, _properties(kind)) for name, kind in families().items()]
    names: Schema = {"family": {"enum": [*families()]}, "given": True}  # its values vary
    return {
        "type": "object",
        "properties": _properties(families()["linear"]) | names,
        "allOf": [*cases],
    }


def _part() -> Schema:
    cases: list[JsonValue] = []
    for ask, methods in questions().items():
        keys = _properties(PartKeys)
        for kind in methods.values():
            keys |= _properties(kind.Keys)
        if named := [method for method in methods if method]:
            keys["method"] = {"enum": [*named]}
        if "answers" in keys:
            keys["answers"] = _answers()
        if "statement" in keys:
            keys["statement"] = {"examples": [*proofs()]}
        cases.append(_case("ask", ask, keys))
    ask_key: Schema = {"ask": {"enum": [*questions()]}}
    return {"type": "object", "required": ["ask"], "properties": ask_key, "allOf": cases}


def _answers() -> Schema:
    """An answer that is not a map with a `value` is an expression."""
    keys = _properties(AnswerKeys)
    keys["kind"] = {"enum": [*KINDS]}
    answer: Schema = {"if": {"type": "object", "required": ["value"]}, "then": _closed(keys)}
    return {"type": "object", "additionalProperties": answer}


def _case(key: str, value: str, properties: Schema) -> Schema:
    condition: Schema = {"required": [key], "properties": {key: {"const": value}}}
    return {"if": condition, "then": _closed(properties | {key: True})}


def _closed(properties: Schema) -> Schema:
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _properties(model: type[Options]) -> Schema:
    return {name: _value(field, meaning) for name, field, meaning in described_keys(model)}


def _value(field: FieldInfo, meaning: str) -> Schema:
    """Values are left open, as an editor takes 0101100 for a number, except where they are few."""
    described: Schema = {"description": meaning}
    kinds = (field.annotation, *get_args(field.annotation))
    allowed = [v for kind in kinds if get_origin(kind) is Literal for v in get_args(kind)]
    if field.annotation is bool:
        return described | {"type": "boolean"}
    is_list = any(get_origin(kind) is tuple for kind in kinds)
    if allowed and (is_list or Choosable in field.metadata):
        return described | {
            "anyOf": [{"enum": allowed}, {"type": "array", "items": {"enum": allowed}}]
        }
    return described | {"enum": allowed} if allowed else described
