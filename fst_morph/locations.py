"""Where the bundled grammar and archive are, in an installed copy and in a checkout."""

from pathlib import Path

DEFAULT_OUTPUT = Path("build/arabic.far")

_PACKAGE = Path(__file__).resolve().parent
_BUNDLED = _PACKAGE / "bundled"


def is_checkout() -> bool:
    return not _BUNDLED.is_dir() and (_PACKAGE.parent / "grammars").is_dir()


def bundled_grammar() -> Path:
    return (_PACKAGE.parent if is_checkout() else _BUNDLED) / "grammars"


def bundled_archive() -> Path:
    return _PACKAGE.parent / DEFAULT_OUTPUT if is_checkout() else _BUNDLED / DEFAULT_OUTPUT.name
