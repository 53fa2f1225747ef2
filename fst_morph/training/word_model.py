"""EM for the weights of stems and affixes."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from fst_morph.archive.entries import Entry
from fst_morph.compiler.lexicon.look_up import lexeme_of
from fst_morph.compiler.models.affix_weights import AffixModel
from fst_morph.compiler.morphology.inventory import Inventory
from fst_morph.grammar.counts import Table
from fst_morph.training.lattices import Lattices, Numbering
from fst_morph.training.posteriors import Floats, Ints, posteriors

# A word's own use of its stems counts for half once it has been seen this often.
_OWN_HABITS = 10.0
# Within training, n sightings of one spelling support a reading of that spelling like n ** this.
_SELF_SUPPORT = 0.6
# Marks per letter from which a word counts as vowelled.
_VOWELLED = 0.5


def total(groups: Ints, values: Floats, size: int) -> Floats:
    return np.bincount(groups, values, size).astype(np.float64)


class WordModel:
    """Holds the expected counts of one set of lattices, on top of counts that stay fixed."""

    def __init__(
        self,
        inventory: Inventory,
        lattices: Lattices,
        base: Mapping[Entry, float],
        priors: Mapping[Entry, float],
        affixes: Table,
    ) -> None:
        self.inventory, self.lattices = inventory, lattices
        self.entries = list({**base, **priors})
        self._base, self._priors = (np.array([table.get(e, 0.0) for e in self.entries]) for table in (base, priors))
        self.lexemes, classes, paradigms = Numbering[Entry](), Numbering[str](), Numbering[str]()
        self.lexeme = self.lexemes.all(lexeme_of(inventory, entry) for entry in self.entries)
        self._class = classes.all(entry.stem_class for entry in self.entries)
        self._paradigm = paradigms.all(inventory.classes[name].paradigm for name in classes)
        numbers = {entry: number for number, entry in enumerate(self.entries)}
        self.row_entry = np.array([numbers.get(entry, -1) for entry in lattices.entries], np.int64)[lattices.entry]
        self.attested = (self.row_entry >= 0) & (lattices.guessed == 0)

        closed = [inventory.classes[entry.stem_class].declared.category == "function" for entry in self.entries]
        self._open_class = self.attested & ~np.array([*closed, True])[self.row_entry]
        spellings = Numbering[str]().all(inventory.script.bare(o.text) for o in lattices.observations)[lattices.word]
        self._row_lexeme = np.append(self.lexeme, 0)[self.row_entry]
        self._spelling = np.unique(spellings * len(self.lexemes) + self._row_lexeme, return_inverse=True)[1]

        marks = np.array([len(o.text) / (len(inventory.script.bare(o.text)) or 1) - 1 for o in lattices.observations])
        self._vowelled = marks[lattices.word] >= _VOWELLED
        self._unsettled = (
            ~self._vowelled & ~np.array([bool(o.labels) for o in lattices.observations], bool)[lattices.word]
        )

        self._base_affixes, self._events = affixes, Numbering[tuple[str, str]]()
        events = AffixModel(inventory, {}).events
        pairs = [(n, self._events(event)) for n, frame in enumerate(lattices.frames) for event in events(*frame[:3])]
        self._event_frame, self._event = np.array(pairs, np.int64).reshape(-1, 2).T
        self.update(np.zeros(len(lattices.word)), tying=1.0)

    def update(self, expected: Floats, tying: float) -> None:
        """The M step, from the expected count of each path.

        A word's stems, such as its perfect and imperfect, share its count as those of its paradigm
        do, by at least `tying`. That lets its unambiguous forms settle the ambiguous ones.
        """
        self.evidence = total(self.row_entry[self.attested], expected[self.attested], len(self.entries))
        counts = self.evidence + self._priors
        by_class = total(self._class, counts + self._base, len(self._paradigm))
        usual = (by_class / total(self._paradigm, by_class, 0)[self._paradigm])[self._class]
        usual /= total(self.lexeme, usual, 0)[self.lexeme]
        of_lexeme = total(self.lexeme, counts, 0)[self.lexeme]
        shared = tying + (1 - tying) * _OWN_HABITS / (_OWN_HABITS + of_lexeme)
        self.counts = self._base + (1 - shared) * counts + shared * of_lexeme * usual
        self._entry_costs = np.log(total(self._class, self.counts, 0)[self._class] / self.counts)

        self.handicaps = self.lattices.disagreement + self._open_class * self._unsettled * self._doubts(expected)

        by_frame = total(self.lattices.frame, expected, len(self.lattices.frames))
        self.affixes: Table = defaultdict(float, self._base_affixes)
        for event, count in zip(self._events, total(self._event, by_frame[self._event_frame], 0), strict=True):
            if count >= 0.01:
                self.affixes[event] += count
        model = AffixModel(self.inventory, self.affixes)
        event_costs = np.array([model.cost(*event) for event in self._events], np.float64)
        self.frame_costs = total(self._event_frame, event_costs[self._event], len(self.lattices.frames))

    def _doubts(self, expected: Floats) -> Floats:
        """Extra costs for the E step, or else a rare word could take over a common one that is spelled like it."""
        lexeme, size = self._row_lexeme, len(self.lexemes) + 1
        whole = total(self.lexeme, self.counts, size)[lexeme] + 1e-9
        own = total(self._spelling, expected * self._open_class * self._unsettled, 0)[self._spelling]
        supported = np.maximum(whole - own, 1e-3) + np.minimum(own, own**_SELF_SUPPORT)
        # A word that vowelled text has far less often than its count predicts is probably its homograph.
        seen, vowelled = (total(lexeme, expected * self.attested * rows, size) for rows in (1, self._vowelled))
        predicted = seen * vowelled.sum() / (seen.sum() + 1e-9)
        shortfall = np.log((predicted + 1) / (vowelled + 1))[lexeme]
        doubts: Floats = np.maximum(np.log(whole / supported), 0.0) + np.clip(shortfall / 2, 0.0, 2.0)
        return doubts

    def costs(self) -> Floats:
        """The cost of each path for a word that stands alone."""
        stems = np.where(self.attested, self._entry_costs[self.row_entry], 0.0)
        return self.lattices.fixed + stems + self.frame_costs[self.lattices.frame]

    def shares(self) -> Floats:
        """The E step: each path's share of its word."""
        return posteriors(self.lattices.word, self.costs() + self.handicaps)
