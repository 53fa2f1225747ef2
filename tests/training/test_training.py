import json

import pytest

from fst_morph import Analyzer

RAW = "ה{0} גדל\nוה{0} כתב\n{0}ים\n{0}\nהמלך והספר\nמכתב דוד\n"


@pytest.fixture
def run(cli, hebrew, tmp_path):
    def run(command, *arguments, status=0, **files):
        for name, text in files.items():
            (tmp_path / name).write_text(text, "utf-8")
        grammar = ["--grammar", hebrew.folder, "-o", "my.far"] * (command != "evaluate")
        return cli(command, *arguments, *grammar, cwd=tmp_path, status=status)

    return run


def test_a_corpus_changes_the_first_answer(run, hebrew, tmp_path):
    assert hebrew.load().segment("הרגש") != [["הרגש"]]
    run("train", "corpus", "--scheme", "all", "--save-counts", "counts", corpus="הרגש גדל\n" * 5 + "ה+מלך\n")
    for method in ("main", "trigrams"):
        assert Analyzer.load(tmp_path / "my.far", method).segment("הרגש המלך") == [["הרגש"], ["ה", "מלך"]]


def test_saved_counts_are_the_same_for_any_jobs_and_compile_alone(run, cli, hebrew, tmp_path):
    for jobs in "12":
        run("train", "--raw", "raw", "--jobs", jobs, "--save-counts", jobs, raw=RAW.format("גשר") * 800)
    first, second = ({path.name: path.read_bytes() for path in (tmp_path / jobs).iterdir()} for jobs in "12")
    assert first == second
    cli("compile", hebrew.folder, "--counts", tmp_path / "1", "-o", tmp_path / "again.far")
    assert Analyzer.load(tmp_path / "again.far").analyze("והגשר")[0].source == "lexicon"


def test_a_coarse_scheme_leaves_the_finer_cuts_to_training(run, tmp_path):
    run("train", "corpus", "--scheme", "clitics", corpus="ה+גשר\nה+גשרים\nו+גשר\nספרים ספר\n")
    for method in ("main", "trigrams"):
        assert Analyzer.load(tmp_path / "my.far", method).segment("הגשרים") == [["ה", "גשר", "ים"]]


def test_a_word_list_adds_names(run, tmp_path):
    run("train", "--words", "names", names="הרצל\n")
    (token,) = Analyzer.load(tmp_path / "my.far").analyze("והרצל")
    assert (token.segments, token.pos, token.source) == (("ו", "הרצל"), "PROPN", "lexicon")


def test_acquire_keeps_only_frequent_stems(run, tmp_path):
    done = run("acquire", "raw", "--min-frequency", "10", raw=RAW.format("גשר") * 20 + RAW.format("זמר"))
    stems = dict(line.split("\t") for line in done.stdout.splitlines())
    assert int(stems["גשר"]) > 50
    assert "זמר" not in stems
    assert Analyzer.load(tmp_path / "my.far").analyze("הגשרים")[0].source == "lexicon"


def test_acquire_stops_when_the_development_score_stops_rising(run):
    raw, gold = RAW.format("גשר") * 20 + RAW.format("זמר") * 20, "ה+מלך\n"
    done = run("acquire", "raw", "--dev", "gold", "--partition", "200", raw=raw, gold=gold)
    assert "partition 1:" in done.stderr
    assert "partition 2:" not in done.stderr
    assert done.stdout == ""


def test_evaluate_keeps_known_and_unknown_words_apart(run, hebrew):
    gold = "המלך\tה+מלך\tNOUN\tמלכ\t_\nספר\tספר\tVERB\t_\t_\nהגשר\tה+גשר\t_\t_\t_\n"
    result = json.loads(run("evaluate", "gold", "--model", hebrew.compile(), "--format", "json", gold=gold).stdout)
    assert result["pos"]["all"] == {"accuracy": 50.0, "words": 2}
    assert result["pos"]["confusions"] == [{"expected": "VERB", "given": "NOUN", "count": 1}]
    assert [result["segments"][group]["words"] for group in ("known", "unknown")] == [2, 1]
    assert "50.00% of 2" in run("evaluate", "gold", "--model", hebrew.compile()).stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [([], "nothing to train on"), (["--raw", "absent"], "absent: no such file"), (["--words", "bad"], "bad:2:")],
)
def test_bad_training_input_writes_nothing(run, tmp_path, arguments, message):
    assert message in run("train", *arguments, status=2, bad="דן\nsmith\n").stderr
    assert not (tmp_path / "my.far").exists()


VIEWS = """
sentence-models:
  cuts:
    views:
      tags: {previous: [pos], current: [pos, article]}
"""


def test_a_corpus_trains_the_views_that_the_counts_have(run, hebrew, tmp_path):
    hebrew.edit("cascades:\n  main:\n", VIEWS + "cascades:\n  main:\n    readings: cuts\n")
    (hebrew.folder / "model").mkdir()
    (hebrew.folder / "model/view-models.tsv").write_text(
        "# fst-morph counts, format 2\nmodel\tcount\ncuts\t1\n", "utf-8"
    )
    corpus = "דוד\t_\tPROPN\t_\t_\nכתב\t_\tVERB\t_\t_\n\nספר\t_\tNOUN\t_\t_\nכתב\t_\tNOUN\t_\t_\n\n" * 20
    run("train", "corpus", corpus=corpus)
    mine = Analyzer.load(tmp_path / "my.far")
    assert [mine.analyze(text)[1].pos for text in ("דוד כתב", "ספר כתב")] == ["VERB", "NOUN"]
