"""Running text through the kernel, which asks Python only about tokens that it has not met."""

import sys
from collections.abc import Callable, Iterator
from typing import Generic, NamedTuple, TypeVar

from fst_morph.kernel import Block, Vocabulary
from fst_morph.runtime.decoder import NARROWEST, Decoder, Word
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.facts import Ending, endings_of, facts_of
from fst_morph.runtime.readings import Found, Reader, Reading
from fst_morph.runtime.speech import Speaker
from fst_morph.runtime.tags import Tags
from fst_morph.text.tokenizer import SPACES, STRETCH, Span

Value = TypeVar("Value")

# Characters that the kernel is given at a time.
BLOCK = 2**18
# The bytes that a view may remember, and about what a value takes if it is a Python object.
MEMORY, _OBJECT_BYTES = 96 * 2**20, 400


# The readings of a word that the views of a sentence choose among.
MOST_CHOICES = 12

# A value from the word, its reading, the ending that its sentence gives it, its vowelled form, and the reading's value.
End = Callable[[Word, Reading, Ending, str | None, Value], Value]


class Parts(NamedTuple):
    engine: Engine
    tags: Tags
    reader: Reader
    decoder: Decoder
    speaker: Speaker


class _Guide(Generic[Value]):
    """Answers the kernel's questions; its stub says what they are."""

    def __init__(self, view: "View[Value]", parts: Parts) -> None:
        self._show, self._end, self._pretokenized, self._context = view.show, view.end, view.pretokenized, view.context
        _, self._tags, self._reader, self._decoder, self._speaker = parts
        self._of_readings, self._of_endings = view.of_readings, view.of_endings

    def spans(self, run: str) -> list[Span] | None:
        if self._pretokenized:
            return None
        spans = self._decoder.tokenizer.spans(run)
        return None if spans == [(0, len(run))] else spans

    def word(self, token: str) -> str:
        return self._decoder.word(token).written

    def units(self, frame: str) -> tuple[object, str, float, bool]:
        if not self._context:
            return (), "", 0.0, False
        shape = self._tags.shapes[frame]
        varies = bool(self._of_endings) and len(self._tags.variants(shape.prefix_tags + shape.suffix_tags)) > 1
        if self._of_readings:
            row = self._of_readings.row(facts_of(self._tags, shape))
            return row, row, 0.0, varies
        labels, paid = self._decoder.units.labelled[shape.units]
        return shape.units, labels, -paid, varies

    def choices(self, token: str) -> list[tuple[str, float, Value, str]]:
        decoder, word = self._decoder, self._decoder.word(token)
        readings = decoder.choices(word)[: None if self._context else 1] if decoder.units.reranks else []
        if self._of_readings:
            paths = [(self._of_readings.row(decoder.facts(word, None)), 0.0)]
        else:
            paths = decoder.paths(word, readings) if self._context and decoder.models else [("", 0.0)]
        values = [self._show(word, reading) for reading in readings] or [self._show(word, None)]
        as_ending = self._of_endings.row(decoder.facts(word, None)) if self._of_endings else ""
        return [(*path, value, as_ending) for path, value in zip(paths, values, strict=True)]

    def show(self, token: str, found: Found) -> Value:
        word, reading = self._decoder.word(token), self._reader.reading(found)
        if self._context and not self._of_readings and reading.shape.prefixes:
            reading = self._decoder.first_alike(word, reading)
        return self._show(word, reading)

    def endings(self, frame: str, variants: list[str]) -> list[tuple[str, Ending]]:
        assert self._of_endings
        tags, shape, model = self._tags, self._tags.shapes[frame], self._of_endings
        with tags.archive.file.reading("a reading's variants"):
            endings = list(endings_of(tags, shape, variants, model.info["settles"]))
        return [(model.row(facts_of(tags, shape, ending)), ending) for ending in endings]

    def show_ending(self, token: str, found: Found, ending: Ending, shown: Value) -> tuple[int, list[Value]]:
        assert self._end
        word, reading = self._decoder.word(token), self._reader.reading(found)
        opening, forms = self._speaker.spoken(reading, ending.affixes)
        return opening, [self._end(word, reading, ending, form, shown) for form in forms]


class View(Generic[Value]):
    """Text as a value for each token, which `show` makes once for each of its readings that is chosen.

    With `end`, and a method that chooses endings, that makes the value, once for each ending that is chosen.
    """

    def __init__(
        self,
        parts: Parts,
        show: Callable[[Word, Reading | None], Value],
        context: bool,
        pretokenized: bool,
        end: End[Value] | None = None,
    ) -> None:
        engine, _, reader, decoder, _ = parts
        self.of_readings = views = decoder.of_readings if context else None
        self.of_endings = endings = decoder.of_endings if context and end else None
        self.show, self.end, self.pretokenized = show, end, pretokenized
        self.context = context and bool(decoder.models or views or endings)
        self._tokenizer = decoder.tokenizer
        guide, tiers = _Guide(self, parts), reader.tiers
        models = engine.cascade(*decoder.models) if self.context and decoder.models and not views else None
        self._new_vocabulary: Callable[[], Vocabulary[Value]] = lambda: Vocabulary(
            guide,
            tiers=None if decoder.units.reranks else tiers,
            widths=reader.widths(decoder.beam if self.context else min(NARROWEST, decoder.beam)),
            models=models,
            beam=decoder.beam,
            stretch=STRETCH,
            spaces=SPACES,
            plain=self._tokenizer.plain,
            lone="" if pretokenized else self._tokenizer.lone,
            most_choices=MOST_CHOICES if views else sys.maxsize,
            views=(views.views, views.edge) if views else None,
            endings=(endings.views, endings.edge) if endings else None,
            lexemes=next((model.lexemes for model in (views, endings) if model), ""),
        )
        self._vocabulary = self._new_vocabulary()

    def block(self, text: str) -> "Block[Value]":
        """When its memory is full a view starts afresh. No answer depends on that."""
        if self._vocabulary.size + _OBJECT_BYTES * self._vocabulary.objects > MEMORY:
            self._vocabulary = self._new_vocabulary()
        return Block(self._vocabulary, text)

    def blocks(self, text: str) -> "Iterator[tuple[int, Block[Value]]]":
        """A text of any length, a piece at a time, each with its offset."""
        start = 0
        while len(text) - start > BLOCK and (end := self._tokenizer.cut(text, start, BLOCK, self.pretokenized)):
            yield start, self.block(text[start:end])
            start = end
        yield start, self.block(text[start:])

    def values(self, text: str) -> Iterator[Value]:
        return (value for _, block in self.blocks(text) for value in block.values())

    def tokens(self, text: str) -> Iterator[tuple[int, int, Value]]:
        """Each value after its token's start and end."""
        return (token for offset, block in self.blocks(text) for token in block.tokens(offset))
