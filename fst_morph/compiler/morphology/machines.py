"""The machines that come from one description of generation, read in either direction."""

import functools
import math
from collections.abc import Collection, Iterable

import pynini
import pywrapfst
from pynini import Fst

from fst_morph.archive import labels
from fst_morph.compiler import algebra
from fst_morph.compiler.morphology.agreement import agreeing_tags
from fst_morph.compiler.morphology.expressions import Expressions
from fst_morph.compiler.morphology.inventory import Inventory
from fst_morph.compiler.morphology.rules import Rules
from fst_morph.compiler.morphology.underlying import early, underlying_words
from fst_morph.grammar.model import Rule

_STEM = labels.WORD_START  # stands for the whole stem in a sequence of tags


class Morphology:
    def __init__(self, inventory: Inventory) -> None:
        self.inventory = inventory
        self.rules = Rules(Expressions(inventory))
        script = inventory.script
        self.affix_tags = [affix.tag for affix in inventory.affixes.values()]
        self.heads = {affix.tag: inventory.affixes[affix.head].tag for affix in inventory.affixes.values()}
        self.class_tags = [stem_class.tag for stem_class in inventory.classes.values()]
        self.pattern_tags = list(inventory.pattern_tags.values())
        self._bare_words = functools.cache(self._bare)
        self.stem_symbols = [*script.letters, *script.marks, labels.SAME_RADICAL]
        unknown_vowel = inventory.form(inventory.alphabet.unknown_vowel)
        self.written = algebra.any_string(script.letters + script.marks + unknown_vowel)

    @functools.cached_property
    def underlying(self) -> Fst:
        return underlying_words(self.inventory)

    @functools.cached_property
    def tags(self) -> Fst:
        return agreeing_tags(self.inventory)

    @functools.cached_property
    def vowelled(self) -> Fst:
        words = self.rules.apply(self.underlying, self.rules.named(self.inventory.morphology.rules))
        return algebra.tidy(words @ self.written)

    @functools.cached_property
    def _marks(self) -> Fst:
        return self.rules.on_whole_words(self.rules.named(self.inventory.morphology.marks), self.written)

    @functools.cached_property
    def _slips(self) -> Fst:
        return self.rules.on_whole_words(self.rules.named(self.inventory.morphology.slips), self.written)

    def respelling(self) -> Fst:
        """From a word in another orthography to the ways in which the grammar might spell it."""
        script, sets = self.inventory.script, self.inventory.morphology.respellings
        rules = Rules(Expressions(self.inventory, self.inventory.alphabet.others))
        words = rules.on_whole_words(
            rules.named(sets), algebra.any_string(script.letters + script.marks + script.others)
        )
        kept = [(character, character) for character in script.letters + script.marks]
        return algebra.tidy(words @ algebra.loop([*kept, *((other, "") for other in script.others)]))

    def speech(self) -> Fst:
        """From a word, a boundary and the start of the next word, to both as they are spoken."""
        declared, boundary = self.inventory.grammar.speech, labels.MORPH_END + self.inventory.boundaries[labels.LISTED]
        joint = pynini.cross(algebra.text(labels.MORPH_END), algebra.text(boundary))
        words = algebra.sequence(self.written, joint, self.written)
        return self.rules.on_whole_words(self.rules.named(declared.rules if declared else ()), words)

    def idle_rules(self) -> list[Rule]:
        """The rules that match no word at their place in the order."""
        rules, declared, idle = self.rules, self.inventory.morphology, list[Rule]()
        rules.apply(pynini.project(self.underlying, "output").optimize(), rules.named(declared.rules), idle)
        rules.apply(rules.bounded(self.written), rules.named(declared.slips + declared.marks), idle)
        return idle

    def reading(self) -> Fst:
        """From a written word to the vowelled words that it may be. Slips are priced at look-up."""
        free_slips = pynini.arcmap(self._slips, map_type="rmweight")
        return algebra.tidy(free_slips @ self._marks).invert()

    @functools.cached_property
    def exact_spelling(self) -> Fst:
        """From a word that may lack marks, but has no slip, to the vowelled words that it may be."""
        return algebra.tidy(self._marks.copy().prune(weight=0.0)).invert().arcsort("ilabel")

    def around_stems(self, tags: Fst, stem: Fst, before_affix: Fst) -> Fst:
        """Widen an acceptor of tags to a transducer that also reads the stem before the class tag."""
        affixes, classes = algebra.any_string(self.affix_tags), algebra.one_of(self.class_tags)
        marking = algebra.sequence(affixes, pynini.cross("", algebra.text(_STEM)), classes, affixes)
        # Minimised with the stem as one symbol, so prefixes that allow the same things share it.
        marked = algebra.tidy((tags @ marking).project("output"))
        affixes = (before_affix + algebra.one_of(self.affix_tags)).star
        mapper = pywrapfst.EncodeMapper(encode_labels=True)
        widening = algebra.sequence(
            _spelling_out(affixes, self.affix_tags, mapper),
            pynini.cross(algebra.text(_STEM), stem.copy().encode(mapper)),
            _spelling_out(classes + affixes, self.affix_tags + self.class_tags, mapper),
        )
        return algebra.tidy((marked @ widening).project("output").rmepsilon().decode(mapper))

    def early_tags(self, words: Fst) -> Fst:
        every_tag = self.affix_tags + self.pattern_tags + self.class_tags
        return algebra.relabel(words, dict.fromkeys(every_tag, "") | {early(tag): tag for tag in every_tag})

    @functools.cached_property
    def generator(self) -> Fst:
        """From prefix tags, pattern, radicals, class and suffix tags to the vowelled word."""
        words = self.early_tags(self.vowelled)
        stem = algebra.one_of(self.pattern_tags) + algebra.any_string(self.stem_symbols)
        agreement = self.around_stems(self.tags, stem, algebra.text(""))
        return algebra.tidy(agreement @ algebra.tidy(words)).arcsort("ilabel")

    def _late_tags(self) -> Fst:
        """Only patterns keep their early tag."""
        dropped = dict.fromkeys(map(early, self.affix_tags + self.class_tags), "")
        return algebra.tidy(algebra.relabel(self.vowelled, dropped))

    @functools.cached_property
    def lemmas(self) -> Fst:
        """From the lemma of a patterned stem to its radicals, pattern and class."""
        inventory = self.inventory
        patterns = [pattern.tag for pattern in inventory.patterns.values()]
        first_classes = {c.paradigm: c for c in reversed(inventory.classes.values())}
        cited = algebra.union(
            algebra.text(c.tag + "".join(inventory.affixes[name].tag for name in c.declared.citation))
            for c in first_classes.values()
        )
        wanted = algebra.sequence(algebra.any_string(self.stem_symbols), algebra.one_of(patterns), cited)
        words = algebra.relabel(self._late_tags(), dict.fromkeys(map(early, self.pattern_tags), ""))
        words = algebra.relabel(wanted @ words, dict.fromkeys(self.affix_tags, ""))
        return algebra.tidy(words).invert().arcsort("ilabel")

    def _bare(self, dearest_slip: float) -> Fst:
        """From unvowelled letters to tags and radicals, with a tick for each other letter."""
        unmarking = algebra.tidy(self._marks @ algebra.any_string(self.inventory.script.letters))
        slips = self._slips if dearest_slip == math.inf else self._slips.copy().prune(weight=dearest_slip)
        spelling = algebra.tidy(slips @ unmarking)
        words = algebra.tidy(self._late_tags() @ spelling).invert()
        # Relabelling the encoded pairs gives one side a label that depends on the other.
        pairs = {(ord(letter), 0): (ord(letter), ord(labels.TICK)) for letter in self.inventory.script.letters}
        return algebra.replace_pairs(words, pairs)

    def bare_words(
        self, tags: Fst, patterns: Collection[str], *, pattern_first: bool = False, dearest_slip: float = math.inf
    ) -> Fst:
        """From unvowelled letters to readings with a stem of any letters, weighted as `tags` says."""
        words = self.free_words(patterns, pattern_first=pattern_first, dearest_slip=dearest_slip)
        return algebra.tidy(words @ self.keeping(tags, patterns))

    def keeping(self, tags: Fst, patterns: Collection[str]) -> Fst:
        """Passes the readings whose tags are in `tags`, with their weights, and with each affix's head for it."""
        inside = [*self.stem_symbols, *patterns]
        stem = algebra.loop([(labels.TICK, ""), *zip(inside, inside, strict=True)])
        return algebra.relabel(self.around_stems(tags, stem, algebra.any_string(labels.TICK)), lower=self.heads)

    def free_words(
        self, patterns: Collection[str], *, pattern_first: bool = False, dearest_slip: float = math.inf
    ) -> Fst:
        """The same, whether or not the affixes agree. It is far smaller, since a stem has no prefix to remember."""
        early_tags = [early(tag) for tag in patterns]
        if pattern_first:
            pairs = [*zip(early_tags, patterns, strict=True), *((tag, "") for tag in patterns)]
        else:
            pairs = [*((tag, "") for tag in early_tags), *zip(patterns, patterns, strict=True)]
        words = self._bare_words(dearest_slip)
        kept = [labels.TICK, *self.stem_symbols, *self.affix_tags, *self.class_tags]
        return algebra.tidy(words @ algebra.loop([*pairs, *zip(kept, kept, strict=True)]))

    def variants(self) -> Fst:
        """From a reading of bare letters to the readings that marks can tell apart."""
        others = [*self.stem_symbols, *self.pattern_tags, *self.class_tags]
        pairs = [(head, tag) for tag, head in self.heads.items()]
        return algebra.loop([*pairs, *zip(others, others, strict=True)]).arcsort("ilabel")


def _spelling_out(acceptor: Fst, tags: Iterable[str], mapper: pywrapfst.EncodeMapper) -> Fst:
    """From the tags in each string of `acceptor` to the whole string, encoded."""
    visible = {ord(tag) for tag in tags}
    fst = acceptor.copy().rmepsilon()
    for state in fst.states():
        arcs = fst.mutable_arcs(state)
        for arc in arcs:
            label = arc.ilabel
            arcs.set_value(pywrapfst.Arc(label * (label in visible), mapper(arc).ilabel, arc.weight, arc.nextstate))
    return fst
