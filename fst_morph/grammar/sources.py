"""The files that make up a grammar folder, their text, and a hash by which to tell that they changed."""

import codecs
import hashlib
import unicodedata
from pathlib import Path

from fst_morph.errors import GrammarError
from fst_morph.grammar import limits

YAML_SUFFIXES = (".yaml", ".yml")


def source_files(folder: Path) -> list[str]:
    paths = (path.relative_to(folder) for path in folder.rglob("*") if path.suffix in (*YAML_SUFFIXES, ".tsv"))
    visible = (path for path in paths if not any(part.startswith(".") for part in path.parts))
    return sorted(path.as_posix() for path in visible if (folder / path).is_file())


def inside(folder: Path, name: str, place: str = "") -> Path:
    path = folder / name
    try:
        if path.resolve().is_relative_to(folder.resolve()):
            return path
    except (OSError, RuntimeError, ValueError):
        pass  # a loop of links, or a name that no file can have
    raise GrammarError(f"{place or path}: '{name}' is outside the grammar's folder; move it inside")


def read_text(path: Path) -> str:
    """The text of a file, however an editor saved it."""
    limit = limits.YAML_BYTES if path.suffix in YAML_SUFFIXES else limits.TABLE_BYTES
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise GrammarError(f"{path}: cannot read: {error.strerror}") from None
    if len(data) > limit:
        raise GrammarError(f"{path}: larger than the limit of {limit // 2**20} MB; split it")
    encoding = "utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise GrammarError(f"{path}:{line}:1: not UTF-8; save the file as UTF-8") from None
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def sources_hash(*folders: Path) -> str:
    digest = hashlib.sha256()
    for folder in folders:
        for name in source_files(folder):
            digest.update(f"{name}\0{read_text(inside(folder, name))}\0".encode(errors="surrogateescape"))
    return digest.hexdigest()
