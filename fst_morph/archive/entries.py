"""Stems of the lexicon, and the names that they have in an archive's symbol table."""

from collections.abc import Iterable
from typing import NamedTuple

from fst_morph.archive import labels
from fst_morph.archive.manifest import Manifest


class Entry(NamedTuple):
    """One stem. The fields after `stem_class` are empty where they follow from the rest."""

    letters: str  # the root, or the whole stem if it is spelled out
    pattern: str
    stem_class: str
    lemma: str = ""
    root: str = ""
    pos: str = ""
    features: str = ""  # a hidden one limits its endings, and any other is reported in place of theirs
    form: str = ""  # the numbered form, which is known only in an archive

    @property
    def counted(self) -> tuple[str, ...]:
        """Its key in a table of counts."""
        return self[:-1]

    @property
    def spelled_out(self) -> bool:
        return self.pattern in (labels.LISTED, labels.UNVOWELLED)

    @property
    def symbol(self) -> str:
        return ";".join(self).rstrip(";")


def radical_labels(letters: str, repeating: str) -> str:
    """The labels of a root, for a pattern in which a second radical in `repeating` may double."""
    if len(letters) > 2 and letters[-1] == letters[-2] and letters[-1] in repeating:
        return letters[:-1] + labels.SAME_RADICAL
    return letters


def root_letters(radicals: str) -> str:
    return radicals[:-1] + radicals[-2] if radicals.endswith(labels.SAME_RADICAL) else radicals


class Kind(NamedTuple):
    """As much of a stem as its affixes and its neighbours depend on."""

    stem_class: str
    pos: str
    features: str
    word: str  # the lemma, if the context model knows the word itself
    spelled_out: bool
    source: str = "guess"


class EntryTable(NamedTuple):
    """What the kernel needs of each entry, in order of label."""

    requests: str  # how the generator is asked for it, then a NUL
    stand_ins: str  # the label of the first entry of its kind


class EntryTags:
    """Entries in the tags of one archive."""

    def __init__(self, manifest: Manifest) -> None:
        self.manifest = manifest
        self.pattern_tags = {pattern["id"]: tag for tag, pattern in manifest["patterns"].items()}
        self.class_tags = {stem_class["name"]: tag for tag, stem_class in manifest["classes"].items()}

    def kind(self, entry: Entry) -> Kind:
        tag = self.class_tags[entry.stem_class]
        stem_class = self.manifest["classes"][tag]
        word = (entry.lemma or entry.letters) if stem_class["category"] in self.manifest["context"]["lexical"] else ""
        source = labels.UNVOWELLED if entry.pattern == labels.UNVOWELLED else "lexicon"
        return Kind(tag, entry.pos or stem_class["pos"], entry.features, word, entry.spelled_out, source)

    def request(self, entry: Entry) -> str:
        tag = self.pattern_tags[entry.pattern]
        radicals = radical_labels(entry.letters, self.manifest["patterns"][tag]["repeating"])
        return tag + radicals + self.class_tags[entry.stem_class]

    def table(self, entries: Iterable[Entry]) -> EntryTable:
        first, requests, stand_ins = dict[Kind, str](), list[str](), list[str]()
        for label, entry in zip(labels.ENTRIES, entries, strict=False):
            requests.append(self.request(entry) + "\0")
            stand_ins.append(first.setdefault(self.kind(entry), chr(label)))
        return EntryTable("".join(requests), "".join(stand_ins))
