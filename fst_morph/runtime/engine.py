"""The one module that calls OpenFst at run time."""

import functools
import json
import math
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import pynini
import pywrapfst

from fst_morph.archive import manifest
from fst_morph.archive.file import ArchiveFile
from fst_morph.errors import ArchiveError
from fst_morph.runtime.cache import Cache
from fst_morph.runtime.lattices import WordLattice, sentence_lattice, word_acceptor

_read, _compose, _with_paths = pywrapfst.Fst.read_from_string, pywrapfst.compose, pynini.Fst.from_pywrapfst
# Under this many states, listing all the paths of a lattice is quicker than pruning it first.
_WORTH_PRUNING = 45


def _strings(strings: Iterable[str]) -> pynini.Fst:
    return pynini.string_map([pynini.escape(s) for s in strings], input_token_type="utf8", output_token_type="utf8")


def _paths(fst: pywrapfst.Fst) -> list[tuple[str, str, float]]:
    return [(upper, lower, float(weight)) for upper, lower, weight in _with_paths(fst).paths("utf8", "utf8").items()]


def _outputs(fst: pywrapfst.Fst) -> dict[str, float]:
    paths, found = _with_paths(fst).paths("utf8", "utf8"), dict[str, float]()
    while not paths.done():
        output, cost = paths.ostring(), float(paths.weight())
        if output not in found or cost < found[output]:
            found[output] = cost
        paths.next()
    return found


def stored(file: ArchiveFile, name: str) -> pywrapfst.Fst:
    if name in file.spans and (path := file.own_path):
        return pywrapfst.FarReader.open(path)[name]  # with two copies fewer
    return _read(file[name])


def _with_additions(file: ArchiveFile, name: str) -> pywrapfst.Fst:
    """Words that were listed after training are stored apart, so that adding one compiles quickly."""
    whole = stored(file, name)
    if f"added:{name}" in file.spans and (added := stored(file, f"added:{name}")).start() >= 0:
        both = pywrapfst.convert(whole, "vector")
        assert isinstance(both, pywrapfst.MutableFst)
        whole = both.union(added).arcsort("ilabel")
    return whole


def _from_bytes(data: bytes) -> "Engine":
    with tempfile.NamedTemporaryFile() as file:
        file.write(data)
        file.flush()
        return Engine(Path(file.name))


class Engine:
    def __init__(self, path: Path) -> None:
        self.file = ArchiveFile(path)
        self.transducers = Cache(functools.partial(_with_additions, self.file), 1000)
        self._endings = Cache(self._list_endings, 1000)
        self.manifest: manifest.Manifest = json.loads(self._table("~manifest").find(1))
        if self.manifest["format"] != manifest.FORMAT:
            raise ArchiveError(
                f"{path}: archive format {self.manifest['format']} is newer than this fst-morph reads; upgrade it"
            )

    def __reduce__(self) -> tuple[Any, ...]:
        """The whole archive travels, so a worker needs no file."""
        return _from_bytes, (self.file.whole(),)

    def _table(self, name: str) -> pywrapfst.SymbolTableView:
        table = self.transducers[name].input_symbols()
        assert table is not None
        return table

    @functools.cached_property
    def symbol_table(self) -> pywrapfst.SymbolTableView:
        return self._table("symbols")

    def symbol(self, label: str) -> str:
        return self.symbol_table.find(ord(label))

    def symbols(self) -> Iterator[tuple[int, str]]:
        return iter(self.symbol_table)

    def vocabulary(self, model: str) -> dict[str, int]:
        return {unit: label for label, unit in self._table(model)}

    def _list_endings(self, name: str) -> frozenset[str]:
        if f"endings:{name}" not in self.file.spans:
            return frozenset()
        return frozenset(_with_paths(self.transducers[f"endings:{name}"]).paths("utf8", "utf8").ostrings())

    def acceptor(self, word: str, name: str = "") -> pywrapfst.Fst:
        """A string as the input of a transducer."""
        return _read(word_acceptor(word, self._endings[name]))

    def lattice(self, word: str, names: Sequence[str]) -> pywrapfst.MutableFst:
        lattice = _compose(self.acceptor(word, names[0]), self.transducers[names[0]])
        for name in names[1:]:
            if lattice.num_states():
                lattice = _compose(lattice, self.transducers[name])
        return lattice

    def total_cost(self, word: str, names: Sequence[str]) -> float:
        """The cost of all paths together: the forward algorithm, in the log semiring."""
        lattice = pywrapfst.arcmap(self.lattice(word, names), map_type="to_log")
        distances = pywrapfst.shortestdistance(lattice, reverse=True)
        return float(distances[lattice.start()]) if distances else math.inf

    def outputs(self, word: str, names: Sequence[str], beam: float = math.inf) -> dict[str, float]:
        """What a chain of transducers makes of a string, with least costs. What is past the beam may be left out."""
        lattice = self.lattice(word, names)
        if not (size := lattice.num_states()):
            return {}
        if size > _WORTH_PRUNING and beam < math.inf:
            # Rounding can leave a dead end at the edge of the beam, which would be listed as a path.
            lattice.prune(weight=beam).connect()
        return _outputs(lattice)

    def best_outputs(self, word: str, name: str, count: int) -> dict[str, float]:
        """The same for the best few paths."""
        lattice = self.lattice(word, [name])
        is_string = sum(map(lattice.num_arcs, lattice.states())) < lattice.num_states()
        return _outputs(lattice if is_string else pywrapfst.shortestpath(lattice, nshortest=count))

    def _vowelled(self, requests: Iterable[str]) -> pywrapfst.MutableFst:
        variants = _compose(_strings(requests), self.transducers["variants"], connect=False).project("output")
        return _compose(variants, self.transducers["generator"], connect=False)

    def generate(self, requests: Iterable[str], written: str = "") -> list[tuple[str, str, float]]:
        """Each variant of the requests with its vowelled word, or only those that may be `written` so."""
        words = self._vowelled(requests)
        if not written:
            return _paths(words.connect())
        # Read backwards, a written word stands for few vowelled ones; forwards, every mark may be left out.
        meant = _compose(self.acceptor(written), self.transducers["reading"], connect=False)
        return _paths(_compose(words, meant.project("output").arcsort("ilabel")))

    def _scored(self, words: Sequence[WordLattice], models: Sequence[str], beam: float) -> pywrapfst.MutableFst:
        """Only paths within `beam` under the first model go on to the others."""
        scored = _compose(_read(sentence_lattice(words)), self.transducers[models[0]], connect=False)
        if len(models) > 1 and beam < math.inf:
            scored.prune(weight=beam)
        for name in models[1:]:
            scored = _compose(scored, self.transducers[name], connect=False)
        return scored

    def best_choices(self, words: Sequence[WordLattice], models: Sequence[str], beam: float) -> str:
        """The best path through a sentence, as one label for each word."""
        best = pywrapfst.shortestpath(self._scored(words, models, beam), queue_type="top").project("input")
        return _with_paths(best).string("utf8")

    def ranked_choices(
        self, words: Sequence[WordLattice], models: Sequence[str], count: int, beam: float = math.inf
    ) -> list[tuple[float, str]]:
        """The best few such paths with their costs, best first."""
        distinct = pywrapfst.determinize(self._scored(words, models, beam).project("input").rmepsilon(), delta=1e-5)
        return sorted((cost, choices) for choices, _, cost in _paths(pywrapfst.shortestpath(distinct, nshortest=count)))
