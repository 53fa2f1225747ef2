"""A grammar compiled with the counts so far, to read training text with."""

import tempfile
from pathlib import Path

from fst_morph.archive.contents import Archive
from fst_morph.compiler.build import build_archive
from fst_morph.compiler.compiled_grammar import CompiledGrammar
from fst_morph.compiler.lexicon.look_up import counted_entries, entry_costs
from fst_morph.compiler.models.affix_weights import AffixModel
from fst_morph.grammar.counts import Counts
from fst_morph.runtime.pipeline import Pipeline


class Workbench:
    def __init__(self, grammar: CompiledGrammar, counts: Counts, method: str | None = None) -> None:
        self.grammar = grammar
        self.inventory = inventory = grammar.inventory
        assert inventory.grammar.defaults
        method = method or inventory.grammar.defaults.method
        with tempfile.TemporaryDirectory() as folder:
            build_archive(grammar, counts, Path(folder, "model.far"), [method])
            self.pipeline = Pipeline(Archive(Path(folder, "model.far")), method)
        entries = counted_entries(inventory, grammar.listed, grammar.lexeme_of_row, counts)
        self.entry_costs = dict(zip(entries, entry_costs(inventory, entries), strict=True))
        self.affix_model = AffixModel(inventory, counts["affixes"])
