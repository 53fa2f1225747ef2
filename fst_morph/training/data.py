"""Training text, gathered as distinct words and as sentences of them."""

import functools
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from fst_morph.runtime.pipeline import Pipeline
from fst_morph.text.tokenizer import STRETCH
from fst_morph.training.context_model import Sentences
from fst_morph.training.corpora import Corpus, Label
from fst_morph.training.lattices import Numbering, Observation

# Raw words rarer than this are read only if they stand in a kept sentence.
_RAREST = 1.5


class TrainingData:
    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline = pipeline
        self._raw_observation = functools.cache(self._observe)
        self._numbers = Numbering[Observation]()
        self._word_labels: dict[str, tuple[Label, ...]] = {}
        self._frequencies: defaultdict[Observation, float] = defaultdict(float)
        # Labels or vowels settle most readings in the first kind of text, so training starts from it.
        self.settled: list[Sentences] = []
        self.raw: list[Sentences] = []

    def _observe(self, token: str) -> Observation:
        word = self._pipeline.decoder.clean(token)
        return Observation(word or token, self._word_labels.get(word, ()), self._pipeline.manifest["scheme"])

    def _stretches(self, observations: list[Observation]) -> list[list[int]]:
        numbers = [self._numbers(observation) for observation in observations]
        return [numbers[start : start + STRETCH] for start in range(0, len(numbers), STRETCH)]

    def label_words(self, labels: Iterable[Label]) -> None:
        """Say which analyses a word has wherever raw text holds it. Call this before adding text."""
        for label in labels:
            self._word_labels[label.text] = (*self._word_labels.get(label.text, ()), label)

    def add_corpus(self, corpus: Corpus, weight: float) -> None:
        scheme, sentences = corpus.scheme or self._pipeline.manifest["scheme"], []
        self._pipeline.scheme(scheme)
        for labels in corpus.sentences:
            observations = [Observation(label.text, (label,), scheme) for label in labels]
            sentences += self._stretches(observations)
            for observation in observations:
                self._frequencies[observation] += weight
        self.settled.append(Sentences(sentences, weight))

    def add_frequencies(self, frequencies: Mapping[str, float], weight: float = 1.0) -> None:
        for token, count in frequencies.items():
            self._frequencies[self._raw_observation(token)] += weight * count

    def add_text(self, lines: Iterable[str], weight: float = 1.0, every: int = 1, settled: bool = False) -> None:
        """Count all the words, and keep one line in `every` for the model of context."""
        tokens, kept = Counter[str](), list[list[str]]()
        for number, line in enumerate(lines):
            found = self._pipeline.decoder.tokenizer.tokens(line)
            tokens.update(found)
            if number % every == 0:
                kept.append(found)
        self.add_frequencies(tokens, weight)
        observations = {token: self._raw_observation(token) for token in {t for line in kept for t in line}}
        sentences = [s for line in kept for s in self._stretches([observations[token] for token in line])]
        (self.settled if settled else self.raw).append(Sentences(sentences, weight))

    def observations(self) -> dict[Observation, float]:
        """Each observation with its frequency, in the order that the sentences number them."""
        self._numbers.all(o for o, count in self._frequencies.items() if count >= _RAREST)
        return {observation: self._frequencies[observation] for observation in self._numbers}
