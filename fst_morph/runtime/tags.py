"""What the labels on a path mean."""

import itertools
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from fst_morph import labels
from fst_morph.entries import Entry, radical_labels, root_letters
from fst_morph.manifest import AffixInfo, Allowed, ClassInfo, PatternInfo
from fst_morph.runtime.cache import Cache
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.results import Features

_AFFIX = labels.character_class(labels.AFFIXES)
_AFFIXES = f"((?:{labels.TICK}*{_AFFIX})*)"
_STEM = f"({labels.character_class(labels.ENTRIES)}|.*{labels.character_class(labels.CLASSES)})"
_READING = re.compile(_AFFIXES + _STEM + "(.*)")
_ONE_AFFIX = re.compile(f"({labels.TICK}*)({_AFFIX})")


class Kind(NamedTuple):
    """As much of a stem as its affixes and its neighbours depend on."""

    stem_class: str
    pos: str
    features: str
    word: str  # the lemma, if the context model knows the word itself


@dataclass(frozen=True, slots=True)
class Stem:
    entry: Entry
    pattern: PatternInfo
    stem_class: ClassInfo
    kind: Kind
    request: str  # how the generator is asked for it
    guessed: bool

    @property
    def root(self) -> str | None:
        return (self.entry.root if self.entry.spelled_out else self.entry.letters) or None


@dataclass(frozen=True, slots=True, eq=False)
class Shape:
    """The affixes around a kind of stem, each with the number of letters that it takes."""

    prefixes: tuple[tuple[AffixInfo, int], ...]
    suffixes: tuple[tuple[AffixInfo, int], ...]
    prefix_tags: str
    suffix_tags: str
    features: Features
    units: tuple[str, ...]


def unify(parts: Iterable[Allowed]) -> dict[str, set[str]] | None:
    whole: dict[str, set[str]] = {}
    for part in parts:
        for name, values in part.items():
            whole[name] = whole.get(name, set(values)).intersection(values)
    return whole if all(whole.values()) else None


def shared(alternatives: Iterable[dict[str, str]]) -> Features:
    """The features on which all the alternatives agree."""
    common = set.intersection(*[set(features.items()) for features in alternatives] or [set()])
    return Features(sorted(common))


class Tags:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self.manifest = manifest = engine.manifest
        self.affixes = manifest["affixes"]
        self.pattern_tags = {pattern["id"]: tag for tag, pattern in manifest["patterns"].items()}
        self.class_tags = {stem_class["name"]: tag for tag, stem_class in manifest["classes"].items()}
        self.to_heads = str.maketrans({tag: affix["head"] for tag, affix in self.affixes.items()})
        self._variants = {tag: [t for t, a in self.affixes.items() if a["head"] == tag] for tag in self.affixes}
        self.stems = Cache(self._stem, 80_000)
        self.shapes = Cache(self._shape, 40_000)

    def parse(self, reading: str) -> tuple[Stem, Shape]:
        match = _READING.match(reading)
        assert match
        prefixes, stem_labels, suffixes = match.groups()
        stem = self.stems[stem_labels]
        return stem, self.shapes[prefixes, stem.kind, suffixes]

    def _stem(self, stem: str) -> Stem:
        if len(stem) == 1:
            return self.stem_of(Entry.from_symbol(self._engine.symbol(stem)), guessed=False)
        pattern, stem_class = self.manifest["patterns"][stem[-2]], self.manifest["classes"][stem[-1]]
        return self.stem_of(Entry(root_letters(stem[:-2]), pattern["id"], stem_class["name"]), guessed=True)

    def stem_of(self, entry: Entry, guessed: bool) -> Stem:
        pattern_tag, class_tag = self.pattern_tags[entry.pattern], self.class_tags[entry.stem_class]
        pattern, stem_class = self.manifest["patterns"][pattern_tag], self.manifest["classes"][class_tag]
        lexical = stem_class["category"] in self.manifest["context"]["lexical"]
        word = (entry.lemma or entry.letters) if lexical else ""
        kind = Kind(class_tag, entry.pos or stem_class["pos"], entry.features, word)
        request = pattern_tag + radical_labels(entry.letters, pattern["repeating"]) + class_tag
        return Stem(entry, pattern, stem_class, kind, request, guessed)

    def allowed(self, kind: Kind, affix_tags: Iterable[str]) -> dict[str, set[str]] | None:
        """The values that a word with exactly these affixes may have, or None if they disagree."""
        stem_class, affixes = self.manifest["classes"][kind.stem_class], [self.affixes[tag] for tag in affix_tags]
        filled = {affix["slot"] for affix in affixes}
        absent = [allows for slot, allows in stem_class["absent"].items() if slot not in filled]
        allowed = unify([stem_class["allows"], *absent, *(affix["allows"] for affix in affixes)])
        if allowed is None:
            return None
        own = (term.split("=") for term in kind.features.split("|") if term)
        defaults = {name: {value} for name, value in stem_class["otherwise"].items()}
        return defaults | allowed | {name: set(values.split("/")) for name, values in own}

    def settled(self, allowed: dict[str, set[str]]) -> dict[str, str]:
        public = self.manifest["features"]
        return {name: min(values) for name, values in allowed.items() if len(values) == 1 and name in public}

    def features(self, kind: Kind, alternatives: Iterable[Iterable[str]]) -> Features:
        allowed = (self.allowed(kind, affix_tags) for affix_tags in alternatives)
        return shared(self.settled(values) for values in allowed if values is not None)

    def _shape(self, key: tuple[str, Kind, str]) -> Shape:
        before, kind, after = key
        prefixes, suffixes = (
            tuple((self.affixes[tag], len(ticks)) for ticks, tag in _ONE_AFFIX.findall(side))
            for side in (before, after)
        )
        prefix_tags, suffix_tags = before.replace(labels.TICK, ""), after.replace(labels.TICK, "")
        features = self.features(kind, itertools.product(*(self._variants[t] for t in prefix_tags + suffix_tags)))
        context = self.manifest["context"]

        def units(affixes: Iterable[tuple[AffixInfo, int]]) -> list[str]:
            seen = (a for a, _ in affixes if a["kind"] in context["affixes"] + context["kinds"])
            return [a["letters"] if a["kind"] in context["affixes"] else a["kind"] for a in seen]

        details = (
            [kind.word] if kind.word else [features.get(name, "") for name in context["features"].get(kind.pos, ())]
        )
        host = ".".join(filter(None, [kind.pos, *details]))
        all_units = (*(f"{unit}+" for unit in units(prefixes)), host, *(f"+{unit}" for unit in units(suffixes)))
        return Shape(prefixes, suffixes, prefix_tags, suffix_tags, features, all_units)
