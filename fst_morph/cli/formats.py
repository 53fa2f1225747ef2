"""One line of input as the text that a command prints for it."""

import dataclasses
import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from fst_morph.runtime.decoder import Word
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.readings import Reading
from fst_morph.runtime.results import Token, features_text

KEYS = [field.name for field in dataclasses.fields(Token) if field.name != "stop_word"]
TABLE_COLUMNS = {"text": 16, "segments": 22, "stem": 10, "root": 6, "pattern": 12, "lemma": 14, "pos": 6, "features": 0}
# Python's own splitlines() breaks at these, so they must not stand raw in a JSON line.
_LINE_SEPARATORS = str.maketrans({"\x85": "\\u0085", "\u2028": "\\u2028", "\u2029": "\\u2029"})


@dataclass(frozen=True)
class Settings:
    scheme: str | None = None
    context: bool = True
    pretokenized: bool = False
    n_best: int | None = None
    to: str = "stem"
    drop_stopwords: bool = False


def _record(token: Token) -> dict[str, Any]:
    return {key: getattr(token, key) for key in KEYS}


def cell(value: Any) -> str:
    if isinstance(value, tuple):
        return "+".join(value)
    return features_text(value) if isinstance(value, dict) else "_" if value is None else str(value)


class Printer:
    def __init__(self, pipeline: Pipeline, settings: Settings) -> None:
        self._pipeline = pipeline
        self._settings = settings
        self._scheme = pipeline.scheme(settings.scheme)

    def _analyses(self, line: str) -> list[list[Token]]:
        """For each token, its best analyses."""
        pipeline, settings = self._pipeline, self._settings
        if (settings.n_best or 1) == 1:
            choices = pipeline.choices(line, settings.pretokenized, settings.context)
            return [[pipeline.token(*choice, self._scheme)] for choice in choices]
        spans, words = pipeline.words(line, settings.pretokenized)
        ranked = zip(spans, words, pipeline.decoder.ranked(words, settings.context), strict=True)
        return [pipeline.distinct(*choices, self._scheme)[: settings.n_best] for choices in ranked]

    def jsonl(self, line: str) -> str:
        tokens = [
            _record(best) | ({"alternatives": list(map(_record, others))} if self._settings.n_best else {})
            for best, *others in self._analyses(line)
        ]
        return json.dumps({"text": line, "tokens": tokens}, ensure_ascii=False).translate(_LINE_SEPARATORS) + "\n"

    def table_row(self, cells: list[str]) -> str:
        bare = self._pipeline.script.bare
        padded = (c + " " * (width - len(bare(c))) for c, width in zip(cells, TABLE_COLUMNS.values(), strict=True))
        return "  ".join(padded).rstrip() + "\n"

    def table(self, line: str) -> str:
        tokens = (token for analyses in self._analyses(line) for token in analyses)
        return "".join(self.table_row([cell(getattr(token, key)) for key in TABLE_COLUMNS]) for token in tokens) + "\n"

    def _replaced(self, line: str, replace: Callable[[Word, Reading], str]) -> str:
        """The line with each word replaced, and all else as it was."""
        parts, done = [], 0
        for (start, end), word, reading in self._pipeline.choices(
            line, self._settings.pretokenized, self._settings.context
        ):
            if reading is None:
                continue
            parts.append(line[done:start])
            parts.append(replacement := replace(word, reading))
            done = end + (not replacement and line[end : end + 1] == " ")
        return "".join(parts) + line[done:] + "\n"

    def _segmented(self, word: Word, reading: Reading) -> str:
        prefixes, host, suffixes = self._pipeline.pieces(word, reading, self._scheme)
        return self._scheme["suffix_mark"].join([self._scheme["prefix_mark"].join([*prefixes, host]), *suffixes])

    def segment(self, line: str) -> str:
        return self._replaced(line, self._segmented)

    def _stemmed(self, word: Word, reading: Reading) -> str:
        if self._settings.drop_stopwords and reading.stem.stem_class["stop_word"]:
            return word.before + word.after
        value = self._pipeline.value(word, reading, self._settings.to)
        return word.before + value + word.after if value else word.text

    def stem(self, line: str) -> str:
        return self._replaced(line, self._stemmed)
