"""For each kind of answer: other right answers, and wrong ones that are close to the key.

Spellings are built here, not by the program's writer. What is right is decided by galois, brute
force or plain integers. A variant is a pair: whether it is right, and its text.
"""

from fractions import Fraction
from graphlib import TopologicalSorter

import numpy as np

from codexam_solver.algebra import Poly
from codexam_solver.notation import Plain
from tests.oracles import every_word, oracle_matrix, oracle_poly, products, tables

VARIANTS = {}


def of(*kinds):
    def register(function):
        VARIANTS.update(dict.fromkeys(kinds, function))
        return function

    return register


class Student:
    def __init__(self, question, rng):
        self.question, self.rng = question, rng

    def shuffled(self, items):
        return self.rng.sample(list(items), len(items))

    def element(self, field, value):
        """An unreduced power, or a negative residue."""
        if not value or field.order == 2:
            return str(value)
        if field.degree == 1 and not field.parent:
            return str(value - self.rng.choice([0, field.order]))
        period = (field.parent or field).order - 1
        log = field[value].log * period // (field.order - 1) + self.rng.choice([-period, 0, period])
        return self.rng.choice(["alpha^%d", r"\alpha^{%d}", "a**(%d)"]) % log

    def entries(self, field, values, separator=", "):
        return separator.join(self.element(field, int(value)) for value in values)

    def word(self, field, values):
        return f"[{self.entries(field, values)}]"

    def polynomial(self, field, values):
        terms = [f"({self.element(field, int(c))})·y^{i}" for i, c in enumerate(values) if c]
        return " + ".join(self.shuffled(terms)) or "0"

    def matrix(self, kind, rows):
        rows = np.array(rows).T if kind.code.conventions.transposes(kind.side) else rows
        body = r" \\ ".join(self.entries(kind.code.field, row, " & ") for row in rows)
        return rf"M = \begin{{bmatrix}} {body} \end{{bmatrix}}"

    def rows(self, field, rows):
        return "\n".join(", ".join(self.word(field, word) for word in row) for row in rows)

    def changed(self, field, values):
        """In exactly one place."""
        values = list(values) or [0]
        place = self.rng.randrange(len(values))
        values[place] = (values[place] + self.rng.randrange(1, field.order)) % field.order
        return values


def integers(elements):
    return [element.value for element in elements]


@of("Number", "Rate", "Within", "BallSize")
def number(student, kind, key):
    key = Fraction(key)
    yield True, rf"value = \frac{{{3 * key.numerator}}}{{{3 * key.denominator}}}"
    yield from ((False, text) for text in (f"{key + 1}", f"{key} or {key + 1}", f"> {key}"))


@of("Limit")
def limit(student, kind, key):
    yield True, f"m < {key + 1}" if kind.upper else f"m > {key - 1}"
    yield False, f"m < {key}" if kind.upper else f"m > {key}"
    yield False, str(key + 1)


@of("Truth")
def truth(student, kind, key):
    adjective = kind.adjective.split("|")[0]
    yield key, f"It is {adjective}."
    yield not key, f"It is not {adjective}."


@of("OneWord", "Evaluations", "MonomialCoefficients")
def word(student, kind, key):
    yield True, f"w = {student.word(key.field, key.values)}^T"
    yield False, student.word(key.field, student.changed(key.field, key.values))
    yield False, student.word(key.field, [*key.values, 0])


@of("ElementList", "ValuesAt")
def elements(student, kind, key):
    field, values = kind.reader.field, integers(key)
    indices = kind.positions() if hasattr(kind, "positions") else range(1, len(key) + 1)
    for is_right, given in ((True, values), (False, student.changed(field, values))):
        pairs = zip(indices or [1], given, strict=False)
        labelled = [f"e_{{{i}}} = {student.element(field, value)}" for i, value in pairs]
        yield is_right, "; ".join(student.shuffled(labelled)) or "∅"


@of("Roots")
def roots(student, kind, key):
    field, values = kind.reader.field, integers(key)
    yield True, f"{{{student.entries(field, student.shuffled(values))}}}"
    yield False, student.entries(field, [*values, 0])


@of("Positions")
def positions(student, kind, key):
    yield True, f"{{{' and '.join(map(str, key[::-1]))}}}"
    yield False, " ".join(map(str, [*key, max(key, default=0) + 1]))


@of("Polynomial", "Expanded", "Locator", "MultipliedOut")
def polynomial(student, kind, key):
    yield True, f"f(y) := {student.polynomial(key.field, integers(key))}"
    yield False, student.polynomial(key.field, student.changed(key.field, integers(key)))


@of("LinearFactors", "Factorisation")
def factors(student, kind, key):
    def product(factors):
        return "".join(f"[{student.polynomial(key.factors[0].field, f)}]" for f in factors)

    found = student.shuffled([integers(factor) for factor in key.factors])
    yield True, product(found)
    yield False, product([*found, integers(key.factors[-1])])
    if len(found) > 1 and key.factors[-2].degree > 0:
        merged = oracle_poly(key.factors[-2]) * oracle_poly(key.factors[-1])
        yield False, product([*map(integers, key.factors[:-2]), merged.coeffs[::-1]])


@of("Basis", "StandardBasis")
def basis(student, kind, key):
    rows, field = oracle_matrix(key), key.field
    other = rows[::-1].copy()
    other[0] += other[-1] if len(other) > 1 else 0 * other[0]
    is_free = type(kind).__name__ == "Basis"
    yield True, student.matrix(kind, rows)
    yield is_free or len(rows) == 1, student.matrix(kind, other)
    slipped = rows.copy()
    slipped[0] = student.changed(field, key.rows[0].values)
    if not np.array_equal(slipped.row_reduce(), rows.row_reduce()):
        yield False, student.matrix(kind, slipped)
    yield False, student.matrix(kind, np.vstack([rows, rows[:1]]))


@of("SameParameters")
def same_parameters(student, kind, key):
    rows = np.array([row.values for row in key])[:, student.shuffled(range(key.width))]
    yield True, student.matrix(kind, rows)
    if kind.code.distance > 1:  # a unit row of G, or a zero column of H, makes the distance 1
        if kind.side == "generator":
            rows[0] = np.eye(key.width)[0]
        else:
            rows[:, 0] = 0
        yield False, student.matrix(kind, rows)


@of("WordSet")
def word_set(student, kind, key):
    field, words = kind.code.field, student.shuffled([word.values for word in key])
    yield True, student.rows(field, [words])
    yield False, student.rows(field, [[student.changed(field, words[0]), *words[1:]]])


@of("CosetList")
def cosets(student, kind, key):
    rows = student.shuffled([student.shuffled([word.values for word in row]) for row in key])
    yield True, student.rows(kind.code.field, rows)
    yield False, student.rows(kind.code.field, [*rows[1:], rows[1]])
    rows[0][0], rows[1][0] = rows[1][0], rows[0][0]
    yield False, student.rows(kind.code.field, rows)


@of("ArrayRows")
def standard_array(student, kind, key):
    field, add = kind.code.field, tables(kind.code.field)[0]
    heading = np.array([word.values for word in (key[0][0], *student.shuffled(key[0][1:]))])
    others = [student.shuffled([word.values for word in row]) for row in student.shuffled(key[1:])]
    lightest, heaviest = (
        [pick(row, key=np.count_nonzero) for row in others] for pick in (min, max)
    )
    for leaders in (lightest, [heaviest[0], *lightest[1:]]):
        rows = [heading, *(add[heading, np.array(leader)] for leader in leaders)]
        yield np.count_nonzero(leaders) == np.count_nonzero(lightest), student.rows(field, rows)


@of("LeaderTable")
def leader_table(student, kind, key):
    field = kind.reader.field

    def table(rows):
        written = ((student.word(field, e) if e else "—", student.word(field, s)) for e, s in rows)
        return "\n".join(map(" ↦ ".join, written))

    rows = student.shuffled([(None if e is None else e.values, s.values) for e, s in key])
    yield True, table(rows)
    yield False, table([(rows[0][0], student.changed(field, rows[0][1])), *rows[1:]])
    if field.order**kind.length <= 2**12:
        words = every_word(field, kind.length)
        syndromes = products(field, words, np.array(oracle_matrix(student.question.matrix)).T)
        for pick in (min, max):
            own = [words[(syndromes == s).all(axis=1)].tolist()[::-1] for _, s in rows]
            own = [pick(coset, key=np.count_nonzero) for coset in own]
            pairs = list(zip(own, rows, strict=True))
            is_right = all(
                np.count_nonzero(new) == np.count_nonzero(e) for new, (e, _) in pairs if e
            )
            yield is_right, table((e and new, s) for new, (e, s) in pairs)


@of("Enumerator")
def enumerator(student, kind, key):
    n = len(key) - 1
    yield True, " + ".join(f"{count} u^{n - w} v^{w}" for w, count in enumerate(key) if count)
    yield True, ", ".join(f"A_{w} = {count}" for w, count in enumerate(key) if count)
    yield False, str([*key[:-1], key[-1] + 1])


@of("Divisor")
def divisor(student, kind, key):
    if isinstance(key, int):
        yield from ((True, f"gcd = {2 * key}/2"), (False, str(2 * key)))
        return
    poly = oracle_poly(key)
    scaled = poly * poly.field(student.rng.randrange(1, key.field.order))
    yield True, student.polynomial(key.field, scaled.coeffs[::-1])
    yield False, student.polynomial(key.field, [0, *integers(key)])


@of("Bezout")
def bezout(student, kind, key):
    values = kind.operands.a, kind.operands.b, key.s, key.t
    is_polynomial = isinstance(key.s, Poly)
    a, b, s, t = map(oracle_poly, values) if is_polynomial else values
    gcd = s * a + t * b

    def write(value):
        return student.polynomial(key.s.field, value.coeffs[::-1]) if is_polynomial else value

    yield True, f"v = {write(t - a // gcd)}, u = {write(s + b // gcd)}"
    yield False, f"{write(s + b)}, {write(t)}"


@of("PowerTable")
def power_table(student, kind, key):
    def table(values):
        p, m = kind.field.characteristic, kind.field.degree
        sums = (" + ".join(f"{v // p**j % p}*a^{j}" for j in range(m)) for v in values)
        return "\n".join(student.shuffled([f"α^{{{i}}} → {s}" for i, s in enumerate(sums)]))

    values = integers(element for _, element in key)
    yield True, table(values)
    yield False, table(student.changed(kind.field, values))


@of("StepOrder")
def step_order(student, kind, key):
    steps, letter_of = kind.ordering.steps, kind.ordering.letter_of
    needs = {letter: [letter_of[need] for need in steps[letter].needs] for letter in key[::-1]}
    yield True, " → ".join(TopologicalSorter(needs).static_order()).lower()
    yield False, "".join(key[:-1])
    yield False, "".join([key[-1], *key[:-1]]) if needs[key[-1]] else "".join(key[1:])


@of("Prose")
def prose(student, kind, key):
    yield False, "Because it is so."


def own(*kinds):
    """For the kinds of own questions, whose key may be none, and whose `check` may allow more."""

    def register(function):
        def variants(student, kind, key):
            is_empty = key is None or (isinstance(key, tuple) and not key)
            yield is_empty, "It is impossible."
            for is_right, text in () if is_empty else function(student, kind, key):
                if is_right or not kind.request.is_checked:
                    yield is_right, text

        of(*kinds)(variants)
        return function

    return register


def own_entry(student, kind, value):
    """Any value that a list or a table can hold."""
    if kind.name == "element":
        return student.element(value.field, value.value)
    if kind.name == "word":
        return student.word(value.field, value.values)
    if kind.name == "polynomial":
        return student.polynomial(value.field, integers(value))
    if kind.name in ("list", "set"):
        return f"[{', '.join(own_entry(student, kind.entry, entry) for entry in value)}]"
    return str(value) if kind.name == "yes-no" else str(Fraction(value))


@of("OwnBox", "CheckedBox")
def own_box(student, kind, key):
    yield from VARIANTS[type(kind.inner).__name__](student, kind.inner, key)


own("ExactNumber")(number)
own("OwnWord")(word)


@own("RealNumber")
def own_real(student, kind, key):
    yield True, f"H = {float(key):.12e} bits"
    yield False, f"{3 * abs(float(key)) + 100:.3f}"


@own("YesNo")
def own_truth(student, kind, key):
    yield key, "True."
    yield not key, "False."


@own("Choice", "Choices")
def own_choices(student, kind, key):
    names = [key] if isinstance(key, str) else key
    letters = [chr(ord("a") + kind.request.options.index(name)) for name in names]
    yield True, " and ".join(f"({letter})" for letter in student.shuffled(letters))
    yield False, "".join(set(letters) ^ {"a"}) or "b"


@own("Formula")
def own_formula(student, kind, key):
    text = Plain(kind.request.conventions)(key)
    yield True, rf"\frac{{2({text}) + 2}}{{2}} - 1"
    yield False, f"2({text}) + 1"


@own("OwnElement")
def own_element(student, kind, key):
    yield True, student.element(key.field, key.value)
    yield False, student.element(key.field, *student.changed(key.field, [key.value]))


@own("OwnPolynomial")
def own_polynomial(student, kind, key):
    yield True, student.polynomial(key.field, integers(key))
    yield False, student.polynomial(key.field, student.changed(key.field, integers(key)))


@own("Factors")
def own_factors(student, kind, key):
    factors = [f"({student.polynomial(key.field, integers(f))})" for f in key.factors]
    yield True, "".join(student.shuffled(factors)) or "1"
    yield False, "".join([*factors, "(y + 1)"])


@own("OwnMatrix")
def own_matrix(student, kind, key):
    first, *rest = (row.values for row in key)
    for is_right, top in ((True, first), (False, student.changed(key.field, first))):
        body = r" \\ ".join(student.entries(key.field, row, " & ") for row in (top, *rest))
        yield is_right, rf"M = \begin{{bmatrix}} {body} \end{{bmatrix}}"


@own("Listed", "Members")
def own_list(student, kind, key):
    entries = [own_entry(student, kind.entry, entry) for entry in key]
    entries = student.shuffled(entries) if kind.name == "set" else entries
    yield True, f"L = [{', '.join(entries)}]"
    yield False, f"[{', '.join(entries[1:])}]"


@own("Table")
def own_table(student, kind, key):
    rows = [[own_entry(student, kind.entry, cell) for cell in row] for row in key]
    yield True, "\n".join(map(", ".join, rows))
    rows[0][0] = "?"
    yield False, "\n".join(map(", ".join, rows))
