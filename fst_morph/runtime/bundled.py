"""Find the default archive, and never let it fall behind an edited grammar."""

import os
import sys
from pathlib import Path

from fst_morph import locations
from fst_morph.archive.contents import Archive
from fst_morph.errors import ArchiveError
from fst_morph.grammar.sources import sources_hash


def open_archive(model: str | os.PathLike[str] | None) -> Archive:
    if model is not None:
        return Archive(Path(model))
    path, folder = locations.bundled_archive(), locations.bundled_grammar()
    if not locations.is_checkout():
        return Archive(path)
    try:
        archive = Archive(path)
        if archive.manifest["sources"] == sources_hash(folder):
            return archive
    except ArchiveError:
        pass
    print(f"fst-morph: compiling {folder}, since {path} is missing or out of date", file=sys.stderr)
    from fst_morph import compile_grammar

    return Archive(compile_grammar(folder, path))
