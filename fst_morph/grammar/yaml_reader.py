"""Read one YAML file into the declared types, keeping the place of every string.

It walks PyYAML's nodes and constructs no YAML object: `no` stays a word, a repeated key is
an error, and a tag can run nothing.
"""

import dataclasses
import functools
import math
import types
import typing
from typing import Any

import yaml

from fst_morph.grammar.model import FORMAT, Grammar
from fst_morph.grammar.problems import Located, Problems


@functools.cache
def keys_of(kind: Any) -> dict[str, "dataclasses.Field[Any]"]:
    return {f.name.rstrip("_").replace("_", "-"): f for f in dataclasses.fields(kind)}


def is_required(declared: "dataclasses.Field[Any]") -> bool:
    return declared.default is dataclasses.MISSING and declared.default_factory is dataclasses.MISSING


class _Reader:
    def __init__(self, name: str, problems: Problems) -> None:
        self.name = name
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
            return [self.read(item, arguments[0]) for item in items]
        if origin is dict:
            return {key: self.read(value, arguments[1]) for key, value in self.pairs(node).items()}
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
        return None if missing else kind(**values)

    def scalar(self, node: yaml.Node, kind: Any) -> Any:
        if not isinstance(node, yaml.ScalarNode):
            self.complain(node, "expected a single value here; quote it if it holds brackets")
            return Located.at("", self.place(node.start_mark))
        text = Located.at(node.value, self.place(node.start_mark))
        if typing.get_origin(kind) is typing.Literal:
            self.problems.require(text, typing.get_args(kind), "value")
        elif kind is bool:
            self.problems.require(text, ("true", "false"), "value")
            return text == "true"
        elif kind in (int, float):
            try:
                if math.isfinite(number := kind(text)) and number >= 0:
                    return number
            except (ValueError, OverflowError):
                pass
            self.complain(node, f"expected a number of zero or more, not '{text}'")
            return 0
        return text


def read_yaml(text: str, name: str, problems: Problems) -> Grammar | None:
    reader = _Reader(name, problems)
    try:
        root = yaml.compose(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    except yaml.MarkedYAMLError as error:
        problems.add(reader.place(error.problem_mark), f"not valid YAML: {error.problem}")
        return None
    except yaml.YAMLError as error:
        problems.add(name, f"not valid YAML: {str(error).splitlines()[0]}")
        return None
    if root is None:
        problems.add(f"{name}:1:1", f"the file is empty; start it with 'format: {FORMAT}'")
        return None
    # A file of another format would only give a flood of unknown keys.
    for key, value in root.value if isinstance(root, yaml.MappingNode) else ():
        if key.value == "format" and value.value != str(FORMAT):
            reader.complain(value, f"this fst-morph reads grammar format {FORMAT} only; upgrade fst-morph")
            return None
    grammar: Grammar | None = reader.record(root, Grammar)
    return grammar
