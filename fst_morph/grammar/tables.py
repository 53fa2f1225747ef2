"""Read the TSV tables of a grammar."""

from collections.abc import Collection, Iterator
from pathlib import Path

from fst_morph.grammar.problems import Located, Problems, path_of, place_of
from fst_morph.grammar.sources import read_text


def _cells(line: str, place: str) -> Iterator[Located]:
    column = 1
    for cell in line.rstrip().split("\t"):
        text = cell.strip()
        # Spreadsheets may quote their cells.
        yield Located.at(text[1:-1] if text[:1] == '"' == text[1:][-1:] else text, f"{place}:{column}")
        column += len(cell) + 1


def read_table(path: Path, columns: Collection[str], problems: Problems) -> Iterator[dict[str, str]]:
    """The rows of a TSV file with a header line; `_` and empty cells are left out."""
    header: list[str] = []
    for number, line in enumerate(read_text(path).split("\n"), 1):
        cells = list(_cells(line, f"{path}:{number}"))
        if not any(cells) or cells[0].startswith("#"):
            continue
        if not header:
            header = list(cells)
            if len(set(header)) < len(header):
                problems.add(cells[0].place, "repeated column; remove one")
            if [cell for cell in cells if not problems.require(cell, columns, "column")]:
                return
        elif len(cells) > len(header):
            problems.add(cells[len(header)].place, f"{len(cells)} cells under {len(header)} columns; remove a tab")
        else:
            yield {key: cell for key, cell in zip(header, cells, strict=False) if cell not in ("", "_")}


def read_named_table(name: str, columns: Collection[str], problems: Problems) -> Iterator[dict[str, str]]:
    """The rows of a file that a grammar names."""
    if path_of(name).is_file():
        yield from read_table(path_of(name), columns, problems)
    else:
        problems.add(place_of(name), f"no file '{name}'; check its name")
