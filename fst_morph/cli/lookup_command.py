"""The lookup command."""

import argparse
import dataclasses
import json
import sys

from fst_morph.cli.options import Commands, add_command, add_model_options, open_pipeline
from fst_morph.runtime.analyzer import Analyzer


def _cell(value: str | tuple[str, ...] | None) -> str:
    return ("|".join(value) if isinstance(value, tuple) else value) or "_"


def _lookup(arguments: argparse.Namespace) -> int:
    records = list(
        map(dataclasses.asdict, Analyzer(open_pipeline(arguments)).lookup(arguments.word, root=arguments.root))
    )
    if not records:
        print("fst-morph: the lexicon has no such word; 'analyze' may still guess at it", file=sys.stderr)
        return 1
    if arguments.format == "jsonl":
        print(*(json.dumps(record, ensure_ascii=False) for record in records), sep="\n")
    else:
        print(*records[0], sep="\t")
        print(*("\t".join(map(_cell, record.values())) for record in records), sep="\n")
    return 0


def register(commands: Commands) -> None:
    job = "list the lexemes of a word or of a root, commonest first"
    parser = add_command(commands, "lookup", _lookup, job, "--root ROOT --format jsonl")
    wanted = parser.add_mutually_exclusive_group(required=True)
    wanted.add_argument("word", nargs="?", metavar="WORD", help="any form of a word, with or without its vowels")
    wanted.add_argument("--root")
    parser.add_argument("--format", choices=["table", "jsonl"], default="table")
    add_model_options(parser)
