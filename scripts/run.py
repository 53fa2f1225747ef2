"""Run a command of this checkout, first setting up its virtual environment if need be.

    python3 scripts/run.py fst-morph analyze --text "..."
    python3 scripts/run.py pytest

The environment is .venv, or the folder that FST_MORPH_VENV names.
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
EXTRAS = {"pytest": "[test]", "ruff": "[lint]", "lint-imports": "[lint]", "mypy": "[test,lint]"}


def main() -> int:
    if len(sys.argv) < 2 or sys.argv[1].startswith("-"):
        print(__doc__, file=sys.stderr)
        return 2
    command, *arguments = sys.argv[1:]
    home = Path(os.environ.get("FST_MORPH_VENV", ROOT / ".venv")).resolve()
    programs, extras = home / "bin", EXTRAS.get(command, "[train]")
    stamp, wanted = home / f"installed{extras}", f"{ROOT}\n{(ROOT / 'pyproject.toml').read_text('utf-8')}"
    if not stamp.exists() or stamp.read_text("utf-8") != wanted:
        print(f"setting up {home}", file=sys.stderr)
        if not (programs / "pip").exists():
            venv.create(home, with_pip=True)
        install = [f"{programs}/python", "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        install += ["--editable", f"{ROOT}{extras}"]
        if subprocess.run(install, stdin=subprocess.DEVNULL, stdout=sys.stderr).returncode:
            return 2
        stamp.write_text(wanted, "utf-8")
    os.environ["PATH"] = f"{programs}{os.pathsep}{os.environ.get('PATH', '')}"
    try:
        os.execvp(command, [command, *arguments])
    except OSError as error:
        print(f"{command}: {error.strerror}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
