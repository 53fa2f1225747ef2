"""The one module that calls OpenFst at run time."""

import functools
import json
import struct
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import pynini
import pywrapfst

from fst_morph import manifest
from fst_morph.errors import ArchiveError
from fst_morph.runtime.archive_file import ArchiveFile
from fst_morph.runtime.cache import Cache

# A sentence lattice is written straight in OpenFst's binary form: one call, where adding
# arcs one by one would cost more than the search.
_HEADER = struct.Struct("<ii6si8siiQqqq")
_STATE, _ARC = struct.Struct("<fq"), struct.Struct("<iifi")
_FST_MAGIC, _VECTOR_VERSION, _EXPANDED_AND_MUTABLE = 2125659606, 2, 3
_FINAL_STATE, _INFINITY = _STATE.pack(0.0, 0), float("inf")

# A word's lattice in that form, as one number with its states counted from zero; the number
# to add for each state that precedes it; its length in bytes; and its states.
WordLattice = tuple[int, int, int, int]


def word_lattice(choices: Sequence[tuple[Sequence[int], float]]) -> WordLattice:
    """Parallel paths over the model's labels. Path n has the input label n + 1."""
    size = 1 + sum(len(path) - 1 for path, _ in choices)
    data = bytearray(_STATE.pack(_INFINITY, len(choices)))
    inner: list[tuple[int, int]] = []
    step = 0
    for number, (path, cost) in enumerate(choices, 1):
        targets = [*range(len(inner) + 1, len(inner) + len(path)), size]
        data += _ARC.pack(number, path[0], cost, targets[0])
        step |= 1 << 8 * (len(data) - 4)
        inner += zip(path[1:], targets[1:], strict=True)
    for label, target in inner:
        data += _STATE.pack(_INFINITY, 1) + _ARC.pack(0, label, 0.0, target)
        step |= 1 << 8 * (len(data) - 4)
    return int.from_bytes(data, "little"), step, len(data), size


def sentence_lattice(words: Iterable[WordLattice]) -> pywrapfst.Fst:
    parts, states = [b""], 0
    for data, step, length, size in words:
        parts.append((data + step * states).to_bytes(length, "little"))
        states += size
    parts[0] = _HEADER.pack(
        _FST_MAGIC, 6, b"vector", 8, b"standard", _VECTOR_VERSION, 0, _EXPANDED_AND_MUTABLE, 0, states + 1, 0
    )
    return pywrapfst.Fst.read_from_string(b"".join(parts) + _FINAL_STATE)


def _text(string: str) -> pynini.Fst:
    return pynini.accep(pynini.escape(string), token_type="utf8")


def _strings(strings: Iterable[str]) -> pynini.Fst:
    return pynini.string_map([pynini.escape(s) for s in strings], input_token_type="utf8", output_token_type="utf8")


def _paths(fst: pywrapfst.Fst) -> list[tuple[str, str, float]]:
    paths = pynini.Fst.from_pywrapfst(fst).paths("utf8", "utf8")
    return [(upper, lower, float(weight)) for upper, lower, weight in paths.items()]


class Engine:
    def __init__(self, path: Path) -> None:
        self.path, self.file = path, ArchiveFile(path)
        file = self.file
        self.transducers = Cache[str, pywrapfst.Fst](lambda name: pywrapfst.Fst.read_from_string(file[name]), 1000)
        self.manifest: manifest.Manifest = json.loads(self._table("~manifest").find(1))
        if self.manifest["format"] != manifest.FORMAT:
            raise ArchiveError(
                f"{path}: archive format {self.manifest['format']} is newer than this fst-morph reads; upgrade it"
            )

    @functools.cached_property
    def _symbols(self) -> pywrapfst.SymbolTableView:
        return self._table("symbols")

    def _table(self, name: str) -> pywrapfst.SymbolTableView:
        table = self.transducers[name].input_symbols()
        assert table is not None
        return table

    def symbol(self, label: str) -> str:
        return self._symbols.find(ord(label))

    def symbols(self) -> Iterator[tuple[int, str]]:
        return iter(self._symbols)

    def vocabulary(self, model: str) -> dict[str, int]:
        return {unit: label for label, unit in self._table(model)}

    def lattice(self, word: str, names: Sequence[str]) -> pywrapfst.MutableFst:
        lattice = pywrapfst.compose(_text(word), self.transducers[names[0]])
        for name in names[1:]:
            lattice = pywrapfst.compose(lattice, self.transducers[name])
        return lattice

    def total_cost(self, word: str, names: Sequence[str]) -> float:
        """The cost of all paths together: the forward algorithm, in the log semiring."""
        lattice = pywrapfst.arcmap(self.lattice(word, names), map_type="to_log")
        distances = pywrapfst.shortestdistance(lattice, reverse=True)
        return float(distances[lattice.start()]) if lattice.num_states() else _INFINITY

    def outputs(self, word: str, names: Sequence[str], beam: float | None = None) -> dict[str, float]:
        """What the transducers, composed in order, make of a string, each with its least cost."""
        lattice = self.lattice(word, names)
        found: dict[str, float] = {}
        if not lattice.num_states():
            return found
        if beam is not None:
            lattice.prune(weight=beam)
        paths = pynini.Fst.from_pywrapfst(lattice).paths("utf8", "utf8")
        while not paths.done():
            output, cost = paths.ostring(), float(paths.weight())
            if cost < found.get(output, _INFINITY):
                found[output] = cost
            paths.next()
        return found

    def generate(self, requests: Iterable[str], written: str = "") -> list[tuple[str, str, float]]:
        """Each variant of the requests with its vowelled word, or only those that may be `written` so."""
        variants = pywrapfst.compose(_strings(requests), self.transducers["variants"]).project("output")
        words = pywrapfst.compose(variants, self.transducers["generator"])
        if written:
            spellings = pywrapfst.compose(words, self.transducers["spelling"], connect=False)
            words = pywrapfst.compose(spellings, _text(written))
        return _paths(words)

    def _scored(self, words: Sequence[WordLattice], models: Sequence[str], beam: float) -> pywrapfst.MutableFst:
        """Only paths within `beam` under the first model go on to the others."""
        scored = pywrapfst.compose(sentence_lattice(words), self.transducers[models[0]], connect=False)
        if len(models) > 1 and beam < _INFINITY:
            scored.prune(weight=beam)
        for name in models[1:]:
            scored = pywrapfst.compose(scored, self.transducers[name], connect=False)
        return scored

    def best_choices(self, words: Sequence[WordLattice], models: Sequence[str], beam: float) -> str:
        """The best path through a sentence, as one label for each word."""
        best = pywrapfst.shortestpath(self._scored(words, models, beam)).project("input")
        return pynini.Fst.from_pywrapfst(best).string("utf8")

    def ranked_choices(
        self, words: Sequence[WordLattice], models: Sequence[str], count: int, beam: float = _INFINITY
    ) -> list[tuple[float, str]]:
        """The best few such paths with their costs, best first."""
        distinct = pywrapfst.determinize(self._scored(words, models, beam).project("input").rmepsilon(), delta=1e-5)
        return sorted((cost, choices) for choices, _, cost in _paths(pywrapfst.shortestpath(distinct, nshortest=count)))
