"""What all output formats share."""

import abc
import dataclasses
from collections.abc import Iterable, Iterator
from typing import Any

from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.results import Token, features_text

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


def cell(value: Any) -> str:
    if isinstance(value, tuple):
        return "+".join(value)
    return features_text(value) if isinstance(value, dict) else "_" if value is None else str(value)


class Printer(abc.ABC):
    header = footer = ""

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
            for choice in pipeline.choices(line, settings.pretokenized, settings.context):
                yield [pipeline.token(*choice, self.scheme)]
            return
        for spans, words in pipeline.stretches(line, settings.pretokenized):
            for choices in zip(spans, words, pipeline.decoder.ranked(words, settings.context), strict=True):
                yield pipeline.distinct(*choices, self.scheme)[: settings.n_best]

    @abc.abstractmethod
    def pieces(self, number: int, line: str) -> Iterable[bytes]:
        """The output for a line. It comes in pieces, so that a huge line needs no huge string."""

    def block(self, lines: list[Line]) -> bytes:
        return b"".join([piece for line in lines for piece in self.pieces(*line)])


def encoded(text: str) -> bytes:
    return text.encode("utf-8", "backslashreplace")
