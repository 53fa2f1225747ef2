"""The look-up transducer: a trie over bare letters whose outputs come late."""

import functools
import math
import zlib
from collections import defaultdict
from collections.abc import Container, Iterable, Mapping, Sequence

import pywrapfst
from pynini import Fst

from fst_morph.archive import labels
from fst_morph.archive.entries import Entry
from fst_morph.compiler import algebra
from fst_morph.compiler.morphology.inventory import Inventory, unify
from fst_morph.compiler.morphology.machines import Morphology
from fst_morph.grammar.counts import Counts


def lexeme_of(inventory: Inventory, entry: Entry) -> Entry:
    """What the stems of one word have in common."""
    return entry._replace(stem_class=inventory.classes[entry.stem_class].paradigm)


def _listed_counts(listed: Sequence[Entry], counts: Mapping[Entry, float]) -> dict[Entry, float]:
    """A stem keeps its count when its features are edited."""
    known = set(listed)
    edited = {entry._replace(features=""): count for entry, count in counts.items() if entry not in known}
    found = (counts.get(entry) or edited.get(entry._replace(features="")) for entry in listed)
    return {entry: count for entry, count in zip(listed, found, strict=True) if count}


def counted_entries(
    inventory: Inventory, listed: Sequence[Entry], of_rows: Container[Entry], counts: Counts
) -> dict[Entry, float]:
    """Listed and learnt entries with their counts; zero for a listed word that training never had."""
    learnt = counts.stems("learnt-stems")
    if inventory.grammar.lexicon and counts.format == 1:
        # These counts may be of a grammar whose lists have since become tables, so none of their stems is lost.
        learnt = counts.stems("listed-stems") | learnt
    listed_counts = _listed_counts(listed, learnt | counts.stems("listed-stems"))
    trained = {lexeme_of(inventory, entry) for entry in listed_counts if entry not in of_rows}
    entries = {
        entry: listed_counts.get(entry, 0.0)
        for entry in listed
        if entry in listed_counts
        or entry in of_rows
        or not (inventory.classes[entry.stem_class].declared.sparse and lexeme_of(inventory, entry) in trained)
    }
    replaced = {entry[:4] for entry in listed_counts if entry in of_rows}
    # An author may have removed a pattern or paradigm since training.
    entries |= {
        entry: count
        for entry, count in learnt.items()
        if entry.pattern in inventory.pattern_tags
        and entry.stem_class in inventory.classes
        and entry[:4] not in replaced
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


def _suffixes_of(inventory: Inventory, features: str) -> frozenset[str]:
    """The tags that may follow a stem with these features."""
    own = inventory.constraints(inventory.split_terms(features))
    limits = {name: values for name, values in own.items() if inventory.grammar.features[name].hidden}
    fitting = (affix for affix in inventory.affixes.values() if unify(affix.constraints, limits) is not None)
    return frozenset(inventory.affixes[affix.head].tag for affix in fitting)


def _stem_trie(inventory: Inventory, stems: Iterable[tuple[int, Entry, float]]) -> Fst:
    """From a stem and its suffixes to its label and those suffixes."""
    trie, free = Fst(), pywrapfst.Weight.one("tropical")
    states = {"": trie.add_state()}
    trie.set_start(states[""])

    @functools.cache
    def ending(suffixes: frozenset[str]) -> int:
        state = trie.add_state()
        for label in sorted(map(ord, [labels.TICK, *suffixes])):
            trie.add_arc(state, pywrapfst.Arc(label, label, free, state))
        trie.set_final(state)
        return state

    final = functools.cache(lambda features: ending(_suffixes_of(inventory, features)))
    for label, entry, cost in stems:
        key = inventory.pattern_tags[entry.pattern] + inventory.stem_labels(entry)
        for end in range(1, 1 if key in states else len(key) + 1):
            if key[:end] not in states:
                states[key[:end]] = trie.add_state()
                trie.add_arc(states[key[: end - 1]], pywrapfst.Arc(ord(key[end - 1]), 0, free, states[key[:end]]))
        tag = ord(inventory.classes[entry.stem_class].tag)
        trie.add_arc(states[key], pywrapfst.Arc(tag, label, cost, final(entry.features)))
    return trie


def entry_classes(morphology: Morphology, entries: Iterable[Entry]) -> Fst:
    """From a reading of the lexicon to its tags alone."""
    classes = morphology.inventory.classes
    pairs = [(chr(label), classes[entry.stem_class].tag) for label, entry in zip(labels.ENTRIES, entries, strict=False)]
    return algebra.loop([(labels.TICK, ""), *((tag, tag) for tag in morphology.affix_tags), *pairs])


def lexicon(
    morphology: Morphology, words: Fst, stems: Iterable[tuple[int, Entry, float]], then: Fst | None = None
) -> Fst:
    """Keep those readings of `words`, and `then` after it, that have one of the stems, each with its label and cost."""
    prefixes = algebra.any_string([labels.TICK, *morphology.affix_tags])
    trie = prefixes.concat(_stem_trie(morphology.inventory, stems)).rmepsilon().arcsort("ilabel")
    if then is not None:
        # A few stems are found soonest before the two are joined, and many after.
        if trie.num_states() < then.num_states():
            trie = then @ trie
        else:
            words = algebra.tidy(words @ then)
    # Each entry has its own label, so there is nothing for minimisation to merge.
    return algebra.tidy(words.arcsort("olabel") @ trie, minimize=False)
