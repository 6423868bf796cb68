import random
from contextlib import suppress
from itertools import islice

import pytest

from codexam import InputError
from tests.gallery import CODES, PARTS
from tests.stress import FILES, PROSE, oracle_for, stress
from tests.support import ask


@pytest.mark.parametrize("name", FILES)
def test_dealt_problems_agree_with_galois_and_brute_force(name):
    assert stress((name, 4)) > 0


def small_questions(part, most):
    """Of codes that brute force can go through."""
    codes = random.Random(part).sample(CODES, len(CODES))
    for seed, code in enumerate(codes if PARTS[part].needs_code else [None] * 3):
        with suppress(InputError):
            question = ask(code, part, seed=seed)
            if not question.primal or question.code.size * question.code.dual.size <= most:
                yield question


# These suit only long codes, and their own test files try them.
LONG = ("golay", "majority", "berlekamp-welch", "pgz", "euclid", "berlekamp-massey", "viterbi")
TRIED = [p for p, q in PARTS.items() if q.ask not in (*PROSE, "own") and q.method not in LONG]


@pytest.mark.parametrize("part", TRIED)
def test_each_example_of_a_question_agrees_with_its_oracle(part):
    questions = list(islice(small_questions(part, 2**12), 3))
    questions = questions or list(islice(small_questions(part, 2**21), 1))
    assert questions
    for question in questions:
        oracle_for(question)(question)
