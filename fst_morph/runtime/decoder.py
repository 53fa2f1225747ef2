"""Choose a reading for each token of a line, by shortest path through the context model."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from fst_morph.archive.manifest import CascadeInfo
from fst_morph.runtime.cache import Cache, TokenCache
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.lattices import WordLattice, word_lattice
from fst_morph.runtime.readings import Reader, Reading
from fst_morph.runtime.tags import Shape
from fst_morph.runtime.units import ClassUnits, MorphemeUnits
from fst_morph.text.script import Script
from fst_morph.text.tokenizer import STRETCH, Tokenizer, is_url

# How much better than usual an attested reading must be for a listing to leave the guesses out.
_EAGERNESS = 4.0
_ROUNDING = 0.01


@dataclass(slots=True)
class Word:
    """A token with its candidates: the best reading for each way that the context model sees it."""

    text: str
    before: str  # what is glued on, in text that came tokenised
    bare: str
    after: str
    readings: list[Reading]
    lattice: WordLattice | None = None

    def reading(self, number: int = 0) -> Reading | None:
        return self.readings[number] if self.readings else None


class Decoder:
    def __init__(self, engine: Engine, reader: Reader, script: Script, cascade: CascadeInfo) -> None:
        self._engine = engine
        self._reader = reader
        self._script = script
        self._beam = cascade["beam"]
        self._listing_beam = self._beam if cascade["lists"] == "beam" else math.inf
        self.models = cascade["context"]
        self.units = (MorphemeUnits if cascade["units"] == "morphemes" else ClassUnits)(engine, self.models)
        self.tokenizer = Tokenizer(script)
        self._prefix_cuts = Cache(self._cuts_of, 40_000)
        self.words = TokenCache(self.word)

    def _parts(self, token: str) -> tuple[str, str, str]:
        if self._script.is_bare(token):
            return "", token, ""
        match = self.tokenizer.find_word(token)
        if match and self._script.bare(self._script.clean(match[0])) and not is_url(token):
            return token[: match.start()], self._script.as_written(match[0]), token[match.end() :]
        return "", "", ""

    def split(self, token: str) -> tuple[str, str, str]:
        """What precedes the word in a token, the clean word, and what follows it."""
        before, word, after = self._parts(token)
        return before, self._script.clean(word), after

    def all_readings(self, token: str, eagerness: float = 0.0) -> list[Reading]:
        return self.units.alone(self._reader.readings(self._parts(token)[1], self._listing_beam, eagerness), math.inf)

    def listing(self, token: str) -> list[Reading]:
        """Extra guesses join the readings, but the first is always the out-of-context answer."""
        first = self.words[token].readings[:1]
        # What is listed as a name or loan may still be a root in a pattern.
        is_foreign = any(
            not (r.stem.root or r.stem.stem_class["stop_word"] or r.stem.stem_class["plain"]) for r in first
        )
        readings = self.all_readings(token, _EAGERNESS * (3 if is_foreign else 1))
        return first + [reading for reading in readings if reading not in first]

    def word(self, token: str, beam: float = math.inf) -> Word:
        """A narrower beam than the method's saves time, and gives the same first reading."""
        before, word, after = self._parts(token)
        if not word:
            return Word(token, "", "", "", [])
        best: dict[tuple[str, ...], Reading] = {}
        for reading in self.units.alone(
            self._reader.readings(word, self._beam if self.units.reranks else min(beam + _ROUNDING, self._beam)),
            self._beam,
        ):
            best.setdefault(self.units.of(reading), reading)
        bare = token if word is token else self._script.bare(self._script.clean(word))
        known = Word(token, before, bare, after, list(best.values()))
        if len(best) > 1 and self.models and not self.units.reranks:
            self._settle_prefixes(known)
        return known

    def _settle_prefixes(self, word: Word) -> None:
        """The context model sees a prefix only by its letters, so between homographs the word's own cost decides."""
        cheapest: dict[tuple[object, ...], Reading] = {}
        settled = [
            cheapest.setdefault((r.stem.entry, r.bare, r.shape.suffix_tags, self._prefix_cuts[r.shape]), r)
            for r in word.readings
        ]
        if len(cheapest) < len(settled):
            self.lattice(word)
            word.readings = settled

    def _cuts_of(self, shape: Shape) -> tuple[object, ...]:
        splits = [scheme["split"] for scheme in self._engine.manifest["schemes"].values()]
        return tuple((a["letters"], size, *(a["kind"] in split for split in splits)) for a, size in shape.prefixes)

    def _lattice(self, word: Word, readings: Sequence[Reading]) -> WordLattice:
        return word_lattice([*map(self.units.path, readings)] or [self.units.plain_path(word.text, bool(word.bare))])

    def lattice(self, word: Word) -> WordLattice:
        word.lattice = word.lattice or self._lattice(word, word.readings)
        return word.lattice

    def best_path(self, lattices: Sequence[WordLattice]) -> list[int]:
        return [ord(label) - 1 for label in self._engine.best_choices(lattices, self.models, self._beam)]

    def choose(self, words: Sequence[Word], context: bool) -> list[int]:
        """For each word, the number of its best reading."""
        if not (context and self.models):
            return [0] * len(words)
        chosen: list[int] = []
        for start in range(0, len(words), STRETCH):
            chosen += self.best_path([word.lattice or self.lattice(word) for word in words[start : start + STRETCH]])
        return chosen

    def ranked(self, words: Sequence[Word], context: bool) -> list[list[Reading]]:
        """For each word all its readings, ranked with its neighbours held at their best."""
        numbers = self.choose(words, context)
        chosen = [word.readings[number : number + 1] for word, number in zip(words, numbers, strict=True)]
        ranked = []
        for place, word in enumerate(words):
            readings = self.all_readings(word.text)
            if context and self.models and len(readings) > 1:
                window = range(max(place - 2, 0), min(place + 3, len(words)))
                lattices = [self._lattice(words[i], readings if i == place else chosen[i]) for i in window]
                paths = self._engine.ranked_choices(lattices, self.models, len(readings))
                readings = [readings[ord(path[place - window.start]) - 1] for _, path in paths]
            ranked.append(chosen[place] + [reading for reading in readings if reading not in chosen[place]])
        return ranked
