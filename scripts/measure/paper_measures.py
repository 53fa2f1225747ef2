"""Each method by the measure of its own paper. docs/methods.md defines the measures."""

import functools
import random
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from fst_morph import Analyzer, Token
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.text.input import read_lines
from fst_morph.training.corpora import Corpus
from fst_morph.training.matching import Matcher
from scripts.model.dictionaries import from_buckwalter

SHADDA, ARTICLE, WEAK = "\N{ARABIC SHADDA}", "ال", set("ويءاأى")
WORD_TYPES = {"NOUN": "noun", "PROPN": "noun", "ADJ": "noun", "VERB": "verb", "AUX": "verb"}
QURAN_CATEGORIES = {"N": "noun", "ADJ": "noun", "V": "verb", "PN": "name"}


class QuranWord(NamedTuple):
    text: str
    lemma: str
    root: str
    tag: str
    has_article: bool


def quran_words(path: Path, suras: range) -> Iterator[QuranWord]:
    for place, text, _, _, _, lemma, root, features in (line.split("\t") for line in read_lines(str(path))):
        if place[0].isdigit() and int(place.partition(":")[0]) in suras and (tag := re.search(r"POS:(\w+)", features)):
            yield QuranWord(text, from_buckwalter(lemma), from_buckwalter(root), tag[1], "Al+" in features.split())


def _percentages(outcomes: Iterable[tuple[str, bool]]) -> dict[str, float]:
    counts = Counter(outcomes)
    return {name: 100 * counts[name, True] / (counts[name, True] + counts[name, False]) for name, _ in list(counts)}


def _masked(host: str, root: str) -> str | None:
    """The letters of a host with its radicals hidden, if it has them all in order."""
    match = re.fullmatch("(.*)" + "(.*?)".join(root) + "(.*)", host) if root else None
    return "_".join(match.groups()) if match else None


def hmm(pipeline: Pipeline, gold: Corpus) -> dict[str, float]:
    analyzer, fold = Analyzer(pipeline), Matcher(pipeline).fold

    def pattern(segments: Iterable[str], root: str) -> str | None:
        return next(filter(None, (_masked(fold(segment), root) for segment in segments)), None)

    def outcomes() -> Iterator[tuple[str, bool]]:
        for sentence in gold.sentences:
            tokens = analyzer.analyze(" ".join(x.text for x in sentence), scheme=gold.scheme, pretokenized=True)
            for label, token in zip(sentence, tokens, strict=True):
                if label.pos not in WORD_TYPES or not pipeline.decoder.clean(label.text):
                    continue
                yield "types", WORD_TYPES.get(token.pos or "") == WORD_TYPES[label.pos]
                root = label.root
                is_sound = len(root) in (3, 4) and not WEAK & set(root) and root[-1] != root[-2]
                if is_sound and (expected := pattern(label.segments, root)):
                    yield "patterns", pattern(token.segments, token.root or "") == expected

    return _percentages(outcomes())


def patterns(pipeline: Pipeline, words: Iterable[QuranWord]) -> dict[str, float]:
    analyzer, matcher = Analyzer(pipeline), Matcher(pipeline)

    def is_right(word: QuranWord) -> bool:
        (token,) = analyzer.analyze(matcher.bare(word.text), pretokenized=True)
        if token.stop_word:
            return not word.root or word.tag not in QURAN_CATEGORIES or matcher.same_lemma(word.lemma, token.lemma)
        return matcher.same_root(word.root, token.root) or matcher.same_lemma(word.lemma, token.stem)

    return _percentages(("extractions", is_right(word)) for word in words)


def positions(pipeline: Pipeline, words: Iterable[QuranWord]) -> dict[str, float]:
    analyzer, matcher, script = Analyzer(pipeline), Matcher(pipeline), pipeline.script

    def with_shadda(text: str) -> str:
        # On a first letter, shadda shows recitation after the word before.
        letters = "".join(c for c in script.clean(text) if c in script.letters + SHADDA)
        return letters[0] + letters[1:].lstrip(SHADDA)

    def outcomes() -> Iterator[tuple[str, bool]]:
        for text, word in {with_shadda(word.text): word for word in words if word.root}.items():
            (token,) = analyzer.analyze(text, scheme="d3", pretokenized=True)
            if ARTICLE in text:
                yield "al", (ARTICLE in token.segments[:-1]) == word.has_article
            yield "no wrong radical", set(token.root or "") <= set(word.root.replace("ا", "ء"))
            yield "whole root", len(token.root or "") > 2 and matcher.same_root(word.root, token.root)

    return _percentages(outcomes())


def _category(token: Token) -> str | None:
    if token.category == "derived":
        return WORD_TYPES.get(token.pos or "")
    return {"function": "fixed", "proper": "name", "foreign": "name"}.get(token.category)


def light(pipeline: Pipeline, words: Iterable[QuranWord], kept: float) -> dict[str, float]:
    """Each mark of the text is kept with the chance `kept`."""
    analyses, script, chance = functools.cache(Analyzer(pipeline).analyses), pipeline.script, random.Random(1).random

    def outcomes() -> Iterator[tuple[str, bool]]:
        for word in words:
            text = "".join(c for c in script.clean(word.text) if c in script.letters or chance() < kept)
            # An adverb of time or place is a noun, which a table may also list.
            expected = {"noun", "fixed"} if word.tag in ("T", "LOC") else {QURAN_CATEGORIES.get(word.tag, "fixed")}
            given = [category for token in analyses(text) if (category := _category(token))]
            yield "recall", bool(expected & set(given))
            if given:
                yield from [("precision", bool(expected & set(given))), ("first", given[0] in expected)]

    return _percentages(outcomes())
