"""Text as people really have it."""

import codecs
import gzip
import itertools
import json
import lzma
import os
import subprocess
import sys
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fst_morph import FstMorphError
from fst_morph.text.input import read_lines, split_batches

TEXT = "وذهب الأولاد إلى المدرسة\n\nللإجابة عن 3 أسئلة\n"
SAVED = {
    "bom": codecs.BOM_UTF8 + TEXT.encode(),
    "utf-16": TEXT.encode("utf-16"),
    "utf-16-le": TEXT.encode("utf-16-le"),
    "utf-16-be": TEXT.encode("utf-16-be"),
    "windows-1256": TEXT.encode("cp1256"),
    "crlf": TEXT.replace("\n", "\r\n").encode(),
    "gzip": gzip.compress(TEXT.encode("utf-16")),
    "xz": lzma.compress(TEXT.encode()),
}


@pytest.mark.parametrize("saved", SAVED)
def test_a_file_reads_the_same_however_it_was_saved(saved, tmp_path, capsys):
    (tmp_path / "text").write_bytes(SAVED[saved])
    assert list(read_lines(str(tmp_path / "text"))) == TEXT.splitlines()
    assert ("as windows-1256" in capsys.readouterr().err) == (saved == "windows-1256")


def test_standard_input_may_be_compressed_too(cli):
    assert cli("segment", stdin=SAVED["gzip"]).stdout == cli("segment", stdin=TEXT).stdout


def test_the_code_page_is_found_after_a_long_ascii_start(tmp_path):
    (tmp_path / "text").write_bytes(b"abc\n" * 50_000 + SAVED["windows-1256"])
    assert list(read_lines(str(tmp_path / "text")))[50_000:] == TEXT.splitlines()


def test_another_encoding_must_be_named(cli):
    data = TEXT.encode("iso-8859-6")
    assert (
        "standard input:1: not valid utf-8; name the encoding with --encoding"
        in cli("segment", stdin=data, status=2).stderr
    )
    assert cli("segment", "--encoding", "iso-8859-6", stdin=data).stdout == cli("segment", stdin=TEXT).stdout
    assert "unknown encoding" in cli("segment", "--encoding", "base64", status=2).stderr


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_bad_byte_is_placed_and_the_lines_before_it_are_answered(cli, tmp_path, jobs):
    (tmp_path / "a.txt").write_bytes(TEXT.encode() + b"\xff\n")
    done = cli("segment", "--jobs", jobs, tmp_path / "a.txt", status=2)
    assert "a.txt:4: not valid utf-8" in done.stderr
    assert done.stdout.count("\n") == 3


def test_a_cut_archive_of_text_is_an_error(tmp_path):
    (tmp_path / "a.xz").write_bytes(SAVED["xz"][:-20])
    with pytest.raises(FstMorphError, match=r"a\.xz: cannot read"):
        list(read_lines(str(tmp_path / "a.xz")))


@given(st.lists(st.text("a\r\n", max_size=4)))
def test_lines_do_not_depend_on_how_the_text_arrives(chunks):
    assert list(itertools.chain.from_iterable(split_batches(chunks))) == "".join(chunks).splitlines()


def test_any_locale(cli):
    plain_c = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert cli("segment", "--text", "والكتاب", env=plain_c).stdout == "و+ال+كتاب\n"
    assert cli("segment", stdin="والكتاب", env=plain_c).stdout == "و+ال+كتاب\n"


def analyses(arabic, text):
    tokens = arabic.analyze(text)
    assert all(text[token.start : token.end] == token.text for token in tokens)
    return [(t.segments, t.stem, t.root, t.lemma, t.pos, t.features) for t in tokens]


@pytest.mark.parametrize(
    ("messy", "clean"),
    [
        ("ﻻ ﺇﻟﻪ ﺇﻻ ﷲ", "لا إله إلا الله"),
        ("الكـــتاب", "الكتاب"),
        (unicodedata.normalize("NFD", "آمن المؤمن بأسئلة الإنسان"), "آمن المؤمن بأسئلة الإنسان"),
        ("کتب علی الکرسی فی المستشفی", "كتب على الكرسي في المستشفى"),
        ("\u200fوال\u200dكتاب\u00a0الجديد\u202c\ufeff", "والكتاب الجديد"),
    ],
)
def test_stray_characters_do_not_change_the_analysis(arabic, messy, clean):
    assert analyses(arabic, messy) == analyses(arabic, clean)


@pytest.mark.parametrize(
    ("word", "root"),
    [("ٱلْكِتَـٰبُ", "كتب"), ("ٱلصَّلَوٰةَ", "صلو"), ("ءَامَنُوا۟", "ءمن"), ("ٱلسَّمَآءِ", "سمو"), ("شَىْءٍ", "شيء"), ("يَسْـَٔلُونَكَ", "سءل")],
)
def test_uthmani_spelling(arabic, word, root):
    assert arabic.analyze(f"{word} ۚ")[0].root == root


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("و2020", [("و", "function"), ("2020", "number")]),
        ("الـFBI", [("الـ", "function"), ("FBI", "other")]),
        ("كتاب/قلم", [("كتاب", "derived"), ("/", "punctuation"), ("قلم", "derived")]),
        ("#حرية_الرأي", [("#", "punctuation"), ("حرية", "derived"), ("_", "punctuation"), ("الرأي", "derived")]),
        ("https://example.org/كتاب?a=1.", [("https://example.org/كتاب?a=1", "other"), (".", "punctuation")]),
        ("١٢٫٥كتابا", [("١٢٫٥", "number"), ("كتابا", "derived")]),
        ("ب" * 41, [("ب" * 41, "undefined")]),
        ("\u064e \0 \ud800", [("\u064e", "other"), ("\0", "other"), ("\ud800", "other")]),
    ],
)
def test_glued_and_odd_tokens(arabic, text, expected):
    assert [(token.text, token.category) for token in arabic.analyze(text)] == expected


ARABIC_BLOCKS = st.characters(min_codepoint=0x600, max_codepoint=0x6FF) | st.characters(
    min_codepoint=0xFB50, max_codepoint=0xFEFF
)


@given(
    st.text(st.characters(codec=None) | ARABIC_BLOCKS | st.sampled_from("البتكمو \u0640\u064e\u0651\u0670\u0654")),
    st.booleans(),
)
def test_any_unicode_keeps_its_offsets_and_every_visible_character(arabic, text, pretokenized):
    done = 0
    for token in arabic.analyze(text, pretokenized=pretokenized):
        assert token.start >= done and text[token.start : token.end] == token.text and all(token.segments)
        assert all(c.isspace() or unicodedata.category(c) == "Cf" for c in text[done : token.start])
        done = token.end
    assert all(c.isspace() or unicodedata.category(c) == "Cf" for c in text[done:])
    assert arabic.stem(text) or not text
    assert bool(arabic.analyses(text)) == bool(text.strip())


def test_an_empty_file_gives_nothing(cli):
    assert cli("analyze", "--format", "jsonl").stdout == ""


def test_a_long_line_is_answered_whole(cli):
    line = "والكتاب الجديد " * 2000
    assert cli("segment", stdin=line).stdout == "و+ال+كتاب ال+جديد " * 2000 + "\n"
    tokens = json.loads(cli("analyze", "--format", "jsonl", stdin=line).stdout)["tokens"]
    assert [line[token["start"] : token["end"]] for token in tokens] == line.split()


def test_a_closed_pipe_ends_quietly(arabic, tmp_path):
    (tmp_path / "a.txt").write_text(TEXT * 20_000, "utf-8")
    command = [sys.executable, "-m", "fst_morph", "analyze", tmp_path / "a.txt"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)
