"""A row for each analysis: aligned for a terminal, or with tabs for a spreadsheet."""

import re
from collections.abc import Iterable, Iterator

from fst_morph.formats.printer import KEYS, LinePrinter, cell, encoded

_WIDTHS = {"text": 16, "segments": 22, "stem": 10, "root": 6, "pattern": 12, "lemma": 14, "pos": 6, "features": 0}
# What starts a formula, in its full-width forms too, or a quoted cell that could hide one.
_RISKY = re.compile('[\0-\x20]*[-=+@"\uff0d\uff1d\uff0b\uff20]')


def _aligned(cells: Iterable[tuple[str, int]]) -> str:
    padded = (text + " " * (width - size) for (text, size), width in zip(cells, _WIDTHS.values(), strict=True))
    return "  ".join(padded).rstrip() + "\n"


class TablePrinter(LinePrinter):
    header = _aligned((key, len(key)) for key in _WIDTHS)

    def line(self, number: int, line: str) -> Iterator[bytes]:
        for token in (token for analyses in self.analyses(line) for token in analyses):
            cells = (self.shown(cell(getattr(token, key))) for key in _WIDTHS)
            yield encoded(_aligned((text, len(self.pipeline.script.bare(text))) for text in cells))
        yield b"\n"


class TsvPrinter(LinePrinter):
    header = "\t".join(["line", "rank", *KEYS]) + "\n"

    def line(self, number: int, line: str) -> Iterator[bytes]:
        for analyses in self.analyses(line):
            for rank, token in enumerate(analyses, 1):
                cells = (self.shown(cell(getattr(token, key))) for key in KEYS)
                safe = ("'" + text if _RISKY.match(text) else text for text in cells)
                yield encoded("\t".join([str(number), str(rank), *safe]) + "\n")
