"""Remake everything under made/ with an install of the release, commit b75006a.

    RELEASE_VENV/bin/python tests/release/remake.py

The install needs the extras train and dask, like the one that scripts/check_release.py makes in build/release/venv.
Run this only after adding to the program: an answer that the release gave is never edited to suit later code.
"""

import hashlib
import json
import lzma
import os
import pickle
import shutil
import sys
import tempfile
from pathlib import Path

import command_lines
import python_calls
import pywrapfst
from workspace import HERE, MADE, lay_out

import fst_morph
from fst_morph import Analyzer

# The version number does not tell the release from the commits after it.
RELEASE_SOURCES = "f7f70cfc473844e6"


def is_release():
    package = Path(fst_morph.__file__).parent
    sources = b"".join(path.read_bytes() for path in sorted(package.rglob("*.py")))
    return hashlib.sha256(sources).hexdigest().startswith(RELEASE_SOURCES)


def make_model(folder):
    shutil.copytree(HERE / "inputs", folder, dirs_exist_ok=True)
    shutil.copytree(HERE / "hebrew", "later")
    shutil.copytree(HERE / "hebrew", "earlier", ignore=shutil.ignore_patterns("listed-after-training.yaml"))
    for line in (
        "train segmented.txt treebank.conllu --words names.txt --grammar earlier --save-counts saved -o trained.far",
        "compile later --counts saved -o made.far",
    ):
        assert command_lines.run(line)[0] == 0
    assert pywrapfst.FarReader.open("made.far")["added:lexicon"].start() >= 0
    shutil.copytree("saved", MADE / "counts")
    (MADE / "hebrew.far.xz").write_bytes(lzma.compress(Path("made.far").read_bytes()))


def make_pickles():
    """Returns the fields of the pickled results."""
    hebrew = python_calls.hebrew()
    results = {"tokens": hebrew.analyze("והמלכים על ברק, 12"), "forms": hebrew.generate("מלך")}
    for name, value in (results | {"bundled": Analyzer.load(), "light": Analyzer.load(method="light")}).items():
        (MADE / f"{name}.pickle").write_bytes(pickle.dumps(value))
    # An analyser pickles the absolute path of its archive. Protocol 0 stores no lengths, so the folder can be cut out.
    own = pickle.dumps(python_calls.hebrew("trigrams"), 0)
    (MADE / "own-archive.pickle").write_bytes(own.replace(os.fsencode(os.getcwd() + os.sep), b""))
    return python_calls.plain(results)


def write_answers(name, answers):
    """An answer on each line, so that a diff shows which were added."""
    rows = (json.dumps([key, answer], ensure_ascii=False) + "\n" for key, answer in answers.items())
    (MADE / f"{name}.jsonl").write_text("".join(rows), "utf-8")


def main():
    if not is_release():
        sys.exit(f"{Path(fst_morph.__file__).parent} is not the release\n\n{__doc__}")
    shutil.rmtree(MADE, ignore_errors=True)
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        make_model(Path(scratch))
        lay_out(Path(scratch))
        write_answers("pickled-results", make_pickles())
        write_answers("python-calls", {name: call() for name, call in python_calls.CALLS.items()})
        with command_lines.local_cluster() as cluster:
            answers = {line: command_lines.answer(line, cluster.scheduler_address) for line in command_lines.LINES}
        write_answers("command-lines", answers)
        os.chdir(HERE)


if __name__ == "__main__":
    main()
