"""One JSON object for each line."""

import json
from collections.abc import Iterator
from typing import Any

from fst_morph.formats.printer import KEYS, Printer, Settings, encoded
from fst_morph.runtime.cache import Cache, TokenCache
from fst_morph.runtime.decoder import Word
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.results import Token
from fst_morph.text.tokenizer import spans_of

_dumps = json.JSONEncoder(ensure_ascii=False).encode
# NUL holds the place of each offset, since JSON never has it raw.
_TOKEN = "{" + ", ".join(f'"{key}": {chr(0) if key in ("start", "end") else "%s"}' for key in KEYS) + "}"


def _record(token: Token) -> dict[str, Any]:
    return {key: getattr(token, key) for key in KEYS}


class JsonPrinter(Printer):
    def __init__(self, pipeline: Pipeline, settings: Settings) -> None:
        super().__init__(pipeline, settings)
        # Each word with its readings as they are printed, once they have been; only the offsets are left to fill in.
        self._words = TokenCache(self._word, share=0.75)
        self._values = Cache[Any, str](_dumps, 20_000)

    def _encoded(self, text: str) -> bytes:
        # Python's own splitlines() breaks at these, so they must not stand raw in a JSON line.
        escaped = text.replace("\x85", "\\u0085").replace("\u2028", "\\u2028").replace("\u2029", "\\u2029")
        return encoded(self.shown(escaped))

    def _word(self, token: str) -> tuple[Word, list[bytes]]:
        word = self.pipeline.decoder.word(token)
        return word, [b""] * (len(word.readings) or 1)

    def _template(self, word: Word, printed: list[bytes], number: int) -> bytes:
        segments, *fields, cost, _ = self.pipeline.fields(word, word.reading(number), self.scheme)
        cut = f"[{', '.join(map(_dumps, segments))}]"
        values = (_dumps(word.text), cut, *map(self._values.__getitem__, fields), "null" if cost is None else cost)
        printed[number] = self._encoded(_TOKEN % values).replace(b"%", b"%%").replace(b"\0", b"%d")
        return printed[number]

    def _best(self, line: str) -> Iterator[bytes]:
        decoder, start = self.pipeline.decoder, 0
        for parts in decoder.tokenizer.stretches(line, self.settings.pretokenized):
            known = list(map(self._words.__getitem__, parts[1::2]))
            numbers = decoder.choose([word for word, _ in known], self.settings.context)
            chosen = zip(known, numbers, spans_of(parts, start), strict=True)
            yield b", ".join([(out[n] or self._template(word, out, n)) % span for (word, out), n, span in chosen])
            start += sum(map(len, parts))

    def _ranked(self, line: str) -> Iterator[bytes]:
        for best, *others in self.analyses(line):
            yield self._encoded(_dumps(_record(best) | {"alternatives": list(map(_record, others))}))

    def pieces(self, number: int, line: str) -> Iterator[bytes]:
        yield b'{"text": %s, "tokens": [' % self._encoded(_dumps(line))
        for place, tokens in enumerate(self._ranked(line) if self.settings.n_best else self._best(line)):
            yield b", " + tokens if place else tokens
        yield b"]}\n"
