"""Read OpenFst's binary form of a const transducer and of its symbol table."""

import array
import struct
from collections.abc import Callable, Iterator

_HEADER, _TABLE_SIZES = struct.Struct("<ii5si8siiQqqq"), struct.Struct("<qq")
_LENGTH, _LABEL = struct.Struct("<I"), struct.Struct("<q")
_CONST_STANDARD, _TABLE_MAGIC = (2125659606, 5, b"const", 8, b"standard", 2), _LENGTH.pack(2125658996)
_HAS_INPUT_SYMBOLS = 1
STATE_BYTES, ARC_BYTES = 20, 16


class Symbols:
    """Decodes a symbol only when it is asked for, since a text uses few of a lexicon's."""

    def __init__(self, data: bytes) -> None:
        if data[:4] != _TABLE_MAGIC:
            raise ValueError("it has no symbol table")
        self._data, place = data, 8 + _LENGTH.unpack_from(data, 4)[0]
        count, length = _TABLE_SIZES.unpack_from(data, place)[1], _LENGTH.unpack_from
        self._starts = starts = array.array("Q", [place := place + _TABLE_SIZES.size])
        for _ in range(count):
            starts.append(place := place + length(data, place)[0] + 12)
        if place != len(data):
            raise ValueError("its symbol table has the wrong size")

    def __len__(self) -> int:
        return len(self._starts) - 1

    def symbol(self, place: int) -> str:
        return self._data[self._starts[place] + 4 : self._starts[place + 1] - 8].decode()

    def __iter__(self) -> Iterator[tuple[int, str]]:
        """Each label with its symbol."""
        return ((_LABEL.unpack_from(self._data, self._starts[n + 1] - 8)[0], self.symbol(n)) for n in range(len(self)))


class StoredTransducer:
    """Raises ValueError or struct.error if the entry is no such transducer."""

    def __init__(self, read: Callable[[int, int], bytes], size: int) -> None:
        """`read` takes a position and a number of bytes."""
        self._read = read
        *kind, flags, _, self._start, self._states, self._arcs = _HEADER.unpack(self._read(0, _HEADER.size))
        self._body = size - self._states * STATE_BYTES - self._arcs * ARC_BYTES
        if tuple(kind) != _CONST_STANDARD or flags not in (0, _HAS_INPUT_SYMBOLS):
            raise ValueError("it is not a const transducer with standard arcs")
        self.has_symbols = bool(flags)
        if min(self._states, self._arcs, self._body - _HEADER.size) < 0 or (self._body > _HEADER.size) != flags:
            raise ValueError("its size does not fit its states and arcs")
        if self._start == -1 and (self._states or self._arcs):
            raise ValueError("it has no start")

    def symbols(self) -> Symbols:
        return Symbols(self._read(_HEADER.size, self._body - _HEADER.size))

    def part(self) -> tuple[int, int, int, Callable[[int], bytes]]:
        """As the kernel takes it."""
        place = self._body

        def read(size: int) -> bytes:
            nonlocal place
            place += size
            return self._read(place - size, size)

        return self._start, self._states, self._arcs, read
