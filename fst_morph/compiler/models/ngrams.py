"""Trigram models with deleted interpolation, as weighted acceptors."""

import base64
import json
import math
import zlib
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from pynini import Fst

from fst_morph.archive.labels import UNKNOWN
from fst_morph.compiler import algebra
from fst_morph.grammar.counts import Table

START, END = "<s>", "</s>"
# Up to this many arcs, every state has an arc for every symbol and the weights are exact.
_DENSE_ARCS = 2_000_000

History = tuple[str, ...]


def trigrams(symbols: Sequence[str]) -> Iterator[tuple[str, ...]]:
    padded = [START, START, *symbols, END]
    return zip(padded, padded[1:], padded[2:], strict=False)


class TrigramModel:
    """p(c | a b) = λ3 f(c | a b) + λ2 f(c | b) + λ1 f(c), over the orders whose history was seen.

    A count with an empty first symbol serves only the lower orders: that is how a rare history is pruned.
    """

    def __init__(self, counts: Table, lambdas: Sequence[float] = (0.1, 0.3, 0.6)) -> None:
        self._counts, self.lambdas = counts, lambdas
        self.followers: defaultdict[History, defaultdict[str, float]] = defaultdict(lambda: defaultdict(float))
        for (first, second, third), count in counts.items():
            for history in [(), (second,), (first, second)][: 1 + bool(second) + bool(first and second)]:
                self.followers[history][third] += count
        for symbol in (END, UNKNOWN):
            self.followers[()].setdefault(symbol, 1.0)
        self.totals = {history: sum(seen.values()) for history, seen in self.followers.items()}
        self.vocabulary = sorted(self.followers[()].keys() - {END})

    @classmethod
    def with_lambdas(cls, counts: Table, lambdas: Table) -> "TrigramModel":
        return cls(counts, [lambdas[key] for key in sorted(lambdas)]) if len(lambdas) == 3 else cls(counts)

    def packed(self) -> str:
        """The counts and lambdas as one compact word, to travel in an archive."""
        text = json.dumps([self.lambdas, list(self._counts.items())], ensure_ascii=False)
        return base64.b64encode(zlib.compress(text.encode())).decode()

    @classmethod
    def unpacked(cls, packed: str) -> "TrigramModel":
        lambdas, rows = json.loads(zlib.decompress(base64.b64decode(packed)))
        return cls({tuple(key): count for key, count in rows}, lambdas)

    def state(self, history: History) -> History:
        """The longest end of the history that was seen."""
        history = history[-2:]
        while history not in self.totals:
            history = history[1:]
        return history

    def frequencies(self, history: History, symbol: str) -> list[float]:
        """Relative frequencies from the unigram up to the longest seen history."""
        state = self.state(history)
        ends = (state[len(state) - size :] for size in range(len(state) + 1))
        return [self.followers[end].get(symbol, 0.0) / self.totals[end] for end in ends]

    def cost(self, history: History, symbol: str) -> float:
        frequencies = self.frequencies(history, symbol)
        mixed = sum(share * frequency for share, frequency in zip(self.lambdas, frequencies, strict=False))
        return -math.log(mixed / sum(self.lambdas[: len(frequencies)]))

    def back_off(self, history: History) -> float:
        return -math.log(sum(self.lambdas[: len(history)]) / sum(self.lambdas[: len(history) + 1]))

    def acceptor(self, labels: Mapping[str, str], dense: bool | None = None) -> Fst:
        if dense is None:
            dense = len(self.totals) * len(self.vocabulary) <= _DENSE_ARCS

        def moves(history: History) -> Iterator[algebra.Move[History]]:
            yield "", "", self.cost(history, END), None
            for symbol in self.vocabulary if dense else self.followers[history]:
                if symbol in labels:
                    yield labels[symbol], labels[symbol], self.cost(history, symbol), self.state((*history, symbol))
            if history and not dense:
                yield "", "", self.back_off(history), history[1:]

        return algebra.explore(self.state((START, START)), moves).arcsort("ilabel")
