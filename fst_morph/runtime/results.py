"""What the analyser returns."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, make_dataclass
from typing import Any, NoReturn


class Features(dict[str, str]):
    """A dictionary that cannot be changed, so that results can be shared and hashed."""

    def _refuse(self, *_: Any, **__: Any) -> NoReturn:
        raise TypeError("features are read-only; copy them with dict()")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(frozenset(self.items()))

    def __reduce__(self) -> tuple[Any, ...]:
        return Features, (dict(self),)


def features_text(features: Mapping[str, str] | None) -> str:
    """Features as Universal Dependencies writes them."""
    return "|".join(f"{name}={value}" for name, value in (features or {}).items())


@dataclass(frozen=True, slots=True)
class Token:
    """A piece of text with one analysis. `text` is what stands from `start` to `end`."""

    text: str
    start: int
    end: int
    segments: tuple[str, ...]
    stem: str | None
    root: str | None
    pattern: str | None
    inflected_pattern: str | None
    lemma: str | None
    pos: str | None
    features: Mapping[str, str] | None
    category: str
    source: str
    cost: float | None
    stop_word: bool
    form: str | None = None
    vocalized: str | None = None


_Draft = make_dataclass("_Draft", Token.__slots__, slots=True)


def quick_token(*values: Any) -> Token:
    """A frozen class sets each field by a call, so this fills in a twin that is not frozen, and then freezes it."""
    token: Token = _Draft(*values)
    token.__class__ = Token
    return token


@dataclass(frozen=True, slots=True)
class Form:
    """A generated word."""

    text: str
    lemma: str
    root: str | None
    pattern: str | None
    pos: str
    features: Mapping[str, str]
    source: str = "lexicon"


@dataclass(frozen=True, slots=True)
class Lexeme:
    """An entry of the dictionary. What does not apply to its part of speech is None or empty."""

    lemma: str
    pos: str
    root: str | None
    pattern: str | None
    gender: str | None
    plurals: tuple[str, ...]
    feminines: tuple[str, ...]
    form: str | None
    imperfects: tuple[str, ...]
    verbal_nouns: tuple[str, ...]
    participles: tuple[str, ...]


def _restore(result: Any, state: list[Any]) -> None:
    """A pickle of an earlier release lacks the last fields."""
    for number, field in enumerate(fields(result)):
        object.__setattr__(result, field.name, state[number] if number < len(state) else field.default)


# Set here, since before Python 3.11.4 the decorator would replace a class's own.
Token.__setstate__ = Form.__setstate__ = _restore  # type: ignore[attr-defined]
