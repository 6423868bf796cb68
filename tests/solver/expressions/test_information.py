"""Against the closed forms in Cover and Thomas, chapter 7, and against search."""

import itertools
import random
from fractions import Fraction
from math import log2

import pytest

from tests.solver.expressions.language import fault, plain, value

CHANCES = [Fraction(1, 100), Fraction(1, 10), Fraction(1, 3), Fraction(1, 2), Fraction(9, 10)]


def h(p):
    return -p * log2(p) - (1 - p) * log2(1 - p)


@pytest.mark.parametrize("p", CHANCES)
def test_the_classic_channels_have_their_published_capacities(p):
    symmetric = value("capacity([[1 - p, p], [p, 1 - p]])", p=p)
    erasure = value("capacity([[1 - p, p, 0], [0, p, 1 - p]])", p=p)
    z = value("capacity([[1, 0], [p, 1 - p]])", p=p)
    assert symmetric == pytest.approx(1 - h(p), abs=1e-12)
    assert erasure == pytest.approx(float(1 - p))
    assert z == pytest.approx(log2(1 + (1 - p) * p ** (p / (1 - p))), rel=1e-5)


@pytest.mark.parametrize("p", CHANCES)
def test_the_entropy_of_one_number_is_the_binary_entropy(p):
    assert value("entropy(p)", p=p) == pytest.approx(h(p))


def test_a_joint_distribution_has_its_published_entropy_and_information():
    # Cover and Thomas, example 2.2.1.
    joint = value("[[1/8, 1/16, 1/32, 1/32], [1/16, 1/8, 1/32, 1/32], [1/16] * 4, [1/4, 0, 0, 0]]")
    assert value("entropy(P)", P=joint) == pytest.approx(27 / 8)
    assert value("mutual_information(P)", P=joint) == pytest.approx(3 / 8)


@pytest.mark.parametrize("q", [2, 3])
@pytest.mark.parametrize("size", range(1, 6))
def test_no_prefix_code_is_shorter_than_huffmans(size, q):
    rng = random.Random(size)
    choices = itertools.product(range(1, size + 1), repeat=size)
    kraft = [each for each in choices if sum(q ** (size - n) for n in each) <= q**size]
    for _ in range(5):
        counts = [rng.randint(1, 9) for _ in range(size)]
        p = tuple(Fraction(count, sum(counts)) for count in counts)
        words = plain(value("huffman(p, q)", p=p, q=q))
        least = min(sum(c * n for c, n in zip(counts, each, strict=True)) for each in kraft)
        assert sum(c * len(w) for c, w in zip(counts, words, strict=True)) == least
        assert not any(u.startswith(v) for u, v in itertools.permutations(words, 2))


def test_a_list_is_prefix_free_when_no_word_starts_another():
    for words in itertools.product(["0", "1", "01", "10", "011"], repeat=3):
        expected = not any(u.startswith(v) for u, v in itertools.permutations(words, 2))
        assert value("is_prefix_free(word(w) for w in ws)", ws=words) is expected


def test_what_is_no_distribution_is_refused():
    assert fault("entropy([1/2, 1/4])").message == "these probabilities add up to 0.75, not 1."
    assert fault("entropy([3/2, -1/2])").message == "a probability cannot be negative."
    assert "rows of one length" in fault("capacity([[1], [1/2, 1/2]])").message
