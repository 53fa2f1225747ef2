"""EM for the weights of stems and affixes."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from fst_morph.archive.entries import Entry
from fst_morph.compiler.compiled_grammar import CompiledGrammar
from fst_morph.compiler.models.affix_weights import AffixModel
from fst_morph.grammar.counts import Table
from fst_morph.training.lattices import Lattices, Numbering
from fst_morph.training.posteriors import Floats, Ints, posteriors

# A word's own use of its stems counts for half once it has been seen this often.
_OWN_HABITS = 10.0
# Within training, n sightings of one spelling support a reading of that spelling like n ** this.
_SELF_SUPPORT = 0.6
# Marks per letter from which a word counts as vowelled.
_VOWELLED = 0.5
_NEXT_WORD = 0.3
# In each round, homographs give up this share of their counts to be dealt out again.
_DEALT_AGAIN = 0.3
# Vowelled sightings of a set of homographs count as much as their rows' weights when there are this many.
_WEIGHTS_WORTH = 30.0
# The same for vowelled sightings of one spelling, against what the model makes of it.
_ANCHORS_WORTH = 15.0
_BARE_WORTH = 0.01
_DOUBT_OF_A_ROW = 0.7


class Homograph(NamedTuple):
    """One of the words that bare text may never tell apart."""

    spelling: tuple[str, str]  # the letters of its lemma, and its part of speech
    weight: float


def total(groups: Ints, values: Floats, size: int) -> Floats:
    return np.bincount(groups, values, size).astype(np.float64)


def _rank_weights(entries: list[Entry], lexeme: Ints) -> Floats:
    """Of the other words in a row, such as its plurals, each is taken to be rarer than the one before."""
    seen, weights = Counter[tuple[int, bool]](), []
    for entry, word in zip(entries, lexeme, strict=True):
        weights.append(_NEXT_WORD ** seen[word, bool(entry.lemma)] if entry.lemma else 1.0)
        seen[word, bool(entry.lemma)] += 1
    return np.array(weights)


class WordModel:
    """Holds the expected counts of one set of lattices, on top of counts that stay fixed."""

    def __init__(
        self,
        grammar: CompiledGrammar,
        lattices: Lattices,
        base: Mapping[Entry, float],
        priors: Mapping[Entry, float],
        affixes: Table,
        homographs: Mapping[Entry, Homograph],
    ) -> None:
        self.inventory = inventory = grammar.inventory
        self.lattices = lattices
        self.entries = list({**base, **priors})
        self._base, self._priors = (np.array([table.get(e, 0.0) for e in self.entries]) for table in (base, priors))
        self.lexemes = Numbering[Entry]()
        self.lexeme = self.lexemes.all(map(grammar.word_of, self.entries))
        self._class = Numbering[str]().all(entry.stem_class for entry in self.entries)
        self._kind = Numbering[tuple[str, str]]().all((entry.stem_class, entry.features) for entry in self.entries)
        self._rank = _rank_weights(self.entries, self.lexeme)
        self._group = Numbering[object]().all(homographs.get(word, [word])[0] for word in self.lexemes)
        weights = np.array([homographs[word].weight if word in homographs else 1.0 for word in self.lexemes])
        self._weight = weights / total(self._group, weights, 0)[self._group]
        numbers = {entry: number for number, entry in enumerate(self.entries)}
        self.row_entry = np.array([numbers.get(entry, -1) for entry in lattices.entries], np.int64)[lattices.entry]
        self.attested = (self.row_entry >= 0) & (lattices.guessed == 0)

        closed = [inventory.classes[entry.stem_class].declared.category == "function" for entry in self.entries]
        self._has_row = np.array([*(entry in grammar.lexeme_of_row for entry in self.entries), False])[self.row_entry]
        self._open_class = self.attested & ~np.array([*closed, True])[self.row_entry]
        spellings = Numbering[str]().all(inventory.script.bare(o.text) for o in lattices.observations)[lattices.word]
        self._row_lexeme = np.append(self.lexeme, 0)[self.row_entry]
        self._spelling = np.unique(spellings * len(self.lexemes) + self._row_lexeme, return_inverse=True)[1]
        readings = (spellings * len(lattices.entries) + lattices.entry) * len(lattices.frames) + lattices.frame
        self._bare_reading = np.unique(readings, return_inverse=True)[1]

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

        A word's stems, such as its perfect and imperfect, share its count as those of other words
        do, by at least `tying`. That lets its unambiguous forms settle the ambiguous ones.
        """
        self.evidence = total(self.row_entry[self.attested], expected[self.attested], len(self.entries))
        self.vowelled = total(self._row_lexeme, expected * self.attested * self._vowelled, len(self.lexemes))
        counts = self.evidence + self._priors
        counts *= self._dealt_again(total(self.lexeme, counts, 0) + 1e-30)[self.lexeme]
        usual = self._usual_shares(counts, expected) * self._rank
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
        self.handicaps += self._anchors(expected)

    def _usual_shares(self, counts: Floats, expected: Floats) -> Floats:
        """For each stem, the share of a word's count that stems of its kind take. Vowelled text has most say."""
        shown = self.attested & self._vowelled
        counts = total(self.row_entry[shown], expected[shown], len(counts)) + _BARE_WORTH * (counts + self._base)
        # The root keeps a few very common words from deciding for all.
        whole = total(self.lexeme, counts, 0)[self.lexeme]
        parts, wholes = counts / np.sqrt(whole), np.sqrt(whole)
        by_class = (total(self._class, parts, 0) / total(self._class, wholes, 0))[self._class]
        own, size = (total(self._kind, values, 0)[self._kind] for values in (parts, wholes))
        shares: Floats = (own + _OWN_HABITS * by_class) / (size + _OWN_HABITS)
        return shares

    def _anchors(self, expected: Floats) -> Floats:
        """Extra costs that draw a bare word's readings towards those that vowelled text gives its letters."""
        shares = self.shares() + 1e-12
        seen = total(self._bare_reading, expected * self._vowelled, 0)[self._bare_reading]
        seen *= np.exp(-self.lattices.disagreement)
        anchors: Floats = -np.log1p(seen / (_ANCHORS_WORTH * shares)) * ~self._vowelled
        return anchors

    def _dealt_again(self, counts: Floats) -> Floats:
        """The factor for each word's count that moves it towards its share by weight and by vowelled text."""
        sightings, together = (total(self._group, own, 0)[self._group] for own in (self.vowelled, counts))
        share = (self.vowelled + _WEIGHTS_WORTH * self._weight) / (sightings + _WEIGHTS_WORTH)
        factors: Floats = 1 - _DEALT_AGAIN + _DEALT_AGAIN * share * together / counts
        return factors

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
        return np.where(self._has_row, np.minimum(doubts, _DOUBT_OF_A_ROW), doubts)

    def costs(self) -> Floats:
        """The cost of each path for a word that stands alone."""
        stems = np.where(self.attested, self._entry_costs[self.row_entry], 0.0)
        return self.lattices.fixed + stems + self.frame_costs[self.lattices.frame]

    def shares(self) -> Floats:
        """The E step: each path's share of its word."""
        return posteriors(self.lattices.word, self.costs() + self.handicaps)
