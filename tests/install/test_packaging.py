"""Build and install the project in each way that the manual gives. Run these with `pytest -m packaging`."""

import contextlib
import os
import shutil
import subprocess
import sys
import venv
import zipfile
from pathlib import Path

import pytest
from conftest import ROOT

pytestmark = pytest.mark.packaging

TEXT = ROOT / "tests/sentences.txt"
NO_COMPILER = {"PATH": os.devnull, "CC": ""}


def run(*command, status=0, folder=None, **variables):
    done = subprocess.run(command, cwd=folder, env=os.environ | variables, capture_output=True, encoding="utf-8")
    assert done.returncode == status, done.stdout + done.stderr
    return done


def pip(programs, *arguments, **options):
    return run(sys.executable, "-m", "pip", "--python", programs / "python", *arguments, **options)


def environment(folder):
    venv.create(folder, symlinks=True)
    return folder / "bin"


@pytest.fixture(scope="module")
def sdist(arabic, tmp_path_factory):
    folder = tmp_path_factory.mktemp("sdist")
    run(sys.executable, "-m", "hatchling", "build", "--target", "sdist", "--directory", folder, folder=ROOT)
    (path,) = folder.glob("*.tar.gz")
    return path


@pytest.fixture(scope="module")
def without_pynini(tmp_path_factory):
    """The build requirements of a platform that has neither pynini nor a C compiler."""
    programs = environment(tmp_path_factory.mktemp("builder"))
    pip(programs, "install", "--no-compile", "hatchling", "Cython", "PyYAML", "ziglang")
    return programs


@pytest.fixture(scope="module")
def wheel(sdist, without_pynini, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    pip(without_pynini, "wheel", "--no-deps", "--no-build-isolation", "--wheel-dir", folder, sdist, **NO_COMPILER)
    (path,) = folder.glob("*.whl")
    return path


@pytest.fixture(scope="module")
def installed(wheel, tmp_path_factory):
    programs = environment(tmp_path_factory.mktemp("installed"))
    pip(programs, "install", "--no-deps", wheel)
    return programs


@pytest.fixture
def unpacked(sdist, tmp_path):
    run("tar", "-xf", sdist, "-C", tmp_path)
    (folder,) = tmp_path.iterdir()
    return folder


@pytest.fixture
def small_checkout(unpacked):
    """Nothing is built yet, and the grammar compiles in a moment."""
    for name in ("build", "grammars"):
        shutil.rmtree(unpacked / name)
    (unpacked / "PKG-INFO").unlink()
    shutil.copytree(ROOT / "tests/hebrew", unpacked / "grammars")
    return unpacked


def test_what_the_wheel_and_the_sdist_carry(wheel, sdist, unpacked):
    with zipfile.ZipFile(wheel) as contents:
        paths = [*map(Path, contents.namelist())]
        (notice,) = (contents.read(path.as_posix()) for path in paths if path.name == "NOTICE")
    assert "-cp310-abi3-" in wheel.name
    assert max(wheel.stat().st_size, sdist.stat().st_size) < 30e6
    assert {path.name for path in paths if path.parent.name == "kernel"} == {
        "__init__.py",
        "_kernel.abi3.so",
        "_kernel.pyi",
    }
    assert notice == (unpacked / "NOTICE").read_bytes() == (ROOT / "NOTICE").read_bytes()
    assert not [*unpacked.rglob("*.so")]


@pytest.mark.parametrize(
    "command",
    [
        ["analyze", "--format", "jsonl", "--n-best", "3", TEXT],
        ["analyze", "--format", "html", "--jobs", "2", TEXT],
        ["segment", "--jobs", "2", TEXT],
        ["generate", "دَعَا"],
        ["evaluate", ROOT / "tests/install/segmented.txt"],
        ["export", "--list"],
    ],
)
def test_the_wheel_alone_answers_as_the_checkout_does(installed, cli, command):
    assert run(installed / "fst-morph", *command).stdout == cli(*command).stdout != ""


def test_the_wheel_alone_serves_python(installed):
    assert run(installed / "python", ROOT / "tests/install/smoke.py").stderr == ""


def test_the_wheel_alone_cannot_compile(installed, tmp_path):
    (line,) = run(installed / "fst-morph", "compile", status=2, folder=tmp_path).stderr.splitlines()
    assert "needs pynini, PyYAML" in line


def test_a_terminal_needs_no_progress_bar(installed, cli):
    with contextlib.ExitStack() as stack:
        _, terminal = (stack.enter_context(open(end, "wb")) for end in os.openpty())
        printed = subprocess.check_output([installed / "fst-morph", "segment", TEXT], stderr=terminal)
    assert printed.decode() == cli("segment", TEXT).stdout


def failure_to_build(programs, folder):
    done = run(programs / "python", "-m", "hatchling", "build", "--target", "wheel", status=1, folder=folder)
    (line,) = done.stderr.splitlines()
    return line


@pytest.mark.parametrize("name", ["grammars/model/affixes.tsv", "fst_morph/compiler/build.py"])
def test_an_edited_sdist_never_uses_its_old_archive(without_pynini, unpacked, name):
    with (unpacked / name).open("a") as file:
        file.write("# edited\n")
    assert "was edited, and compiling needs pynini" in failure_to_build(without_pynini, unpacked)


def test_a_checkout_cannot_be_built_without_pynini(without_pynini, small_checkout):
    assert "no compiled archive, and compiling needs pynini" in failure_to_build(without_pynini, small_checkout)


def test_installing_from_a_git_url(small_checkout, tmp_path):
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for step in (["init"], ["add", "."], ["commit", "-m", "Everything"]):
        run(*git, *step, folder=small_checkout)
    programs = environment(tmp_path / "venv")
    pip(programs, "install", "--no-deps", f"git+{small_checkout.as_uri()}")
    assert run(programs / "fst-morph", "segment", "--text", "המלך").stdout == "ה+מלך\n"


def test_the_run_script_needs_only_python_and_follows_the_kernel(small_checkout, tmp_path):
    def script(*command, **variables):
        home = str(tmp_path / "venv")
        return run(sys.executable, small_checkout / "scripts/run.py", *command, FST_MORPH_VENV=home, **variables)

    segment = ("fst-morph", "segment", "--text", "המלך")
    assert script(*segment, **NO_COMPILER).stdout == "ה+מלך\n"
    assert script(*segment, **NO_COMPILER).stderr == ""
    with (small_checkout / "fst_morph/kernel/memory.pxi").open("a") as file:
        file.write("\nEDITED = 7\n")
    assert script("python", "-Ic", "from fst_morph.kernel._kernel import EDITED; print(EDITED)").stdout == "7\n"
