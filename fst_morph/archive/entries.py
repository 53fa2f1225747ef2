"""Stems of the lexicon, and the names that they have in an archive's symbol table."""

from typing import NamedTuple

from fst_morph.archive import labels


class Entry(NamedTuple):
    """One stem. The fields after `stem_class` are empty where they follow from the rest."""

    letters: str  # the root, or the whole stem if it is spelled out
    pattern: str
    stem_class: str
    lemma: str = ""
    root: str = ""
    pos: str = ""
    features: str = ""

    @property
    def spelled_out(self) -> bool:
        return self.pattern in (labels.LISTED, labels.UNVOWELLED)

    @property
    def symbol(self) -> str:
        return ";".join(self).rstrip(";")

    @classmethod
    def from_symbol(cls, symbol: str) -> "Entry":
        return cls(*symbol.split(";"))


def radical_labels(letters: str, repeating: str) -> str:
    """The labels of a root, for a pattern in which a second radical in `repeating` may double."""
    if len(letters) > 2 and letters[-1] == letters[-2] and letters[-1] in repeating:
        return letters[:-1] + labels.SAME_RADICAL
    return letters


def root_letters(radicals: str) -> str:
    return radicals[:-1] + radicals[-2] if radicals.endswith(labels.SAME_RADICAL) else radicals
