"""Compile a grammar folder into an archive."""

import contextlib
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from pynini import Fst

from fst_morph import locations
from fst_morph.archive import labels
from fst_morph.archive.contents import PACKED
from fst_morph.archive.entries import Entry, EntryTags
from fst_morph.archive.lexemes import LexemeRecord
from fst_morph.archive.sentence_models import acceptor_name
from fst_morph.compiler.archive_writer import carrier, packed_carrier, packed_transducer, symbol_table, write_archive
from fst_morph.compiler.background import in_background
from fst_morph.compiler.compiled_grammar import CompiledGrammar
from fst_morph.compiler.describe import describe
from fst_morph.compiler.lexicon.derivations import with_forms
from fst_morph.compiler.lexicon.look_up import lexeme_of
from fst_morph.compiler.morphology.inventory import Inventory
from fst_morph.compiler.morphology.stages import stages
from fst_morph.compiler.morphology.underlying import early
from fst_morph.compiler.parts import Needs, Parts
from fst_morph.compiler.store import Store
from fst_morph.errors import GrammarError
from fst_morph.grammar.counts import Counts

_RUNTIME = ["generator", "reading", "variants", "respelling"]
# These spare a later compile most of its work.
_REUSED = ["lemmas", "any-stem", "any-listed-stem"]
_COMPANIONS = ["counts", "added", "then", "classes", "weights"]
_FIRST_CORE = ["any-stem", "then:any-stem", "lexicon", "added:lexicon"]


def _symbols(inventory: Inventory, entries: Iterable[Entry]) -> Iterator[tuple[str, int]]:
    yield from (
        (character, ord(character))
        for character in inventory.script.letters + inventory.script.marks + inventory.script.others
    )
    yield from ((f"<{name}>", ord(label)) for name, label in (labels.NAMED | inventory.symbols).items())
    yield from ((f"[{name}", ord(label)) for name, label in inventory.boundaries.items())
    tags = {f"affix:{name}": affix.tag for name, affix in inventory.affixes.items()}
    tags |= {f"pattern:{name}": tag for name, tag in inventory.pattern_tags.items()}
    tags |= {f"class:{name}": stem_class.tag for name, stem_class in inventory.classes.items()}
    yield from ((name, ord(tag)) for name, tag in tags.items())
    yield from ((f"early-{name}", ord(early(tag))) for name, tag in tags.items())
    yield from zip((entry.symbol for entry in entries), labels.ENTRIES, strict=False)


def _records(grammar: CompiledGrammar, counts: dict[Entry, float]) -> Iterator[LexemeRecord]:
    """The rows of the lexicon, and then each word that has none, such as a function word or one that was learnt."""
    label_of, words = dict(zip(counts, map(chr, labels.ENTRIES), strict=False)), sum(counts.values()) or 1.0

    def record(entries: list[Entry], lemma: str = "", table: str = "", cells: str = "") -> LexemeRecord:
        share = float(f"{sum(map(counts.__getitem__, entries)) / words:.3g}")
        return LexemeRecord("".join(map(label_of.__getitem__, entries)), lemma, share, table, cells)

    for own in grammar.lexemes:
        columns = grammar.inventory.grammar.lexicon[own.table].columns
        yield record(own.entries, own.lemma, own.table, "\t".join("|".join(own.cells.get(c, ())) for c in columns))
    others: dict[Entry, list[Entry]] = {}
    for entry in (entry for entry in counts if entry not in grammar.lexeme_of_row):
        others.setdefault(lexeme_of(grammar.inventory, entry), []).append(entry)
    yield from map(record, others.values())


def _transducers(grammar: CompiledGrammar, parts: Parts, names: list[str]) -> dict[str, Fst]:
    """Build the parts on two cores: those that need no rules while the rules compose, then two halves."""

    def build(chosen: list[str]) -> tuple[dict[str, Fst], list[str]]:
        return {name: parts.build(name) for name in chosen}, grammar.problems.messages

    simple = [name for name in names if parts.needs(name) <= Needs.MORPHEMES and name not in _FIRST_CORE]
    rest = [name for name in names if name not in simple + _FIRST_CORE]
    with in_background(lambda: build(simple)) as simple_parts:
        if any(parts.needs(name) == Needs.RULES and parts.key(name) not in grammar.store for name in names):
            grammar.morphology.vowelled  # noqa: B018 - composed once, before the second fork
        parts.entries  # noqa: B018
        with in_background(lambda: build(rest)) as other_parts:
            results = [build([name for name in names if name in _FIRST_CORE]), simple_parts(), other_parts()]
    grammar.problems.messages = list(dict.fromkeys(message for _, messages in results for message in messages))
    return {name: fst for built, _ in results for name, fst in built.items()}


def build_archive(
    grammar: CompiledGrammar, counts: Counts, output: Path, methods: Collection[str] = (), strict: bool = True
) -> None:
    """Write an archive with the given methods, or with all of them. Unless `strict`, mistakes do not stop it."""
    inventory, parts, names = grammar.inventory, Parts(grammar, counts), list(_RUNTIME)
    for cascade in (inventory.grammar.cascades[name] for name in methods or inventory.grammar.cascades):
        names += [name for tier in cascade.tiers for name in tier.compose] + cascade.context + cascade.likelihood
    models = parts.sentence_models
    names += [acceptor_name(*view) for view in models.declared if view[0] in models.trained]
    names += ["speech"] * bool(inventory.grammar.speech) + ["unknown-vowels"] * bool(inventory.alphabet.unknown_vowel)
    packed = [name for name in _REUSED if name not in names]
    names = list(dict.fromkeys(grammar.problems.known(names + packed, parts.names, "transducer")))
    names += [f"{kind}:{name}" for kind in _COMPANIONS for name in names if f"{kind}:{name}" in parts.names]
    manifest = describe(inventory, counts, grammar.sources)
    manifest["stages"], transducers = stages(grammar.morphology)
    if strict:
        grammar.problems.raise_any()
    transducers |= _transducers(grammar, parts, names)
    transducers["~sentence-models"] = packed_carrier("models", models.info(parts.entries))
    if strict:
        grammar.problems.raise_any()
    manifest["fingerprints"] = {name: parts.key(name) for name in names}
    for name in packed:
        transducers[PACKED + name] = packed_transducer(transducers.pop(name))
    entries = with_forms(inventory, manifest["lexicon"], grammar.lexemes, parts.entries)
    transducers["symbols"] = carrier(symbol_table("fst-morph", _symbols(inventory, entries)))
    transducers["~lexemes"] = packed_carrier("lexemes", list(_records(grammar, parts.entries)))
    transducers["~entries"] = packed_carrier("entries", EntryTags(manifest).table(parts.entries))
    write_archive(output, transducers, manifest)


@contextlib.contextmanager
def bounded_recursion(folder: Path) -> Iterator[None]:
    try:
        yield
    except RecursionError:
        raise GrammarError(f"{folder}: its classes or conditions are nested too deeply; flatten them") from None


def compile_folder(folder: Path, output: Path, counts: Path | None = None) -> None:
    with bounded_recursion(folder):
        grammar = CompiledGrammar(folder, Store([locations.bundled_archive(), output]))
        build_archive(grammar, grammar.counts(counts), output)
