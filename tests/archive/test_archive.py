import shutil
import struct
import subprocess
import sys

import pytest
from conftest import ROOT

from fst_morph import Analyzer, ArchiveError
from fst_morph.archive import manifest
from scripts.fuzz.spoiling import assembled, entries_of, json_of, with_json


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


def with_field(name, place, value):
    """Change a number, counted from the end of a transducer, where its last arc is."""

    def spoil(entries):
        end = len(entries[name]) - 4 * place
        entries[name] = entries[name][: end - 4] + struct.pack("<I", value) + entries[name][end:]

    return spoil


def with_manifest(**changes):
    return lambda entries: entries.update(
        {"~manifest": with_json(entries["~manifest"], json_of(entries["~manifest"]) | changes)}
    )


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (with_field("lexicon", 0, 10**6), "lexicon: arc"),
        (with_field("lexicon", 1, 0x7FC00000), "lexicon: arc"),
        (with_field("generator", 2, 0x110000), "generator: arc"),
        (lambda entries: entries.update(roots=entries["roots"][:-16]), "roots: its size"),
        (lambda entries: entries.update(symbols=entries["symbols"][:-3]), "symbols: "),
        (lambda entries: entries.pop("respelling"), "unknown transducer 'respelling'"),
        (with_manifest(affixes=[]), "'affixes' is missing or malformed"),
        (with_manifest(method="other"), "unknown method"),
    ],
)
def test_a_correct_checksum_does_not_excuse_a_spoilt_archive(hebrew, spoil, message):
    archive = hebrew.compile()
    spoil(entries := entries_of(archive))
    archive.write_bytes(assembled(entries))
    with pytest.raises(ArchiveError, match=f"hebrew.far: the archive is damaged .*{message}"):
        Analyzer.load(archive).analyze("המלך")


def test_an_archive_that_is_overwritten_while_in_use_does_no_harm(hebrew):
    archive = hebrew.compile()
    used, unused = Analyzer.load(archive), Analyzer.load(archive)
    used.analyze("המלך")
    archive.write_bytes(b"")
    assert used.segment("והספר") == [["ו", "ה", "ספר"]]
    with pytest.raises(ArchiveError, match="damaged"):
        unused.analyze("המלך")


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
