"""Every word that the slots and patterns can build, before rules and agreement.

The input side holds tags and radicals. Each morpheme has its tag at both ends: the
generator keeps the early one and the analysers the late one, so neither has to try
morphemes blindly.
"""

from collections.abc import Iterable

import pynini
from pynini import Fst

from fst_morph.archive import labels
from fst_morph.compiler import algebra
from fst_morph.compiler.morphology.inventory import DERIVATION, Inventory, Pattern, StemClass
from fst_morph.grammar.model import RootType


def early(tag: str) -> str:
    return chr(ord(tag) + labels.EARLY_OFFSET)


def _morpheme(tag: str, boundary: str, body: Fst) -> Fst:
    return algebra.sequence(
        algebra.one_pair_of([(early(tag), boundary)]), body, algebra.one_pair_of([(tag, labels.MORPH_END)])
    )


def _stand_ins(inventory: Inventory, root_type: RootType) -> dict[str, str]:
    if root_type.repeats:
        return {labels.SAME_RADICAL: inventory.form(root_type.becomes)}
    return {letter: inventory.form(symbol) for letter, symbol in root_type.letters.items()}


def _radical(inventory: Inventory, pattern: Pattern, position: int) -> Fst:
    """One radical: its own letter, or the symbol through which rules change it."""
    types, usual = inventory.roots.types, len(inventory.roots.placeholders)

    def applies(name: str) -> bool:
        if pattern.radicals == usual:
            return types[name].position == position
        # In a longer root only the last radical is ever weak.
        return types[name].position == usual and position == pattern.radicals and not types[name].repeats

    choices = {letter: letter for letter in inventory.radicals}
    for name in filter(applies, pattern.group.changes):
        choices |= _stand_ins(inventory, types[name])
    if pattern.group.needs and applies(pattern.group.needs):
        needed = _stand_ins(inventory, types[pattern.group.needs])
        choices = {letter: symbol for letter, symbol in choices.items() if letter in needed}
    return algebra.one_pair_of(choices.items())


def _template(inventory: Inventory, pattern: Pattern, template: str) -> Fst:
    if pattern.group.root:
        return pynini.cross(algebra.text(pattern.group.root), "") + algebra.insert(template)
    parts, done = list[Fst](), 0
    for position, place in enumerate(inventory.radical_places(template), 1):
        parts += [algebra.insert(template[done:place]), _radical(inventory, pattern, position)]
        done = place + 1
    return algebra.sequence(*parts, algebra.insert(template[done:]))


def _derivations(inventory: Inventory, classes: Iterable[StemClass]) -> Fst:
    boundary = inventory.boundaries[DERIVATION]
    return algebra.union(
        _morpheme(c.tag, boundary, algebra.insert(inventory.form(c.declared.derivation))) for c in classes
    )


def _stems(inventory: Inventory, word: str, spelled_classes: set[str]) -> Fst:
    classes = [c for c in inventory.classes.values() if c.declared.word == word]
    stems = []
    for pattern in inventory.patterns.values():
        for template in dict.fromkeys(pattern.templates.values()):
            if taking := [c for c in classes if pattern.templates.get(c.name) == template]:
                body = _template(inventory, pattern, template)
                stems.append(_morpheme(pattern.tag, inventory.boundaries[word], body) + _derivations(inventory, taking))
    letter, marks = algebra.one_of(inventory.script.letters), algebra.any_string(inventory.script.marks)
    unknown_vowel = algebra.insert(inventory.form(inventory.alphabet.unknown_vowel))
    bodies = {labels.LISTED: (letter + marks).plus, labels.UNVOWELLED: (letter + unknown_vowel).star + letter}
    for name, body in bodies.items():
        stem = _morpheme(inventory.pattern_tags[name], inventory.boundaries[labels.LISTED], body)
        stems.append(stem + _derivations(inventory, (c for c in classes if c.name in spelled_classes)))
    return algebra.union(stems)


def _slot(inventory: Inventory, name: str) -> Fst:
    affixes = algebra.union(
        _morpheme(affix.tag, inventory.boundaries[name], algebra.insert(affix.form))
        for affix in inventory.affixes.values()
        if affix.slot == name
    )
    return affixes if inventory.grammar.slots[name].required else affixes.ques


def spelled_out_classes(inventory: Inventory) -> set[str]:
    paradigms = [name for word_list in inventory.grammar.lists.values() for name in word_list.paradigms]
    for table in inventory.grammar.lexicon.values():
        paradigms += [name for spellings in table.spellings() for name in spellings.irregular + spellings.rootless]
    return {c.name for c in inventory.classes_of(paradigms + inventory.guesses.spelled)}


def underlying_words(inventory: Inventory) -> Fst:
    spelled_classes = spelled_out_classes(inventory)
    words = algebra.union(
        algebra.sequence(
            *(_slot(inventory, slot) for slot in word.prefixes),
            _stems(inventory, name, spelled_classes),
            *(_slot(inventory, slot) for slot in word.suffixes),
        )
        for name, word in inventory.grammar.words.items()
        if not word.plain
    )
    return algebra.tidy(algebra.sequence(algebra.insert(labels.WORD_START), words, algebra.insert(labels.WORD_END)))
