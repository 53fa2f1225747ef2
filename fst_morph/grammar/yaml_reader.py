"""Read one YAML file into the declared types, keeping the place of every string.

It walks PyYAML's nodes and constructs no YAML object: `no` stays a word, a repeated key is
an error, and a tag can run nothing.
"""

import dataclasses
import functools
import math
import types
import typing
from pathlib import Path
from typing import Any

import yaml

from fst_morph.grammar import limits
from fst_morph.grammar.model import FORMAT, Grammar
from fst_morph.grammar.problems import Located, Problems

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@functools.cache
def keys_of(kind: Any) -> dict[str, "dataclasses.Field[Any]"]:
    return {f.name.rstrip("_").replace("_", "-"): f for f in dataclasses.fields(kind)}


def is_required(declared: "dataclasses.Field[Any]") -> bool:
    return declared.default is dataclasses.MISSING and declared.default_factory is dataclasses.MISSING


def written_keys(record: Any) -> dict[str, str]:
    """The keys that a file gave for a record, by field name."""
    return getattr(record, "_written", {})


class _Reader:
    def __init__(self, folder: Path, name: str, problems: Problems) -> None:
        self.folder, self.name = folder, folder / name
        self.problems = problems

    def place(self, mark: Any) -> str:
        return f"{self.name}:{mark.line + 1}:{mark.column + 1}"

    def complain(self, node: yaml.Node, message: str) -> None:
        self.problems.add(self.place(node.start_mark), message)

    def read(self, node: yaml.Node, kind: Any) -> Any:
        origin, arguments = typing.get_origin(kind), typing.get_args(kind)
        if origin is types.UnionType:
            return self.read(node, arguments[0])
        if origin is list:
            items = node.value if isinstance(node, yaml.SequenceNode) else [node]
            return [value for item in items if (value := self.read(item, arguments[0])) is not None]
        if origin is dict:
            values = {key: self.read(value, arguments[1]) for key, value in self.pairs(node).items()}
            return {key: value for key, value in values.items() if value is not None}
        if dataclasses.is_dataclass(kind):
            return self.record(node, kind)
        return self.scalar(node, kind)

    def pairs(self, node: yaml.Node) -> dict[Located, yaml.Node]:
        if not isinstance(node, yaml.MappingNode):
            self.complain(node, "expected 'key: value' pairs here")
            return {}
        pairs: dict[Located, yaml.Node] = {}
        for key_node, value in node.value:
            key = self.scalar(key_node, str)
            if key in pairs:
                self.complain(key_node, f"repeated key '{key}'; rename or remove one")
            pairs[key] = value
        return pairs

    def record(self, node: yaml.Node, kind: Any) -> Any:
        declared, pairs = keys_of(kind), self.pairs(node)
        values = {
            declared[key].name: self.read(value, declared[key].type)
            for key, value in pairs.items()
            if self.problems.require(key, declared, "key")
        }
        missing = [key for key, f in declared.items() if is_required(f) and key not in pairs]
        if missing and isinstance(node, yaml.MappingNode):
            self.complain(node, f"missing key; add {' and '.join(repr(key) for key in missing)}")
        if missing:
            return None
        record = kind(**values)
        record._written = {declared[key].name: key for key in pairs if key in declared}
        return record

    def within_limits(self, text: str) -> bool:
        """Checked on the stream of events, before anything is built that recursion or aliases could blow up."""
        opened: list[tuple[str | None, int]] = []
        sizes: dict[str | None, int] = {}
        values = 0
        for event in yaml.parse(text, _LOADER):
            if isinstance(event, yaml.CollectionStartEvent):
                opened.append((event.anchor, values))
                sizes[event.anchor] = limits.EXPANDED_VALUES  # until it closes, an alias to it is endless
            elif isinstance(event, yaml.CollectionEndEvent):
                anchor, start = opened.pop()
                sizes[anchor] = values - start
            values += sizes.get(event.anchor, 1) if isinstance(event, yaml.AliasEvent) else 1
            if len(opened) > limits.NESTING:
                message = f"nested deeper than the limit of {limits.NESTING}; flatten it"
            elif values > limits.EXPANDED_VALUES:
                message = f"more than the limit of {limits.EXPANDED_VALUES:,} values, with aliases expanded; use fewer"
            else:
                continue
            self.problems.add(self.place(event.start_mark), message)
            return False
        return True

    def scalar(self, node: yaml.Node, kind: Any) -> Any:
        if not isinstance(node, yaml.ScalarNode):
            self.complain(node, "expected a single value here; quote it if it holds brackets")
            node = yaml.ScalarNode("", "", node.start_mark, node.end_mark)
        text = Located.at(node.value, self.place(node.start_mark), self.folder)
        if typing.get_origin(kind) is typing.Literal:
            self.problems.require(text, typing.get_args(kind), "value")
        elif kind is bool:
            self.problems.require(text.lower(), ("true", "false"), "value", text.place)
            return text.lower() == "true"
        elif kind in (int, float):
            try:
                if math.isfinite(number := kind(text)) and number >= 0:
                    return number
            except (ValueError, OverflowError):
                pass
            self.complain(node, f"expected a number of zero or more, not '{text}'")
            return 0
        return text


def read_yaml(text: str, folder: Path, name: str, problems: Problems) -> Grammar | None:
    reader = _Reader(folder, name, problems)
    try:
        if not reader.within_limits(text):
            return None
        root = yaml.compose(text, _LOADER)
    except yaml.MarkedYAMLError as error:
        problems.add(reader.place(error.problem_mark), f"not valid YAML: {error.problem}; check brackets and indents")
        return None
    except yaml.YAMLError as error:
        problems.add(str(reader.name), f"not valid YAML: {str(error).splitlines()[0]}")
        return None
    if root is None:
        problems.add(f"{reader.name}:1:1", f"the file is empty; start it with 'format: {FORMAT}'")
        return None
    # A file of another format would only give a flood of unknown keys.
    for key, value in root.value if isinstance(root, yaml.MappingNode) else ():
        if key.value == "format" and value.value != str(FORMAT):
            reader.complain(value, f"this fst-morph reads grammar format {FORMAT} only; upgrade fst-morph")
            return None
    grammar: Grammar | None = reader.record(root, Grammar)
    return grammar
