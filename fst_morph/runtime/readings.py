"""The readings of one word, from the tiers of a cascade."""

import math
from typing import NamedTuple

from fst_morph.archive.manifest import CascadeInfo
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.results import Features
from fst_morph.runtime.tags import Shape, Stem, Tags
from fst_morph.text.script import Script

# Longer tokens are not words, and would only make the guessers slow.
LONGEST_WORD = 40
# A guesser has thousands of paths. Past the first cost from its best they seldom win; past the second they are noise.
_USEFUL_GUESS, _WIDEST_GUESS = 4.0, 10.0
_MOST_SPELLINGS = 8


class Reading(NamedTuple):
    cost: float
    labels: str
    bare: str  # the letters that were read
    stem: Stem
    shape: Shape
    features: Features

    @property
    def request(self) -> str:
        """How the generator is asked for it."""
        return self.shape.prefix_tags + self.stem.request + self.shape.suffix_tags


def _within(readings: list[Reading], beam: float) -> list[Reading]:
    readings.sort()
    if readings and readings[-1].cost > (limit := readings[0].cost + beam):
        return [reading for reading in readings if reading.cost <= limit]
    return readings


def _merged(known: list[Reading], more: list[Reading]) -> list[Reading]:
    """Drop the guesses that only repeat an attested reading."""
    if not (known and more):
        return sorted(known or more)
    requests = {reading.request for reading in known}
    return sorted(known + [reading for reading in more if reading.request not in requests])


class Reader:
    def __init__(self, engine: Engine, tags: Tags, script: Script, cascade: CascadeInfo) -> None:
        self._engine = engine
        self._tags = tags
        self._script = script
        self._tiers = [(tier["compose"], tier["above"], tier["per_letter"]) for tier in cascade["tiers"]]
        self._own_beam = cascade["beam"]
        self._ignores_marks = cascade["marks"] == "ignored"
        self._unmark = str.maketrans("", "", "".join(set(script.marks) - set(cascade["keeps"])))

    def letters(self, word: str) -> str:
        """As much of a word as the tiers read."""
        return word.translate(self._unmark)

    def spellings(self, written: str) -> list[tuple[float, str]]:
        """The clean words that a word as written may stand for, each with its cost."""
        script = self._script
        if script.is_bare(written):
            return [(0.0, written)]
        if len(script.bare(written)) > LONGEST_WORD:
            return []
        # A beam would not bound the choices that cost nothing.
        found = self._engine.best_outputs(written, "respelling", _MOST_SPELLINGS)
        return sorted((cost, script.order_marks(word)) for word, cost in found.items())

    def readings(self, word: str, beam: float = math.inf, eagerness: float = 0.0) -> list[Reading]:
        """The readings of a word as written, within `beam` of the best, best first.

        A later tier is tried when the best cost so far is above its threshold, less `eagerness`.
        """
        spellings, size = self.spellings(word), len(self._script.bare(word))
        found: list[Reading] = []
        unmarked: list[Reading] = []
        if not 0 < size <= LONGEST_WORD:
            return found
        for number, (names, above, per_letter) in enumerate(self._tiers):
            if found and found[0].cost <= above + per_letter * size - eagerness:
                continue
            width = min(beam, _USEFUL_GUESS if beam <= self._own_beam else _WIDEST_GUESS) if number else beam
            more: list[Reading] = []
            for cost, spelling in spellings:
                letters = spelling.translate(self._unmark)
                if letters == spelling or self._ignores_marks:
                    more += self._look_up(letters, names, width, cost)
                    continue
                candidates = self._look_up(letters, names, _WIDEST_GUESS if number else math.inf, cost)
                fitting = self._fitting(candidates, spelling, width)
                more += fitting
                unmarked += [] if fitting or found else candidates
            found = _merged(found, more)
        if unmarked:
            penalty = self._engine.manifest["wrong_marks"]
            found = _merged(found, [reading._replace(cost=reading.cost + penalty) for reading in unmarked])
        return _within(found, beam)

    def _look_up(self, letters: str, names: list[str], beam: float, extra: float) -> list[Reading]:
        if not (outputs := self._engine.outputs(letters, names, beam)):
            return []
        limit, parse, readings = min(outputs.values()) + beam, self._tags.parse, []
        bare = letters if self._script.is_bare(letters) else self._script.bare(letters)
        for labels, cost in outputs.items():
            if cost <= limit:
                stem, shape = parse(labels)
                readings.append(Reading(cost + extra, labels, bare, stem, shape, shape.features))
        return readings

    def _fitting(self, candidates: list[Reading], word: str, beam: float) -> list[Reading]:
        """Marks only add costs, so a candidate that is already past the beam need not be tried."""
        candidates.sort()
        fitting: list[Reading] = []
        while candidates:
            limit = min((reading.cost for reading in fitting), default=candidates[0].cost) + beam
            if not (trying := [reading for reading in candidates if reading.cost <= limit]):
                break
            fitting += self._narrow(trying, word)
            candidates = candidates[len(trying) :]
        return _within(fitting, beam)

    def _narrow(self, readings: list[Reading], word: str) -> list[Reading]:
        """Keep the readings whose generated form agrees with the written marks."""
        fitting: dict[str, dict[str, float]] = {}
        for variant, _, cost in self._engine.generate({reading.request for reading in readings}, word):
            variants = fitting.setdefault(variant.translate(self._tags.to_heads), {})
            variants[variant] = min(cost, variants.get(variant, cost))
        narrowed = []
        for reading in readings:
            if variants := fitting.get(reading.request, {}):
                least, stem = min(variants.values()), reading.stem
                affixes = (v.replace(stem.request, "") for v, cost in variants.items() if cost == least)
                features = self._tags.features[stem.kind, frozenset(affixes)]
                narrowed.append(reading._replace(cost=reading.cost + least, features=features))
        return narrowed
