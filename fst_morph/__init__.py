"""Arabic morphology as declarative grammars, compiled to weighted finite-state transducers."""

import os
from pathlib import Path

from fst_morph.errors import ArchiveError, FstMorphError, GrammarError
from fst_morph.runtime.analyzer import Analyzer
from fst_morph.runtime.results import Form, Lexeme, Token

__version__ = "0.1.0"
__all__ = ["Analyzer", "ArchiveError", "Form", "FstMorphError", "GrammarError", "Lexeme", "Token", "compile_grammar"]


def compile_grammar(
    grammar: str | os.PathLike[str] | None = None, output: str | os.PathLike[str] | None = None
) -> Path:
    """Compile a grammar folder (default: the bundled one) to an archive (default: build/arabic.far).

    Returns the path of the archive. Raises GrammarError, with every mistake and its place,
    and FstMorphError if pynini or PyYAML is not installed.
    """
    # Imported here, so that analysing text never loads the compiler.
    from fst_morph import dependencies, locations

    dependencies.require("compiling a grammar", dependencies.COMPILER)
    from fst_morph.compiler.build import compile_folder

    path = locations.DEFAULT_OUTPUT if output is None else Path(output)
    compile_folder(locations.bundled_grammar() if grammar is None else Path(grammar), path)
    return path
