"""One self-contained transducer from a word to its segments, stem, root or lemma."""

import functools
import operator
from collections.abc import Iterator
from itertools import zip_longest

import pynini
import pywrapfst
from pynini import Fst

from fst_morph.compiler import algebra
from fst_morph.errors import FstMorphError
from fst_morph.export.printers import Printers
from fst_morph.export.transducers import transducer
from fst_morph.runtime.pipeline import Pipeline

SIZE_LIMIT = 99_000_000
_STATE_BYTES, _ARC_BYTES = 12, 16
# Readings dearer than this are left out from the start.
_DEAREST = 27.0
# The look-ups whose costs can be compared, since they share one model of affixes.
_WEIGHED_ALIKE = ("lexicon", "any-stem", "patterned-stems", "spelled-stems")
_PASSING_THROUGH = 1000.0
_COMMON_CHARACTERS = [*range(1, 0x900), *range(0x2000, 0x2070)]


def _size(fst: Fst) -> int:
    return _STATE_BYTES * fst.num_states() + _ARC_BYTES * sum(map(fst.num_arcs, fst.states()))


def _least_cost(fst: Fst) -> float:
    return float(next(pynini.shortestpath(fst).paths("utf8", "utf8").weights(), 0.0))


def tiers(pipeline: Pipeline) -> Iterator[Fst]:
    """Each tier as one transducer. The last, which reads any letters if one does, is the fallback and stays whole."""
    declared = pipeline.manifest["cascades"][pipeline.method]["tiers"]
    if not all(tier["compose"][0] in _WEIGHED_ALIKE for tier in declared):
        raise FstMorphError(f"the tiers of method '{pipeline.method}' do not compete by cost; export it without --task")
    declared = sorted(declared, key=lambda tier: tier["compose"][0] == "spelled-stems")
    for number, tier in enumerate(declared, 1):
        whole = functools.reduce(operator.matmul, (transducer(pipeline.archive, name) for name in tier["compose"]))
        yield whole if number == len(declared) else whole.prune(weight=max(_DEAREST - _least_cost(whole), 0))


def _in_bytes(fst: Fst) -> Fst:
    """Each pair of characters becomes pairs of bytes, so that a copied letter takes two arcs and not three."""
    acceptor, pairs = algebra.encoded(fst)
    mapper, spelling, states = pywrapfst.EncodeMapper(encode_labels=True), Fst(), dict[int, int]()
    spelling.set_start(spelling.add_state()).set_final(0)
    for code, pair in pairs.items():
        upper, lower = (chr(label).encode() if label else b"" for label in pair)
        steps = [mapper(pywrapfst.Arc(*step, 0, 0)).ilabel for step in zip_longest(upper, lower, fillvalue=0)] or [0]
        state = 0
        for step in steps[:-1]:
            if (key := state << 32 | step) not in states:
                states[key] = spelling.add_state()
                spelling.add_arc(state, pywrapfst.Arc(step, 0, 0, states[key]))
            state = states[key]
        spelling.add_arc(state, pywrapfst.Arc(steps[-1], code, 0, 0))
    return pynini.compose(spelling.arcsort("olabel"), acceptor.arcsort("ilabel")).project("input").decode(mapper)


def _fitted(fst: Fst, room: int) -> Fst:
    """Keep the states of the cheapest paths, as many as there is room for."""
    while (size := _size(fst)) > room:
        fst.prune(nstate=int(fst.num_states() * room / size * 0.99))
    return fst.connect()  # HFST cannot read the dead ends that pruning leaves


def task_transducer(pipeline: Pipeline, task: str, scheme: str, in_bytes: bool) -> Fst:
    printer = getattr(Printers(pipeline, scheme), task)
    *prunable, fallback = map(printer, tiers(pipeline))
    readings = algebra.union(prunable)
    if in_bytes:
        # Bytes never take less room, so what cannot fit as characters need not be converted.
        readings, fallback = _in_bytes(_fitted(readings, SIZE_LIMIT)), _in_bytes(fallback)
    anything = algebra.any_string(map(chr, range(1, 256) if in_bytes else _COMMON_CHARACTERS))
    fallback |= algebra.text("", _PASSING_THROUGH) + anything
    return (_fitted(readings, SIZE_LIMIT - _size(fallback)) | fallback).arcsort("ilabel")
