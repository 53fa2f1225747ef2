"""Find all the mistakes of a grammar in one run."""

import tempfile
from pathlib import Path
from typing import NamedTuple

from fst_morph import locations
from fst_morph.archive.contents import Archive
from fst_morph.authoring import rows
from fst_morph.authoring.examples import examples_in, failures
from fst_morph.authoring.unused import unused
from fst_morph.compiler.build import bounded_recursion, build_archive
from fst_morph.compiler.compiled_grammar import CompiledGrammar
from fst_morph.compiler.store import Store
from fst_morph.errors import GrammarError
from fst_morph.grammar.model import Source
from fst_morph.grammar.problems import Problems, is_in, place_of
from fst_morph.runtime.pipeline import Pipeline


class Findings(NamedTuple):
    errors: list[str]
    warnings: list[str]


def _check_rules(grammar: CompiledGrammar, folder: Path) -> None:
    morphology = grammar.morphology
    sets = (name for name in grammar.inventory.grammar.rules if name not in grammar.inventory.morphology.respellings)
    own = [rule for rule in morphology.rules.named(sets) if is_in(rule.name, folder)]
    for rule in own:
        morphology.rules.compile(rule)
    for rule in morphology.idle_rules() if own else ():
        if rule in own:
            message = f"rule '{rule.name}' matches no word at its place in the order; loosen, move or remove it"
            grammar.problems.add(place_of(rule.name), message)


def _check_examples(grammar: CompiledGrammar, folder: Path, warnings: Problems) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        build_archive(grammar, grammar.counts(), Path(scratch, "check.far"), strict=False)
        pipeline = Pipeline(Archive(Path(scratch, "check.far")), None)
    caveat = " (this may follow from an error above)" * bool(grammar.problems.messages)
    for example in examples_in(grammar.inventory.grammar):
        # An extension may mean to change what its base does.
        problems = grammar.problems if is_in(example.form, folder) else warnings
        for message in failures(example, grammar.inventory, pipeline):
            problems.add(place_of(example.form), message + caveat)
    for row in (row for row in grammar.lexemes if is_in(row.file, folder)):
        for message in rows.failures(row, grammar.inventory, pipeline):
            grammar.problems.add(row.place, message + caveat)


def check(folder: Path) -> Findings:
    errors, warnings = Problems(), Problems()
    try:
        with bounded_recursion(folder):
            grammar = CompiledGrammar(folder, Store([locations.bundled_archive()]), errors)
            for place, message in unused(Source(grammar.inventory.grammar, grammar.inventory.folders)):
                warnings.add(place, message)
            _check_rules(grammar, folder)
            _check_examples(grammar, folder, warnings)
    except GrammarError as error:
        errors.messages += str(error).split("\n")
    except Exception:
        # Past a mistake the grammar may not hold together, and then that mistake is the thing to report.
        if not errors.messages:
            raise
    return Findings(list(dict.fromkeys(errors.messages)), list(dict.fromkeys(warnings.messages)))
