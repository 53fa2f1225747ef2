"""Worker processes, each with a pipe of its own.

In the standard library's pool they share one, so a worker that dies while it answers leaves the run waiting for ever.
"""

import contextlib
import gc
import multiprocessing
import os
import queue
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from multiprocessing.connection import Connection
from typing import Any

from fst_morph.errors import FstMorphError


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    os._exit(1)


def _serve(work: Callable[[Any], Any], pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.freeze()  # or it would sweep, and so copy, all that it inherits
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with contextlib.suppress(EOFError, OSError):
        while True:
            item = pipe.recv()
            try:
                answer: tuple[Any, Exception | None] = work(item), None
            except Exception as error:
                answer = None, error
            pipe.send(answer)


@contextlib.contextmanager
def started(work: Callable[[Any], Any], jobs: int, start: str | None) -> Iterator[Callable[[Any], "Future[Any]"]]:
    """Gives the function that hands an item to the next free worker."""
    context: Any = multiprocessing.get_context(start)
    idle, workers, callers = queue.SimpleQueue[Connection](), [], ThreadPoolExecutor(jobs)

    def call(item: Any) -> Any:
        pipe = idle.get()
        try:
            pipe.send(item)
            result, error = pipe.recv()
        except (EOFError, OSError):
            raise FstMorphError("a worker process died, perhaps for lack of memory; the output is incomplete") from None
        finally:
            idle.put(pipe)
        if error:
            raise error
        return result

    try:
        for _ in range(jobs):
            ours, theirs = context.Pipe()
            with theirs:
                (worker := context.Process(target=_serve, args=(work, theirs), daemon=True)).start()
            workers.append(worker)
            idle.put(ours)
        yield lambda item: callers.submit(call, item)
    finally:
        for worker in workers:
            worker.kill()
            worker.join()
        callers.shutdown(cancel_futures=True)
