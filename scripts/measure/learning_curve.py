"""The word error of the lm method as its training corpus grows, stage by stage as in Lee et al. (2003)."""

import dataclasses
import itertools
import os
from collections import Counter, defaultdict
from pathlib import Path

from fst_morph.compiler.compiled_grammar import CompiledGrammar
from fst_morph.grammar.counts import Counts
from fst_morph.grammar.model import Tier
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.text.input import read_lines
from fst_morph.training.corpora import Corpus
from fst_morph.training.evaluation import evaluate
from fst_morph.training.filters import Thresholds
from fst_morph.training.matching import Matcher
from fst_morph.training.morphemes import MorphemeTrainer
from fst_morph.training.recipes import partitions
from fst_morph.training.workbench import Workbench

SIZES = (10_000, 20_000, 40_000, 110_000)
PAPER = {
    "baseline": (26.0, 19.7, 14.3, 11.0),
    "trigrams": (14.7, 9.1, 7.6, 5.5),
    "filter": (13.6, 8.0, 6.5, 4.3),
    "new stems": (8.5, 5.9, 5.1, 2.9),
    "joint": (None, None, None, 2.6),
}
RAW_WORDS = 400_000


def _first_words(corpus: Corpus, size: int) -> Corpus:
    ends = itertools.accumulate(sum(label.text[-1].isalpha() for label in sentence) for sentence in corpus.sentences)
    return Corpus(
        [sentence for sentence, end in zip(corpus.sentences, ends, strict=True) if end <= size], corpus.scheme
    )


def _baseline(pipeline: Pipeline, training: Corpus, gold: Corpus) -> float:
    """A seen word takes its most frequent split, and any other is left whole."""
    matcher, splits = Matcher(pipeline), defaultdict[str, Counter[tuple[str, ...]]](Counter)
    for label in itertools.chain.from_iterable(training.sentences):
        splits[label.text][label.segments] += bool(label.segments)
    scored = [x for s in gold.sentences for x in s if x.segments and pipeline.decoder.clean(x.text)]
    given = (max(splits[x.text], key=splits[x.text].__getitem__, default=(x.text,)) for x in scored)
    wrong = sum(matcher.cuts(x.text, x.segments) != matcher.cuts(x.text, g) for x, g in zip(scored, given, strict=True))
    return 100 * wrong / len(scored)


def learning_curve(grammar: CompiledGrammar, corpus: Corpus, gold: Corpus, raw: Path) -> dict[str, list[float]]:
    cascades = grammar.inventory.grammar.cascades
    joint = cascades["lm"]
    cascades["lm-filter"] = dataclasses.replace(joint, context=joint.context[:1])
    cascades["lm-trigrams"] = dataclasses.replace(cascades["lm-filter"], tiers=[Tier(joint.tiers[0].compose[:1])])
    untrained, lines = Workbench(grammar, Counts(), "lm").pipeline, next(partitions(read_lines(str(raw)), RAW_WORDS))
    errors = defaultdict[str, list[float]](list)

    def score(stage: str, trainer: MorphemeTrainer, method: str) -> Pipeline:
        pipeline = Workbench(grammar, Counts(trainer.tables(least=3)), method).pipeline
        errors[stage].append(100 - (evaluate(pipeline, gold)["segments"].accuracy() or 0))
        return pipeline

    for size in SIZES:
        training, trainer = _first_words(corpus, size), MorphemeTrainer(untrained, Counts(), os.cpu_count() or 1)
        trainer.add_corpora([training])
        errors["baseline"].append(_baseline(untrained, training, gold))
        score("trigrams", trainer, "lm-trigrams")
        trainer.acquire(score("filter", trainer, "lm-filter"), lines, Thresholds(frequency=2, affix_score=0.5))
        score("new stems", trainer, "lm-filter")
        score("joint", trainer, "lm")
    return errors


def plot(errors: dict[str, list[float]], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    for stage, values in errors.items():
        (line,) = axes.plot(SIZES, values, marker="o", label=stage)
        paper = [value or float("nan") for value in PAPER[stage]]
        axes.plot(SIZES, paper, marker="x", linestyle=":", color=line.get_color())
    axes.set(xscale="log", yscale="log", xlabel="training words", ylabel="word error (%)")
    axes.set_title("lm: ours (solid) and the paper's (dotted)")
    axes.set_xticks(SIZES, [f"{size // 1000}K" for size in SIZES])
    axes.set_yticks(ticks := [1, 2, 3, 5, 10, 20], map(str, ticks))
    axes.minorticks_off()
    figure.legend(loc="outside right center")
    figure.savefig(path, dpi=100)
