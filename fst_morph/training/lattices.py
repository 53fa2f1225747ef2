"""The paths of many words' lattices as arrays, so that each round of EM only reweighs them."""

import functools
import math
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from fst_morph.archive.entries import Entry
from fst_morph.archive.manifest import TierInfo
from fst_morph.compiler.models.affix_weights import AffixModel
from fst_morph.parallel.workers import Jobs
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.readings import Reader
from fst_morph.runtime.tags import Shape
from fst_morph.training.corpora import Label
from fst_morph.training.jobs import in_shards
from fst_morph.training.matching import Matcher
from fst_morph.training.posteriors import Floats, Ints
from fst_morph.training.workbench import Workbench

Key = TypeVar("Key", bound=Hashable)

# What a reading pays for going against its label. Labels have mistakes, so this is finite.
_DISAGREEMENT = 7.0


class Observation(NamedTuple):
    """A word, with the analyses that it is said to have, if any."""

    text: str
    labels: tuple[Label, ...] = ()
    scheme: str = ""


class Frame(NamedTuple):
    """A reading without its stem."""

    prefixes: tuple[str, ...]
    stem_class: str
    suffixes: tuple[str, ...]
    units: tuple[str, ...]


class Numbering(Generic[Key]):
    def __init__(self, keys: Iterable[Key] = ()) -> None:
        self.numbers: dict[Key, int] = {}
        self.all(keys)

    def __call__(self, key: Key) -> int:
        return self.numbers.setdefault(key, len(self.numbers))

    def all(self, keys: Iterable[Key]) -> Ints:
        return np.array([self(key) for key in keys], np.int64)

    def __iter__(self) -> Iterator[Key]:
        return iter(self.numbers)

    def __len__(self) -> int:
        return len(self.numbers)


@dataclass
class Lattices:
    """One row for each path, in order of observation."""

    observations: list[Observation]
    entries: list[Entry]
    frames: list[Frame]
    word: Ints
    entry: Ints
    frame: Ints
    guessed: Ints
    fixed: Floats  # slips, marks and, for a guess, its stem: all that EM leaves alone
    disagreement: Floats


class _Collector:
    def __init__(
        self, pipeline: Pipeline, affixes: AffixModel, costs: dict[Entry, float], beam: float, guess: bool
    ) -> None:
        self._arguments = pipeline, affixes, costs, beam, guess
        self._pipeline, self._affixes, self._entry_costs, self._beam = pipeline, affixes, costs, beam
        self._matcher = Matcher(pipeline)
        cascade = pipeline.manifest["cascades"][pipeline.method]
        first, *later = cascade["tiers"]
        tiers = [first, *(TierInfo(compose=tier["compose"], above=-math.inf, per_letter=0) for tier in later if guess)]
        self._reader = Reader(pipeline.engine, pipeline.tags, pipeline.script, cascade, tiers)
        self._frame = functools.cache(self._make_frame)

    def __reduce__(self) -> tuple[Any, ...]:
        return _Collector, self._arguments

    def _make_frame(self, shape: Shape, stem_class: str) -> tuple[Frame, float]:
        prefixes, suffixes = (tuple(affix["name"] for affix, _ in side) for side in (shape.prefixes, shape.suffixes))
        model = self._affixes
        cost = sum(model.cost(*event) for event in model.events(prefixes, stem_class, suffixes))
        return Frame(prefixes, stem_class, suffixes, shape.units), cost

    def __call__(self, observations: Sequence[Observation]) -> Lattices:
        entries, frames = Numbering[Entry](), Numbering[Frame]()
        rows, costs = list[tuple[int, int, int, int]](), list[tuple[float, float]]()
        for number, (text, labels, scheme) in enumerate(observations):
            word = self._pipeline.decoder.word(text)
            # A label may ask for a reading that the model so far finds unlikely.
            readings = self._reader.readings(self._pipeline.script.clean(word.written), self._beam + 5 * bool(labels))
            for reading in readings:
                stem = reading.stem
                entry = Entry(*stem.entry.counted)
                frame, paid = self._frame(reading.shape, entry.stem_class)
                paid += 0.0 if stem.guessed else self._entry_costs[entry]
                faults = min((self._matcher.faults(word, reading, label, scheme) for label in labels), default=0.0)
                rows.append((number, entries(entry), frames(frame), stem.guessed))
                costs.append((reading.cost - paid, _DISAGREEMENT * faults))
        return Lattices(
            [],
            list(entries),
            list(frames),
            *np.array(rows, np.int64).reshape(-1, 4).T,
            *np.array(costs).reshape(-1, 2).T,
        )


def read_lattices(bench: Workbench, observations: list[Observation], beam: float, guess: bool, jobs: Jobs) -> Lattices:
    """The attested readings of each word and, if asked, its guessed ones too."""
    entries, frames, size = Numbering[Entry](), Numbering[Frame](), 4000
    collector = _Collector(bench.pipeline, bench.affix_model, bench.entry_costs, beam, guess)
    shards = in_shards("reading words", collector, observations, jobs, size) if observations else [collector([])]
    columns = [
        (
            s.word + n * size,
            entries.all(s.entries)[s.entry],
            frames.all(s.frames)[s.frame],
            s.guessed,
            s.fixed,
            s.disagreement,
        )
        for n, s in enumerate(shards)
    ]
    return Lattices(observations, list(entries), list(frames), *map(np.concatenate, zip(*columns, strict=True)))
