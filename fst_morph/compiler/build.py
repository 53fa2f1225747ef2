"""Compile a grammar folder into an archive."""

from collections.abc import Collection, Iterator
from pathlib import Path

from fst_morph import labels
from fst_morph.compiler.archive_writer import carrier, symbol_table, write_archive
from fst_morph.compiler.describe import describe
from fst_morph.compiler.inventory import Inventory
from fst_morph.compiler.morphology import Morphology
from fst_morph.compiler.parts import Parts
from fst_morph.compiler.word_lists import WordLists
from fst_morph.counts import Counts
from fst_morph.entries import Entry
from fst_morph.errors import GrammarError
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

    def counts(self, folder: Path | None = None) -> Counts:
        """The counts in a folder, or else the grammar's own."""
        if folder is not None:
            if not (counts := Counts.read(folder)).tables:
                raise GrammarError(f"{folder}: holds no counts; make them with 'fst-morph train --save-counts'")
            return counts
        name = self.inventory.weights.counts
        return Counts.read(inside(self.inventory.folder, name)) if name else Counts()


def _symbols(inventory: Inventory, entries: list[Entry]) -> Iterator[tuple[str, int]]:
    yield from ((character, ord(character)) for character in inventory.script.letters + inventory.script.marks)
    yield from [("<tick>", ord(labels.TICK)), ("<same-radical>", ord(labels.SAME_RADICAL))]
    yield from [("<radical>", ord(labels.RADICAL)), ("<undecided>", ord(labels.UNDECIDED))]
    yield from ((f"<{name}>", ord(label)) for name, label in inventory.symbols.items())
    yield from ((f"affix:{name}", ord(affix.tag)) for name, affix in inventory.affixes.items())
    yield from ((f"pattern:{name}", ord(tag)) for name, tag in inventory.pattern_tags.items())
    yield from ((f"class:{name}", ord(c.tag)) for name, c in inventory.classes.items())
    yield from zip((entry.symbol for entry in entries), labels.ENTRIES, strict=False)


def build_archive(grammar: CompiledGrammar, counts: Counts, output: Path, methods: Collection[str] = ()) -> None:
    """Write an archive with the given methods, or with all of them."""
    inventory, parts = grammar.inventory, Parts(grammar.morphology, grammar.listed, counts)
    names = ["generator", "spelling", "variants"]
    for cascade in (inventory.grammar.cascades[name] for name in methods or inventory.grammar.cascades):
        names += [name for tier in cascade.tiers for name in tier.compose] + cascade.context + cascade.likelihood
    names = [name for name in names if grammar.problems.require(name, parts.builders, "transducer")]
    manifest = describe(inventory, counts, grammar.sources)
    grammar.problems.raise_any()
    transducers = {name: parts.build(name) for name in names}
    grammar.problems.raise_any()
    transducers["symbols"] = carrier(symbol_table("fst-morph", _symbols(inventory, list(parts.entries))))
    write_archive(output, transducers, manifest)


def compile_folder(folder: Path, output: Path, counts: Path | None = None) -> None:
    grammar = CompiledGrammar(folder)
    build_archive(grammar, grammar.counts(counts), output)
