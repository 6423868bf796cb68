"""Runs jobs on several cores."""

import gc
import os
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from math import ceil
from typing import TypeVar

from codexam.errors import CodexamError

A = TypeVar("A")
R = TypeVar("R")
Progress = Callable[[str, int, int], None]  # the stage, how many are done, and of how many

_LARGEST_JOB = 25  # students
_SMALLEST_JOB = 4


def cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def slices(count: int, workers: int, most: int | None = None) -> list[slice]:
    """Cuts a class into jobs of one size, as many for each worker."""
    most = most or _LARGEST_JOB
    jobs = workers * max(ceil(count / (workers * most)), 1)
    size = min(most, max(ceil(count / jobs), _SMALLEST_JOB))
    return [slice(start, start + size) for start in range(0, count, size)]


def in_parallel(work: Callable[[A], R], jobs: Sequence[A], workers: int) -> Iterator[R]:
    """The results in the order of the jobs."""
    if min(workers, len(jobs)) < 2:
        yield from map(work, jobs)
        return
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
    from multiprocessing import get_context

    # Once Typst has run here it has threads, and a forked copy would wait for them for ever.
    context = get_context("spawn" if "typst" in sys.modules else None)
    pool = ProcessPoolExecutor(min(workers, len(jobs)), context, _start_worker)
    try:
        yield from pool.map(partial(_tidily, work), jobs)
    except BrokenExecutor as error:
        raise CodexamError(
            "a worker process was stopped, perhaps for lack of memory. Try again with --workers 1."
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


def collect_seldom() -> None:
    """For a process of our own. Most of its objects live in caches, and going through those again
    and again would take a fifth of a build. The young ones are collected while they are at hand."""
    gc.set_threshold(2000, 500, 10)


def _start_worker() -> None:
    collect_seldom()
    gc.freeze()  # a collection would write to the parent's objects, and so copy their pages
    _end_with_parent()


def _tidily(work: Callable[[A], R], job: A) -> R:
    result = work(job)
    gc.collect(1)  # while the job's cycles are still young; the old generation is mostly caches
    return result


def _end_with_parent() -> None:
    """A command that is killed cannot stop its workers, which would wait for a job for ever."""
    from multiprocessing import parent_process

    def watch() -> None:
        parent = parent_process()
        if parent:
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
