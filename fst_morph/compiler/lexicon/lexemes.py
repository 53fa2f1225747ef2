"""The rows of the lexicon's tables, each as the stems of one word."""

import dataclasses
import functools
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from fst_morph.archive.entries import Entry
from fst_morph.compiler.lexicon import gaps
from fst_morph.compiler.lexicon.fitting import Fitter
from fst_morph.compiler.morphology.inventory import Constraints, Inventory, StemClass
from fst_morph.grammar.model import Column, LexiconTable, Meaning, Spellings
from fst_morph.grammar.problems import Located, place_of
from fst_morph.grammar.tables import read_named_table
from fst_morph.kernel import Cascade

NO_VALUE = "_"


@dataclass
class Lexeme:
    lemma: str
    root: str
    table: str  # the one that declares its columns
    cells: dict[str, list[str]]
    entries: list[Entry]  # the lemma's first, then in the row's order
    weight: float
    place: str
    file: str  # as the grammar names it


class _RowError(Exception):
    def __init__(self, cell: str, message: str) -> None:
        self.place, self.message = place_of(cell), message


class _Table:
    def __init__(self, inventory: Inventory, fitter: Fitter, generator: Cascade, name: str) -> None:
        self._inventory, self._fitter, self._generator, self._name = inventory, fitter, generator, name
        self.declared = declared = inventory.grammar.lexicon[name]
        meanings = [meaning for column in declared.columns.values() for meaning in column.values.values()]
        self._optional = {terms: self._terms(terms) for meaning in meanings for terms in meaning.allows}
        self._classes = functools.cache(lambda paradigm: inventory.classes_of([paradigm]))
        self._stems = functools.cache(self._find_stems)
        self._printed = {name: inventory.plain(p.printed) for name, p in inventory.grammar.paradigms.items()}
        self._endings = sorted(set(self._printed.values()) - {""})
        self._form = functools.cache(inventory.form)

    def _terms(self, terms: str) -> Constraints:
        return self._inventory.constraints(self._inventory.split_terms(terms))

    def _word(self, written: str, cell: str) -> tuple[str, str]:
        """A word, and the ending with which a dictionary shows its paradigm."""
        inventory = self._inventory
        if " " in written or written[0] not in inventory.script.letters:
            raise _RowError(cell, f"'{written}' is not one word; put | between words")
        word = inventory.form(written, place_of(cell))
        ending = next(filter(word.endswith, self._endings), "")
        return word.removesuffix(ending), ending

    def _lexemes(self, word: str, ending: str, root: str, spellings: Spellings) -> list[Entry]:
        """The ways to build a word, best first, each named by its paradigm."""

        def chosen(paradigms: list[str]) -> list[str]:
            return [name for name in paradigms if ending in ("", self._printed[name])]

        patterned = chosen(spellings.paradigms)
        fits = [fit for fit in self._fitter.fits(word, root=root) if fit.paradigm in patterned] if root else []
        if fits:
            return [Entry(*fit) for fit in sorted(fits, key=lambda fit: patterned.index(fit.paradigm))]
        spelled = chosen(spellings.irregular if root else spellings.rootless or spellings.irregular)
        if spellings.by_shape:
            shapes = {fit.paradigm for fit in self._fitter.fits(word)}
            spelled = [name for name in spelled if name in shapes or self._classes(name)[0].declared.ends] + spelled
        lexeme = self._fitter.by_ending(word, spelled)
        return [lexeme._replace(root=root)] if lexeme else []

    def _find_stems(
        self, paradigm: str, pattern: str, allowed: frozenset[str], terms: tuple[str, ...]
    ) -> list[tuple[StemClass, str]]:
        """The classes that a row leaves to a paradigm, each with its features."""
        inventory, classes = self._inventory, self._classes(paradigm)
        if pattern in inventory.patterns:
            classes = [c for c in classes if c.name in inventory.patterns[pattern].templates]
        lacking = (forms for name, forms in self._optional.items() if name not in allowed)
        own, kept = inventory.constraints(terms), gaps.remaining(inventory, classes, lacking)
        # What a paradigm always has, such as the declension of some names, no cell can change.
        hidden = (name for name in own if inventory.grammar.features[name].hidden)
        fixed = {name for name in hidden if not gaps.overlaps(classes[0], {name: own[name]})}
        own = {name: values for name, values in own.items() if name not in fixed}
        return [(inventory.classes[name], gaps.as_text(own | left)) for name, left in kept.items()]

    def _makes(self, lexeme: Entry, affixes: Sequence[str], word: str) -> bool:
        inventory = self._inventory
        entries = (lexeme._replace(stem_class=c.name) for c in self._classes(lexeme.stem_class))
        return any(word in self._generator.outputs(inventory.request(entry, affixes)) for entry in entries)

    def _regular(self, column: Column, word: str, lexemes: list[Entry]) -> str:
        """The value that stands for a word which is written out, if one does."""
        for value, meaning in column.values.items():
            for lexeme in lexemes if meaning.affixes else ():
                if self._makes(lexeme, meaning.affixes, word):
                    return value
        return ""

    def _cells(self, row: Mapping[str, str]) -> Iterator[tuple[str, Column, str, Meaning | None]]:
        for name, column in self.declared.columns.items():
            for value in filter(None, map(str.strip, row.get(name, NO_VALUE).split("|"))):
                if value in column.values or value == NO_VALUE:
                    yield name, column, value, column.values.get(value, Meaning())
                elif column.words or column.affixes or column.table:
                    yield name, column, value, None
                else:
                    self._inventory.problems.require(value, column.values, f"{name} value", place_of(row[name]))

    def lexeme(self, row: Mapping[str, str], file: str = "") -> Lexeme:
        written, cells = row.get("lemma", ""), list(self._cells(row))
        if not written:
            raise _RowError(next(iter(row.values()), ""), "give each row a lemma")
        (lemma, ending), root = self._word(written, written), self._form(row.get("root", ""))
        spellings = next((meaning.lemma for *_, meaning in cells if meaning and meaning.lemma), self.declared)
        if not (lexemes := self._lexemes(lemma, ending, root, spellings)):
            raise _RowError(written, f"no pattern builds '{written}' from its root; check its vowels and its root")
        own, parts, shown = list[Entry](), list[Meaning | Entry](), dict[str, list[str]]()
        for name, column, value, meaning in cells:
            if meaning is None:
                value, ending = self._word(value, row[name]) if column.words else (self._form(value), "")
                meaning = column.values.get(self._regular(column, value, lexemes[:1]))
            if meaning:
                parts.append(meaning)
            elif column.affixes:
                if not (making := [lexeme for lexeme in lexemes if self._makes(lexeme, column.affixes, value)]):
                    raise _RowError(row[name], f"no pattern of '{lemma}' gives '{value}'; check its vowels")
                own.append(making[0])
            elif column.words:
                if not (others := self._lexemes(value, ending, root, column.words)):
                    raise _RowError(row[name], f"no paradigm of this column takes '{value}'; check its ending")
                parts.append(others[0]._replace(lemma=lemma))
            if value != NO_VALUE:
                shown.setdefault(name, []).append(value)
        weight = min((part.weight for part in parts if isinstance(part, Meaning)), default=1.0)
        entries = self._entries(own or lexemes, bool(own), parts)
        return Lexeme(lemma, root, self._name, shown, entries, weight, place_of(written), file)

    def _entries(self, lexemes: list[Entry], all_own: bool, parts: list[Meaning | Entry]) -> list[Entry]:
        meanings = [part for part in parts if isinstance(part, Meaning)]
        allowed = frozenset(terms for meaning in meanings for terms in meaning.allows)
        terms = tuple(term for meaning in meanings for term in meaning.is_)
        if not all_own:
            lexemes = [max(lexemes, key=lambda lexeme: self._breadth(lexeme.stem_class, allowed))]
        pos = self._classes(lexemes[0].stem_class)[0].declared.pos
        ranked: dict[object, tuple[int, Entry]] = {}
        for lexeme in [*lexemes, *(part for part in parts if isinstance(part, Entry))]:
            given = allowed - self._only_own if lexeme.lemma else allowed
            for stem_class, features in self._stems(lexeme.stem_class, lexeme.pattern, given, terms):
                entry = lexeme._replace(
                    stem_class=stem_class.name, features=features, pos=pos * (pos != stem_class.declared.pos)
                )
                # Two patterns of one verb may differ only in some stems.
                pattern = self._inventory.patterns.get(entry.pattern)
                key = (entry.letters, stem_class.name, pattern and pattern.templates[stem_class.name])
                ranked.setdefault(key, (parts.index(lexeme) if lexeme.lemma else self._rank(stem_class, parts), entry))
        return [entry for _, entry in sorted(ranked.values(), key=lambda pair: pair[0])]

    @functools.cached_property
    def _only_own(self) -> frozenset[str]:
        """What the regular forms of a column allow to the lemma alone, and not to the other words of its row."""
        meanings = (meaning for column in self.declared.columns.values() for meaning in column.values.values())
        return frozenset(terms for meaning in meanings if meaning.affixes for terms in meaning.allows)

    def _breadth(self, paradigm: str, allowed: frozenset[str]) -> int:
        """How many of the forms that a row asks for a paradigm has."""
        return sum(any(gaps.overlaps(c, self._optional[name]) for c in self._classes(paradigm)) for name in allowed)

    def _rank(self, stem_class: StemClass, parts: list[Meaning | Entry]) -> int:
        """A stem that a cell stands for takes that cell's place among the other words."""
        for number, part in enumerate(parts if stem_class is not self._classes(stem_class.paradigm)[0] else ()):
            regular = part.allows if isinstance(part, Meaning) and part.affixes else ()
            if any(not gaps.unsettled(stem_class, self._optional[name]) for name in regular):
                return number
        return -1


def _with_columns(inventory: Inventory) -> list[str]:
    return [name for name, table in inventory.grammar.lexicon.items() if not table.like]


def _check_names(inventory: Inventory, table: LexiconTable) -> bool:
    problems, earlier = inventory.problems, len(inventory.problems.messages)
    problems.known([table.like] * bool(table.like), _with_columns(inventory), "table")
    for spellings in table.spellings():
        inventory.classes_of(spellings.paradigms + spellings.irregular + spellings.rootless)
    for column in table.columns.values():
        problems.known([column.table] * bool(column.table), _with_columns(inventory), "table")
        for affixes in (column.affixes, *(meaning.affixes for meaning in column.values.values())):
            problems.known(affixes, inventory.affixes, "affix")
    return len(problems.messages) == earlier


def read_lexemes(inventory: Inventory, fitter: Fitter, generator: Cascade) -> list[Lexeme]:
    """A later table's row replaces those with its lemma. A word that a cell only names gets the barest row."""
    declared, problems = inventory.grammar.lexicon, inventory.problems
    if not all([_check_names(inventory, table) for table in declared.values()]):  # noqa: C419 - report them all
        return []
    tables = {name: _Table(inventory, fitter, generator, name) for name in _with_columns(inventory)}
    lexemes: dict[tuple[str, str], list[Lexeme]] = {}

    def read(table: str, file: str, rows: Iterable[Mapping[str, str]]) -> dict[tuple[str, str], list[Lexeme]]:
        found: dict[tuple[str, str], list[Lexeme]] = {}
        for row in rows:
            try:
                lexeme = tables[table].lexeme(row, file)
                found.setdefault((table, lexeme.lemma), []).append(lexeme)
            except _RowError as error:
                problems.add(error.place, error.message)
        return found

    for name, own in declared.items():
        table = own.like or name
        lexemes |= read(
            table, own.file, read_named_table(own.file, ["lemma", "root", *declared[table].columns], problems)
        )
    for lexeme in [lexeme for same in lexemes.values() for lexeme in same]:
        for name, words in lexeme.cells.items():
            column = declared[lexeme.table].columns[name]
            for word in (word for word in words if column.table and (column.table, word) not in lexemes):
                row = {"lemma": Located.at(word, lexeme.place), "root": lexeme.root}
                for key, (named,) in read(column.table, lexeme.file, [row]).items():
                    lexemes[key] = [dataclasses.replace(named, weight=min(lexeme.weight, column.weight))]
    return [lexeme for same in lexemes.values() for lexeme in same]
