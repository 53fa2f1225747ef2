"""The bytes of each transducer in a FAR file, checked first and read only when they are needed."""

import os
import struct
import threading
import weakref
import zlib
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
        try:
            self._file = os.open(path, os.O_RDONLY | getattr(os, "O_NONBLOCK", 0) | getattr(os, "O_BINARY", 0))
            weakref.finalize(self, os.close, self._file)
            self._size = os.fstat(self._file).st_size
            self._verify(path)
        except (OSError, ValueError) as error:
            raise ArchiveError(f"{path}: cannot read the archive: {getattr(error, 'strerror', error)}") from None
        # A FAR ends with the number of its entries, their positions, and that number again.
        (count,) = _NUMBER.unpack(self._read(self._size - 8, self._size))
        index = self._size - 8 * (count + 2)
        starts = [start for (start,) in _NUMBER.iter_unpack(self._read(index + 8, self._size - 8))]
        self.spans: dict[str, tuple[int, int]] = {}
        for start, end in zip(starts, [*starts[1:], index], strict=True):
            name_end = start + 4 + _LENGTH.unpack(self._read(start, start + 4))[0]
            self.spans[self._read(start + 4, name_end).decode()] = name_end, end

    def _read(self, start: int, end: int) -> bytes:
        if hasattr(os, "pread"):
            return os.pread(self._file, end - start, start)
        with _SEEKING:  # Windows, which has no fork either
            os.lseek(self._file, start, os.SEEK_SET)
            return os.read(self._file, end - start)

    def _crc(self, start: int, end: int, crc: int) -> int:
        for place in range(start, end, _CHUNK):
            crc = zlib.crc32(self._read(place, min(place + _CHUNK, end)), crc)
        return crc

    def _verify(self, path: Path) -> None:
        tail = max(self._size - _CHUNK, 0)
        found = self._read(tail, self._size).rfind(checksum.MARKER)
        if found < 0 or self._read(0, 4) != _FAR_MAGIC:
            raise ArchiveError(f"{path}: not an fst-morph archive, or cut short; make one with 'fst-morph compile'")
        start = tail + found + len(checksum.MARKER)
        end = start + len(checksum.BLANK)
        if self._read(start, end) != checksum.digits(self._crc(end, self._size, self._crc(0, start, 0))):
            raise ArchiveError(f"{path}: the archive is damaged; compile or install it again")

    @property
    def own_path(self) -> str | None:
        """Where the system lets this very file be opened again, even if its name is gone."""
        path = f"/proc/self/fd/{self._file}"
        return path if os.path.exists(path) else None

    def whole(self) -> bytes:
        return self._read(0, self._size)

    def __getitem__(self, name: str) -> bytes:
        return self._read(*self.spans[name])
