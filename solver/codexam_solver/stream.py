"""Random numbers that depend on a key alone, on any machine and any version of Python."""

import hashlib
import json
from collections.abc import Sequence
from functools import lru_cache
from typing import TypeVar

T = TypeVar("T")

_in_json = lru_cache(maxsize=1024, typed=True)(json.dumps)


class Stream:
    """SHA-256 in counter mode, so one student's paper tells nothing about another's."""

    def __init__(self, *key: str | int) -> None:
        self._key = key
        self._blocks = self._bits = self._count = 0

    def branch(self, *key: str | int) -> "Stream":
        """A stream that is independent of this one and of how much of it was used."""
        return Stream(*self._key, *key)

    def below(self, bound: int) -> int:
        """Uniform in 0 … bound−1."""
        if bound < 1:
            raise ValueError("nothing to choose from")
        width = (bound - 1).bit_length()
        while True:
            while self._count < width:
                self._refill()
            value = self._bits & ((1 << width) - 1)
            self._bits >>= width
            self._count -= width
            if value < bound:
                return value

    def choice(self, items: Sequence[T]) -> T:
        return items[self.below(len(items))]

    def choices(self, items: Sequence[T], count: int) -> list[T]:
        """As so many calls of `choice` would give them."""
        width = (len(items) - 1).bit_length()
        if len(items) != 1 << width:
            return [self.choice(items) for _ in range(count)]
        bits, last = self.below(1 << width * count), len(items) - 1
        return [items[bits >> width * place & last] for place in range(count)]

    def sample(self, items: Sequence[T], count: int) -> list[T]:
        pool = list(items)
        return [pool.pop(self.below(len(pool))) for _ in range(count)]

    def shuffled(self, items: Sequence[T]) -> list[T]:
        return self.sample(items, len(items))

    def _refill(self) -> None:
        key = f"[{', '.join(map(_in_json, self._key))}]"
        block = hashlib.sha256(key.encode() + self._blocks.to_bytes(8)).digest()
        self._bits |= int.from_bytes(block) << self._count
        self._blocks += 1
        self._count += 256
