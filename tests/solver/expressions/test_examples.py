"""What the reference says of each function, and of each property of a code, is so."""

import pytest

from codexam_solver.expressions.code_values import PROPERTIES
from codexam_solver.expressions.functions import functions
from codexam_solver.expressions.syntax import parse
from tests.solver.expressions.language import Bare, plain, value

DRAWING = [name for name, function in functions().items() if function.draws]
COMPUTING = [name for name in functions() if name not in DRAWING]

# The cyclic [7, 4, 3] Hamming code: MacWilliams and Sloane, chapter 7.
HAMMING = 'code(family="cyclic", n=7, polynomial="1 + x + x^3")'
FACTS = {
    "n": ("C.n", 7),
    "k": ("C.k", 4),
    "d": ("C.d", 3),
    "q": ("C.q", 2),
    "size": ("C.size", 16),
    "G": ("rref(C.G)", ["1000110", "0100011", "0010111", "0001101"]),
    "H": ("rref(C.H)", ["1001011", "0101110", "0010111"]),
    "g": ("C.g", {0: 1, 1: 1, 3: 1}),
    "h": ("C.h", {0: 1, 1: 1, 2: 1, 4: 1}),
    "dual": ("C.dual.weights", [1, 0, 0, 0, 7, 0, 0, 0]),
    "codewords": ("sorted(C.codewords)[:3]", ["0000000", "0001101", "0010111"]),
    "weights": ("C.weights", [1, 0, 0, 7, 7, 0, 0, 1]),
}


@pytest.mark.parametrize("name", COMPUTING)
def test_an_example_gives_its_documented_result(name):
    function = functions()[name]
    assert plain(value(function.example)) == plain(value(function.result))
    assert value(f"({function.example}) == ({function.result})") is True


@pytest.mark.parametrize("name", DRAWING)
def test_every_draw_of_an_example_meets_its_documented_condition(name):
    function = functions()[name]
    drawn = [value(function.example, Bare(seed=seed)) for seed in range(20)]
    assert all(value(function.result, it=it) is True for it in drawn)
    assert len(set(drawn)) > 1


def test_every_example_calls_its_own_function():
    for name, function in functions().items():
        assert name in dict(parse(function.example).calls())


@pytest.mark.parametrize("name", PROPERTIES)
def test_a_property_of_the_hamming_code_is_as_published(name):
    source, expected = FACTS[name]
    assert plain(value(source, C=value(HAMMING))) == expected


def test_a_nonlinear_code_has_a_size_and_a_distance():
    code = value('code(words=[word("00000"), word("11100"), word("00111")])')
    assert plain(value("[C.n, C.size, C.d, C.weights]", C=code)) == [5, 3, 3, [1, 0, 0, 2, 0, 0]]
