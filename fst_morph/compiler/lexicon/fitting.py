"""Find the stem of a word that a table spells out: a root in a pattern, or its own letters."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from pynini import Fst

from fst_morph.archive import labels
from fst_morph.archive.entries import Entry, radical_labels, root_letters
from fst_morph.compiler.morphology.inventory import Inventory, StemClass
from fst_morph.compiler.stored import for_kernel
from fst_morph.kernel import Cascade


class Fit(NamedTuple):
    root: str
    pattern: str
    paradigm: str


class Fitter:
    def __init__(self, inventory: Inventory, *to_stems: Fst) -> None:
        """The transducers lead from a lemma to its radicals, pattern and class."""
        self._inventory, self._lemmas = inventory, Cascade(map(for_kernel, to_stems), "the grammar's lemmas")
        self._patterns = {pattern.tag: pattern for pattern in inventory.patterns.values()}
        self._paradigms = {c.tag: c.paradigm for c in inventory.classes.values()}
        self._endings = {c.paradigm: inventory.plain(c.declared.ends) for c in inventory.classes.values()}

    def fits(self, lemma: str, root: str = "") -> list[Fit]:
        """The roots and patterns that build a lemma: irregular ones first, then as declared."""
        found = set()
        for path in (path for path in self._lemmas.outputs(lemma) if path.startswith(root[:2])):
            pattern, letters = self._patterns[path[-2]], root_letters(path[:-2])
            if root in ("", letters) and radical_labels(letters, pattern.repeating) == path[:-2]:
                found.add((not pattern.group.root, path[-2:], Fit(letters, pattern.id, self._paradigms[path[-1]])))
        return [fit for *_, fit in sorted(found)]

    def by_ending(self, form: str, paradigms: Iterable[str]) -> Entry | None:
        """The lexeme of a word in the paradigm whose ending it has, the longest ending first."""
        script = self._inventory.script
        vowelled = script.bare(form) != form or not self._inventory.alphabet.unknown_vowel
        endings = {name: self._endings[name] if vowelled else script.bare(self._endings[name]) for name in paradigms}
        matching = [
            name for name, end in endings.items() if form.endswith(end) and script.bare(form) != script.bare(end)
        ]
        if not matching:
            return None
        paradigm = max(matching, key=lambda name: len(endings[name]))
        return Entry(form.removesuffix(endings[paradigm]), labels.LISTED if vowelled else labels.UNVOWELLED, paradigm)

    def spelled_out(self, form: str, classes: Sequence[StemClass]) -> list[Entry]:
        lexeme = self.by_ending(form, (c.paradigm for c in classes))
        return [lexeme._replace(stem_class=c.name) for c in classes if lexeme and c.paradigm == lexeme.stem_class]
