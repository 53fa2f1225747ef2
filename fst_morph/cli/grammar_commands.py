"""The commands for grammar authors."""

import argparse
import sys
from pathlib import Path

from fst_morph import compile_grammar
from fst_morph.cli.options import Commands, add_command


def _compile(arguments: argparse.Namespace) -> None:
    print(f"wrote {compile_grammar(arguments.grammar, arguments.output)}", file=sys.stderr)


def register(commands: Commands) -> None:
    parser = add_command(
        commands, "compile", _compile, "compile a grammar folder to an archive", "my-grammar -o my.far"
    )
    parser.add_argument("grammar", nargs="?", type=Path, metavar="GRAMMAR_DIR", help="default: the bundled grammar")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE.far", help="default: build/arabic.far")
