import shutil
import subprocess
import sys

import pytest
from conftest import ROOT

from fst_morph import Analyzer, ArchiveError
from fst_morph.archive import manifest


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda data: data[: len(data) // 2], "cut short"),
        (lambda data: data[:-3], "damaged"),
        (lambda data: data[:200] + bytes([data[200] ^ 1]) + data[201:], "damaged"),
        (lambda data: b"", "not an fst-morph archive"),
    ],
)
def test_a_spoilt_archive_is_refused(hebrew, cli, spoil, message):
    archive = hebrew.compile()
    archive.write_bytes(spoil(archive.read_bytes()))
    assert message in cli("segment", "--model", archive, "--text", "x", status=2).stderr


def test_a_newer_archive_asks_for_an_upgrade(hebrew, monkeypatch):
    with monkeypatch.context() as newer:
        newer.setattr(manifest, "FORMAT", manifest.FORMAT + 1)
        archive = hebrew.compile()
    with pytest.raises(ArchiveError, match="upgrade"):
        Analyzer.load(archive)


def test_a_checkout_recompiles_an_edited_grammar(hebrew, tmp_path):
    checkout = tmp_path / "checkout"
    shutil.copytree(ROOT / "fst_morph", checkout / "fst_morph")
    (checkout / "grammars").symlink_to(hebrew.folder)

    def segment():
        command = [sys.executable, "-m", "fst_morph", "segment", "--text", "שהמלך"]
        return subprocess.run(command, cwd=checkout, capture_output=True, encoding="utf-8", check=True)

    assert segment().stdout != "ש+ה+מלך\n"
    assert segment().stderr == ""
    hebrew.edit("      and: {form: ו}", "      and: {form: ו}\n      that: {form: ש}")
    after = segment()
    assert (after.stdout, "out of date" in after.stderr) == ("ש+ה+מלך\n", True)
