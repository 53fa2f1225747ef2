"""Compare an analysis with a label, allowing for the ways in which corpora spell things."""

import difflib
import itertools
from collections.abc import Mapping, Sequence

from fst_morph.runtime.decoder import Word
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.readings import Reading
from fst_morph.training.corpora import Label


class Matcher:
    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline, self._script = pipeline, pipeline.script
        comparison = pipeline.manifest["comparison"]
        with pipeline.archive.file.reading("its comparison"):
            self._letters = str.maketrans(comparison["letters"])
            self._radicals = str.maketrans(comparison["radicals"])
            self._last_radical = str.maketrans(comparison["last_radical"])
            self._tags = comparison["tags"]

    def bare(self, text: str) -> str:
        return self._script.bare(self._script.clean(text) or text)

    def fold(self, text: str) -> str:
        return self.bare(text).translate(self._letters)

    def cuts(self, word: str, segments: Sequence[str]) -> list[int]:
        """Where the segments cut the written word, though they may restore letters that it lacks."""
        word, parts = self.fold(word), [self.fold(segment) for segment in segments]
        offsets, joined = list(itertools.accumulate(map(len, parts)))[:-1], "".join(parts)
        if len(joined) == len(word):
            return offsets
        blocks = difflib.SequenceMatcher(None, joined, word, autojunk=False).get_opcodes()
        return [
            next(
                (min(start + offset - first, end) for _, first, last, start, end in blocks if first < offset <= last), 0
            )
            for offset in offsets
        ]

    def _root(self, root: str) -> str:
        root = self._script.bare(self._script.clean(root)).translate(self._radicals)
        root += root[-1:] * (len(root) == 2)
        return root[:-1] + root[-1:].translate(self._last_radical)

    def same_root(self, accepted: str, root: str | None) -> bool:
        return bool(root) and self._root(root or "") in map(self._root, accepted.split("|"))

    def same_lemma(self, expected: str, lemma: str | None) -> bool:
        return self.fold(expected) == self.fold(lemma or "")

    def same_pos(self, expected: str, pos: str | None) -> bool:
        return self._tags.get(expected, expected) == self._tags.get(pos or "", pos)

    def faults(self, word: Word, reading: Reading, label: Label, scheme: str) -> float:
        """How far a reading is from a label."""
        pipeline, stem, pos = self._pipeline, reading.stem, reading.shape.kind.pos
        faults = clashes(label.features, reading.shape.features) / 2
        if label.segments:
            prefixes, host, suffixes = pipeline.pieces(word, reading, pipeline.scheme(scheme))
            faults += 2 * (self.cuts(word.text, [*prefixes, host, *suffixes]) != self.cuts(word.text, label.segments))
        if label.pos and pos not in (tags := label.pos.split("|")):
            # Treebanks differ most on the tags of function words.
            faults += 0.5 if reading.shape.kind.word or any(self.same_pos(tag, pos) for tag in tags) else 1
        if label.lemma:
            lemma = pipeline.annotator.lemma(stem) or ""
            if not self.same_lemma(label.lemma, lemma):
                faults += 1
            elif lemma != self._script.bare(lemma):
                faults += 0.5 * (not self._script.has_marks(lemma, self._script.clean(label.lemma)))
        return faults + bool(label.root and not self.same_root(label.root, stem.root))


def clashes(labelled: str, features: Mapping[str, str]) -> int:
    """How many features have another value than a label gives them."""
    terms = (term.partition("=") for term in labelled.split("|"))
    return sum(features.get(name, value) != value for name, _, value in terms)
