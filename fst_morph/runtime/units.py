"""How a context model sees a reading: as its classes, or as its written morphemes."""

import functools
import math
from collections.abc import Sequence

from fst_morph.archive.labels import UNKNOWN
from fst_morph.runtime.cache import Cache
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.readings import Reading
from fst_morph.text.tokenizer import classify

_RAREST_SHAPE = 16.0

Path = tuple[str, float]  # the labels of its units, and a cost


class ClassUnits:
    """Clitics and the tag of the host. A reading's own cost already holds a guess at these."""

    reranks = False

    def __init__(self, engine: Engine, models: Sequence[str]) -> None:
        self._engine = engine
        self._models = models
        self._punctuation = set(engine.manifest["context"]["punctuation"])
        self.labelled = Cache(self._labelled, 40_000)

    @functools.cached_property
    def _vocabulary(self) -> dict[str, str]:
        if not self._models:
            return {}
        with self._engine.archive.file.reading(self._models[0]):
            return {unit: chr(label) for unit, label in self._engine.archive.table(self._models[0]).items() if label}

    def _labels(self, units: Sequence[str]) -> str:
        """A model that lacks a unit may still know its tag."""
        known = self._vocabulary
        with self._engine.archive.file.reading(self._models[0]):
            return "".join(known.get(unit) or known.get(unit.partition(".")[0]) or known[UNKNOWN] for unit in units)

    def _labelled(self, units: tuple[str, ...]) -> Path:
        costs = self._engine.manifest["shape_costs"]
        trained = len(self._vocabulary) > 1 and self._models[0] == "context"
        return self._labels(units), costs.get(" ".join(units), _RAREST_SHAPE) if trained else 0.0

    def of(self, reading: Reading) -> tuple[str, ...]:
        return reading.shape.units

    def knows(self, reading: Reading) -> bool:
        return not reading.stem.guessed

    def path(self, reading: Reading) -> Path:
        labels, paid = self.labelled[reading.shape.units]
        return labels, reading.cost - paid

    def alone(self, readings: list[Reading], beam: float) -> list[Reading]:
        """The readings with their costs for a word that stands alone, best first."""
        return readings

    def plain(self, token: str, is_word: bool) -> str:
        """The unit of a token that has no reading."""
        pos = "X" if is_word else classify(token)[1]
        return f"{pos}.{token}" if token in self._punctuation else pos

    def plain_path(self, token: str, is_word: bool) -> Path:
        return self._labels([self.plain(token, is_word)]), 0.0


class MorphemeUnits(ClassUnits):
    """Prefixes, stem and suffixes by their letters. The model alone gives the cost."""

    reranks = True

    def __init__(self, engine: Engine, models: Sequence[str]) -> None:
        super().__init__(engine, models)
        with engine.archive.file.reading("its comparison"):
            self._fold = str.maketrans(engine.manifest["comparison"]["letters"])
        # In the joint model a tag must also emit an unknown stem, and does so letter by letter.
        self._spelling = math.log(len(engine.manifest["letters"])) * (len(models) > 1)

    def of(self, reading: Reading) -> tuple[str, ...]:
        prefixes = (f"{affix['spelled'] or affix['letters']}#" for affix, _ in reading.shape.prefixes)
        suffixes = (f"+{affix['letters']}" for affix, _ in reading.shape.suffixes)
        return tuple(unit.translate(self._fold) for unit in (*prefixes, reading.stem.entry.letters, *suffixes))

    def knows(self, reading: Reading) -> bool:
        return reading.stem.entry.letters.translate(self._fold) in self._vocabulary

    def path(self, reading: Reading) -> Path:
        units = self.of(reading)
        unknown = [unit for unit in units if unit not in self._vocabulary]
        fraction = self._engine.manifest["unknown_stem"]
        return self._labels(units), sum(fraction + self._spelling * len(unit) for unit in unknown)

    def alone(self, readings: list[Reading], beam: float) -> list[Reading]:
        if not (readings and self._models):
            return readings
        costs = self._engine.cascade(*self._models).choice_costs([map(self.path, readings)], beam)
        ranked = sorted((cost, number) for number, cost in enumerate(costs) if cost < math.inf)
        return [readings[number]._replace(cost=cost) for cost, number in ranked]
