"""The transducers that a cascade may name, each with what it is made from."""

import enum
import functools
import itertools
from collections.abc import Callable
from typing import NamedTuple

from pynini import Fst

from fst_morph.archive import labels
from fst_morph.archive.entries import Entry
from fst_morph.archive.sentence_models import acceptor_name
from fst_morph.compiler import algebra
from fst_morph.compiler.archive_writer import carrier, symbol_table
from fst_morph.compiler.compiled_grammar import CompiledGrammar
from fst_morph.compiler.declared_transducers import DeclaredTransducers
from fst_morph.compiler.lexicon import guessers
from fst_morph.compiler.lexicon.look_up import counted_entries, entry_classes, entry_costs, lexicon
from fst_morph.compiler.models.affix_weights import AffixModel
from fst_morph.compiler.models.letter_hmm import LetterHmm
from fst_morph.compiler.models.morpheme_model import JointModel, affix_filter, trigram_acceptor
from fst_morph.compiler.models.ngrams import TrigramModel
from fst_morph.compiler.models.unknown_vowels import unknown_vowels
from fst_morph.compiler.morphology.agreement import agreeing_tags
from fst_morph.compiler.morphology.plain_words import plain_word
from fst_morph.compiler.morphology.underlying import spelled_out_classes
from fst_morph.compiler.sentence_models import SentenceModels
from fst_morph.compiler.store import Store, fingerprint
from fst_morph.grammar.counts import COLUMNS, Counts
from fst_morph.grammar.problems import place_of


class Needs(enum.IntEnum):
    """How much of the grammar a part depends on. Each level includes those before it."""

    LETTERS = 0
    MORPHEMES = 1
    RULES = 2
    COUNTED_WORDS = 3
    WORDS = 4


class _Part(NamedTuple):
    needs: Needs
    tables: str  # how the names of its counts start
    build: Callable[[], Fst]
    declared: object = None  # what else of the grammar it is made from


def _with_units(model: TrigramModel, dense: bool | None = None) -> Fst:
    acceptor, units = trigram_acceptor(model, dense)
    return acceptor.set_input_symbols(symbol_table("units", units.items()))


def _packed(model: Callable[[], TrigramModel]) -> Fst:
    return carrier(symbol_table("counts", [(model().packed(), 1)]))


class Parts:
    def __init__(self, grammar: CompiledGrammar, counts: Counts) -> None:
        self._grammar, self._counts = grammar, counts
        self._inventory, self._morphology = inventory, morphology = grammar.inventory, grammar.morphology
        self._affixes = AffixModel(inventory, counts["affixes"])
        self._table_key = functools.cache(lambda name: counts.keys.get(name) or fingerprint(counts[name]))
        self.build = functools.cache(lambda name: grammar.store.get(self.key(name), self._parts[name].build))
        hmm, joint = LetterHmm(morphology, counts["hmm"]), functools.cache(lambda: JointModel(counts))
        # Where views choose the readings, only exports use the trigram model, and for them it backs off.
        dense = False if counts["view-models"] else None
        every_pattern = morphology.pattern_tags
        self._parts = {
            "context": _Part(Needs.LETTERS, "context", lambda: _with_units(self._context_model(), dense), dense),
            "morpheme-trigrams": _Part(Needs.LETTERS, "morpheme", lambda: _with_units(joint().morphemes)),
            "morpheme-emissions": _Part(Needs.LETTERS, "morpheme", lambda: joint().emissions()),
            "tag-trigrams": _Part(Needs.LETTERS, "morpheme", lambda: trigram_acceptor(joint().tags)[0]),
            "hmm-states": _Part(Needs.LETTERS, "hmm", hmm.states),
            "hmm-edges": _Part(Needs.LETTERS, "hmm", hmm.edges),
            "hmm-names": _Part(Needs.MORPHEMES, "hmm", hmm.names),
            "affix-filter": _Part(
                Needs.MORPHEMES, "affix-", lambda: affix_filter(morphology, counts["affix-sequences"])
            ),
            "agreement": _Part(Needs.MORPHEMES, "", self._agreement),
            "variants": _Part(Needs.MORPHEMES, "", morphology.variants),
            "respelling": _Part(Needs.RULES, "", morphology.respelling),
            "speech": _Part(Needs.RULES, "", morphology.speech, inventory.grammar.speech),
            "unknown-vowels": _Part(Needs.WORDS, "", lambda: unknown_vowels(inventory, grammar.listed)),
            "generator": _Part(Needs.RULES, "", lambda: grammar.generator),
            "reading": _Part(Needs.RULES, "", morphology.reading),
            "lemmas": _Part(Needs.RULES, "", lambda: grammar.lemmas),
            "any-stem": _Part(Needs.RULES, "", lambda: morphology.free_words(every_pattern, pattern_first=True)),
            "then:any-stem": _Part(Needs.MORPHEMES, "affixes", self._any_affixes),
            "patterned-stems": _Part(Needs.RULES, "", self._patterned_stems),
            "then:patterned-stems": _Part(Needs.MORPHEMES, "affixes", self._patterned_affixes),
            "spelled-stems": _Part(Needs.RULES, "affixes", self._spelled_stems),
            "any-listed-stem": _Part(Needs.RULES, "", self._any_listed_stem),
            "lexicon": _Part(Needs.COUNTED_WORDS, "affixes", lambda: self._lexicon(slice(self._counted))),
            "added:lexicon": _Part(Needs.WORDS, "affixes", lambda: self._lexicon(slice(self._counted, None))),
            "roots": _Part(Needs.WORDS, "hmm", lambda: guessers.roots(morphology, self.entries, counts["hmm"])),
            "root-table": _Part(Needs.WORDS, "", lambda: guessers.root_table(morphology, self.entries)),
            "letters": _Part(Needs.WORDS, "", lambda: guessers.letters(morphology, self.entries)),
        }
        tiers = [tier.compose for cascade in inventory.grammar.cascades.values() for tier in cascade.tiers]
        # With its proclitics weighed apart, a large lexicon needs no copy of each stem for each of them.
        self._weighed_apart = bool(inventory.grammar.lexicon) and not any("lexicon" in names[:-1] for names in tiers)
        if self._weighed_apart:
            self._parts["classes:lexicon"] = _Part(Needs.WORDS, "", lambda: entry_classes(morphology, self.entries))
            self._parts["weights:lexicon"] = _Part(Needs.MORPHEMES, "affixes", self._affix_weights)
            for name in ("lexicon", "added:lexicon"):
                self._parts[name] = self._parts[name]._replace(declared="weighed apart")
        models = {
            "context": self._context_model,
            "morpheme-trigrams": lambda: joint().morphemes,
            "tag-trigrams": lambda: joint().tags,
        }
        for name, model in models.items():
            self._parts[f"counts:{name}"] = self._parts[name]._replace(build=functools.partial(_packed, model))
        self.sentence_models = SentenceModels(grammar, counts)
        for model_name, view in self.sentence_models.declared:
            build = functools.partial(self.sentence_models.acceptor, model_name, view)
            own = inventory.grammar.sentence_models[model_name].views[view]
            self._parts[acceptor_name(model_name, view)] = _Part(Needs.MORPHEMES, "view-", build, own)
        for name, word in inventory.grammar.words.items():
            if word.plain:
                self._add(name, Needs.MORPHEMES, functools.partial(plain_word, morphology, name))
        declared = DeclaredTransducers(morphology, self._listed_labels, lambda: self.build("any-listed-stem").copy())
        for name, transducer in inventory.grammar.transducers.items():
            needs = Needs.WORDS if transducer.listed else Needs.RULES if transducer.inflected else Needs.MORPHEMES
            self._add(name, needs, functools.partial(declared.build, name))
        self.names = self._parts.keys()

    def _add(self, name: str, needs: Needs, build: Callable[[], Fst]) -> None:
        if name in self._parts:
            self._inventory.problems.add(place_of(name), f"there is already a transducer '{name}'; rename this one")
        self._parts[name] = _Part(needs, "", build)

    @functools.cached_property
    def entries(self) -> dict[Entry, float]:
        return counted_entries(self._inventory, self._grammar.listed, self._grammar.lexeme_of_row, self._counts)

    @functools.cached_property
    def _counted(self) -> int:
        """How many entries the lexicon proper has: those with a count or, with no counts at all, every one."""
        return sum(map(bool, self.entries.values())) or len(self.entries)

    @functools.cached_property
    def _word_keys(self) -> dict[Needs, str]:
        counted = set(itertools.islice(self.entries, self._counted))
        common = self._grammar.rules_key, *map(self._table_key, ("listed-stems", "learnt-stems"))
        return {
            Needs.COUNTED_WORDS: fingerprint(*common, [entry for entry in self._grammar.listed if entry in counted]),
            Needs.WORDS: fingerprint(*common, self._grammar.listed),
        }

    def needs(self, name: str) -> Needs:
        return self._parts[name].needs

    def key(self, name: str) -> str:
        """Changes whenever the part would."""
        part, grammar, declared = self._parts[name], self._grammar, self._inventory.grammar.transducers
        levels = [
            self._inventory.script.letters,
            grammar.morphemes_key,
            grammar.rules_key,
        ]
        inputs = [self._word_keys[part.needs] if part.needs > Needs.RULES else levels[part.needs]]
        inputs += [self._table_key(table) for table in COLUMNS if part.tables and table.startswith(part.tables)]
        inputs += [fingerprint(part.declared)] * (part.declared is not None)
        if name in declared:
            inputs += [fingerprint(declared[name], [list(other.symbols) for other in declared.values()])]
        return Store.key(name, inputs if len(inputs) > 1 else inputs[0])

    def _listed_labels(self) -> dict[Entry, int]:
        listed = set(self._grammar.listed)
        return {entry: label for entry, label in zip(self.entries, labels.ENTRIES, strict=False) if entry in listed}

    def _context_model(self) -> TrigramModel:
        return TrigramModel.with_lambdas(self._counts["context"], self._counts["context-lambdas"])

    def _tags(self, paradigms: list[str]) -> Fst:
        return self._affixes.weigh(self._morphology.tags, (c.name for c in self._inventory.classes_of(paradigms)))

    def _any_affixes(self) -> Fst:
        tags = self._tags(list(self._inventory.grammar.paradigms))
        return self._morphology.keeping(tags, self._morphology.pattern_tags)

    def _any_listed_stem(self) -> Fst:
        """With no slips, and untrained."""
        inventory, morphology = self._inventory, self._morphology
        tags = AffixModel(inventory, {}).weigh(morphology.tags, sorted(spelled_out_classes(inventory)))
        patterns = [inventory.pattern_tags[name] for name in (labels.LISTED, labels.UNVOWELLED)]
        return morphology.bare_words(tags, patterns, pattern_first=True, dearest_slip=0)

    def _lexicon(self, which: slice) -> Fst:
        stems = [*zip(labels.ENTRIES, self.entries, entry_costs(self._inventory, self.entries), strict=False)][which]
        if not stems:
            return Fst()
        morphology, words = self._morphology, self.build("any-stem").copy()
        if not self._weighed_apart:
            return lexicon(morphology, words, stems, self.build("then:any-stem"))
        tags = agreeing_tags(self._inventory, free_proclitics=True)
        return lexicon(morphology, words, stems, morphology.keeping(tags, morphology.pattern_tags))

    def _affix_weights(self) -> Fst:
        return self._affixes.weigh(self._head_tags(), self._inventory.classes)

    def _guessed_patterns(self) -> list[str]:
        return [pattern.tag for pattern in self._inventory.patterns.values() if not pattern.group.root]

    def _patterned_stems(self) -> Fst:
        morphology, guesses = self._morphology, self._inventory.guesses
        words = morphology.free_words(self._guessed_patterns(), dearest_slip=guesses.dearest_slip)
        unwanted = set(morphology.class_tags) - {c.tag for c in self._inventory.classes_of(guesses.patterned)}
        wanted = {*morphology.affix_tags, *morphology.class_tags, *morphology.pattern_tags, labels.TICK} - unwanted
        words @= algebra.any_string([*wanted, *morphology.stem_symbols])
        return algebra.tidy(algebra.relabel(words, lower=morphology.heads))

    def _patterned_affixes(self) -> Fst:
        classes = (c.name for c in self._inventory.classes_of(self._inventory.guesses.patterned))
        return self._morphology.keeping(self._affixes.weigh(self._head_tags(), classes), self._guessed_patterns())

    def _head_tags(self) -> Fst:
        return algebra.relabel(self._morphology.tags, self._morphology.heads, self._morphology.heads).optimize()

    def _spelled_stems(self) -> Fst:
        patterns = [self._inventory.pattern_tags[labels.UNVOWELLED]]
        return self._morphology.bare_words(self._tags(self._inventory.guesses.spelled), patterns, dearest_slip=0)

    def _agreement(self) -> Fst:
        """Passes the guessed readings whose affixes and class agree."""
        morphology = self._morphology
        stem = algebra.any_string([*morphology.stem_symbols, *morphology.pattern_tags])
        return morphology.around_stems(self._head_tags(), stem, algebra.any_string(labels.TICK))
