"""How likely each sequence of affixes and stem class is, for a word that stands alone.

A prefix depends on the prefix before it; the class on the group of the last prefix that is
not transparent; and a suffix on that group, the class and the suffix before it.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from pynini import Fst

from fst_morph.compiler import algebra
from fst_morph.compiler.morphology.inventory import Inventory
from fst_morph.grammar.counts import Table

_STOP = "."
_SMOOTHING = 5.0


class _Place(NamedTuple):
    group: str = ""
    stem_class: str = ""
    previous: str = ""

    @property
    def context(self) -> str:
        return (
            f"suffix:{self.group}:{self.stem_class}:{self.previous}" if self.stem_class else f"prefix:{self.previous}"
        )


class AffixModel:
    def __init__(self, inventory: Inventory, counts: Table) -> None:
        self.inventory = inventory
        self.counts = counts
        self._totals: defaultdict[str, float] = defaultdict(float)
        self._overall: defaultdict[str, float] = defaultdict(float)
        for (context, outcome), count in counts.items():
            self._totals[context] += count
            self._overall[outcome] += count
        self._everything = sum(self._overall.values())

    def _after_affix(self, place: _Place, name: str) -> _Place:
        affix = self.inventory.affixes[name]
        if place.stem_class or affix.slot in self.inventory.weights.transparent:
            return place._replace(previous=name)
        return _Place(affix.declared.group or affix.slot, "", name)

    def events(self, prefixes: Iterable[str], stem_class: str, suffixes: Iterable[str]) -> Counter[tuple[str, str]]:
        """The choices, each with its context, that make up a word."""
        events, place = Counter[tuple[str, str]](), _Place()
        for name in prefixes:
            events[place.context, name] += 1
            place = self._after_affix(place, name)
        events.update([(place.context, _STOP), (f"class:{place.group}", stem_class)])
        place = _Place(place.group, stem_class)
        for name in suffixes:
            events[place.context, name] += 1
            place = self._after_affix(place, name)
        events[place.context, _STOP] += 1
        return events

    def cost(self, context: str, outcome: str) -> float:
        affix = self.inventory.affixes.get(outcome) if not context.startswith("class:") else None
        if affix and affix.declared.cost is not None:
            return affix.declared.cost
        if outcome not in self._overall or context not in self._totals:
            # Training never met it, so an author has just added it or what precedes it.
            return self.inventory.weights.new_affix if affix and affix.form else float(outcome != _STOP)
        prior = _SMOOTHING * (self._overall[outcome] / self._everything + 0.01)
        return -math.log((self.counts.get((context, outcome), 0) + prior) / (self._totals[context] + _SMOOTHING))

    def weigh(self, tags: Fst, classes: Iterable[str]) -> Fst:
        """Keep the sequences in `tags` that have one of the classes, and give each its cost."""
        affixes = {affix.tag: affix.head for affix in self.inventory.affixes.values()}
        class_names = {self.inventory.classes[name].tag: name for name in classes}

        def moves(state: tuple[int, _Place]) -> Iterator[algebra.Move[tuple[int, _Place]]]:
            number, place = state
            stop = self.cost(place.context, _STOP)
            if float(tags.final(number)) != math.inf:
                yield "", "", stop, None
            for arc in tags.arcs(number):
                tag = chr(arc.ilabel)
                if tag in class_names:
                    cost = self.cost(_Place().context, _STOP) + self.cost(f"class:{place.group}", class_names[tag])
                    yield tag, tag, cost, (arc.nextstate, _Place(place.group, class_names[tag]))
                elif tag in affixes:
                    following = self._after_affix(place, affixes[tag])
                    cost = self.cost(place.context, affixes[tag])
                    if not place.stem_class:
                        # A prefix pays for being the last, and the next one pays that back.
                        # The stems after different prefixes can then share their states.
                        cost += self.cost(following.context, _STOP) - stop
                    yield tag, tag, cost, (arc.nextstate, following)

        return algebra.explore((tags.start(), _Place()), moves).connect()
