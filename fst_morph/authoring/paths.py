"""Follow one path through a chain of transducers, to see what each of them did."""

from collections.abc import Sequence
from typing import NamedTuple

import pynini
import pywrapfst

from fst_morph.compiler.algebra import text
from fst_morph.runtime.engine import Engine


class Step(NamedTuple):
    output: str
    arcs: list[tuple[str, float]]  # the output label and cost of each; the last is the final weight

    @property
    def cost(self) -> float:
        return sum(cost for _, cost in self.arcs)


def forward(engine: Engine, start: str, names: Sequence[str]) -> list[pywrapfst.Fst]:
    """What is left after each transducer, up to the first that leaves nothing."""
    lattices: list[pywrapfst.Fst] = [engine.acceptor(start, names[0])]
    for name in names:
        lattice = pywrapfst.compose(lattices[-1], engine.transducers[name])
        if not lattice.num_states():
            break
        lattices.append(lattice.project("output").rmepsilon())
    return lattices


def _best(lattice: pywrapfst.Fst) -> pynini.Fst:
    return pynini.Fst.from_pywrapfst(pywrapfst.shortestpath(lattice).topsort())


def follow(engine: Engine, start: str, names: Sequence[str], end: str | None = None) -> list[Step]:
    """The steps of the cheapest path to `end`; or, without one, of the cheapest path that gets furthest."""
    lattices, steps = forward(engine, start, names), list[Step]()
    if end is None:
        end = _best(lattices[-1]).string("utf8")
    elif len(lattices) <= len(names) or not pywrapfst.compose(lattices[-1], text(end)).num_states():
        return []
    for lattice, name in reversed(list(zip(lattices[:-1], names, strict=False))):
        transducer = engine.transducers[name]
        before = _best(pywrapfst.compose(pywrapfst.compose(lattice, transducer), text(end))).project("input")
        source = before.string("utf8")
        path = _best(pywrapfst.compose(engine.lattice(source, [name]), text(end)))
        arcs = [(chr(arc.olabel).strip("\0"), float(arc.weight)) for s in path.states() for arc in path.arcs(s)]
        steps.append(Step(end, [*arcs, ("", float(path.final(path.num_states() - 1)))]))
        end = source
    return steps[::-1]
