"""The words that a word derives, such as a verb's verbal nouns and participles."""

from collections.abc import Mapping

from fst_morph.archive.entries import Entry
from fst_morph.archive.lexemes import DerivationInfo
from fst_morph.runtime.dictionary import Dictionary, Headword
from fst_morph.runtime.tags import Stem, Tags


def _has(stem: Stem, features: Mapping[str, str]) -> bool:
    return all(value in stem.stem_class["allows"].get(name, ()) for name, value in features.items())


class Deriver:
    def __init__(self, tags: Tags, dictionary: Dictionary) -> None:
        self._tags, self._dictionary = tags, dictionary
        self._lexicon = tags.manifest["lexicon"]
        self.derivations = self._lexicon["derivations"]

    def asked(self, wanted: Mapping[str, str]) -> list[str]:
        """The derivations that some features ask for. They must name one that no affix or stem has."""
        return [
            name
            for name, own in self.derivations.items()
            if any(feature in wanted for feature in own["features"] if feature not in self._tags.inflectional)
            and all(wanted.get(feature, value) == value for feature, value in own["features"].items())
        ]

    def _rows(self, lemma: str, root: str | None, derivation: DerivationInfo) -> list[Headword]:
        rows = [word for word in self._dictionary.with_lemma(lemma) if word.table == derivation["table"]]
        return ([word for word in rows if word.stems[0].root == root] or rows)[:1]

    def _regular(self, base: Stem, name: str) -> list[Headword]:
        manifest, root = self._tags.manifest, base.entry.letters
        form = self._lexicon["forms"].get(self._tags.pattern_tags[base.entry.pattern])
        for way in form["derives"].get(name, ()) if form else ():
            if not way["letters"] or root[way["position"] - 1 : way["position"]] in way["letters"]:
                pattern, stem_class = manifest["patterns"][way["tags"][0]], manifest["classes"][way["tags"][1]]
                word = self._dictionary.guess(Entry(root, pattern["id"], stem_class["name"]))
                return [word] if word.lemma else []
        return []

    def derived(self, word: Headword, name: str) -> list[Headword]:
        """Those that its row names, or else the regular one. Each inflects as its own row says, if it has one."""
        derivation, base = self.derivations[name], word.stems[0]
        if named := word.cells.get(derivation["column"]):
            return [row for lemma in named for row in self._rows(lemma, base.root, derivation)]
        if not any(_has(stem, derivation["needs"]) for stem in word.stems):
            return []
        regular = self._regular(base, name)
        return [row for own in regular for row in self._rows(own.lemma, base.root, derivation)] or regular
