"""Parse the command line, run a command, and turn errors into exit codes."""

import argparse
import contextlib
import io
import os
import sys
from collections.abc import Sequence

from fst_morph import __version__
from fst_morph.cli import (
    export_command,
    generate_command,
    grammar_commands,
    lookup_command,
    text_commands,
    training_commands,
)
from fst_morph.errors import FstMorphError

_BAD_INPUT, _INTERRUPTED = 2, 130
_EXAMPLES = """examples:
  fst-morph analyze --format html news.txt > news.html
  fst-morph segment --scheme ud news.txt
  fst-morph stem --to root --jobs 2 corpus.txt.xz
  fst-morph stem --help"""


def _as_utf8(argument: str) -> str:
    """Under a locale such as C, Python may have kept the bytes of an argument undecoded."""
    with contextlib.suppress(UnicodeError):
        if not os.path.exists(argument):
            return argument.encode("utf-8", "surrogateescape").decode()
    return argument


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="fst-morph",
        description="Arabic morphology with finite-state transducers.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"fst-morph {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in (
        text_commands,
        generate_command,
        lookup_command,
        grammar_commands,
        training_commands,
        export_command,
    ):
        module.register(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    arguments = _parser().parse_args([*map(_as_utf8, sys.argv[1:])] if argv is None else argv)
    try:
        status: int = arguments.run(arguments) or 0
        sys.stdout.flush()
    except FstMorphError as error:
        print(f"fst-morph: {error}", file=sys.stderr)
        return _BAD_INPUT
    except OSError as error:
        # Otherwise Python would try the failed stream again on exit, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return 0
        print(f"fst-morph: {error.filename or 'standard output'}: {error.strerror}", file=sys.stderr)
        return _BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    return status
