"""Follow one path through a chain of transducers, to see what each of them did."""

import functools
from collections.abc import Sequence
from typing import NamedTuple

import pynini

from fst_morph.archive.contents import Archive
from fst_morph.compiler.algebra import text
from fst_morph.compiler.stored import whole


class Step(NamedTuple):
    output: str
    arcs: list[tuple[str, float]]  # the output label and cost of each; the last is the final weight

    @property
    def cost(self) -> float:
        return sum(cost for _, cost in self.arcs)


def _best(lattice: pynini.Fst) -> pynini.Fst:
    best = pynini.shortestpath(lattice)
    best.topsort()
    return best


class Paths:
    def __init__(self, archive: Archive) -> None:
        self._transducer = functools.cache(functools.partial(whole, archive))

    def forward(self, start: str, names: Sequence[str]) -> list[pynini.Fst]:
        """What is left after each transducer, up to the first that leaves nothing."""
        lattices = [text(start)]
        for name in names:
            lattice = lattices[-1] @ self._transducer(name)
            if not lattice.num_states():
                break
            lattices.append(lattice.project("output").rmepsilon())
        return lattices

    def follow(self, start: str, names: Sequence[str], end: str | None = None) -> list[Step]:
        """The steps of the cheapest path to `end`; or, without one, of the cheapest path that gets furthest."""
        lattices, steps = self.forward(start, names), list[Step]()
        if end is None:
            end = _best(lattices[-1]).string("utf8")
        elif len(lattices) <= len(names) or not (lattices[-1] @ text(end)).num_states():
            return []
        for lattice, name in reversed(list(zip(lattices[:-1], names, strict=False))):
            transducer = self._transducer(name)
            source = _best(lattice @ transducer @ text(end)).project("input").string("utf8")
            path = _best(text(source) @ transducer @ text(end))
            arcs = [(chr(arc.olabel).strip("\0"), float(arc.weight)) for s in path.states() for arc in path.arcs(s)]
            steps.append(Step(end, [*arcs, ("", float(path.final(path.num_states() - 1)))]))
            end = source
        return steps[::-1]
