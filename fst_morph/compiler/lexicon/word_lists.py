"""The stems that a grammar lists, as entries of the lexicon."""

from collections.abc import Iterator

from fst_morph.archive.entries import Entry
from fst_morph.compiler.lexicon.fitting import Fitter
from fst_morph.compiler.morphology.inventory import Inventory, StemClass
from fst_morph.grammar.model import WordList
from fst_morph.grammar.problems import Located, place_of
from fst_morph.grammar.tables import read_named_table

COLUMNS = ("form", "paradigm", "pos", "lemma", "root", "features")


class WordLists:
    def __init__(self, inventory: Inventory, fitter: Fitter) -> None:
        self.inventory, self._fitter = inventory, fitter

    def _rows(self, word_list: WordList) -> Iterator[dict[str, str]]:
        yield from ({"form": word} for word in word_list.words)
        if word_list.file:
            yield from read_named_table(word_list.file, COLUMNS, self.inventory.problems)

    def _classes(self, word_list: WordList, row: dict[str, str]) -> list[StemClass]:
        classes = self.inventory.classes_of(word_list.paradigms)
        if name := row.get("paradigm"):
            self.inventory.problems.require(name, {n for c in classes for n in (c.name, c.paradigm)}, "paradigm")
            return [c for c in classes if name in (c.name, c.paradigm)]
        return classes

    def _entries(self, word_list: WordList, row: dict[str, str]) -> list[Entry]:
        inventory, place = self.inventory, place_of(next(iter(row.values()), ""))
        form, lemma, root = (inventory.form(row.get(key, "")) for key in ("form", "lemma", "root"))
        if not form or form[0] not in inventory.script.letters or " " in form + lemma + root:
            inventory.problems.add(place, "write one word in each cell, and give each row a form")
            return []
        features = "|".join(sorted(filter(None, row.get("features", "").split("|"))))
        inventory.constraints(Located.at(term, place) for term in features.split("|") if term)
        classes = self._classes(word_list, row)
        fits = self._fitter.fits(form) if word_list.patterned else []
        fits = [fit for fit in fits if any(fit.paradigm == c.paradigm for c in classes)]
        fit = next((fit for fit in fits if fit.root == root), None)
        if fits:
            classes = [c for c in classes if c.paradigm == (fit or fits[0]).paradigm]
        if fit:
            entries = [Entry(root, fit.pattern, c.name) for c in classes]
        else:
            entries = [entry._replace(root=root) for entry in self._fitter.spelled_out(form, classes)]
        if classes and not entries:
            inventory.problems.add(place, f"'{form}' lacks the ending of its paradigm, {classes[0].declared.ends}")
        pos = row.get("pos", "")
        if not pos.isalnum() and pos:
            inventory.problems.add(place, f"'{pos}' is not a part of speech; use a tag such as NOUN")
        return [
            e._replace(lemma=lemma, features=features, pos=pos * (pos != inventory.classes[e.stem_class].declared.pos))
            for e in entries
        ]

    def entries(self) -> list[Entry]:
        listed = (
            entry
            for word_list in self.inventory.grammar.lists.values()
            for row in self._rows(word_list)
            for entry in self._entries(word_list, row)
        )
        return list(dict.fromkeys(Entry(*map(str, entry)) for entry in listed))


def irregular_entries(inventory: Inventory) -> list[Entry]:
    """The stems of the patterns that have one root."""
    patterns = (pattern for pattern in inventory.patterns.values() if pattern.group.root)
    return [Entry(str(own.group.root), str(own.id), stem_class) for own in patterns for stem_class in own.templates]
