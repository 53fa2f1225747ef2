"""Word lists as a prior: they say which stems are plausible, and text gives the counts."""

from collections.abc import Iterable
from typing import NamedTuple

from fst_morph.archive.entries import Entry
from fst_morph.compiler.compiled_grammar import CompiledGrammar
from fst_morph.compiler.lexicon.fitting import Fit, Fitter
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.training.matching import Matcher


class Headword(NamedTuple):
    lemma: str
    pos: str
    root: str = ""
    weight: float = 1.0


def spelled_out_entries(grammar: CompiledGrammar, form: str, pos: str, root: str) -> list[Entry]:
    """A word in one of the paradigms that take spelled-out stems: a derived one if it has a root."""
    inventory = grammar.inventory
    paradigms = [
        name for word_list in inventory.grammar.lists.values() if word_list.patterned for name in word_list.paradigms
    ]
    classes = [
        c
        for c in inventory.classes_of(dict.fromkeys(paradigms * bool(root) + inventory.guesses.spelled))
        if c.declared.pos == pos and c.paradigm in inventory.guesses.patterned * bool(root) + inventory.guesses.spelled
    ]
    first_with_ending = {c.declared.ends: c.paradigm for c in reversed(classes)}
    classes = [c for c in classes if c.paradigm in first_with_ending.values()]
    return [entry._replace(root=root) for entry in grammar.fitter.spelled_out(form, classes)]


class Dictionary:
    def __init__(self, grammar: CompiledGrammar, pipeline: Pipeline) -> None:
        self._grammar, self._inventory = grammar, grammar.inventory
        self._pipeline, self._matcher = pipeline, Matcher(pipeline)
        self._fitter = Fitter(grammar.inventory, grammar.morphology.exact_spelling, grammar.lemmas)
        self._converted = {name for c in self._inventory.grammar.conversions.values() for name in c.from_}

    def fits(self, word: Headword) -> list[Fit]:
        """The ways to build a headword from its root, best first."""
        fits = [
            fit
            for fit in self._fitter.fits(word.lemma)
            if self._inventory.grammar.paradigms[fit.paradigm].pos == word.pos
            and fit.paradigm not in self._converted
            and self._matcher.same_root(word.root, fit.root)
        ]
        fits = [fit for fit in fits if fit.root == word.root] or fits
        # A mark that is left out is more likely absent than omitted.
        stems = (self._pipeline.tags.stem_of(self.entries_of(fit)[0], guessed=False) for fit in fits)
        lengths = [len(self._pipeline.annotator.lemma(stem) or "") for stem in stems]
        return [fit for fit, length in zip(fits, lengths, strict=True) if length == min(lengths)]

    def entries_of(self, fit: Fit) -> list[Entry]:
        classes = self._inventory.classes_of([fit.paradigm])
        templates = self._inventory.patterns[fit.pattern].templates
        return [Entry(fit.root, fit.pattern, c.name) for c in classes if c.name in templates]

    def entries(self, word: Headword) -> Iterable[Entry]:
        fits = self.fits(word) if word.root else []
        if fits:
            return self.entries_of(fits[0])
        return spelled_out_entries(self._grammar, word.lemma, word.pos, word.root)
