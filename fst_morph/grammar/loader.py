"""Merge the YAML files of a folder, and the grammar that they extend, into one grammar."""

from pathlib import Path
from typing import Any

from fst_morph import locations
from fst_morph.errors import GrammarError
from fst_morph.grammar.model import FORMAT, Grammar, Rule, Source
from fst_morph.grammar.problems import Problems, place_of
from fst_morph.grammar.sources import YAML_SUFFIXES, inside, read_text, source_files
from fst_morph.grammar.yaml_reader import keys_of, read_yaml, written_keys

BUNDLED = "bundled"
_SECTIONS = [declared.name for key, declared in keys_of(Grammar).items() if key != "format"]


def _merge(whole: Grammar, part: Grammar, problems: Problems) -> None:
    for section in _SECTIONS:
        old, new = getattr(whole, section), getattr(part, section)
        if isinstance(old, dict):
            first = {item: item for item in old}
            for item in new.keys() & first.keys():
                problems.add(place_of(item), f"'{item}' is already declared at {place_of(first[item])}; rename one")
            old.update(new)
        elif old and new:
            problems.add(place_of(written_keys(part)[section]), f"another file declares '{section}'; keep one")
        elif new:
            setattr(whole, section, new)


def _extended(old: Any, new: Any) -> Any:
    """Mappings merge key by key, and rules by name. Anything else is replaced."""
    if isinstance(old, dict):
        return old | {key: _extended(old.get(key), value) for key, value in new.items()}
    if isinstance(old, list) and old and new and isinstance(old[0], Rule):
        rules = {rule.name: rule for rule in old} | {rule.name: rule for rule in new}
        return list(rules.values())
    if old is None or not written_keys(new):
        return new
    for name in written_keys(new):
        setattr(old, name, _extended(getattr(old, name), getattr(new, name)))
    return old


def _read_folder(folder: Path, problems: Problems) -> Grammar:
    names = [name for name in source_files(folder) if name.endswith(YAML_SUFFIXES)]
    if not names:
        raise GrammarError(f"{folder}: holds no .yaml file")
    whole, parts = Grammar(FORMAT), list[Grammar | None]()
    for name in names:
        try:
            parts.append(read_yaml(read_text(inside(folder, name)), folder, name, problems))
        except GrammarError as error:
            problems.messages.append(str(error))
            parts.append(None)
    for part in filter(None, parts):
        _merge(whole, part, problems)
    if None in parts:
        problems.raise_any()  # all that the unread file declares would be reported as unknown
    return whole


def _load(folder: Path, problems: Problems, extensions: tuple[Path, ...]) -> Source:
    own = _read_folder(folder, problems)
    if not own.extends:
        return Source(own, [folder])
    base = locations.bundled_grammar() if own.extends == BUNDLED else folder / own.extends
    extensions = (*extensions, folder.resolve())
    if "\0" in own.extends or not base.is_dir() or base.resolve() in extensions:
        problems.add(place_of(own.extends), f"cannot extend '{own.extends}'; write {BUNDLED}, or another's folder")
        problems.raise_any()
    source = _load(base, problems, extensions)
    for section in _SECTIONS:
        if new := getattr(own, section):
            setattr(source.grammar, section, _extended(getattr(source.grammar, section), new))
    return Source(source.grammar, [*source.folders, folder])


def load_grammar(folder: Path, problems: Problems) -> Source:
    """Mistakes go to `problems`, and raise GrammarError only where no more can be read."""
    if not folder.is_dir():
        raise GrammarError(f"{folder}: no such grammar folder")
    source = _load(folder, problems, ())
    needed = ("alphabet", "words", "paradigms", "schemes", "cascades", "defaults")
    if missing := [key for key in needed if not getattr(source.grammar, key)]:
        problems.add(str(folder), f"no file declares {', '.join(missing)}; add them, or write 'extends: {BUNDLED}'")
        problems.raise_any()
    return source
