"""The numbered forms of verbs, and the words that each derives."""

from collections.abc import Iterable, Iterator, Sequence

from fst_morph.archive.entries import Entry
from fst_morph.archive.lexemes import ColumnInfo, DerivationInfo, DerivedPattern, FormInfo, LexiconInfo
from fst_morph.compiler.lexicon.lexemes import Lexeme
from fst_morph.compiler.morphology.inventory import Inventory, Pattern
from fst_morph.grammar.model import Column, NumberedForm
from fst_morph.grammar.problems import Located, place_of


def _derived_tags(inventory: Inventory, base: Pattern, derivation: str, name: str) -> str:
    """A stem that resists the rules derives one that does too, if there is one."""
    found = inventory.patterns_named(name, inventory.grammar.derivations[derivation].paradigms)
    found = [pair for pair in found if pair[0].radicals == base.radicals] or found
    found.sort(key=lambda pair: (pair[0].group.variant != base.group.variant, bool(pair[0].group.variant)))
    return found[0][0].tag + found[0][1].tag if found else ""


def _derives(inventory: Inventory, base: Pattern, form: NumberedForm) -> dict[str, list[DerivedPattern]]:
    known, types = inventory.problems.known, inventory.roots.types
    weak = [name for name in known(form.weak, types, "root type") if name in base.group.changes]
    derives: dict[str, list[DerivedPattern]] = {}
    for root_type, names in [*((types[name], form.weak[name]) for name in weak), (None, form.derives)]:
        position, letters = (root_type.position, "".join(root_type.letters)) if root_type else (0, "")
        for derivation in known(names, inventory.grammar.derivations, "derivation"):
            if tags := _derived_tags(inventory, base, derivation, names[derivation]):
                derives.setdefault(derivation, []).append(DerivedPattern(position=position, letters=letters, tags=tags))
    return derives


def _forms(inventory: Inventory) -> dict[str, FormInfo]:
    forms = {}
    for key, form in sorted(inventory.grammar.forms.items(), key=lambda item: "/" in item[0]):
        name, _, variant = key.partition("/")
        for pattern, _ in inventory.patterns_named(Located.at(name, place_of(key)), inventory.grammar.paradigms):
            if pattern.group.stems and variant in ("", pattern.group.variant):
                forms[pattern.tag] = FormInfo(name=form.name, derives=_derives(inventory, pattern, form))
    return forms


def _regular(inventory: Inventory, column: Column) -> dict[str, str]:
    tags = {value: "".join(inventory.affixes[a].tag for a in own.affixes) for value, own in column.values.items()}
    return {value: own for value, own in tags.items() if own}


def describe_lexicon(inventory: Inventory) -> LexiconInfo:
    grammar, forms, shown = inventory.grammar, _forms(inventory), inventory.shown_features
    paradigms = {c.tag: c.paradigm for c in inventory.classes.values()}
    return LexiconInfo(
        tables={
            name: [ColumnInfo(name=key, regular=_regular(inventory, own)) for key, own in table.columns.items()]
            for name, table in grammar.lexicon.items()
            if not (table.like or inventory.problems.messages)
        },
        derivations={
            name: DerivationInfo(
                features=shown(inventory.constraints(own.is_)),
                needs=shown(inventory.constraints(own.needs)),
                table=own.table,
                column=own.column,
            )
            for name, own in grammar.derivations.items()
        },
        forms=forms,
        derived_forms={
            derived["tags"][0] + paradigms[derived["tags"][1]]: form["name"]
            for form in reversed(forms.values())
            for patterns in form["derives"].values()
            for derived in patterns
        },
    )


def _named_forms(inventory: Inventory, info: LexiconInfo, lexemes: Sequence[Lexeme]) -> Iterator[tuple[Lexeme, str]]:
    """Each lexeme that a verb's row names or that is in a pattern which its verb derives, with that verb's form."""
    named, regular = dict[tuple[str, str, str], str](), dict[tuple[str, str], str]()
    for lexeme in sorted(lexemes, key=lambda lexeme: lexeme.weight):
        if form := info["forms"].get(inventory.pattern_tags[lexeme.entries[0].pattern]):
            for name, own in info["derivations"].items():
                named |= {(own["table"], w, lexeme.root): form["name"] for w in lexeme.cells.get(own["column"], ())}
                if not lexeme.cells.get(own["column"]):
                    regular |= {(d["tags"][0], lexeme.root): form["name"] for d in form["derives"].get(name, ())}
    for lexeme in lexemes:
        pattern = inventory.pattern_tags[lexeme.entries[0].pattern]
        yield lexeme, named.get((lexeme.table, lexeme.lemma, lexeme.root)) or regular.get((pattern, lexeme.root), "")


def with_forms(
    inventory: Inventory, info: LexiconInfo, lexemes: Sequence[Lexeme], entries: Iterable[Entry]
) -> Iterator[Entry]:
    """The entries, each with its numbered form. One that has no row is judged by its pattern alone."""
    of_rows = {entry: form for lexeme, form in _named_forms(inventory, info, lexemes) for entry in lexeme.entries}
    for entry in entries:
        tag, paradigm = inventory.pattern_tags[entry.pattern], inventory.classes[entry.stem_class].paradigm
        if tag in info["forms"]:
            yield entry._replace(form=info["forms"][tag]["name"])
        else:
            yield entry._replace(form=of_rows.get(entry, info["derived_forms"].get(tag + paradigm, "")))
