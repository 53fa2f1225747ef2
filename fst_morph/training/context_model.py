"""Stochastic EM for the trigram model of context.

Each round draws one path through each sentence, with its posterior probability. The draws give
the next model, and tell each word how often it has each reading where it really stands.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from fst_morph.compiler.models.ngrams import TrigramModel
from fst_morph.compiler.stored import for_kernel
from fst_morph.grammar.counts import Counts, Table
from fst_morph.kernel import Cascade
from fst_morph.parallel.workers import Jobs
from fst_morph.runtime.units import Path
from fst_morph.text.tokenizer import STRETCH
from fst_morph.training.jobs import in_shards
from fst_morph.training.lattices import Lattices, Numbering
from fst_morph.training.posteriors import Floats, Ints, posteriors
from fst_morph.training.trigrams import added, count_trigrams, estimate_lambdas, pruned
from fst_morph.training.word_model import total

# Enough histories to cover nearly all text, and few enough for exact weights on every arc.
_HISTORIES = 600
# How many sightings in context outweigh what the word model believes.
_CONFIDENCE = 1.5
_NEGLIGIBLE = 1e-4


class Sentences(NamedTuple):
    words: list[list[int]]  # numbers of observations
    weight: float


class ContextModel:
    """Works on choices: the readings of one word that the trigram model cannot tell apart."""

    def __init__(self, lattices: Lattices, plain_units: dict[int, str], base: Counts, jobs: Jobs) -> None:
        self._lattices, self._plain_units, self._base, self._jobs = lattices, plain_units, base["context"], jobs
        self._known_shapes = base["word-shapes"]
        shapes = Numbering[tuple[str, ...]]()
        self._row_shape = shapes.all(frame.units for frame in lattices.frames)[lattices.frame]
        self._shapes = list(shapes)
        keys, self._row_choice = np.unique(lattices.word * len(shapes) + self._row_shape, return_inverse=True)
        self._word, self._shape = np.divmod(keys, max(len(shapes), 1))
        self._first = np.searchsorted(self._word, np.arange(len(lattices.observations) + 1))
        self.counts: Table = dict(self._base)
        self.lambdas = base["context-lambdas"]

    def shape_shares(self, costs: Floats, plain: Ints) -> Floats:
        """The probability of each sequence of units as a word, summed over the plain words."""
        if self._known_shapes:
            # A model that is being adapted has seen far more words than these.
            words = sum(self._known_shapes.values())
            return np.array([self._known_shapes.get((" ".join(units),), 1.0) / words for units in self._shapes])
        return total(self._row_shape, np.exp(-costs) * plain[self._lattices.word], len(self._shapes)) + 1e-8

    def shape_table(self, shares: Floats) -> Table:
        return self._known_shapes or {
            (" ".join(units),): 1e7 * share for units, share in zip(self._shapes, shares, strict=True) if share > 1e-7
        }

    def _floor(self, shares: Floats) -> Table:
        """A little of every unit, so that none is impossible for not having been drawn."""
        floor: Table = {}
        for units, share in zip(self._shapes, shares, strict=True):
            for key in (("", "", unit) for unit in dict.fromkeys(units)):
                floor[key] = min(floor.get(key, 0.0) + 0.05 + 100 * share, 20.0)
        return floor | {("", "", unit): 1.0 for unit in self._plain_units.values()}

    def _draw(self, texts: Sequence[Sentences], costs: Floats, shares: Floats, seed: int) -> list[list[list[int]]]:
        model = TrigramModel.with_lambdas(added(self.counts, self._floor(shares)), self.lambdas)
        labels = {unit: chr(number) for number, unit in enumerate(model.vocabulary, 1)}
        acceptor = model.acceptor(labels, dense=True)
        paths = ["".join(labels[unit] for unit in units) for units in self._shapes]
        in_word = total(self._row_choice, posteriors(self._lattices.word, costs), len(self._word))
        emissions = -np.log(np.maximum(in_word, 1e-30) / shares[self._shape])

        # Plain names, so that the work can travel to a cluster without the rest of the model.
        first, shape, plain_units = self._first, self._shape, self._plain_units
        options_of: dict[int, tuple[list[Path], list[int]]] = {}

        def lattice(word: int) -> tuple[list[Path], list[int]]:
            choices = [c for c in range(first[word], first[word + 1]) if in_word[c] > _NEGLIGIBLE]
            if not choices:
                return [(labels[plain_units[word]], 0.0)], [-1]
            least = min(emissions[c] for c in choices)
            return [(paths[shape[c]], float(emissions[c] - least)) for c in choices], choices

        def draw(shard: Sequence[tuple[int, list[int]]]) -> list[list[int]]:
            drawn, cascade = [], Cascade([for_kernel(acceptor)], "the context model")
            for number, sentence in shard:
                options = [options_of.get(word) or options_of.setdefault(word, lattice(word)) for word in sentence]
                picks = cascade.choose([option[0] for option in options], seed=seed + number)
                drawn.append([option[1][pick] for option, pick in zip(options, picks, strict=True)])
            return drawn

        return [
            [
                s
                for shard in in_shards("reading sentences", draw, list(enumerate(text.words)), self._jobs)
                for s in shard
            ]
            for text in texts
        ]

    def round(self, texts: Sequence[Sentences], costs: Floats, shares: Floats, seed: int) -> Floats:
        """Draw, re-estimate, and return each path's share of its word."""
        assert all(len(sentence) <= STRETCH for text in texts for sentence in text.words)
        drawn = self._draw(texts, costs, shares, seed)
        units = [self._shapes[shape] for shape in self._shape]
        kept, held_out, sightings = [], [], np.zeros(len(self._word))
        for text, choices in zip(texts, drawn, strict=True):
            sequences = (
                [
                    u
                    for word, c in zip(words, cs, strict=True)
                    for u in (units[c] if c >= 0 else [self._plain_units[word]])
                ]
                for words, cs in zip(text.words, choices, strict=True)
            )
            most, rest = count_trigrams(sequences)
            kept.append(most)
            held_out.append(rest)
            flat = np.array([choice for sentence in choices for choice in sentence if choice >= 0], np.int64)
            sightings += np.bincount(flat, minlength=len(sightings))
        weights = [text.weight for text in texts]
        training, testing = added(self._base, added(*kept, weights=weights)), added(*held_out, weights=weights)
        if not self._base:
            self.lambdas = estimate_lambdas(pruned(added(training, self._floor(shares)), _HISTORIES), testing)
        self.counts = pruned(added(training, testing), _HISTORIES)

        alone = posteriors(self._lattices.word, costs)
        of_choice = total(self._row_choice, alone, len(sightings))
        seen = total(self._word, sightings, 0)[self._word]
        in_context = (sightings + _CONFIDENCE * of_choice) / (seen + _CONFIDENCE)
        shared: Floats = alone * (in_context / np.maximum(of_choice, 1e-30))[self._row_choice]
        return shared

    def table(self, shares: Floats) -> Table:
        return added(self.counts, self._floor(shares))
