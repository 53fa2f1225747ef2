"""Exports, read by the real programs. The recipes come from docs/export.md as they stand."""

import itertools
import math
import os
import random
import re
import subprocess
import sys

import kaldifst
import pynini
import pytest
from conftest import ROOT, SENTENCES, code_blocks, program, shell

from fst_morph import Analyzer
from fst_morph.compiler.models.ngrams import TrigramModel
from fst_morph.compiler.stored import whole
from fst_morph.grammar.counts import Counts
from fst_morph.runtime.bundled import open_archive
from fst_morph.runtime.pipeline import Pipeline

EXPORT_ROOT, WITH_OPENFST, WITH_HFST, EXPORT_SENTENCE, IN_CONTEXT, OTHER_FORMATS = code_blocks("docs/export.md", "sh")


@pytest.fixture(scope="module")
def folder(tmp_path_factory, arabic):
    """The two big exports take a while, so they are made side by side."""
    folder = tmp_path_factory.mktemp("export")
    shell(f"({EXPORT_ROOT}) & first=$!\n{EXPORT_SENTENCE}\nwait $first", folder)
    return folder


@pytest.fixture(scope="module")
def words(arabic):
    """A thousand words, as often as the model expects them, and some that it cannot know."""
    lexicon = whole(arabic._pipeline.archive, "lexicon")
    weighted = pynini.arcmap(lexicon, map_type="to_log").push(remove_total_weight=True)
    drawn = pynini.randgen(weighted, npath=790, seed=1, select="log_prob").paths("utf8", "utf8").istrings()
    written = [word for line in SENTENCES for word in line.split()]
    unknown = ["وتشيرنوفسكي", "استلباث", "يتلاجف", "Hello"]
    return [*(re.sub("[^\u0621-\u064a]", "", word) for word in drawn), *written, *unknown][-1000:]


def agreement(expected, given):
    return sum(a == b for a, b in zip(expected, given, strict=True)) / len(expected)


def test_kaldifst_agrees_on_a_thousand_words(arabic, folder, words):
    assert len(words) == 1000 and (folder / "root.fst").stat().st_size < 100e6
    normalizer = kaldifst.TextNormalizer(str(folder / "root.fst"))
    assert agreement([arabic.root(word) or word for word in words], map(normalizer, words)) >= 0.999
    (recipe,) = code_blocks("docs/export.md", "python")
    assert subprocess.check_output([sys.executable, "-c", recipe], cwd=folder).decode() == "كتب\n"


def test_openfst_agrees_on_a_thousand_words(arabic, folder, words):
    program("fstcompose")
    assert shell(WITH_OPENFST, folder) == "كتب\n"
    # One composition for all, as a union of the words, since each run of a program reads the whole file.
    pynini.string_map(sorted(set(words))).optimize().write(str(folder / "words.fst"))
    shell("fstcompose words.fst root.fst | fstarcsort > found.fst", folder)
    found = pynini.Fst.read(str(folder / "found.fst"))
    given = [pynini.shortestpath(word @ found).string() for word in words]
    assert agreement([arabic.root(word) or word for word in words], given) >= 0.999


def test_a_shell_pipeline_decodes_a_sentence_in_context(cli, folder):
    program("fstcompose")
    archive = open_archive(None)
    archive.manifest["cascades"]["full"]["readings"] = ""  # so that the trigram model chooses, as in the export
    trigrams = Analyzer(Pipeline(archive, None))
    sentence = re.search('points_to_fst "(.*)"', IN_CONTEXT)[1]
    assert shell(IN_CONTEXT, folder) == cli("segment", "--text", sentence).stdout
    in_context, alone = (
        [" ".join(map("+".join, trigrams.segment(line, context=context))) for line in SENTENCES]
        for context in (True, False)
    )
    telling = [(line, a) for line, a, b in zip(SENTENCES, in_context, alone, strict=True) if a != b]
    assert telling
    for line, expected in telling[:2]:
        assert shell(IN_CONTEXT.replace(sentence, line), folder) == expected + "\n"


def test_hfst_agrees_on_a_thousand_words(arabic, tmp_path, words):
    program("hfst-lookup")
    assert shell(WITH_HFST, tmp_path).split("\t")[1] == "و+ال+مكاتب"
    (tmp_path / "words.txt").write_text("\n".join(words), "utf-8")
    blocks = shell("hfst-lookup --quiet --beam=0 segment.hfst < words.txt", tmp_path).strip().split("\n\n")
    expected = ["+".join(arabic.segment(word, context=False)[0]) for word in words]
    assert agreement(expected, (block.split("\t")[1] for block in blocks)) >= 0.999


def test_the_other_formats_are_read_by_their_programs(arabic, tmp_path):
    program("farinfo"), program("dot")
    shell(OTHER_FORMATS, tmp_path)
    assert "hmm-states" in shell("farextract hmm.far; ls", tmp_path)
    assert "affix:wa" in shell("dot -Tsvg lattice.dot", tmp_path)
    assert "ى" in shell("dot -Tsvg rule.dot", tmp_path)
    shell("fst-morph export letters variants --format const -o both; fst-morph export letters -o letters.att", tmp_path)
    assert re.search("fst type +const", shell("fstinfo both/letters.fst", tmp_path))
    shell("fstcompile --isymbols=letters.isyms --osymbols=letters.osyms letters.att again.fst", tmp_path)
    assert re.search("# of arcs +[1-9]", shell("fstinfo again.fst", tmp_path))


@pytest.mark.parametrize("labels", ["byte", "utf8"])
@pytest.mark.parametrize("task", ["segment", "stem", "root", "lemma"])
def test_each_task_gives_what_its_command_prints(hebrew, cli, tmp_path, task, labels):
    archive, chance = hebrew.compile(), random.Random(1)
    stems = ["מלך", "מלכים", "דוד", "כתבתי", "יכתב", *("".join(chance.choices("בגדלשתרו", k=n)) for n in range(2, 7))]
    words = [*map("".join, itertools.product(["", "ו", "ה", "וה"], stems)), "x1"]
    cli("export", "--model", archive, "--task", task, "--labels", labels, "-o", tmp_path / "task.fst")
    command = ["segment"] if task == "segment" else ["stem", "--to", task]
    fst = pynini.Fst.read(str(tmp_path / "task.fst"))
    given = [pynini.shortestpath(pynini.accep(word, token_type=labels) @ fst).string(labels) for word in words]
    assert given == cli(*command, "--no-context", "--model", archive, stdin="\n".join(words)).stdout.split()


def arpa_cost(rows, gram):
    if gram in rows:
        return -rows[gram][0] * math.log(10)
    return -rows.get(gram[:-1], (0, 0))[1] * math.log(10) + arpa_cost(rows, gram[1:])


def test_arpa_gives_the_probabilities_of_the_model(arabic, cli, tmp_path):
    cli("export", "--method", "lm", "-o", tmp_path / "lm.arpa")
    text = (tmp_path / "lm.arpa").read_text("utf-8")
    cells = [[*line.split("\t"), "0"] for line in text.split("\n") if "\t" in line]
    rows = {tuple(row[1].split()): (float(row[0]), float(row[2])) for row in cells}
    assert sum(map(int, re.findall(r"(?m)^ngram \d=(\d+)", text))) == len(rows)
    counts = Counts.read(ROOT / "grammars/model", arabic._pipeline.script)
    model = TrigramModel.with_lambdas(counts["morphemes"], counts["morpheme-lambdas"])
    for units in itertools.permutations(["و#", "ال#", "كتاب", "+ها", "<unk>"], 3):
        padded = ("<s>", *units, "</s>")
        for end in range(1, len(padded)):
            history = ("<s>", *padded[:end])[-2:]
            assert arpa_cost(rows, padded[max(end - 2, 0) : end + 1]) == pytest.approx(
                model.cost(history, padded[end]), abs=1e-4
            )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["lexikon", "-o", "x.fst"], "did you mean 'lexicon'"),
        (["lexicon", "-o", "x.dot"], "too many to draw"),
        (["lexicon", "-o", "x.arpa"], "not a trigram model"),
        (["--task", "root", "--method", "hmm", "-o", "x.fst"], "do not compete by cost"),
        (["--labels", "byte", "-o", "x.fst"], "need --task"),
    ],
)
def test_a_bad_request_writes_nothing(cli, tmp_path, arguments, message):
    assert message in cli("export", *arguments, status=2, cwd=tmp_path).stderr
    assert os.listdir(tmp_path) == []
