"""Measure the five published methods, and rewrite the table and the plot of docs/methods.md.

    python -m scripts.measure.compare_methods DATA_DIR [--development]

With --development it scores the development sets instead, and only prints the table.
"""

import argparse
import re
from collections.abc import Iterator
from pathlib import Path

from fst_morph.compiler.compiled_grammar import CompiledGrammar
from fst_morph.files import write_text
from fst_morph.runtime.bundled import open_archive
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.training.corpora import Corpus, read_corpus
from fst_morph.training.evaluation import evaluate
from scripts.measure import paper_measures
from scripts.measure.learning_curve import PAPER, SIZES, learning_curve, plot

ROOT = Path(__file__).resolve().parents[2]
HEADER = ["Method", "Measure", "Paper", "Ours", "Strict segments", "Strict root"]

Row = tuple[str, str, str, str]


def lm_rows(errors: dict[str, list[float]]) -> Iterator[Row]:
    sizes = " / ".join(f"{size // 1000}K" for size in SIZES)
    for stage, values in errors.items():
        paper = " / ".join(str(value or "–") for value in PAPER[stage])
        yield "lm", f"word error at {sizes}: {stage}", paper, " / ".join(f"{value:.2f}" for value in values)


def other_rows(pipelines: dict[str, Pipeline], gold: Corpus, quran: Path, development: bool) -> Iterator[Row]:
    last_hizbs = list(paper_measures.quran_words(quran, range(67, 78) if development else range(78, 115)))
    scores = paper_measures.hmm(pipelines["hmm"], gold)
    yield "hmm", "patterns of sound roots", "95", f"{scores['patterns']:.1f}"
    yield "hmm", "word types", "over 90", f"{scores['types']:.1f}"
    scores = paper_measures.patterns(pipelines["patterns"], last_hizbs)
    yield "patterns", "correct extractions", "88", f"{scores['extractions']:.1f}"
    words = paper_measures.quran_words(quran, range(1, 78 if development else 115))
    scores = paper_measures.positions(pipelines["positions"], words)
    yield "positions", '"Al" decisions', "99.74", f"{scores['al']:.2f}"
    yield "positions", "no wrong radical", "93.79", f"{scores['no wrong radical']:.2f}"
    yield "positions", "whole root", "about 38", f"{scores['whole root']:.1f}"
    texts = [paper_measures.light(pipelines["light"], last_hizbs, kept) for kept in (1.0, 0.5, 0.0)]
    for key, measure, paper in [
        ("precision", "category precision, vowelled / partly / bare", "0.97 / 0.93 / 0.91"),
        ("recall", "category recall", "0.88 / 0.85 / 0.83"),
        ("first", "precision of the first category alone", "–"),
    ]:
        yield "light", measure, paper, " / ".join(f"{scores[key] / 100:.3f}" for scores in texts)


def table(rows: list[Row], pipelines: dict[str, Pipeline], gold: Corpus) -> str:
    lines, previous = [HEADER, ["---"] * len(HEADER)], ""
    for method, *cells in rows:
        if method == previous:
            lines.append(["", *cells, "", ""])
        else:
            tallies = evaluate(pipelines[method], gold)
            strict = (f"{tallies[field].accuracy() or '–'}" for field in ("segments", "root"))
            lines.append([f"`{method}`", *cells, *strict])
        previous = method
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path, metavar="DATA_DIR")
    parser.add_argument("--development", action="store_true")
    arguments = parser.parse_args()
    data, archive = arguments.data, open_archive(None)
    pipelines = {method: Pipeline(archive, method) for method in archive.manifest["cascades"]}
    gold = read_corpus(f"{data}/gold/padt-{'dev' if arguments.development else 'test'}.tsv", "ud")
    training = read_corpus(f"{data}/gold/padt-train.tsv", "ud")
    errors = learning_curve(CompiledGrammar(ROOT / "grammars"), training, gold, data / "raw/wikipedia.txt.xz")
    others = other_rows(pipelines, gold, data / "other/quran-annotations.tsv.xz", arguments.development)
    text = table([("full", "", "", ""), *lm_rows(errors), *others], pipelines, gold)
    print(text, end="")
    if not arguments.development:
        page = ROOT / "docs/methods.md"
        write_text(page, re.sub(r"(?m)^\| Method \| Measure .*\n(\|.*\n)*", lambda _: text, page.read_text("utf-8")))
        plot(errors, ROOT / "docs/learning-curve.png")


if __name__ == "__main__":
    main()
