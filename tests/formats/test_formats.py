import csv
import fcntl
import html
import io
import json
import os
import pickle
import pty
import re
import struct
import subprocess
import sys
import termios

import conllu
import pytest
from conftest import SENTENCES, program
from nltk.translate.meteor_score import align_words
from sklearn.base import clone
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.naive_bayes import MultinomialNB
from sklearn.pipeline import make_pipeline

import fst_morph


def test_jsonl_says_what_the_api_says(cli, arabic):
    lines = [*SENTENCES, 'خصم 5% على "%s" و٪']
    for line, printed in zip(
        lines, cli("analyze", "--format", "jsonl", stdin="\n".join(lines)).stdout.splitlines(), strict=True
    ):
        for token, record in zip(arabic.analyze(line), json.loads(printed)["tokens"], strict=True):
            assert record == {key: getattr(token, key) for key in record} | {"segments": list(token.segments)}


@pytest.mark.parametrize("context", [True, False])
@pytest.mark.parametrize("field", ["segments", "root", "lemma"])
def test_segment_and_stem_say_what_analyze_says(cli, arabic, field, context):
    command = ["segment"] if field == "segments" else ["stem", "--to", field]
    printed = cli(*command, *["--no-context"] * (not context), stdin="\n".join(SENTENCES)).stdout
    tokens = [token for line in SENTENCES for token in arabic.analyze(line, context=context)]
    assert printed.split() == [
        "+".join(t.segments) if field == "segments" else getattr(t, field) or t.text for t in tokens
    ]


def test_conllu_is_read_back(cli):
    first, second = conllu.parse(cli("analyze", "--format", "conllu", stdin="وسيكتبونها للمدرسة.\n\n# _\n").stdout)
    assert [(row["id"], row["form"], row["upos"]) for row in first] == [
        ((1, "-", 4), "وسيكتبونها", "_"),
        (1, "و", "CCONJ"),
        (2, "س", "PART"),
        (3, "يكتبون", "VERB"),
        (4, "ها", "PRON"),
        ((5, "-", 6), "للمدرسة", "_"),
        (5, "ل", "ADP"),
        (6, "المدرسة", "NOUN"),
        (7, ".", "PUNCT"),
    ]
    assert (first[3]["feats"]["Tense"], first[3]["misc"]["Root"], first[5]["misc"]) == (
        "Fut",
        "كتب",
        {"SpaceAfter": "No"},
    )
    assert second.metadata == {"sent_id": "3", "text": "# _"}


@pytest.mark.parametrize("scheme", ["d3", "morphemes"])
def test_conllu_has_a_row_for_each_segment(cli, arabic, scheme):
    text = f"{SENTENCES[0]} و2020 (عليّ) لله"
    (sentence,) = conllu.parse(
        cli("analyze", "--format", "conllu", "--pretokenized", "--scheme", scheme, stdin=text).stdout
    )
    assert len(sentence.filter(id=lambda n: isinstance(n, int))) == sum(
        map(len, arabic.segment(text, scheme, pretokenized=True))
    )


def test_no_cell_of_tsv_is_a_formula(cli):
    output = cli("analyze", "--format", "tsv", "--pretokenized", "--text", '=1+1 @a -2 +والكتاب "=1" كتاب').stdout
    rows = list(csv.DictReader(io.StringIO(output), delimiter="\t"))
    assert [row["text"] for row in rows] == ["'=1+1", "'@a", "'-2", "'+والكتاب", '\'"=1"', "كتاب"]
    assert not any(cell.startswith(tuple("=+-@")) for row in rows for cell in row.values())


def test_buckwalter(cli):
    assert cli("segment", "--buckwalter", "--text", "والكتاب، ٣").stdout == "w+Al+ktAb, 3\n"
    record = json.loads(cli("analyze", "--buckwalter", "--format", "jsonl", "--text", "٥٪ بالمكاتب").stdout)
    token = record["tokens"][-1]
    assert (record["text"][token["start"] : token["end"]], token["root"], token["lemma"]) == (
        "bAlmkAtb",
        "ktb",
        "makotab",
    )


PROBE = """<script>
const word = document.querySelectorAll(".word"), colour = e => getComputedStyle(e).backgroundColor;
document.title = JSON.stringify({
  leftwards: word[1].offsetLeft < word[0].offsetLeft,
  colours: new Set([...word[0].querySelectorAll("bdi")].map(colour)).size,
  first: word[0].innerText.split(/\\s+/),
  hostile: word[1].querySelector(".text").textContent,
  injected: document.querySelectorAll("img").length,
});
</script>"""


def test_html_in_a_browser(cli, tmp_path):
    hostile = '<img/src="x"/onerror=alert(1)>&amp;'
    page = cli("analyze", "--format", "html", "--pretokenized", "--text", f"وبمكاتبهم {hostile}").stdout
    assert not re.search("<(script|link|img)|url\\(|@import", page)
    # The page forbids scripts, so the copy that is measured drops that policy.
    (tmp_path / "page.html").write_text(re.sub("<meta http-equiv.*", "", page) + PROBE, "utf-8")
    quiet = "headless disable-gpu disable-quic no-first-run disable-sync"
    quiet += " disable-background-networking disable-component-update"
    flags = [
        f"--{flag}"
        for flag in [*quiet.split(), f"user-data-dir={tmp_path}/profile", *["no-sandbox"] * (os.getuid() == 0)]
    ]
    done = subprocess.run(
        [program("chromium"), *flags, "--dump-dom", (tmp_path / "page.html").as_uri()],
        capture_output=True,
        encoding="utf-8",
        timeout=120,
    )
    seen = json.loads(html.unescape(re.search("<title>(.*)</title>", done.stdout)[1]))
    assert seen == {
        "leftwards": True,
        "colours": 3,
        "first": ["وبمكاتبهم", "و", "ب", "مكاتب", "هم", "كتب", "مَفَاعِل", "مَكْتَب", "NOUN", "وَبِمَكَاتِبِهِمْ"],
        "hostile": hostile,
        "injected": 0,
    }


def test_it_is_a_stemmer_for_nltk(arabic):
    class NoSynonyms:
        def synsets(self, word):
            return []

    matches, *_ = align_words(["والكتاب", "جديد"], ["قديم", "كتابها"], stemmer=arabic, wordnet=NoSynonyms())
    assert matches == [(0, 1)]


def test_it_is_a_tokenizer_for_scikit_learn(arabic):
    vectorizer = TfidfVectorizer(tokenizer=arabic, token_pattern=None)
    model = clone(make_pipeline(vectorizer, MultinomialNB())).fit(
        ["قرأت الكتاب.", "سجل اللاعبون هدفا"], ["books", "sport"]
    )
    assert "كتاب" in model[0].vocabulary_ and "." not in model[0].vocabulary_
    script = "import pickle, sys; print(*pickle.load(sys.stdin.buffer).predict(['بكتابهم', 'للاعبين']))"
    assert subprocess.check_output([sys.executable, "-c", script], input=pickle.dumps(model)) == b"books sport\n"


def test_tokenize_gives_other_values_and_drops_stop_words(arabic):
    assert arabic.tokenize("في المكاتب، 7 PDF", "root", drop_stopwords=True) == ["كتب", "7", "PDF"]


def test_version_and_help(cli):
    assert cli("--version").stdout == f"fst-morph {fst_morph.__version__}\n"
    assert "example" in cli("--help").stdout and "example" in cli("export", "--help").stdout


def test_a_terminal_gets_a_progress_bar_and_a_pipe_does_not(cli, arabic, tmp_path):
    (tmp_path / "a.txt").write_text("\n".join(SENTENCES), "utf-8")
    assert cli("segment", tmp_path / "a.txt").stderr == ""
    screen, terminal = pty.openpty()
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
    at_once = "from fst_morph.cli import main, streaming; streaming.BAR_DELAY = 0; main.main()"
    subprocess.run(
        [sys.executable, "-c", at_once, "segment", tmp_path / "a.txt"], stdout=subprocess.DEVNULL, stderr=terminal
    )
    os.close(terminal)
    assert "%|" in os.read(screen, 4096).decode(errors="replace")
    os.close(screen)
