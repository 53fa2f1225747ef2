"""Places in grammar files, and the mistakes found at them."""

import difflib
from collections.abc import Collection

from fst_morph.errors import GrammarError


class Located(str):
    """A string that remembers where it was written."""

    place = ""

    @classmethod
    def at(cls, text: str, place: str) -> "Located":
        located = cls(text)
        located.place = place
        return located


def place_of(text: str) -> str:
    return getattr(text, "place", "") or "grammar"


def suggestion(name: str, known: Collection[str]) -> str:
    if close := difflib.get_close_matches(name, list(known), n=1):
        return f"did you mean '{close[0]}'?"
    names = sorted(known)
    return f"choose from {', '.join(names[:12])}{', ...' * (len(names) > 12)}" if names else "declare it"


class Problems:
    """Gathers mistakes, so that an author sees them all at once."""

    def __init__(self) -> None:
        self.messages: list[str] = []

    def add(self, place: str, message: str) -> None:
        self.messages.append(f"{place}: {message}")

    def require(self, name: str, known: Collection[str], what: str, place: str = "") -> bool:
        if name not in known:
            self.add(place or place_of(name), f"unknown {what} '{name}'; {suggestion(name, known)}")
        return name in known

    def raise_any(self) -> None:
        if self.messages:
            raise GrammarError(self.messages)
