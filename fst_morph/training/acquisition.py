"""Find the stems that the lexicon lacks, from the words that it explains badly.

Here each distinct word counts once, and never in its own favour: a stem wins by also
explaining other words, or by being a likely new stem. The winners then pass the filters
of Lee et al. (2003).
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from fst_morph.archive.entries import Entry
from fst_morph.compiler.lexicon.look_up import lexeme_of
from fst_morph.compiler.morphology.conversions import conversions
from fst_morph.parallel.workers import Jobs
from fst_morph.training.filters import AffixScores, Sighting, Thresholds, passes_contextual_filter
from fst_morph.training.lattices import Lattices, Numbering, Observation, read_lattices
from fst_morph.training.posteriors import Floats, posteriors
from fst_morph.training.word_model import WordModel, total
from fst_morph.training.workbench import Workbench

# A word is suspect when it is this many times commoner than its readings' other forms predict.
_SURPRISE = 25.0
# The odds of a new stem among distinct words, against those among running words.
_NOVELTY = 12.0
_GREATEST_DOUBT = 4.0
_ROUNDS = 6
# The share of all words from which a stem is common.
_COMMON = 1e-5
_LONG_STEM = 4


@dataclass
class Acquirer:
    bench: Workbench
    model: WordModel
    frequencies: Floats  # of each observation
    thresholds: Thresholds
    jobs: Jobs

    def __post_init__(self) -> None:
        self._conversions = conversions(self.bench.inventory)

    def _surprises(self, shares: Floats) -> Floats:
        """For each word, its frequency over that which the rest of the text predicts for it."""
        model, lattices = self.model, self.model.lattices
        lexeme = model.lexeme[model.row_entry]
        _, pair = np.unique(lattices.word * len(model.lexemes) + lexeme, return_inverse=True)
        own = total(pair, shares * self.frequencies[lattices.word] * model.attested, 0)[pair]
        whole = total(model.lexeme, model.counts, 0)[lexeme]
        others = np.maximum(1 - own / whole, 0.0) * model.attested
        expected = (
            total(lattices.word, np.exp(-model.costs() - lattices.disagreement) * others, len(self.frequencies))
            * self.frequencies.sum()
        )
        surprises: Floats = self.frequencies / (expected + 1e-4)
        return surprises

    def _word_counts(self, shares: Floats, trusted: Floats) -> dict[Entry, float]:
        model = self.model
        rows = model.attested & (trusted[model.lattices.word] > 0)
        counts = total(model.lexeme[model.row_entry[rows]], shares[rows], len(model.lexemes))
        return dict(zip(model.lexemes, counts, strict=True))

    def _compete(self, lattices: Lattices, surprises: Floats, support: Mapping[Entry, float]) -> Floats:
        """Each path's share of its word, once the new stems have settled."""
        inventory, lexemes = self.bench.inventory, Numbering[Entry]()
        lexeme = lexemes.all(map(self.bench.grammar.word_of, lattices.entries))[lattices.entry]
        known = np.array([support.get(key, -1.0) + 1 for key in lexemes])[lexeme]
        by_paradigm = Counter[str]()
        for key, count in support.items():
            by_paradigm[key.stem_class] += round(count + 1)
        sizes = np.array([by_paradigm[key.stem_class] + 100.0 for key in lexemes])[lexeme]
        affixes = self.bench.affix_model
        frames = np.array([sum(affixes.cost(*e) for e in affixes.events(*frame[:3])) for frame in lattices.frames])
        guessed = lattices.guessed > 0
        _, pair = np.unique(lattices.word * len(lexemes) + lexeme, return_inverse=True)
        # A dictionary's own form is no stranger for being common; a rare inflection of it is.
        plain = np.array(
            [
                not any(
                    inventory.affixes[n].form for n in f.prefixes + f.suffixes if n not in self._usual(f.stem_class)
                )
                for f in lattices.frames
            ]
        )
        doubt = np.log(np.maximum(surprises[lattices.word] / _SURPRISE, 1.0)) * ~(
            plain[lattices.frame] & (lattices.fixed < 1)
        )
        # A guess's fixed cost holds its slips too; another word's support must not cancel those.
        least = np.full(len(lexemes), np.inf)
        np.minimum.at(least, lexeme, lattices.fixed)
        stem_cost = np.where(guessed, least[lexeme], 0.0)
        shares = np.zeros(len(lexeme))
        for _ in range(_ROUNDS):
            others = np.maximum(total(lexeme, shares, 0)[lexeme] - total(pair, shares, 0)[pair], 0.0)
            likelihood = (known + others**2 / (others + 0.5)) / sizes + guessed * _NOVELTY * np.exp(-stem_cost)
            costs = frames[lattices.frame] + lattices.fixed - stem_cost - np.log(likelihood + 1e-30)
            costs += np.where(guessed, 0.0, np.minimum(doubt, _GREATEST_DOUBT)) + lattices.disagreement
            shares = (shares + posteriors(lattices.word, costs)) / (2 if shares.any() else 1)
        return shares

    def _usual(self, stem_class: str) -> Sequence[str]:
        inventory = self.bench.inventory
        return [*inventory.classes[stem_class].declared.citation, *inventory.weights.part_of_names]

    def _sightings(self, lattices: Lattices, expected: Floats, rows: Iterable[int]) -> Iterable[tuple[int, Sighting]]:
        affixes, script = self.bench.inventory.affixes, self.bench.inventory.script
        letters = {
            name: script.bare(self.bench.inventory.plain(affix.declared.form)) for name, affix in affixes.items()
        }
        sides = [
            tuple("".join(letters[name] for name in side) for side in (f.prefixes, f.suffixes)) for f in lattices.frames
        ]
        for row in rows:
            word = script.bare(lattices.observations[lattices.word[row]].text)
            prefix, suffix = sides[lattices.frame[row]]
            yield row, Sighting(word, prefix, suffix, float(expected[row]))

    def _with_lemma(self, lexeme: Entry, counts: Mapping[Entry, float]) -> Entry:
        """Give a plural the singular that its pattern and the text's own counts make likeliest."""
        inventory, pipeline = self.bench.inventory, self.bench.pipeline
        singulars = [
            (target.weight * counts.get(lexeme_of(inventory, entry), 0.0) ** 0.5, entry)
            for target in self._conversions.get((lexeme.pattern, lexeme.stem_class), ())
            for entry in [Entry(lexeme.letters, target.pattern, target.stem_class)]
        ]
        score, best = max(singulars, default=(0.0, lexeme))
        if not score:
            return lexeme
        stem = pipeline.tags.stem_of(best, guessed=False)
        own_pos = inventory.grammar.paradigms[lexeme.stem_class].pos
        return lexeme._replace(
            lemma=pipeline.annotator.lemma(stem) or "", pos=stem.kind.pos * (stem.kind.pos != own_pos)
        )

    def _plainly_inflected(self, shares: Floats) -> set[str]:
        """Words that are, with no slip, a common stem with a suffix of two letters or more.

        However often a text repeats such a word, a name would seldom look like that by chance.
        """
        model, lattices = self.model, self.model.lattices
        lexeme = model.lexeme[model.row_entry]
        expected = shares * self.frequencies[lattices.word]
        _, pair = np.unique(lattices.word * len(model.lexemes) + lexeme, return_inverse=True)
        elsewhere = total(model.lexeme, model.counts, 0)[lexeme] - total(pair, expected, 0)[pair]
        spelled = np.array([entry.spelled_out for entry in lattices.entries], bool)[lattices.entry]
        common = elsewhere >= _COMMON * self.frequencies.sum()
        rows = np.flatnonzero(model.attested & common & ~spelled & (lattices.fixed < 1) & (shares > 0.3))
        sightings = (sighting for _, sighting in self._sightings(lattices, expected, rows))
        return {s.word for s in sightings if len(s.suffix) >= 2}

    def _explained(self) -> Floats:
        """For each word, how many readings a row gives it with no clitic, or with a long stem and no slip."""
        lattices, inventory, rows = self.model.lattices, self.bench.inventory, self.bench.grammar.lexeme_of_row
        letters = np.array([len(inventory.script.bare(rows[e].lemma)) if e in rows else 0 for e in lattices.entries])
        slots, usual = inventory.grammar.slots, inventory.weights.part_of_names
        plain = np.array(
            [
                all(slots[inventory.affixes[name].slot].inflection or name in usual for name in f.prefixes + f.suffixes)
                for f in lattices.frames
            ]
        )
        letters = letters.astype(np.int64)[lattices.entry]
        long_stem = (letters >= _LONG_STEM) & (lattices.fixed < 1)
        explaining = (letters > 0) & (plain.astype(bool)[lattices.frame] | long_stem) & (lattices.disagreement == 0)
        return total(lattices.word, explaining, len(self.frequencies))

    def new_lexemes(self) -> dict[Entry, float]:
        """Each new word, named by its paradigm, with the number of times that it was seen."""
        model, inventory = self.model, self.bench.inventory
        shares = model.shares()
        surprises = self._surprises(shares)
        observations = model.lattices.observations
        # Vowelled words are slow to guess at, and their bare spellings stand for them.
        wanted = np.array([bool(o.labels or inventory.script.is_bare(o.text)) for o in observations], bool)
        suspect = np.flatnonzero((surprises > _SURPRISE) & (self.frequencies >= 1) & wanted & (self._explained() == 0))
        support = self._word_counts(shares, (surprises <= _SURPRISE) * self.frequencies)
        suspects: list[Observation] = [observations[number] for number in suspect]
        lattices = read_lattices(self.bench, suspects, 9.0, True, self.jobs)
        if not len(lattices.word):
            return {}
        won = self._compete(lattices, surprises[suspect], support)

        trusted = np.flatnonzero((shares > 0.5) & (surprises[model.lattices.word] <= _SURPRISE))
        expected = shares * self.frequencies[model.lattices.word]
        scores = AffixScores(sighting for _, sighting in self._sightings(model.lattices, expected, trusted))
        winners = np.flatnonzero((won > 0.3) & (lattices.guessed > 0))
        sightings: defaultdict[Entry, list[Sighting]] = defaultdict(list)
        for row, sighting in self._sightings(lattices, won * self.frequencies[suspect][lattices.word], winners):
            sightings[lexeme_of(inventory, lattices.entries[lattices.entry[row]])].append(sighting)

        counts: defaultdict[Entry, float] = defaultdict(float)
        for entry, count in zip(model.entries, model.counts, strict=True):
            counts[lexeme_of(inventory, Entry(*entry[:3]))] += count
        inflected = self._plainly_inflected(shares)
        return {
            self._with_lemma(lexeme, counts): count
            for lexeme, seen in sightings.items()
            if (count := sum(sighting.count for sighting in seen)) >= self.thresholds.frequency
            and lexeme not in counts
            and len(lexeme.letters) >= self.thresholds.letters
            and (lexeme.spelled_out or self.thresholds.patterned)
            and not (lexeme.spelled_out and scores.highest(lexeme.letters) >= self.thresholds.affix_score)
            and not (lexeme.spelled_out and lexeme.letters in inflected)
            and passes_contextual_filter(seen, scores, self.thresholds)
        }
