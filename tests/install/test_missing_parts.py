"""What works, and what is said, when a package or the kernel is not there."""

import platform
import shutil
import subprocess
import sys

import pytest
from conftest import ROOT

from fst_morph import FstMorphError, compile_grammar, dependencies

TEXT = ROOT / "tests/sentences.txt"


def bare_python(*arguments, folder=ROOT):
    """With -S, nothing that pip installed can be imported."""
    command = [sys.executable, "-E", "-S", *map(str, arguments)]
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")


@pytest.mark.parametrize(
    ("command", "packages"),
    [
        (["compile"], "pynini, PyYAML"),
        (["check"], "pynini, PyYAML"),
        (["trace", "كتب"], "pynini"),
        (["export", "-o", "build/never.fst"], "pynini"),
        (["train", "--raw", TEXT, "-o", "build/never.far"], "pynini, PyYAML, numpy, tqdm"),
        (["acquire", TEXT, "-o", "build/never.far"], "pynini, PyYAML, numpy, tqdm"),
    ],
)
def test_a_command_names_what_it_lacks_in_one_line(arabic, command, packages):
    done = bare_python("-m", "fst_morph", *command)
    (line,) = done.stderr.splitlines()
    assert line.startswith(f"fst-morph: {command[0]} needs {packages}; install with: ")
    assert (done.returncode, done.stdout) == (2, "")


def test_compile_grammar_names_only_what_is_missing(monkeypatch):
    monkeypatch.setitem(sys.modules, "yaml", None)
    with pytest.raises(FstMorphError, match=r"needs PyYAML; install with: pip install PyYAML$"):
        compile_grammar()


def test_conda_is_advised_where_pynini_has_no_wheels(monkeypatch):
    monkeypatch.setitem(sys.modules, "pynini", None)
    monkeypatch.setattr(platform, "machine", lambda: "aarch64")
    with pytest.raises(FstMorphError, match=r"conda install -c conda-forge pynini$"):
        dependencies.require("trace", dependencies.TRANSDUCERS)


def test_a_checkout_without_its_kernel_says_how_to_build_it(tmp_path):
    shutil.copytree(ROOT / "fst_morph", tmp_path / "fst_morph", ignore=shutil.ignore_patterns("*.so", "*.pyd"))
    done = bare_python("-c", "import fst_morph", folder=tmp_path)
    assert "is not built; run 'pip install --editable .'" in done.stderr.splitlines()[-1]
