"""Translate the kernel to C and compile it, for the stable ABI of Python 3.10 and later.

    python scripts/build_kernel.py
    python scripts/build_kernel.py -o checked/_kernel.abi3.so --flags="-g -fsanitize=address" --compiler=clang

It needs Cython. Without options it builds the kernel of this checkout in place.
"""

# scripts/run.py imports this before it has an environment, perhaps on a Python that pip will then refuse.
from __future__ import annotations

import argparse
import functools
import hashlib
import importlib.util
import os
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WINDOWS = sys.platform == "win32"
KERNEL = Path("fst_morph/kernel", "_kernel.pyd" if WINDOWS else "_kernel.abi3.so")
ABI_TAG = "cp310-abi3"
ZIG_REQUIREMENT = "ziglang>=0.13"

_LIMITED_API = "-DPy_LIMITED_API=0x030A0000"
# A fused multiply-add rounds differently, so it could rank two readings differently on ARM.
_FLAGS = ["-O2", "-ffp-contract=off", "-g0", "-shared"]
_MSVC_FLAGS = ["/O2", "/fp:precise"]
_MSVC = ("msvc",)
_STAMP = ROOT / KERNEL.with_name("_kernel.stamp")
_PROBE = "#include <math.h>\n#include <stdlib.h>\nvoid *PyInit__kernel(void) { return malloc(1); }\n"


class BuildError(Exception):
    """What stops the build, and what to do about it."""


def _run(command: Sequence[str | Path]) -> None:
    try:
        done = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    except OSError as error:
        raise BuildError(f"cannot run {command[0]}: {error.strerror}") from None
    if done.returncode:
        raise BuildError(f"{done.stdout.decode(errors='replace')}{shlex.join(map(str, command))} failed")


def _compile_with_msvc(source: Path, output: Path, flags: Sequence[str]) -> None:
    """setuptools knows how to find Visual Studio and to set up its environment."""
    from setuptools import Distribution, Extension, errors

    extension = Extension("_kernel", [str(source)], extra_compile_args=[*_MSVC_FLAGS, *flags], py_limited_api=True)
    command = Distribution({"ext_modules": [extension]}).get_command_obj("build_ext")
    command.build_lib = command.build_temp = str(source.parent)
    try:
        command.ensure_finalized()
        command.run()
    except (errors.BaseError, errors.CCompilerError) as error:
        raise BuildError(str(error)) from None
    os.replace(command.get_ext_fullpath("_kernel"), output)


def _platform_flags() -> list[str]:
    if WINDOWS:
        return [f"-L{Path(sys.base_prefix, 'libs')}", "-lpython3"]
    if sys.platform == "darwin":
        return ["-undefined", "dynamic_lookup", *shlex.split(os.environ.get("ARCHFLAGS", ""))]
    return ["-fPIC", "-lm"]


def _compile(source: Path, output: Path, flags: Sequence[str], compiler: Sequence[str]) -> None:
    if tuple(compiler) == _MSVC:
        _compile_with_msvc(source, output, [_LIMITED_API, *flags])
    else:
        headers = [f"-I{sysconfig.get_path(name)}" for name in ("include", "platinclude")]
        _run([*compiler, *_FLAGS, _LIMITED_API, *flags, *headers, source, "-o", output, *_platform_flags()])


def _works(compiler: Sequence[str]) -> bool:
    """Being on the PATH is not enough: macOS has a stub, and gcc can be there without the C library's headers."""
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, "probe.c")
        source.write_text(_PROBE, "ascii")
        try:
            _compile(source, Path(scratch, KERNEL.name), (), compiler)
        except BuildError:
            return False
    return True


@functools.cache
def system_compiler() -> Sequence[str]:
    """The command of a C compiler that works here, or an empty one."""
    candidates: list[Sequence[str]] = [_MSVC] if WINDOWS else [["cc"], ["gcc"], ["clang"]]
    if chosen := os.environ.get("CC"):
        candidates = [shlex.split(chosen, posix=not WINDOWS)]
    return next(filter(_works, candidates), ())


def zig_compiler(target: str = "native") -> list[str]:
    if not importlib.util.find_spec("ziglang"):
        raise BuildError(f"the kernel needs a C compiler; get one with: pip install '{ZIG_REQUIREMENT}'")
    # Left alone, zig would use every instruction of this processor, and the wheel would crash on an older one.
    return [sys.executable, "-m", "ziglang", "cc", "-target", target, "-mcpu=baseline"]


def _check_python() -> None:
    if sysconfig.get_config_var("Py_GIL_DISABLED"):
        raise BuildError("the kernel needs the stable ABI, which free-threaded Python lacks; use the ordinary build")
    if not Path(sysconfig.get_path("include"), "Python.h").is_file():
        raise BuildError("the kernel needs Python's C headers; install python3-dev or python3-devel")
    if not importlib.util.find_spec("Cython"):
        raise BuildError("the kernel needs Cython; get it with: pip install Cython")


def build_kernel(output: Path, flags: Sequence[str] = (), compiler: Sequence[str] = ()) -> None:
    """`flags` follow the usual ones, and so override them. `compiler` is a command that takes gcc's options."""
    _check_python()
    compiler = compiler or system_compiler() or zig_compiler()
    output.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        source, built = Path(scratch, "_kernel.c"), Path(scratch, KERNEL.name)
        _run([sys.executable, "-m", "cython", KERNEL.with_name("_kernel.pyx"), "-o", source])
        _compile(source, built, flags, compiler)
        # Writing into the old file would crash the processes that have it loaded.
        os.replace(shutil.copy(built, output.with_name(f"{output.name}.{os.getpid()}")), output)


def _digest() -> str:
    sources = sorted(path for path in (ROOT / KERNEL).parent.iterdir() if path.suffix in (".pyx", ".pxi", ".pxd", ".h"))
    contents = (path.read_bytes() for path in [*sources, Path(__file__), ROOT / KERNEL])
    return hashlib.sha256(b"\0".join(contents)).hexdigest()


def is_built_in_place() -> bool:
    """Whether the checkout's kernel was built from the sources that it has now."""
    return (ROOT / KERNEL).exists() and _STAMP.exists() and _STAMP.read_text("ascii") == _digest()


def build_in_place() -> None:
    build_kernel(ROOT / KERNEL)
    _STAMP.write_text(_digest(), "ascii")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help=f"default: {KERNEL}")
    parser.add_argument("--flags", type=shlex.split, default=[], help="more options for the compiler")
    parser.add_argument("--compiler", type=shlex.split, default=[], help="default: $CC, the system's, or ziglang")
    arguments = parser.parse_args()
    try:
        if arguments.output or arguments.flags or arguments.compiler:
            build_kernel(arguments.output or ROOT / KERNEL, arguments.flags, arguments.compiler)
        else:
            build_in_place()
    except BuildError as error:
        print(error, file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
