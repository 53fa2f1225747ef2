"""FAR, binary, AT&T text and Graphviz files."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

import pywrapfst
from pynini import Fst

from fst_morph.compiler import algebra
from fst_morph.compiler.archive_writer import fill_far
from fst_morph.errors import FstMorphError
from fst_morph.files import replacing, write_text

Namers = tuple[Callable[[int], str], Callable[[int], str]]

_MOST_DRAWN, _MOST_LISTED = 400, 6
_LEFT_TO_RIGHT = "\N{LEFT-TO-RIGHT MARK}"


def write_far(path: Path, transducers: Mapping[str, Fst]) -> None:
    with replacing(path) as scratch:
        fill_far(scratch, ((name, transducers[name]) for name in sorted(transducers)))


def write_binary(path: Path, fst: Fst, kind: str = "vector") -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(pywrapfst.convert(fst, kind).write_to_string())


def _tables(fst: Fst, namers: Namers) -> list[dict[int, str]]:
    pairs = algebra.label_pairs(fst)
    return [
        {label: name(label) for label in sorted({0, *(p[side] for p in pairs)})} for side, name in enumerate(namers)
    ]


def write_symbols(path: Path, fst: Fst, namers: Namers) -> None:
    """Beside `path`, a table of the labels on each side."""
    for suffix, table in zip((".isyms", ".osyms"), _tables(fst, namers), strict=True):
        write_text(path.with_suffix(suffix), "".join(f"{symbol}\t{label}\n" for label, symbol in table.items()))


def write_att(path: Path, fst: Fst, namers: Namers) -> None:
    tables = [pywrapfst.SymbolTable(), pywrapfst.SymbolTable()]
    for table, symbols in zip(tables, _tables(fst, namers), strict=True):
        for label, symbol in symbols.items():
            table.add_symbol(symbol, label)
    # HFST takes state 0 for the start.
    write_text(path, (fst if fst.start() == 0 else algebra.text("") + fst).print(*tables))


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def _dot_lines(fst: Fst, namers: Namers) -> Iterator[str]:
    yield from ["digraph {", "rankdir=LR", "node [shape=circle]", f"{fst.start()} [style=bold]"]
    for state in fst.states():
        if (final := float(fst.final(state))) < math.inf:
            yield f"{state} [shape=doublecircle label={_quoted(f'{state}' + f'/{final:.2f}' * bool(final))}]"
        changes, copies = defaultdict[int, list[str]](list), defaultdict[int, list[str]](list)
        for arc in fst.arcs(state):
            upper, lower = (name(n) if n else "ε" for name, n in zip(namers, (arc.ilabel, arc.olabel), strict=True))
            cost = f" / {float(arc.weight):.2f}" * bool(float(arc.weight))
            if upper == lower and not cost:
                copies[arc.nextstate].append(upper)
            else:
                changes[arc.nextstate].append(_LEFT_TO_RIGHT.join(["", upper, " : ", lower, cost]))
        for target in sorted({*changes, *copies}):
            same = copies[target]
            copied = [" ".join(same) if len(same) <= _MOST_LISTED else f"{len(same)} others"] * bool(same)
            yield f"{state} -> {target} [label={_quoted(chr(10).join(changes[target] + copied))}]"
    yield "}"


def write_dot(path: Path, fst: Fst, namers: Namers) -> None:
    """Parallel arcs share one edge, or a rule's loops over the whole alphabet would hide what it changes."""
    if fst.num_states() > _MOST_DRAWN:
        raise FstMorphError(f"{fst.num_states():,} states are too many to draw; choose a rule, or give --word")
    write_text(path, "".join(f"{line}\n" for line in _dot_lines(fst, namers)))
