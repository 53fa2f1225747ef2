"""The export command. It imports the exporters only when it runs."""

import argparse
import sys
from pathlib import Path

from fst_morph import dependencies
from fst_morph.cli.options import Commands, add_command, add_model_options, open_pipeline
from fst_morph.errors import FstMorphError

_FORMATS = {"far": ".far", "vector": ".fst", "const": ".fst", "att": ".att", "arpa": ".arpa", "dot": ".dot"}


def _check_usage(arguments: argparse.Namespace) -> None:
    if bool(arguments.names) + bool(arguments.task) + bool(arguments.word) > 1:
        raise FstMorphError("give only one of transducer names, --task and --word")
    if (arguments.labels or arguments.scheme or arguments.in_context) and not arguments.task:
        raise FstMorphError("--labels, --scheme and --in-context need --task")
    if arguments.in_context and (arguments.task != "segment" or arguments.labels == "byte"):
        raise FstMorphError("--in-context needs --task segment, and has utf8 labels")
    if not (arguments.list or arguments.output):
        raise FstMorphError("give the output with -o")


def _export(arguments: argparse.Namespace) -> None:
    _check_usage(arguments)
    pipeline = open_pipeline(arguments)
    if arguments.list:
        print(*pipeline.archive.names(), sep="\n")
        return
    dependencies.require("export", dependencies.TRANSDUCERS)
    from fst_morph.export.jobs import Request, export

    by_suffix = next((name for name, suffix in _FORMATS.items() if suffix == arguments.output.suffix), "vector")
    kind = arguments.format or by_suffix
    request = Request(
        arguments.names,
        arguments.word,
        arguments.task,
        arguments.labels == "byte",
        arguments.in_context,
        pipeline.scheme(arguments.scheme),
    )
    for path in export(pipeline, request, kind, _FORMATS[kind], arguments.output):
        print(f"wrote {path}", file=sys.stderr)


def register(commands: Commands) -> None:
    job = "write transducers for other OpenFst tools"
    parser = add_command(commands, "export", _export, job, "--task root --labels byte -o root.fst")
    parser.add_argument("names", nargs="*", metavar="NAME", help="transducers (default: those of the method)")
    parser.add_argument("-o", "--output", type=Path, metavar="PATH", help="a file, or a folder for several transducers")
    parser.add_argument("--format", choices=list(_FORMATS), help="default: by the suffix of the output, or vector")
    parser.add_argument("--list", action="store_true", help="print the names of the transducers")
    parser.add_argument("--word", help="the lattice of this word")
    parser.add_argument("--task", choices=["segment", "stem", "root", "lemma"], help="one transducer for a whole task")
    parser.add_argument("--labels", choices=["byte", "utf8"], help="of a task (default: utf8)")
    parser.add_argument("--scheme", help="of --task segment")
    parser.add_argument("--in-context", action="store_true", help="three transducers that segment a sentence")
    add_model_options(parser)
