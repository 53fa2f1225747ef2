"""Stream lines of text from a file or standard input, however it is compressed and encoded."""

import codecs
import contextlib
import gzip
import io
import itertools
import lzma
import re
import sys
import unicodedata
import zlib
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from fst_morph.errors import FstMorphError

STANDARD_INPUT = "-"
_CHUNK = 2**16
_DECOMPRESSORS: dict[bytes, Any] = {b"\x1f\x8b": gzip.open, b"\xfd7zXZ": lzma.open}
_MARKED = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32", codecs.BOM_UTF8: "utf-8"}
_MARKED |= {codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}
_LEGACY = "windows-1256"
_LINE_BREAK = re.compile("\r\n?|\n")


def _chunks(name: str, on_read: Callable[[int], object] | None) -> Iterator[bytes]:
    """Whatever has arrived, so that a pipe is answered line by line."""
    with contextlib.nullcontext(sys.stdin.buffer) if name == STANDARD_INPUT else open(name, "rb") as raw:
        assert isinstance(raw, io.BufferedReader)
        opener = next((o for magic, o in _DECOMPRESSORS.items() if raw.peek(6).startswith(magic)), None)
        file, done = opener(raw) if opener else raw, 0
        while chunk := file.read1(_CHUNK):
            if on_read and raw.seekable():
                on_read(raw.tell() - done)
                done = raw.tell()
            yield chunk


def _wide_encoding(start: bytes) -> str | None:
    """By the byte-order mark, or else by the control bytes that UTF-16 has in every other place."""
    if marked := next((name for mark, name in _MARKED.items() if start.startswith(mark)), None):
        return marked
    even, odd = (sum(byte < 9 for byte in start[side:2000:2]) / (len(start[side:2000:2]) or 1) for side in (0, 1))
    if len(start) < 4 or max(even, odd) < 0.7 or min(even, odd) > 0.1:
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _is_legacy(sample: bytes) -> bool:
    """Every byte is valid in the code page, so the text must also look right in it, and not like damaged UTF-8."""
    as_utf8 = codecs.getincrementaldecoder("utf-8")("replace").decode(sample)
    if 2 * as_utf8.count("\ufffd") <= sum(not character.isascii() for character in as_utf8):
        return False
    letters = [c for c in sample.decode(_LEGACY) if c.isalpha() and not c.isascii()]
    return sum(unicodedata.name(c).startswith("ARABIC") for c in letters) > max(0.97 * len(letters), 1)


def _decoded(chunks: Iterator[bytes], shown: str, encoding: str | None) -> Iterator[str]:
    head = next(chunks, b"")
    encoding = encoding or _wide_encoding(head)
    while not encoding and head and head.isascii():
        yield head.decode()
        head = next(chunks, b"")
    if not encoding:
        while not re.search(rb"[\x80-\xff][^\n]*\n|[\x80-\xff][^\n]{200}", head[-_CHUNK:]) and len(head) < 2 * _CHUNK:
            if not (more := next(chunks, b"")):
                break
            head += more
        encoding = _LEGACY if _is_legacy(head) else "utf-8"
        if encoding == _LEGACY:
            print(f"fst-morph: reading {shown} as {_LEGACY}; if that is wrong, give --encoding", file=sys.stderr)
    decoder = codecs.getincrementaldecoder(encoding)()
    for chunk in itertools.chain([head], chunks, [b""]):
        state = decoder.getstate()
        try:
            yield decoder.decode(chunk, final=not chunk)
        except UnicodeError:
            # The lines before the bad byte are still good.
            decoder.setstate(state)
            with contextlib.suppress(UnicodeError):
                yield from (decoder.decode(bytes([byte])) for byte in chunk)
            raise UnicodeError(encoding) from None


def split_batches(texts: Iterable[str]) -> Iterator[list[str]]:
    """The lines that each text completes."""
    held: list[str] = []
    after_return = False
    for text in filter(None, texts):
        text, after_return = text.removeprefix("\n") if after_return else text, text[-1] == "\r"
        *whole, rest = _LINE_BREAK.split(text) if "\r" in text else text.split("\n")
        if whole:
            whole[0], held = "".join([*held, whole[0]]), []
            yield whole
        held.append(rest)
    if last := "".join(held):
        yield [last]


def read_batches(
    name: str, encoding: str | None = None, on_read: Callable[[int], object] | None = None
) -> Iterator[list[str]]:
    """The lines that have arrived, without their breaks. `on_read` is told how many bytes a file has given."""
    shown, done = "standard input" if name == STANDARD_INPUT else name, 0
    try:
        for lines in split_batches(_decoded(_chunks(name, on_read), shown, encoding)):
            lines[0] = lines[0] if done else lines[0].removeprefix("\ufeff")
            done += len(lines)
            yield lines
    except UnicodeError as error:
        message = f"not valid {error}; name the encoding with --encoding, such as --encoding {_LEGACY}"
        raise FstMorphError(f"{shown}:{done + 1}: {message}") from None
    except (OSError, EOFError, lzma.LZMAError, zlib.error) as error:
        raise FstMorphError(f"{shown}: cannot read: {getattr(error, 'strerror', None) or error}") from None


def read_lines(name: str, encoding: str | None = None) -> Iterator[str]:
    return (line for lines in read_batches(name, encoding) for line in lines)
