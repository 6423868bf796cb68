"""A fault says what is wrong and where. What is too large, or no part of the language, is one."""

import pytest

from codexam_solver.expressions.entries import Entry, Role
from codexam_solver.expressions.errors import Mistyped, OverBudget, near
from codexam_solver.expressions.functions import functions
from tests.solver.expressions.language import fault, value


def marked(error):
    """The text above the carets."""
    _, line, carets = str(error).split("\n")
    return line[carets.index("^") : len(carets)]


@pytest.mark.parametrize(
    ("source", "words", "place"),
    [
        ("2^3 + 1/0 + 4", "divides by zero", "1/0"),
        ("2 × 3 ≤ sqrt(−1)", "no square root", "sqrt(−1)"),
        ('[word("0110"), [1, 2][2]]', "no entry 2: this has 2", "[1, 2][2]"),
        ('word("01") + word("011")', "2 meets 3", 'word("01") + word("011")'),
        ('word("01") * word("01")', "Use dot(u, v)", 'word("01") * word("01")'),
        ('1 + word("012")', "cannot read '012'", 'word("012")'),
        ('1 == "1"', "cannot be compared", '1 == "1"'),
        ("1 + binomial(7)", "called as binomial(n, k)", "binomial(7)"),
        ("2(3 + 4)", "Write a product with '*'", "2(3 + 4)"),
        ("weight(0000)", 'word("0000")', "0000"),
        ("binomial(7", "single quotes", "("),
        ('max([1], key=poly("x"))', "needs a function", 'max([1], key=poly("x"))'),
        ("element(1, -200)", "at least 2", "element(1, -200)"),
        ("code(context=1)", "one of generator=", "code(context=1)"),
        ("1 # one", "'#' has no meaning", "#"),
        ("1 + " * 40 + "log(0)" + " + 1" * 40, "only a positive number", "log(0)"),
    ],
)
def test_a_fault_gives_its_cause_and_points_at_its_place(source, words, place):
    assert words in fault(source).message
    assert marked(fault(source)) == place


@pytest.mark.parametrize(
    ("source", "cure"),
    [
        ("2n", "as in 2 * n"),
        ("5!", "factorial(n)"),
        ("n = 3", "write '=='"),
        ("= 3", "leave the '=' out"),
        ("0110", 'word("0110")'),
        (" ", "is empty"),
    ],
)
def test_a_habit_from_paper_is_given_its_cure(source, cure):
    assert cure in fault(source).message


@pytest.mark.parametrize(
    ("source", "name"), [("C.codeword", "codewords"), ("random_word(7, wieght=2)", "weight")]
)
def test_a_misspelt_property_or_keyword_is_given_the_near_name_before_any_draw(source, name):
    with pytest.raises(Mistyped, match=f"Did you mean '{name}'"):
        Entry(("let", "v"), Role.LET, source).validate()


def test_a_matrix_without_rows_is_not_drawn():
    assert "without rows" in fault("random_choice([code(generator=identity(2)).H])").message


def test_only_a_close_name_is_suggested():
    assert near("binomal", functions()) == " Did you mean 'binomial'?"
    assert near("qqq", functions()) == ""


@pytest.mark.parametrize(
    "source",
    [
        "9^9^9",
        "9^-9^9",
        "(1/3)^(10^9)",
        "0.5^(10^9)",
        "2^14000",
        "prod([10^4000] * 1000)",
        "factorial(10^9)",
        "binomial(10^9, 10^8)",
        "ball(10^9, 10^8)",
        "round(1/3, 10^9)",
        "round(2^13999 / 3, 3000)",
        pytest.param("0x" + "f" * 3900, id="hexadecimal"),
        pytest.param("9" * 3900 + "e999", id="decimal"),
        "[a < b for a, b in [[2^13000 / 3^8000, 2^13001 / 3^8000]] for i in range(10^4)]",
        "[gcd(pair) for pair in [[2^13000 + 1, 3^8000]] for i in range(10^4)]",
        "[a % b for a, b in [[3^8000, 3^4000]] for i in range(10^4)]",
        "[round(1/3, 3000) for i in range(10^4)]",
        "set(range(0, 5000 * (2^61 - 1), 2^61 - 1))",
        "range(10^12)",
        "range(0, -10^12, -1)",
        "[0] * 10^12",
        "10^12 * [0]",
        "[] * 10^100",
        "[[[0] * 1000] * 1000] * 1000",
        "[[0] * 10^5 for i in range(1000)]",
        "[[range(10^5) for i in range(100)] for j in range(100)]",
        "combinations(range(100), 50)",
        "words(60)",
        "words(10^12)",
        "identity(10^6)",
        'poly("x + 1")^(10^9)',
        'word(poly("x"), length=10^12)',
        'word("0", length=10^12)',
        "divisors(2^521 - 1)",
        "code(generator=identity(60)).codewords",
        "coset_leaders(code(generator=[[1] * 60]))",
        "random_word(10^9)",
        "random_matrix(10^5, 10^5)",
        "random_polynomial(10^9)",
        "random_distribution(2, denominator=10^12)",
    ],
)
def test_what_is_too_large_is_refused_for_good(source):
    error = fault(source)
    assert isinstance(error, OverBudget)
    assert error.is_fatal


def test_loops_that_keep_nothing_are_paid_for(monkeypatch):
    monkeypatch.setattr("codexam_solver.limits.STEPS", 10_000)
    source = "[0 for i in range(n) for j in range(n) for k in range(n) if false]"
    assert value(source, n=5) == ()
    assert isinstance(fault(source, n=1000), OverBudget)


def test_the_largest_power_of_two_is_computed():
    assert value("2^13999") == 2**13999


@pytest.mark.parametrize(
    "source",
    [
        "(" * 1000 + "1" + ")" * 1000,
        "[" * 150 + "]" * 150,
        "-" * 3000 + "1",
        "1" + "+1" * 1500,
        "not " * 900 + "true",
        "1" * 4001,
    ],
    ids=["brackets", "lists", "signs", "sum", "not", "digits"],
)
def test_what_is_too_deep_or_too_long_is_refused(source):
    error = fault(source)
    assert isinstance(error, Mistyped)
    assert "too deeply" in error.message or "4,000 characters" in error.message


@pytest.mark.parametrize("name", ["__class__", "__dict__", "facts", "field", "linear", "recipe"])
def test_no_attribute_of_python_is_reached(name):
    assert f"no property '{name}'" in fault(f"code(generator=identity(2)).{name}").message
    assert "needs a code" in fault(f"[].{name}").message


@pytest.mark.parametrize("name", ["__import__", "eval", "open", "getattr", "type"])
def test_no_function_of_python_is_reached(name):
    assert fault(f'{name}("1")').message == f"there is no variable '{name}'."


@pytest.mark.parametrize(
    "source",
    [
        "lambda: 1",
        "(n := 1)",
        "{1: 2}",
        "[*[1]]",
        "max(**n)",
        'f"{1}"',
        'b"1"',
        "1j",
        "...",
        "1 << 9",
    ],
)
def test_the_other_forms_of_python_are_refused(source):
    assert isinstance(fault(source), Mistyped)
