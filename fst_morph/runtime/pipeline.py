"""The parts of the runtime put together for one archive and one method."""

import unicodedata
from collections.abc import Collection, Iterable, Iterator
from typing import Any

from fst_morph.errors import FstMorphError
from fst_morph.runtime.annotation import Annotator, Pieces
from fst_morph.runtime.decoder import Decoder, Word
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.generation import Generator
from fst_morph.runtime.readings import Reader, Reading
from fst_morph.runtime.results import Token
from fst_morph.runtime.tags import Tags
from fst_morph.text.script import Script
from fst_morph.text.tokenizer import Span, classify, spans_of

VALUES = ("stem", "root", "lemma", "pattern")

Choice = tuple[Span, Word, Reading | None]


def _choose(name: str, known: Collection[str], what: str) -> str:
    if name not in known:
        raise FstMorphError(f"unknown {what} '{name}'; choose from {', '.join(known)}")
    return name


def _stands_alone(glued: str) -> bool:
    return any(unicodedata.category(character)[0] in "LN" for character in glued)


class Pipeline:
    def __init__(self, engine: Engine, method: str | None) -> None:
        self.manifest = manifest = engine.manifest
        self.method = _choose(manifest["method"] if method is None else method, manifest["cascades"], "method")
        cascade = manifest["cascades"][self.method]
        self.engine = engine
        self.script = Script(manifest["letters"], manifest["marks"], manifest["fold"], manifest["others"])
        self.tags = Tags(engine)
        self.reader = Reader(engine, self.tags, self.script, cascade)
        self.decoder = Decoder(engine, self.reader, self.script, cascade)
        self.annotator = Annotator(engine, self.tags, self.script)
        self.generator = Generator(engine, self.tags, self.script, self.reader, self.annotator)

    def __reduce__(self) -> tuple[Any, ...]:
        return Pipeline, (self.engine, self.method)

    def scheme(self, name: str | None) -> str:
        return _choose(self.manifest["scheme"] if name is None else name, self.manifest["schemes"], "scheme")

    def stretches(self, line: str, pretokenized: bool) -> Iterator[tuple[list[Span], list[Word]]]:
        start = 0
        for parts in self.decoder.tokenizer.stretches(line, pretokenized):
            yield spans_of(parts, start), [self.decoder.words[token] for token in parts[1::2]]
            start += sum(map(len, parts))

    def choices(self, line: str, pretokenized: bool, context: bool) -> Iterator[Choice]:
        for spans, words in self.stretches(line, pretokenized):
            for span, word, number in zip(spans, words, self.decoder.choose(words, context), strict=True):
                yield span, word, word.reading(number)

    def pieces(self, word: Word, reading: Reading | None, scheme: str) -> Pieces:
        if reading is None:
            return Pieces([], word.text, [])
        prefixes, host, suffixes = pieces = self.annotator.pieces(reading, scheme)
        if not (word.before or word.after):
            return pieces
        # Punctuation that is glued to a word stays on it; a number or a foreign word is a segment.
        parts = [*prefixes, host, *suffixes]
        place = len(prefixes)
        if _stands_alone(word.before):
            parts.insert(0, word.before)
            place += 1
        else:
            parts[0] = word.before + parts[0]
        if _stands_alone(word.after):
            parts.append(word.after)
        else:
            parts[-1] += word.after
        return Pieces(parts[:place], parts[place], parts[place + 1 :])

    def fields(self, word: Word, reading: Reading | None, scheme: str) -> tuple[Any, ...]:
        """The fields of a Token that follow its offsets."""
        if reading is None:
            category, pos = ("undefined", "X") if word.bare else classify(word.text)
            return (word.text,), None, None, None, None, None, pos, None, category, "none", None, False
        prefixes, host, suffixes = self.pieces(word, reading, scheme)
        stem, annotator = reading.stem, self.annotator
        return (
            (*prefixes, host, *suffixes),
            annotator.stem(reading),
            stem.root,
            annotator.pattern(stem),
            annotator.inflected_pattern(reading),
            annotator.lemma(stem),
            stem.kind.pos or None,
            reading.features or None,
            stem.stem_class["category"],
            "lexicon" if self.decoder.units.knows(reading) else "guess",
            round(reading.cost, 3),
            stem.stem_class["stop_word"],
        )

    def token(self, span: Span, word: Word, reading: Reading | None, scheme: str) -> Token:
        return Token(word.text, *span, *self.fields(word, reading, scheme))

    def distinct(self, span: Span, word: Word, readings: Iterable[Reading], scheme: str) -> list[Token]:
        """A token for each reading, less those that differ from a better one only in cost."""
        tokens: dict[tuple[Any, ...], Token] = {}
        for reading in readings:
            t = self.token(span, word, reading, scheme)
            tokens.setdefault(
                (t.segments, t.stem, t.root, t.pattern, t.inflected_pattern, t.lemma, t.pos, t.features), t
            )
        return list(tokens.values()) or [self.token(span, word, None, scheme)]

    def value(self, word: Word, reading: Reading | None, field: str) -> str | None:
        if reading is None:
            return None
        if field == "stem":
            return self.annotator.stem(reading)
        if field == "root":
            return reading.stem.root
        return self.annotator.lemma(reading.stem) if field == "lemma" else self.annotator.pattern(reading.stem)
