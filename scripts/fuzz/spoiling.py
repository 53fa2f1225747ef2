"""Alter an archive, and give it a correct checksum again."""

import base64
import json
import struct
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from fst_morph.archive import checksum, labels
from fst_morph.archive.file import ArchiveFile

_FAR_HEADER = struct.pack("<ii", 2125656924, 1)
_TAGS = [labels.AFFIXES, labels.PATTERNS, labels.CLASSES, labels.ENTRIES]
# Among them the bits of -1.0, of infinity either way, and of NaN.
_NUMBERS = [0, 1, 2, 7, 0xD800, 0x10FFFF, 0x110000, 2**31 - 1, 2**31, 2**32 - 1, 0xBF800000, 0x7F800000, 0xFF800000]
_NUMBERS += [0x7FC00000, ord(labels.TICK), ord(labels.FAILURE), *(tags[n] for tags in _TAGS for n in (0, 1, -1))]
_VALUES = [None, True, -1, 0, 3, 10**30, 1e300, float("nan"), "", "x", "\0", "\ud800", "[^", [], ["x"], {}, {"x": "y"}]


def entries_of(path: Path) -> dict[str, bytes]:
    file = ArchiveFile(path)
    return {name: file.read(name) for name in file.spans}


def with_checksum(data: bytes) -> bytes:
    before, marker, after = data.rpartition(checksum.MARKER)
    rest = after[len(checksum.BLANK) :]
    return before + marker + checksum.digits(zlib.crc32(before + marker + rest)) + rest


def assembled(entries: dict[str, bytes]) -> bytes:
    data, starts = bytearray(_FAR_HEADER), []
    for name, entry in entries.items():
        starts.append(len(data))
        data += struct.pack("<i", len(name.encode())) + name.encode() + entry
    return with_checksum(bytes(data) + struct.pack(f"<{len(starts) + 2}q", len(starts), *starts, len(starts)))


def _json_span(entry: bytes) -> slice:
    start = entry.index(b"<epsilon>") + len(b"<epsilon>") + 12
    return slice(start, start + struct.unpack_from("<i", entry, start - 4)[0])


def _is_packed(entry: bytes) -> bool:
    return entry[_json_span(entry)][:1] not in b"[{"


def json_of(entry: bytes) -> Any:
    text = entry[_json_span(entry)]
    return json.loads(zlib.decompress(base64.b64decode(text)) if _is_packed(entry) else text)


def with_json(entry: bytes, value: Any) -> bytes:
    span, text = _json_span(entry), json.dumps(value).encode()
    text = base64.b64encode(zlib.compress(text)) if _is_packed(entry) else text
    return entry[: span.start - 4] + struct.pack("<i", len(text)) + text + entry[span.stop :]


def _places(value: Any) -> Iterator[tuple[Any, Any]]:
    for key in list(value) if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from _places(value[key])


def _edit_json(entry: bytes, how: int, where: int, what: int) -> bytes:
    value = json_of(entry)
    if not (places := list(_places(value))):
        return entry
    (holder, key), (other, other_key) = places[where % len(places)], places[what % len(places)]
    if how % 4 == 0:
        del holder[key]
    elif how % 4 == 1 or isinstance(other[other_key], dict | list):
        holder[key] = _VALUES[what % len(_VALUES)]
    elif how % 4 == 2 and isinstance(key, str):
        holder[str(other_key)] = holder.pop(key)
    else:
        holder[key] = other[other_key]
    return with_json(entry, value)


def _edit_bytes(data: bytes, how: int, where: int, what: int) -> bytes:
    """States and arcs end an entry, so fields are counted from there."""
    fields = len(data) // 4 or 1
    place = max(len(data) - 4 * (where % fields + 1), 0)
    if how % 8 == 0:
        return data[: where % (len(data) + 1)]
    if how % 8 == 1:
        return data[: where % 100] + bytes([what % 256]) + data[where % 100 + 1 :]
    if how % 8 < 4:
        return data[:place] + struct.pack("<I", _NUMBERS[what % len(_NUMBERS)]) + data[place + 4 :]
    # The same field of another arc is the likeliest to pass the checks, and so to reach a search.
    source = (place + 16 * what) % max(len(data) // 16 * 16, 16)
    return data[:place] + data[source : source + 4].ljust(4) + data[place + 4 :]


def spoilt(entries: dict[str, bytes], edits: bytes) -> bytes:
    """Each eight bytes of `edits` choose an entry or the whole file, and how, where and to what it is changed."""
    entries, to_file = dict(entries), []
    tables = [name for name in entries if name.startswith("~")]
    for which, how, where, what in struct.iter_unpack("<BBIH", edits[: len(edits) // 8 * 8]):
        if which < 60 and tables:
            name = tables[which % len(tables)]
            entries[name] = _edit_json(entries[name], how, where, what)
        elif which < 70:
            to_file.append((how, where % 64 if what % 2 else where, what))
        else:
            name = list(entries)[which % len(entries)]
            entries[name] = _edit_bytes(entries[name], how, where, what)
            tables = [table for table in tables if table != name]
    data = assembled(entries)
    for edit in to_file:
        data = _edit_bytes(data, *edit)
    return with_checksum(data)
