"""Train the morpheme trigram method of Lee et al. (2003), and let it acquire stems."""

import functools
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from fst_morph.archive.labels import UNKNOWN
from fst_morph.grammar.counts import Counts, Table
from fst_morph.parallel.workers import Jobs
from fst_morph.runtime.decoder import Word
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.readings import Reading
from fst_morph.text.tokenizer import STRETCH
from fst_morph.training.corpora import Corpus, Label
from fst_morph.training.filters import AffixScores, Sighting, Thresholds, passes_contextual_filter
from fst_morph.training.jobs import in_shards
from fst_morph.training.lattices import Numbering
from fst_morph.training.matching import Matcher
from fst_morph.training.posteriors import posteriors
from fst_morph.training.trigrams import added, count_trigrams, estimate_lambdas
from fst_morph.training.word_model import total

_ROUNDS = 6
# The chance of each letter of a stem that no other word shares.
_NEW_LETTER = 1 / 22


class Cut(NamedTuple):
    """A token as the model sees it."""

    units: tuple[str, ...]
    stem: int  # its place among the units, or -1 if the token is no word
    prefixes: str = ""  # affix names
    suffixes: str = ""
    sighting: tuple[str, str, str] = ("", "", "")


def _cut(pipeline: Pipeline, word: Word, reading: Reading | None) -> Cut:
    if reading is None:
        return Cut((pipeline.decoder.units.plain(word.text, bool(word.written)),), -1)
    shape = reading.shape
    prefixes, suffixes = (" ".join(affix["name"] for affix, _ in side) for side in (shape.prefixes, shape.suffixes))
    start, end = (sum(size for _, size in side) for side in (shape.prefixes, shape.suffixes))
    bare = pipeline.script.bare(pipeline.script.clean(word.written))
    sighting = (bare, bare[:start], bare[len(bare) - end :])
    return Cut(pipeline.decoder.units.of(reading), len(shape.prefixes), prefixes, suffixes, sighting)


def _hidden_cuts(candidates: Sequence[Sequence[Cut]]) -> list[Cut]:
    """Choose among the cuts that a coarse label allows, by EM: a stem should serve other words too."""
    word = np.array([number for number, cuts in enumerate(candidates) for _ in cuts], np.int64)
    rows = [cut for cuts in candidates for cut in cuts]
    stem = Numbering[str]().all(cut.units[cut.stem] for cut in rows)
    frame = Numbering[tuple[str, str]]().all((cut.prefixes, cut.suffixes) for cut in rows)
    novelty = _NEW_LETTER ** np.array([len(cut.units[cut.stem]) for cut in rows], np.float64)
    shares = posteriors(word, np.zeros(len(rows)))
    for _ in range(_ROUNDS):
        others = np.maximum(total(stem, shares, 0)[stem] - shares, 0.0)
        shares = posteriors(
            word, -np.log((others / len(candidates) + novelty) * (total(frame, shares, 0)[frame] + 1e-9))
        )
    best = {int(word[row]): rows[row] for row in np.argsort(shares, kind="stable")}
    return [best[number] for number in range(len(candidates))]


class MorphemeTrainer:
    def __init__(self, untrained: Pipeline, base: Counts, jobs: Jobs = 1) -> None:
        """`untrained` runs the method with no counts, so that it offers every cut of its table."""
        self._pipeline, self._base, self._jobs = untrained, base, jobs
        self._matcher = Matcher(untrained)
        self._labelled: list[list[tuple[Cut, str]]] = []
        self._raw: list[list[Cut]] = []
        self._acquired = Counter[str]()

    def _allowed(self, label: Label, scheme: str | None) -> list[Cut]:
        pipeline, matcher = self._pipeline, self._matcher
        word = pipeline.decoder.word(label.text)
        possible = pipeline.reader.readings(pipeline.script.clean(word.written))
        view = pipeline.scheme(scheme)

        def agrees(reading: Reading) -> bool:
            prefixes, host, suffixes = pipeline.pieces(word, reading, view)
            return matcher.cuts(word.text, [*prefixes, host, *suffixes]) == matcher.cuts(word.text, label.segments)

        readings = [reading for reading in possible if not label.segments or agrees(reading)]
        uncut = [reading for reading in possible if len(pipeline.decoder.units.of(reading)) == 1]
        return [_cut(pipeline, word, reading) for reading in readings or uncut] or [_cut(pipeline, word, None)]

    def add_corpora(self, corpora: Iterable[Corpus]) -> None:
        sentences = [(sentence, corpus.scheme) for corpus in corpora for sentence in corpus.sentences]
        keys = list(dict.fromkeys((Label(*label[:2]), scheme) for sentence, scheme in sentences for label in sentence))
        cuts = dict(zip(keys, _hidden_cuts([self._allowed(*key) for key in keys]), strict=True))
        self._labelled += [[(cuts[Label(*label[:2]), scheme], label.pos) for label in s] for s, scheme in sentences]

    def _vocabulary(self) -> set[str]:
        labelled = {unit for sentence in self._labelled for cut, _ in sentence for unit in cut.units}
        return labelled | self._acquired.keys() | {key[2] for key in self._base["morphemes"]}

    def acquire(self, segmenter: Pipeline, lines: Sequence[str], thresholds: Thresholds) -> dict[str, int]:
        """Segment one partition of raw text, and keep it with the new stems that pass the filters."""

        def segment(shard: Sequence[str]) -> list[list[Cut]]:
            view = segmenter.view(functools.partial(_cut, segmenter), True, False)
            cuts = [list(view.values(line)) for line in shard]
            return [line[start : start + STRETCH] for line in cuts for start in range(0, len(line) or 1, STRETCH)]

        sentences = [s for shard in in_shards("segmenting", segment, lines, self._jobs, 1000) for s in shard]
        known = self._vocabulary()
        labelled = Counter(cut.sighting for sentence in self._labelled for cut, _ in sentence if cut.stem >= 0)
        raw = Counter(cut for sentence in sentences for cut in sentence if cut.stem >= 0)
        # With no labelled text at hand, the words whose stems are known stand in for it.
        reference = labelled or Counter({cut.sighting: n for cut, n in raw.items() if cut.units[cut.stem] in known})
        scores = AffixScores(Sighting(*sighting, count) for sighting, count in reference.items())
        sightings: defaultdict[str, list[Sighting]] = defaultdict(list)
        for cut, count in raw.items():
            if cut.units[cut.stem] not in known:
                sightings[cut.units[cut.stem]].append(Sighting(*cut.sighting, count))
        found = {
            stem: round(frequency)
            for stem, seen in sightings.items()
            if (frequency := sum(sighting.count for sighting in seen)) >= thresholds.frequency
            and scores.highest(stem) < thresholds.affix_score
            and passes_contextual_filter(seen, scores, thresholds)
        }
        self._acquired.update(found)
        self._raw += sentences
        return found

    def _tagged(self, rare: set[str]) -> Iterator[list[tuple[str, str]]]:
        """An affix is its own tag."""
        for sentence in self._labelled:
            if any(pos for _, pos in sentence):
                yield [
                    (pos or "X", UNKNOWN if unit in rare else unit) if place == cut.stem else (unit, unit)
                    for cut, pos in sentence
                    for place, unit in enumerate(cut.units)
                ]

    def tables(self, raw_weight: float = 0.1, least: float = 0.0) -> dict[str, Table]:
        """The counts. Trigrams of raw text weigh less, and those below `least` count as unigrams."""
        known = self._vocabulary()
        labelled = [[unit for cut, _ in sentence for unit in cut.units] for sentence in self._labelled]
        raw = ([unit if unit in known else UNKNOWN for cut in sentence for unit in cut.units] for sentence in self._raw)
        stems = Counter(cut.units[cut.stem] for sentence in self._labelled for cut, _ in sentence if cut.stem >= 0)
        rare = {stem for stem, count in stems.items() if count == 1}
        # Stems seen once show where unknown ones turn up.
        masked = added(*count_trigrams([UNKNOWN if unit in rare else unit for unit in s] for s in labelled))
        from_raw: Table = defaultdict(float)
        for key, count in added(*count_trigrams(raw)).items():
            from_raw[key if count >= least else ("", "", key[2])] += raw_weight * count
        kept, held_out = count_trigrams(labelled)
        rest = added(self._base["morphemes"], from_raw, {key: n for key, n in masked.items() if UNKNOWN in key})
        tagged = list(self._tagged(set()))
        tags, held_out_tags = count_trigrams([tag for tag, _ in sentence] for sentence in tagged)
        emissions = Counter[tuple[str, ...]](pair for sentence in tagged for pair in sentence)
        emissions.update(pair for sentence in self._tagged(rare) for pair in sentence if pair[1] == UNKNOWN)
        cuts = [cut for sentence in self._labelled for cut, _ in sentence]
        sequences = Counter[tuple[str, ...]](p for c in cuts for p in (("prefix", c.prefixes), ("suffix", c.suffixes)))
        return {
            "morphemes": added(rest, kept, held_out),
            "morpheme-lambdas": estimate_lambdas(added(rest, kept), held_out)
            if held_out
            else self._base["morpheme-lambdas"],
            "morpheme-tags": added(self._base["morpheme-tags"], tags, held_out_tags),
            "morpheme-tag-lambdas": (
                estimate_lambdas(added(self._base["morpheme-tags"], tags), held_out_tags)
                if held_out_tags
                else self._base["morpheme-tag-lambdas"]
            ),
            "morpheme-emissions": added(self._base["morpheme-emissions"], dict(emissions)),
            "affix-sequences": added(self._base["affix-sequences"], dict(sequences)),
        }
