"""Use the files that the commands write. What they do is compared, since their bytes may change."""

import functools
import operator
from pathlib import Path

import pynini
import pywrapfst
from comparison import at_least
from python_calls import plain

from fst_morph import Analyzer

OUTPUT = Path("out")
# The first three are a word that training learnt, one that was listed after it, and one that must be guessed.
WORDS = ["והרצל", "וברק", "הזמרים", "והמלכים", "מכתב"]


def files():
    return at_least(path.relative_to(OUTPUT).as_posix() for path in OUTPUT.rglob("*") if path.is_file())


def compiled(path="out/model.far"):
    return plain(Analyzer.load(path).analyze(" ".join(WORDS)))


def trained(method="main"):
    """The words that the model knows. Better training may move its costs and its guesses."""
    tokens = Analyzer.load("out/model.far", method).analyze("והרצל ונגב הגשר הזמרים הפרח המלך", context=False)
    return ["+".join(token.segments) for token in tokens if token.source == "lexicon"]


def _best(text, *transducers, labels="utf8"):
    return pynini.shortestpath(functools.reduce(operator.matmul, transducers, pynini.accep(text, token_type=labels)))


def _symbols(path, suffix):
    return pywrapfst.SymbolTable.read_text(str(Path(path).with_suffix(suffix)))


def _read(path):
    if not path.endswith(".att"):
        return pynini.Fst.from_pywrapfst(pywrapfst.convert(pywrapfst.Fst.read(path), "vector"))
    inputs, outputs = _symbols(path, ".isyms"), _symbols(path, ".osyms")  # named, since the compiler only borrows them
    compiler = pywrapfst.Compiler(isymbols=inputs, osymbols=outputs)
    compiler.write(Path(path).read_text("utf-8"))
    return pynini.Fst.from_pywrapfst(compiler.compile())


def task(path, labels="utf8"):
    fst = _read(path)
    return [_best(word, fst, labels=labels).string(labels) for word in [*WORDS, "abc"]]


def sentence():
    transducers = [_read(f"out/{name}.fst") for name in ("words", "units", "context")]
    return _best("והמלך ספר מכתבים אל ברק .", *transducers).string("utf8")


def reading(path, word="והמלכים"):
    """The type of a transducer, and its best reading of a word in the names of its symbols."""
    best, symbols = _best(word, _read(path)), _symbols(path, ".osyms")
    paths = best.paths()
    return {
        "type": "text" if path.endswith(".att") else pywrapfst.Fst.read(path).fst_type(),
        "symbols": " ".join(symbols.find(label) for label in paths.olabels() if label),
        "cost": round(float(paths.weight()), 4),
    }


def far(path):
    return at_least(f"{name} {fst.fst_type()}" for name, fst in pywrapfst.FarReader.open(path))


def arpa(path):
    rows = [line.split("\t") for line in Path(path).read_text("utf-8").splitlines() if "\t" in line]
    return sorted([gram, *map(float, [chance, *back_off])] for chance, gram, *back_off in rows)


def dot(path):
    text = Path(path).read_text("utf-8")
    return [text.split()[0], at_least(character for character in text if "א" <= character <= "ת")]
