"""Vowelled forms, from the transducer that analysis reads backwards."""

import functools
import itertools
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from fst_morph.archive.entries import Entry
from fst_morph.errors import FstMorphError
from fst_morph.runtime.annotation import Annotator
from fst_morph.runtime.engine import Engine
from fst_morph.runtime.readings import Reader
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
    def __init__(self, engine: Engine, tags: Tags, script: Script, reader: Reader, annotator: Annotator) -> None:
        self._engine = engine
        self._tags = tags
        self._script = script
        self._reader = reader
        self._annotator = annotator

    @functools.cached_property
    def _entries(self) -> Mapping[str, list[Entry]]:
        """The lexicon by root or letters, and by lemma where an entry names one."""
        index = defaultdict(list)
        for _, entry in self._engine.archive.entries():
            for key in {entry.letters, entry.lemma} - {""}:
                index[key].append(entry)
        return dict(index)

    def _attested(self, key: str) -> list[Stem]:
        return [self._tags.stem_of(entry, guessed=False) for entry in self._entries.get(key, ())]

    def _paradigm(self, stem: Stem) -> list[Stem]:
        """All the stems of the word that one stem belongs to."""
        if not stem.guessed:
            stems = [other for other in self._attested(stem.entry.letters) if other.entry.pattern == stem.entry.pattern]
        else:
            stems = [self._tags.stem_of(stem.entry._replace(stem_class=name), True) for name in self._tags.class_tags]
        return [other for other in stems if other.stem_class["paradigm"] == stem.stem_class["paradigm"]]

    def stems_of_lemma(self, lemma: str) -> list[Stem]:
        lemma = self._script.clean(lemma)
        bare = self._script.bare(lemma)
        cited = [
            (reading.stem, own)
            for reading in self._reader.readings(lemma, eagerness=float("inf"))
            if not reading.shape.prefixes
            and self._script.has_marks(own := self._annotator.lemma(reading.stem) or "", lemma)
        ]
        # A lemma written in full, or but for its last mark, means itself. An attested word outranks a guess.
        cited = [pair for pair in cited if lemma in (pair[1], pair[1][:-1]) and lemma != bare] or cited
        cited = [pair for pair in cited if not pair[0].guessed] or cited[:1]
        lemmas = dict.fromkeys([*(own for _, own in cited), lemma])
        stems = [other for stem, _ in cited for other in self._paradigm(stem)]
        stems += [stem for own in lemmas for stem in self._attested(own)]
        return list({s.entry: s for s in stems if self._annotator.lemma(s) in lemmas}.values())

    def stems_of_pattern(self, root: str, pattern: str) -> list[Stem]:
        root, pattern = self._script.bare(self._script.clean(root)), self._script.clean(pattern)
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
        named = [stem for stem in possible if self._annotator.pattern(stem) in names and self._annotator.lemma(stem)]
        if attested := [stem for stem in self._attested(root) if self._annotator.pattern(stem) in names]:
            return attested
        # Without evidence, take the first pattern and paradigm that the grammar declares.
        return (
            [stem for stem in self._paradigm(named[0]) if stem.request[-1] in stem.pattern["classes"]] if named else []
        )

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

    def stems(self, lemma: str | None, root: str | None, pattern: str | None) -> list[Stem]:
        if lemma and not (root or pattern):
            return self.stems_of_lemma(lemma)
        if root and pattern and not lemma:
            return self.stems_of_pattern(root, pattern)
        raise FstMorphError("give either a lemma, or a root and a pattern")

    def affix_tags(self, affixes: Sequence[str]) -> list[str]:
        by_name = {affix["name"]: tag for tag, affix in self._tags.affixes.items()}
        for name in affixes:
            if name not in by_name:
                clitics = (affix["name"] for affix in self._tags.affixes.values() if not affix["inflection"])
                raise FstMorphError(f"unknown affix '{name}'; choose from {', '.join(clitics)}")
        return [by_name[name] for name in affixes]

    def forms(
        self, stems: Sequence[Stem], features: Mapping[str, str] | str | None, affixes: Sequence[str]
    ) -> list[Form]:
        wanted, asked = parse_features(features, self._tags.manifest["features"]), self.affix_tags(affixes)
        forms, bits = [], self._tags.bits
        for stem in stems:
            requests = list(self.requests(stem, asked))
            words = self._engine.generate(requests) if requests else []
            # Tags are numbered as declared, so this is the grammar's own order of endings.
            words.sort(key=lambda path: (path[0].rpartition(stem.request[-1])[2], path[2], path[:2]))
            for variant, word, _ in words:
                tags = [tag for tag in variant if tag in self._tags.affixes]
                allowed = self._tags.allowed(stem.kind, [tags])
                if set(asked) <= set(tags) and all(bits.admits(allowed, *pair) for pair in wanted.items()):
                    forms.append(self._form(stem, word, dict(bits.settled(allowed)) | wanted))
        return list(dict.fromkeys(forms))

    def _form(self, stem: Stem, word: str, features: dict[str, str]) -> Form:
        text, lemma = self._script.clean(word), self._annotator.lemma(stem) or ""
        return Form(
            text, lemma, stem.root, self._annotator.pattern(stem), stem.kind.pos, Features(sorted(features.items()))
        )
