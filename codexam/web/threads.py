"""Keeps slow work off the event loop, so that a save never waits for a solution to be worded."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")


class Lane:
    """One thread. What runs in it needs no locks, and may hold a SQLite connection."""

    def __init__(self, name: str) -> None:
        self._pool = ThreadPoolExecutor(1, name)

    async def __call__(self, work: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
        return await asyncio.wrap_future(self._pool.submit(partial(work, *args, **kwargs)))


# The solver's caches and its work meter are for one thread at a time.
maths = Lane("maths")
