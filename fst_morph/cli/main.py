"""Parse the command line, run a command, and turn errors into exit codes."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from fst_morph.cli import generate_command, grammar_commands, lexicon_command, text_commands, training_commands
from fst_morph.errors import FstMorphError

_BAD_INPUT, _INTERRUPTED = 2, 130


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="fst-morph", description="Arabic morphology with finite-state transducers.")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in (text_commands, lexicon_command, generate_command, grammar_commands, training_commands):
        module.register(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    arguments = _parser().parse_args(argv)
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
