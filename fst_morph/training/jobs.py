"""Run a long pass over shards of data, in order, with progress on standard error."""

import sys
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from tqdm import tqdm

from fst_morph.parallel.workers import Jobs, ordered_map

Item = TypeVar("Item")
Result = TypeVar("Result")


def report(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def in_shards(
    title: str, work: Callable[[Sequence[Item]], Result], items: Sequence[Item], jobs: Jobs, size: int = 2000
) -> Iterator[Result]:
    """The result for each shard. Shards do not depend on `jobs`, so neither do the results."""
    shards = [items[start : start + size] for start in range(0, len(items), size)]
    results = ordered_map(work, shards, 1 if isinstance(jobs, int) and len(shards) < 2 else jobs, "fork")
    yield from tqdm(results, title, len(shards), delay=2, mininterval=0.2 if sys.stderr.isatty() else 30)
