"""What all output formats share."""

import abc
import dataclasses
import itertools
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from fst_morph.runtime.decoder import Word
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.readings import Reading
from fst_morph.runtime.results import Token, features_text
from fst_morph.runtime.view import End, Value, View
from fst_morph.text.tokenizer import STRETCH

KEYS = [field.name for field in dataclasses.fields(Token) if field.name != "stop_word"]

Line = tuple[int, str]  # with its number, from 1


@dataclasses.dataclass(frozen=True)
class Settings:
    scheme: str | None = None
    context: bool = True
    pretokenized: bool = False
    buckwalter: bool = False
    n_best: int | None = None
    to: str = "stem"
    drop_stopwords: bool = False
    endings: bool = True


def cell(value: Any) -> str:
    if isinstance(value, tuple):
        return "+".join(value)
    return features_text(value) if isinstance(value, dict) else "_" if value is None else str(value)


class Printer(abc.ABC):
    header = footer = ""
    # Whether the kernel does most of its work, so that threads can share it.
    runs_in_kernel = False

    def __init__(self, pipeline: Pipeline, settings: Settings) -> None:
        self.pipeline, self.settings, self.scheme = pipeline, settings, pipeline.scheme(settings.scheme)
        self._latin = str.maketrans(pipeline.manifest["transliteration"])

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.pipeline, self.settings)

    def shown(self, text: str) -> str:
        """Transliteration is letter for letter, so offsets stay true."""
        return text.translate(self._latin) if self.settings.buckwalter else text

    def analyses(self, line: str) -> Iterator[list[Token]]:
        """For each token, its best analyses."""
        pipeline, settings = self.pipeline, self.settings
        if (settings.n_best or 1) == 1:
            yield from ([t] for t in pipeline.tokens(line, self.scheme, settings.context, settings.pretokenized))
            return
        choices = pipeline.choices(line, settings.context, settings.pretokenized)
        while stretch := list(itertools.islice(choices, STRETCH)):
            ranked = pipeline.decoder.ranked([chosen[:2] for _, _, chosen in stretch], settings.context)
            for (start, end, (word, _, spoken)), readings in zip(stretch, ranked, strict=True):
                yield pipeline.distinct((start, end), word, readings, self.scheme, spoken)[: settings.n_best]

    def view(self, show: Callable[[Word, Reading | None], Value], end: End[Value] | None = None) -> View[Value]:
        self.runs_in_kernel = not self.pipeline.decoder.units.reranks
        return self.pipeline.view(show, self.settings.context, self.settings.pretokenized, end)

    @abc.abstractmethod
    def pieces(self, lines: list[Line]) -> Iterable[bytes]:
        """The output for some lines. It comes in pieces, so that a huge line needs no huge string."""

    def block(self, lines: list[Line]) -> list[bytes]:
        return list(self.pieces(lines))


class LinePrinter(Printer):
    """A format that is made a token at a time."""

    @abc.abstractmethod
    def line(self, number: int, line: str) -> Iterable[bytes]: ...

    def pieces(self, lines: list[Line]) -> Iterator[bytes]:
        return (piece for line in lines for piece in self.line(*line))

    def block(self, lines: list[Line]) -> list[bytes]:
        return [b"".join(self.pieces(lines))]


def encoded(text: str) -> bytes:
    return text.encode("utf-8", "backslashreplace")
