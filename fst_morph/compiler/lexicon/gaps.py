"""What a row's cells leave of a paradigm: which of its stems a lexeme has, and which endings each may take."""

from collections.abc import Iterable, Sequence

from fst_morph.compiler.morphology.inventory import Constraints, Inventory, StemClass, unify


def as_text(constraints: Constraints) -> str:
    return "|".join(f"{name}={'/'.join(sorted(values))}" for name, values in sorted(constraints.items()))


def overlaps(stem_class: StemClass, forms: Constraints) -> bool:
    return unify(stem_class.constraints, forms) is not None


def unsettled(stem_class: StemClass, forms: Constraints) -> Constraints:
    """The terms that some forms of the class may not meet."""
    own = stem_class.constraints
    return {name: values for name, values in forms.items() if not (name in own and own[name] <= values)}


def remaining(
    inventory: Inventory, classes: Sequence[StemClass], lacking: Iterable[Constraints]
) -> dict[str, Constraints]:
    """The classes that keep some form, each with the values that are left to it. The lemma's own always stays."""
    kept: dict[str, Constraints] = {c.name: {} for c in classes}
    for forms in lacking:
        for stem_class in (c for c in classes if c.name in kept and overlaps(c, forms)):
            terms, left = unsettled(stem_class, forms), kept[stem_class.name]
            if not terms and stem_class is not classes[0]:
                del kept[stem_class.name]
            elif len(terms) == 1:
                ((name, values),) = terms.items()
                every = stem_class.constraints.get(name, frozenset(inventory.grammar.features[name].values))
                if inventory.grammar.features[name].hidden:
                    left[name] = left.get(name, every) - values
    return kept
