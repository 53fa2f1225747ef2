"""Turn the dictionaries and our model-labelled words into candidate stems for training."""

from pathlib import Path

from fst_morph.compiler.lexicon.word_lists import Fit
from fst_morph.training.corpora import Label
from fst_morph.training.dictionary import Dictionary, Headword
from fst_morph.training.trainer import Trainer
from scripts.model import dictionaries

OURS, NAME, DOUBTFUL = 2.0, 0.3, 0.05
MIDDLE_RADICAL, SOUND_PLURAL, SUFFIX_AN = "ع", "ات", "ان"
OTHER_GLIDE = str.maketrans("وي", "يو")


class DictionaryPrior:
    def __init__(self, trainer: Trainer, labels: list[Label]) -> None:
        pipeline = trainer.bench.pipeline
        self._trainer, self._script, self._patterns = trainer, pipeline.script, trainer.inventory.patterns
        self._dictionary = Dictionary(trainer.grammar, pipeline)
        self._ours = [Headword(self._script.clean(x.lemma), x.pos, x.root, OURS) for x in labels if x.lemma]
        self._simple_verbs: set[str] = set()

        stems = [pipeline.tags.stem_of(entry, guessed=False) for entry in trainer.grammar.listed]
        # A singular has the root that our table gives its plural.
        singulars = (Headword(s.entry.lemma, s.kind.pos, s.root or "") for s in stems if s.entry.lemma and s.root)
        self._our_roots = {self._key(word): word.root for word in [*singulars, *self._ours]}
        cited = [stem for stem in stems if not stem.entry.lemma or stem.stem_class["category"] == "function"]
        self._listed = {(pipeline.annotator.lemma(stem) or "", stem.kind.pos) for stem in cited}
        self._listed_bare = {(self._script.bare(lemma), pos) for lemma, pos in self._listed}
        # Dictionaries also list plurals and function words as nouns of their own.
        others = (s for s in stems if s.entry.lemma or s.kind.word or s.kind.pos == "NUM")
        forms = (pipeline.annotator.lemma(pipeline.tags.stem_of(s.entry._replace(lemma=""), False)) for s in others)
        self._inflected = {self._script.bare(form or "") for form in forms}
        self._plurals = {
            self._script.bare(form.text)
            for stem in stems
            if stem.entry.lemma and not stem.entry.spelled_out
            for form in pipeline.generator.forms([stem], None, ())[:1]
        }

    def _key(self, word: Headword) -> tuple[str, str]:
        return word.lemma.rstrip(self._script.marks), word.pos

    def _corrected(self, word: Headword) -> Headword:
        """Take our root where we have one. A ya that may stand for waw does so if only that root has a verb.

        Likewise the nun of a noun in ان is no radical if the other three have a verb.
        """
        word = word._replace(lemma=self._script.clean(word.lemma))
        if self._key(word) in self._our_roots:
            return word._replace(root=self._our_roots[self._key(word)])
        shorter = word._replace(root=word.root.removesuffix(SUFFIX_AN[-1]))
        if word.lemma.endswith(SUFFIX_AN) and len(shorter.root) == 3 and shorter.root in self._simple_verbs:
            return shorter if self._dictionary.fits(shorter) else word
        other = word._replace(root=word.root[:1] + word.root[1:2].translate(OTHER_GLIDE) + word.root[2:])
        better = other.root in self._simple_verbs and word.root not in self._simple_verbs
        return other if better and self._dictionary.fits(other) else word

    def _verb_fits(self, word: Headword, vowel: str) -> list[Fit]:
        fits = self._dictionary.fits(word)
        irregular = [fit for fit in fits if self._patterns[fit.pattern].group.root]
        imperfects = [self._patterns[fit.pattern].templates.get("verb.imperfect", "") for fit in fits]
        agreeing = [fit for fit, stem in zip(fits, imperfects, strict=True) if MIDDLE_RADICAL + vowel in stem]
        return irregular[:1] or agreeing[: 1 if vowel else 3] or fits[:1]

    def _propose_verbs(self, folder: Path) -> None:
        theirs = list(dictionaries.verbs(folder))
        self._simple_verbs = {word.root for word, vowel in theirs if vowel}
        verbs = [(self._corrected(word), vowel) for word, vowel in theirs]
        known = {self._key(word) for word, _ in verbs}
        verbs += [(word, "") for word in self._ours if word.pos == "VERB" and self._key(word) not in known]
        for word, vowel in dict.fromkeys(verbs):
            for fit in self._verb_fits(word, vowel):
                self._trainer.propose(self._dictionary.entries_of(fit), word.weight)

    def _propose_nominal(self, word: Headword) -> None:
        bare, ours = self._script.bare(word.lemma), word.weight == OURS
        doubtful = not ours and word.pos != "PROPN" and (bare in self._inflected or bare in self._plurals)
        weight = DOUBTFUL if doubtful else NAME if word.pos == "PROPN" and not ours else word.weight
        if fits := self._dictionary.fits(word) if word.root else []:
            self._trainer.propose(self._dictionary.entries_of(fits[0]), weight)
        elif ours:
            self._trainer.propose(self._dictionary.entries(word), weight)
        elif len(bare) > 2 and not (doubtful or (bare, word.pos) in self._listed_bare or bare.endswith(SOUND_PLURAL)):
            # No pattern builds it, so it can only be met in text as bare letters.
            self._trainer.propose(self._dictionary.entries(word._replace(lemma=bare)), weight)

    def propose(self, folder: Path) -> None:
        self._propose_verbs(folder)
        self._listed_bare |= {(self._script.bare(word.lemma), word.pos) for word in self._ours}
        for word in dict.fromkeys([*self._ours, *map(self._corrected, dictionaries.nominals(folder))]):
            if word.lemma and word.pos != "VERB" and (word.lemma, word.pos) not in self._listed:
                self._propose_nominal(word)
