"""The views of a sentence model, each as an acceptor of weighted n-grams with failure arcs."""

import itertools
import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from pynini import Fst

from fst_morph.archive import labels
from fst_morph.archive.sentence_models import LEXEME, NO_VALUE, OTHER_VALUE, OWN_FACTS, Condition, UnitColumn, ViewInfo
from fst_morph.compiler import algebra
from fst_morph.compiler.morphology.inventory import Inventory
from fst_morph.grammar import limits
from fst_morph.grammar.model import ContextRule, View
from fst_morph.grammar.problems import place_of

Gram = tuple[int, ...]
Units = tuple[str, ...]
BETWEEN_UNITS = " > "
LONGEST_GRAM = 4


def automaton(grams: Collection[Gram], size: int) -> Iterator[tuple[Gram, int, Gram, list[Gram]]]:
    """The arcs that find the grams among labels 1 to `size`: source, label, target, and the grams that end there.

    A state is the longest end of the input that starts a gram. Label 0 stands for failure, and is its last arc.
    """
    following: dict[Gram, set[int]] = {(): set(range(1, size + 1))}
    for gram in grams:
        for length in range(1, len(gram)):
            following.setdefault(gram[:length], set()).add(gram[length])

    def state(read: Gram) -> Gram:
        return next(read[start:] for start in range(len(read) + 1) if read[start:] in following)

    for source in sorted(following):
        for read in ((*source, label) for label in sorted(following[source])):
            yield source, read[-1], state(read), [read[n:] for n in range(len(read)) if read[n:] in grams]
        if source:
            yield source, 0, state(source[1:]), []


def _columns(facts: Sequence[str]) -> list[list[str]]:
    return list(filter(None, [[LEXEME] * (LEXEME in facts), [fact for fact in facts if fact != LEXEME]]))


class DeclaredView:
    """A word gives it the labels of `current`, and then those of `previous` for the next word's sake."""

    def __init__(self, inventory: Inventory, name: str, declared: View) -> None:
        self.name, self._inventory = name, inventory
        kinds = {affix.declared.kind or affix.slot for affix in inventory.affixes.values()}
        self._facts = {*OWN_FACTS, *inventory.grammar.features, *kinds}
        self._only = list(map(self._condition, declared.only))
        self._rules = [(self._condition(r.previous), self._condition(r.current), r) for r in declared.rules]
        previous, current = (
            inventory.problems.known(f, self._facts, "fact") for f in (declared.previous, declared.current)
        )
        self._named: Condition = {}
        if declared.rules:
            previous, current = self._facts_of_rules()
        before, own = _columns(previous), _columns(current)
        self.columns, places = own + before, list(range(len(own)))
        # The columns of each kind of gram.
        self.windows = [[*range(len(own), len(self.columns)), *places]] if before else []
        self.windows = self.windows or [places * order for order in range(1, min(declared.order, LONGEST_GRAM + 1) + 1)]
        self.first_end = len(own)
        if not (own and self.windows) or len(self.windows[-1]) > LONGEST_GRAM:
            message = f"give 'current' or 'rules', and an 'order' that makes a gram of 1 to {LONGEST_GRAM} units"
            inventory.problems.add(place_of(name), message)
        elif declared.rules and (declared.previous or declared.current or LEXEME in previous + current):
            inventory.problems.add(place_of(name), f"rules name their own facts, and '{LEXEME}' cannot be one")

    @property
    def is_learnt(self) -> bool:
        return not self._rules

    def _condition(self, written: str) -> Condition:
        inventory, place, condition = self._inventory, place_of(written), Condition()
        for fact, _, values in (term.partition("=") for term in written.split()):
            if inventory.problems.require(fact, self._facts, "fact", place):
                condition[fact] = [inventory.plain(value) for value in values.split("/")]
            if feature := inventory.grammar.features.get(fact):
                for value in condition[fact]:
                    inventory.problems.require(value, [*feature.values, NO_VALUE], f"{fact} value", place)
        return condition

    def _facts_of_rules(self) -> tuple[list[str], list[str]]:
        features, sides = self._inventory.grammar.features, (list[str](), list[str]())
        for *conditions, rule in self._rules:
            compared = self._inventory.problems.known(rule.differ, features, "feature")
            for side, condition in zip(sides, conditions, strict=True):
                for fact, values in [*condition.items(), *((f, [*features[f].values, NO_VALUE]) for f in compared)]:
                    side += [fact] * (fact not in side)
                    self._named[fact] = sorted({*self._named.get(fact, ()), *map(str, values)})
        return sides

    def rule_weights(self) -> dict[Units, float]:
        """What the rules charge each pair of units, of all that their own terms tell apart."""
        sides = [self.columns[column] for column in self.windows[-1]]
        values = [[[*self._named[fact], OTHER_VALUE] for fact in facts] for facts in sides]
        if math.prod(len(own) for side in values for own in side) > limits.RULE_CASES:
            self._inventory.problems.add(
                place_of(self.name), "these rules name too many values; part them in two views"
            )
            return {}
        words = [
            [dict(zip(f, w, strict=True)) for w in itertools.product(*v)] for f, v in zip(sides, values, strict=True)
        ]
        weights: dict[Units, float] = {}
        for previous, current, rule in self._rules:
            conditions = [previous, current][-len(sides) :]
            meeting = ([w for w in side if _meets(w, own)] for side, own in zip(words, conditions, strict=True))
            for pair in (pair for pair in itertools.product(*meeting) if _differ(rule, pair[0], pair[-1])):
                units = tuple(" ".join(word.values()) for word in pair)
                weights[units] = weights.get(units, 0.0) + rule.cost
        return weights

    def window_of(self, gram: Sequence[object]) -> list[int]:
        return next((window for window in self.windows if len(window) == len(gram)), [])

    def info(self, units: Iterable[tuple[int, str]], lexemes: int) -> ViewInfo:
        """Its labels, given the units that each column has."""
        known: list[set[str]] = [set() for _ in self.columns]
        for column, unit in units:
            known[column].add(unit)
        columns, base = [], 1
        for facts, own in zip(self.columns, known, strict=True):
            columns.append(UnitColumn(facts=facts, units=[] if facts == [LEXEME] else sorted(own), base=base))
            base += 1 + (lexemes if facts == [LEXEME] else len(own))
        return ViewInfo(name=self.name, columns=columns, only=self._only, named=self._named)

    def units_in(self, weights: Iterable[Units]) -> Iterator[tuple[int, str]]:
        return (pair for units in weights for pair in zip(self.window_of(units), units, strict=False))

    def grams(self, info: ViewInfo, lexemes: Sequence[str], weights: Mapping[Units, float]) -> dict[Gram, float]:
        """The weights by their labels, less those that an edit of the view has left without a meaning."""
        numbers = [{unit: label for label, unit in enumerate(own, base)} for base, own in _units(info, lexemes)]
        labelled = (
            (tuple(numbers[column].get(unit, 0) for column, unit in zip(self.window_of(units), units, strict=False)), w)
            for units, w in weights.items()
        )
        return {gram: weight for gram, weight in labelled if gram and all(gram)}


def _units(info: ViewInfo, lexemes: Sequence[str]) -> Iterator[tuple[int, list[str]]]:
    for column in info["columns"]:
        yield column["base"], [OTHER_VALUE, *(lexemes if column["facts"] == [LEXEME] else column["units"])]


def unit_names(info: ViewInfo, lexemes: Sequence[str]) -> list[str]:
    """The unit of each label, from 0."""
    return ["", *(unit for _, units in _units(info, lexemes) for unit in units)]


def _meets(word: Mapping[str, str], condition: Condition) -> bool:
    return all(word[fact] in values for fact, values in condition.items())


def _differ(rule: ContextRule, first: Mapping[str, str], second: Mapping[str, str]) -> bool:
    pairs = ({first.get(fact, NO_VALUE), second.get(fact, NO_VALUE)} for fact in rule.differ)
    return not rule.differ or any(len(pair - {NO_VALUE, OTHER_VALUE}) == 2 for pair in pairs)


def acceptor(weights: Mapping[Gram, float], size: int) -> Fst:
    moves: dict[Gram, list[algebra.Move[Gram]]] = {}
    for source, label, target, ending in automaton(weights, size):
        read = chr(label) if label else labels.FAILURE
        moves.setdefault(source, [("", "", 0.0, None)]).append(
            (read, read, sum(map(weights.__getitem__, ending)), target)
        )
    return algebra.explore(tuple[int, ...](), moves.__getitem__)
