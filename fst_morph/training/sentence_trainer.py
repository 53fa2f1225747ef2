"""Train the default method's models of sentences, from text whose labels or marks say which options are right."""

import functools
import itertools
import math
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from fst_morph.archive import labels
from fst_morph.archive.entries import Entry
from fst_morph.archive.sentence_models import LEXEME
from fst_morph.compiler.models.views import BETWEEN_UNITS, unit_names
from fst_morph.compiler.sentence_models import SentenceModels, lexeme_names, lexeme_numbers
from fst_morph.grammar.counts import Counts, Table
from fst_morph.parallel.workers import Jobs
from fst_morph.runtime.facts import EDGE, Ending, Facts, Rows, endings_of, facts_of, unit_of
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.readings import Reading
from fst_morph.runtime.view import MOST_CHOICES
from fst_morph.text.tokenizer import STRETCH
from fst_morph.training.corpora import Corpus, Label
from fst_morph.training.jobs import in_shards, report
from fst_morph.training.lattices import Numbering
from fst_morph.training.matching import Matcher, clashes
from fst_morph.training.view_learner import Examples, ViewLearner
from fst_morph.training.workbench import Workbench

# A lexeme has weights of its own if it is an option of this many words. The labels of a view bound their number.
_LEAST_SEEN, _MOST_LEXEMES = 8, 14_000
_LEAST_WEIGHT = 0.32
# A reading whose marks agree only at this much more cost than another's is not what the writer meant.
_LOOSE_MARKS = 1.2

_Word = tuple[Label, str]  # with its corpus's scheme


class _Option(NamedTuple):
    key: Hashable  # from which its facts follow
    stem: str
    cost: float
    faults: float


class _Reader:
    """The options of words, as the analyser would have them if the words had no marks."""

    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline, self._matcher = pipeline, Matcher(pipeline)

    def readings(self, words: Sequence[_Word]) -> list[list[_Option]]:
        pipeline, options = self._pipeline, []
        bare_readings = functools.cache(lambda bare: pipeline.reader.readings(bare, pipeline.decoder.beam))
        for label, scheme in words:
            word = pipeline.decoder.word(label.text)
            written = pipeline.script.clean(word.written)
            readings = bare_readings(pipeline.script.bare(written))[:MOST_CHOICES]
            marked = written != pipeline.script.bare(written)
            slack = [self._marks_cost(reading, written) if marked else 0.0 for reading in readings]
            faults = [
                self._matcher.faults(word, reading, label, scheme) + 2 * (own > min(slack) + _LOOSE_MARKS)
                for reading, own in zip(readings, slack, strict=True)
            ]
            if min(slack, default=0) == math.inf:
                faults = [0.0] * len(faults)  # the right reading is not among them, or a mark is wrong
            options.append([_Option(r.frame, r.stem_labels, r.cost, f) for r, f in zip(readings, faults, strict=True)])
        return options

    def _marks_cost(self, reading: Reading, written: str) -> float:
        return min(self._pipeline.engine.fitting_variants(reading.request, written).values(), default=math.inf)

    def endings(self, settles: list[str], words: Sequence[tuple[Label, str, str]]) -> list[list[_Option]]:
        """For words with the frame and the stem of their readings."""
        pipeline, tags, options = self._pipeline, self._pipeline.tags, []
        endings = functools.cache(lambda frame, own: list(endings_of(tags, tags.shapes[frame], own, settles)))
        for label, frame, stem in words:
            written = pipeline.decoder.clean(label.text)
            request = Reading(0, "", stem, frame, "", tags).request
            possible, marked = (
                {"".join(filter(tags.affixes.__contains__, variant)): cost for variant, cost in fitting.items()}
                for fitting in (
                    pipeline.engine.fitting_variants(request, w) for w in (pipeline.script.bare(written), written)
                )
            )
            own = endings(frame, tuple(sorted(possible)))
            # Marks may be left out, so no ending is told from none: such a word fits every ending.
            shows_none = (
                len(marked) == len(possible) > 1 and label.pos == "PROPN" and written != pipeline.script.bare(written)
            )
            heads = tags.shapes[frame].prefix_tags + tags.shapes[frame].suffix_tags
            faults = [
                (e.affixes != heads if shows_none else bool(marked) and e.affixes not in marked)
                + clashes(label.features, e.features) / 2
                for e in own
            ]
            options.append([_Option((frame, e), stem, 0.0, f) for e, f in zip(own, faults, strict=True)])
        return options


class SentenceTrainer:
    def __init__(self, bench: Workbench, base: Counts, jobs: Jobs) -> None:
        self._bench, self._base, self._jobs, self._reader = bench, base, jobs, _Reader(bench.pipeline)
        self._models = SentenceModels(bench.grammar, base)
        self._words, self._sentences, self._weights = Numbering[_Word | None]([None]), list[list[int]](), list[float]()

    def add(self, corpus: Corpus, share: float = 1.0) -> None:
        """Each round takes this share of its sentences."""
        scheme = corpus.scheme or self._bench.pipeline.manifest["scheme"]
        for sentence in corpus.sentences:
            for start in range(0, len(sentence), STRETCH):
                self._sentences.append([0, *(self._words((w, scheme)) for w in sentence[start : start + STRETCH]), 0])
                self._weights.append(share)

    def _entry(self, stem: str) -> Entry | None:
        return Entry(*self._bench.pipeline.tags.stems[stem].entry.counted) if ord(stem[0]) in labels.ENTRIES else None

    def _choose_lexemes(self, options: Sequence[Sequence[_Option]]) -> Counter[str]:
        """Those that the base has keep their weights."""
        words, seen = Counter(itertools.chain.from_iterable(self._sentences)), Counter[str]()
        names = functools.cache(lambda stem: lexeme_names(self._bench.grammar, e) if (e := self._entry(stem)) else ())
        for number, own in enumerate(options):
            for name in {name for option in own if option.stem and not option.faults for name in names(option.stem)}:
                seen[name] += words[number]
        chosen = Counter({name: round(count) for (name,), count in self._base["view-lexemes"].items()})
        new = [
            (name, n) for name, n in sorted(seen.items(), key=lambda pair: (-pair[1], pair[0])) if name not in chosen
        ]
        return chosen + Counter({name: n for name, n in new[: max(_MOST_LEXEMES - len(chosen), 0)] if n >= _LEAST_SEEN})

    def _facts(self, key: Hashable) -> Facts:
        pipeline = self._bench.pipeline
        match key:
            case Label():
                return pipeline.decoder.facts(pipeline.decoder.word(key.text), None)
            case str():
                return facts_of(pipeline.tags, pipeline.tags.shapes[key])
            case (str() as frame, Ending() as ending):
                return facts_of(pipeline.tags, pipeline.tags.shapes[frame], ending)
        return EDGE

    def _learn(
        self, model: str, options: Sequence[Sequence[_Option]], sentences: Iterable[Sequence[int]], rounds: int
    ) -> tuple[Table, list[_Option]]:
        """The weights, and the best option that the labels allow for each word of each sentence."""
        flat, keys = [option for own in options for option in own], Numbering[Hashable]()
        rows, lexemes = keys.all(option.key for option in flat), self._lexemes
        facts, views = list(map(self._facts, keys)), []
        for (name, _), view in ((key, view) for key, view in self._models.declared.items() if key[0] == model):
            start = self._models.weights(name, view.name)
            columns = [(n, own) for n, own in enumerate(view.columns) if own != [LEXEME] and view.is_learnt]
            units = [*view.units_in(start), *((n, unit_of(word, own)) for n, own in columns for word in facts)]
            info = view.info(units, len(lexemes))
            views.append((view, info, len(unit_names(info, lexemes)) - 1, view.grams(info, lexemes, start)))
        entries = {
            stem: entry for stem in {option.stem for option in flat if option.stem} if (entry := self._entry(stem))
        }
        numbers = dict(
            zip(entries, lexeme_numbers(self._bench.grammar, entries.values(), lexemes, lexemes), strict=True)
        )
        examples = Examples(
            list(map(np.array, sentences)),
            np.array(self._weights),
            np.cumsum([0, *map(len, options)]),
            rows,
            np.array([numbers.get(option.stem, 0) for option in flat]),
            np.array([option.cost for option in flat]),
            np.array(
                [option.faults - least for own in options for least in [min(o.faults for o in own)] for option in own]
            ),
        )
        beam = self._bench.inventory.grammar.sentence_models[model].beam
        learner = ViewLearner(views, list(map(Rows([view[1] for view in views]), facts)), beam)
        for number, share in enumerate(learner.rounds(examples, rounds), 1):
            report(f"{model}, round {number} of {rounds}: {share:.1%} of the words are in doubt")
        table: Table = {}
        for (view, info, *_), weights in zip(views, learner.weights(), strict=True):
            names = unit_names(info, lexemes)
            for gram, weight in weights.items() if view.is_learnt else ():
                if abs(round(weight, 2)) >= _LEAST_WEIGHT:
                    table[model, view.name, BETWEEN_UNITS.join(names[label] for label in gram)] = round(weight, 2)
        return table, [flat[number] for number in learner.best_allowed(examples)]

    @functools.cached_property
    def _labelled(self) -> list[_Word]:
        return [word for word in self._words if word]

    @functools.cached_property
    def _options(self) -> list[list[_Option]]:
        """Those of a sentence's edge, and then of each word. A token that has no reading stands for itself."""
        read = itertools.chain(*in_shards("reading words", self._reader.readings, self._labelled, self._jobs, 4000))
        plain = (
            own or [_Option(Label(word.text), "", 0.0, 0.0)]
            for own, (word, _) in zip(read, self._labelled, strict=True)
        )
        return [[_Option(None, "", 0.0, 0.0)], *plain]

    def tables(self, rounds: int) -> dict[str, Table]:
        cascade, options = self._bench.inventory.grammar.cascades[self._bench.pipeline.method], self._options
        seen = self._choose_lexemes(options)
        self._lexemes = sorted(seen)
        weights, best = self._learn(cascade.readings, options, self._sentences, rounds)
        models = [cascade.readings]
        if cascade.endings:
            models.append(cascade.endings)
            weights |= self._learn_endings(cascade.endings, self._labelled, best, rounds)
        others = {key: weight for key, weight in self._base["view-weights"].items() if key[0] not in models}
        return {
            "view-models": self._base["view-models"] | {(name,): float(len(self._sentences)) for name in models},
            "view-lexemes": {(name,): float(count) for name, count in seen.items()},
            "view-weights": others | weights,
        }

    def _learn_endings(self, model: str, words: Sequence[_Word], best: Sequence[_Option], rounds: int) -> Table:
        chosen, read = iter(best), Numbering[tuple[int, Hashable, str]]()
        sentences = [[read((word, *next(chosen)[:2])) for word in sentence] for sentence in self._sentences]
        asked = [(words[word - 1][0], str(frame), stem) for word, frame, stem in read if stem]
        find = functools.partial(self._reader.endings, self._bench.inventory.grammar.sentence_models[model].settles)
        found = itertools.chain(*in_shards("finding endings", find, asked, self._jobs, 4000))
        options = [next(found) if stem else [_Option(key, "", 0.0, 0.0)] for _, key, stem in read]
        return self._learn(model, options, sentences, rounds)[0]
