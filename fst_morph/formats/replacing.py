"""The formats that give the line back with each word replaced: segment and stem."""

import abc
import operator
import re
from collections.abc import Iterator
from typing import NamedTuple

from fst_morph.formats.printer import Printer, Settings, encoded
from fst_morph.runtime.cache import TokenCache
from fst_morph.runtime.decoder import Word
from fst_morph.runtime.lattices import WordLattice
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.readings import Reading

# A word has one reading for the context model, with one unit or more; or several with the same output; or a choice.
_ONE_UNIT, _UNITS, _SAME_OUTPUT, _CHOICE = "1", "2", "s", "c"
# After two certain units the state of a trigram model is known, so the best path can be found piece by piece.
_CERTAIN = re.compile("2|11")
_CERTAIN_BACKWARDS = re.compile("2|1[12]")


class _Choices(NamedTuple):
    first: str
    kind: str
    outputs: tuple[str, ...]
    lattice: WordLattice


_first, _kind = operator.itemgetter(0), operator.itemgetter(1)


def _needed(kinds: str) -> Iterator[range]:
    """Around each choice, the words from the last certain state before it to the first after it."""
    backwards, done = kinds[::-1], 0
    while (place := kinds.find(_CHOICE, done)) >= 0:
        before, after = _CERTAIN_BACKWARDS.search(backwards, len(kinds) - place), _CERTAIN.search(kinds, place)
        start = max(len(kinds) - before.end() if before else 0, done)
        done = after.end() if after else len(kinds)
        yield range(start, done)


class _Replacer(Printer):
    def __init__(self, pipeline: Pipeline, settings: Settings) -> None:
        super().__init__(pipeline, settings)
        self._alone, self._choices = TokenCache(self._output_alone), TokenCache(self._choices_of)
        self._in_context = settings.context and bool(pipeline.decoder.models)
        # Other models, such as those with hidden tags, may remember more than two units.
        self._can_skip = pipeline.decoder.models == ["context"]

    @abc.abstractmethod
    def replaced(self, word: Word, reading: Reading) -> str: ...

    def _output_alone(self, token: str) -> str:
        word = self.pipeline.decoder.word(token, beam=0.0)
        return self.replaced(word, word.readings[0]) if word.readings else token

    def _choices_of(self, token: str) -> _Choices:
        decoder = self.pipeline.decoder
        word = decoder.word(token)
        outputs = tuple([self.replaced(word, reading) for reading in word.readings]) or (token,)
        if not self._can_skip or outputs.count(outputs[0]) < len(outputs):
            return _Choices(outputs[0], _CHOICE, outputs, decoder.lattice(word))
        kind = _SAME_OUTPUT if len(outputs) > 1 else _UNITS if decoder.lattice(word)[3] > 1 else _ONE_UNIT
        return _Choices(outputs[0], kind, (), decoder.lattice(word))

    def _outputs(self, tokens: list[str]) -> list[str]:
        if not self._in_context:
            return list(map(self._alone.__getitem__, tokens))
        words = list(map(self._choices.__getitem__, tokens))
        outputs = list(map(_first, words))
        if places := [place for stretch in _needed("".join(map(_kind, words))) for place in stretch]:
            numbers = self.pipeline.decoder.best_path([words[place].lattice for place in places])
            for place, number in zip(places, numbers, strict=True):
                if number and words[place].outputs:
                    outputs[place] = words[place].outputs[number]
        return outputs

    def pieces(self, number: int, line: str) -> Iterator[bytes]:
        for parts in self.pipeline.decoder.tokenizer.stretches(line, self.settings.pretokenized):
            parts[1::2] = self._outputs(parts[1::2])
            if self.settings.drop_stopwords:
                parts[2::2] = (g if t else g.removeprefix(" ") for t, g in zip(parts[1::2], parts[2::2], strict=True))
            yield encoded(self.shown("".join(parts)))
        yield b"\n"


class SegmentPrinter(_Replacer):
    def replaced(self, word: Word, reading: Reading) -> str:
        prefixes, host, suffixes = self.pipeline.pieces(word, reading, self.scheme)
        marks = self.pipeline.manifest["schemes"][self.scheme]
        return marks["suffix_mark"].join([marks["prefix_mark"].join([*prefixes, host]), *suffixes])


class StemPrinter(_Replacer):
    def replaced(self, word: Word, reading: Reading) -> str:
        if self.settings.drop_stopwords and reading.stem.stem_class["stop_word"]:
            return word.before + word.after
        value = self.pipeline.value(word, reading, self.settings.to)
        return word.before + value + word.after if value else word.text
