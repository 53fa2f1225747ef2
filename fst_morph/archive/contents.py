"""An opened archive, of this format or an earlier one."""

import base64
import functools
import json
import tempfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from fst_morph.archive import labels, manifest, validation
from fst_morph.archive.entries import Entry, EntryTable, EntryTags
from fst_morph.archive.file import ArchiveFile
from fst_morph.archive.lexemes import NO_LEXICON, LexemeRecord
from fst_morph.archive.openfst import StoredTransducer, Symbols
from fst_morph.archive.sentence_models import SentenceModelsInfo
from fst_morph.errors import ArchiveError
from fst_morph.kernel import Transducer

# Entries whose names start so are not transducers of the grammar's own.
_AUXILIARY = ("~", "symbols", "counts:", "added:", "then:", "classes:", "weights:", "view:", "endings:")
# Before the name of a transducer that only the compiler reads, and that is stored compressed.
PACKED = "packed:"
_MOST_UNPACKED = 2**28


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
            if declared["format"] == 1:
                declared["lexicon"], declared["speech"] = NO_LEXICON, manifest.NO_SPEECH
                for cascade in dict(declared["cascades"]).values():
                    cascade["readings"] = cascade["endings"] = ""
            self.manifest = validation.checked(declared, self.file.spans, self.names())

    def __reduce__(self) -> tuple[Any, ...]:
        """The whole archive travels, so a worker needs no file."""
        return _from_bytes, (self.file.whole(),)

    def __contains__(self, name: str) -> bool:
        return name in self.file.spans

    def names(self) -> list[str]:
        return sorted(name.removeprefix(PACKED) for name in self.file.spans if not name.startswith(_AUXILIARY))

    def _stored(self, name: str) -> StoredTransducer:
        first, end = self.file.spans[name]
        return StoredTransducer(functools.partial(self.file.read, name), end - first)

    def _unpacked(self, name: str) -> bytes:
        return zlib.decompressobj().decompress(base64.b64decode(self._stored(name).symbols().symbol(1)), _MOST_UNPACKED)

    def parts(self, name: str) -> list[str]:
        """Words that were listed after training are stored apart, so that adding one compiles quickly."""
        return [name, f"added:{name}"] if f"added:{name}" in self else [name]

    def factors(self, name: str) -> list[str]:
        """A transducer is stored as two to be composed, where that takes far less room."""
        return [name, f"then:{name}"] if f"then:{name}" in self else [name]

    def checks(self, name: str) -> list[str]:
        """The transducers, if any, through which a transducer's output must pass, and which add to its cost."""
        return [check for check in (f"classes:{name}", f"weights:{name}") if check in self]

    def transducer(self, name: str, inverted: bool = False) -> Transducer:
        """The kernel's own copy, so nothing that later happens to the file can harm a search."""
        with self.file.reading(name):
            parts = [self._stored(part).part() for part in self.parts(name)]
            return Transducer(parts, inverted=inverted, silent=ord(labels.STEM_END), failure=ord(labels.FAILURE))

    def checked_bytes(self, name: str) -> bytes:
        """An entry for OpenFst, which trusts what it reads."""
        with self.file.reading(name):
            data = self.file.read(name) if name in self else self._unpacked(PACKED + name)
            stored = StoredTransducer(lambda start, size: data[start : start + size], len(data))
            Transducer([stored.part()])
            if stored.has_symbols:
                stored.symbols()
            return data

    def table(self, name: str) -> dict[str, int]:
        """The input symbols of a transducer, each with its label."""
        with self.file.reading(name):
            return {symbol: label for label, symbol in self._stored(name).symbols()}

    def _json(self, name: str) -> Any:
        return json.loads(self._stored(name).symbols().symbol(1))

    @functools.cached_property
    def _symbols(self) -> tuple[dict[int, str], Symbols]:
        """The names of letters and tags, and the whole table. The entries of the lexicon end it, in order."""
        with self.file.reading("symbols"):
            names, table = {}, self._stored("symbols").symbols()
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

    def lexemes(self) -> list[LexemeRecord]:
        """An archive of format 1 has none."""
        if "~lexemes" not in self:
            return []
        with self.file.reading("its lexemes"):
            records = json.loads(self._unpacked("~lexemes"))
            return validation.checked_lexemes(records, self.manifest)

    @functools.cached_property
    def sentence_models(self) -> SentenceModelsInfo:
        with self.file.reading("its models of sentences"):
            return validation.checked_models(json.loads(self._unpacked("~sentence-models")), self.manifest)

    def entry_table(self) -> EntryTable:
        with self.file.reading("its entries"):
            if self.manifest["format"] == 1:
                return EntryTags(self.manifest).table(entry for _, entry in self.entries())
            return EntryTable(*map(str, json.loads(self._unpacked("~entries"))))
