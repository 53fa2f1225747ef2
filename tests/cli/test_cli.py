import json
import subprocess
import sys

import pytest

KEYS = "text start end segments stem root pattern inflected_pattern lemma pos features category source cost".split()
KEYS += ["form", "vocalized"]


def test_jsonl_has_a_line_for_each_line_and_every_key(cli):
    lines = ["قرأ الولدُ [3] كتب\\Books 😀", "", "وبالمكاتب\u2028."]
    records = [
        json.loads(line) for line in cli("analyze", "--format", "jsonl", stdin="\n".join(lines)).stdout.splitlines()
    ]
    assert [record["text"] for record in records] == lines
    for record in records:
        for token in record["tokens"]:
            assert list(token) == KEYS
            assert record["text"][token["start"] : token["end"]] == token["text"]


def test_table(cli):
    header, row = cli("analyze", "--text", "وبالمكاتب").stdout.strip().split("\n")
    assert dict(zip(header.split(), row.split(), strict=True))["lemma"] == "مَكْتَب"


def test_segment_keeps_all_else_as_it_was(cli):
    assert cli("segment", stdin="والكتاب،  (x) 12\n\nبها\n").stdout == "و+ال+كتاب،  (x) 12\n\nب+ها\n"
    assert cli("segment", "--scheme", "morphemes", "--text", "وسيكتبونها").stdout == "و# س# ي# كتب +ون +ها\n"


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ([], "في مكاتب 7"),
        (["--to", "root"], "في كتب 7"),
        (["--to", "lemma", "--no-context"], "فِي مَكْتَب 7"),
        (["--to", "pattern", "--drop-stopwords"], "مَفَاعِل 7"),
    ],
)
def test_stem(cli, options, expected):
    assert cli("stem", *options, "--text", "في المكاتب 7").stdout == expected + "\n"


def test_pretokenized_gives_one_token_for_each(cli):
    tokens = json.loads(cli("analyze", "--pretokenized", "--format", "jsonl", "--text", "والكتاب، و2020 a/b").stdout)[
        "tokens"
    ]
    assert [token["segments"] for token in tokens] == [["و", "ال", "كتاب،"], ["و", "2020"], ["a/b"]]


def test_n_best_starts_with_the_best(cli):
    def token(*options):
        return json.loads(cli("analyze", "--format", "jsonl", *options, "--text", "في كتب التاريخ").stdout)["tokens"][1]

    ranked = token("--n-best", "3")
    assert len(ranked.pop("alternatives")) == 2
    assert ranked == token()


def test_input_is_streamed(arabic):
    command = [sys.executable, "-m", "fst_morph", "segment"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8") as process:
        print("والكتاب", file=process.stdin, flush=True)
        assert process.stdout.readline() == "و+ال+كتاب\n"


def test_generate(cli):
    done = cli("generate", "دَعَا", "--features", "Aspect=Perf|Voice=Act|Person=3|Gender=Masc|Number=Plur")
    assert done.stdout.split("\t")[:3] == ["دَعَوْا", "دَعَا", "دعو"]
    assert "no such form" in cli("generate", "كِتَاب", "--features", "Mood=Jus", status=1).stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["segment", "absent.txt"], "absent.txt: cannot read"),
        (["segment", "--model", "absent.far"], "absent.far: cannot read"),
        (["segment", "--method", "magic"], "unknown method"),
        (["analyze", "--n-best", "0"], "1 or more"),
        (["segment", "a.txt", "--text", "x"], "not both"),
    ],
)
def test_bad_usage_exits_2(cli, arguments, message):
    done = cli(*arguments, status=2)
    assert message in done.stderr
    assert done.stdout == ""
