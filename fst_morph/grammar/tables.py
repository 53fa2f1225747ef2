"""Read the text files of a grammar folder."""

import codecs
import unicodedata
from collections.abc import Collection, Iterator
from pathlib import Path

from fst_morph.errors import GrammarError
from fst_morph.grammar.problems import Located, Problems, place_of


def inside(folder: Path, name: str) -> Path:
    path = folder / name
    if "\0" in name or not path.resolve().is_relative_to(folder.resolve()):
        raise GrammarError(f"{place_of(name)}: '{name}' is outside the grammar's folder; move it inside")
    return path


def read_text(path: Path, normalize: bool = True) -> str:
    """The text of a file, however an editor saved it."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise GrammarError(f"{path}: cannot read: {error.strerror}") from None
    encoding = "utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise GrammarError(f"{path}:{line}: not UTF-8; save the file as UTF-8") from None
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text) if normalize else text


def read_table(path: Path, columns: Collection[str], problems: Problems) -> Iterator[dict[str, str]]:
    """The rows of a TSV file with a header line; `_` and empty cells are left out."""
    header: list[str] = []
    for number, line in enumerate(read_text(path).split("\n"), 1):
        if not line.strip() or line.startswith("#"):
            continue
        cells = [Located.at(cell.strip(), f"{path}:{number}:1") for cell in line.rstrip().split("\t")]
        if not header:
            header = list(cells)
            if len(set(header)) < len(header):
                problems.add(cells[0].place, "repeated column; remove one")
            if [cell for cell in cells if not problems.require(cell, columns, "column")]:
                return
        elif len(cells) > len(header):
            problems.add(cells[0].place, f"{len(cells)} cells under {len(header)} columns; remove a tab")
        else:
            yield {key: cell for key, cell in zip(header, cells, strict=False) if cell not in ("", "_")}
