"""The parts of the morpheme trigram method of Lee et al. (2003)."""

import math
from collections import defaultdict
from collections.abc import Iterator

from pynini import Fst

from fst_morph.archive import labels
from fst_morph.compiler import algebra
from fst_morph.compiler.models.ngrams import TrigramModel
from fst_morph.compiler.morphology.machines import Morphology
from fst_morph.grammar.counts import Counts, Table


def affix_filter(morphology: Morphology, sequences: Table) -> Fst:
    """Passes the readings whose prefixes, and whose suffixes, were seen together in training."""
    inventory, ticks = morphology.inventory, algebra.any_string(labels.TICK)

    fold = str.maketrans(dict(inventory.grammar.comparison.letters) if inventory.grammar.comparison else {})

    def alike(name: str) -> Fst:
        """The model does not tell spellings of one affix apart."""
        own = inventory.affixes[name]
        same_slot = (affix for affix in inventory.affixes.values() if affix.slot == own.slot)
        return algebra.one_of(a.tag for a in same_slot if a.form.translate(fold) == own.form.translate(fold))

    def side(name: str) -> Fst:
        if not sequences:
            return algebra.any_string([labels.TICK, *morphology.affix_tags])
        seen = (names.split() for kind, names in [(name, ""), *sequences] if kind == name)
        known = (names for names in seen if all(affix in inventory.affixes for affix in names))
        return algebra.union(algebra.sequence(*(ticks + alike(name) for name in names)) for names in known)

    stem = algebra.any_string([*inventory.script.letters, *morphology.pattern_tags]) + algebra.one_of(
        morphology.class_tags
    )
    return algebra.sequence(side("prefix"), stem, side("suffix")).optimize()


def _numbered(model: TrigramModel) -> dict[str, str]:
    # Labels pass through Python strings, so they step over the surrogates.
    return {unit: chr(number + 0x800 * (number >= 0xD800)) for number, unit in enumerate(model.vocabulary, 1)}


def trigram_acceptor(model: TrigramModel, dense: bool | None = None) -> tuple[Fst, dict[str, int]]:
    units = _numbered(model)
    return model.acceptor(units, dense), {unit: ord(label) for unit, label in units.items()}


class JointModel:
    """p(morpheme | two morphemes) × p(morpheme | tag) × p(tag | two tags), as three transducers."""

    def __init__(self, counts: Counts) -> None:
        self.morphemes = TrigramModel.with_lambdas(counts["morphemes"], counts["morpheme-lambdas"])
        self.tags = TrigramModel.with_lambdas(counts["morpheme-tags"], counts["morpheme-tag-lambdas"])
        self._emissions = counts["morpheme-emissions"]

    def emissions(self) -> Fst:
        """A stem that no tagged text had is emitted as one of the rare stems."""
        morphemes, tags = _numbered(self.morphemes), _numbered(self.tags)
        totals: defaultdict[str, float] = defaultdict(float)
        seen: defaultdict[str, dict[str, float]] = defaultdict(dict)
        for (tag, morpheme), count in self._emissions.items():
            totals[tag] += count
            seen[morpheme][tag] = count

        rarity = math.log(max(len(morphemes.keys() - seen.keys()), 1))

        def moves(_: int) -> Iterator[algebra.Move[int]]:
            yield "", "", 0.0, None
            for morpheme, label in morphemes.items():
                choices = seen.get(morpheme) or seen.get(labels.UNKNOWN) or {labels.UNKNOWN: 1.0}
                share = 0.0 if morpheme in seen or morpheme == labels.UNKNOWN else rarity
                for tag, count in choices.items():
                    cost = share + math.log(max(totals[tag], count) / count)
                    yield label, tags.get(tag, tags[labels.UNKNOWN]), cost, 0

        return algebra.explore(0, moves)
