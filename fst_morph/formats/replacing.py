"""The formats that give the line back with each word replaced: segment, stem and vocalize."""

import abc
from collections.abc import Iterator

from fst_morph.formats.printer import Line, Printer, Settings, encoded
from fst_morph.runtime.decoder import Word
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.readings import Reading
from fst_morph.runtime.view import View


class _InPlace(Printer):
    _view: View[bytes]

    def pieces(self, lines: list[Line]) -> Iterator[bytes]:
        return (block.replaced() for _, block in self._view.blocks("".join([f"{line}\n" for _, line in lines])))


class VowelPrinter(_InPlace):
    def __init__(self, pipeline: Pipeline, settings: Settings) -> None:
        super().__init__(pipeline, settings)
        self._view = pipeline.vocalizing(self._output, settings.endings, settings.context, settings.pretokenized)

    def _output(self, text: str) -> bytes:
        return encoded(self.shown(text))


class _Replacer(_InPlace):
    def __init__(self, pipeline: Pipeline, settings: Settings) -> None:
        super().__init__(pipeline, settings)
        self._view = self.view(self._output)

    @abc.abstractmethod
    def replaced(self, word: Word, reading: Reading) -> str: ...

    def _output(self, word: Word, reading: Reading | None) -> bytes:
        return encoded(self.shown(self.replaced(word, reading) if reading else word.text))


class SegmentPrinter(_Replacer):
    def __init__(self, pipeline: Pipeline, settings: Settings) -> None:
        super().__init__(pipeline, settings)
        marks = pipeline.manifest["schemes"][self.scheme]
        self._after_prefix, self._before_suffix = marks["prefix_mark"], marks["suffix_mark"]

    def replaced(self, word: Word, reading: Reading) -> str:
        prefixes, host, suffixes = self.pipeline.pieces(word, reading, self.scheme)
        return self._before_suffix.join([self._after_prefix.join([*prefixes, host]), *suffixes])


class StemPrinter(_Replacer):
    def __init__(self, pipeline: Pipeline, settings: Settings) -> None:
        super().__init__(pipeline, settings)
        self._value = pipeline.value_of(settings.to)

    def replaced(self, word: Word, reading: Reading) -> str:
        if self.settings.drop_stopwords and reading.stem.stem_class["stop_word"]:
            return word.before + word.after
        value = self._value(reading)
        return word.before + value + word.after if value else word.text
