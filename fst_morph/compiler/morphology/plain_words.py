"""Word templates that cut the written letters as they stand, with no rules."""

import pynini
from pynini import Fst

from fst_morph.archive import labels
from fst_morph.compiler import algebra
from fst_morph.compiler.morphology.agreement import agreeing_tags
from fst_morph.compiler.morphology.machines import Morphology


def plain_word(morphology: Morphology, name: str) -> Fst:
    """From letters to every reading with the template's affixes around a stem of any letters."""
    inventory = morphology.inventory
    affixes = algebra.union(
        pynini.cross(
            algebra.text(letters), algebra.text(labels.TICK * len(letters) + affix.tag, affix.declared.cost or 0)
        )
        for affix in inventory.affixes.values()
        if not affix.declared.variant_of
        for letters in [inventory.script.bare(affix.form)]
    ).star
    ending = algebra.text(inventory.pattern_tags[labels.UNVOWELLED]) + algebra.one_of(morphology.class_tags)
    cuts = algebra.sequence(affixes, algebra.one_of(inventory.script.letters).plus, pynini.cross("", ending), affixes)
    stem = algebra.any_string([*inventory.script.letters, *morphology.pattern_tags])
    allowed = morphology.around_stems(agreeing_tags(inventory, [name]), stem, algebra.any_string(labels.TICK))
    return algebra.tidy(algebra.tidy(cuts) @ allowed)
