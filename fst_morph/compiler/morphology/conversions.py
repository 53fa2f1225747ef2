"""Pattern conversion rules, which lead from a stem such as a plural to its lemma."""

from typing import NamedTuple

from fst_morph.compiler.morphology.inventory import Inventory


class Target(NamedTuple):
    pattern: str
    stem_class: str
    weight: float


def conversions(inventory: Inventory) -> dict[tuple[str, str], list[Target]]:
    """By pattern and paradigm, the patterns that the lemma may have, heaviest first."""

    def named(name: str, paradigms: list[str]) -> list[tuple[str, str]]:
        return [(pattern.id, c.name) for pattern, c in inventory.patterns_named(name, paradigms)]

    table: dict[tuple[str, str], list[Target]] = {}
    for conversion in inventory.grammar.conversions.values():
        for name, weights in conversion.patterns.items():
            total = sum(weights.values()) or 1
            targets = [Target(*pair, weights[to] / total) for to in weights for pair in named(to, conversion.to)]
            for pattern, stem_class in named(name, conversion.from_):
                key = (pattern, inventory.classes[stem_class].paradigm)
                table[key] = sorted(targets, key=lambda target: -target.weight)
    return table
