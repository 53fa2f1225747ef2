"""The commands that read text: analyze, segment and stem."""

import argparse
import itertools
import sys
from collections.abc import Callable, Iterator

from fst_morph.cli.formats import TABLE_COLUMNS, Printer, Settings
from fst_morph.cli.options import Commands, add_command, add_model_options, open_pipeline, positive
from fst_morph.errors import FstMorphError
from fst_morph.text_input import STANDARD_INPUT, read_lines


def add_text_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", metavar="FILE", help="text files (default: standard input)")
    parser.add_argument("--text", help="analyse this text instead of files")
    add_model_options(parser)
    parser.add_argument("--scheme", help="ud, d3, farasa (the default) or morphemes")
    parser.add_argument("--no-context", action="store_true", help="analyse each word alone")
    parser.add_argument("--pretokenized", action="store_true", help="one token out for each whitespace token in")


def input_lines(arguments: argparse.Namespace) -> Iterator[str]:
    if arguments.text is None:
        return itertools.chain.from_iterable(map(read_lines, arguments.files or [STANDARD_INPUT]))
    if arguments.files:
        raise FstMorphError("give either --text or files, not both")
    return iter(str(arguments.text).replace("\r\n", "\n").removesuffix("\n").split("\n"))


def _printer(arguments: argparse.Namespace) -> Printer:
    own = {key: getattr(arguments, key) for key in ("n_best", "to", "drop_stopwords") if key in arguments}
    settings = Settings(arguments.scheme, not arguments.no_context, arguments.pretokenized, **own)
    return Printer(open_pipeline(arguments), settings)


def _stream(arguments: argparse.Namespace, render: Callable[[str], str], header: str = "") -> None:
    # Someone who feeds us a line at a time is waiting for its answer.
    waiting = arguments.text is None and not arguments.files
    for line in input_lines(arguments):
        sys.stdout.write(header + render(line))
        header = ""
        if waiting:
            sys.stdout.flush()


def _analyze(arguments: argparse.Namespace) -> None:
    printer = _printer(arguments)
    if arguments.format == "table":
        _stream(arguments, printer.table, printer.table_row(list(TABLE_COLUMNS)))
    else:
        _stream(arguments, printer.jsonl)


def register(commands: Commands) -> None:
    analyze = add_command(
        commands, "analyze", _analyze, "give the best analysis of each word in its sentence", "--format jsonl news.txt"
    )
    add_text_options(analyze)
    analyze.add_argument("--format", choices=["table", "jsonl"], default="table")
    analyze.add_argument("--n-best", type=positive, metavar="N", help="give up to N analyses of each word")

    segment = add_command(
        commands,
        "segment",
        lambda a: _stream(a, _printer(a).segment),
        "put + at the cuts in each word",
        "--scheme ud news.txt",
    )
    add_text_options(segment)

    stem = add_command(
        commands,
        "stem",
        lambda a: _stream(a, _printer(a).stem),
        "replace each word by its stem or root",
        "--to root news.txt",
    )
    add_text_options(stem)
    stem.add_argument("--to", choices=["stem", "root", "lemma", "pattern"], default="stem")
    stem.add_argument("--drop-stopwords", action="store_true", help="leave out function words")
