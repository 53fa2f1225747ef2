"""Weights for stems that the lexicon lacks, from the variety of those that it has."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from pynini import Fst

from fst_morph.archive import labels
from fst_morph.archive.entries import Entry, radical_labels
from fst_morph.compiler import algebra
from fst_morph.compiler.lexicon.look_up import lexeme_of, tie_break, within_affixes
from fst_morph.compiler.models.ngrams import TrigramModel, trigrams
from fst_morph.compiler.morphology.machines import Morphology
from fst_morph.grammar.counts import Table


def _root_trie(costs: dict[str, float]) -> Fst:
    following: defaultdict[str, set[str]] = defaultdict(set)
    for root in costs:
        for end in range(len(root)):
            following[root[:end]].add(root[end])

    def moves(prefix: str) -> Iterator[algebra.Move[str]]:
        if prefix == labels.WORD_END:
            yield "", "", 0.0, None
        for letter in sorted(following[prefix]):
            if prefix + letter in costs:
                yield letter, letter, costs[prefix + letter], labels.WORD_END
            if prefix + letter in following:
                yield letter, letter, 0.0, prefix + letter

    return algebra.explore("", moves)


def _any_root(morphology: Morphology, emissions: Table, spelled_twice: bool) -> Fst:
    """Any radicals, each as likely as the letter HMM's states for that radical emit it.

    They are either those of the usual number whose last two are spelled alike, or all others.
    """
    inventory = morphology.inventory
    longest = max(pattern.radicals for pattern in inventory.patterns.values())
    usual, strict = len(inventory.roots.placeholders), inventory.roots.neighbours_differ

    def moves(state: tuple[int, str]) -> Iterator[algebra.Move[tuple[int, str]]]:
        done, last = state
        if done >= usual:
            yield "", "", 0.0, None
        position = str(min(done + 1, usual))
        seen = {radical: emissions.get(("radical", position, radical), 0) + 5 for radical in inventory.radicals}
        for letter in inventory.radicals if done < longest else "":
            cost = math.log(sum(seen.values()) / seen[letter])
            if spelled_twice and done == usual - 1:
                if letter == last:
                    yield letter, letter, cost, (longest, "")
            elif letter != last or done >= usual:
                yield letter, letter, cost, (done + 1, letter * (strict and done + 1 < usual))
        if done == usual - 1 and not spelled_twice:
            yield labels.SAME_RADICAL, labels.SAME_RADICAL, math.log(len(inventory.radicals)), (longest, "")

    return algebra.explore((0, ""), moves).connect()


def root_table(morphology: Morphology, entries: Iterable[Entry]) -> Fst:
    """Passes the guessed readings whose root the lexicon has, and weighs none."""
    repeating = "".join(root_type.repeats for root_type in morphology.inventory.roots.types.values())
    known = {entry.letters for entry in entries if not entry.spelled_out}
    radicals = _root_trie({spelling: 0.0 for root in known for spelling in (root, radical_labels(root, repeating))})
    tags = algebra.one_of(morphology.pattern_tags) + algebra.one_of(morphology.class_tags)
    return within_affixes(morphology, algebra.tidy(radicals) + tags)


def roots(morphology: Morphology, entries: Iterable[Entry], emissions: Table) -> Fst:
    """Weighs the radicals and pattern of a guessed reading."""
    inventory, weights = morphology.inventory, morphology.inventory.weights
    if not inventory.patterns:
        return Fst()
    lexemes = list(dict.fromkeys(lexeme_of(inventory, entry) for entry in entries if not entry.spelled_out))
    uses = Counter(lexeme.letters for lexeme in lexemes)
    repeating = "".join(root_type.repeats for root_type in inventory.roots.types.values())
    known = {
        spelling: weights.known_root + math.log(len(lexemes) / count) + tie_break(root)
        for root, count in uses.items()
        for spelling in (root, radical_labels(root, repeating))
    }
    in_pattern = Counter((lexeme.pattern, lexeme.stem_class) for lexeme in lexemes)
    in_paradigm, used = Counter(lexeme.stem_class for lexeme in lexemes), {lexeme.pattern for lexeme in lexemes}

    def pattern_cost(pattern: str, paradigm: str) -> float:
        if pattern not in used:
            return weights.new_pattern
        return math.log((in_paradigm[paradigm] + 1) / (in_pattern[pattern, paradigm] + 0.1))

    def weighed(spelled_twice: bool) -> Fst:
        """A pattern that joins two like radicals never has them apart."""
        strict = inventory.roots.neighbours_differ
        own = {root: cost for root, cost in known.items() if (strict and _ends_twice(root, repeating)) == spelled_twice}
        others = algebra.text("", weights.new_root) + _any_root(morphology, emissions, spelled_twice)
        shapes = algebra.union(
            algebra.text(pattern.tag)
            + algebra.arc(c.tag, pattern_cost(pattern.id, c.paradigm) + tie_break(pattern.id + c.name))
            for pattern in inventory.patterns.values()
            for c in map(inventory.classes.__getitem__, pattern.templates)
            if not (spelled_twice and pattern.repeating)
        )
        return (_root_trie(own) | others) + algebra.tidy(shapes)

    return within_affixes(morphology, weighed(False) | weighed(True))


def _ends_twice(root: str, repeating: str) -> bool:
    return radical_labels(root, repeating) != root


def letters(morphology: Morphology, entries: Iterable[Entry]) -> Fst:
    """Weighs the letters of a stem that is guessed to be a name or a loan."""
    inventory = morphology.inventory
    classes = {c.name for c in inventory.classes_of(inventory.guesses.spelled)}
    stems = {inventory.script.bare(e.letters) for e in entries if e.spelled_out and e.stem_class in classes}
    counts: Table = defaultdict(float, {("", "", letter): 0.1 for letter in inventory.script.letters})
    for stem in sorted(stems):
        for trigram in trigrams(stem):
            counts[trigram] += 1
    model = TrigramModel(counts, (0.05, 0.25, 0.7)).acceptor({c: c for c in inventory.script.letters})
    tags = algebra.text(inventory.pattern_tags[labels.UNVOWELLED], inventory.weights.foreign)
    return within_affixes(morphology, algebra.sequence(model, tags, algebra.one_of(morphology.class_tags)))
