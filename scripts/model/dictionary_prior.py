"""Turn the words that the dictionaries have and the lexicon lacks into candidate stems for training."""

import math
from pathlib import Path

from fst_morph.archive.entries import Entry
from fst_morph.compiler.lexicon.fitting import Fit
from fst_morph.runtime.readings import Reading
from fst_morph.training.dictionary import Dictionary, Headword
from fst_morph.training.matching import Matcher
from fst_morph.training.trainer import Trainer
from fst_morph.training.word_model import Homograph
from scripts.model import dictionaries

IN_USE, NAME, OTHER_TAG, DOUBTFUL = 2.0, 0.3, 0.1, 0.02
SHORT = 3  # letters, within which any stray token fits some rare word
MIDDLE_RADICAL, SOUND_PLURAL, SUFFIX_AN, ARTICLE = "ع", "ات", "ان", "ال"
OTHER_GLIDE = str.maketrans("وي", "يو")


class DictionaryPrior:
    def __init__(self, trainer: Trainer, folder: Path) -> None:
        self._pipeline = pipeline = trainer.bench.pipeline
        self._trainer, self._script, self._patterns = trainer, pipeline.script, trainer.inventory.patterns
        self._dictionary, self._folder = Dictionary(trainer.grammar, pipeline), folder
        self._in_use = list(dictionaries.in_use(folder))
        self._spellings_in_use = set(map(self._spelling, self._in_use))
        self._verbs = list(dictionaries.verbs(folder))
        self._simple_verbs = {word.root for word, vowel in self._verbs if vowel}
        self._matcher = Matcher(pipeline)
        self._folded_lemmas = {self._matcher.fold(row.lemma) for row in trainer.grammar.lexemes}
        self._our_roots = {row.root for row in trainer.grammar.lexemes}

    def _spelling(self, word: Headword) -> tuple[str, str]:
        return self._script.bare(self._script.clean(word.lemma)), word.pos

    def _corrected(self, word: Headword) -> Headword:
        """A ya that may stand for waw does so if only that root is ours or has a verb.

        Likewise the nun of a noun in ان is no radical if the other three have a verb.
        """
        word = word._replace(lemma=self._script.clean(word.lemma))
        shorter = word._replace(root=word.root.removesuffix(SUFFIX_AN[-1]))
        if word.lemma.endswith(SUFFIX_AN) and len(shorter.root) == 3 and shorter.root in self._simple_verbs:
            return shorter if self._dictionary.fits(shorter) else word
        other = word._replace(root=word.root[:1] + word.root[1:2].translate(OTHER_GLIDE) + word.root[2:])
        better = any(other.root in roots and word.root not in roots for roots in (self._simple_verbs, self._our_roots))
        return other if better and self._dictionary.fits(other) else word

    def _readings(self, word: str) -> list[Reading]:
        return self._pipeline.reader.readings(word, eagerness=-math.inf)

    def _listed(self, word: str) -> list[Reading]:
        """Its readings by the grammar's own words, with no clitic and no slip."""
        generate, has_marks = self._pipeline.engine.generate, self._script.has_marks
        return [
            reading
            for reading in self._readings(word)
            if not reading.stem.guessed
            and all(affix["inflection"] for affix, _ in reading.shape.prefixes + reading.shape.suffixes)
            and any(has_marks(form, word) for _, form, _ in generate([reading.request]))
        ]

    def _is_misspelt(self, word: str) -> bool:
        """Whether it is the lemma of a row, but for the seat of a hamza and the like."""
        return self._matcher.fold(word) in self._folded_lemmas

    def _propose(self, word: Headword, entries: list[Entry]) -> None:
        """Dictionaries also list inflected forms, and obsolete words that are spelled like common ones."""
        spelling, trainer, lemma_of = self._spelling(word), self._trainer, self._pipeline.annotator.lemma
        weight = NAME if word.pos == "PROPN" else IN_USE if spelling in self._spellings_in_use else 1.0
        if not entries or (entries[0].spelled_out and spelling[0].startswith(ARTICLE)):
            return
        if entries[0].spelled_out and any(not reading.stem.guessed for reading in self._readings(spelling[0])):
            return  # most often a misspelling
        lemma = lemma_of(self._pipeline.tags.stem_of(entries[0], guessed=True)) or word.lemma
        if same := self._listed(lemma):
            tags = {reading.stem.kind.pos for reading in same}
            if word.pos not in tags and {word.pos} | tags == {"NOUN", "ADJ"} and lemma_of(same[0].stem) == lemma:
                trainer.propose(entries, OTHER_TAG)
        elif (
            self._listed(spelling[0])
            or self._is_misspelt(spelling[0])
            or (len(spelling[0]) <= SHORT and weight < IN_USE)
        ):
            trainer.propose(entries, DOUBTFUL * weight)
            trainer.doubtful.add(trainer.grammar.word_of(entries[0]))
            trainer.homographs.setdefault(trainer.grammar.word_of(entries[0]), Homograph(spelling, DOUBTFUL * weight))
        else:
            trainer.propose(entries, weight)

    def _verb_fits(self, word: Headword, vowel: str) -> list[Fit]:
        fits = self._dictionary.fits(word)
        irregular = [fit for fit in fits if self._patterns[fit.pattern].group.root]
        imperfects = [self._patterns[fit.pattern].templates.get("verb.imperfect", "") for fit in fits]
        agreeing = [fit for fit, stem in zip(fits, imperfects, strict=True) if MIDDLE_RADICAL + vowel in stem]
        return irregular[:1] or agreeing[: 1 if vowel else 3] or fits[:1]

    def _propose_nominal(self, word: Headword, taken: set[tuple[str, str]]) -> None:
        spelling = bare, _ = self._spelling(word)
        if fits := self._dictionary.fits(word) if word.root else []:
            self._propose(word, self._dictionary.entries_of(fits[0]))
        elif len(bare) > 2 and spelling not in taken and not bare.endswith(SOUND_PLURAL):
            # No pattern builds it, so it can only be met in text as bare letters.
            self._propose(word, list(self._dictionary.entries(word._replace(lemma=bare))))
        taken.add(spelling)

    def propose(self) -> None:
        for word, vowel in dict.fromkeys((self._corrected(word), vowel) for word, vowel in self._verbs):
            for fit in self._verb_fits(word, vowel):
                self._propose(word, self._dictionary.entries_of(fit))
        taken: set[tuple[str, str]] = set()
        for word in dict.fromkeys(map(self._corrected, dictionaries.nominals(self._folder))):
            self._propose_nominal(word, taken)
        for word in self._in_use:
            if word.pos != "VERB" and self._spelling(word) not in taken:
                self._propose_nominal(self._corrected(word), taken)
