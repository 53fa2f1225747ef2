"""Compile a grammar folder into an archive."""

import functools
from collections.abc import Callable, Iterator
from pathlib import Path

from pynini import Fst

from fst_morph import labels
from fst_morph.compiler import guessers
from fst_morph.compiler.affix_weights import AffixModel
from fst_morph.compiler.archive_writer import carrier, symbol_table, write_archive
from fst_morph.compiler.describe import describe
from fst_morph.compiler.inventory import Inventory
from fst_morph.compiler.lexicon import counted_entries, lexicon
from fst_morph.compiler.morphology import Morphology
from fst_morph.compiler.ngrams import TrigramModel
from fst_morph.compiler.word_lists import WordLists
from fst_morph.counts import Counts
from fst_morph.entries import Entry
from fst_morph.grammar.loader import load_grammar
from fst_morph.grammar.problems import Problems
from fst_morph.grammar.tables import inside
from fst_morph.sources import sources_hash


class CompiledGrammar:
    """All that follows from a grammar's own text, ready to be weighted with any counts."""

    def __init__(self, folder: Path) -> None:
        source = load_grammar(folder)
        self.sources = sources_hash(folder)
        self.problems = Problems()
        self.inventory = Inventory(source, self.problems)
        self.problems.raise_any()
        self.morphology = Morphology(self.inventory)
        self.word_lists = WordLists(self.morphology)
        self.listed = self.word_lists.entries()
        self.problems.raise_any()

    def own_counts(self) -> Counts:
        name = self.inventory.weights.counts
        return Counts.read(inside(self.inventory.folder, name)) if name else Counts()


class Parts:
    """The transducers that a cascade may name."""

    def __init__(self, grammar: CompiledGrammar, counts: Counts) -> None:
        self.inventory, self.morphology, self.counts = grammar.inventory, grammar.morphology, counts
        self.entries = counted_entries(self.inventory, grammar.listed, counts)
        self._affixes = AffixModel(self.inventory, counts["affixes"])
        self.builders: dict[str, Callable[[], Fst]] = {
            "generator": lambda: self.morphology.generator,
            "spelling": lambda: self.morphology.spelling,
            "variants": self.morphology.variants,
            "lexicon": self._lexicon,
            "patterned-stems": self._patterned_stems,
            "spelled-stems": self._spelled_stems,
            "roots": lambda: guessers.roots(self.morphology, self.entries, counts["hmm"]),
            "letters": lambda: guessers.letters(self.morphology, self.entries),
            "context": self._context,
        }
        self.build = functools.cache(lambda name: self.builders[name]())

    def _tags(self, paradigms: list[str]) -> Fst:
        return self._affixes.weigh(self.morphology.tags, (c.name for c in self.inventory.classes_of(paradigms)))

    def _lexicon(self) -> Fst:
        return lexicon(self.morphology, self._tags(list(self.inventory.grammar.paradigms)), self.entries)

    def _patterned_stems(self) -> Fst:
        patterns = [pattern.tag for pattern in self.inventory.patterns.values() if not pattern.group.root]
        return self.morphology.bare_words(self._tags(self.inventory.guesses.patterned), patterns)

    def _spelled_stems(self) -> Fst:
        patterns = [self.inventory.pattern_tags[labels.UNVOWELLED]]
        return self.morphology.bare_words(self._tags(self.inventory.guesses.spelled), patterns, slips=False)

    def _context(self) -> Fst:
        model = TrigramModel.with_lambdas(self.counts["context"], self.counts["context-lambdas"])
        units = {unit: number for number, unit in enumerate(model.vocabulary, 1)}
        acceptor = model.acceptor({unit: chr(number) for unit, number in units.items()})
        return acceptor.set_input_symbols(symbol_table("units", units.items()))


def _symbols(inventory: Inventory, entries: list[Entry]) -> Iterator[tuple[str, int]]:
    yield from ((character, ord(character)) for character in inventory.script.letters + inventory.script.marks)
    yield from [("<tick>", ord(labels.TICK)), ("<same-radical>", ord(labels.SAME_RADICAL))]
    yield from ((f"<{name}>", ord(label)) for name, label in inventory.symbols.items())
    yield from ((f"affix:{name}", ord(affix.tag)) for name, affix in inventory.affixes.items())
    yield from ((f"pattern:{name}", ord(tag)) for name, tag in inventory.pattern_tags.items())
    yield from ((f"class:{name}", ord(c.tag)) for name, c in inventory.classes.items())
    yield from zip((entry.symbol for entry in entries), labels.ENTRIES, strict=False)


def build_archive(grammar: CompiledGrammar, counts: Counts, output: Path) -> None:
    inventory, parts = grammar.inventory, Parts(grammar, counts)
    names = ["generator", "spelling", "variants"]
    for cascade in inventory.grammar.cascades.values():
        names += [name for tier in cascade.tiers for name in tier.compose] + [cascade.context] * bool(cascade.context)
    names = [name for name in names if grammar.problems.require(name, parts.builders, "transducer")]
    manifest = describe(inventory, counts, grammar.sources)
    grammar.problems.raise_any()
    transducers = {name: parts.build(name) for name in names}
    grammar.problems.raise_any()
    transducers["symbols"] = carrier(symbol_table("fst-morph", _symbols(inventory, list(parts.entries))))
    write_archive(output, transducers, manifest)


def compile_folder(folder: Path, output: Path) -> None:
    grammar = CompiledGrammar(folder)
    build_archive(grammar, grammar.own_counts(), output)
