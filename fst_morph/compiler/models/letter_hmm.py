"""The letter HMM of Alajmi et al. (2011), as a chain of transducers.

A state is `group:letters:place`: one letter of a prefix, a pattern or a suffix. In a pattern a
digit is a radical, which emits any letter; every other state emits its own letter. The HMM writes
each letter with its role, and the transducers after it weigh the edges and name the parts.
"""

import math
from collections import defaultdict
from collections.abc import Iterator

import pynini
import pywrapfst
from pynini import Fst

from fst_morph.archive import labels
from fst_morph.compiler import algebra
from fst_morph.compiler.morphology.machines import Morphology
from fst_morph.grammar.counts import Table

START, END = "start", "end"
AFFIX, STEM = "affix", "stem"
_ROLES = [AFFIX, STEM, "1", "2", "3", "4", "5"]


def state_letter(state: str) -> str:
    """The letter that a state emits, or the number of its radical."""
    _, letters, place = state.split(":")
    return letters[int(place)]


def state_role(state: str) -> str:
    letter = state_letter(state)
    return letter if letter.isdigit() else STEM if state.startswith("pattern") else AFFIX


def shares(counts: Table, kind: str) -> dict[str, dict[str, float]]:
    """The rows of one kind as conditional probabilities."""
    rows: defaultdict[str, dict[str, float]] = defaultdict(dict)
    for (row_kind, given, outcome), count in sorted(counts.items()):
        if row_kind == kind:
            rows[given][outcome] = count
    return {given: {key: count / sum(row.values()) for key, count in row.items()} for given, row in rows.items()}


class LetterHmm:
    def __init__(self, morphology: Morphology, counts: Table) -> None:
        self._morphology, self._inventory, self._counts = morphology, morphology.inventory, counts
        self._letters = self._inventory.script.letters
        free = map(chr, labels.SCRATCH)
        self._marked = {(role, letter): next(free) for role in _ROLES for letter in self._letters}
        self._pattern_ends = {pattern: next(free) for pattern in shares(counts, "pattern")}

    def states(self) -> Fst:
        """From letters to letters with roles. A path cannot end inside a pattern, as none was seen to."""
        transitions, emissions = shares(self._counts, "transition"), shares(self._counts, "emission")

        def moves(place: tuple[str, bool]) -> Iterator[algebra.Move[tuple[str, bool]]]:
            state, named = place
            _, letters, index = state.split(":") if state.startswith("pattern") else ("", "", "")
            if letters and int(index) == len(letters) - 1 and not named:
                if letters in self._pattern_ends:  # unless it was too rare to keep
                    yield "", self._pattern_ends[letters], 0.0, (state, True)
                return
            for target, share in transitions.get(state, {}).items():
                if target == END:
                    yield "", "", -math.log(share), None
                    continue
                role = state_role(target)
                emitted = emissions.get(role, {}) if role.isdigit() else {state_letter(target): 1.0}
                for letter, chance in emitted.items():
                    if (role, letter) in self._marked:
                        yield letter, self._marked[role, letter], -math.log(share * chance), (target, False)

        return algebra.explore((START, False), moves).connect()

    def edges(self) -> Fst:
        """Weighs whether the first and last letters are affixes, given the two letters at that edge."""

        def pairs(kind: str) -> Fst:
            def cost(bigram: str, role: str) -> float:
                affix, stem = (self._counts.get((kind, bigram, name), 0.0) + 0.5 for name in (AFFIX, STEM))
                return math.log((affix + stem) / (affix if role == AFFIX else stem))

            def moves(held: tuple[str, ...]) -> Iterator[algebra.Move[tuple[str, ...]]]:
                if held == (END,):
                    yield "", "", 0.0, None
                for (role, letter), label in self._marked.items() if held != (END,) else ():
                    if not held:
                        yield label, label, 0.0, (letter, AFFIX if role == AFFIX and kind == "first" else STEM)
                    else:
                        yield label, label, cost(held[0] + letter, held[1] if kind == "first" else role), (END,)

            start: tuple[str, ...] = ()
            return algebra.explore(start, moves)

        anything, ends = algebra.any_string(self._marked.values()), list(self._pattern_ends.values())
        # The label that ends a pattern is no letter, so it may stand anywhere.
        edges = algebra.tidy((pairs("first") + anything) @ (anything + pairs("last")), minimize=False)
        for state in edges.states():
            for label in map(ord, ends):
                edges.add_arc(state, pywrapfst.Arc(label, label, 0, state))
        return edges

    def names(self) -> Fst:
        """From letters with roles to readings: affixes by name, radicals, a pattern and a class."""
        inventory = self._inventory
        affixes = algebra.union(
            pynini.cross(
                algebra.text("".join(self._marked[AFFIX, letter] for letter in written)),
                algebra.text(
                    labels.TICK * len(written) + inventory.affixes[name].tag, -math.log(share) * bool(written)
                ),
            )
            for written, row in shares(self._counts, "affix").items()
            for name, share in row.items()
            if name in inventory.affixes
            and (written or not inventory.script.bare(inventory.plain(inventory.affixes[name].declared.form)))
        ).star
        spellings = shares(self._counts, "spelling")
        radicals = [
            (label, max(row, key=row.__getitem__))
            for (role, letter), label in self._marked.items()
            if (row := spellings.get(role + letter))
        ]
        inside = algebra.loop([*radicals, *((self._marked[STEM, letter], "") for letter in self._letters)])
        patterns = algebra.union(
            pynini.cross(algebra.text(self._pattern_ends[letters]), algebra.text(tags, -math.log(share)))
            for letters, row in shares(self._counts, "pattern").items()
            for name, share in row.items()
            for pattern, stem_class in [name.split()]
            if pattern in inventory.patterns and stem_class in inventory.classes
            for tags in [inventory.pattern_tags[pattern] + inventory.classes[stem_class].tag]
        )
        # With an epsilon between them, the last state of each prefix needs no copy of every pattern.
        return algebra.tidy(affixes.copy()) + algebra.tidy(algebra.sequence(inside, patterns, affixes))
