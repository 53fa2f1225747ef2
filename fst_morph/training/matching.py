"""Compare an analysis with a label, allowing for the ways in which corpora spell things."""

import difflib
import itertools
from collections.abc import Sequence

from fst_morph.runtime.pipeline import Pipeline


class Matcher:
    def __init__(self, pipeline: Pipeline) -> None:
        self._script = pipeline.script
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
