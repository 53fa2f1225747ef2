"""Run a command of this checkout, first setting up its virtual environment if need be.

    python3 scripts/run.py fst-morph analyze --text "..."
    python3 scripts/run.py pytest

The environment is .venv, or the folder that FST_MORPH_VENV names. The kernel is rebuilt when its sources change.
"""

import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from scripts.build_kernel import ROOT, WINDOWS, is_built_in_place

EXTRAS = {"pytest": "[test]", "ruff": "[lint]", "lint-imports": "[lint]", "mypy": "[test,lint]"}


def main() -> int:
    if len(sys.argv) < 2 or sys.argv[1].startswith("-"):
        print(__doc__, file=sys.stderr)
        return 2
    command, *arguments = sys.argv[1:]
    home = Path(os.environ.get("FST_MORPH_VENV", ROOT / ".venv")).resolve()
    programs, extras = home / ("Scripts" if WINDOWS else "bin"), EXTRAS.get(command, "[train]")
    stamp, wanted = home / f"installed{extras}", f"{ROOT}\n{(ROOT / 'pyproject.toml').read_text('utf-8')}"
    installed = stamp.exists() and stamp.read_text("utf-8") == wanted
    if not (installed and is_built_in_place()):
        print("building the kernel" if installed else f"setting up {home}", file=sys.stderr)
        if not shutil.which("pip", path=programs):
            venv.create(home, with_pip=True)
        install = [str(programs / "python"), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        install += ["--editable", f"{ROOT}{extras}"]
        if subprocess.run(install, stdin=subprocess.DEVNULL, stdout=sys.stderr).returncode:
            return 2
        stamp.write_text(wanted, "utf-8")
    os.environ["PATH"] = f"{programs}{os.pathsep}{os.environ.get('PATH', '')}"
    try:
        if WINDOWS:  # where exec would return to the shell at once, and lose the exit status
            return subprocess.run([shutil.which(command) or command, *arguments]).returncode
        os.execvp(command, [command, *arguments])
    except OSError as error:
        print(f"{command}: {error.strerror}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
