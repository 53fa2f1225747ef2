"""The commands for grammar authors. They import the compiler only when they run."""

import argparse
import sys
from pathlib import Path

from fst_morph import locations
from fst_morph.cli.options import Commands, add_command


def _compile(arguments: argparse.Namespace) -> None:
    from fst_morph.compiler.build import compile_folder

    compile_folder(arguments.grammar or locations.bundled_grammar(), arguments.output, arguments.counts)
    print(f"wrote {arguments.output}", file=sys.stderr)


def register(commands: Commands) -> None:
    parser = add_command(
        commands, "compile", _compile, "compile a grammar folder to an archive", "my-grammar -o my.far"
    )
    parser.add_argument("grammar", nargs="?", type=Path, metavar="GRAMMAR_DIR", help="default: the bundled grammar")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE.far", default=locations.DEFAULT_OUTPUT, help="default: %(default)s"
    )
    parser.add_argument("--counts", type=Path, metavar="DIR", help="weigh it with these counts instead of its own")
