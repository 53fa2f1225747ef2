"""The whole jobs behind the train and acquire commands."""

import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence

from fst_morph.compiler.compiled_grammar import CompiledGrammar
from fst_morph.errors import FstMorphError
from fst_morph.grammar.counts import Counts
from fst_morph.parallel.workers import Jobs
from fst_morph.text.input import read_lines
from fst_morph.training.corpora import Corpus
from fst_morph.training.data import TrainingData
from fst_morph.training.dictionary import Dictionary, Headword
from fst_morph.training.evaluation import evaluate
from fst_morph.training.filters import Thresholds
from fst_morph.training.hmm import train_hmm
from fst_morph.training.jobs import report
from fst_morph.training.morphemes import MorphemeTrainer
from fst_morph.training.sentence_trainer import SentenceTrainer
from fst_morph.training.trainer import Trainer
from fst_morph.training.workbench import Workbench

# Counts after one more partition, and the stems that it added with their frequencies.
Step = Callable[[Sequence[str]], tuple[Counts, dict[str, float]]]


def morpheme_method(grammar: CompiledGrammar) -> str | None:
    return next((name for name, c in grammar.inventory.grammar.cascades.items() if c.units == "morphemes"), None)


def _add_word_list(trainer: Trainer, name: str, count: float, encoding: str | None) -> None:
    """Each line is a word, then optionally a tab and its tag (default PROPN), then a tab and its root."""
    dictionary, script = Dictionary(trainer.grammar, trainer.bench.pipeline), trainer.inventory.script
    for number, line in enumerate(read_lines(name, encoding), 1):
        if not line.strip() or line.startswith("#"):
            continue
        word, pos, root, *_ = (cell.strip().strip("_") for cell in [*line.split("\t"), "", ""])
        if " " in word or not script.bare(script.clean(word)):
            raise FstMorphError(f"{name}:{number}: '{word}' is not one word in the grammar's alphabet")
        entries = list(dictionary.entries(Headword(script.clean(word), pos or "PROPN", script.clean(root))))
        if not entries:
            raise FstMorphError(
                f"{name}:{number}: no paradigm takes '{word}' as {pos or 'PROPN'}; check its tag and root"
            )
        trainer.insist(entries[:1], count)
        trainer.insist(entries[1:], count / 10)


def train(
    grammar: CompiledGrammar,
    base: Counts,
    corpora: Sequence[Corpus],
    raw: Sequence[str],
    word_lists: Sequence[str],
    weight: float,
    jobs: Jobs,
    encoding: str | None = None,
) -> Counts:
    """Add labelled corpora, raw text and word lists to the counts of every method."""
    trainer = Trainer(grammar, base, jobs)
    for name in word_lists:
        _add_word_list(trainer, name, weight, encoding)
    data = TrainingData(trainer.bench.pipeline)
    for corpus in corpora:
        data.add_corpus(corpus, weight)
    for name in raw:
        data.add_text(read_lines(name, encoding))
    trainer.refresh()
    trainer.read(data, rounds=8)
    if trainer.acquire(
        Thresholds(frequency=min(weight / 2, Thresholds.frequency) if corpora else Thresholds.frequency)
    ):
        trainer.refresh()
        trainer.read(data, rounds=8)
    trainer.learn_context(data, rounds=4)
    counts = trainer.counts()
    if corpora and base["view-models"] and grammar.inventory.grammar.cascades[trainer.bench.pipeline.method].readings:
        sentences = SentenceTrainer(Workbench(grammar, counts), base, jobs)
        for corpus in corpora:
            sentences.add(corpus)
        counts.tables |= sentences.tables(rounds=8)
    if corpora and (method := morpheme_method(grammar)):
        morphemes = MorphemeTrainer(Workbench(grammar, Counts(), method).pipeline, base, jobs)
        morphemes.add_corpora(corpora)
        counts.tables |= morphemes.tables()
    if not base["hmm"] and grammar.inventory.patterns:
        counts.tables["hmm"] = train_hmm(Workbench(grammar, counts))
    return counts


def partitions(lines: Iterable[str], words: int) -> Iterator[list[str]]:
    lines, sizes = itertools.tee(lines)
    starts = itertools.accumulate((len(line.split()) for line in sizes), initial=0)
    for _, group in itertools.groupby(zip(lines, starts, strict=False), lambda pair: pair[1] // words):
        yield [line for line, _ in group]


def grammar_step(grammar: CompiledGrammar, base: Counts, thresholds: Thresholds, jobs: Jobs) -> Step:
    trainer = Trainer(grammar, base, jobs)
    data = TrainingData(trainer.bench.pipeline)

    def step(lines: Sequence[str]) -> tuple[Counts, dict[str, float]]:
        data.add_text(lines, every=len(lines))
        trainer.read(data, rounds=8)
        found = trainer.acquire(thresholds)
        trainer.refresh()
        trainer.read(data, rounds=8)
        pipeline, classes = trainer.bench.pipeline, trainer.inventory.classes_of
        stems = {e._replace(stem_class=classes([e.stem_class])[0].name): count for e, count in found.items()}
        lemmas = {pipeline.annotator.lemma(pipeline.tags.stem_of(e, False)) or e.letters: n for e, n in stems.items()}
        return trainer.counts(), lemmas

    return step


def morpheme_step(grammar: CompiledGrammar, base: Counts, thresholds: Thresholds, jobs: Jobs) -> Step:
    method = morpheme_method(grammar)
    trainer = MorphemeTrainer(Workbench(grammar, Counts(), method).pipeline, base, jobs)

    def counts() -> Counts:
        return Counts(base.tables | trainer.tables())

    def step(lines: Sequence[str]) -> tuple[Counts, dict[str, float]]:
        found = trainer.acquire(Workbench(grammar, counts(), method).pipeline, lines, thresholds)
        return counts(), dict(found)

    return step


def development_score(grammar: CompiledGrammar, counts: Counts, method: str | None, gold: Corpus) -> float:
    """Mean accuracy over the fields that the corpus has."""
    tallies = evaluate(Workbench(grammar, counts, method).pipeline, gold).values()
    return sum(tally.accuracy() or 0.0 for tally in tallies) / max(len(tallies), 1)


def acquire(
    start: Counts, parts: Iterable[Sequence[str]], step: Step, score: Callable[[Counts], float] | None
) -> tuple[Counts, dict[str, float]]:
    """Take partition after partition, until the score stops rising. Returns the best counts and their new stems."""
    best, stems = start, dict[str, float]()
    best_score = score(start) if score else 0.0
    for number, lines in enumerate(parts, 1):
        counts, found = step(lines)
        if score:
            new_score = score(counts)
            report(f"partition {number}: development score {best_score:.2f} -> {new_score:.2f}")
            if new_score <= best_score:
                break
            best_score = new_score
        best, stems = counts, stems | found
    return best, stems
