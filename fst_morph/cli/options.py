"""What the commands have in common."""

import argparse
import codecs
from collections.abc import Callable
from pathlib import Path
from typing import TypeAlias

from fst_morph.runtime.bundled import open_archive
from fst_morph.runtime.pipeline import Pipeline

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def add_command(
    commands: Commands, name: str, run: Callable[[argparse.Namespace], int | None], job: str, example: str
) -> argparse.ArgumentParser:
    parser = commands.add_parser(
        name,
        help=job,
        description=f"{job[0].upper()}{job[1:]}.",
        epilog=f"example:\n  fst-morph {name} {example}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.set_defaults(run=run)
    return parser


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"expected a whole number of 1 or more, not '{text}'")
    return int(text)


def _encoding(name: str) -> str:
    try:
        "".encode(name)
        codecs.getincrementaldecoder(name)
    except (LookupError, ValueError):
        raise argparse.ArgumentTypeError(f"unknown encoding '{name}'; try utf-8, utf-16 or windows-1256") from None
    return name


def add_encoding_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--encoding", type=_encoding, help="of the input (default: UTF-8, UTF-16 or Windows-1256)")


def add_job_options(parser: argparse.ArgumentParser) -> None:
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--jobs", type=positive, default=1, metavar="N", help="worker processes")
    where.add_argument("--scheduler", metavar="ADDRESS", help="work on a Dask cluster, such as tcp://127.0.0.1:8786")


def add_model_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--model", type=Path, metavar="FILE.far", help="an archive (default: the bundled one)")
    parser.add_argument("--method", help="a cascade of the archive (default: full)")


def add_form_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--root", help="with --pattern, in place of a lemma")
    parser.add_argument("--pattern")
    parser.add_argument("--features", help="such as 'Number=Plur|Case=Nom' (default: any)")
    parser.add_argument("--affix", action="append", default=[], metavar="NAME", help="a clitic of the grammar")


def open_pipeline(arguments: argparse.Namespace) -> Pipeline:
    return Pipeline(open_archive(arguments.model), arguments.method)
