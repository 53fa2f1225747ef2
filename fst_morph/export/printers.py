"""Turn a tier, which leads from letters to readings, into one that leads to what a command prints."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

import pynini
from pynini import Fst

from fst_morph.archive import labels
from fst_morph.archive.manifest import AffixInfo
from fst_morph.compiler import algebra
from fst_morph.export.transducers import transducer
from fst_morph.runtime.pipeline import Pipeline

# By this much, a stem with its swallowed letters restored beats the same reading without them.
_RESTORED = -1e-4
_MOST_SWALLOWED = 2


def _mapping(pairs: Iterable[tuple[str, str]]) -> Fst:
    escaped = [(pynini.escape(upper), pynini.escape(lower)) for upper, lower in pairs]
    return pynini.string_map(escaped, input_token_type="utf8", output_token_type="utf8") if escaped else Fst()


def _apply(tier: Fst, printer: Fst) -> Fst:
    # With the usual filter the printer would wait, and its state would multiply all the suffixes that follow.
    return pynini.compose(tier, printer.rmepsilon().arcsort("ilabel"), compose_filter="alt_sequence")


def _has_entries(tier: Fst) -> bool:
    return any(lower in labels.ENTRIES for _, lower in algebra.label_pairs(tier))


def _by_entry(stems: Fst, values: Mapping[str, str | None]) -> Fst:
    """A word with no value stays as it is."""

    def moves(rest: str | None) -> Iterator[algebra.Move[str | None]]:
        # A state is what is left to write, so values share their ends.
        if rest is None:
            yield from ((label, value[0], 0.0, value[1:]) for label, value in values.items() if value)
        else:
            yield ("", rest[0], 0.0, rest[1:]) if rest else ("", "", 0.0, None)

    unchanged = algebra.one_of(label for label, value in values.items() if not value)
    return _apply(stems, algebra.explore(None, moves)) | _apply(stems, unchanged).project("input")


class Printers:
    def __init__(self, pipeline: Pipeline, scheme: str) -> None:
        self._pipeline, self._manifest, self._letters = pipeline, pipeline.manifest, pipeline.script.letters
        self._scheme = self._manifest["schemes"][scheme]
        self.stems = {label: pipeline.tags.stem_of(entry, False) for label, entry in pipeline.archive.entries()}
        self._in_affix = dict(zip(self._letters, map(chr, labels.SCRATCH), strict=False))
        self._unvowelled = pipeline.tags.pattern_tags[labels.UNVOWELLED]
        self._no_affixes = dict.fromkeys([labels.TICK, *self._manifest["affixes"]], "")

    def _with_letters(self, tier: Fst) -> Fst:
        """Output each letter as written, in place of ticks and radicals. An affix's letters get labels of their own."""
        pairs = {}
        for upper, lower in algebra.label_pairs(tier):
            if lower == ord(labels.TICK):
                pairs[upper, lower] = upper, ord(self._in_affix[chr(upper)])
            elif lower < labels.AFFIXES.start and upper != lower:
                pairs[upper, lower] = upper, upper
        return algebra.replace_pairs(tier.copy(), pairs)

    def _affix(self, affix: AffixInfo, is_prefix: bool) -> Fst:
        alone = affix["kind"] in self._scheme["split"]
        mark = self._scheme["prefix_mark" if is_prefix else "suffix_mark"] * alone
        before, after = map(algebra.insert, ("", mark) if is_prefix else (mark, ""))
        if fixed := (alone and affix["spelled_alone"]) or affix["spelled"]:
            return algebra.sequence(
                before, algebra.loop((c, "") for c in self._in_affix.values()), algebra.insert(fixed), after
            )
        written = algebra.one_pair_of((own, letter) for letter, own in self._in_affix.items()).plus
        return algebra.sequence(before, written, after).ques

    def _written_stem(self, kept: Mapping[str, str]) -> Fst:
        ends = [*self.stems, *self._manifest["classes"]]
        inside = algebra.loop([*((c, c) for c in self._letters), *((tag, "") for tag in self._manifest["patterns"])])
        bare = self._pipeline.script.bare
        restored = _mapping(
            (listed[size:] + label, listed + kept.get(label, ""))
            for label, stem in self.stems.items()
            if stem.entry.spelled_out and (listed := bare(stem.entry.letters))
            for size in range(1, min(_MOST_SWALLOWED + 1, len(listed)))
        )
        written = inside + algebra.one_pair_of((label, kept.get(label, "")) for label in ends)
        return written | (restored + algebra.text("", _RESTORED))

    def _segmenter(self, tags: Mapping[str, str]) -> Fst:
        prefixes, suffixes = (
            algebra.tidy(
                algebra.union(
                    self._affix(affix, is_prefix) + algebra.one_pair_of([(tag, tags.get(tag, ""))])
                    for tag, affix in self._manifest["affixes"].items()
                ).star
            )
            for is_prefix in (True, False)
        )
        return algebra.sequence(prefixes, self._written_stem(tags), suffixes)

    def segment(self, tier: Fst, kept: Mapping[str, str] | None = None) -> Fst:
        """`kept` says what to output for some tags as well."""
        return _apply(self._with_letters(tier), self._segmenter(kept or {}))

    def stem(self, tier: Fst) -> Fst:
        dropped = dict.fromkeys([*self._in_affix.values(), *self._manifest["affixes"]], "")
        return _apply(algebra.relabel(self._with_letters(tier), lower=dropped), self._written_stem({}))

    def _spelled_guess(self) -> Fst:
        return algebra.sequence(
            algebra.any_string(self._letters), algebra.text(self._unvowelled), algebra.one_of(self._manifest["classes"])
        )

    def root(self, tier: Fst) -> Fst:
        doubled = _mapping((letter + labels.SAME_RADICAL, letter * 2) for letter in self._letters).ques
        patterns = algebra.one_pair_of((tag, "") for tag in self._manifest["patterns"] if tag != self._unvowelled)
        classes = algebra.one_pair_of((tag, "") for tag in self._manifest["classes"])
        printer = algebra.sequence(algebra.any_string(self._letters), doubled, patterns, classes)
        stems = algebra.relabel(tier, lower=self._no_affixes)
        if _has_entries(stems):
            return _by_entry(stems, {label: stem.root for label, stem in self.stems.items()})
        return _apply(stems, printer) | _apply(stems, self._spelled_guess()).project("input")

    def _guessed_lemmas(self, stems: Fst) -> Fst:
        """A pattern's tag follows its radicals but shapes the lemma from its first vowel, so this works backwards."""
        manifest, bare = self._manifest, self._pipeline.script.bare
        used = {chr(lower) for _, lower in algebra.label_pairs(stems)}
        generator, radicals = transducer(self._pipeline.archive, "generator"), self._letters + labels.SAME_RADICAL
        endings = defaultdict[tuple[str, str], list[str]](list)
        for tag, pattern in manifest["patterns"].items():
            for class_tag in pattern["classes"] if tag in used else ():
                target, cited = list(pattern["lemmas"].get(manifest["classes"][class_tag]["paradigm"], tag + class_tag))
                endings[target, manifest["classes"][cited]["citation"]].append(tag + class_tag)
        printers = [
            algebra.sequence(algebra.insert(target), algebra.any_string(radicals), algebra.insert(citation)) @ generator
            + _mapping((ending, "") for ending in own)
            for (target, citation), own in endings.items()
        ]
        classes = ((self._unvowelled + tag, bare(own["ends"])) for tag, own in manifest["classes"].items())
        printers.append(algebra.any_string(self._letters) + _mapping(classes))
        backwards = algebra.tidy(pynini.arcmap(pynini.reverse(algebra.union(printers)), map_type="rmweight"))
        return pynini.reverse(_apply(pynini.reverse(stems), backwards))

    def lemma(self, tier: Fst) -> Fst:
        stems = algebra.relabel(tier, lower=self._no_affixes)
        if not _has_entries(stems):
            return self._guessed_lemmas(stems)
        lemmas = {label: self._pipeline.annotator.lemma(stem) for label, stem in self.stems.items()}
        return _by_entry(stems, lemmas)
