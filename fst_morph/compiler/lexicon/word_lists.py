"""The stems that a grammar lists, as entries of the lexicon."""

from collections.abc import Iterator
from typing import NamedTuple

from pynini import Fst

from fst_morph.archive import labels
from fst_morph.archive.entries import Entry, radical_labels, root_letters
from fst_morph.compiler import algebra
from fst_morph.compiler.morphology.inventory import Inventory, StemClass
from fst_morph.grammar.model import WordList
from fst_morph.grammar.problems import Located, path_of, place_of
from fst_morph.grammar.tables import read_table

COLUMNS = ("form", "paradigm", "pos", "lemma", "root", "features")


class Fit(NamedTuple):
    root: str
    pattern: str
    paradigm: str


class WordLists:
    def __init__(self, inventory: Inventory, lemmas: Fst) -> None:
        self.inventory, self._lemmas = inventory, lemmas
        self._patterns = {pattern.tag: pattern for pattern in inventory.patterns.values()}
        self._paradigms = {c.tag: c.paradigm for c in inventory.classes.values()}

    def fits(self, lemma: Fst) -> list[Fit]:
        """The roots and patterns that build a vowelled lemma: irregular ones first, then as declared."""
        found = []
        for path in set((lemma @ self._lemmas).paths(output_token_type="utf8").ostrings()):
            pattern, root = self._patterns[path[-2]], root_letters(path[:-2])
            if radical_labels(root, pattern.repeating) == path[:-2]:
                found.append((not pattern.group.root, path[-2:], Fit(root, pattern.id, self._paradigms[path[-1]])))
        return [fit for *_, fit in sorted(found)]

    def _rows(self, word_list: WordList) -> Iterator[dict[str, str]]:
        yield from ({"form": word} for word in word_list.words)
        if word_list.file:
            path = path_of(word_list.file)
            if path.is_file():
                yield from read_table(path, COLUMNS, self.inventory.problems)
            else:
                self.inventory.problems.add(place_of(word_list.file), f"no file '{word_list.file}'; check its name")

    def _classes(self, word_list: WordList, row: dict[str, str]) -> list[StemClass]:
        classes = self.inventory.classes_of(word_list.paradigms)
        if name := row.get("paradigm"):
            self.inventory.problems.require(name, {n for c in classes for n in (c.name, c.paradigm)}, "paradigm")
            return [c for c in classes if name in (c.name, c.paradigm)]
        return classes

    def spelled_out(self, form: str, classes: list[StemClass]) -> list[Entry]:
        """A word in the paradigm whose ending it has, the longest ending first."""
        script = self.inventory.script
        vowelled = script.bare(form) != form or not self.inventory.alphabet.unknown_vowel
        endings = {c.paradigm: self.inventory.plain(c.declared.ends) for c in classes}
        endings = {name: end if vowelled else script.bare(end) for name, end in endings.items()}
        matching = [
            name for name, end in endings.items() if form.endswith(end) and script.bare(form) != script.bare(end)
        ]
        if not matching:
            return []
        paradigm = max(matching, key=lambda name: len(endings[name]))
        stem, pattern = form.removesuffix(endings[paradigm]), labels.LISTED if vowelled else labels.UNVOWELLED
        return [Entry(stem, pattern, c.name) for c in classes if c.paradigm == paradigm]

    def _entries(self, word_list: WordList, row: dict[str, str]) -> list[Entry]:
        inventory, place = self.inventory, place_of(next(iter(row.values()), ""))
        form, lemma, root = (inventory.form(row.get(key, "")) for key in ("form", "lemma", "root"))
        if not form or form[0] not in inventory.script.letters or " " in form + lemma + root:
            inventory.problems.add(place, "write one word in each cell, and give each row a form")
            return []
        features = "|".join(sorted(filter(None, row.get("features", "").split("|"))))
        inventory.constraints(Located.at(term, place) for term in features.split("|") if term)
        classes = self._classes(word_list, row)
        fits = self.fits(algebra.text(form)) if word_list.patterned else []
        fits = [fit for fit in fits if any(fit.paradigm == c.paradigm for c in classes)]
        fit = next((fit for fit in fits if fit.root == root), None)
        if fits:
            classes = [c for c in classes if c.paradigm == (fit or fits[0]).paradigm]
        if fit:
            entries = [Entry(root, fit.pattern, c.name) for c in classes]
        else:
            entries = [entry._replace(root=root) for entry in self.spelled_out(form, classes)]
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
        inventory = self.inventory
        irregular = [
            Entry(pattern.group.root, pattern.id, stem_class)
            for pattern in inventory.patterns.values()
            for stem_class in pattern.templates
            if pattern.group.root
        ]
        listed = (
            entry
            for word_list in inventory.grammar.lists.values()
            for row in self._rows(word_list)
            for entry in self._entries(word_list, row)
        )
        return list(dict.fromkeys(Entry(*map(str, entry)) for entry in [*irregular, *listed]))
