import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

from fst_morph import Analyzer, compile_grammar

ROOT = Path(__file__).parent.parent

SENTENCES = (ROOT / "tests/sentences.txt").read_text("utf-8").splitlines()

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def code_blocks(page, language):
    return re.findall(f"(?ms)^```{language}\n(.*?)^```", (ROOT / page).read_text("utf-8"))


def shell(script, folder):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    command = ["bash", "-e", "-o", "pipefail", "-c", script]
    done = subprocess.run(
        command, cwd=folder, env=os.environ | {"PATH": path, "LC_ALL": "C.UTF-8"}, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def program(name):
    """The path of another tool. Without it a test is skipped, except in CI."""
    if not (path := shutil.which(name)):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed; .ci/run names its package")
    return path


@pytest.fixture(scope="session")
def arabic():
    return Analyzer.load()


class GrammarCopy:
    """A grammar folder that a test may edit."""

    def __init__(self, original, folder):
        self.folder = Path(shutil.copytree(original, folder))

    def edit(self, old, new, name="grammar.yaml"):
        text = (self.folder / name).read_text("utf-8")
        assert old in text
        (self.folder / name).write_text(text.replace(old, new, 1), "utf-8")

    def compile(self):
        return compile_grammar(self.folder, self.folder.with_suffix(".far"))

    def load(self, method=None):
        return Analyzer.load(self.compile(), method)


@pytest.fixture
def hebrew(tmp_path):
    return GrammarCopy(ROOT / "tests/hebrew", tmp_path / "hebrew")


@pytest.fixture(scope="session")
def cli():
    """Runs the real command."""

    def run(*arguments, stdin="", status=0, **options):
        data = stdin if isinstance(stdin, bytes) else stdin.encode()
        done = subprocess.run(
            [sys.executable, "-m", "fst_morph", *map(str, arguments)], input=data, capture_output=True, **options
        )
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == status, done.stderr
        return done

    return run
