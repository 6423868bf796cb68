"""Every question's examples asked of every family's examples, under changing conventions.

A new question or family gets into the shared tests by its `examples` alone.
"""

import random
from functools import cache

from codexam import InputError
from codexam.roster import Student
from codexam_solver.codes import families
from codexam_solver.questions import questions
from tests.support import draw_from, make_spec, random_conventions

CODES = [example for family in families().values() for example in family.examples]
BLOCK_CODES = [e for f in families().values() if f.kind == "block" for e in f.examples]
PARTS = {
    example: kind
    for methods in questions().values()
    for kind in methods.values()
    for example in kind.examples
}
STUDENT = Student("001", "Student 1")


@cache
def gallery(part, seed=0):
    """Each spec that this part can be in, with the problem that it draws."""
    found = []
    cases = [(None, part)] * 6
    if PARTS[part].needs_code:
        cases = [(code, p) for code in CODES for p in (part, part[:-1] + ", of: dual}")]
    for number, (code, text) in enumerate(cases):
        conventions = random_conventions(random.Random(f"{seed}{number}{part}"))
        if code and ("generator:" in code or "check:" in code):  # pinned as printed
            conventions |= {"encoding": "mG", "syndrome": "Hw"}
        try:
            spec = make_spec(code, text, conventions=str(conventions))
            found.append((spec, draw_from(spec, f"{seed}{number}")))
        except InputError:
            continue  # this question makes no sense for this code
    return found
