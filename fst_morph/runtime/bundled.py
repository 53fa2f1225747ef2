"""Find the default archive, and never let it fall behind an edited grammar."""

import os
import sys
from pathlib import Path

from fst_morph import locations
from fst_morph.errors import ArchiveError
from fst_morph.grammar.sources import sources_hash
from fst_morph.runtime.engine import Engine


def open_archive(model: str | os.PathLike[str] | None) -> Engine:
    if model is not None:
        return Engine(Path(model))
    path, folder = locations.bundled_archive(), locations.bundled_grammar()
    if not locations.is_checkout():
        return Engine(path)
    try:
        engine = Engine(path)
        if engine.manifest["sources"] == sources_hash(folder):
            return engine
    except ArchiveError:
        pass
    print(f"fst-morph: compiling {folder}, since {path} is missing or out of date", file=sys.stderr)
    from fst_morph import compile_grammar

    return Engine(compile_grammar(folder, path))
