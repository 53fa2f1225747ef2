"""Count trigrams, and estimate their interpolation weights on held-out sentences."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from fst_morph.archive.labels import UNKNOWN
from fst_morph.compiler.models.ngrams import TrigramModel, trigrams
from fst_morph.grammar.counts import Table

HELD_OUT_EVERY = 10


def count_trigrams(sentences: Iterable[Sequence[str]]) -> tuple[Table, Table]:
    """The counts of most sentences, and those of the sentences that are held out."""
    kept, held_out = Counter[tuple[str, ...]](), Counter[tuple[str, ...]]()
    for number, sentence in enumerate(sentences, 1):
        (kept if number % HELD_OUT_EVERY else held_out).update(trigrams(sentence))
    return dict(kept), dict(held_out)


def added(*tables: Table, weights: Sequence[float] = ()) -> Table:
    whole: Table = defaultdict(float)
    for table, weight in zip(tables, weights or [1.0] * len(tables), strict=True):
        for key, count in table.items():
            whole[key] += weight * count
    return dict(whole)


def pruned(counts: Table, histories: int) -> Table:
    """Keep the commonest two-symbol histories; the rest count only as bigrams."""
    totals: defaultdict[tuple[str, ...], float] = defaultdict(float)
    for key, count in counts.items():
        totals[key[:2]] += count * bool(key[0])
    kept = set(sorted(totals, key=lambda history: (-totals[history], history))[:histories])
    result: Table = defaultdict(float)
    for key, count in counts.items():
        result[key if key[:2] in kept else ("", *key[1:])] += count
    return dict(result)


def estimate_lambdas(counts: Table, held_out: Table) -> Table:
    """Deleted interpolation: the weights under which the held-out trigrams are likeliest, by EM."""
    model = TrigramModel(counts)
    rows = [model.frequencies(key[:2], key[2] if key[2] in model.followers[()] else UNKNOWN) for key in held_out]
    seen = np.array([[1.0] * len(row) + [0.0] * (3 - len(row)) for row in rows]).reshape(-1, 3)
    frequencies = np.array([row + [0.0] * (3 - len(row)) for row in rows]).reshape(-1, 3)
    weights, lambdas = np.array(list(held_out.values()))[:, None], np.array(model.lambdas)
    for _ in range(50 if held_out else 0):
        responsible = frequencies * lambdas / (frequencies @ lambdas)[:, None]
        # An order competes only where its history was seen.
        chances = seen / (seen @ lambdas)[:, None]
        lambdas = ((weights * responsible).sum(0) + 0.1) / ((weights * chances).sum(0) + 0.3)
        lambdas /= lambdas.sum()
    return {(str(order),): float(share) for order, share in enumerate(lambdas, 1)}
