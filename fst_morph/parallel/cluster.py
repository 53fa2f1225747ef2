"""Run work on a Dask cluster."""

import contextlib
import pickle
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from typing import Any

from fst_morph.errors import FstMorphError

try:
    import cloudpickle
    from distributed import Client, KilledWorker
except ImportError:
    raise FstMorphError("a cluster needs the 'dask' extra; install it with: pip install 'fst-morph[dask]'") from None

_CONNECTING_SECONDS = 10


class _Work:
    """Stays on a worker with its caches, and travels between workers as the bytes that it came from."""

    def __init__(self, pickled: bytes) -> None:
        self._pickled, self._work = pickled, pickle.loads(pickled)

    def __reduce__(self) -> tuple[Any, ...]:
        return _Work, (self._pickled,)

    def run(self, item: bytes) -> Any:
        return self._work(pickle.loads(item))


@contextlib.contextmanager
def connected(work: Callable[[Any], Any], address: str) -> Iterator[tuple[Callable[[Any], Any], int]]:
    """A function that submits one item, and the number of threads that the cluster has."""
    try:
        client = Client(address, timeout=_CONNECTING_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise FstMorphError(f"{address}: cannot reach a Dask scheduler: {error}") from None
    with client:
        # A task, unlike scattered data, is run again if the worker that holds its result is lost.
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            shared = client.submit(_Work, cloudpickle.dumps(work), pure=False)
        try:
            # Items go as bytes, or Dask would search each list for tasks.
            yield (
                lambda item: client.submit(_Work.run, shared, pickle.dumps(item), pure=False),
                max(sum(client.nthreads().values()), 1),
            )
        except (KilledWorker, CancelledError) as error:
            raise FstMorphError(f"{address}: the cluster failed, and the output is incomplete: {error}") from None
