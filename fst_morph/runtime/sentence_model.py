"""A model of sentences, loaded into the kernel."""

import struct
from collections.abc import Iterable

from fst_morph.archive import labels
from fst_morph.archive.contents import Archive
from fst_morph.archive.sentence_models import LEXEME, acceptor_name
from fst_morph.kernel import Views
from fst_morph.runtime.facts import EDGE, Facts, Rows
from fst_morph.runtime.readings import Reading

_OPTION = struct.Struct("=IIf")


class SentenceModel:
    def __init__(self, archive: Archive, name: str) -> None:
        described = archive.sentence_models
        with archive.file.reading(f"the model '{name}'"):
            self.info, self.lexemes = described["models"][name], described["lexemes"]
            views = [
                (
                    archive.transducer(acceptor_name(name, view["name"])),
                    [c["facts"] == [LEXEME] for c in view["columns"]],
                )
                for view in self.info["views"]
            ]
            self.row = Rows(self.info["views"])
            self.views, self.edge = Views(views, self.info["beam"], str(archive.file.path)), self.row(EDGE)

    def lexeme(self, reading: Reading | None) -> int:
        entry = ord(reading.stem_labels[0]) - labels.ENTRIES.start if reading else -1
        return ord(self.lexemes[entry]) if 0 <= entry < len(self.lexemes) else 0

    def costs(self, words: Iterable[tuple[Facts, Reading | None]]) -> dict[str, float]:
        """What each view charges for a sentence."""
        path = [(self.edge, 0), *((self.row(facts), self.lexeme(reading)) for facts, reading in words), (self.edge, 0)]
        options = b"".join(_OPTION.pack(number, lexeme, 0) for number, (_, lexeme) in enumerate(path))
        costs = self.views.costs("".join(row for row, _ in path), options)
        return {view["name"]: cost for view, cost in zip(self.info["views"], costs, strict=True)}
