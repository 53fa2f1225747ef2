"""Which sequences of tags make a word: the slots in order, with features that unify."""

from collections.abc import Iterable, Iterator

from pynini import Fst

from fst_morph.compiler import algebra
from fst_morph.compiler.morphology.inventory import Constraints, Inventory, unify

_State = tuple[int, tuple[tuple[str, frozenset[str]], ...]]


def _word(inventory: Inventory, name: str, free_proclitics: bool) -> Fst:
    def fillers(slot_name: str) -> list[tuple[str, Constraints]]:
        slot = inventory.grammar.slots[slot_name]
        free = free_proclitics and slot_name in word.prefixes and not (slot.inflection or slot.absent)
        found = [(a.tag, {} if free else a.constraints) for a in inventory.affixes.values() if a.slot == slot_name]
        return found if slot.required else [*found, ("", inventory.constraints(slot.absent))]

    word = inventory.grammar.words[name]
    stems = [(c.tag, c.constraints) for c in inventory.classes.values() if c.declared.word == name]
    places = [*map(fillers, word.prefixes), stems, *map(fillers, word.suffixes)]
    tested_after = [
        {feature for place in places[index + 1 :] for _, constraints in place for feature in constraints}
        for index in range(len(places))
    ]

    def moves(state: _State) -> Iterator[algebra.Move[_State]]:
        index, held = state
        if index == len(places):
            yield "", "", 0.0, None
            return
        for tag, constraints in places[index]:
            if (both := unify(dict(held), constraints)) is not None:
                live = tuple((feature, both[feature]) for feature in sorted(both.keys() & tested_after[index]))
                yield tag, tag, 0.0, (index + 1, live)

    start: _State = (0, ())
    return algebra.explore(start, moves)


def agreeing_tags(inventory: Inventory, words: Iterable[str] = (), free_proclitics: bool = False) -> Fst:
    """An acceptor of prefix tags, one class tag and suffix tags, for these templates or all that are not plain.

    A free proclitic need agree with nothing.
    """
    words = words or (name for name, word in inventory.grammar.words.items() if not word.plain)
    return algebra.union(_word(inventory, name, free_proclitics) for name in words).optimize()
