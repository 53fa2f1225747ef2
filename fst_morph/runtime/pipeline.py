"""The parts of the runtime put together for one archive and one method."""

import functools
import operator
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator
from typing import Any, NamedTuple

from fst_morph.archive.contents import Archive
from fst_morph.errors import FstMorphError
from fst_morph.runtime.annotation import Annotator, Pieces
from fst_morph.runtime.cache import Cache
from fst_morph.runtime.decoder import Decoder, Word
from fst_morph.runtime.dictionary import Dictionary
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.facts import Ending
from fst_morph.runtime.generation import Generator
from fst_morph.runtime.readings import Reader, Reading
from fst_morph.runtime.results import Features, Token, quick_token
from fst_morph.runtime.speech import Speaker
from fst_morph.runtime.tags import Stem, Tags
from fst_morph.runtime.view import End, Parts, Value, View
from fst_morph.text.marking import with_marks
from fst_morph.text.script import Script
from fst_morph.text.tokenizer import Span, classify

VALUES = ("stem", "root", "lemma", "pattern")

_FEATURES = Token.__slots__.index("features") - Token.__slots__.index("segments")


class Spoken(NamedTuple):
    """What a sentence makes of a reading."""

    features: Features | None
    vocalized: str | None
    ending: Ending | None = None


Choice = tuple[Word, Reading | None, Spoken | None]
# For the fields of a reading whose ending is yet to be chosen.
UNSPOKEN = Spoken(None, None)


def _as_chosen(word: Word, reading: Reading | None) -> Choice:
    return word, reading, None


def _as_spoken(word: Word, reading: Reading, ending: Ending, form: str | None, _: Choice) -> Choice:
    return word, reading, Spoken(ending.features, form, ending)


def _with_ending(_: Word, __: Reading, ending: Ending, form: str | None, fields: tuple[Any, ...]) -> tuple[Any, ...]:
    return (*fields[:_FEATURES], ending.features or None, *fields[_FEATURES + 1 : -1], form)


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
        self.speaker = Speaker(engine, self.tags, self.script)
        self.dictionary = Dictionary(archive, self.tags, self.script, self.reader, self.annotator)
        self.generator = Generator(engine, self.tags, self.script, self.dictionary, self.annotator)
        self._choices = Cache[tuple[bool, bool], View[Choice]](lambda key: self.view(_as_chosen, *key, _as_spoken), 4)
        self._fields = Cache(self._view_of_fields, 4)

    def __reduce__(self) -> tuple[Any, ...]:
        return Pipeline, (self.archive, self.method)

    def scheme(self, name: str | None) -> str:
        return _choose(self.manifest["scheme"] if name is None else name, self.manifest["schemes"], "scheme")

    def view(
        self,
        show: Callable[[Word, Reading | None], Value],
        context: bool,
        pretokenized: bool,
        end: End[Value] | None = None,
    ) -> View[Value]:
        parts = Parts(self.engine, self.tags, self.reader, self.decoder, self.speaker)
        return View(parts, show, context, pretokenized, end)

    def chooses_endings(self, context: bool) -> bool:
        return context and bool(self.decoder.of_endings)

    def vocalizing(
        self, shown: Callable[[str], Value], endings: bool, context: bool, pretokenized: bool
    ) -> View[Value]:
        """Each token with its marks."""
        later, speaker = self.chooses_endings(context), self.speaker

        def marked(word: Word, form: str | None) -> Value:
            if not form:
                return shown(word.text)
            inside = word.text[len(word.before) : len(word.text) - len(word.after)]
            return shown(word.before + with_marks(inside, form, self.script) + word.after)

        def show(word: Word, reading: Reading | None) -> Value:
            return marked(word, speaker.alone(reading, endings) if reading and not later else None)

        def end(word: Word, reading: Reading, ending: Ending, form: str | None, _: Value) -> Value:
            return marked(word, form if endings else speaker.without_ending(reading, ending.affixes))

        return self.view(show, context, pretokenized, end)

    def choices(self, text: str, context: bool, pretokenized: bool) -> Iterator[tuple[int, int, Choice]]:
        """Each token's start and end, with its word, its best reading, and its ending if one is chosen."""
        return self._choices[context, pretokenized].tokens(text)

    def _view_of_fields(self, key: tuple[str, bool, bool]) -> View[tuple[Any, ...]]:
        spoken = UNSPOKEN if self.chooses_endings(key[1]) else None
        return self.view(functools.partial(self.fields, scheme=key[0], spoken=spoken), *key[1:], _with_ending)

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

    def fields(self, word: Word, reading: Reading | None, scheme: str, spoken: Spoken | None = None) -> tuple[Any, ...]:
        """The fields of a Token that follow its offsets."""
        if reading is None:
            category, pos = ("undefined", "X") if word.written else classify(word.text)
            return (word.text,), None, None, None, None, None, pos, None, category, "none", None, False, None, None
        prefixes, host, suffixes = self.pieces(word, reading, scheme)
        stem, annotator = reading.stem, self.annotator
        features, vocalized, _ = spoken or Spoken(self.reader.features(reading), self.speaker.alone(reading))
        return (
            (*prefixes, host, *suffixes),
            annotator.stem(reading),
            stem.root,
            annotator.pattern(stem),
            annotator.inflected_pattern(reading),
            annotator.lemma(stem),
            reading.shape.kind.pos or None,
            features or None,
            stem.stem_class["category"],
            "lexicon" if self.decoder.units.knows(reading) else "guess",
            round(reading.cost, 3),
            stem.stem_class["stop_word"],
            annotator.form(stem),
            vocalized,
        )

    def token(
        self, span: Span, word: Word, reading: Reading | None, scheme: str, spoken: Spoken | None = None
    ) -> Token:
        return Token(word.text, *span, *self.fields(word, reading, scheme, spoken))

    def distinct(
        self, span: Span, word: Word, readings: Iterable[Reading], scheme: str, spoken: Spoken | None = None
    ) -> list[Token]:
        """A token for each reading, less those that differ from a better one only in cost. `spoken` is the first's."""
        tokens: dict[tuple[Any, ...], Token] = {}
        for reading in readings:
            t = self.token(span, word, reading, scheme)
            shown = self.token(span, word, reading, scheme, spoken) if spoken and not tokens else t
            tokens.setdefault(
                (t.segments, t.stem, t.root, t.pattern, t.inflected_pattern, t.lemma, t.pos, t.features), shown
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
