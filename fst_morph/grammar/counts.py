"""A trained model on disk: tables of counts, which the compiler turns into weights."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from fst_morph.archive.entries import Entry
from fst_morph.errors import GrammarError
from fst_morph.files import write_text
from fst_morph.grammar.sources import inside, read_text
from fst_morph.text.script import Script

FORMAT = 2
_HEADER = "# fst-morph counts, format "

Table = dict[tuple[str, ...], float]

# The key columns of each table. A last column holds the number.
COLUMNS = {
    "listed-stems": Entry._fields[:-1],
    "learnt-stems": Entry._fields[:-1],
    "affixes": ("context", "next"),
    "context": ("first", "second", "third"),
    "context-lambdas": ("order",),
    "word-shapes": ("units",),
    "hmm": ("kind", "from", "to"),
    "morphemes": ("first", "second", "third"),
    "morpheme-lambdas": ("order",),
    "morpheme-tags": ("first", "second", "third"),
    "morpheme-tag-lambdas": ("order",),
    "morpheme-emissions": ("tag", "morpheme"),
    "affix-sequences": ("side", "affixes"),
    "view-models": ("model",),
    "view-lexemes": ("lexeme",),
    "view-weights": ("model", "view", "units"),
}
# Its numbers are costs, which may be negative.
_SIGNED = "view-weights"


@dataclass
class Counts:
    tables: dict[str, Table] = field(default_factory=dict)
    keys: dict[str, str] = field(default_factory=dict)  # hashes of the tables as they were read
    format: int = FORMAT

    def __getitem__(self, name: str) -> Table:
        return self.tables.get(name, {})

    def stems(self, name: str) -> dict[Entry, float]:
        return {Entry(*key): count for key, count in self[name].items()}

    @classmethod
    def read(cls, folder: Path, script: Script) -> "Counts":
        paths = {name: inside(folder, f"{name}.tsv") for name in COLUMNS}
        texts = {name: script.order_marks(read_text(path)) for name, path in paths.items() if path.is_file()}
        return cls(
            {name: dict(_rows(paths[name], text, len(COLUMNS[name]))) for name, text in texts.items()},
            {name: hashlib.sha256(text.encode()).hexdigest() for name, text in texts.items()},
            min((_format(paths[name], text) for name, text in texts.items()), default=FORMAT),
        )

    def write(self, folder: Path) -> None:
        for name, table in self.tables.items():
            write_text(
                folder / f"{name}.tsv", "".join(_lines(table, [*COLUMNS[name], "cost" if name == _SIGNED else "count"]))
            )


def _lines(table: Table, columns: Iterable[str]) -> Iterator[str]:
    yield f"{_HEADER}{FORMAT}\n"
    yield "\t".join(columns) + "\n"
    for key in sorted(table):
        yield "\t".join(key) + f"\t{table[key]:.4g}\n"


def _format(path: Path, text: str) -> int:
    headers = [f"{_HEADER}{number}" for number in range(1, FORMAT + 1)]
    if (first := text.partition("\n")[0].strip()) not in headers:
        raise GrammarError(f"{path}:1: not counts of format {FORMAT} or earlier; upgrade fst-morph, or train again")
    return headers.index(first) + 1


def _rows(path: Path, text: str, width: int) -> Iterator[tuple[tuple[str, ...], float]]:
    _format(path, text)
    for number, line in enumerate(text.split("\n")[2:], 3):
        if not line.strip():
            continue
        *key, cell = line.split("\t")
        try:
            count = float(cell)
        except ValueError:
            count = 0
        if len(key) != width or not 0 < (abs(count) if path.stem == _SIGNED else count) < 1e30:
            raise GrammarError(f"{path}:{number}: expected {width} cells and a positive count; train again")
        yield tuple(key), count
