"""Check a manifest that came from a file, so that the code which reads it can trust it."""

import functools
import itertools
import typing
from collections.abc import Callable, Collection, Container, Iterable
from typing import Any

from fst_morph.archive import labels
from fst_morph.archive.lexemes import LexemeRecord
from fst_morph.archive.manifest import Allowed, Manifest
from fst_morph.archive.sentence_models import SentenceModelsInfo


@functools.cache
def _test_of(declared: Any) -> Callable[[Any], bool]:
    if typing.is_typeddict(declared):
        fields = [(name, _test_of(kind)) for name, kind in typing.get_type_hints(declared).items()]
        return lambda value: type(value) is dict and all(name in value and test(value[name]) for name, test in fields)
    if container := typing.get_origin(declared):
        item = _test_of(typing.get_args(declared)[-1])
        return lambda value: type(value) is container and all(map(item, value.values() if container is dict else value))
    if declared is float:
        return lambda value: type(value) is float or (type(value) is int and abs(value) < 2**63)
    return lambda value: type(value) is declared


def _require(names: Iterable[Any], known: Container[Any], what: str) -> None:
    for name in names:
        if name not in known:
            raise ValueError(f"unknown {what} {name!r}")


def _check_tags(manifest: Manifest) -> None:
    affixes, classes, patterns = manifest["affixes"], manifest["classes"], manifest["patterns"]
    features = manifest["features"] | manifest["hidden_features"]
    for tags, space in ((affixes, labels.AFFIXES), (classes, labels.CLASSES), (patterns, labels.PATTERNS)):
        _require(map(ord, tags), space, "tag")
    allowed: list[Allowed] = [affix["allows"] for affix in affixes.values()]
    for own in classes.values():
        allowed += [own["allows"], *own["absent"].values(), {name: [value] for name, value in own["otherwise"].items()}]
    for name, values in (pair for constraints in allowed for pair in constraints.items()):
        _require([name], features, "feature")
        _require(values, features[name], "value")
    _require((affix["head"] for affix in affixes.values()), affixes, "affix")
    for pattern in patterns.values():
        _require(pattern["classes"], classes, "class")
        _require((tags[:1] for tags in pattern["lemmas"].values()), patterns, "pattern")
        _require((tags[1:] for tags in pattern["lemmas"].values()), classes, "class")
        _require([pattern["radicals"]], range(100), "number of radicals")


def _check_cascades(manifest: Manifest, transducers: Collection[str]) -> None:
    _require([manifest["scheme"]], manifest["schemes"], "scheme")
    _require([manifest["method"]], manifest["cascades"], "method")
    _require((step for stage in manifest["stages"] for step in stage["steps"]), transducers, "transducer")
    for cascade in manifest["cascades"].values():
        if not cascade["beam"] >= 0:
            raise ValueError("a beam is negative")


def _check_lexicon(manifest: Manifest) -> None:
    lexicon = manifest["lexicon"]
    for column in (column for columns in lexicon["tables"].values() for column in columns):
        _require("".join(column["regular"].values()), manifest["affixes"], "affix")
    for form in lexicon["forms"].values():
        _require(form["derives"], lexicon["derivations"], "derivation")
        for derived in (derived for patterns in form["derives"].values() for derived in patterns):
            _require([derived["tags"][:1]], manifest["patterns"], "pattern")
            _require([derived["tags"][1:]], manifest["classes"], "class")


def checked_lexemes(rows: Any, manifest: Manifest) -> list[LexemeRecord]:
    """Raises ValueError or TypeError."""
    records = list(itertools.starmap(LexemeRecord, rows))
    if {tuple(map(type, record)) for record in records} - {tuple(LexemeRecord.__annotations__.values())}:
        raise ValueError("one is malformed")
    if not all(record.stems for record in records):
        raise ValueError("one has no stem")
    _require({record.table for record in records}, {"", *manifest["lexicon"]["tables"]}, "table")
    return records


def checked_models(described: Any, manifest: Manifest) -> SentenceModelsInfo:
    """Raises ValueError or TypeError."""
    if not _test_of(SentenceModelsInfo)(described):
        raise ValueError("they are malformed")
    for model in described["models"].values():
        _require(model["settles"], manifest["features"] | manifest["hidden_features"], "feature")
        columns = [column for view in model["views"] for column in view["columns"]]
        if not all(0 < column["base"] < ord(labels.FAILURE) - len(column["units"]) for column in columns):
            raise ValueError("a label is out of range")
        if not columns or len(set(model["settles"])) < len(model["settles"]):
            raise ValueError("one has no view, or settles a feature twice")
    return typing.cast(SentenceModelsInfo, described)


def checked(manifest: Any, transducers: Collection[str], packed: Collection[str]) -> Manifest:
    """Raises ValueError or TypeError."""
    for name, declared in typing.get_type_hints(Manifest).items():
        if name not in manifest or not _test_of(declared)(manifest[name]):
            raise ValueError(f"'{name}' is missing or malformed")
    _check_tags(manifest)
    _check_cascades(manifest, transducers)
    _require(manifest["fingerprints"], {*transducers, *packed}, "transducer")
    _check_lexicon(manifest)
    if manifest["speech"]["starts"] or manifest["speech"]["ends"]:
        _require(["speech"], transducers, "transducer")
    _require([len(manifest["speech"]["starts"])], range(100), "number of starts")
    for table in (manifest["fold"], manifest["transliteration"]):
        str.maketrans(table)
    if not manifest["letters"]:
        raise ValueError("it has no letters")
    return typing.cast(Manifest, manifest)
