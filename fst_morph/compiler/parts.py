"""The transducers that a cascade may name."""

import functools
from collections.abc import Callable

from pynini import Fst

from fst_morph import labels
from fst_morph.compiler import algebra, guessers
from fst_morph.compiler.affix_weights import AffixModel
from fst_morph.compiler.archive_writer import symbol_table
from fst_morph.compiler.declared_transducers import DeclaredTransducers
from fst_morph.compiler.letter_hmm import LetterHmm
from fst_morph.compiler.lexicon import counted_entries, entry_costs, lexicon
from fst_morph.compiler.morpheme_model import JointModel, affix_filter, trigram_acceptor
from fst_morph.compiler.morphology import Morphology
from fst_morph.compiler.ngrams import TrigramModel
from fst_morph.compiler.plain_words import plain_word
from fst_morph.counts import Counts
from fst_morph.entries import Entry
from fst_morph.grammar.problems import place_of


def _with_units(model: TrigramModel) -> Fst:
    acceptor, units = trigram_acceptor(model)
    return acceptor.set_input_symbols(symbol_table("units", units.items()))


class Parts:
    def __init__(self, morphology: Morphology, listed: list[Entry], counts: Counts) -> None:
        self.inventory = inventory = morphology.inventory
        self.morphology = morphology
        self.entries = counted_entries(inventory, listed, counts)
        self._affixes = AffixModel(inventory, counts["affixes"])
        hmm, joint = LetterHmm(morphology, counts["hmm"]), functools.cache(lambda: JointModel(counts))
        self.builders: dict[str, Callable[[], Fst]] = {
            "generator": lambda: morphology.generator,
            "spelling": lambda: morphology.spelling,
            "variants": morphology.variants,
            "lexicon": self._lexicon,
            "patterned-stems": self._patterned_stems,
            "spelled-stems": self._spelled_stems,
            "roots": lambda: guessers.roots(morphology, self.entries, counts["hmm"]),
            "root-table": lambda: guessers.root_table(morphology, self.entries),
            "letters": lambda: guessers.letters(morphology, self.entries),
            "context": lambda: _with_units(TrigramModel.with_lambdas(counts["context"], counts["context-lambdas"])),
            "affix-filter": lambda: affix_filter(morphology, counts["affix-sequences"]),
            "morpheme-trigrams": lambda: _with_units(joint().morphemes),
            "morpheme-emissions": lambda: joint().emissions(),
            "tag-trigrams": lambda: trigram_acceptor(joint().tags)[0],
            "hmm-states": hmm.states,
            "hmm-edges": hmm.edges,
            "hmm-names": hmm.names,
            "agreement": self._agreement,
        }
        for name, word in inventory.grammar.words.items():
            if word.plain:
                self.builders[name] = functools.partial(plain_word, morphology, name)
        declared = DeclaredTransducers(morphology, dict(zip(self.entries, labels.ENTRIES, strict=False)), listed)
        for name in inventory.grammar.transducers:
            if name in self.builders:
                inventory.problems.add(place_of(name), f"there is already a transducer '{name}'; rename this one")
            self.builders[name] = functools.partial(declared.build, name)
        self.build = functools.cache(lambda name: self.builders[name]())

    def _tags(self, paradigms: list[str]) -> Fst:
        return self._affixes.weigh(self.morphology.tags, (c.name for c in self.inventory.classes_of(paradigms)))

    def _lexicon(self) -> Fst:
        morphology, costs = self.morphology, entry_costs(self.inventory, self.entries)
        tags = self._tags(list(self.inventory.grammar.paradigms))
        words = morphology.bare_words(tags, morphology.pattern_tags, pattern_first=True)
        return lexicon(morphology, words, zip(labels.ENTRIES, self.entries, costs, strict=False))

    def _patterned_stems(self) -> Fst:
        patterns = [pattern.tag for pattern in self.inventory.patterns.values() if not pattern.group.root]
        return self.morphology.bare_words(
            self._tags(self.inventory.guesses.patterned), patterns, dearest_slip=self.inventory.guesses.dearest_slip
        )

    def _spelled_stems(self) -> Fst:
        patterns = [self.inventory.pattern_tags[labels.UNVOWELLED]]
        return self.morphology.bare_words(self._tags(self.inventory.guesses.spelled), patterns, dearest_slip=0)

    def _agreement(self) -> Fst:
        """Passes the guessed readings whose affixes and class agree."""
        morphology = self.morphology
        tags = algebra.relabel(morphology.tags, morphology.heads, morphology.heads).optimize()
        stem = algebra.any_string([*morphology.stem_symbols, *morphology.pattern_tags])
        return morphology.around_stems(tags, stem, algebra.any_string(labels.TICK))
