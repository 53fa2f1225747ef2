"""The word in a token, and its readings in order: alone, or between its neighbours."""

import functools
import math
from collections.abc import Sequence
from typing import NamedTuple

from fst_morph.archive.manifest import CascadeInfo
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.facts import Ending, Facts, facts_of, plain_facts
from fst_morph.runtime.readings import Reader, Reading
from fst_morph.runtime.sentence_model import SentenceModel
from fst_morph.runtime.units import ClassUnits, MorphemeUnits, Path
from fst_morph.text.script import Script
from fst_morph.text.tokenizer import Tokenizer, is_url

# How much better than usual an attested reading must be for a listing to leave the guesses out.
_EAGERNESS = 4.0
# The beam when only the best reading is wanted: just enough to keep those that tie with it.
NARROWEST = 0.01
# The words on each side that weigh in the order of a word's other readings.
_REACH = 8


class Word(NamedTuple):
    text: str
    before: str  # what is glued on, in text that came tokenised
    written: str  # without shapes and stray characters; empty if the token holds no word
    after: str


class Decoder:
    def __init__(self, engine: Engine, reader: Reader, script: Script, cascade: CascadeInfo) -> None:
        self._engine = engine
        self._reader = reader
        self._script = script
        self.beam = cascade["beam"]
        self._listing_beam = self.beam if cascade["lists"] == "beam" else math.inf
        self.models = cascade["context"]
        self.units = (MorphemeUnits if cascade["units"] == "morphemes" else ClassUnits)(engine, self.models)
        self.tokenizer, self._cascade = Tokenizer(script), cascade

    @functools.cached_property
    def of_readings(self) -> SentenceModel | None:
        name = "" if self.units.reranks else self._cascade["readings"]
        return SentenceModel(self._engine.archive, name) if name else None

    @functools.cached_property
    def of_endings(self) -> SentenceModel | None:
        name = "" if self.units.reranks else self._cascade["endings"]
        return SentenceModel(self._engine.archive, name) if name else None

    def facts(self, word: Word, reading: Reading | None, ending: Ending | None = None) -> Facts:
        if reading:
            return facts_of(reading.tags, reading.shape, ending)
        return plain_facts(word.text, bool(word.written), self._engine.manifest["context"]["punctuation"])

    def word(self, token: str) -> Word:
        if self._script.is_bare(token):
            return tuple.__new__(Word, (token, "", token, ""))  # twice as quick as the constructor
        if self._script.is_plain(token):
            return Word(token, "", self._script.order_marks(token) if self._script.bare(token) else "", "")
        match = self.tokenizer.find_word(token)
        if match and self._script.has_letters(match[0]) and not is_url(token):
            return Word(token, token[: match.start()], self._script.as_written(match[0]), token[match.end() :])
        return Word(token, "", "", "")

    def clean(self, token: str) -> str:
        """The word in a token, in the grammar's letters and marks alone."""
        return self._script.clean(self.word(token).written)

    def choices(self, word: Word) -> list[Reading]:
        """The best reading for each way that the context model sees a word, best first."""
        best: dict[tuple[str, ...], Reading] = {}
        for reading in self.units.alone(self._reader.readings(word.written, self.beam), self.beam):
            best.setdefault(self.units.of(reading), reading)
        return list(best.values())

    def best(self, word: Word) -> Reading | None:
        beam = self.beam if self.units.reranks else min(NARROWEST, self.beam)
        return next(iter(self.units.alone(self._reader.readings(word.written, beam), self.beam)), None)

    def all_readings(self, word: Word, eagerness: float = 0.0) -> list[Reading]:
        return self.units.alone(self._reader.readings(word.written, self._listing_beam, eagerness), math.inf)

    def listing(self, word: Word) -> list[Reading]:
        """Extra guesses join the readings, but the first is always the out-of-context answer."""
        first = [best] if (best := self.best(word)) else []
        # What is listed as a name or loan may still be a root in a pattern.
        is_foreign = any(
            not (r.stem.root or r.stem.stem_class["stop_word"] or r.stem.stem_class["plain"]) for r in first
        )
        readings = self.all_readings(word, _EAGERNESS * (3 if is_foreign else 1))
        return first + [reading for reading in readings if reading not in first]

    def first_alike(self, word: Word, chosen: Reading) -> Reading:
        """Under a class trigram, as in archive format 1, a word's own cost decides between prefixes written alike."""
        splits = [scheme["split"] for scheme in self._engine.manifest["schemes"].values()]

        def look(reading: Reading) -> tuple[object, ...]:
            cuts = [(a["letters"], size, [a["kind"] in s for s in splits]) for a, size in reading.shape.prefixes]
            return reading.bare, reading.shape.suffix_tags, cuts

        rivals = (r for r in self.choices(word) if r.stem_labels == chosen.stem_labels)
        return next((r for r in rivals if look(r) == look(chosen)), chosen)

    def paths(self, word: Word, readings: Sequence[Reading]) -> list[Path]:
        """What a word offers the context model."""
        return [*map(self.units.path, readings)] or [self.units.plain_path(word.text, bool(word.written))]

    def costs_between(
        self, chosen: Sequence[tuple[Word, Reading | None]], place: int, reading: Reading
    ) -> dict[str, float]:
        """What each view charges for the words around a place, if the word there has this reading."""
        assert self.of_readings
        words = [
            *chosen[max(place - _REACH, 0) : place],
            (chosen[place][0], reading),
            *chosen[place + 1 : place + _REACH + 1],
        ]
        return self.of_readings.costs((self.facts(word, own), own) for word, own in words)

    def ranked(self, chosen: Sequence[tuple[Word, Reading | None]], context: bool) -> list[list[Reading]]:
        """For each word all its readings, ranked with its neighbours held at those chosen."""
        ranked = []
        for place, (word, best) in enumerate(chosen):
            readings = self.all_readings(word)
            if context and self.of_readings and len(readings) > 1:
                readings.sort(key=lambda own: own.cost + sum(self.costs_between(chosen, place, own).values()))
            elif context and self.models and len(readings) > 1:
                before, after = (
                    [self.paths(other, [own] if own else []) for other, own in side]
                    for side in (chosen[max(place - 2, 0) : place], chosen[place + 1 : place + 3])
                )
                costs = self._engine.cascade(*self.models).choice_costs([*before, self.paths(word, readings), *after])
                readings = [readings[n] for n in sorted(range(len(readings)), key=costs[len(before) :].__getitem__)]
            ranked.append(([best] if best else []) + [reading for reading in readings if reading != best])
        return ranked
