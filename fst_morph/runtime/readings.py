"""The readings of one word, from the tiers of a cascade."""

import functools
import math
from collections.abc import Sequence
from typing import NamedTuple

from fst_morph.archive.manifest import CascadeInfo, TierInfo
from fst_morph.kernel import Tiers
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.results import Features
from fst_morph.runtime.tags import Shape, Stem, Tags
from fst_morph.text.script import Script

# A guesser has thousands of paths. Past the first cost from its best they seldom win; past the second they are noise.
_USEFUL_GUESS, _WIDEST_GUESS = 4.0, 10.0

# As the kernel gives a reading: its first five fields.
Found = tuple[float, str, str, str, str]


class Reading(NamedTuple):
    """Its stem and shape are looked up only when they are used, since many jobs need just one of them."""

    cost: float
    bare: str  # the letters that were read
    stem_labels: str
    frame: str  # its path, with a stand-in for the stem
    marked: str  # the word with its marks, if they agree with this reading
    tags: Tags

    @property
    def stem(self) -> Stem:
        return self.tags.stems[self.stem_labels]

    @property
    def shape(self) -> Shape:
        return self.tags.shapes[self.frame]

    @property
    def labels(self) -> str:
        """Its path, as the tier wrote it."""
        return self.shape.prefix_labels + self.stem_labels + self.shape.suffix_labels

    @property
    def request(self) -> str:
        """How the generator is asked for it."""
        return self.shape.prefix_tags + self.stem.request + self.shape.suffix_tags


class Reader:
    def __init__(
        self, engine: Engine, tags: Tags, script: Script, cascade: CascadeInfo, tiers: Sequence[TierInfo] = ()
    ) -> None:
        """`tiers` take the place of the cascade's own."""
        self._engine = engine
        self._tags = tags
        self._cascade, self._declared = cascade, tiers or cascade["tiers"]
        self._unmark = str.maketrans("", "", "".join(set(script.marks) - set(cascade["keeps"])))

    @functools.cached_property
    def tiers(self) -> Tiers:
        return self._engine.tiers(self._cascade, self._declared)

    def letters(self, word: str) -> str:
        """As much of a word as the tiers read."""
        return word.translate(self._unmark)

    def widths(self, beam: float) -> tuple[float, float, float]:
        """The beam; that of the guessers; and theirs before marks are checked."""
        return beam, min(beam, _USEFUL_GUESS if beam <= self._cascade["beam"] else _WIDEST_GUESS), _WIDEST_GUESS

    def reading(self, found: Found) -> Reading:
        return tuple.__new__(Reading, (*found, self._tags))  # twice as quick as the constructor

    def readings(self, word: str, beam: float = math.inf, eagerness: float = 0.0) -> list[Reading]:
        """The readings of a word as written, within `beam` of the best, best first.

        A later tier is tried when the best cost so far is above its threshold, less `eagerness`.
        """
        return list(map(self.reading, self.tiers.read(word, *self.widths(beam), eagerness)))

    def features(self, reading: Reading) -> Features:
        """Those of its affixes, and any more that the written marks settle."""
        if not (reading.marked and (variants := self._engine.fitting_variants(reading.request, reading.marked))):
            return reading.shape.features
        least, is_affix = min(variants.values()), self._tags.affixes.__contains__
        affixes = ("".join(filter(is_affix, variant)) for variant, cost in variants.items() if cost == least)
        return self._tags.features[reading.shape.kind, frozenset(affixes)]
