"""Resolves a proof's `statement`, so that the spec and the issued exam hold the proof itself."""

from codexam.resources import proofs
from codexam.spec.shelf import Shelf
from codexam.spec.tree import Tree
from codexam.spec.validation import validate
from codexam_solver.faults import Refusal


def with_proofs(problem: Tree, shelf: Shelf) -> Tree:
    """Changes nothing the second time. What is malformed is left for the plan to report."""
    entries = problem.entries("a problem")
    if "parts" not in entries or not isinstance(parts := entries["parts"].value, list):
        return problem
    resolved = entries["parts"].holding([_part(part, shelf) for part in parts])
    return problem.holding(entries | {"parts": resolved})


def _part(part: Tree, shelf: Shelf) -> Tree:
    entries = part.entries("a part")
    given = entries.get("statement")
    if part.at("ask").value != "proof" or given is None or given.value is None:
        return part
    if isinstance(given.value, list):
        listed = given.holding([_proof(each, shelf) for each in given.value])
        return part.holding(entries | {"statement": listed})
    return part.holding(entries | {"statement": _proof(given, shelf)})


def _proof(given: Tree, shelf: Shelf) -> Tree:
    from codexam_solver.proofs.proof import FalseStep, Proof, Step

    is_inline = isinstance(given.value, dict)
    tree = given if is_inline else shelf.read(given, "statement", "proof", proofs())
    # One by one first, so that a misspelt key of a step gets its hint.
    for key, model, what in (("steps", Step, "a step"), ("false-steps", FalseStep, "a false step")):
        listed = tree.entries("a proof").get(key)
        for item in listed.value if listed and isinstance(listed.value, list) else ():
            validate(model, item, what)
    try:
        validate(Proof, tree, "a proof").check()
    except Refusal as refusal:
        raise tree.at(*refusal.path).error(refusal.message) from None
    return tree
