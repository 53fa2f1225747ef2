"""CoNLL-U: a sentence for each line, in which a word with clitics is a multiword token."""

import dataclasses
from collections.abc import Iterator

from fst_morph.errors import FstMorphError
from fst_morph.formats.printer import LinePrinter, Settings, cell, encoded
from fst_morph.runtime.decoder import Word
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.readings import Reading
from fst_morph.runtime.results import Token
from fst_morph.text.tokenizer import classify


class ConlluPrinter(LinePrinter):
    def __init__(self, pipeline: Pipeline, settings: Settings) -> None:
        if (settings.n_best or 1) > 1:
            raise FstMorphError("CoNLL-U holds one analysis of a word; use --n-best with another format")
        if settings.scheme is None and "ud" in pipeline.manifest["schemes"]:
            settings = dataclasses.replace(settings, scheme="ud")
        super().__init__(pipeline, settings)

    def _row(
        self, number: str, form: str, analysis: tuple[object, ...] = (None,) * 3, misc: list[str] | None = None
    ) -> bytes:
        lemma, pos, features = analysis
        cells = [number, self.shown(form), self.shown(cell(lemma)), cell(pos), "_", cell(features), "_", "_", "_"]
        # A bar separates attributes, but it is also a letter of the transliteration.
        attributes = "|".join(self.shown(attribute).replace("|", "\\p") for attribute in misc or ())
        return encoded("\t".join([*cells, attributes or "_"]) + "\n")

    def _tags(self, word: Word, reading: Reading) -> tuple[list[str], list[str]]:
        """The parts of speech of the segments before and after the host."""
        prefixes, _, suffixes = self.pipeline.pieces(word, reading, self.scheme)
        before, after = self.pipeline.annotator.affix_tags(reading, self.scheme)
        glued_before, glued_after = len(prefixes) - len(before), len(suffixes) - len(after)
        return [classify(word.before)[1]] * glued_before + before, after + [classify(word.after)[1]] * glued_after

    def _rows(self, first: int, token: Token, tags: tuple[list[str], list[str]], glued: bool) -> Iterator[bytes]:
        spacing = ["SpaceAfter=No"] * glued
        misc = [f"{key}={value}" for key, value in (("Pattern", token.pattern), ("Root", token.root)) if value]
        host = (token.lemma, token.pos or "X", token.features)
        if len(token.segments) == 1:
            yield self._row(str(first), token.text, host, misc + spacing)
            return
        yield self._row(f"{first}-{first + len(token.segments) - 1}", token.text, misc=spacing)
        for number, (segment, tag) in enumerate(zip(token.segments, [*tags[0], None, *tags[1]], strict=True), first):
            yield self._row(str(number), segment, *(((segment, tag, None),) if tag else (host, misc)))

    def line(self, number: int, line: str) -> Iterator[bytes]:
        first = 1
        for start, end, chosen in self.pipeline.choices(line, self.settings.context, self.settings.pretokenized):
            span, (word, reading, spoken) = (start, end), chosen
            if first == 1:
                yield encoded(f"# sent_id = {number}\n# text = {self.shown(' '.join(line.split()))}\n")
            token, glued = self.pipeline.token(span, word, reading, self.scheme, spoken), line[end : end + 1].strip()
            yield from self._rows(first, token, self._tags(word, reading) if reading else ([], []), bool(glued))
            first += len(token.segments)
        yield b"\n" * (first > 1)
