"""Name the stage that rejects an analysis which an author expects."""

import difflib
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from fst_morph.authoring.trace import Tracer
from fst_morph.runtime.readings import Reading
from fst_morph.runtime.tags import Stem


class Expected(NamedTuple):
    stems: Sequence[Stem]
    features: Mapping[str, str]
    clitics: Sequence[str]  # tags


class Diagnosis:
    def __init__(self, tracer: Tracer, expected: Expected) -> None:
        self._tracer, self._expected, self._pipeline = tracer, expected, tracer.pipeline
        generator, tags = self._pipeline.generator, self._pipeline.tags
        self._requests = [(s, r) for s in expected.stems for r in generator.requests(s, expected.clitics)]
        self._agreeing = [
            variant
            for stem, request in self._requests
            for variant in self._pipeline.engine.cascade("variants").outputs(request)
            if (allowed := tags.allowed(stem.kind, [[tag for tag in variant if tag in tags.affixes]]))
            and all(tags.bits.admits(allowed, *pair) for pair in expected.features.items())
        ]

    def matches(self, reading: Reading) -> bool:
        """Clitics that the author did not name may be there too."""
        expected, tags = self._expected, self._pipeline.tags
        features = self._pipeline.reader.features(reading)
        clitics = {tag.translate(tags.to_heads) for tag in expected.clitics}
        return (
            any(reading.stem.request == stem.request for stem in expected.stems)
            and clitics <= set(reading.request)
            and all(features.get(name, value) == value for name, value in expected.features.items())
        )

    def _by_rules(self) -> Iterator[str]:
        tracer = self._tracer
        furthest = max(self._agreeing, key=lambda variant: len(tracer.paths.forward(variant, tracer.step_names)))
        steps = tracer.paths.follow(furthest, tracer.step_names)
        if not steps:
            yield "rejected by the patterns: a required slot is empty, or the pattern does not take this root"
            return
        stage = next(stage for stage in tracer.stages if tracer.step_names[len(steps)] in stage["steps"])
        if stage["place"]:
            yield f"rejected by the rule {stage['name']} ({stage['place']}), which forbids this form:"
        else:
            yield "rejected after the rules: none of them turned a symbol into letters:"
        yield from tracer.rule_lines(steps)

    def _by_spelling(self, words: Mapping[str, str]) -> Iterator[str]:
        tracer, bare = self._tracer, self._pipeline.script.bare

        def likeness(word: str) -> tuple[float, float]:
            pairs = [(bare(word), bare(tracer.word)), (word, tracer.word)]
            letters, marks = (difflib.SequenceMatcher(None, *pair).ratio() for pair in pairs)
            return letters, marks

        nearest = max(sorted(words), key=likeness)
        stage = "the written marks" if bare(nearest) == bare(tracer.word) else "spelling"
        yield f"rejected by {stage}: the nearest form with these features and clitics is {nearest}"
        vowelled = tracer.step_names[: tracer.step_names.index("vowelled-word") + 1]
        yield from tracer.rule_lines(tracer.paths.follow(words[nearest], vowelled))

    def _words(self, written: str = "") -> dict[str, str]:
        """The vowelled forms, or those that may be written so, each with its tags."""
        requests = {variant.translate(self._pipeline.tags.to_heads) for variant in self._agreeing}
        paths = self._pipeline.engine.generate(requests, written)
        return {form: variant for variant, form, _ in paths if variant in self._agreeing}

    def lines(self) -> Iterator[str]:
        """Why the word has no such reading."""
        word = self._tracer.word
        if not self._expected.stems:
            yield "rejected by the stems: no list has this word and no pattern builds it"
        elif not self._requests:
            yield "rejected by the slots: this kind of word has no slot for such a clitic"
        elif not self._agreeing:
            yield "rejected by agreement: no choice of affixes has all these features and clitics"
        elif not self._words():
            yield from self._by_rules()
        elif not self._words(word):
            yield from self._by_spelling(self._words())
        elif any(map(self.matches, self._pipeline.reader.readings(word, eagerness=math.inf))):
            yield "rejected by the tiers: its stem is not in the lexicon, and a cheap reading keeps the guesser off"
        else:
            yield "rejected by the lexicon: the rules build this word, but its stem is unlisted and too dear a guess"
