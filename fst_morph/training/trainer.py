"""Train the weights of the default cascade, on top of whatever counts it already has."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from fst_morph.archive.entries import Entry
from fst_morph.compiler.compiled_grammar import CompiledGrammar
from fst_morph.compiler.lexicon.look_up import counted_entries
from fst_morph.grammar.counts import Counts, Table
from fst_morph.parallel.workers import Jobs
from fst_morph.training.acquisition import Acquirer
from fst_morph.training.context_model import ContextModel
from fst_morph.training.data import TrainingData
from fst_morph.training.filters import Thresholds
from fst_morph.training.jobs import report
from fst_morph.training.lattices import Observation, read_lattices
from fst_morph.training.word_model import Homograph, WordModel, total
from fst_morph.training.workbench import Workbench

_LISTED_PRIOR = 2.0
_BEAM = 13.0
# Below these counts, text has given no real sign of a word, or of one stem of a sparse paradigm.
_SEEN, _STEM_SEEN = 0.2, 0.7
_TYING_IN_CONTEXT, _FINAL_TYING = 0.5, 0.1


class Trainer:
    def __init__(self, grammar: CompiledGrammar, base: Counts, jobs: Jobs = 1) -> None:
        self.grammar, self.inventory, self._base, self._jobs = grammar, grammar.inventory, base, jobs
        self._listed = set(grammar.listed)
        entries = counted_entries(self.inventory, grammar.listed, grammar.lexeme_of_row, base)
        self._trained = {entry: count for entry, count in entries.items() if count}
        self.priors: dict[Entry, float] = {}
        self._affixes, self._estimates = base["affixes"], dict[Entry, float]()
        self._tables = dict(base.tables)
        self.homographs: dict[Entry, Homograph] = {}
        self.doubtful: set[Entry] = set()  # words that are kept only if vowelled text has them
        by_word = defaultdict(list)
        for entry in (entry for entry in entries if entry not in self._trained):
            by_word[grammar.word_of(entry)].append(entry)
        for own in by_word.values():
            row = grammar.lexeme_of_row.get(own[0])
            self.propose(own, _LISTED_PRIOR * (row.weight if row else 1))
        for row in grammar.lexemes if not self._trained else ():
            spelling = (
                self.inventory.script.bare(row.lemma),
                self.inventory.classes[row.entries[0].stem_class].declared.pos,
            )
            self.homographs[grammar.word_of(row.entries[0])] = Homograph(spelling, row.weight)
        self.bench = Workbench(grammar, base)

    def propose(self, entries: Iterable[Entry], weight: float) -> None:
        """Make the stems of one word candidates. Its first stem is taken to be its usual one."""
        for number, entry in enumerate(entries):
            sparse = self._is_sparse(entry)
            self.priors[entry] = max(
                self.priors.get(entry, 0.0), weight * (0.02 if number and sparse else 0.3 if number else 1)
            )

    def _is_sparse(self, entry: Entry) -> bool:
        return self.inventory.classes[entry.stem_class].declared.sparse and entry not in self.grammar.lexeme_of_row

    def insist(self, entries: Iterable[Entry], count: float) -> None:
        """Add the stems of a word whether or not any text has them."""
        for entry in entries:
            self._trained[entry] = self._trained.get(entry, 0.0) + count

    def _counts(self, stems: dict[Entry, float]) -> Counts:
        tables: dict[str, Table] = {"listed-stems": {}, "learnt-stems": {}, "affixes": self._affixes}
        for entry, count in stems.items():
            tables["listed-stems" if entry in self._listed else "learnt-stems"][entry.counted] = float(count)
        return Counts(self._tables | tables)

    def refresh(self) -> None:
        """Compile what has been learnt and proposed so far."""
        report("compiling the model so far")
        self.bench = Workbench(self.grammar, self._counts(self.priors | self._trained | self._estimates))

    def read(self, data: TrainingData, rounds: int, marked: bool = True) -> None:
        """Find the lattice of each word, and run EM on them without context.

        Raw words with marks are slow to read, and may be left out of a pass that only serves to acquire.
        """
        observed = data.observations()
        report(f"reading {len(observed):,} distinct words")
        self._frequencies = np.array(list(observed.values()))
        script = self.inventory.script
        words = [o if marked or o.labels or script.is_bare(o.text) else Observation("") for o in observed]
        lattices = read_lattices(self.bench, words, _BEAM, False, self._jobs)
        self._model = model = WordModel(
            self.grammar, lattices, self._trained, self.priors, self._base["affixes"], self.homographs
        )
        one_of_each = {o.text: number for number, o in enumerate(observed) if o.text == script.bare(o.text)}
        self._plain = np.bincount(np.array(list(one_of_each.values()), np.int64), minlength=len(observed))
        # Start from the words that labels or vowels settle; the bare ones only split their counts evenly.
        settled = np.array([bool(o.labels) or o.text != script.bare(o.text) for o in observed])
        for number in range(rounds):
            weights = self._frequencies * np.where(settled, 1.0, min(1.0, 0.02 * 2**number))
            model.update(model.shares() * weights[lattices.word], tying=1.0)
        self._keep_estimates()

    def _keep_estimates(self) -> None:
        self._estimates = dict(zip(self._model.entries, map(float, self._model.counts), strict=True))
        self._affixes = dict(self._model.affixes)

    def acquire(self, thresholds: Thresholds) -> dict[Entry, float]:
        """Propose the stems that the words last read call for, and return them with their counts."""
        found = Acquirer(self.bench, self._model, self._frequencies, thresholds, self._jobs).new_lexemes()
        for lexeme in sorted(found):
            pattern = self.inventory.patterns.get(lexeme.pattern)
            classes = [
                c.name
                for c in self.inventory.classes_of([lexeme.stem_class])
                if not pattern or c.name in pattern.templates
            ]
            entries = [lexeme._replace(stem_class=name) for name in classes]
            self.propose(entries, min(found[lexeme], 1.0))
            self._estimates[entries[0]] = found[lexeme]
        report(f"acquired {len(found):,} stems")
        return found

    def learn_context(self, data: TrainingData, rounds: int) -> None:
        """EM over whole sentences, for the words last read."""
        model, lattices, decoder = self._model, self._model.lattices, self.bench.pipeline.decoder
        unread = np.setdiff1d(np.arange(len(lattices.observations)), lattices.word)
        texts = (lattices.observations[number].text for number in unread)
        units = (decoder.units.plain(text, bool(decoder.word(text).written)) for text in texts)
        context = ContextModel(lattices, dict(zip(map(int, unread), units, strict=True)), self._base, self._jobs)
        shapes = context.shape_shares(model.costs(), self._plain)
        for number in range(rounds):
            report(f"context, round {number + 1} of {rounds}")
            sentences = data.settled + data.raw * (number >= min(2, rounds - 1))
            shares = context.round(sentences, model.costs() + model.handicaps, shapes, seed=number * 10_000_000)
            model.update(
                shares * self._frequencies[lattices.word], _FINAL_TYING if number == rounds - 1 else _TYING_IN_CONTEXT
            )
            shapes = context.shape_shares(model.costs(), self._plain)
        self._tables |= {
            "context": context.table(shapes),
            "context-lambdas": context.lambdas,
            "word-shapes": context.shape_table(shapes),
        }
        self._keep_estimates()

    def counts(self, least: float = _SEEN) -> Counts:
        """The model, without the candidates that text had less often than `least`."""
        model, kept = self._model, {}
        enough = np.where([word in self.doubtful for word in model.lexemes], model.vowelled, np.inf)
        enough = np.minimum(enough, total(model.lexeme, model.evidence, 0))[model.lexeme] >= least
        for entry, count, evidence, seen in zip(model.entries, model.counts, model.evidence, enough, strict=True):
            first = self.inventory.classes_of([self.inventory.classes[entry.stem_class].paradigm])[0]
            usual = not self._is_sparse(entry) or entry.stem_class == first.name
            if entry in self._trained or ((entry in self._listed or seen) and (usual or evidence >= _STEM_SEEN)):
                kept[entry] = count
        return self._counts(kept)
