import os
import pickle
import subprocess
import sys
from dataclasses import dataclass, field, replace
from itertools import product
from pathlib import Path

from codexam_solver import records
from codexam_solver.records import record


@record
class Pair:
    left: int
    right: int = 0


def define(decorator):
    @decorator
    class Nothing:
        pass

    @decorator
    class One:
        a: object

    @decorator
    class Several(One):
        unhashed: list = field(default_factory=list, hash=False)
        ignored: int = field(default=0, compare=False, repr=False)

    @decorator
    class Lenient(One):
        def __eq__(self, other):
            return True

    several = [Several(1), Several(1, [2]), Several(1, [], 3), Several(2)]
    return [Nothing(), Nothing(), One(1), One(1.0), One(2), *several, Lenient(5), (1,), None]


def test_a_record_compares_hashes_and_prints_as_a_frozen_dataclass_does():
    def behaviour(items):
        return [a == b for a, b in product(items, items)], [*map(hash, items)], [*map(repr, items)]

    assert behaviour(define(record)) == behaviour(define(dataclass(frozen=True)))


def test_a_record_can_be_replaced_and_sent_to_a_worker():
    assert pickle.loads(pickle.dumps(replace(Pair(1), right=2))) == Pair(1, 2) != Pair(1)


def test_the_type_checker_refuses_a_change_to_a_record(tmp_path):
    source = tmp_path / "change.py"
    source.write_text(
        "from codexam_solver.records import record\n"
        "@record\nclass Pair:\n    left: int\nPair(1).left = 2\n"
    )
    solver = Path(records.__file__).parents[1]
    done = subprocess.run(
        [sys.executable, "-m", "mypy", source],
        capture_output=True,
        cwd=tmp_path,
        env=os.environ | {"MYPYPATH": str(solver)},
    )
    assert b'Property "left" defined in "Pair" is read-only' in done.stdout
