import hashlib
from collections import Counter

import pytest

from codexam_solver.stream import Stream


def test_a_stream_is_sha256_of_its_key_and_a_counter():
    digest = hashlib.sha256(b'["seed", "001", 7]' + bytes(8)).digest()
    stream = Stream("seed", "001").branch(7)
    assert [stream.below(256) for _ in range(32)] == list(digest[::-1])


def test_keys_that_join_to_the_same_text_are_different_keys():
    assert Stream("ab", "c").below(2**64) != Stream("a", "bc").below(2**64)


def test_every_order_is_about_as_likely():
    stream = Stream("fair")
    counts = Counter(tuple(stream.shuffled("abc")) for _ in range(6000))
    assert len(counts) == 6
    assert all(880 < count < 1120 for count in counts.values())


@pytest.mark.parametrize("size", [1, 2, 3, 16])
def test_choices_at_once_are_those_made_one_by_one(size):
    at_once, singly = Stream("many"), Stream("many")
    for count in (0, 5, 300):
        expected = [singly.choice(range(size)) for _ in range(count)]
        assert at_once.choices(range(size), count) == expected
