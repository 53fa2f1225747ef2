"""Transducers between OpenFst, an archive and the kernel."""

import functools
import io
import operator

import pywrapfst
from pynini import Fst

from fst_morph.archive import labels
from fst_morph.archive.contents import Archive
from fst_morph.archive.openfst import ARC_BYTES, STATE_BYTES
from fst_morph.compiler import algebra
from fst_morph.kernel import Transducer


def stored(archive: Archive, name: str) -> Fst:
    """One entry, as it was written."""
    return Fst.from_pywrapfst(pywrapfst.convert(pywrapfst.Fst.read_from_string(archive.checked_bytes(name)), "vector"))


def whole(archive: Archive, name: str) -> Fst:
    """A transducer with its additions. OpenFst has no failure arcs, so they become epsilons."""
    fst, *additions = (stored(archive, part) for part in archive.parts(name))
    for added in additions:
        if added.num_states():
            fst.union(added)
    for factor in archive.factors(name)[1:]:
        fst = algebra.tidy(fst @ stored(archive, factor))
    if checks := [stored(archive, check) for check in archive.checks(name)]:
        fst @= functools.reduce(operator.matmul, checks).project("input").arcsort("ilabel")
    return algebra.relabel(fst, dict.fromkeys([labels.STEM_END, labels.FAILURE], "")).arcsort("ilabel")


def for_kernel(fst: Fst, inverted: bool = False) -> Transducer:
    states, arcs = fst.num_states(), sum(map(fst.num_arcs, fst.states()))
    data = pywrapfst.convert(fst, "const").write_to_string()
    body = io.BytesIO(data[len(data) - states * STATE_BYTES - arcs * ARC_BYTES :])
    return Transducer([(fst.start(), states, arcs, body.read)], inverted=inverted, failure=ord(labels.FAILURE))
