"""Map work over items in order, in this process, in threads, in several processes, or on a Dask cluster."""

import collections
import gc
import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from fst_morph.errors import FstMorphError

Item = TypeVar("Item")
Result = TypeVar("Result")
# A number of processes, or the address of a Dask scheduler.
Jobs = int | str

_work: Callable[[Any], Any]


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


def _start_worker(work: Callable[[Any], Any]) -> None:
    import multiprocessing

    def end_with_parent() -> None:
        parent = multiprocessing.parent_process()
        assert parent
        parent.join()
        os._exit(1)

    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.freeze()  # or it would sweep, and so copy, all that it inherits
    threading.Thread(target=end_with_parent, daemon=True).start()


def _run(item: Any) -> Any:
    return _work(item)


def _in_processes(
    work: Callable[[Item], Result], items: Iterable[Item], jobs: int, start: str | None
) -> Iterator[Result]:
    # Imported here, since most runs start no process and should start quickly.
    import multiprocessing
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context(start), _start_worker, (work,))
    try:
        yield from _in_order(lambda item: pool.submit(_run, item), items, 4 * jobs)
    except BrokenProcessPool:
        raise FstMorphError("a worker process died, perhaps for lack of memory; the output is incomplete") from None
    finally:
        pool.shutdown(cancel_futures=True)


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
    else:
        yield from map(work, items) if jobs == 1 else _in_processes(work, items, jobs, start)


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
