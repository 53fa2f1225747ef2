"""Vowels for a stem that is known only by its letters, from a trigram model of the vowelled names and loans."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator

from pynini import Fst

from fst_morph.archive import labels
from fst_morph.archive.entries import Entry
from fst_morph.compiler import algebra
from fst_morph.compiler.morphology.inventory import Inventory

_SMOOTHING = 0.2
# A mark that is rarer than this after its two symbols is not tried.
_LEAST_SHARE = 0.04
_Pair = tuple[str, str]


def unknown_vowels(inventory: Inventory, entries: Iterable[Entry]) -> Fst:
    """Passes a generated word, with a mark or none for each unknown vowel. Letters and marks are taken by turns."""
    script, unknown = inventory.script, inventory.form(inventory.alphabet.unknown_vowel)
    classes = {c.name for c in inventory.classes_of(inventory.guesses.spelled)}
    seen, marks = Counter[tuple[str, ...]](), ["", *script.marks]
    for stem in {e.letters for e in entries if e.pattern == labels.LISTED and e.stem_class in classes}:
        syllables = re.findall(f"([{re.escape(script.letters)}])([^{re.escape(script.letters)}]*)", stem)
        symbols = [labels.WORD_START, *(s for letter, own in syllables for s in (letter, own[-1:]))][:-1]
        seen.update(zip(symbols, symbols[1:], symbols[2:], strict=False))

    def shares(history: _Pair, symbols: Iterable[str]) -> dict[str, float]:
        counts = {symbol: seen[(*history, symbol)] + _SMOOTHING for symbol in symbols}
        return {symbol: count / sum(counts.values()) for symbol, count in counts.items()}

    def vowel_moves(history: _Pair) -> Iterator[algebra.Move[_Pair]]:
        for mark, share in shares(history, marks).items() if unknown else ():
            if share >= _LEAST_SHARE:
                yield unknown, mark, -math.log(share), (history[1], mark)

    def moves(state: _Pair) -> Iterator[algebra.Move[_Pair]]:
        if state[1] == labels.WORD_START:
            yield from ((letter, letter, 0.0, (labels.WORD_START, letter)) for letter in script.letters)
        elif state[1] not in marks:
            yield "", "", 0.0, (state[1], "")
            yield from vowel_moves(state)
        else:
            yield "", "", 0.0, None
            yield from ((mark, mark, 0.0, (state[0], mark)) for mark in script.marks)
            yield from vowel_moves((labels.WORD_START, state[0])) if state[1] else ()  # after a mark that doubles
            for letter, share in shares(state, script.letters).items():
                yield letter, letter, -math.log(share), (state[1], letter)

    return algebra.explore(("", labels.WORD_START), moves)
