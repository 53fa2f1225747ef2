"""Analysing and generating need no other package. Every other job says here, in one line, what it lacks."""

import importlib
import platform
import sys

from fst_morph.errors import FstMorphError

# By the names that pip knows them by.
TRANSDUCERS = ("pynini",)
COMPILER = (*TRANSDUCERS, "PyYAML")
TRAINER = (*COMPILER, "numpy", "tqdm")

_MODULES = {"PyYAML": "yaml"}


def _is_missing(package: str) -> bool:
    try:
        importlib.import_module(_MODULES.get(package, package))
    except ImportError:
        return True
    return False


def _pynini_has_wheels() -> bool:
    system = (sys.platform, platform.machine(), platform.libc_ver()[0])
    return system == ("linux", "x86_64", "glibc") and sys.version_info < (3, 15)


def require(job: str, packages: tuple[str, ...]) -> None:
    if missing := [package for package in packages if _is_missing(package)]:
        if "pynini" in missing and not _pynini_has_wheels():
            command = f"conda install -c conda-forge {' '.join(missing).lower()}"
        else:
            command = f"pip install {' '.join(missing)}"
        raise FstMorphError(f"{job} needs {', '.join(missing)}; install with: {command}")
