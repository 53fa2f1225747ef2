"""Fuzz a reader, with the kernel built for AddressSanitizer and UndefinedBehaviorSanitizer. It runs on Linux.

    python -m scripts.fuzz archive text --seconds 30        seeded random inputs; needs gcc
    python -m scripts.fuzz archive --seconds 900 --guided   inputs guided by coverage; needs clang and atheris

An input that fails is written to build/.
"""

import argparse
import importlib.util
import itertools
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from scripts.build_kernel import KERNEL, ROOT, build_kernel

TARGETS = ["archive", "text", "corpus", "grammar"]
_MODULE = "fst_morph.kernel._kernel"
_SANITIZERS = "-O1 -g -fsanitize=address,undefined -fno-sanitize=function -fno-sanitize-recover=all"


def _sanitized(kernel: Path, guided: bool) -> dict[str, str]:
    """Build the kernel, and give the environment in which Python can load it."""
    if guided:
        import atheris

        build_kernel(kernel, [*_SANITIZERS.split(), "-fsanitize=fuzzer-no-link"], ["clang"])
        runtime = f"{atheris.path()}/asan_with_fuzzer.so"
    else:
        build_kernel(kernel, _SANITIZERS.replace("-fno-sanitize=function", "").split(), ["gcc"])
        runtime = subprocess.check_output(["gcc", "-print-file-name=libasan.so"], text=True).strip()
    # Python leaves much unfreed at exit, and its own allocator would hide an overrun.
    options = "detect_leaks=0:allocator_may_return_null=1"
    return {"LD_PRELOAD": runtime, "ASAN_OPTIONS": options, "PYTHONMALLOC": "malloc"}


def _load(kernel: Path) -> None:
    """Let this build stand in for the checkout's own."""
    specification = importlib.util.spec_from_file_location(_MODULE, kernel)
    assert specification and specification.loader
    sys.modules[_MODULE] = module = importlib.util.module_from_spec(specification)
    # The kernel imports the package, which would import the kernel before it has its names.
    package = importlib.util.find_spec("fst_morph")
    assert package and package.loader
    sys.modules["fst_morph"] = shell = importlib.util.module_from_spec(package)
    specification.loader.exec_module(module)
    package.loader.exec_module(shell)


def _guided(name: str, seconds: int, scratch: Path) -> None:
    import atheris

    from scripts.fuzz import targets

    target = targets.make(name, scratch)
    for number, seed in enumerate(target.seeds):
        (scratch / "seeds").mkdir(exist_ok=True)
        (scratch / f"seeds/{number}").write_bytes(seed)
    if name in ("corpus", "grammar"):
        atheris.instrument_all()  # these never reach the kernel
    flags = [f"-max_total_time={seconds}", "-timeout=60", "-rss_limit_mb=4096", f"-artifact_prefix={ROOT}/build/"]
    atheris.Setup([sys.argv[0], str(scratch / "seeds"), *flags], target.run)
    atheris.Fuzz()


def _seeded(name: str, seconds: int, scratch: Path) -> None:
    from scripts.fuzz import targets

    target, chance = targets.make(name, scratch), random.Random(1)
    last, end = ROOT / f"build/failed-{name}", time.monotonic() + seconds
    for count in itertools.count():
        if time.monotonic() > end:
            print(f"{name}: {count} inputs, no fault")
            break
        last.write_bytes(data := target.draw(chance))
        target.run(data)
    last.unlink()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("targets", nargs="+", choices=TARGETS)
    parser.add_argument("--seconds", type=int, default=30, help="for each target (default: %(default)s)")
    parser.add_argument("--guided", action="store_true")
    parser.add_argument("--kernel", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        if arguments.kernel:
            _load(arguments.kernel)
            (_guided if arguments.guided else _seeded)(arguments.targets[0], arguments.seconds, Path(folder))
            return 0
        from scripts.fuzz import targets

        targets.prepare()
        kernel = Path(folder, KERNEL.name)
        environment = os.environ | _sanitized(kernel, arguments.guided)
        options = [f"--kernel={kernel}", f"--seconds={arguments.seconds}", *["--guided"] * arguments.guided]
        commands = ([sys.executable, "-m", "scripts.fuzz", name, *options] for name in arguments.targets)
        return any(subprocess.run(command, cwd=ROOT, env=environment).returncode for command in commands)


if __name__ == "__main__":
    sys.exit(main())
