"""Vowelled forms, from the transducer that analysis reads backwards."""

import dataclasses
import functools
import itertools
from collections.abc import Iterator, Mapping, Sequence

from fst_morph.archive.entries import Entry
from fst_morph.errors import FstMorphError
from fst_morph.runtime.annotation import Annotator
from fst_morph.runtime.derivation import Deriver
from fst_morph.runtime.dictionary import Dictionary, Headword
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.results import Features, Form
from fst_morph.runtime.tags import Stem, Tags
from fst_morph.text.script import Script


def parse_features(features: Mapping[str, str] | str | None, known: Mapping[str, list[str]]) -> dict[str, str]:
    if isinstance(features, str):
        terms = [term.partition("=") for term in features.replace("|", " ").replace(",", " ").split()]
        features = {name: value for name, _, value in terms}
    wanted = {name: str(value) for name, value in (features or {}).items()}
    for name, value in wanted.items():
        if name not in known:
            raise FstMorphError(f"unknown feature '{name}'; choose from {', '.join(known)}")
        if value not in known[name]:
            raise FstMorphError(f"unknown value '{value}' of {name}; choose from {', '.join(known[name])}")
    return wanted


class Generator:
    def __init__(
        self, engine: Engine, tags: Tags, script: Script, dictionary: Dictionary, annotator: Annotator
    ) -> None:
        self._engine = engine
        self._tags = tags
        self._script = script
        self._dictionary = dictionary
        self._annotator = annotator
        self.deriver = Deriver(tags, dictionary)

    def _words_of_pattern(self, root: str, pattern: str) -> list[Headword]:
        root, pattern = self._dictionary.radicals(root), self._script.clean(pattern)
        manifest = self._tags.manifest
        possible = [
            self._tags.stem_of(Entry(root, declared["id"], manifest["classes"][tag]["name"]), guessed=True)
            for declared in manifest["patterns"].values()
            for tag in declared["classes"]
        ]
        names = {name for stem in possible if (name := self._annotator.pattern(stem))}
        names = names & {pattern} or {name for name in names if self._script.has_marks(name, pattern)}
        if not names:
            raise FstMorphError(f"the grammar has no pattern '{pattern}'")
        known = [
            dataclasses.replace(word, stems=stems)
            for word in self._dictionary.with_root(root)
            if (stems := [stem for stem in word.stems if self._annotator.pattern(stem) in names])
        ]
        named = (stem for stem in possible if self._annotator.pattern(stem) in names and self._annotator.lemma(stem))
        # Without evidence, take the first pattern and paradigm that the grammar declares.
        return known or [self._dictionary.guess(stem.entry) for stem in itertools.islice(named, 1)]

    def words(self, lemma: str | None, root: str | None, pattern: str | None) -> list[Headword]:
        if lemma and not (root or pattern):
            return self._dictionary.cited(lemma)
        if root and pattern and not lemma:
            return self._words_of_pattern(root, pattern)
        raise FstMorphError("give either a lemma, or a root and a pattern")

    def stems(self, lemma: str | None, root: str | None = None, pattern: str | None = None) -> list[Stem]:
        return [stem for word in self.words(lemma, root, pattern) for stem in word.stems]

    def own_features(self, stem: Stem) -> Features:
        """Those of its lemma."""
        return self._tags.bits.settled(self._tags.allowed(stem.kind, [stem.stem_class["citation"][1:]]))

    def with_affixes(self, stems: Sequence[Stem], affixes: str) -> str | None:
        """The form of the first of the stems that takes these suffixes."""
        return next(filter(None, (self._annotator.generated[stem.request + affixes] for stem in stems)), None)

    def requests(self, stem: Stem, clitics: Sequence[str]) -> Iterator[str]:
        """The stem with each choice of inflection, and with the clitics."""
        slots, clitics = stem.stem_class["absent"], [tag.translate(self._tags.to_heads) for tag in clitics]
        if any(self._tags.affixes[tag]["slot"] not in slots for tag in clitics):
            return
        choices = []
        for slot in slots:
            members = {affix["head"]: affix for affix in self._tags.affixes.values() if affix["slot"] == slot}
            asked = [tag for tag in clitics if self._tags.affixes[tag]["slot"] == slot]
            choices.append(asked or ["", *(tag for tag, affix in members.items() if affix["inflection"])])
        split = stem.stem_class["prefix_slots"]
        for choice in itertools.product(*choices):
            yield "".join([*choice[:split], stem.request, *choice[split:]])

    def affix_tags(self, affixes: Sequence[str]) -> list[str]:
        by_name = {affix["name"]: tag for tag, affix in self._tags.affixes.items()}
        for name in affixes:
            if name not in by_name:
                clitics = (affix["name"] for affix in self._tags.affixes.values() if not affix["inflection"])
                raise FstMorphError(f"unknown affix '{name}'; choose from {', '.join(clitics)}")
        return [by_name[name] for name in affixes]

    def table(
        self, words: Sequence[Headword], features: Mapping[str, str] | str | None, affixes: Sequence[str]
    ) -> list[Form]:
        """The forms of the words or, if the features ask for those, of what they derive."""
        wanted, forms = parse_features(features, self._tags.manifest["features"]), list[Form]()
        if not (asked := self.deriver.asked(wanted)):
            return self.forms([stem for word in words for stem in word.stems], wanted, affixes)
        self.affix_tags(affixes)
        for word, name in itertools.product(words, asked):
            own = self.deriver.derivations[name]["features"]
            stems = [stem for derived in self.deriver.derived(word, name) for stem in derived.stems]
            for form in self.forms(stems, {key: value for key, value in wanted.items() if key not in own}, affixes):
                both = Features(sorted({**form.features, **own}.items()))
                forms.append(dataclasses.replace(form, features=both, source=_source(word.stems[0])))
        return list(dict.fromkeys(forms))

    def forms(self, stems: Sequence[Stem], wanted: dict[str, str], affixes: Sequence[str]) -> list[Form]:
        asked, bits = self.affix_tags(affixes), self._tags.bits
        forms: dict[tuple[object, ...], Form] = {}
        for stem in stems:
            requests = list(self.requests(stem, asked))
            words = self._engine.generate(requests) if requests else []
            words.sort(key=functools.partial(_place_in_table, stem.request[-1]))
            for variant, word, _ in words:
                tags = [tag for tag in variant if tag in self._tags.affixes]
                allowed = self._tags.allowed(stem.kind, [tags])
                if allowed and set(asked) <= set(tags) and all(bits.admits(allowed, *pair) for pair in wanted.items()):
                    form = self._form(stem, word, dict(bits.settled(allowed)) | wanted)
                    forms.setdefault((form.text, form.lemma, form.pos, form.features), form)
        return list(forms.values())

    def _form(self, stem: Stem, word: str, features: dict[str, str]) -> Form:
        annotator, shown = self._annotator, Features(sorted(features.items()))
        text, lemma = self._script.clean(word), annotator.lemma(stem) or ""
        return Form(text, lemma, stem.root, annotator.pattern(stem), stem.kind.pos, shown, _source(stem))


def _place_in_table(class_tag: str, path: tuple[str, str, float]) -> tuple[object, ...]:
    """Fewer suffixes first. Tags are numbered as declared, so then comes the grammar's own order of endings."""
    suffixes = path[0].rpartition(class_tag)[2]
    return len(suffixes), suffixes, path[2], path[:2]


def _source(stem: Stem) -> str:
    return "guess" if stem.guessed else "lexicon"
