"""Places in grammar files, and the mistakes found at them."""

import difflib
from collections.abc import Collection, Iterable
from pathlib import Path

from fst_morph.errors import GrammarError
from fst_morph.grammar.sources import inside


class Located(str):
    """A string that remembers where it was written."""

    place = ""
    folder = Path()

    @classmethod
    def at(cls, text: str, place: str, folder: Path = folder) -> "Located":
        located = cls(text)
        located.place, located.folder = place, folder
        return located


def path_of(name: str) -> Path:
    """The file that a grammar names, in the folder of that grammar."""
    assert isinstance(name, Located)
    return inside(name.folder, name, name.place)


def place_of(text: str) -> str:
    return getattr(text, "place", "") or "grammar"


def is_in(text: str, folder: Path) -> bool:
    return isinstance(text, Located) and text.folder == folder


def place_in_folder(text: str) -> str:
    """The file and line, as they read wherever the folder is."""
    assert isinstance(text, Located)
    return Path(text.place.rpartition(":")[0]).relative_to(text.folder).as_posix()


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

    def known(self, names: Iterable[str], known: Collection[str], what: str) -> list[str]:
        """Report the unknown names, and go on with the others."""
        return [name for name in names if self.require(name, known, what)]

    def raise_any(self) -> None:
        if self.messages:
            raise GrammarError(self.messages)
