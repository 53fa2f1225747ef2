"""The bytes of each transducer in a FAR file, checked first and read only when they are needed."""

import contextlib
import os
import struct
import threading
import weakref
import zlib
from collections.abc import Iterator
from pathlib import Path

from fst_morph.archive import checksum
from fst_morph.errors import ArchiveError

_NUMBER, _LENGTH = struct.Struct("<q"), struct.Struct("<i")
_CHUNK = 2**20
_SEEKING = threading.Lock()
_FAR_MAGIC = _LENGTH.pack(2125656924)


class ArchiveFile:
    """Reads by position, so threads and forked processes can share it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            self._file = os.open(path, os.O_RDONLY | getattr(os, "O_NONBLOCK", 0) | getattr(os, "O_BINARY", 0))
            weakref.finalize(self, os.close, self._file)
            self._size = os.fstat(self._file).st_size
            self._verify()
        except (OSError, ValueError) as error:
            raise ArchiveError(f"{path}: cannot read the archive: {getattr(error, 'strerror', error)}") from None
        with self.reading("its index"):
            self.spans = dict(self._index())

    @contextlib.contextmanager
    def reading(self, part: str) -> Iterator[None]:
        """A checksum can be right though the file is not, so whatever fails in taking a part of it apart is damage."""
        try:
            yield
        except (ValueError, LookupError, TypeError, OverflowError, RecursionError, struct.error, zlib.error) as error:
            raise self.damaged(f"{part}: {error}") from None
        except OSError as error:
            raise ArchiveError(f"{self.path}: cannot read the archive: {error.strerror}") from None

    def damaged(self, cause: str) -> ArchiveError:
        return ArchiveError(f"{self.path}: the archive is damaged ({cause}); compile or install it again")

    def _index(self) -> Iterator[tuple[str, tuple[int, int]]]:
        # A FAR ends with the number of its entries, their positions, and that number again.
        (count,) = _NUMBER.unpack(self._read(self._size - 8, self._size))
        index = self._size - 8 * (count + 2)
        starts = [start for (start,) in _NUMBER.iter_unpack(self._read(index + 8, self._size - 8))]
        for start, end in zip(starts, [*starts[1:], index], strict=True):
            name_end = start + 4 + _LENGTH.unpack(self._read(start, start + 4))[0]
            if not start + 4 <= name_end <= end <= index:
                raise ValueError("the entries are out of order")
            yield self._read(start + 4, name_end).decode(), (name_end, end)

    def _read(self, start: int, end: int) -> bytes:
        if not 0 <= start <= end <= self._size:
            raise ValueError("a position lies outside the file")
        if hasattr(os, "pread"):
            return os.pread(self._file, end - start, start)
        with _SEEKING:  # Windows, which has no fork either
            os.lseek(self._file, start, os.SEEK_SET)
            return os.read(self._file, end - start)

    def _crc(self, start: int, end: int, crc: int) -> int:
        for place in range(start, end, _CHUNK):
            crc = zlib.crc32(self._read(place, min(place + _CHUNK, end)), crc)
        return crc

    def _verify(self) -> None:
        tail = max(self._size - _CHUNK, 0)
        found = self._read(tail, self._size).rfind(checksum.MARKER)
        if found < 0 or self._read(0, 4) != _FAR_MAGIC:
            raise ArchiveError(
                f"{self.path}: not an fst-morph archive, or cut short; make one with 'fst-morph compile'"
            )
        start = tail + found + len(checksum.MARKER)
        end = min(start + len(checksum.BLANK), self._size)
        if self._read(start, end) != checksum.digits(self._crc(end, self._size, self._crc(0, start, 0))):
            raise self.damaged("its checksum is wrong")

    def whole(self) -> bytes:
        return self._read(0, self._size)

    def read(self, name: str, start: int = 0, size: int | None = None) -> bytes:
        """Some bytes of an entry, or the rest of it; fewer where it ends."""
        first, end = self.spans[name]
        return self._read(min(first + start, end), end if size is None else min(first + start + size, end))
