"""What the labels on a path mean."""

import functools
import itertools
import operator
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from fst_morph.archive import labels
from fst_morph.archive.contents import Archive
from fst_morph.archive.entries import Entry, EntryTags, Kind, root_letters
from fst_morph.archive.manifest import AffixInfo, ClassInfo, PatternInfo
from fst_morph.runtime.cache import Cache
from fst_morph.runtime.feature_bits import FeatureBits
from fst_morph.runtime.results import Features

_AFFIX = f"[{chr(labels.AFFIXES[0])}-{chr(labels.AFFIXES[-1])}]"
_AFFIXES = f"((?:{labels.TICK}*{_AFFIX})*)"
_FRAME = re.compile(f"{_AFFIXES}(.)(.*)")
_ONE_AFFIX = re.compile(f"({labels.TICK}*)({_AFFIX})")


@dataclass(slots=True)
class Stem:
    entry: Entry
    pattern: PatternInfo
    stem_class: ClassInfo
    guessed: bool
    verdicts: str  # the letters, where a method has said which are radicals
    _tags: EntryTags
    _request: str = ""

    @property
    def kind(self) -> Kind:
        return self._tags.kind(self.entry)

    @property
    def request(self) -> str:
        """How the generator is asked for it."""
        self._request = self._request or self._tags.request(self.entry)
        return self._request

    @property
    def root(self) -> str | None:
        return (self.entry.root if self.entry.spelled_out else self.entry.letters) or None


@dataclass(frozen=True, slots=True, eq=False)
class Shape:
    """The affixes around a kind of stem, each with the number of letters that it takes."""

    kind: Kind
    plain: bool  # as its class
    prefixes: tuple[tuple[AffixInfo, int], ...]
    suffixes: tuple[tuple[AffixInfo, int], ...]
    before: int  # letters
    after: int
    prefix_labels: str
    suffix_labels: str
    prefix_tags: str
    suffix_tags: str
    allowed: int
    features: Features
    units: tuple[str, ...]


class Tags(EntryTags):
    def __init__(self, archive: Archive) -> None:
        super().__init__(archive.manifest)
        self.archive, manifest = archive, archive.manifest
        self.affixes = manifest["affixes"]
        self._patterns = {name: manifest["patterns"][tag] for name, tag in self.pattern_tags.items()}
        self._classes = {name: manifest["classes"][tag] for name, tag in self.class_tags.items()}
        self.to_heads = str.maketrans({tag: affix["head"] for tag, affix in self.affixes.items()})
        self._variants = {tag: [t for t, a in self.affixes.items() if a["head"] == tag] for tag in self.affixes}
        self.bits = FeatureBits(manifest["features"] | manifest["hidden_features"], manifest["features"])
        self._affix_bits = {tag: self.bits.of(affix["allows"]) for tag, affix in self.affixes.items()}
        self._own_bits = Cache(self._stem_bits, 5_000)
        parts: list[AffixInfo | ClassInfo] = [*self.affixes.values(), *self._classes.values()]
        self.inflectional = {name for part in parts for name in part["allows"]}
        self._slots = Cache(self._slot_bits, 5_000)
        self.features = Cache[tuple[Kind, frozenset[str]], Features](self._features, 20_000)
        self.stems = Cache(self._stem, 30_000)
        self.sides = Cache(self._side, 10_000)
        self.shapes = Cache(self._shape_of_frame, 20_000)

    def _stem(self, stem: str) -> Stem:
        try:
            return self._guessed_stem(stem) if len(stem) > 1 else self.stem_of(self.archive.entry(stem), False)
        except (LookupError, TypeError, ValueError):
            raise self.archive.file.damaged("a reading has a stem that it does not describe") from None

    def _guessed_stem(self, stem: str) -> Stem:
        pattern, stem_class = self.manifest["patterns"][stem[-2]], self.manifest["classes"][stem[-1]]
        letters = stem[:-2].replace(labels.RADICAL, "").replace(labels.UNDECIDED, "")
        verdicts = stem[:-2] * (letters != stem[:-2])
        root = "".join([self.manifest["radicals"].get(part[0], part[0]) for part in verdicts.split(labels.RADICAL)[1:]])
        entry = Entry(root_letters(letters), pattern["id"], stem_class["name"], root=root)
        return Stem(entry, pattern, stem_class, True, verdicts, self)

    def stem_of(self, entry: Entry, guessed: bool) -> Stem:
        return Stem(entry, self._patterns[entry.pattern], self._classes[entry.stem_class], guessed, "", self)

    def variants(self, heads: str) -> list[str]:
        return list(map("".join, itertools.product(*(self._variants[tag] for tag in heads))))

    def _slot_bits(self, key: tuple[str, tuple[str, ...]]) -> int:
        """What a class allows when these slots are filled and the others empty."""
        stem_class, bits = self.manifest["classes"][key[0]], self.bits
        absent = (bits.of(allows) for slot, allows in stem_class["absent"].items() if slot not in key[1])
        return functools.reduce(operator.and_, absent, bits.of(stem_class["allows"]))

    def allowed(self, kind: Kind, alternatives: Iterable[Sequence[str]]) -> int:
        """The values that a word may have with any of these sequences of affixes; 0 if none agrees."""
        bits, defaults, union = self.bits, self.manifest["classes"][kind.stem_class]["otherwise"], 0
        limits, replaced, reported = self._own_bits[kind.features]
        frame = None
        for affix_tags in alternatives:
            frame = frame or self._slots[kind.stem_class, tuple(self.affixes[t]["slot"] for t in affix_tags)]
            allowed = frame & limits
            for tag in affix_tags:
                allowed &= self._affix_bits[tag]
            if bits.is_possible(allowed):
                union |= bits.with_defaults(allowed, defaults)
        return union and union & ~replaced | reported

    def _stem_bits(self, features: str) -> tuple[int, int, int]:
        """What a stem's hidden features allow, the public ones that it has, and their values."""
        own = {name: values.split("/") for term in features.split("|") if term for name, values in [term.split("=")]}
        public = {name: own.pop(name) for name in list(own) if name in self.manifest["features"]}
        return self.bits.of(own), self.bits.anything & ~self.bits.of(dict.fromkeys(public, ())), self.bits.of(public, 0)

    def _features(self, key: tuple[Kind, Iterable[Sequence[str]]]) -> Features:
        """The features on which variants of one sequence of affixes all agree."""
        return self.bits.settled(self.allowed(*key))

    def _shape_of_frame(self, frame: str) -> Shape:
        """A frame has one label for its stem: an entry of its kind, or else its class. A guess may be spelled out."""
        with self.archive.file.reading("a reading's tags"):
            ((before, stem, after),) = _FRAME.findall(frame)
            stem_class = self.manifest["classes"].get(stem)
            kind = Kind(stem, stem_class["pos"], "", "", True) if stem_class else self.stems[stem].kind
            return self.shape(before, kind, after)

    def _side(self, side: str) -> tuple[tuple[AffixInfo, int], ...]:
        return tuple((self.affixes[tag], len(ticks)) for ticks, tag in _ONE_AFFIX.findall(side))

    def shape(self, before: str, kind: Kind, after: str) -> Shape:
        prefixes, suffixes = self.sides[before], self.sides[after]
        prefix_tags, suffix_tags = before.replace(labels.TICK, ""), after.replace(labels.TICK, "")
        allowed = self.allowed(kind, self.variants(prefix_tags + suffix_tags))
        features = self.bits.settled(allowed)
        context = self.manifest["context"]

        def units(affixes: Iterable[tuple[AffixInfo, int]]) -> list[str]:
            seen = (a for a, _ in affixes if a["kind"] in context["affixes"] + context["kinds"])
            return [a["letters"] if a["kind"] in context["affixes"] else a["kind"] for a in seen]

        details = (
            [kind.word] if kind.word else [features.get(name, "") for name in context["features"].get(kind.pos, ())]
        )
        host = ".".join(filter(None, [kind.pos, *details]))
        all_units = (*(f"{unit}+" for unit in units(prefixes)), host, *(f"+{unit}" for unit in units(suffixes)))
        return Shape(
            kind,
            self.manifest["classes"][kind.stem_class]["plain"],
            prefixes,
            suffixes,
            before.count(labels.TICK),
            after.count(labels.TICK),
            before,
            after,
            prefix_tags,
            suffix_tags,
            allowed,
            features,
            all_units,
        )
