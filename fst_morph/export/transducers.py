"""The transducers of an archive as other tools need them."""

import functools
import operator
from collections.abc import Callable

import pynini
from pynini import Fst

from fst_morph.archive.contents import Archive
from fst_morph.compiler import algebra
from fst_morph.compiler.stored import whole
from fst_morph.errors import FstMorphError
from fst_morph.grammar.problems import suggestion
from fst_morph.runtime.pipeline import Pipeline


def cascade_names(pipeline: Pipeline) -> list[str]:
    cascade = pipeline.manifest["cascades"][pipeline.method]
    return list(dict.fromkeys([*(name for tier in cascade["tiers"] for name in tier["compose"]), *cascade["context"]]))


def transducer(archive: Archive, name: str) -> Fst:
    if name not in (names := archive.names()):
        raise FstMorphError(f"the archive has no transducer '{name}'; {suggestion(name, names)}")
    return whole(archive, name)


def word_lattice(pipeline: Pipeline, token: str) -> Fst:
    """From a word's letters to the readings that compete in context."""
    letters = pipeline.reader.letters(pipeline.decoder.clean(token))
    if not (readings := pipeline.decoder.choices(pipeline.decoder.word(letters))):
        raise FstMorphError(f"'{token}' has no reading")
    tiers = pipeline.manifest["cascades"][pipeline.method]["tiers"]
    lattice = algebra.union(
        functools.reduce(operator.matmul, (whole(pipeline.archive, n) for n in tier["compose"]), algebra.text(letters))
        for tier in tiers
    )
    kept = algebra.union(algebra.text(reading.labels) for reading in readings).optimize()
    return algebra.tidy(pynini.compose(lattice, kept))


def namers(archive: Archive, name: str) -> tuple[Callable[[int], str], Callable[[int], str]]:
    """What the input and output labels of a transducer are called."""

    def namer(find: Callable[[int], str | None]) -> Callable[[int], str]:
        return lambda label: find(label) or (f"#{label}" if label else "<epsilon>")

    for models in (cascade["context"] for cascade in archive.manifest["cascades"].values()):
        if name in models:
            units = {label: unit for unit, label in archive.table(models[0]).items()}
            return namer((units if name in models[:2] else {}).get), namer((units if name == models[0] else {}).get)
    return namer(archive.symbol), namer(archive.symbol)
