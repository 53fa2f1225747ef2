"""The commands that read text: analyze, segment, stem, vocalize and lexicon."""

import argparse
import dataclasses
import functools
from collections import Counter

from fst_morph.cli.options import (
    Commands,
    add_command,
    add_encoding_option,
    add_job_options,
    add_model_options,
    open_pipeline,
    positive,
)
from fst_morph.cli.streaming import by_block, print_all
from fst_morph.formats.conllu import ConlluPrinter
from fst_morph.formats.counting import ValueCounter
from fst_morph.formats.html import HtmlPrinter
from fst_morph.formats.jsonl import JsonPrinter
from fst_morph.formats.printer import Printer, Settings
from fst_morph.formats.replacing import SegmentPrinter, StemPrinter, VowelPrinter
from fst_morph.formats.tables import TablePrinter, TsvPrinter
from fst_morph.runtime.pipeline import VALUES

_FORMATS: dict[str, type[Printer]] = {
    "table": TablePrinter,
    "jsonl": JsonPrinter,
    "tsv": TsvPrinter,
    "conllu": ConlluPrinter,
    "html": HtmlPrinter,
}


def _settings(arguments: argparse.Namespace) -> Settings:
    return Settings(**{f.name: getattr(arguments, f.name) for f in dataclasses.fields(Settings) if f.name in arguments})


def _print(kind: type[Printer] | None, arguments: argparse.Namespace) -> None:
    print_all(arguments, (kind or _FORMATS[arguments.format])(open_pipeline(arguments), _settings(arguments)))


def _lexicon(arguments: argparse.Namespace) -> None:
    counts = Counter[str]()
    for block in by_block(arguments, ValueCounter(open_pipeline(arguments), _settings(arguments))):
        counts.update(block)
    for value, count in sorted(counts.items(), key=lambda item: (-item[1], item[0]))[: arguments.top]:
        print(value, count, sep="\t")


def _add_text_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="*", metavar="FILE", help="text files, also gzip or xz (default: standard input)"
    )
    parser.add_argument("--text", help="analyse this text instead of files")
    add_model_options(parser)
    parser.add_argument("--scheme", help="ud, d3, farasa (the default) or morphemes")
    parser.add_argument("--no-context", dest="context", action="store_false", help="analyse each word alone")
    parser.add_argument("--pretokenized", action="store_true", help="one token out for each whitespace token in")
    parser.add_argument("--buckwalter", action="store_true", help="write the output in Latin letters")
    add_encoding_option(parser)
    add_job_options(parser)


def register(commands: Commands) -> None:
    job = "give the best analysis of each word in its sentence"
    analyze = add_command(
        commands, "analyze", functools.partial(_print, None), job, "--format html news.txt > news.html"
    )
    analyze.add_argument("--format", choices=list(_FORMATS), default="table")
    analyze.add_argument("--n-best", type=positive, metavar="N", help="give up to N analyses of each word")
    job = "put + at the cuts in each word"
    segment = add_command(commands, "segment", functools.partial(_print, SegmentPrinter), job, "--scheme ud news.txt")
    job = "replace each word by its stem or root"
    stem = add_command(commands, "stem", functools.partial(_print, StemPrinter), job, "--to root news.txt")
    job = "add the vowel marks to a text, and change nothing else"
    vocalize = add_command(commands, "vocalize", functools.partial(_print, VowelPrinter), job, "--no-endings news.txt")
    vocalize.add_argument("--no-endings", dest="endings", action="store_false", help="give case and mood no mark")
    job = "list the stems, roots or lemmas of a corpus by frequency"
    lexicon = add_command(commands, "lexicon", _lexicon, job, "--to root --drop-stopwords --top 100 news.txt")
    lexicon.add_argument("--top", type=positive, metavar="N", help="list only the N commonest")
    for parser in (stem, lexicon):
        parser.add_argument("--to", choices=VALUES, default="stem")
        parser.add_argument("--drop-stopwords", action="store_true", help="leave out function words")
    for parser in (analyze, segment, stem, vocalize, lexicon):
        _add_text_options(parser)
