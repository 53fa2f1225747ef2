"""The public fields of a reading: segments, stem, patterns and lemma."""

import itertools
import re
from collections.abc import Sequence
from typing import NamedTuple

from fst_morph.archive import labels
from fst_morph.archive.entries import radical_labels
from fst_morph.archive.manifest import AffixInfo
from fst_morph.runtime.cache import Cache
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.readings import Reading
from fst_morph.runtime.tags import Stem, Tags
from fst_morph.text.script import Script

Pieces = tuple[list[str], str, list[str]]  # the prefixes, the host and the suffixes


class _Cuts(NamedTuple):
    """The segments on each side of a stem, and what stays attached to it."""

    prefixes: list[str]
    before: str
    after: str
    suffixes: list[str]


def _cut(affixes: Sequence[tuple[AffixInfo, str]], split: Sequence[str]) -> list[list[str]]:
    """Group affixes, given outwards from the stem. The first group stays on the host."""
    groups: list[list[str]] = [[]]
    for affix, written in affixes:
        alone = affix["kind"] in split
        if text := (alone and affix["spelled_alone"]) or affix["spelled"] or written:
            if alone:
                groups.append([])
            groups[-1].append(text)
    return groups


class Annotator:
    def __init__(self, engine: Engine, tags: Tags, script: Script) -> None:
        self._engine = engine
        self._tags = tags
        self._script = script
        self.generated = Cache(self._generate, 60_000)
        self._cuts = Cache(self._cut_affixes, 20_000)
        self._inflected = Cache(self._inflect, 20_000)

    def _generate(self, request: str) -> str | None:
        forms = self._engine.cascade("generator").outputs(request)
        return min(forms, key=lambda form: (forms[form], form), default=None)

    def stem(self, reading: Reading) -> str:
        shape, bare = reading.shape, reading.bare
        if shape.plain:
            return reading.stem.entry.letters  # as the method's own rules have left it
        written = bare[shape.before : len(bare) - shape.after]
        if shape.before and shape.kind.spelled_out and (entry := reading.stem.entry).spelled_out:
            listed = self._script.bare(entry.letters)
            return listed if listed.endswith(written) else written  # a prefix may have swallowed its first letters
        return written

    def _cut_affixes(self, key: tuple[str, str, str, str, str]) -> _Cuts:
        scheme, leading, trailing, start, end = key
        split, prefixes, suffixes = self._tags.manifest["schemes"][scheme]["split"], [], []
        for affix, size in self._tags.sides[leading]:
            prefixes.append((affix, start[:size]))
            start = start[size:]
        for affix, size in self._tags.sides[trailing]:
            suffixes.append((affix, end[:size]))
            end = end[size:]
        before = ["".join(reversed(group)) for group in _cut(prefixes[::-1], split)]
        after = ["".join(group) for group in _cut(suffixes, split)]
        return _Cuts(before[:0:-1], before[0], after[0], after[1:])

    def pieces(self, reading: Reading, scheme: str) -> Pieces:
        shape, bare = reading.shape, reading.bare
        start, end = bare[: shape.before], bare[len(bare) - shape.after :]
        cuts = self._cuts[scheme, shape.prefix_labels, shape.suffix_labels, start, end]
        return cuts.prefixes, cuts.before + self.stem(reading) + cuts.after, cuts.suffixes

    def affix_tags(self, reading: Reading, scheme: str) -> tuple[list[str], list[str]]:
        """The parts of speech of the prefixes and suffixes that the scheme splits off."""
        split = self._tags.manifest["schemes"][scheme]["split"]
        before, after = (
            [a["pos"] for a, size in side if a["kind"] in split and (size or a["spelled"] or a["spelled_alone"])]
            for side in (reading.shape.prefixes, reading.shape.suffixes)
        )
        return before, after

    def lemma(self, stem: Stem) -> str | None:
        entry, ends = stem.entry, stem.stem_class["ends"]
        if entry.lemma:
            return entry.lemma
        if stem.stem_class["plain"]:
            return None
        if entry.spelled_out:
            return entry.letters + (ends if entry.pattern == labels.LISTED else self._script.bare(ends))
        request = stem.request[:-1] + stem.stem_class["citation"]
        if converted := stem.pattern["lemmas"].get(stem.stem_class["paradigm"]):
            pattern, stem_class = (
                self._tags.manifest["patterns"][converted[0]],
                self._tags.manifest["classes"][converted[1]],
            )
            singular = converted[0] + radical_labels(entry.letters, pattern["repeating"]) + stem_class["citation"]
            return self.generated[singular] or self.generated[request]
        return self.generated[request]

    def pattern(self, stem: Stem) -> str | None:
        if stem.verdicts:
            return self._placeholders_for(stem.verdicts)
        return None if stem.entry.spelled_out else stem.pattern["name"] + stem.stem_class["ends"]

    def form(self, stem: Stem) -> str | None:
        if not stem.guessed:
            return stem.entry.form or None
        lexicon, tag = self._tags.manifest["lexicon"], self._tags.pattern_tags[stem.entry.pattern]
        own = lexicon["forms"].get(tag)
        return own["name"] if own else lexicon["derived_forms"].get(tag + stem.stem_class["paradigm"])

    def _placeholders_for(self, verdicts: str) -> str:
        placeholders = self._tags.manifest["placeholders"]
        radicals = itertools.chain(placeholders, itertools.repeat(placeholders[-1:]))
        pattern = re.sub(f"{labels.RADICAL}.", lambda _: next(radicals), verdicts)
        return re.sub(f"{labels.UNDECIDED}.", "?", pattern)

    def inflected_pattern(self, reading: Reading) -> str | None:
        stem, shape = reading.stem, reading.shape
        if stem.verdicts:
            sides = (shape.prefixes, shape.suffixes)
            return self._placeholders_for(stem.verdicts).join(
                "".join(affix["letters"] for affix, _ in side if affix["inflection"]) for side in sides
            )
        if stem.entry.spelled_out:
            return None
        before, after = (
            "".join(tag for tag in side if self._tags.affixes[tag]["inflection"])
            for side in (shape.prefix_tags, shape.suffix_tags)
        )
        return self._inflected[
            before, self._tags.pattern_tags[stem.entry.pattern], shape.kind.stem_class, after
        ] or self.pattern(stem)

    def _inflect(self, key: tuple[str, str, str, str]) -> str | None:
        """Generate from the placeholders, in a namesake if this pattern takes only weak roots."""
        before, pattern_tag, class_tag, after = key
        patterns, placeholders = self._tags.manifest["patterns"], self._tags.manifest["placeholders"]
        pattern = patterns[pattern_tag]
        root = placeholders.ljust(pattern["radicals"], placeholders[-1])
        namesakes = [pattern_tag, *(tag for tag, other in patterns.items() if other["name"] == pattern["name"])]
        return next(filter(None, (self.generated[before + tag + root + class_tag + after] for tag in namesakes)), None)
