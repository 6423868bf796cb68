from fractions import Fraction

import pytest

from codexam import InputError
from codexam.wording.documents import make_documents
from tests.gallery import STUDENT
from tests.oracles import oracle_field
from tests.support import ask, draw, keys, make_spec, marks, notes, status

PART = "{ask: field-table, field: 8, modulus: x^3+x+1, points: 4}"
RIGHT = [
    "1, a, a^2, a+1, a^2+a, a^2+a+1, a^2+1",
    "{0, 1, α, α², 1 + α, α + α², 1 + α + α², 1 + α²}",
    "GF(8) = {0, 1, x, x^2, x+1, x^2+x, x^2+x+1, x^2+1}",
    "a, a^2, a+1, a^2+a, a^2+a+1, a^2+1, 1",
    "100 010 001 110 011 111 101",
    "100, 010, 001, 110,\n011, 111, 101",
    "1 0 0; 0 1 0; 0 0 1; 1 1 0; 0 1 1; 1 1 1; 1 0 1",
    "(1,0,0), (0,1,0), (0,0,1), (1,1,0), (0,1,1), (1,1,1), (1,0,1)",
    "[[1 0 0] [0 1 0] [0 0 1] [1 1 0] [0 1 1] [1 1 1] [1 0 1]]",
    "1, 2, 4, 3, 6, 7, 5",
    "a^3 = a + 1, a^4 = a^2 + a, a^5 = a^3 + a^2 = a^2 + a + 1, a^6 = a^2 + 1, a^7 = 1",
    "a^3=a+1 a^4=a^2+a a^5=a^2+a+1 a^6=a^2+1",
    "0 = 000\n1 = 100\na = 010\na^2 = 001\na^6 = 101\na^5 = 111\na^4 = a(a+1) = 011\na^3 = 110",
    "0: 100; 1: 010; 2: 001; 3: 110; 4: 011; 5: 111; 6: 101",
    "alpha^3 -> 1 + alpha, 110; alpha^4 -> 011; alpha^5 -> 1 1 1; alpha^6 -> (1, 0, 1)",
    "a+1 = a^3; a^2+a = a^4; 111 = a^5; 101 = a^6",
    "power | vector\n---|---\n-inf | 000\n0 | 100\n3 | 110\n4 | 011\n5 | 111\n6 | 101",
    "a^3  a + 1  110\na^4  a^2 + a  011\na^5  a^2 + a + 1  111\na^6  a^2 + 1  101",
    r"\begin{array}{c|c} \alpha^{3} & 110 \\ \alpha^4 & 011 \\ α⁵ & 111 \\ a^6 & 101 \end{array}",
]


@pytest.mark.parametrize("q", [4, 7, 8, 9, 16, 25, 27, 64])
def test_the_table_is_that_of_galois(q):
    problem = draw(None, f"{{ask: field-table, field: {q}}}", conventions="{elements: integer}")
    alpha = oracle_field(problem.parts[0].question.field).primitive_element
    powers = [int(alpha**i) for i in range(q - 1)]
    assert keys(problem)["1a"].endswith(f"a^{q - 2} = {powers[-1]}")
    assert status(problem, "1a", ", ".join(map(str, powers))) == "correct"


@pytest.mark.parametrize("text", RIGHT)
def test_any_ordinary_layout_is_read(text):
    assert status(draw(None, PART), "1a", text) == "correct"


@pytest.mark.parametrize(
    ("text", "points"),
    [
        ("1, a, a^2, a^3, a^4, a^5, a^6", 0),
        ("a^3 = a^3; a^4 = a*a^3; a^5 = a^12; a^6 = (a^3)^2", 0),
        ("a^3 = a+1; a^4 = a^2+a; a^5 = a^5; a^6 = a^2+1", 3),
        ("1, a, a^2, a+1, a^2+a", 2),
        ("a^3 = a+1 = 101; a^4 = 011; a^5 = 111; a^6 = 101", 3),
        ("a = 001; a^3 = 110; a^4 = 011; a^5 = 111; a^6 = 101", 3),
        ("1, a, a^2, a+1, a^2+1, 1, a", 3),  # one slip, and two entries that follow from it
        ("; ".join(f"{i}: {v:03b}" for i in range(3, 7) for v in range(1, 8)), 0),
    ],
)
def test_each_worked_entry_earns_its_share(text, points):
    assert marks(draw(None, PART), {"1a": text})["1a"].points == Fraction(points)


def test_the_powers_in_a_prime_field_have_to_be_reduced():
    problem = draw(None, "{ask: field-table, field: 7}")
    assert status(problem, "1a", "3^2 = 9 = 2, 3^3 = 6, 3^4 = 4, 3^5 = 5") == "correct"
    assert status(problem, "1a", "1, 3, 9, 27, 81, 243") == "wrong"


def test_vectors_from_the_other_end_are_named():
    assert notes(draw(None, PART), {"1a": "001 010 100 011 110 111 101"})[0] == "vectors-reversed"


def test_the_field_is_the_codes_and_its_table_is_not_printed():
    code = "{family: reed-solomon, field: 8, modulus: x^3+x^2+1, t: 1}"
    assert ask(code, "{ask: field-table}").field.modulus == (1, 0, 1, 1)
    for part, printed in (("{ask: field-table}", False), ("{ask: encode}", True)):
        paper, _ = make_documents(make_spec(code, part), STUDENT, [draw(code, part)])
        assert ("| vector |" in paper.problems[0].statement) == printed
        assert not paper.information


def test_a_modulus_alone_names_a_binary_field():
    assert ask(None, "{ask: field-table, modulus: x^4+x^3+1}").field.order == 16


def test_a_table_too_long_for_a_page_is_refused():
    with pytest.raises(InputError, match="4 to 64"):
        draw(None, "{ask: field-table, field: 256}")
