"""Merge the YAML files of a folder into one grammar."""

from pathlib import Path

from fst_morph.errors import GrammarError
from fst_morph.grammar.model import FORMAT, Grammar, Source
from fst_morph.grammar.problems import Problems, place_of
from fst_morph.grammar.tables import inside, read_text
from fst_morph.grammar.yaml_reader import keys_of, read_yaml
from fst_morph.sources import source_files


def _merge(whole: Grammar, part: Grammar, name: str, problems: Problems) -> None:
    for key, declared in keys_of(Grammar).items():
        old, new = getattr(whole, declared.name), getattr(part, declared.name)
        if key == "format" or not new:
            continue
        if isinstance(old, dict):
            first = {item: item for item in old}
            for item in new:
                if item in first:
                    message = f"'{item}' is already declared at {place_of(first[item])}; rename one"
                    problems.add(place_of(item), message)
            old.update(new)
        elif old:
            problems.add(name, f"'{key}' is already declared in another file; keep one")
        else:
            setattr(whole, declared.name, new)


def load_grammar(folder: Path) -> Source:
    if not folder.is_dir():
        raise GrammarError(f"{folder}: no such grammar folder")
    names = [name for name in source_files(folder) if name.endswith((".yaml", ".yml"))]
    if not names:
        raise GrammarError(f"{folder}: holds no .yaml file")
    problems, whole = Problems(), Grammar(FORMAT)
    for name in names:
        path = inside(folder, name)
        if part := read_yaml(read_text(path), str(path), problems):
            _merge(whole, part, str(path), problems)
    problems.raise_any()
    for key in ("alphabet", "words", "paradigms", "schemes", "cascades", "defaults"):
        if not getattr(whole, key):
            problems.add(str(folder), f"no file declares '{key}'; add that section")
    problems.raise_any()
    return Source(whole, folder)
