"""The words of the lexicon, found by their stems, their lemmas or their roots."""

import functools
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from fst_morph.archive import labels
from fst_morph.archive.contents import Archive
from fst_morph.archive.entries import Entry
from fst_morph.archive.lexemes import LexemeRecord
from fst_morph.runtime.annotation import Annotator
from fst_morph.runtime.readings import Reader, Reading
from fst_morph.runtime.tags import Stem, Tags
from fst_morph.text.script import Script


@dataclass(eq=False)
class Headword:
    """The stems of one word, the lemma's first."""

    stems: list[Stem]
    lemma: str
    share: float
    cells: dict[str, list[str]]  # of its row, if it has one
    table: str = ""

    @property
    def guessed(self) -> bool:
        return self.stems[0].guessed


class Dictionary:
    def __init__(self, archive: Archive, tags: Tags, script: Script, reader: Reader, annotator: Annotator) -> None:
        self._archive, self._tags, self._script, self._reader = archive, tags, script, reader
        self._annotator = annotator
        self._word = functools.lru_cache(1000)(self._headword)

    @functools.cached_property
    def _records(self) -> list[LexemeRecord]:
        if self._archive.manifest["format"] > 1:
            return self._archive.lexemes()
        groups: defaultdict[tuple[str, ...], str] = defaultdict(str)
        for label, entry in self._archive.entries():
            groups[entry._replace(stem_class=self._tags.stems[label].stem_class["paradigm"])] += label
        return [LexemeRecord(stems, "", 0.0, "", "") for stems in groups.values()]

    @functools.cached_property
    def _by_stem(self) -> dict[str, list[LexemeRecord]]:
        index = defaultdict(list)
        for record in self._records:
            for label in record.stems:
                index[label].append(record)
        return dict(index)

    @functools.cached_property
    def _by_lemma(self) -> dict[str, list[LexemeRecord]]:
        """Rows by their lemma, and any other word by the lemma that its stems name."""
        index = defaultdict(list)
        for record in self._records:
            index[record.lemma or self._tags.stems[record.stems[0]].entry.lemma].append(record)
        return dict(index)

    def _headword(self, record: LexemeRecord) -> Headword:
        stems = [self._tags.stems[label] for label in record.stems]
        names = (column["name"] for column in self._archive.manifest["lexicon"]["tables"].get(record.table, ()))
        cells = {name: cell.split("|") for name, cell in zip(names, record.cells.split("\t"), strict=False) if cell}
        return Headword(stems, record.lemma or self._annotator.lemma(stems[0]) or "", record.share, cells, record.table)

    def _words(self, records: list[LexemeRecord]) -> list[Headword]:
        return list(map(self._word, sorted(dict.fromkeys(records), key=lambda record: -record.share)))

    def guess(self, entry: Entry) -> Headword:
        """The stem with all the others of its paradigm that its pattern has."""
        tags, own = self._tags, self._tags.stem_of(entry, guessed=True)
        stems = [
            tags.stem_of(entry._replace(stem_class=stem_class["name"]), guessed=True)
            for tag, stem_class in tags.manifest["classes"].items()
            if stem_class["paradigm"] == own.stem_class["paradigm"]
            and (entry.spelled_out or tag in own.pattern["classes"])
        ]
        return Headword(stems or [own], self._annotator.lemma(own) or "", 0.0, {})

    def of_reading(self, reading: Reading) -> list[Headword]:
        if reading.stem.guessed:
            return [self.guess(reading.stem.entry)]
        return self._words(self._by_stem.get(reading.stem_labels, []))

    def with_lemma(self, lemma: str) -> list[Headword]:
        return self._words(self._by_lemma.get(lemma, [])) if lemma else []

    def radicals(self, root: str) -> str:
        """A root as somebody typed it, in the letters that the lexicon writes it with."""
        radicals = self._tags.manifest["radicals"]
        return "".join(radicals.get(letter, letter) for letter in self._script.bare(self._script.clean(root)))

    def with_root(self, root: str) -> list[Headword]:
        return self._words([record for record in self._records if self._tags.stems[record.stems[0]].root == root])

    def _is_citation(self, reading: Reading, word: Headword) -> bool:
        """Whether it is the lemma, whatever short ending it is printed with."""
        first, affixes = word.stems[0], reading.shape.prefix_tags + reading.shape.suffix_tags
        if reading.stem.entry != first.entry or first.entry.lemma:
            return False
        return affixes == first.stem_class["citation"][1:].translate(self._tags.to_heads)

    def _cited(self, written: str) -> Iterator[tuple[int, Headword]]:
        """Each word that may be meant, after how far it is from what was written."""
        script = self._script
        for reading in self._reader.readings(written, eagerness=math.inf):
            fits = bool(reading.marked) or script.is_bare(written)
            for word in self.of_reading(reading) if not reading.shape.prefixes else ():
                if script.has_marks(word.lemma, written):
                    # A lemma written in full, or but for its last mark, means itself.
                    yield int(written not in (word.lemma, word.lemma[:-1]) or bool(script.is_bare(written))), word
                elif fits and self._is_citation(reading, word):
                    yield 1 if script.bare(word.lemma).startswith(script.bare(written)[:-1]) else 2, word

    def cited(self, lemma: str) -> list[Headword]:
        """The words that have a lemma, commonest first. A word of the lexicon outranks any guess."""
        written = self._script.clean(lemma)
        found = [*((0, word) for word in self.with_lemma(written)), *self._cited(written)]
        # A guess that is spelled out fits any marks, so it is the last resort.
        ranks = [
            (word.guessed, word.guessed and word.stems[0].entry.pattern == labels.UNVOWELLED, far)
            for far, word in found
        ]
        least = min(ranks, default=None)
        best = [word for rank, (_, word) in zip(ranks, found, strict=True) if rank == least]
        if best and best[0].guessed:
            return best[:1]
        # Stems that only name this lemma, such as a learnt plural, belong to it too.
        best += [other for word in best if not word.table for other in self.with_lemma(word.lemma) if not other.table]

        def order(word: Headword) -> tuple[bool, float]:
            """Without tables, the lemma's own stem comes before those that name it."""
            return (False, -word.share) if word.table else (True, bool(word.stems[0].entry.lemma))

        return sorted(dict.fromkeys(best), key=order)
