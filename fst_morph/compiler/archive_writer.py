"""Put transducers, symbols and the manifest into one FAR file."""

import base64
import json
import zlib
from collections.abc import Iterable, Mapping
from pathlib import Path

import pywrapfst
from pynini import Fst

from fst_morph.archive import checksum
from fst_morph.archive.manifest import Manifest
from fst_morph.files import replacing


def symbol_table(name: str, symbols: Iterable[tuple[str, int]]) -> pywrapfst.SymbolTable:
    table = pywrapfst.SymbolTable(name)
    table.add_symbol("<epsilon>", 0)
    for symbol, label in symbols:
        table.add_symbol(symbol, label)
    return table


def carrier(table: pywrapfst.SymbolTable) -> Fst:
    """A FAR holds only transducers, so a table travels on an empty one."""
    return Fst().set_input_symbols(table)


def json_carrier(name: str, value: object, *more: str) -> Fst:
    text = json.dumps(value, ensure_ascii=False, separators=(",", ":"))
    return carrier(symbol_table(name, ((symbol, label) for label, symbol in enumerate([text, *more], 1))))


def _packed(name: str, data: bytes) -> Fst:
    return carrier(symbol_table(name, [(base64.b64encode(zlib.compress(data)).decode(), 1)]))


def packed_carrier(name: str, value: object) -> Fst:
    """For what is large, and read once if at all."""
    return _packed(name, json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode())


def packed_transducer(fst: Fst) -> Fst:
    return _packed("transducer", pywrapfst.convert(fst.arcsort("ilabel"), "const").write_to_string())


def fill_far(path: Path, entries: Iterable[tuple[str, pywrapfst.Fst]]) -> None:
    """The entries must come in order of name."""
    writer = pywrapfst.FarWriter.create(str(path), arc_type="standard", far_type="sttable")
    for name, fst in entries:
        writer[name] = fst
    del writer  # only this closes the file


def write_archive(path: Path, transducers: Mapping[str, Fst], manifest: Manifest) -> None:
    blank = (checksum.MARKER + checksum.BLANK).decode()
    contents = {**transducers, "~manifest": json_carrier("manifest", manifest, blank)}
    with replacing(path) as scratch:
        fill_far(scratch, ((n, pywrapfst.convert(contents[n].arcsort("ilabel"), "const")) for n in sorted(contents)))
        data = bytearray(scratch.read_bytes())
        place = data.rindex(checksum.MARKER) + len(checksum.MARKER)
        end, view = place + len(checksum.BLANK), memoryview(data)
        view[place:end] = checksum.digits(zlib.crc32(view[end:], zlib.crc32(view[:place])))
        scratch.write_bytes(data)
