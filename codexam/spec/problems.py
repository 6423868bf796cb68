"""Turns one problem of a spec into a plan."""

import json
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from string import ascii_lowercase

from codexam.spec.keys import PartKeys, ProblemKeys
from codexam.spec.programs import read_program, without_expressions
from codexam.spec.spellings import has_expressions
from codexam.spec.tree import Tree
from codexam.spec.validation import choices, key_names, validate
from codexam_renderer.pictures import as_typed
from codexam_solver.codes import families, family_named
from codexam_solver.codes.family import Family
from codexam_solver.expressions.entries import Role
from codexam_solver.expressions.program import Program
from codexam_solver.faults import suggest
from codexam_solver.keys.rubric import RubricKeys
from codexam_solver.notation import Conventions
from codexam_solver.options import Options
from codexam_solver.questions import question_named, questions
from codexam_solver.questions.own_keys import OwnKeys
from codexam_solver.questions.question import AnyQuestion
from codexam_solver.variants.plan import Alphabet, PartPlan, ProblemPlan


def plan_problem(tree: Tree, shared: Tree | None, taken: Counter[str]) -> ProblemPlan:
    """`shared` has the exam's conventions; `taken` counts the stream keys given out so far."""
    program = read_program(tree) if has_expressions(tree) else None
    written = tree
    if program:
        tree = without_expressions(tree, program)
    beside = ("code", "parts", "conventions", "use", *key_names(Alphabet))
    keys = validate(ProblemKeys, tree, "a problem", beside)
    entries = {key: item for key, item in tree.entries("").items() if item.value is not None}
    codes = (
        _codes(entries["code"], _computed(written, program, "code")) if "code" in entries else ()
    )
    listed = entries.get("parts", tree)
    if not isinstance(listed.value, list) or not listed.value:
        raise listed.error("a problem needs 'parts': a list such as [{ask: parameters}].")
    if len(listed.value) > len(ascii_lowercase):
        raise listed.error(f"a problem can have at most {len(ascii_lowercase)} parts.")
    family = codes[0] if codes else None
    parts = tuple(
        _part(part, family, _computed(written, program, "parts", index))
        for index, part in enumerate(listed.value)
    )
    labelled = dict(zip(ascii_lowercase, parts, strict=False))
    for label in keys.void:
        if label not in labelled:
            raise tree.at("void", label).error(f"no part '{label}'. {suggest(label, labelled)}")
    parts = tuple(replace(p, void=keys.void.get(label, p.void)) for label, p in labelled.items())

    key = f"id:{keys.id}" if keys.id else _fingerprint(codes, parts, program)
    taken[key] += 1
    if keys.id and taken[key] > 1:
        raise entries["id"].error(f"two problems have the id '{keys.id}'.")
    conventions = _shared(_conventions(shared, entries.get("conventions")))
    shown = (keys.points, keys.title, keys.text, keys.difficulty, keys.spread, keys.bonus)
    alphabet = _alphabet(written, tree, program)
    return ProblemPlan(f"{key}#{taken[key]}", conventions, codes, parts, *shown, program, alphabet)


def _computed(problem: Tree, program: Program | None, *place: str | int) -> dict[str, Tree]:
    """The keys of the code or of a part that are `= expression`."""
    return {key: problem.at(*place, key) for key in (program.pins(*place) if program else ())}


def _alphabet(written: Tree, fixed: Tree, program: Program | None) -> Alphabet | None:
    given = {key: item for key, item in written.entries("").items() if key in key_names(Alphabet)}
    for key, item in given.items():
        if "code" in written.entries(""):
            raise item.error(f"this problem has a code, so '{key}' belongs under 'code'.")
        if program is None:
            raise item.error(f"a problem takes '{key}' only beside 'let' or an own part.")
    others = fixed.entries("").keys() - given.keys()
    return validate(Alphabet, fixed, "a problem", beside=others) if given else None


def _conventions(*layers: Tree | None) -> Conventions:
    given = [layer for layer in layers if layer and layer.value is not None]
    if not given:
        return Conventions()
    merged = {key: item for layer in given for key, item in layer.entries("'conventions'").items()}
    return validate(Conventions, given[-1].holding(merged), "'conventions'")


@lru_cache(maxsize=64)
def _shared(conventions: Conventions) -> Conventions:
    """Readers and writers are looked up by them, and equal ones are slow to compare."""
    return conventions


def _codes(tree: Tree, computed: Mapping[str, Tree]) -> tuple[Family, ...]:
    name = _word(tree, "family", "'code'") or "linear"
    family = family_named(name)
    if family is None:
        raise tree.at("family").error(f"there is no family '{name}'. {suggest(name, families())}")
    return choices(family, tree, f"the family '{name}'", ("family",), computed)


def _part(tree: Tree, family: Family | None, computed: Mapping[str, Tree]) -> PartPlan:
    question = _question(tree, family)
    what, own = f"'{question.ask}'", key_names(question.Keys)
    common = validate(PartKeys, tree, what, beside=("ask", "method", *set(own) - {"text"}))
    others = ("ask", "method", *set(key_names(PartKeys)) - set(own))
    if family is None and (question.needs_code or common.of == "dual"):
        raise tree.error(f"{what} is asked of a code, and this problem has no 'code'.")
    if common.of == "dual" and not question.needs_code:
        raise tree.at("of").error(f"{what} is not about the problem's code, so it takes no 'of'.")
    if common.of == "dual" and question.code_kind != "block":
        raise tree.at("of").error("only a block code has a dual here. Drop this setting.")
    options = choices(question.Keys, tree, what, others, computed)
    if isinstance(options[0], OwnKeys) and not options[0].answers:
        raise tree.at("answers").error("'answers' needs a box, as in {d: C.d}.")
    return PartPlan(
        question,
        options,
        dual=common.of == "dual",
        boxes=common.boxes,
        points=_points(common, options),
        text=common.text,
        space=common.space,
        void=common.void,
    )


def _points(common: PartKeys, options: tuple[Options, ...]) -> Fraction | None:
    """Of several rubrics the largest sum counts, so that all papers are worth the same."""
    if common.points is not None or any((common.boxes or {}).values()):
        return common.points
    return max((keys.worth for keys in options if isinstance(keys, RubricKeys)), default=None)


def _question(tree: Tree, family: Family | None) -> type[AnyQuestion]:
    ask, method = _word(tree, "ask", "a part"), _word(tree, "method", "a part")
    if ask is None:
        raise tree.error("a part needs 'ask'. 'codexam list' shows the questions.")
    kind = family or Family
    decoder = kind.dual_decoder if _word(tree, "of", "") == "dual" else kind.decoder
    for usual in [None, decoder] if method is None else [method]:
        question = question_named(ask, usual)
        if question and _suits(question, family) and (family or not question.needs_code):
            return question
    if ask not in questions():
        raise tree.at("ask").error(f"there is no question '{ask}'. {suggest(ask, questions())}")
    methods = questions()[ask]
    suited = [name for name, question in methods.items() if _suits(question, family)]
    without_code = [name for name, question in methods.items() if not question.needs_code]
    if method is None and family is None and without_code:
        method = without_code[0]
    elif method is None and len(suited) == 1:
        method = suited[0]
    elif method is None and None not in methods:
        method = decoder
    if method not in methods:
        hint = "" if None in methods else suggest(str(method), map(str, methods))
        raise tree.at("method").error(f"'{ask}' has no method '{method}'. {hint}".strip())
    if family and method not in suited:
        raise tree.at("method" if suited else "ask").error(
            _mismatch(methods[method], family, suited)
        )
    return methods[method]


def _suits(question: type[AnyQuestion], family: Family | None) -> bool:
    return not question.needs_code or question.code_kind == (family or Family).kind


def _mismatch(question: type[AnyQuestion], family: Family, methods: list[str | None]) -> str:
    cause = f"is for {question.code_kind} codes, and this is a {family.kind} code."
    if methods:
        return f"the method '{question.method}' {cause} Leave 'method' out."
    others = (
        ask
        for ask, found in questions().items()
        if any(other.needs_code and _suits(other, family) for other in found.values())
    )
    return f"'{question.ask}' {cause} Choose from: {', '.join(others)}."


def _word(tree: Tree, key: str, what: str) -> str | None:
    item = tree.entries(what).get(key)
    if item is None or item.value is None or isinstance(item.value, str):
        return None if item is None or item.value is None else str(item.value)
    raise item.error(f"'{key}' takes one word.")


def _as_written(data: object) -> object:
    """Without the digests of pictures, so that a retouched picture changes no draw."""
    if isinstance(data, dict):
        return {key: _as_written(item) for key, item in data.items()}
    if isinstance(data, list):
        return [_as_written(item) for item in data]
    return as_typed(data) if isinstance(data, str) else data


def _fingerprint(
    codes: tuple[Family, ...], parts: tuple[PartPlan, ...], program: Program | None
) -> str:
    """What a problem without an id is known by: its mathematics, not its place or its points."""
    known: list[object] = [
        [[code.name, code.stored()] for code in codes],
        [[part.question.ask, [keys.stored() for keys in part.choices]] for part in parts],
    ]
    if program:
        known.append([each.source for each in program.having(Role.LET) if each.draw_places])
    return json.dumps(_as_written(known), sort_keys=True)
