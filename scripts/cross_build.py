"""Make the aarch64 Linux wheel on x86-64 Linux, and check under qemu that it gives the same answers.

    python -m scripts.cross_build dist/fst_morph-*-linux_x86_64.whl [TEXT]

The x86-64 wheel must be built from this checkout. The new one differs only in its kernel, and is written beside it
if every answer agrees. It needs the 'cross' extra, qemu-user-static, and apt, which fetches an arm64 Python into a
scratch folder and installs nothing.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Sequence
from pathlib import Path

from scripts.build_kernel import KERNEL, ROOT, BuildError, build_kernel, zig_compiler

_TARGET, _PLATFORM = "aarch64-linux-gnu.2.17", "manylinux2014_aarch64.manylinux_2_17_aarch64"
_QEMU = "qemu-aarch64-static"
_METHODS = ["light", "lm", "hmm", "patterns", "positions"]


def _output(*command: str | Path, folder: Path | None = None) -> bytes:
    done = subprocess.run(command, cwd=folder, capture_output=True)
    if done.returncode:
        raise BuildError(f"{done.stderr.decode(errors='replace')}{' '.join(map(str, command))} failed")
    return done.stdout


def fetch_arm64_python(scratch: Path) -> Path:
    """Unpack Debian's Python, its headers and its libraries, and return the folder that stands for their root."""
    state, system = scratch / "apt", scratch / "arm64"
    for name in ("lists", "archives"):
        (state / name / "partial").mkdir(parents=True)
    (state / "status").touch()
    settings = [f"Dir::State={state}", f"Dir::State::status={state}/status", f"Dir::Cache={state}"]
    settings += ["APT::Architecture=arm64", "APT::Architectures=arm64"]
    apt = ["apt-get", "-qq", *(f"-o{setting}" for setting in settings)]
    _output(*apt, "update")
    _output(*apt, "install", "--download-only", "--no-install-recommends", "python3", "libpython3-dev")
    for package in sorted((state / "archives").glob("*.deb")):
        _output("dpkg", "--extract", package, system)
    if not (system / "lib").exists():  # since Debian 13 no package has this link, through which the loader is found
        (system / "lib").symlink_to("usr/lib")
    return system


def build_wheel(native: Path, system: Path, scratch: Path) -> Path:
    wheel_tool = (sys.executable, "-m", "wheel")
    _output(*wheel_tool, "unpack", native, "--dest", scratch / "unpacked")
    (contents,) = (scratch / "unpacked").iterdir()
    (headers,) = (system / "usr/include").glob("python3.*")
    # Debian's pyconfig.h includes that of the architecture, from the folder above.
    build_kernel(contents / KERNEL, [f"-I{headers}", "-idirafter", str(headers.parent)], zig_compiler(_TARGET))
    _output(*wheel_tool, "pack", contents, "--dest-dir", scratch)
    (packed,) = scratch.glob("*.whl")
    return scratch / _output(*wheel_tool, "tags", "--remove", "--platform-tag", _PLATFORM, packed).decode().strip()


def answers(python: Sequence[str | Path], wheel: Path, text: Path) -> dict[str, bytes]:
    """What each job prints, with nothing but the wheel and the standard library."""
    jobs = ["segment", "segment --jobs 2", "stem --to root", "analyze --format jsonl"]
    jobs += ["analyze --format jsonl --n-best 5", *(f"analyze --format jsonl --method {name}" for name in _METHODS)]
    commands = {job: [*job.split(), str(text)] for job in jobs} | {"generate": ["generate", "كَتَبَ"]}
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(wheel) as contents:
        contents.extractall(folder)
        return {
            job: _output(*python, "-E", "-S", "-m", "fst_morph", *command, folder=Path(folder))
            for job, command in commands.items()
        }


def cross_build(native: Path, text: Path, scratch: Path) -> None:
    if missing := [name for name in ("apt-get", "dpkg", _QEMU) if not shutil.which(name)]:
        raise BuildError(f"not on the PATH: {', '.join(missing)}")
    expected = answers([sys.executable], native, text)
    system = fetch_arm64_python(scratch)
    wheel = build_wheel(native, system, scratch)
    given = answers([_QEMU, "-L", system, system / "usr/bin/python3"], wheel, text)
    for job, printed in given.items():
        print(f"{job}: {len(printed):,} bytes, {'the same' if printed == expected[job] else 'DIFFERENT'}")
    if given != expected:
        raise BuildError("aarch64 and x86-64 disagree, so no wheel was written")
    print(f"wrote {shutil.copy(wheel, native.parent)}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("wheel", type=Path, metavar="WHEEL")
    parser.add_argument("text", type=Path, nargs="?", default=ROOT / "tests/sentences.txt", metavar="TEXT")
    arguments = parser.parse_args()
    try:
        with tempfile.TemporaryDirectory() as scratch:
            cross_build(arguments.wheel.resolve(), arguments.text.resolve(), Path(scratch))
    except (BuildError, OSError, zipfile.BadZipFile) as error:
        print(error, file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
