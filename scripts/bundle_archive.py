"""The compiled archive that an sdist and a wheel carry."""

import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

from scripts.build_kernel import KERNEL, ROOT, BuildError

# Where a checkout keeps it too, so an unpacked sdist runs without compiling.
ARCHIVE = Path("build/arabic.far")
STAMP = Path("build/arabic.far.stamp")

_COMPILER = ("archive", "compiler", "grammar", "text")


def digest(archive: Path) -> str:
    """Ties an archive to the grammar and the compiler that are here now."""
    inputs = [path for pattern in ("*.yaml", "*.yml", "*.tsv") for path in (ROOT / "grammars").rglob(pattern)]
    inputs += [path for name in _COMPILER for path in (ROOT / "fst_morph" / name).rglob("*.py")]
    total = hashlib.sha256(archive.read_bytes())
    for name in sorted(path.relative_to(ROOT).as_posix() for path in inputs):
        total.update(b"\0".join([name.encode(), (ROOT / name).read_bytes(), b""]))
    return total.hexdigest()


def is_precompiled() -> bool:
    """True in an sdist whose grammar and compiler nobody has edited."""
    archive, stamp = ROOT / ARCHIVE, ROOT / STAMP
    return archive.exists() and stamp.exists() and stamp.read_text("ascii") == digest(archive)


def check_can_compile() -> None:
    if not (importlib.util.find_spec("pynini") and importlib.util.find_spec("yaml")):
        edited = (ROOT / STAMP).exists()
        cause = "the grammar or its compiler was edited" if edited else "these sources have no compiled archive"
        raise BuildError(
            f"{cause}, and compiling needs pynini and PyYAML; install a wheel or an unchanged sdist, or run "
            "'conda install -c conda-forge pynini pyyaml hatchling cython' and build with --no-build-isolation"
        )


def compile_archive(kernel: Path, scratch: Path) -> Path:
    """The compiler imports the kernel, so it runs from a copy of the package that has this one."""
    shutil.copytree(ROOT / "fst_morph", scratch / "fst_morph", ignore=shutil.ignore_patterns("_kernel.*"))
    shutil.copy(kernel, scratch / KERNEL)
    archive = scratch / ARCHIVE.name
    if (ROOT / ARCHIVE).exists():
        shutil.copy(ROOT / ARCHIVE, archive)  # the compiler reuses the parts whose inputs have not changed
    search_path = os.pathsep.join(filter(None, [str(scratch), os.environ.get("PYTHONPATH")]))
    command = [sys.executable, "-m", "fst_morph", "compile", str(ROOT / "grammars"), "-o", str(archive)]
    if subprocess.run(command, cwd=scratch, env=os.environ | {"PYTHONPATH": search_path}).returncode:
        raise BuildError("the grammar did not compile")
    return archive
