"""Find the pieces of a grammar that nothing uses."""

import dataclasses
import re
from collections.abc import Iterator
from typing import Any

from fst_morph.grammar.model import Source
from fst_morph.grammar.problems import is_in, path_of, place_of
from fst_morph.grammar.sources import source_files

_KINDS = {
    "symbols": "symbol",
    "classes": "class",
    "features": "feature",
    "conditions": "condition",
    "slots": "slot",
    "words": "word template",
    "rules": "rule set",
    "transducers": "transducer",
}


def _mentions(declared: Any, in_rule: bool = False) -> Iterator[str]:
    """Every name in the values of a grammar, and in the left sides of its rewrites."""
    if isinstance(declared, str):
        yield from [declared, *re.findall(r"[^\s<>=/|(){}*?+$']+", declared)]
    elif dataclasses.is_dataclass(declared):
        for name, value in vars(declared).items():
            if name not in ("about", "name", "_written"):
                yield from _mentions(value, name == "rewrite")
    elif isinstance(declared, dict):
        yield from _mentions([*declared.values(), *(declared if in_rule else ())])
    elif isinstance(declared, list):
        for part in declared:
            yield from _mentions(part)


def unused(source: Source) -> Iterator[tuple[str, str]]:
    """Places and messages, for the grammar's own folder."""
    grammar, folder = source.grammar, source.folders[-1]
    used = set(_mentions(dataclasses.replace(grammar, symbols={})))
    pieces = [(name, kind) for section, kind in _KINDS.items() for name in getattr(grammar, section)]
    plain = {name for name, word in grammar.words.items() if word.plain}
    pieces += [(name, "paradigm") for name, paradigm in grammar.paradigms.items() if paradigm.word not in plain]
    for name, kind in pieces:
        if name not in used and is_in(name, folder):
            yield place_of(name), f"{kind} '{name}' is never used; use or remove it"
    counts = grammar.weights.counts if grammar.weights else ""
    files = [*(words.file for words in grammar.lists.values()), *(table.file for table in grammar.lexicon.values())]
    named = {path_of(name) for name in [counts, *files] if name}
    for path in (folder / name for name in source_files(folder) if name.endswith(".tsv")):
        if not named & {path, path.parent}:
            yield f"{path}:1:1", "nothing reads this table; name it under 'lexicon' or 'lists', or remove it"
