"""A reading as its vowelled word: alone, or as it is spoken before the next."""

import functools
from collections.abc import Callable

from fst_morph.archive import labels
from fst_morph.runtime.engine import WRITING, Engine
from fst_morph.runtime.readings import Reading
from fst_morph.runtime.tags import Tags
from fst_morph.text.script import Script


class Speaker:
    def __init__(self, engine: Engine, tags: Tags, script: Script) -> None:
        self._engine, self._tags, self._script = engine, tags, script
        self._speech = speech = engine.manifest["speech"]
        self._starts, self._ends = tuple(speech["starts"]), tuple(speech["ends"])
        self._drop_ending = str.maketrans("", "", "".join(set(script.marks) - set(speech["keeps"])))
        self._guesses_vowels = "unknown-vowels" in engine.archive

    @functools.cached_property
    def _generator(self) -> Callable[[str], dict[str, float]]:
        return self._engine.cascade("generator").outputs

    def _generated(self, reading: Reading, affixes: str) -> str | None:
        stem, split = reading.stem, len(reading.shape.prefix_tags)
        request = affixes[:split] + stem.request + affixes[split:]
        if stem.entry.pattern == labels.UNVOWELLED:
            return self._guessed(request, reading.marked)
        if len(forms := self._generator(request)) > 1:
            # Of two accepted spellings, the writer's.
            return min(forms, key=lambda form: (self._script.bare(form) != reading.bare, forms[form], form))
        return next(iter(forms), None)

    def _guessed(self, request: str, marked: str) -> str | None:
        """With the likeliest vowels that agree with those written."""
        names = ["generator", *["unknown-vowels"] * self._guesses_vowels]
        forms = self._engine.cascade(*names, WRITING).outputs(request, 0, 1, marked, len(names) - 1) if marked else {}
        return next(map(self._script.clean, forms or self._engine.cascade(*names).outputs(request, 0, 1)), None)

    def _joined(self, form: str, start: str) -> str:
        spoken = self._engine.cascade("speech").outputs(form + labels.MORPH_END + start, 0)
        return min(spoken, default=form + start).removesuffix(start)

    def spoken(self, reading: Reading, affixes: str) -> tuple[int, list[str | None]]:
        """How a variant opens, as a place among the declared starts, and its word before each, or one for all."""
        if (form := self._generated(reading, affixes)) is None:
            return 0, [None]
        opens = form.startswith(self._starts)
        opening = next(n for n, start in enumerate(self._starts, 1) if form.startswith(start)) if opens else 0
        if form.endswith(self._ends):
            return opening, [self._joined(form, start) for start in ("", *self._starts)]
        return opening, [self._joined(form, "") if opens else form]

    def alone(self, reading: Reading, endings: bool = True) -> str | None:
        """With an ending only if the word's own letters or marks show it."""
        if reading.shape.plain:
            return None
        own, is_affix = reading.shape.prefix_tags + reading.shape.suffix_tags, self._tags.affixes.__contains__
        if (
            endings
            and not reading.marked
            and (form := self.spoken(reading, own)[1][0])
            and self._script.bare(form) == reading.bare
        ):
            return form
        fitting = self._engine.fitting_variants(reading.request, reading.marked or reading.bare)
        least = min(fitting.values(), default=0.0)
        variants = sorted("".join(filter(is_affix, request)) for request, cost in fitting.items() if cost == least)
        if endings and len(variants) == 1:
            return self.spoken(reading, variants[0])[1][0]
        return self.without_ending(reading, variants[0] if variants else own)

    def without_ending(self, reading: Reading, affixes: str) -> str | None:
        """An ending that is only marks is left off."""
        form, tags, split = self.spoken(reading, affixes)[1][0], self._tags, len(reading.shape.prefix_tags)
        endings = [
            place
            for place, affix in enumerate(map(tags.affixes.__getitem__, affixes[split:]))
            if affix["inflection"] and not affix["letters"] and affix["allows"].keys() & self._speech["endings"]
        ]
        if not (form and endings):
            return form
        heads = affixes.translate(tags.to_heads)
        head = self.spoken(reading, heads)[1][0] if heads != affixes else None
        if head and self._script.bare(head) == self._script.bare(form):
            return head
        letters, after = self._script.syllables(form), sum(size for _, size in reading.shape.suffixes[endings[0] + 1 :])
        if after < len(letters):
            letters[-after - 1] = letters[-after - 1].translate(self._drop_ending)
        return "".join(letters)
