"""All that follows from a grammar's own text, ready to be weighted with any counts."""

import functools
from pathlib import Path

from pynini import Fst

from fst_morph.archive.entries import Entry
from fst_morph.compiler.lexicon.fitting import Fitter
from fst_morph.compiler.lexicon.lexemes import Lexeme, read_lexemes
from fst_morph.compiler.lexicon.look_up import lexeme_of
from fst_morph.compiler.lexicon.word_lists import WordLists, irregular_entries
from fst_morph.compiler.morphology.inventory import Inventory
from fst_morph.compiler.morphology.machines import Morphology
from fst_morph.compiler.morphology.underlying import spelled_out_classes
from fst_morph.compiler.store import Store, fingerprint
from fst_morph.compiler.stored import for_kernel
from fst_morph.errors import GrammarError
from fst_morph.grammar.counts import Counts
from fst_morph.grammar.loader import load_grammar
from fst_morph.grammar.problems import Problems, path_of
from fst_morph.grammar.sources import sources_hash
from fst_morph.kernel import Cascade

_MORPHEME_SECTIONS = "alphabet symbols classes features conditions slots words paradigms roots patterns guesses weights"


class CompiledGrammar:
    def __init__(self, folder: Path, store: Store | None = None, problems: Problems | None = None) -> None:
        """Given `problems`, it gathers mistakes there and goes on as far as it can."""
        self.store, self.problems = store or Store(), problems or Problems()
        source = load_grammar(folder, self.problems)
        self.sources = sources_hash(*source.folders)
        self.inventory = inventory = Inventory(source, self.problems)
        self.morphology = Morphology(inventory)
        if problems is None:
            self.problems.raise_any()
        grammar = source.grammar
        self.morphemes_key = fingerprint(*(getattr(grammar, section) for section in _MORPHEME_SECTIONS.split()))
        spelled = sorted(spelled_out_classes(inventory))
        self.rules_key = fingerprint(self.morphemes_key, grammar.rules, grammar.morphology, spelled)

    @functools.cached_property
    def lemmas(self) -> Fst:
        return self.store.get(Store.key("lemmas", self.rules_key), lambda: self.morphology.lemmas)

    @functools.cached_property
    def generator(self) -> Fst:
        return self.store.get(Store.key("generator", self.rules_key), lambda: self.morphology.generator)

    @functools.cached_property
    def fitter(self) -> Fitter:
        return Fitter(self.inventory, self.lemmas)

    @functools.cached_property
    def lexemes(self) -> list[Lexeme]:
        if not self.inventory.grammar.lexicon:
            return []
        return read_lexemes(self.inventory, self.fitter, Cascade([for_kernel(self.generator)], "the generator"))

    @functools.cached_property
    def lexeme_of_row(self) -> dict[Entry, Lexeme]:
        return {entry: lexeme for lexeme in reversed(self.lexemes) for entry in lexeme.entries}

    def word_of(self, entry: Entry) -> Entry:
        """What stands for all the stems of one word, in whichever paradigms its row has them."""
        row = self.lexeme_of_row.get(entry)
        return lexeme_of(self.inventory, row.entries[0] if row else entry)

    @functools.cached_property
    def listed(self) -> list[Entry]:
        """Every stem that the grammar gives. A row says which stems its irregular pattern has."""
        of_rows = [entry for lexeme in self.lexemes for entry in lexeme.entries]
        with_rows = {entry.pattern for entry in of_rows}
        irregular = [entry for entry in irregular_entries(self.inventory) if entry.pattern not in with_rows]
        return list(dict.fromkeys([*irregular, *WordLists(self.inventory, self.fitter).entries(), *of_rows]))

    def counts(self, folder: Path | None = None) -> Counts:
        """The counts in a folder, or else the grammar's own."""
        if folder is not None:
            if not (counts := Counts.read(folder, self.inventory.script)).tables:
                raise GrammarError(f"{folder}: holds no counts; make them with 'fst-morph train --save-counts'")
            return counts
        name = self.inventory.weights.counts
        return Counts.read(path_of(name), self.inventory.script) if name else Counts()
