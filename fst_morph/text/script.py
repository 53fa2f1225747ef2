"""Unicode clean-up, shared by grammar sources and running text."""

import functools
import re
import unicodedata
from collections.abc import Mapping


@functools.lru_cache(1000)
def _in_order(run: str, marks: str) -> str:
    return "".join(mark for mark in marks if mark in run)


class Script:
    """The letters and marks of a grammar, and the one way to write each word in them."""

    def __init__(self, letters: str, marks: str, fold: Mapping[str, str], others: str) -> None:
        self.letters = letters
        self.marks = marks
        self.others = others  # characters that only the respelling rules know
        self.fold = dict(fold)
        self._fold = str.maketrans(self.fold)
        self._fold_but_others = str.maketrans({old: new for old, new in fold.items() if old not in others})
        self._foreign = re.compile(f"[^{re.escape(letters + marks)}]")
        self._unknown = re.compile(f"[^{re.escape(letters + marks + others)}]")
        self._unmark = str.maketrans("", "", marks)
        self._stacked = re.compile(f"[{re.escape(marks)}]{{2,}}" if marks else "(?!)")
        self.syllables = re.compile(f".[{re.escape(marks)}]*" if marks else ".").findall  # each letter with its marks
        self.is_bare = re.compile(f"[{re.escape(letters)}]+").fullmatch
        # What needs no clean-up but for the order of marks. In some scripts a mark would fuse with its letter.
        pairs = "".join(letter + mark for letter in letters for mark in marks)
        self.plain = letters + marks * (self.as_written(pairs) == pairs)
        self.is_plain = re.compile(f"[{re.escape(self.plain)}]+").fullmatch

    def bare(self, word: str) -> str:
        return word.translate(self._unmark)

    def has_letters(self, word: str) -> bool:
        """Whether any are left when it is clean."""
        return bool(self.bare(self.clean(word)))

    def has_marks(self, full: str, partial: str) -> bool:
        """Whether `partial` is `full` with some or none of its marks left out."""
        rest = iter(full)
        return self.bare(full) == self.bare(partial) and all(character in rest for character in partial)

    def order_marks(self, word: str) -> str:
        """Put stacked marks in their declared order, once each."""
        return self._stacked.sub(lambda run: _in_order(run[0], self.marks), word)

    def clean(self, word: str) -> str:
        """Undo presentation forms and look-alikes, and drop what is neither letter nor mark."""
        if self.is_bare(word):
            return word
        composed = unicodedata.normalize("NFKC", word.translate(self._fold)).translate(self._fold)
        return self.order_marks(self._foreign.sub("", composed))

    def as_written(self, word: str) -> str:
        """Like `clean`, but it keeps the characters that the respelling rules know."""
        composed = unicodedata.normalize("NFKC", word.translate(self._fold_but_others))
        return self.order_marks(self._unknown.sub("", composed.translate(self._fold_but_others)))
