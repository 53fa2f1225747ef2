"""What is fuzzed. Each target takes any bytes, and may end only in an answer or in an FstMorphError."""

import contextlib
import io
import lzma
import random
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from fst_morph import Analyzer, FstMorphError, compile_grammar
from fst_morph.archive.contents import Archive
from fst_morph.formats.conllu import ConlluPrinter
from fst_morph.formats.jsonl import JsonPrinter
from fst_morph.formats.printer import Printer, Settings
from fst_morph.formats.replacing import SegmentPrinter, StemPrinter
from fst_morph.runtime.bundled import open_archive
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.training.corpora import read_corpus
from scripts.fuzz.spoiling import entries_of, spoilt

ROOT = Path(__file__).resolve().parents[2]
_RELEASE, _TODAYS_ARCHIVE = ROOT / "tests/release", ROOT / "build/fuzzed.far"
_CORPORA = [
    "# scheme: ud\nوقال\tو+قال\tVERB\tقول\t_\n\n",
    "و# ال# كتاب +ها\n",
    "1-2\tبه" + "\t_" * 8 + "\n1\tب" + "\t_" * 8,
]
_SENTENCE_MODELS = """format: 1
sentence-models:
  rules:
    settles: [Number]
    views:
      words: {previous: [lexeme], current: [lexeme, pos]}
      verbs: {only: [pos=VERB/NOUN], rules: [{previous: pos=VERB, current: pos=NOUN, differ: [Number], cost: 1}]}
"""
_CASCADE_WITH_VIEWS = "\ncascades:\n  views: {tiers: [{compose: [lexicon]}], readings: rules, endings: rules}\n"
_BLOCKS = [(0, 0x80), (0x620, 0x653), (0x620, 0x653), (0x600, 0x700), (0x2000, 0x2070), (0xFB50, 0xFF00), (0, 0x110000)]


class Target(NamedTuple):
    run: Callable[[bytes], None]
    seeds: list[bytes]
    draw: Callable[[random.Random], bytes]


def prepare() -> None:
    """Compile beforehand, since pynini cannot run under a sanitizer."""
    Analyzer.load()
    with contextlib.suppress(FileNotFoundError):
        shutil.rmtree(_TODAYS_ARCHIVE.with_suffix(""))
    folder = shutil.copytree(_RELEASE / "hebrew", _TODAYS_ARCHIVE.with_suffix(""))
    shutil.copytree(_RELEASE / "made/counts", folder / "model")
    (folder / "sentences.yaml").write_text(_SENTENCE_MODELS, "utf-8")
    (folder / "model/view-models.tsv").write_text("# fst-morph counts, format 2\nmodel\tcount\nrules\t1\n", "utf-8")
    grammar = (folder / "grammar.yaml").read_text("utf-8").replace("\ncascades:\n", _CASCADE_WITH_VIEWS)
    (folder / "grammar.yaml").write_text(grammar, "utf-8")
    compile_grammar(folder, _TODAYS_ARCHIVE)


def _from_texts(run: Callable[[bytes], None], texts: list[str]) -> Target:
    def draw(chance: random.Random) -> bytes:
        text = list(chance.choice(texts))
        for _ in range(chance.randint(1, 12)):
            start, stray = chance.randint(0, len(text)), chr(chance.randrange(*chance.choice(_BLOCKS)))
            text[start : start + chance.randint(0, 3)] = stray * chance.choice([0, 1, 1, 1, 2, 45])
        return "".join(text).encode(errors="surrogatepass")

    return Target(run, [text.encode() for text in texts], draw)


def _archive(scratch: Path) -> Target:
    path, text = scratch / "spoilt.far", (_RELEASE / "inputs/text.txt").read_text("utf-8")
    path.write_bytes(lzma.decompress((_RELEASE / "made/hebrew.far.xz").read_bytes()))
    originals = [entries_of(path), entries_of(_TODAYS_ARCHIVE)]
    lines, words = list(enumerate(text.splitlines(), 1)), text.split()[:4]
    uses: list[Callable[[Pipeline], object]] = [
        lambda pipeline: Analyzer(pipeline).analyze(text),
        lambda pipeline: [Analyzer(pipeline).analyses(word) for word in words],
        lambda pipeline: Analyzer(pipeline).generate("מלך"),
        lambda pipeline: Analyzer(pipeline).generate(root="זמר", pattern="מקטל", affixes=["and"]),
        lambda pipeline: Analyzer(pipeline).vocalize(text, endings=False),
        lambda pipeline: Analyzer(pipeline).lookup(words[0]),
        lambda pipeline: JsonPrinter(pipeline, Settings()).block(lines),
        lambda pipeline: Analyzer(pipeline).log_likelihood(words[0]),
        lambda pipeline: JsonPrinter(pipeline, Settings(n_best=2, buckwalter=True)).block(lines[:2]),
        lambda pipeline: ConlluPrinter(pipeline, Settings()).block(lines[:2]),
        lambda pipeline: SegmentPrinter(pipeline, Settings(context=False)).block(lines),
    ]

    def run(data: bytes) -> None:
        path.write_bytes(spoilt(originals[sum(data[:1]) % 2], data[1:65]))
        with contextlib.suppress(FstMorphError):
            archive = Archive(path)
            for pipeline in (Pipeline(archive, method) for method in archive.manifest["cascades"]):
                for use in uses:
                    with contextlib.suppress(FstMorphError):
                        use(pipeline)

    def draw(chance: random.Random) -> bytes:
        return chance.randbytes(1 + 8 * chance.choice([1, 1, 2, 4]))

    return Target(run, [draw(random.Random(seed)) for seed in range(50)], draw)


def _text(_: Path) -> Target:
    archive = open_archive(None)
    pipelines = [Pipeline(archive, method) for method in archive.manifest["cascades"]]
    analyzers = [Analyzer(pipeline) for pipeline in pipelines]
    printers: list[Printer] = [
        JsonPrinter(pipelines[0], Settings()),
        SegmentPrinter(pipelines[0], Settings(pretokenized=True)),
        StemPrinter(pipelines[0], Settings(context=False, drop_stopwords=True)),
    ]

    def run(data: bytes) -> None:
        text = data.decode(errors="surrogateescape")
        for analyzer in (analyzers[0], analyzers[len(data) % len(analyzers)]):
            tokens = analyzer.analyze(text, pretokenized=len(data) % 2 == 1)
            assert all(text[token.start : token.end] == token.text for token in tokens)
            analyzer.analyses(text[:12])
            analyzer.vocalize(text, endings=len(data) % 3 > 0)
        for printer in printers:
            b"".join(printer.block(list(enumerate(text.replace("\r", "\n").split("\n"))))).decode()

    texts = (ROOT / "tests/sentences.txt").read_text("utf-8").splitlines()
    return _from_texts(run, [*texts, "وَٱلْكِتَـٰبُ يَسْـَٔلُونَكَ، فَكَتَبُوهَا (ﻻ ﷲ) a@b.org ١٢٫٥"])


def _corpus(scratch: Path) -> Target:
    def run(data: bytes) -> None:
        (scratch / "corpus").write_bytes(data)
        with contextlib.suppress(FstMorphError), contextlib.redirect_stderr(io.StringIO()):
            read_corpus(str(scratch / "corpus"))

    return _from_texts(run, _CORPORA)


def _grammar(scratch: Path) -> Target:
    from fst_morph.compiler.compiled_grammar import CompiledGrammar
    from fst_morph.compiler.describe import describe
    from fst_morph.compiler.morphology.stages import stages
    from fst_morph.grammar.counts import Counts

    grammar = Path(shutil.copytree(ROOT / "tests/hebrew", scratch / "grammar"))

    def run(data: bytes) -> None:
        (grammar / "grammar.yaml").write_bytes(data)
        with contextlib.suppress(FstMorphError):
            compiled = CompiledGrammar(grammar)
            describe(compiled.inventory, Counts(), "")
            stages(compiled.morphology)

    return _from_texts(run, [(grammar / "grammar.yaml").read_text("utf-8")])


def make(name: str, scratch: Path) -> Target:
    return {"archive": _archive, "text": _text, "corpus": _corpus, "grammar": _grammar}[name](scratch)
