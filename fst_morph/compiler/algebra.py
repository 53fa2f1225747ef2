"""Small constructions on transducers whose labels are code points."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import TypeVar

import pynini
import pywrapfst
from pynini import Fst

from fst_morph.errors import GrammarError
from fst_morph.grammar import limits

State = TypeVar("State", bound=Hashable)
# Input, output, cost and target. An empty label is epsilon, and no target makes the state final.
Move = tuple[str, str, float, State | None]


def text(string: str, cost: float = 0.0) -> Fst:
    return pynini.accep(pynini.escape(string), weight=cost, token_type="utf8")


def insert(string: str) -> Fst:
    return pynini.cross("", text(string))


def explore(start: State, moves: Callable[[State], Iterable[Move[State]]]) -> Fst:
    """The transducer of all the states that `moves` reaches from `start`."""
    fst = Fst()
    numbers = {start: fst.add_state()}
    fst.set_start(0)
    queue = [start]
    for number, state in enumerate(queue):
        if number > limits.WORD_STATES:
            raise GrammarError(f"grammar: a transducer has more than the limit of {limits.WORD_STATES:,} states")
        for upper, lower, cost, target in moves(state):
            if target is None:
                fst.set_final(number, cost)
                continue
            if target not in numbers:
                numbers[target] = fst.add_state()
                queue.append(target)
            fst.add_arc(number, pywrapfst.Arc(ord(upper or "\0"), ord(lower or "\0"), cost, numbers[target]))
    return fst


def arc(label: str, cost: float) -> Fst:
    """With the cost on the arc rather than at the end, so that unlike costs share their last state."""
    return explore(0, lambda state: [("", "", 0.0, None) if state else (label, label, cost, 1)])


def one_pair_of(pairs: Iterable[tuple[str, str]]) -> Fst:
    """Any one of the label pairs, each on a single arc."""
    arcs: list[Move[int]] = [(upper, lower, 0.0, 1) for upper, lower in pairs]
    return explore(0, lambda state: [("", "", 0.0, None)] if state else arcs)


def one_of(symbols: Iterable[str]) -> Fst:
    return one_pair_of((symbol, symbol) for symbol in sorted(set(symbols)))


def loop(pairs: Iterable[tuple[str, str]]) -> Fst:
    """Any number of the label pairs, on one state."""
    arcs: list[Move[int]] = [(upper, lower, 0.0, 0) for upper, lower in pairs]
    return explore(0, lambda _: [*arcs, ("", "", 0.0, None)])


def any_string(symbols: Iterable[str]) -> Fst:
    return loop((symbol, symbol) for symbol in sorted(set(symbols)))


def union(parts: Iterable[Fst]) -> Fst:
    parts = list(parts)
    return pynini.union(*parts) if parts else Fst()


def sequence(*parts: Fst) -> Fst:
    whole = text("")
    for part in parts:
        whole.concat(part)
    return whole


def tidy(fst: Fst, minimize: bool = True) -> Fst:
    """Determinise over whole arcs, so that no label or weight moves along its path."""
    mapper = pywrapfst.EncodeMapper(fst.arc_type(), encode_labels=True, encode_weights=True)
    fst = pynini.determinize(fst.rmepsilon().encode(mapper))
    if minimize:
        fst.minimize()
    return fst.decode(mapper)


def is_small(acceptor: Fst, limit: int) -> bool:
    """Whether it has at most so many states once deterministic. This never builds more."""
    if acceptor.num_states() > 4 * limit:
        return False
    # OpenFst stops early only if it has been told that this is an acceptor, which projecting does.
    return pynini.determinize(pynini.rmepsilon(acceptor).project("input"), nstate=limit + 1).num_states() <= limit


def relabel(fst: Fst, upper: dict[str, str] | None = None, lower: dict[str, str] | None = None) -> Fst:
    ipairs, opairs = ([(ord(a), ord(b or "\0")) for a, b in (side or {}).items()] for side in (upper, lower))
    return fst.copy().relabel_pairs(ipairs, opairs) if ipairs or opairs else fst.copy()


def replace_pairs(fst: Fst, pairs: Mapping[tuple[int, int], tuple[int, int]]) -> Fst:
    """Give the arcs that have one pair of labels another, in place."""
    mapper = pywrapfst.EncodeMapper(encode_labels=True)
    codes = [
        (mapper(pywrapfst.Arc(*old, 0, 0)).ilabel, mapper(pywrapfst.Arc(*new, 0, 0)).ilabel)
        for old, new in pairs.items()
    ]
    return fst.encode(mapper).relabel_pairs(codes, codes).decode(mapper)


def encoded(fst: Fst) -> tuple[Fst, dict[int, tuple[int, int]]]:
    """An acceptor with one label for each pair of labels, and the pair that each stands for."""
    mapper = pywrapfst.EncodeMapper(encode_labels=True)
    acceptor = fst.copy().encode(mapper)
    # The mapper does not list its table, so decode one arc for each of its labels, up to the next free one.
    probe, free = Fst(), mapper(pywrapfst.Arc(2**30, 0, 0, 0)).ilabel
    probe.set_start(probe.add_state()).set_final(0)
    for code in range(1, free):
        probe.add_arc(0, pywrapfst.Arc(code, code, 0, 0))
    return acceptor, {code: (arc.ilabel, arc.olabel) for code, arc in enumerate(probe.decode(mapper).arcs(0), 1)}


def label_pairs(fst: Fst) -> list[tuple[int, int]]:
    return list(encoded(fst)[1].values())


def symbols_of(acceptor: Fst) -> list[str]:
    return sorted({chr(arc.ilabel) for s in acceptor.states() for arc in acceptor.arcs(s) if arc.ilabel})
