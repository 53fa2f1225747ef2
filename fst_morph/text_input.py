"""Stream lines of text from a file or standard input."""

import contextlib
import gzip
import lzma
import sys
import zlib
from collections.abc import Iterator
from typing import IO

from fst_morph.errors import FstMorphError

STANDARD_INPUT = "-"
_DECOMPRESSORS = {b"\x1f\x8b": gzip.open, b"\xfd7zXZ\x00": lzma.open}


@contextlib.contextmanager
def _open(name: str) -> Iterator[IO[bytes]]:
    if name == STANDARD_INPUT:
        yield sys.stdin.buffer
        return
    with open(name, "rb") as file:
        opener = next((o for magic, o in _DECOMPRESSORS.items() if file.peek(6).startswith(magic)), None)
        yield opener(file) if opener else file  # type: ignore[operator]


def read_lines(name: str) -> Iterator[str]:
    """Each line without its line break."""
    shown = "standard input" if name == STANDARD_INPUT else name
    try:
        with _open(name) as file:
            for number, line in enumerate(file, 1):
                try:
                    yield line.decode("utf-8-sig" if number == 1 else "utf-8").removesuffix("\n").removesuffix("\r")
                except UnicodeDecodeError:
                    raise FstMorphError(f"{shown}:{number}: not UTF-8 text; convert it to UTF-8") from None
    except (OSError, EOFError, lzma.LZMAError, zlib.error) as error:
        raise FstMorphError(f"{shown}: cannot read: {getattr(error, 'strerror', None) or error}") from None
