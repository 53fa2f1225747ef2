"""Run a long pass over shards of data, in order, with progress on standard error."""

import gc
import multiprocessing
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import Any, TypeVar

from tqdm import tqdm

Item = TypeVar("Item")
Result = TypeVar("Result")

_work: Callable[[Any], Any]


def report(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def _install(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work


def _run(shard: Any) -> Any:
    return _work(shard)


def in_shards(
    title: str, work: Callable[[Sequence[Item]], Result], items: Sequence[Item], jobs: int, size: int = 2000
) -> Iterator[Result]:
    """The result for each shard. Shards do not depend on `jobs`, so neither do the results."""
    shards = [items[start : start + size] for start in range(0, len(items), size)]
    progress = {"desc": title, "total": len(shards), "delay": 2, "mininterval": 0.2 if sys.stderr.isatty() else 30}
    if jobs == 1 or len(shards) < 2:
        yield from tqdm(map(work, shards), **progress)  # type: ignore[call-overload]
        return
    gc.freeze()  # or each worker would sweep, and so copy, all that it inherits
    with ProcessPoolExecutor(jobs, multiprocessing.get_context("fork"), _install, (work,)) as pool:
        yield from tqdm(pool.map(_run, shards), **progress)  # type: ignore[call-overload]
