"""Posterior probabilities and samples, by pushing weights in the log semiring."""

import struct
from collections.abc import Sequence

import numpy as np
import pynini
import pywrapfst
from numpy.typing import NDArray

from fst_morph.runtime.lattices import WordLattice, sentence_lattice

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]

_STATE = np.dtype([("final", "<f4"), ("first", "<u4"), ("arcs", "<u4"), ("no_input", "<u4"), ("no_output", "<u4")])
_ARC = np.dtype([("input", "<i4"), ("output", "<i4"), ("weight", "<f4"), ("next", "<i4")])
_CONST_HEADER = struct.Struct("<ii5si3siiQqqq")


def posteriors(groups: Ints, costs: Floats) -> Floats:
    """Each path's share of its group, for paths in order of group.

    The groups become the branches of one transducer, in OpenFst's binary form because it has
    millions of arcs.
    """
    if not len(groups):
        return np.zeros(0)
    _, firsts, sizes = np.unique(groups, return_index=True, return_counts=True)
    count = len(sizes)
    states, arcs = np.zeros(count + 2, _STATE), np.zeros(count + len(groups), _ARC)
    states["final"][:-1] = np.inf
    states["arcs"][:-1] = [count, *sizes]
    states["first"][1:-1] = count + firsts
    arcs["input"] = arcs["output"] = 1
    arcs["next"][:count] = np.arange(1, count + 1)
    arcs["next"][count:], arcs["weight"][count:] = count + 1, costs
    header = _CONST_HEADER.pack(2125659606, 5, b"const", 3, b"log", 2, 0, 1, 0, len(states), len(arcs))
    branches = pywrapfst.Fst.read_from_string(header + states.tobytes() + arcs.tobytes())
    pushed = pywrapfst.convert(pywrapfst.push(branches, push_weights=True, delta=1e-9), "const").write_to_string()
    weights = np.frombuffer(pushed[-len(groups) * _ARC.itemsize :], _ARC)["weight"]
    return np.exp(-weights.astype(np.float64))


def sample_choices(words: Sequence[WordLattice], model: pywrapfst.Fst, seed: int) -> list[int]:
    """One path through a sentence, drawn by its probability, as the number of each word's choice."""
    sentence = pywrapfst.Fst.read_from_string(sentence_lattice(words))
    scored = pywrapfst.arcmap(pywrapfst.compose(sentence, model, connect=False), map_type="to_log")
    pushed = pywrapfst.push(scored, push_weights=True, remove_total_weight=True)
    path = pywrapfst.randgen(pushed, seed=seed + 1, select="log_prob")
    labels = pynini.Fst.from_pywrapfst(path.project("input")).string("utf8")
    return [ord(label) - 1 for label in labels]
