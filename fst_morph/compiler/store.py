"""Reuse the transducers of earlier archives whose inputs have not changed."""

import contextlib
import functools
import hashlib
import importlib.metadata
from collections.abc import Callable, Iterable
from pathlib import Path

from pynini import Fst

from fst_morph.archive.contents import Archive
from fst_morph.compiler.stored import stored
from fst_morph.errors import ArchiveError


@functools.cache
def _compiler_version() -> str:
    package = Path(__file__).parent.parent
    sources = sorted(
        path for name in ("archive", "compiler", "grammar", "text") for path in (package / name).rglob("*.py")
    )
    return fingerprint(importlib.metadata.version("pynini"), *(path.read_bytes() for path in sources))


def fingerprint(*inputs: object) -> str:
    return hashlib.sha256(repr(inputs).encode(errors="surrogatepass")).hexdigest()[:24]


class Store:
    def __init__(self, archives: Iterable[Path] = ()) -> None:
        self._earlier: dict[str, tuple[Archive, str]] = {}
        for path in archives:
            with contextlib.suppress(ArchiveError):
                archive = Archive(path)
                self._earlier |= {key: (archive, name) for name, key in archive.manifest["fingerprints"].items()}

    @staticmethod
    def key(name: str, inputs: object) -> str:
        return fingerprint(_compiler_version(), name, inputs)

    def __contains__(self, key: str) -> bool:
        return key in self._earlier

    def get(self, key: str, build: Callable[[], Fst]) -> Fst:
        if key not in self._earlier:
            return build().copy().arcsort("ilabel")
        return stored(*self._earlier[key])
