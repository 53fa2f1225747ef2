"""Map work over items in order, in this process, in threads, in several processes, or on a Dask cluster."""

import collections
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from fst_morph.errors import FstMorphError

Item = TypeVar("Item")
Result = TypeVar("Result")
# A number of processes, or the address of a Dask scheduler.
Jobs = int | str


def _in_order(submit: Callable[[Item], Any], items: Iterable[Item], window: int) -> Iterator[Any]:
    """Never more than `window` items are under way. Those before a bad one still give their results."""
    pending, source = collections.deque[Any](), iter(items)
    while True:
        try:
            pending.append(submit(next(source)))
        except (StopIteration, FstMorphError) as end:
            yield from (future.result() for future in pending)
            if isinstance(end, StopIteration):
                return
            raise
        if len(pending) >= window:
            yield pending.popleft().result()


def in_threads(work: Callable[[Item], Result], items: Iterable[Item], jobs: int) -> Iterator[Result]:
    """For work that mostly releases the GIL. There is one thread more than jobs, since one is often waiting for it."""
    from concurrent.futures import ThreadPoolExecutor

    pool = ThreadPoolExecutor(jobs + 1)
    try:
        yield from _in_order(lambda item: pool.submit(work, item), items, 4 * jobs)
    finally:
        pool.shutdown(cancel_futures=True)


def ordered_map(
    work: Callable[[Item], Result], items: Iterable[Item], jobs: Jobs, start: str | None = None
) -> Iterator[Result]:
    """`start` is how to start processes (default: as the program has set)."""
    if isinstance(jobs, str):
        from fst_morph.parallel.cluster import connected

        with connected(work, jobs) as (submit, threads):
            yield from _in_order(submit, items, 4 * threads)
    elif jobs == 1:
        yield from map(work, items)
    else:
        # Imported here, since most runs start no process and should start quickly.
        from fst_morph.parallel.processes import started

        with started(work, jobs, start) as hand_out:
            yield from _in_order(hand_out, items, 4 * jobs)


def in_blocks(items: Iterable[Item], size: Callable[[Item], int], limit: int) -> Iterator[list[Item]]:
    """Lists whose items have about this size together. The items before a bad one still come."""
    block, filled = list[Item](), 0
    try:
        for item in items:
            block.append(item)
            if (filled := filled + size(item) + 1) >= limit:
                yield block
                block, filled = [], 0
    except FstMorphError:
        yield block
        raise
    if block:
        yield block
