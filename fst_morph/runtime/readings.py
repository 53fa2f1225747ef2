"""The readings of one word, from the tiers of a cascade."""

import math
from typing import NamedTuple

from fst_morph.manifest import CascadeInfo
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.results import Features
from fst_morph.runtime.tags import Shape, Stem, Tags
from fst_morph.script import Script

# Longer tokens are not words, and would only make the guessers slow.
LONGEST_WORD = 40
# A guesser has thousands of paths; past this cost from its best they are noise.
_WIDEST_GUESS = 10.0


class Reading(NamedTuple):
    cost: float
    labels: str
    stem: Stem
    shape: Shape
    features: Features

    @property
    def request(self) -> str:
        """How the generator is asked for it."""
        return self.shape.prefix_tags + self.stem.request + self.shape.suffix_tags


class Reader:
    def __init__(self, engine: Engine, tags: Tags, script: Script, cascade: CascadeInfo) -> None:
        self._engine = engine
        self._tags = tags
        self._script = script
        self._tiers = cascade["tiers"]
        self._ignores_marks = cascade["marks"] == "ignored"
        self._unmark = str.maketrans("", "", "".join(set(script.marks) - set(cascade["keeps"])))

    def letters(self, word: str) -> str:
        """As much of a word as the tiers read."""
        return word.translate(self._unmark)

    def readings(self, word: str, beam: float = math.inf, eagerness: float = 0.0) -> list[Reading]:
        """The readings of a clean word within `beam` of the best, best first.

        A later tier is tried when the best cost so far is above its threshold, less `eagerness`.
        """
        bare = self.letters(word)
        word = bare if self._ignores_marks else word
        found: list[Reading] = []
        if not 0 < len(bare) <= LONGEST_WORD:
            return found
        unmarked: list[Reading] = []
        for number, tier in enumerate(self._tiers):
            if found and found[0].cost <= tier["above"] - eagerness:
                continue
            width = beam if bare == word else math.inf
            width = min(width, _WIDEST_GUESS) if number else width
            more = self._parse(self._engine.outputs(bare, tier["compose"], None if width == math.inf else width), width)
            if more and bare != word:
                narrowed = self._narrow(more, word)
                unmarked += [] if narrowed or found else more
                more = narrowed
            found = sorted(found + self._new(more, found) if found else more)
        if unmarked:
            penalty = self._engine.manifest["wrong_marks"]
            fallback = [reading._replace(cost=reading.cost + penalty) for reading in unmarked]
            found = sorted(found + self._new(fallback, found))
        return [reading for reading in found if reading.cost <= found[0].cost + beam]

    def _parse(self, outputs: dict[str, float], beam: float) -> list[Reading]:
        limit = min(outputs.values(), default=0.0) + beam
        readings = []
        for labels, cost in outputs.items():
            if cost <= limit:
                stem, shape = self._tags.parse(labels)
                readings.append(Reading(cost, labels, stem, shape, shape.features))
        return readings

    def _new(self, readings: list[Reading], known: list[Reading]) -> list[Reading]:
        """Drop the guesses that only repeat an attested reading."""
        requests = {reading.request for reading in known}
        return [reading for reading in readings if reading.request not in requests]

    def _narrow(self, readings: list[Reading], word: str) -> list[Reading]:
        """Keep the readings whose generated form agrees with the written marks."""
        fitting: dict[str, dict[str, float]] = {}
        for variant, _, cost in self._engine.generate({reading.request for reading in readings}, word):
            variants = fitting.setdefault(variant.translate(self._tags.to_heads), {})
            variants[variant] = min(cost, variants.get(variant, cost))
        narrowed = []
        for reading in readings:
            if variants := fitting.get(reading.request, {}):
                least = min(variants.values())
                affixes = [[t for t in v if t in self._tags.affixes] for v, cost in variants.items() if cost == least]
                features = self._tags.features(reading.stem.kind, affixes)
                narrowed.append(reading._replace(cost=reading.cost + least, features=features))
        return narrowed
