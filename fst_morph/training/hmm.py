"""Train the letter HMM by forward-backward, on words that the grammar generates.

A generated word tells where its affixes end and what its root is. Which letters of the stem are
the radicals, and so which pattern it has, is left hidden.
"""

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Literal, NamedTuple

import pynini

from fst_morph.compiler import algebra
from fst_morph.compiler.models.letter_hmm import AFFIX, END, START, STEM, shares, state_letter, state_role
from fst_morph.compiler.morphology.inventory import Inventory
from fst_morph.compiler.stored import whole
from fst_morph.grammar.counts import Table
from fst_morph.runtime.tags import Stem
from fst_morph.training.jobs import report
from fst_morph.training.workbench import Workbench

_RAREST = 0.05
# A pattern with a further radical emits any affix letter too, so it must be a last resort.
_LONG_ROOT = 0.02


class _Word(NamedTuple):
    prefixes: tuple[tuple[str, str], ...]  # letters and name
    letters: str
    suffixes: tuple[tuple[str, str], ...]
    stem: Stem


def _generated(bench: Workbench, count: int, select: Literal["log_prob", "uniform"]) -> Iterator[_Word]:
    lexicon = whole(bench.pipeline.archive, "lexicon")
    weighted = pynini.arcmap(lexicon, map_type="to_log").push(remove_total_weight=True)
    drawn = pynini.randgen(weighted, npath=count, seed=1, select=select)
    for word, reading, _ in drawn.paths("utf8", "utf8").items():
        stem = bench.pipeline.tags.stems[max(reading)]  # an entry has the highest label
        shape = bench.pipeline.tags.shapes[reading]
        sizes = [size for _, size in shape.prefixes + shape.suffixes]
        sizes.insert(len(shape.prefixes), len(word) - sum(sizes))
        parts = [word[end - size : end] for size, end in zip(sizes, itertools.accumulate(sizes), strict=True)]
        letters = parts.pop(len(shape.prefixes))
        affixes = tuple(zip(parts, (affix["name"] for affix, _ in shape.prefixes + shape.suffixes), strict=True))
        if not stem.entry.spelled_out:
            yield _Word(affixes[: len(shape.prefixes)], letters, affixes[len(shape.prefixes) :], stem)


def _bare_pattern(inventory: Inventory, stem: Stem) -> str:
    """A template's letters, with digits for its radicals."""
    pattern = inventory.patterns[stem.entry.pattern]
    derivation = inventory.plain(inventory.classes[stem.entry.stem_class].declared.derivation)
    template = pattern.templates[stem.entry.stem_class] + derivation
    if any(symbol in template for symbol in inventory.symbols.values()):
        # Its symbols become letters only by rule, so let the word's own letters stand for them.
        template = "".join("?" if c in inventory.symbols.values() else c for c in template)
    numbers = {place: str(number) for number, place in enumerate(inventory.radical_places(template), 1)}
    return inventory.script.bare("".join(numbers.get(place, c) for place, c in enumerate(template)))


def _chain(group: str, letters: str) -> list[str]:
    return [f"{group}:{letters}:{place}" for place in range(len(letters))]


def _fitting(word: _Word, patterns: list[str]) -> list[str]:
    """The patterns that can emit the stem, and of them those that read the most radicals rightly."""
    root = word.stem.entry.letters

    def right(pattern: str) -> int:
        return sum(p.isdigit() and root[int(p) - 1 : int(p)] == c for p, c in zip(pattern, word.letters, strict=True))

    same_length = (p for p in patterns if len(p) == len(word.letters) and sum(map(str.isdigit, p)) == len(root))
    fitting = [p for p in same_length if all(a.isdigit() or a == b for a, b in zip(p, word.letters, strict=True))]
    return [pattern for pattern in fitting if right(pattern) == max(map(right, fitting))]


def _paths(word: _Word, patterns: list[str]) -> list[list[str]]:
    before, after = (
        [state for letters, _ in side for state in _chain(group, letters)]
        for group, side in (("prefix", word.prefixes), ("suffix", word.suffixes))
    )
    return [[*before, *_chain("pattern", pattern), *after] for pattern in patterns]


def _events(word: _Word, path: list[str]) -> Iterator[tuple[str, str, str]]:
    text = "".join([*(a for a, _ in word.prefixes), word.letters, *(a for a, _ in word.suffixes)])
    yield from (("transition", *pair) for pair in itertools.pairwise([START, *path, END]))
    yield from (("emission", state_role(s), c) for s, c in zip(path, text, strict=True) if state_letter(s).isdigit())


def _path_shares(word: _Word, paths: list[list[str]], model: dict[str, dict[str, dict[str, float]]]) -> list[float]:
    """The E step: forward and backward distances in the log semiring give each path's posterior."""
    if len(paths) == 1 or not model["transition"]:
        return [1 / len(paths)] * len(paths)
    events = [list(_events(word, path)) for path in paths]

    def moves(place: tuple[int, int]) -> Iterator[algebra.Move[tuple[int, int]]]:
        for number in range(len(paths)) if place[0] < 0 else [place[0]]:
            if place[1] == len(events[number]):
                yield "", "", 0.0, None
            else:
                kind, given, outcome = events[number][place[1]]
                share = model[kind].get(given, {}).get(outcome, 1e-9)
                yield chr(number + 1), "", -math.log(share), (number, place[1] + 1)

    lattice = pynini.arcmap(algebra.explore((-1, 0), moves), map_type="to_log")
    forward, backward = (list(map(float, pynini.shortestdistance(lattice, reverse=way))) for way in (False, True))
    return [math.exp(backward[0] - forward[arc.nextstate] - backward[arc.nextstate]) for arc in lattice.arcs(0)]


def _tables(word: _Word, pattern: str) -> Iterator[tuple[str, str, str]]:
    """What the transducers after the HMM learn from a word."""
    entry, before, after = word.stem.entry, *("".join(a for a, _ in side) for side in (word.prefixes, word.suffixes))
    text = before + word.letters + after
    yield from [("first", text[:2], AFFIX if before else STEM), ("last", text[-2:], AFFIX if after else STEM)]
    yield "pattern", pattern, f"{entry.pattern} {entry.stem_class}"
    yield from (("affix", letters, name) for letters, name in word.prefixes + word.suffixes)
    for number, letter in zip(pattern, word.letters, strict=True):
        if number.isdigit():
            radical = entry.letters[int(number) - 1]
            yield from [("spelling", number + letter, radical), ("radical", number, radical)]


def train_hmm(bench: Workbench, words: int = 200_000, rounds: int = 4) -> Table:
    report("training the letter HMM")
    sample: dict[tuple[object, ...], _Word] = {}
    times = defaultdict[tuple[object, ...], float](float)
    # Words as text has them, and a few drawn evenly, so that every sequence of affixes has a path.
    for drawn, weight in ((_generated(bench, words, "log_prob"), 1), (_generated(bench, words // 5, "uniform"), 0.02)):
        for word in drawn:
            key = (*word[:3], word.stem.entry)
            sample[key] = word
            times[key] += weight
    filled = (
        "".join(p if p.isdigit() else c for p, c in zip(pattern, word.letters, strict=True))
        for word in sample.values()
        if len(pattern := _bare_pattern(bench.inventory, word.stem)) == len(word.letters)
        and any(map(str.isdigit, pattern))
    )
    patterns = sorted(pattern for pattern, count in Counter(filled).items() if count >= 3)
    usual = len(bench.inventory.roots.placeholders)
    fitted = [
        (word, fitting, times[key] ** 0.7 * (1 if len(word.stem.entry.letters) <= usual else _LONG_ROOT))
        for key, word in sample.items()
        if (fitting := _fitting(word, patterns))
    ]
    counts: Table = {}
    for _ in range(rounds):
        model = {kind: shares(counts, kind) for kind in ("transition", "emission")}
        counts = defaultdict(float)
        for word, fitting, weight in fitted:
            paths = _paths(word, fitting)
            for pattern, path, share in zip(fitting, paths, _path_shares(word, paths, model), strict=True):
                for event in itertools.chain(_events(word, path), _tables(word, pattern)):
                    counts[event] += weight * share
    return {event: count for event, count in counts.items() if count >= _RAREST}
