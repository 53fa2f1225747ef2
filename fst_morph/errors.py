"""Errors that are the user's to fix, each naming its cause and place."""

from collections.abc import Iterable


class FstMorphError(Exception):
    """Bad usage or bad input."""


class ArchiveError(FstMorphError):
    """An archive is missing, damaged or of an unknown format."""


class GrammarError(FstMorphError):
    """A grammar has mistakes; the message lists them all, one a line."""

    def __init__(self, problems: str | Iterable[str]) -> None:
        super().__init__(problems if isinstance(problems, str) else "\n".join(dict.fromkeys(problems)))
