"""One JSON object for each line."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from fst_morph.formats.printer import KEYS, Line, Printer, Settings, encoded
from fst_morph.runtime.cache import Cache
from fst_morph.runtime.decoder import Word
from fst_morph.runtime.facts import Ending
from fst_morph.runtime.pipeline import UNSPOKEN, Pipeline
from fst_morph.runtime.readings import Reading
from fst_morph.runtime.results import Token
from fst_morph.runtime.view import BLOCK

_dumps = json.JSONEncoder(ensure_ascii=False).encode
_quoted = json.encoder.encode_basestring
# NUL holds the place of each offset and of what an ending gives, since JSON never has it raw.
_TOKEN = "{" + ", ".join(f'"{key}": {chr(0) if key in ("start", "end") else "%s"}' for key in KEYS) + "}"
_FEATURES = KEYS.index("features") - KEYS.index("stem")


def _record(token: Token) -> dict[str, Any]:
    return {key: getattr(token, key) for key in KEYS}


class JsonPrinter(Printer):
    def __init__(self, pipeline: Pipeline, settings: Settings) -> None:
        super().__init__(pipeline, settings)
        self._view = None if settings.n_best else self.view(self._template, self._ending)
        self._spoken = UNSPOKEN if pipeline.chooses_endings(settings.context) else None
        self._values = Cache[Any, str](_dumps, 20_000)

    def _encoded(self, text: str) -> bytes:
        # Python's own splitlines() breaks at these, so they must not stand raw in a JSON line.
        escaped = text.replace("\x85", "\\u0085").replace("\u2028", "\\u2028").replace("\u2029", "\\u2029")
        return encoded(self.shown(escaped))

    def _template(self, word: Word, reading: Reading | None) -> bytes:
        segments, *fields, cost, _, form, vocalized = self.pipeline.fields(word, reading, self.scheme, self._spoken)
        cut, values = f"[{', '.join(map(_quoted, segments))}]", list(map(self._values.__getitem__, fields))
        last = _quoted(vocalized) if vocalized else "null"
        if reading and self._spoken:
            values[_FEATURES] = last = "\0"
        cost = "null" if cost is None else cost
        return self._encoded(_TOKEN % (_quoted(word.text), cut, *values, cost, self._values[form], last))

    def _ending(self, _: Word, __: Reading, ending: Ending, form: str | None, ___: bytes) -> bytes:
        return encoded(self.shown(f"{self._values[ending.features or None]}\0{_quoted(form) if form else 'null'}"))

    def _ranked(self, line: str) -> Iterator[bytes]:
        for best, *others in self.analyses(line):
            # The first release's keys keep their order.
            first = {key: getattr(best, key) for key in KEYS[: KEYS.index("cost") + 1]}
            yield self._encoded(_dumps(first | {"alternatives": list(map(_record, others))} | _record(best)))

    def _tokens(self, lines: list[str]) -> Iterable[Iterable[bytes]]:
        """For each line its tokens, some at a time."""
        if not (view := self._view):
            return map(self._ranked, lines)
        if max(map(len, lines), default=BLOCK) < BLOCK:
            return zip(view.block("\n".join(lines)).records(b", ", 0), strict=True)
        return ((block.records(b", ", offset)[0] for offset, block in view.blocks(line)) for line in lines)

    def pieces(self, lines: list[Line]) -> Iterator[bytes]:
        texts = [line for _, line in lines]
        for line, tokens in zip(texts, self._tokens(texts), strict=True):
            yield b'{"text": %s, "tokens": [' % self._encoded(_quoted(line))
            for place, some in enumerate(filter(None, tokens)):
                yield b", " + some if place else some
            yield b"]}\n"
