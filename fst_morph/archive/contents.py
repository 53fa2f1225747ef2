"""An opened archive, of this format or an earlier one."""

import functools
import json
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from fst_morph.archive import labels, manifest, validation
from fst_morph.archive.entries import Entry, EntryTable, EntryTags
from fst_morph.archive.file import ArchiveFile
from fst_morph.archive.openfst import StoredTransducer, Symbols
from fst_morph.errors import ArchiveError
from fst_morph.kernel import Transducer

# Entries whose names start so are not transducers of the grammar's own.
_AUXILIARY = ("~", "symbols", "counts:", "added:", "endings:")


def _from_bytes(data: bytes) -> "Archive":
    with tempfile.NamedTemporaryFile() as file:
        file.write(data)
        file.flush()
        return Archive(Path(file.name))


class Archive:
    def __init__(self, path: Path) -> None:
        self.file = ArchiveFile(path)
        with self.file.reading("its manifest"):
            declared = self._json("~manifest")
            if declared["format"] > manifest.FORMAT:
                raise ArchiveError(
                    f"{path}: archive format {declared['format']} is newer than this fst-morph reads; upgrade it"
                )
            self.manifest = validation.checked(declared, self.file.spans)

    def __reduce__(self) -> tuple[Any, ...]:
        """The whole archive travels, so a worker needs no file."""
        return _from_bytes, (self.file.whole(),)

    def __contains__(self, name: str) -> bool:
        return name in self.file.spans

    def names(self) -> list[str]:
        return [name for name in self.file.spans if not name.startswith(_AUXILIARY)]

    def parts(self, name: str) -> list[str]:
        """Words that were listed after training are stored apart, so that adding one compiles quickly."""
        return [name, f"added:{name}"] if f"added:{name}" in self else [name]

    def transducer(self, name: str, inverted: bool = False) -> Transducer:
        """The kernel's own copy, so nothing that later happens to the file can harm a search."""
        with self.file.reading(name):
            parts = [StoredTransducer(self.file, part).part() for part in self.parts(name)]
            return Transducer(parts, inverted=inverted, silent=ord(labels.STEM_END), failure=ord(labels.FAILURE))

    def checked_bytes(self, name: str) -> bytes:
        """An entry for OpenFst, which trusts what it reads."""
        with self.file.reading(name):
            stored = StoredTransducer(self.file, name)
            Transducer([stored.part()])
            if stored.has_symbols:
                stored.symbols()
            return self.file.read(name)

    def table(self, name: str) -> dict[str, int]:
        """The input symbols of a transducer, each with its label."""
        with self.file.reading(name):
            return {symbol: label for label, symbol in StoredTransducer(self.file, name).symbols()}

    def _json(self, name: str) -> Any:
        return json.loads(StoredTransducer(self.file, name).symbols().symbol(1))

    @functools.cached_property
    def _symbols(self) -> tuple[dict[int, str], Symbols]:
        """The names of letters and tags, and the whole table. The entries of the lexicon end it, in order."""
        with self.file.reading("symbols"):
            names, table = {}, StoredTransducer(self.file, "symbols").symbols()
            for label, symbol in table:
                if label == labels.ENTRIES.start:
                    break
                names[label] = symbol
            return names, table

    def entry(self, label: str) -> Entry:
        """Raises LookupError, TypeError or ValueError if there is none."""
        names, table = self._symbols
        return Entry(*table.symbol(len(names) + labels.ENTRIES.index(ord(label))).split(";"))

    def entries(self) -> Iterator[tuple[str, Entry]]:
        """Each entry of the lexicon, after its label."""
        names, table = self._symbols
        with self.file.reading("its entries"):
            yield from ((label, self.entry(label)) for label in map(chr, labels.ENTRIES[: len(table) - len(names)]))

    def symbol(self, label: int) -> str:
        """The name of a label, or nothing."""
        with self.file.reading("its entries"):
            return self.entry(chr(label)).symbol if label in labels.ENTRIES else self._symbols[0].get(label, "")

    def entry_table(self) -> EntryTable:
        with self.file.reading("its entries"):
            if self.manifest["format"] == 1:
                return EntryTags(self.manifest).table(entry for _, entry in self.entries())
            return EntryTable(*map(str, self._json("~entries")))
