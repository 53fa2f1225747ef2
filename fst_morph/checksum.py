"""The checksum in an archive, by which damage is found before OpenFst reads a byte."""

import zlib

MARKER = b"fst-morph-crc32:"
BLANK = b"00000000"


def checksum(data: bytes | bytearray, place: int) -> bytes:
    """The checksum of everything except the digits at `place`."""
    view = memoryview(data)
    return b"%08x" % zlib.crc32(view[place + len(BLANK) :], zlib.crc32(view[:place]))
