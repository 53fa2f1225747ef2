"""Cut text into words, numbers and the rest, keeping offsets."""

import re
import string
import unicodedata

from fst_morph.text.script import Script

# Joiners, direction marks, soft hyphens and byte-order marks, which no reader sees.
_INVISIBLE = "\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff"
_PRESENTATION_FORMS = [*range(0xFB00, 0xFE00), *range(0xFE70, 0xFEFD)]
_URL = r"(?:https?://|www\.)[^\s<>\"«»]*[^\s<>\"«».,;:!?،؛؟)\]]|[A-Za-z0-9._+-]{1,64}@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+"
_WHOLE_URL = re.compile(_URL).fullmatch
_NUMBER = r"\d+(?:[.,:/\u066b\u066c]\d+)*"
_EMOJI_TAIL = "[\ufe0f\u20e3\U0001f3fb-\U0001f3ff\U000e0020-\U000e007f]"
_SYMBOL = (
    f"[\U0001f1e6-\U0001f1ff]{{2}}|[^\\s{_INVISIBLE}](?:{_EMOJI_TAIL}|\u200d[\u2600-\u27bf\U0001f300-\U0001faff])*"
)
_LINE_END = re.compile("[\r\n]")

# A longer line is decoded in stretches of this many tokens, which bounds memory and rounding error.
STRETCH = 300
# No token holds one of these.
SPACES = "".join(filter(str.isspace, map(chr, range(0x3001))))

Span = tuple[int, int]


def _script_characters(script: Script) -> str:
    """Letters and marks, with whatever stands for them or sits on them."""
    own = script.letters + script.marks
    blocks = {ord(character) >> 8 for character in own}
    neighbours = (chr(code) for block in blocks for code in range(block << 8, (block + 1) << 8))
    combining = [c for c in neighbours if unicodedata.category(c) in ("Mn", "Lm")]
    shaped = [
        c for c in map(chr, _PRESENTATION_FORMS) if set(unicodedata.normalize("NFKC", c).strip() or c) <= set(own)
    ]
    return re.escape("".join([own, *script.fold, script.others, *combining, *shaped]))


class Tokenizer:
    def __init__(self, script: Script) -> None:
        inside = _script_characters(script)
        word = f"[{inside}]+(?:[{_INVISIBLE}]+[{inside}]+)*"
        other_word = f"(?:[^\\W\\d_{inside}][\u0300-\u036f]*)(?:[^\\W_{inside}]|[\u0300-\u036f]|['’](?=[a-z]))*"
        self.plain = script.plain
        # Each of these is a token of its own, wherever it stands among them and plain words.
        self.lone = re.sub(f"[@{inside}]", "", string.punctuation + "«»“”–—،؛؟")
        self.find_word = re.compile(word).search
        self._any_token = re.compile(f"{word}|{_URL}|{_NUMBER}|{other_word}|{_SYMBOL}")
        self._spaced_token = re.compile(r"\S+")

    def tokens(self, text: str) -> list[str]:
        return self._any_token.findall(text)

    def spans(self, text: str) -> list[Span]:
        return [match.span() for match in self._any_token.finditer(text)]

    def cut(self, text: str, start: int, size: int, pretokenized: bool) -> int | None:
        """Where a stretch starts, about `size` characters after one that starts at `start`, if any does."""
        if line := max(text.rfind(end, start, start + size) for end in "\r\n") + 1:
            return line
        pattern, done = self._spaced_token if pretokenized else self._any_token, start
        for count, match in enumerate(pattern.finditer(text, start)):
            if line_end := _LINE_END.search(text, done, match.start()):
                return line_end.end()
            if count and count % STRETCH == 0 and match.start() > start + size:
                return match.start()
            done = match.end()
        return None


def is_url(token: str) -> bool:
    return bool(_WHOLE_URL(token))


def classify(token: str) -> tuple[str, str]:
    """The category and part of speech of a token that holds no word of the grammar's script."""
    kinds = {unicodedata.category(character)[0] for character in token}
    if "N" in kinds and "L" not in kinds:
        return "number", "NUM"
    # A lone letter extender is used as a dash.
    if kinds == {"P"} or all(unicodedata.category(character) == "Lm" for character in token):
        return "punctuation", "SYM" if token in "%‰٪#&@" else "PUNCT"
    return "other", "SYM" if "S" in kinds and "L" not in kinds else "X"
