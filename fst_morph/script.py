"""Unicode clean-up, shared by grammar sources and running text."""

import functools
import re
import unicodedata
from collections.abc import Mapping


class Script:
    """The letters and marks of a grammar, and the one way to write each word in them."""

    def __init__(self, letters: str, marks: str, fold: Mapping[str, str]) -> None:
        self.letters = letters
        self.marks = marks
        self.fold = dict(fold)
        self._fold = str.maketrans(self.fold)
        self._unmark = str.maketrans("", "", marks)
        self._stacked = re.compile(f"[{re.escape(marks)}]{{2,}}" if marks else "(?!)")
        self._ordered = functools.lru_cache(1000)(lambda run: "".join(mark for mark in marks if mark in run))
        self.is_bare = re.compile(f"[{re.escape(letters)}]+").fullmatch

    def bare(self, word: str) -> str:
        return word.translate(self._unmark)

    def has_marks(self, full: str, partial: str) -> bool:
        """Whether `partial` is `full` with some or none of its marks left out."""
        rest = iter(full)
        return self.bare(full) == self.bare(partial) and all(character in rest for character in partial)

    def order_marks(self, word: str) -> str:
        """Put stacked marks in their declared order, once each."""
        return self._stacked.sub(lambda run: self._ordered(run[0]), word)

    def clean(self, word: str) -> str:
        """Undo presentation forms and look-alikes, and drop what is neither letter nor mark."""
        if self.is_bare(word):
            return word
        composed = unicodedata.normalize("NFKC", word.translate(self._fold)).translate(self._fold)
        return self.order_marks("".join(c for c in composed if c in self.letters or c in self.marks))
