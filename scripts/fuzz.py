"""Fuzz the tokeniser, the corpus readers or the grammar loader. It needs atheris.

python scripts/fuzz.py text|corpus|grammar [LIBFUZZER_FLAG...]
"""

import contextlib
import io
import shutil
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["fst_morph"]):
    from fst_morph import Analyzer, FstMorphError
    from fst_morph.compiler.compiled_grammar import CompiledGrammar
    from fst_morph.compiler.describe import describe
    from fst_morph.compiler.morphology.stages import stages
    from fst_morph.grammar.counts import Counts
    from fst_morph.training.corpora import read_corpus

TESTS = Path(__file__).resolve().parent.parent / "tests"
CORPORA = [
    "# scheme: ud\nوقال\tو+قال\tVERB\tقول\t_\n\n",
    "و# ال# كتاب +ها\n",
    "1-2\tبه" + "\t_" * 8 + "\n1\tب" + "\t_" * 8,
]


def main(target: str, scratch: Path) -> None:
    grammar = Path(shutil.copytree(TESTS / "hebrew", scratch / "grammar"))
    arabic = Analyzer.load() if target == "text" else None

    def text(data: bytes) -> None:
        assert arabic
        line = data.decode(errors="surrogateescape")
        for pretokenized in (False, True):
            assert all(line[t.start : t.end] == t.text for t in arabic.analyze(line, pretokenized=pretokenized))

    def corpus(data: bytes) -> None:
        (scratch / "corpus").write_bytes(data)
        with contextlib.suppress(FstMorphError), contextlib.redirect_stderr(io.StringIO()):
            read_corpus(str(scratch / "corpus"))

    def load(data: bytes) -> None:
        (grammar / "grammar.yaml").write_bytes(data)
        with contextlib.suppress(FstMorphError):
            compiled = CompiledGrammar(grammar)
            describe(compiled.inventory, Counts(), "")
            stages(compiled.morphology)

    work, seeds = {
        "text": (text, (TESTS / "sentences.txt").read_text("utf-8").splitlines()),
        "corpus": (corpus, CORPORA),
        "grammar": (load, [(grammar / "grammar.yaml").read_text("utf-8")]),
    }[target]
    (scratch / "seeds").mkdir()
    for number, seed in enumerate(seeds):
        (scratch / f"seeds/{number}").write_text(seed, "utf-8")
    atheris.Setup([sys.argv[0], str(scratch / "seeds"), *sys.argv[2:]], work)
    atheris.Fuzz()


if __name__ == "__main__":
    if sys.argv[1:2] not in (["text"], ["corpus"], ["grammar"]):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        main(sys.argv[1], Path(folder))
