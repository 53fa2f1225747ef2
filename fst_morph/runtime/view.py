"""Running text through the kernel, which asks Python only about tokens that it has not met."""

from collections.abc import Callable, Iterator
from typing import Generic, TypeVar

from fst_morph.kernel import Block, Vocabulary
from fst_morph.runtime.decoder import NARROWEST, Decoder, Word
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.readings import Found, Reader, Reading
from fst_morph.runtime.tags import Tags
from fst_morph.text.tokenizer import SPACES, STRETCH, Span

Value = TypeVar("Value")

# Characters that the kernel is given at a time.
BLOCK = 2**18
# The bytes that a view may remember, and about what a value takes if it is a Python object.
MEMORY, _OBJECT_BYTES = 52 * 2**20, 400


class _Guide(Generic[Value]):
    """Answers the kernel's questions; its stub says what they are."""

    def __init__(self, view: "View[Value]", tags: Tags, reader: Reader, decoder: Decoder) -> None:
        self._show, self._pretokenized, self._context = view.show, view.pretokenized, view.context
        self._tags, self._reader, self._decoder = tags, reader, decoder

    def spans(self, run: str) -> list[Span] | None:
        if self._pretokenized:
            return None
        spans = self._decoder.tokenizer.spans(run)
        return None if spans == [(0, len(run))] else spans

    def word(self, token: str) -> str:
        return self._decoder.word(token).written

    def units(self, frame: str) -> tuple[tuple[str, ...], str, float]:
        if not self._context:
            return (), "", 0.0
        units = self._tags.shapes[frame].units
        labels, paid = self._decoder.units.labelled[units]
        return units, labels, -paid

    def choices(self, token: str) -> list[tuple[str, float, Value]]:
        decoder, word = self._decoder, self._decoder.word(token)
        readings = decoder.choices(word)[: None if self._context else 1] if decoder.units.reranks else []
        paths = decoder.paths(word, readings) if self._context else [("", 0.0)]
        values = [self._show(word, reading) for reading in readings] or [self._show(word, None)]
        return [(*path, value) for path, value in zip(paths, values, strict=True)]

    def show(self, token: str, found: Found) -> Value:
        return self._show(self._decoder.word(token), self._reader.reading(found))


class View(Generic[Value]):
    """Text as a value for each token, which `show` makes once for each of its readings that is chosen."""

    def __init__(
        self,
        parts: tuple[Engine, Tags, Reader, Decoder],
        show: Callable[[Word, Reading | None], Value],
        context: bool,
        pretokenized: bool,
    ) -> None:
        engine, tags, reader, decoder = parts
        self.show, self.pretokenized, self.context = show, pretokenized, context and bool(decoder.models)
        self._tokenizer = decoder.tokenizer
        guide, tiers = _Guide(self, tags, reader, decoder), reader.tiers
        models = engine.cascade(*decoder.models) if self.context else None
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
