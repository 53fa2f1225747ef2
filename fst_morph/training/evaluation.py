"""Accuracy against a labelled corpus."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.results import Token
from fst_morph.training.corpora import Corpus, Label
from fst_morph.training.matching import Matcher


@dataclass
class Tally:
    """The results for one field. Words are known or unknown by whether their stem is attested."""

    scored: Counter[str] = field(default_factory=Counter)
    right: Counter[str] = field(default_factory=Counter)
    confusions: Counter[tuple[str, str]] = field(default_factory=Counter)

    def accuracy(self, group: str = "all") -> float | None:
        return round(100 * self.right[group] / self.scored[group], 2) if self.scored[group] else None

    def summary(self, confusions: int) -> dict[str, Any]:
        groups = {
            group: {"accuracy": self.accuracy(group), "words": self.scored[group]}
            for group in ("all", "known", "unknown")
        }
        commonest = self.confusions.most_common(confusions)
        return groups | {"confusions": [{"expected": e, "given": g, "count": n} for (e, g), n in commonest]}


def _judge(matcher: Matcher, label: Label, token: Token) -> Iterator[tuple[str, bool, str, str | None]]:
    if label.segments:
        same = matcher.cuts(label.text, label.segments) == matcher.cuts(label.text, token.segments)
        yield "segments", same, "+".join(label.segments), "+".join(token.segments)
    if label.root:
        yield "root", matcher.same_root(label.root, token.root), label.root, token.root
    if label.lemma:
        yield "lemma", matcher.same_lemma(label.lemma, token.lemma), label.lemma, token.lemma
    if label.pos:
        yield "pos", matcher.same_pos(label.pos, token.pos), label.pos, token.pos


def evaluate(pipeline: Pipeline, corpus: Corpus, context: bool = True) -> dict[str, Tally]:
    """Scores the words of the grammar's script, on each field that the corpus has."""
    matcher, scheme, tallies = Matcher(pipeline), pipeline.scheme(corpus.scheme), defaultdict[str, Tally](Tally)
    for sentence in corpus.sentences:
        # A corpus may have a space inside a token.
        line = " ".join("_".join(label.text.split()) or "_" for label in sentence)
        for label, (start, end, (word, reading, _)) in zip(
            sentence, pipeline.choices(line, context, True), strict=True
        ):
            if not word.written:
                continue
            token = pipeline.token((start, end), word, reading, scheme)
            groups = ["all", "known" if token.source == "lexicon" else "unknown"]
            for name, right, expected, given in _judge(matcher, label, token):
                tallies[name].scored.update(groups)
                if right:
                    tallies[name].right.update(groups)
                else:
                    tallies[name].confusions[expected, given or "_"] += 1
    return dict(tallies)
