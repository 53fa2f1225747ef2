"""The public face of the runtime."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from fst_morph.errors import FstMorphError
from fst_morph.runtime.bundled import open_archive
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.results import Form, Token

_LINE = re.compile("[^\n]+")


class Analyzer:
    """Analyses and generates words with one archive. Make one with `Analyzer.load()`."""

    def __init__(self, _pipeline: Pipeline) -> None:
        self._pipeline = _pipeline

    @classmethod
    def load(cls, model: str | os.PathLike[str] | None = None, method: str | None = None) -> "Analyzer":
        """Open an archive (default: the bundled Arabic one) with one of its methods."""
        return cls(Pipeline(open_archive(model), method))

    def analyze(
        self, text: str, *, scheme: str | None = None, context: bool = True, pretokenized: bool = False
    ) -> list[Token]:
        """The best analysis of each token. Context does not reach across a line break."""
        pipeline, view = self._pipeline, self._pipeline.scheme(scheme)
        return [
            pipeline.token((line.start() + start, line.start() + end), word, reading, view)
            for line in _LINE.finditer(text)
            for (start, end), word, reading in pipeline.choices(line[0], pretokenized, context)
        ]

    def analyze_many(
        self, texts: Iterable[str], *, scheme: str | None = None, context: bool = True, pretokenized: bool = False
    ) -> Iterator[list[Token]]:
        """Analyse each text in turn, as it is needed."""
        return (self.analyze(text, scheme=scheme, context=context, pretokenized=pretokenized) for text in texts)

    def segment(
        self, text: str, scheme: str | None = None, *, context: bool = True, pretokenized: bool = False
    ) -> list[list[str]]:
        """The segments of each token."""
        tokens = self.analyze(text, scheme=scheme, context=context, pretokenized=pretokenized)
        return [list(token.segments) for token in tokens]

    def analyses(self, word: str, *, scheme: str | None = None) -> list[Token]:
        """Every reading of one word out of context, best first."""
        pipeline, text = self._pipeline, word.strip()
        if not text:
            return []
        span, decoder = (word.index(text), word.index(text) + len(text)), pipeline.decoder
        return pipeline.distinct(span, decoder.words[text], decoder.listing(text), pipeline.scheme(scheme))

    def _value(self, word: str, field: str) -> str | None:
        known = self._pipeline.decoder.words[word.strip()]
        return self._pipeline.value(known, known.reading(), field)

    def root(self, word: str) -> str | None:
        """The root of a word out of context, or None if it has none."""
        return self._value(word, "root")

    def stem(self, word: str) -> str:
        """A word out of context without its affixes, or as it is if it has no stem."""
        return self._value(word, "stem") or word

    def lemma(self, word: str) -> str | None:
        """The vowelled lemma of a word out of context, or None if it has none."""
        return self._value(word, "lemma")

    def log_likelihood(self, word: str) -> float:
        """The natural logarithm of a word's forward probability, under a method that defines one, such as hmm."""
        pipeline = self._pipeline
        if not (names := pipeline.manifest["cascades"][pipeline.method]["likelihood"]):
            raise FstMorphError(f"method '{pipeline.method}' defines no likelihood")
        return -pipeline.engine.total_cost(pipeline.script.bare(pipeline.decoder.split(word.strip())[1]), names)

    def generate(
        self,
        lemma: str | None = None,
        *,
        root: str | None = None,
        pattern: str | None = None,
        features: Mapping[str, str] | str | None = None,
        affixes: Sequence[str] = (),
    ) -> list[Form]:
        """The vowelled forms of a lemma, or of a root in a pattern, that have the features.

        `features` is a mapping or a string such as "Aspect=Perf|Person=1"; without it the whole
        table is returned. `affixes` names clitics of the grammar to attach.
        """
        generator = self._pipeline.generator
        stems = generator.stems(lemma, root, pattern)
        return generator.forms(stems, features, [affixes] if isinstance(affixes, str) else affixes)
