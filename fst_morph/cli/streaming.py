"""Carry the lines of a text command from its input, through its workers, to its output."""

import argparse
import contextlib
import gc
import importlib.util
import itertools
import os
import sys
from collections.abc import Callable, Iterator
from typing import TypeVar

from fst_morph.errors import FstMorphError
from fst_morph.formats.printer import Line, Printer, encoded
from fst_morph.parallel.workers import in_blocks, in_threads, ordered_map
from fst_morph.text.input import STANDARD_INPUT, read_batches, split_batches

Result = TypeVar("Result")

_BLOCK = 60_000  # characters
# Threads read each new word once between them, but take turns at the work that is left to Python.
_MOST_THREADS = 3
BAR_DELAY = 1  # seconds


@contextlib.contextmanager
def _progress(files: list[str]) -> Iterator[Callable[[int], object] | None]:
    """A bar at a terminal, unless the results are going there too."""
    if not sys.stderr.isatty() or sys.stdout.isatty() or not importlib.util.find_spec("tqdm"):
        yield None
        return
    from tqdm import tqdm

    size = sum(map(os.path.getsize, files)) if all(map(os.path.isfile, files)) else None
    with tqdm(total=size, unit="B", unit_scale=True, delay=BAR_DELAY, leave=False) as bar:
        yield bar.update


def _arriving(arguments: argparse.Namespace) -> Iterator[list[str]]:
    if arguments.text is not None:
        if arguments.files:
            raise FstMorphError("give either --text or files, not both")
        yield from split_batches([arguments.text or "\n"])
        return
    # The caches hold many small objects and no cycles, so the collector would only sweep them in vain.
    gc.disable()
    files = arguments.files or [STANDARD_INPUT]
    with _progress(files) as on_read:
        for name in files:
            yield from read_batches(name, arguments.encoding, on_read)


def _numbered(arguments: argparse.Namespace) -> Iterator[list[Line]]:
    numbers = itertools.count(1)
    return ([(next(numbers), line) for line in lines] for lines in _arriving(arguments))


def by_block(
    arguments: argparse.Namespace, work: Callable[[list[Line]], Result], in_kernel: bool = False
) -> Iterator[Result]:
    blocks = in_blocks(itertools.chain.from_iterable(_numbered(arguments)), lambda line: len(line[1]), _BLOCK)
    if in_kernel and not arguments.scheduler and 1 < arguments.jobs <= _MOST_THREADS:
        return in_threads(work, blocks, arguments.jobs)
    return ordered_map(work, blocks, arguments.scheduler or arguments.jobs)


def print_all(arguments: argparse.Namespace, printer: Printer) -> None:
    output = sys.stdout.buffer
    # Someone who feeds us a line at a time is waiting for its answer.
    waiting = arguments.text is None and STANDARD_INPUT in (arguments.files or [STANDARD_INPUT])
    if arguments.jobs == 1 and not arguments.scheduler:
        results = (printer.pieces(lines) for lines in _numbered(arguments))
    else:
        results = (pieces for pieces in by_block(arguments, printer.block, printer.runs_in_kernel))
    with contextlib.closing(results):
        first = list(itertools.islice(results, 1))  # so that input which cannot be read prints no header
        output.write(encoded(printer.header))
        for pieces in itertools.chain(first, results):
            output.writelines(pieces)
            if waiting:
                output.flush()
    output.write(encoded(printer.footer))
