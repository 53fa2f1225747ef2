"""Write grammars/grammar.schema.json, for editors, from the types that the loader checks.

python scripts/write_schema.py
"""

import dataclasses
import json
import types
import typing
from pathlib import Path
from typing import Any

from fst_morph.files import write_text
from fst_morph.grammar.model import FORMAT, Grammar
from fst_morph.grammar.yaml_reader import is_required, keys_of

PATH = Path(__file__).resolve().parent.parent / "grammars/grammar.schema.json"
SCALARS = {
    # The loader reads every scalar as text, where an editor may see a number or a truth value.
    str: {"type": ["string", "number", "boolean"]},
    bool: {"type": "boolean"},
    int: {"type": "integer", "minimum": 0},
    float: {"type": "number", "minimum": 0},
}


def _schema(kind: Any, records: dict[str, Any]) -> dict[str, Any]:
    origin, arguments = typing.get_origin(kind), typing.get_args(kind)
    if origin is types.UnionType:
        return _schema(arguments[0], records)
    if origin is typing.Literal:
        return {"enum": list(arguments)}
    if origin is list:
        item = _schema(arguments[0], records)
        return {"anyOf": [{"type": "array", "items": item}, item]}
    if origin is dict:
        return {"type": "object", "additionalProperties": _schema(arguments[1], records)}
    if not (isinstance(kind, type) and dataclasses.is_dataclass(kind)):
        return SCALARS[kind]  # type: ignore[return-value]
    records[kind.__name__] = {
        "type": "object",
        "properties": {key: _schema(field.type, records) for key, field in keys_of(kind).items()},
        "required": [key for key, field in keys_of(kind).items() if is_required(field)],
        "additionalProperties": False,
    }
    return {"$ref": f"#/definitions/{kind.__name__}"}


def schema_text() -> str:
    records: dict[str, Any] = {}
    _schema(Grammar, records)
    whole = records.pop("Grammar")
    whole["properties"]["format"] = {"const": FORMAT}
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": "A file of an fst-morph grammar"}
    return json.dumps(head | whole | {"definitions": records}, indent=1) + "\n"


if __name__ == "__main__":
    write_text(PATH, schema_text())
