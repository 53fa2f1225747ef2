"""One self-contained right-to-left page."""

import html
from collections.abc import Iterator
from importlib import resources

from fst_morph.formats.printer import LinePrinter, Settings, encoded
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.results import Token, features_text

_FIELDS = ("root", "pattern", "lemma", "pos", "vocalized")


class HtmlPrinter(LinePrinter):
    def __init__(self, pipeline: Pipeline, settings: Settings) -> None:
        super().__init__(pipeline, settings)
        page = resources.files(__package__).joinpath("page.html").read_text("utf-8")
        self.header, self.footer = page.replace("DIRECTION", "ltr" if settings.buckwalter else "rtl").split("LINES\n")

    def _escaped(self, text: str) -> str:
        return html.escape(self.shown(text)).replace("\0", "\ufffd")

    def _segments(self, token: Token) -> str:
        holds_stem = (place for place, segment in enumerate(token.segments) if (token.stem or "") in segment)
        host = max(holds_stem, key=lambda place: len(token.segments[place]), default=0)
        roles = ["prefix"] * host + ["stem"] + ["suffix"] * (len(token.segments) - host - 1)
        pairs = zip(roles, token.segments, strict=True)
        return "".join(f'<bdi class="{role}">{self._escaped(segment)}</bdi>' for role, segment in pairs)

    def _card(self, token: Token, rank: int) -> str:
        kind = "word" + " alternative" * bool(rank) + " plain" * (token.source == "none")
        rows = [("text", self._escaped(token.text)), ("segments", self._segments(token) * (token.source != "none"))]
        rows += [(field, self._escaped(getattr(token, field) or "")) for field in _FIELDS]
        cells = "".join(f'<div class="{name}">{content}</div>' for name, content in rows)
        return f'<div class="{kind}" title="{html.escape(features_text(token.features))}">{cells}</div>\n'

    def line(self, number: int, line: str) -> Iterator[bytes]:
        yield b"<section>\n"
        for analyses in self.analyses(line):
            yield encoded("".join(self._card(token, rank) for rank, token in enumerate(analyses)))
        yield b"</section>\n"
