"""The generate command."""

import argparse
import dataclasses
import json
import sys

from fst_morph.cli.options import Commands, add_command, add_form_options, add_model_options, open_pipeline
from fst_morph.formats.printer import cell
from fst_morph.runtime.analyzer import Analyzer


def _generate(arguments: argparse.Namespace) -> int:
    forms = Analyzer(open_pipeline(arguments)).generate(
        arguments.lemma or arguments.word,
        root=arguments.root,
        pattern=arguments.pattern,
        features=arguments.features,
        affixes=arguments.affix,
    )
    for form in forms:
        record = {field.name: getattr(form, field.name) for field in dataclasses.fields(form)}
        print(
            json.dumps(record, ensure_ascii=False)
            if arguments.format == "jsonl"
            else "\t".join(map(cell, record.values()))
        )
    if not forms:
        print("fst-morph: the grammar has no such form", file=sys.stderr)
    return 0 if forms else 1


def register(commands: Commands) -> None:
    job = "give the vowelled forms of a lemma, or of a root in a pattern"
    parser = add_command(commands, "generate", _generate, job, "LEMMA --features 'Aspect=Perf|Person=1'")
    lemma = parser.add_mutually_exclusive_group()
    lemma.add_argument("word", nargs="?", metavar="LEMMA", help="a lemma, with or without its vowels")
    lemma.add_argument("--lemma", help="the same, as an option")
    add_form_options(parser)
    parser.add_argument("--format", choices=["table", "jsonl"], default="table")
    add_model_options(parser)
