"""Choose a reading for each token of a line, by shortest path through the context model."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from fst_morph.manifest import CascadeInfo
from fst_morph.runtime.cache import Cache
from fst_morph.runtime.engine import Engine, WordLattice, word_lattice
from fst_morph.runtime.readings import Reader, Reading
from fst_morph.runtime.tokenizer import Tokenizer, classify, is_url
from fst_morph.script import Script

# A longer line is decoded in stretches of this many tokens, which bounds memory and rounding error.
STRETCH = 300
UNKNOWN = "<unk>"
_RAREST_SHAPE = 16.0


@dataclass(slots=True)
class Word:
    """A token with its candidates: the best reading for each way that the context model sees it."""

    text: str
    before: str  # what is glued on, in text that came tokenised
    bare: str
    after: str
    readings: list[Reading]
    lattice: WordLattice | None = None


class Decoder:
    def __init__(self, engine: Engine, reader: Reader, script: Script, cascade: CascadeInfo) -> None:
        self._engine = engine
        self._reader = reader
        self._script = script
        self._beam = cascade["beam"]
        self._model = cascade["context"]
        self._vocabulary = engine.vocabulary(self._model) if self._model else {}
        self._paths = Cache(self._path, 40_000)
        self.tokenizer = Tokenizer(script)
        self.words = Cache(self._word, 150_000)

    def split(self, token: str) -> tuple[str, str, str]:
        """What precedes the word in a token, the clean word, and what follows it."""
        if self._script.is_bare(token):
            return "", token, ""
        match: re.Match[str] | None = None if is_url(token) else self.tokenizer.find_word(token)
        if match and self._script.bare(word := self._script.clean(match[0])):
            return token[: match.start()], word, token[match.end() :]
        return "", "", ""

    def _word(self, token: str) -> Word:
        before, word, after = self.split(token)
        best: dict[tuple[str, ...], Reading] = {}
        for reading in self._reader.readings(word, self._beam):
            best.setdefault(reading.shape.units, reading)
        return Word(token, before, self._script.bare(word), after, list(best.values()))

    def plain_unit(self, word: Word) -> str:
        """How the context model sees a token that has no reading."""
        pos = "X" if word.bare else classify(word.text)[1]
        return f"{pos}.{word.text}" if word.text in set(self._engine.manifest["context"]["punctuation"]) else pos

    def _path(self, units: tuple[str, ...]) -> tuple[list[int], float]:
        """The labels of the units, and what a reading's own cost already pays for them."""
        path = [self._vocabulary.get(unit, self._vocabulary[UNKNOWN]) for unit in units]
        costs = self._engine.manifest["shape_costs"]
        return path, costs.get(" ".join(units), _RAREST_SHAPE) if costs else 0.0

    def choices(self, word: Word, readings: Sequence[Reading]) -> list[tuple[list[int], float]]:
        if not readings:
            return [(self._paths[self.plain_unit(word),][0], 0.0)]
        paths = [self._paths[reading.shape.units] for reading in readings]
        return [(path, reading.cost - paid) for (path, paid), reading in zip(paths, readings, strict=True)]

    def lattice(self, word: Word) -> WordLattice:
        word.lattice = word.lattice or word_lattice(self.choices(word, word.readings))
        return word.lattice

    def choose(self, words: Sequence[Word], context: bool) -> list[int]:
        """For each word, the number of its best reading."""
        if not (context and self._model):
            return [0] * len(words)
        chosen: list[int] = []
        for start in range(0, len(words), STRETCH):
            lattices = [word.lattice or self.lattice(word) for word in words[start : start + STRETCH]]
            chosen += [ord(label) - 1 for label in self._engine.best_choices(lattices, self._model, 1)[0]]
        return chosen

    def ranked(self, words: Sequence[Word], context: bool) -> list[list[Reading]]:
        """For each word all its readings, ranked with its neighbours held at their best."""
        chosen = [
            word.readings[number : number + 1] for word, number in zip(words, self.choose(words, context), strict=True)
        ]
        ranked = []
        for place, word in enumerate(words):
            readings = self._reader.readings(self.split(word.text)[1])
            if context and self._model and len(readings) > 1:
                window = range(max(place - 2, 0), min(place + 3, len(words)))
                lattices = [word_lattice(self.choices(words[i], readings if i == place else chosen[i])) for i in window]
                paths = self._engine.best_choices(lattices, self._model, len(readings))
                readings = [readings[ord(path[place - window.start]) - 1] for path in paths]
            ranked.append(chosen[place] + [reading for reading in readings if reading not in chosen[place]])
        return ranked
