"""A trigram model in the ARPA format."""

import math
from collections.abc import Iterator

from fst_morph.archive.contents import Archive
from fst_morph.compiler.models.ngrams import END, START, History, TrigramModel
from fst_morph.errors import FstMorphError

_IMPOSSIBLE = -99


def _lines(model: TrigramModel) -> Iterator[str]:
    def padded(history: History) -> History:
        """ARPA starts a sentence with one symbol, where the model has two."""
        return (START, START) if history == (START,) else history

    def row(gram: History) -> str:
        cost = -_IMPOSSIBLE * math.log(10) if gram == (START,) else model.cost(padded(gram[:-1]), gram[-1])
        shorter = [history for history in dict.fromkeys([padded(gram), gram]) if history in model.totals]
        back_off = [f"{-sum(map(model.back_off, shorter)) / math.log(10):.6f}"] * bool(shorter)
        return "\t".join([f"{-cost / math.log(10):.6f}", " ".join(gram), *back_off])

    histories = [history for history in model.totals if history != (START, START)]
    grams = {(*history, unit) for history in histories for unit in model.followers[history]}
    grams |= {*filter(None, histories), (START,), (END,)}
    orders = [sorted(gram for gram in grams if len(gram) == order) for order in (1, 2, 3)]
    yield "\\data\\"
    yield from (f"ngram {order}={len(listed)}" for order, listed in enumerate(orders, 1))
    for order, listed in enumerate(orders, 1):
        yield from ["", f"\\{order}-grams:", *map(row, listed)]
    yield from ["", "\\end\\"]


def trigram_model(archive: Archive, name: str) -> TrigramModel:
    if f"counts:{name}" not in archive:
        known = ", ".join(key.removeprefix("counts:") for key in archive.file.spans if key.startswith("counts:"))
        raise FstMorphError(f"'{name}' is not a trigram model; choose from {known}")
    with archive.file.reading(f"counts:{name}"):
        (packed,) = (symbol for symbol, label in archive.table(f"counts:{name}").items() if label)
        return TrigramModel.unpacked(packed)


def arpa_text(archive: Archive, name: str) -> str:
    return "".join(f"{line}\n" for line in _lines(trigram_model(archive, name)))
