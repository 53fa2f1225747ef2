"""The parts of the runtime put together for one archive and one method."""

import functools
import operator
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator
from typing import Any

from fst_morph.archive.contents import Archive
from fst_morph.errors import FstMorphError
from fst_morph.runtime.annotation import Annotator, Pieces
from fst_morph.runtime.cache import Cache
from fst_morph.runtime.decoder import Decoder, Word
from fst_morph.runtime.dictionary import Dictionary
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.generation import Generator
from fst_morph.runtime.readings import Reader, Reading
from fst_morph.runtime.results import Token, quick_token
from fst_morph.runtime.tags import Stem, Tags
from fst_morph.runtime.view import Value, View
from fst_morph.text.script import Script
from fst_morph.text.tokenizer import Span, classify

VALUES = ("stem", "root", "lemma", "pattern")

Choice = tuple[Word, Reading | None]


def _as_chosen(word: Word, reading: Reading | None) -> Choice:
    return word, reading


def _choose(name: str, known: Collection[str], what: str) -> str:
    if name not in known:
        raise FstMorphError(f"unknown {what} '{name}'; choose from {', '.join(known)}")
    return name


def _stands_alone(glued: str) -> bool:
    return any(unicodedata.category(character)[0] in "LN" for character in glued)


class Pipeline:
    def __init__(self, archive: Archive, method: str | None) -> None:
        self.archive = archive
        self.manifest = manifest = archive.manifest
        self.method = _choose(manifest["method"] if method is None else method, manifest["cascades"], "method")
        cascade = manifest["cascades"][self.method]
        self.engine = engine = Engine(archive)
        self.script = Script(manifest["letters"], manifest["marks"], manifest["fold"], manifest["others"])
        self.tags = Tags(archive)
        self.reader = Reader(engine, self.tags, self.script, cascade)
        self.decoder = Decoder(engine, self.reader, self.script, cascade)
        self.annotator = Annotator(engine, self.tags, self.script)
        self.dictionary = Dictionary(archive, self.tags, self.script, self.reader, self.annotator)
        self.generator = Generator(engine, self.tags, self.script, self.dictionary, self.annotator)
        self._choices = Cache[tuple[bool, bool], View[Choice]](lambda key: self.view(_as_chosen, *key), 4)
        self._fields = Cache(self._view_of_fields, 4)

    def __reduce__(self) -> tuple[Any, ...]:
        return Pipeline, (self.archive, self.method)

    def scheme(self, name: str | None) -> str:
        return _choose(self.manifest["scheme"] if name is None else name, self.manifest["schemes"], "scheme")

    def view(self, show: Callable[[Word, Reading | None], Value], context: bool, pretokenized: bool) -> View[Value]:
        return View((self.engine, self.tags, self.reader, self.decoder), show, context, pretokenized)

    def choices(self, text: str, context: bool, pretokenized: bool) -> Iterator[tuple[int, int, Choice]]:
        """Each token's start and end, with its word and best reading."""
        return self._choices[context, pretokenized].tokens(text)

    def _view_of_fields(self, key: tuple[str, bool, bool]) -> View[tuple[Any, ...]]:
        return self.view(functools.partial(self.fields, scheme=key[0]), *key[1:])

    def tokens(self, text: str, scheme: str, context: bool, pretokenized: bool) -> Iterator[Token]:
        placed = self._fields[scheme, context, pretokenized].tokens(text)
        return (quick_token(text[start:end], start, end, *fields) for start, end, fields in placed)

    def pieces(self, word: Word, reading: Reading | None, scheme: str) -> Pieces:
        if reading is None:
            return [], word.text, []
        if not (word.before or word.after):
            return self.annotator.pieces(reading, scheme)
        prefixes, host, suffixes = self.annotator.pieces(reading, scheme)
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
        return parts[:place], parts[place], parts[place + 1 :]

    def fields(self, word: Word, reading: Reading | None, scheme: str) -> tuple[Any, ...]:
        """The fields of a Token that follow its offsets."""
        if reading is None:
            category, pos = ("undefined", "X") if word.written else classify(word.text)
            return (word.text,), None, None, None, None, None, pos, None, category, "none", None, False, None
        prefixes, host, suffixes = self.pieces(word, reading, scheme)
        stem, annotator = reading.stem, self.annotator
        return (
            (*prefixes, host, *suffixes),
            annotator.stem(reading),
            stem.root,
            annotator.pattern(stem),
            annotator.inflected_pattern(reading),
            annotator.lemma(stem),
            reading.shape.kind.pos or None,
            self.reader.features(reading) or None,
            stem.stem_class["category"],
            "lexicon" if self.decoder.units.knows(reading) else "guess",
            round(reading.cost, 3),
            stem.stem_class["stop_word"],
            annotator.form(stem),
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

    def value_of(self, field: str) -> Callable[[Reading], str | None]:
        """The function that gives one of VALUES. All but the stem itself follow from the stem alone."""
        if _choose(field, VALUES, "value") == "stem":
            return self.annotator.stem
        annotator, stems = self.annotator, self.tags.stems
        of_stem: Callable[[Stem], str | None] = (
            operator.attrgetter("root") if field == "root" else getattr(annotator, field)
        )
        values = Cache[str, str | None](lambda labels: of_stem(stems[labels]), 100_000)
        return lambda reading: values[reading.stem_labels]
