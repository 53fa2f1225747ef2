"""The transducers of an archive as other tools need them."""

from collections.abc import Callable

import pynini
import pywrapfst
from pynini import Fst

from fst_morph.archive import labels
from fst_morph.compiler import algebra
from fst_morph.errors import FstMorphError
from fst_morph.grammar.problems import suggestion
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.pipeline import Pipeline


def names_in(engine: Engine) -> list[str]:
    return [
        name for name in engine.file.spans if not name.startswith(("~", "symbols", "endings:", "counts:", "added:"))
    ]


def cascade_names(pipeline: Pipeline) -> list[str]:
    cascade = pipeline.manifest["cascades"][pipeline.method]
    return list(dict.fromkeys([*(name for tier in cascade["tiers"] for name in tier["compose"]), *cascade["context"]]))


def transducer(engine: Engine, name: str) -> Fst:
    """Without the look-ahead label, which only our own runtime supplies."""
    if name not in (names := names_in(engine)):
        raise FstMorphError(f"the archive has no transducer '{name}'; {suggestion(name, names)}")
    fst = Fst.from_pywrapfst(pywrapfst.convert(engine.transducers[name], "vector"))
    return algebra.relabel(fst, {labels.STEM_END: ""}).arcsort("ilabel")


def word_lattice(pipeline: Pipeline, token: str) -> Fst:
    """From a word's letters to the readings that compete in context."""
    letters, engine = pipeline.reader.letters(pipeline.decoder.split(token)[1]), pipeline.engine
    if not (readings := pipeline.decoder.words[letters].readings):
        raise FstMorphError(f"'{token}' has no reading")
    tiers = pipeline.manifest["cascades"][pipeline.method]["tiers"]
    lattice = algebra.union(Fst.from_pywrapfst(engine.lattice(letters, tier["compose"])) for tier in tiers)
    kept = algebra.union(algebra.text(reading.labels) for reading in readings).optimize()
    return algebra.tidy(pynini.compose(lattice, kept))


def namers(engine: Engine, name: str) -> tuple[Callable[[int], str], Callable[[int], str]]:
    """What the input and output labels of a transducer are called."""

    def namer(table: pywrapfst.SymbolTableView | None) -> Callable[[int], str]:
        return lambda label: (table.find(label) if table else "") or (f"#{label}" if label else "<epsilon>")

    for models in (cascade["context"] for cascade in engine.manifest["cascades"].values()):
        if name in models:
            units = engine.transducers[models[0]].input_symbols()
            return namer(units if name in models[:2] else None), namer(units if name == models[0] else None)
    return namer(engine.symbol_table), namer(engine.symbol_table)
