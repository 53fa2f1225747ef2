"""The commands for people with their own corpus. They import the trainer only when they run."""

import argparse
import functools
import itertools
import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from fst_morph import dependencies, locations
from fst_morph.cli.options import (
    Commands,
    add_command,
    add_encoding_option,
    add_job_options,
    add_model_options,
    open_pipeline,
    positive,
)
from fst_morph.errors import FstMorphError
from fst_morph.text.input import read_lines

if TYPE_CHECKING:
    from fst_morph.compiler.compiled_grammar import CompiledGrammar
    from fst_morph.grammar.counts import Counts


def _start(arguments: argparse.Namespace, files: list[str]) -> "tuple[CompiledGrammar, Counts]":
    for name in files:
        if not Path(name).is_file():
            raise FstMorphError(f"{name}: no such file")
    from fst_morph.compiler.compiled_grammar import CompiledGrammar
    from fst_morph.grammar.counts import Counts

    print("compiling the grammar", file=sys.stderr)
    grammar = CompiledGrammar(arguments.grammar or locations.bundled_grammar())
    return grammar, Counts() if getattr(arguments, "from_scratch", False) else grammar.counts(arguments.counts)


def _finish(arguments: argparse.Namespace, grammar: "CompiledGrammar", counts: "Counts") -> None:
    from fst_morph.compiler.build import build_archive

    if arguments.save_counts:
        counts.write(arguments.save_counts)
    build_archive(grammar, counts, arguments.output)
    print(f"wrote {arguments.output}", file=sys.stderr)


def _train(arguments: argparse.Namespace) -> None:
    dependencies.require("train", dependencies.TRAINER)
    from fst_morph.training.corpora import read_corpus

    if not (arguments.corpora or arguments.raw or arguments.words):
        raise FstMorphError("nothing to train on; give a corpus, --raw or --words")
    corpora = [read_corpus(name, arguments.scheme, arguments.encoding) for name in arguments.corpora]
    grammar, base = _start(arguments, arguments.raw + arguments.words)
    from fst_morph.training.recipes import train

    counts = train(
        grammar,
        base,
        corpora,
        arguments.raw,
        arguments.words,
        arguments.weight,
        arguments.scheduler or arguments.jobs,
        arguments.encoding,
    )
    _finish(arguments, grammar, counts)


def _acquire(arguments: argparse.Namespace) -> None:
    dependencies.require("acquire", dependencies.TRAINER)
    from fst_morph.training.corpora import read_corpus

    gold = read_corpus(arguments.dev, arguments.scheme, arguments.encoding) if arguments.dev else None
    grammar, base = _start(arguments, arguments.files)
    from fst_morph.training import recipes
    from fst_morph.training.filters import Thresholds

    morphemes = recipes.morpheme_method(grammar)
    assert grammar.inventory.grammar.defaults
    methods = [grammar.inventory.grammar.defaults.method, *filter(None, [morphemes])]
    if (method := arguments.method or methods[0]) not in methods:
        raise FstMorphError(f"method '{method}' has no stems to acquire; choose from {', '.join(methods)}")
    thresholds = Thresholds(arguments.min_frequency, arguments.affix_score)
    step = (recipes.morpheme_step if method == morphemes else recipes.grammar_step)(
        grammar, base, thresholds, arguments.scheduler or arguments.jobs
    )
    score = functools.partial(recipes.development_score, grammar, method=method, gold=gold) if gold else None
    lines = itertools.chain.from_iterable(read_lines(name, arguments.encoding) for name in arguments.files)
    counts, stems = recipes.acquire(base, recipes.partitions(lines, arguments.partition), step, score)
    _finish(arguments, grammar, counts)
    for stem, count in sorted(stems.items(), key=lambda item: (-item[1], item[0])):
        print(stem, round(count), sep="\t")


def _evaluate(arguments: argparse.Namespace) -> None:
    from fst_morph.training.corpora import read_corpus
    from fst_morph.training.evaluation import evaluate

    tallies = evaluate(
        open_pipeline(arguments),
        read_corpus(arguments.gold, arguments.scheme, arguments.encoding),
        not arguments.no_context,
    )
    if not tallies:
        raise FstMorphError(f"{arguments.gold}: no word in the grammar's alphabet has a value to score")
    summaries = {name: tally.summary(arguments.confusions) for name, tally in tallies.items()}
    if arguments.format == "json":
        print(json.dumps(summaries, ensure_ascii=False))
        return
    groups = ("all", "known", "unknown")
    print(f"{'field':10}" + "".join(f"{group:>20}" for group in groups))
    for name, tally in tallies.items():
        cells = ("_" if tally.accuracy(g) is None else f"{tally.accuracy(g):.2f}% of {tally.scored[g]}" for g in groups)
        print(f"{name:10}" + "".join(f"{cell:>20}" for cell in cells))
    for name, summary in summaries.items():
        if summary["confusions"]:
            print(f"\ncommonest confusions of {name}: count, expected, given")
        for confusion in summary["confusions"]:
            print(confusion["count"], confusion["expected"], confusion["given"], sep="\t")


def _add_training_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FILE.far")
    parser.add_argument("--grammar", type=Path, metavar="DIR", help="default: the bundled grammar")
    parser.add_argument("--counts", type=Path, metavar="DIR", help="start from these counts, not the grammar's own")
    parser.add_argument("--save-counts", type=Path, metavar="DIR", help="also write the counts, to compile or train on")
    parser.add_argument("--scheme", help="the scheme of the labelled segments (default: the file's own, or farasa)")
    add_encoding_option(parser)
    add_job_options(parser)


def register(commands: Commands) -> None:
    job = "adapt the model to a corpus, raw text or a word list"
    train = add_command(commands, "train", _train, job, "mine.conllu --scheme ud --words names.txt -o my.far")
    train.add_argument("corpora", nargs="*", metavar="CORPUS", help="CoNLL-U, gold TSV or text with + at the cuts")
    train.add_argument("--raw", action="append", default=[], metavar="FILE", help="unlabelled text")
    train.add_argument(
        "--words", action="append", default=[], metavar="FILE", help="lines of: word [tab tag [tab root]]"
    )
    train.add_argument("--weight", type=positive, default=200, help="raw words that a labelled word counts for (200)")
    train.add_argument("--from-scratch", action="store_true", help="start from no counts at all")
    _add_training_options(train)

    job = "learn new stems from raw text, and list them"
    acquire = add_command(commands, "acquire", _acquire, job, "news.txt --dev gold.tsv -o my.far")
    acquire.add_argument("files", nargs="+", metavar="FILE")
    acquire.add_argument("--dev", metavar="GOLD", help="stop when the score on this corpus stops rising")
    acquire.add_argument("--method", help="full (the default) or lm")
    acquire.add_argument("--partition", type=positive, default=2_000_000, metavar="WORDS", help="default: %(default)s")
    acquire.add_argument("--min-frequency", type=positive, default=3, metavar="N", help="default: %(default)s")
    acquire.add_argument("--affix-score", type=float, default=0.85, metavar="LIMIT", help="default: %(default)s")
    _add_training_options(acquire)

    evaluate = add_command(
        commands, "evaluate", _evaluate, "score a model on a labelled corpus", "gold.tsv --model my.far"
    )
    evaluate.add_argument("gold", metavar="GOLD", help="CoNLL-U, gold TSV or text with + at the cuts")
    add_model_options(evaluate)
    add_encoding_option(evaluate)
    evaluate.add_argument("--scheme", help="the scheme of its segments (default: the file's own, or farasa)")
    evaluate.add_argument("--no-context", action="store_true", help="analyse each word alone")
    evaluate.add_argument(
        "--confusions", type=positive, default=10, metavar="N", help="how many to list for each field"
    )
    evaluate.add_argument("--format", choices=["table", "json"], default="table")
