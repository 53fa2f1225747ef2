"""The files that make up a grammar folder, and a hash by which to tell that they changed."""

import hashlib
from pathlib import Path

_SUFFIXES = (".yaml", ".yml", ".tsv")


def source_files(folder: Path) -> list[str]:
    paths = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return sorted(
        path.as_posix()
        for path in paths
        if path.suffix in _SUFFIXES and not any(part.startswith(".") for part in path.parts)
    )


def sources_hash(folder: Path) -> str:
    digest = hashlib.sha256()
    for name in source_files(folder):
        digest.update(name.encode() + b"\0" + (folder / name).read_bytes() + b"\0")
    return digest.hexdigest()
