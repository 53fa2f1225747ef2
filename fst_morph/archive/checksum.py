"""The checksum in an archive, by which damage is found before OpenFst reads a byte.

It stands near the end, after the marker, and covers every byte but its own.
"""

MARKER = b"fst-morph-crc32:"
BLANK = b"00000000"


def digits(crc: int) -> bytes:
    return b"%08x" % crc
