"""The look-up transducer: a trie over bare letters whose outputs come late."""

import math
import zlib
from collections import defaultdict
from collections.abc import Iterable

import pywrapfst
from pynini import Fst

from fst_morph.archive import labels
from fst_morph.archive.entries import Entry
from fst_morph.compiler import algebra
from fst_morph.compiler.morphology.inventory import Inventory
from fst_morph.compiler.morphology.machines import Morphology
from fst_morph.grammar.counts import Counts


def lexeme_of(inventory: Inventory, entry: Entry) -> Entry:
    """What the stems of one word have in common."""
    return entry._replace(stem_class=inventory.classes[entry.stem_class].paradigm)


def counted_entries(inventory: Inventory, listed: list[Entry], counts: Counts) -> dict[Entry, float]:
    """Listed and learnt entries with their counts; zero for a listed word that training never had."""
    listed_counts = counts.stems("listed-stems")
    trained = {lexeme_of(inventory, entry) for entry in listed if entry in listed_counts}
    entries = {
        entry: listed_counts.get(entry, 0.0)
        for entry in listed
        if entry in listed_counts
        or not (inventory.classes[entry.stem_class].declared.sparse and lexeme_of(inventory, entry) in trained)
    }
    # An author may have removed a pattern or paradigm since training.
    entries |= {
        entry: count
        for entry, count in counts.stems("learnt-stems").items()
        if entry.pattern in inventory.pattern_tags and entry.stem_class in inventory.classes
    }
    # The counted ones come first, so a new word changes none of their labels.
    return {entry: count for entry, count in entries.items() if count} | entries


def tie_break(name: str) -> float:
    """A cost too small to matter, except that every OpenFst runtime then picks the same of two equal paths."""
    return zlib.crc32(name.encode()) % 1000 * 5e-6


def entry_costs(inventory: Inventory, entries: dict[Entry, float]) -> list[float]:
    totals: defaultdict[str, float] = defaultdict(float)
    for entry, count in entries.items():
        totals[entry.stem_class] += count
    return [
        (math.log(totals[entry.stem_class] / count) if count else inventory.weights.new_word) + tie_break(entry.symbol)
        for entry, count in entries.items()
    ]


def within_affixes(morphology: Morphology, stems: Fst) -> Fst:
    affixes = algebra.any_string([labels.TICK, *morphology.affix_tags])
    return algebra.sequence(affixes, stems, affixes).rmepsilon().arcsort("ilabel")


def _stem_trie(inventory: Inventory, stems: Iterable[tuple[int, Entry, float]]) -> Fst:
    trie, free = Fst(), pywrapfst.Weight.one("tropical")
    states, final = {"": trie.add_state()}, trie.add_state()
    trie.set_start(states[""]).set_final(final)
    for label, entry, cost in stems:
        key = inventory.pattern_tags[entry.pattern] + inventory.stem_labels(entry)
        for end in range(1, 1 if key in states else len(key) + 1):
            if key[:end] not in states:
                states[key[:end]] = trie.add_state()
                trie.add_arc(states[key[: end - 1]], pywrapfst.Arc(ord(key[end - 1]), 0, free, states[key[:end]]))
        trie.add_arc(states[key], pywrapfst.Arc(ord(inventory.classes[entry.stem_class].tag), label, cost, final))
    return trie


def lexicon(morphology: Morphology, words: Fst, stems: Iterable[tuple[int, Entry, float]]) -> Fst:
    """Keep those readings of `words` that have one of the stems, each given with its label and cost."""
    trie = within_affixes(morphology, _stem_trie(morphology.inventory, stems))
    # Each entry has its own label, so there is nothing for minimisation to merge.
    return algebra.tidy(words.arcsort("olabel") @ trie, minimize=False)
