"""Learn the weights of a sentence model's views, from the paths that the kernel finds with and without the labels.

It is the averaged perceptron with a margin, whose steps shrink for each weight as AdaGrad has them.
"""

from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from io import BytesIO

import numpy as np

from fst_morph.archive import labels
from fst_morph.archive.sentence_models import LEXEME, ViewInfo
from fst_morph.compiler.models.views import DeclaredView, Gram, automaton
from fst_morph.kernel import Transducer, Views
from fst_morph.training.posteriors import Floats, Ints

_ARC = np.dtype([("input", "u4"), ("output", "u4"), ("weight", "f4"), ("target", "u4")])
_STATE = np.dtype([("final", "f4"), ("first", "u4"), ("arcs", "u4"), ("epsilons", "u4", 2)])
_OPTION = np.dtype([("row", "u4"), ("lexeme", "u4"), ("cost", "f4")])
_LABEL_BITS = 15
_BATCH = 300  # sentences
_STEP, _MARGIN, _FORBIDDEN = 0.2, 2.0, 60.0
# A gram counts only from its third update, which keeps the model small.
_WORTH_AN_ARC = 4.0
# New grams get their arcs after this many batches, and later ever more seldom.
_FIRST_REBUILD, _MOST_BETWEEN_REBUILDS = 4, 40


@dataclass
class Examples:
    """Sentences as runs of words, and words as runs of options. Each sentence has an edge at both ends."""

    sentences: list[Ints]  # the numbers of their words
    weights: Floats  # the chance that each is in a round
    first: Ints  # of each word's options, and then the end
    row: Ints
    lexeme: Ints
    cost: Floats
    faults: Floats  # 0 for those of a word that its label allows


def _key(gram: Gram) -> int:
    return sum(label << _LABEL_BITS * place for place, label in enumerate(reversed(gram)))


def _gram(key: int) -> Gram:
    return (*_gram(key >> _LABEL_BITS), key % 2**_LABEL_BITS) if key else ()


class _Weights:
    """Those of one view, in order of key, and the arcs that add them up."""

    def __init__(self, declared: DeclaredView, info: ViewInfo, size: int, start: Mapping[Gram, float]) -> None:
        self.declared, self._size = declared, size
        self.lexical = [column["facts"] == [LEXEME] for column in info["columns"]]
        self.keys = np.array(sorted(map(_key, start)), np.int64)
        self.weights = np.array([start[_gram(key)] for key in self.keys.tolist()], np.float64)
        # Weights that are given have been trained already, so they move little.
        self._squares, self._sums = np.full(len(self.keys), 10.0), np.zeros(len(self.keys))
        self.rebuild()

    def rebuild(self) -> None:
        self._built = self.keys[self._squares >= _WORTH_AN_ARC]
        numbers = {_gram(key): number for number, key in enumerate(self._built.tolist())}
        arcs = list(automaton(numbers, self._size))
        states = {source: number for number, source in enumerate(dict.fromkeys(arc[0] for arc in arcs))}
        self._arcs, self._states = np.zeros(len(arcs), _ARC), np.zeros(len(states), _STATE)
        self._arcs["input"] = [label or ord(labels.FAILURE) for _, label, _, _ in arcs]
        self._arcs["target"] = [states[target] for _, _, target, _ in arcs]
        self._states["arcs"] = np.bincount([states[arc[0]] for arc in arcs])
        self._states["first"] = np.cumsum(self._states["arcs"]) - self._states["arcs"]
        pairs = [(number, numbers[gram]) for number, arc in enumerate(arcs) for gram in arc[3]]
        self._arc, self._gram = np.array(pairs, np.int64).reshape(-1, 2).T

    def acceptor(self) -> Transducer:
        weights = self.weights[np.searchsorted(self.keys, self._built)]
        self._arcs["weight"] = np.bincount(self._arc, weights[self._gram], len(self._arcs))
        body = BytesIO(self._states.tobytes() + self._arcs.tobytes())
        return Transducer([(0, len(self._states), len(self._arcs), body.read)], failure=ord(labels.FAILURE))

    def grams(self, columns: Ints, lexemes: Ints) -> Ints:
        """The keys along a path. Those that span two sentences are the same on every path, and so cancel."""
        seen = columns[:, 0] > 0
        stream = (columns[seen] + lexemes[seen, None] * self.lexical).ravel()
        keys = []
        for window in self.declared.windows:
            ends = np.arange(self.declared.first_end, len(stream) + 1, columns.shape[1])
            ends = ends[ends >= len(window)]
            keys.append(sum(stream[ends - 1 - place] << _LABEL_BITS * place for place in range(len(window))))
        return np.concatenate(keys)

    def update(self, right: Ints, wrong: Ints, batch: int) -> None:
        keys, places = np.unique(np.concatenate([right, wrong]), return_inverse=True)
        slopes = np.bincount(places, np.repeat([-1.0, 1.0], [len(right), len(wrong)]), len(keys))
        keys, slopes = keys[slopes != 0], slopes[slopes != 0]
        new = keys[~np.isin(keys, self.keys, assume_unique=True)]
        at = np.searchsorted(self.keys, new)
        self.keys, self._squares = np.insert(self.keys, at, new), np.insert(self._squares, at, 1.0)
        self.weights, self._sums = np.insert(self.weights, at, 0.0), np.insert(self._sums, at, 0.0)
        at = np.searchsorted(self.keys, keys)
        # A gram that waits for its arc has no effect yet, and would run away.
        moving = (self._squares[at] < _WORTH_AN_ARC) | np.isin(keys, self._built, assume_unique=True)
        at, slopes = at[moving], slopes[moving]
        self._squares[at] += slopes**2
        steps = _STEP * slopes / np.sqrt(self._squares[at])
        self.weights[at] += steps
        self._sums[at] += steps * batch

    def averaged(self, batches: int) -> dict[Gram, float]:
        weights = (self.weights - self._sums / batches)[np.searchsorted(self.keys, self._built)]
        return dict(zip(map(_gram, self._built.tolist()), weights.tolist(), strict=True))


class ViewLearner:
    def __init__(
        self,
        views: Sequence[tuple[DeclaredView, ViewInfo, int, Mapping[Gram, float]]],
        rows: Sequence[str],
        beam: float,
    ) -> None:
        """Each view comes with its number of labels and the weights to start from."""
        self._views, self._rows, self._beam = [_Weights(*view) for view in views], "".join(rows), beam
        table = np.frombuffer(self._rows.encode("utf-32-le", "surrogatepass"), "u4").astype(np.int64)
        ends = np.cumsum([len(view.lexical) for view in self._views])
        self._columns = np.split(table.reshape(len(rows), -1), ends[:-1], axis=1)
        self._chance, self._batches = np.random.default_rng(0), 0

    def _decode(self, examples: Examples, sentences: Sequence[Ints], *extras: Floats) -> list[Ints]:
        """The best option of each word, once for each of the extra costs."""
        views = Views([(view.acceptor(), view.lexical) for view in self._views], self._beam + _MARGIN, "training")
        words = np.concatenate(sentences)
        first, sizes = examples.first[words], np.diff(examples.first)[words]
        numbers = np.repeat(first - np.cumsum(sizes) + sizes, sizes) + np.arange(sizes.sum())
        ended = np.insert(sizes, np.cumsum(list(map(len, sentences))), 0).astype("u4").tobytes()

        def best(extra: Floats) -> Ints:
            options = np.zeros(len(numbers), _OPTION)
            options["row"], options["lexeme"] = examples.row[numbers], examples.lexeme[numbers]
            options["cost"] = examples.cost[numbers] + extra[numbers]
            chosen: Ints = first + np.frombuffer(views.choose(self._rows, options.tobytes(), ended), "u4")
            return chosen

        with ThreadPoolExecutor(len(extras)) as threads:
            return list(threads.map(best, extras))

    def best_allowed(self, examples: Examples) -> Ints:
        """For the words of all the sentences in turn, the best option that its label allows."""
        return self._decode(examples, examples.sentences, _FORBIDDEN * examples.faults)[0]

    def rounds(self, examples: Examples, count: int) -> Iterator[float]:
        """Train, and after each round yield the share of words that broke the margin."""
        extras, rebuild = (_FORBIDDEN * examples.faults, np.where(examples.faults, -_MARGIN, 0)), _FIRST_REBUILD
        for _ in range(count):
            order = self._chance.permutation(
                np.flatnonzero(self._chance.random(len(examples.weights)) < examples.weights)
            )
            faulty = words = 0
            for start in range(0, len(order), _BATCH):
                paths = self._decode(examples, [examples.sentences[n] for n in order[start : start + _BATCH]], *extras)
                faulty, words = faulty + int(np.count_nonzero(examples.faults[paths[1]])), words + len(paths[1])
                for view, columns in zip(self._views, self._columns, strict=True):
                    if view.declared.is_learnt:
                        right, wrong = (view.grams(columns[examples.row[p]], examples.lexeme[p]) for p in paths)
                        view.update(right, wrong, self._batches)
                self._batches += 1
                if self._batches == rebuild or len(order) <= _BATCH:
                    rebuild += min(rebuild // 2, _MOST_BETWEEN_REBUILDS)
                    self._rebuild()
            yield faulty / max(words, 1)

    def _rebuild(self) -> None:
        for view in self._views:
            if view.declared.is_learnt:
                view.rebuild()

    def weights(self) -> list[dict[Gram, float]]:
        return [view.averaged(max(self._batches, 1)) for view in self._views]
