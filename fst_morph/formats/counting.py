"""The values of a corpus by frequency, for the lexicon command."""

from collections import Counter
from typing import Any

from fst_morph.formats.printer import Line, Settings
from fst_morph.runtime.decoder import Word
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.readings import Reading


class ValueCounter:
    def __init__(self, pipeline: Pipeline, settings: Settings) -> None:
        pipeline.scheme(settings.scheme)
        self._pipeline, self._settings = pipeline, settings
        self._latin = str.maketrans(pipeline.manifest["transliteration"] if settings.buckwalter else {})
        self._value_of = pipeline.value_of(settings.to)
        self._view = pipeline.view(self._value, settings.context, settings.pretokenized)

    def __reduce__(self) -> tuple[Any, ...]:
        return ValueCounter, (self._pipeline, self._settings)

    def _value(self, word: Word, reading: Reading | None) -> str:
        if not reading or (self._settings.drop_stopwords and reading.stem.stem_class["stop_word"]):
            return ""
        return (self._value_of(reading) or "").translate(self._latin)

    def __call__(self, lines: list[Line]) -> Counter[str]:
        return Counter(filter(None, self._view.values("\n".join([line for _, line in lines]))))
