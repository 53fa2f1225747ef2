"""Rewrite rules as transducers."""

from collections.abc import Iterable

import pynini
import pywrapfst
from pynini import Fst

from fst_morph import labels
from fst_morph.compiler import algebra
from fst_morph.compiler.expressions import Expressions
from fst_morph.grammar.model import Rule, Step
from fst_morph.grammar.problems import place_of


class Rules:
    def __init__(self, expressions: Expressions) -> None:
        self.expressions = expressions
        self.inventory = expressions.inventory

    def named(self, sets: Iterable[str]) -> list[Rule]:
        declared, problems = self.inventory.grammar.rules, self.inventory.problems
        return [rule for name in sets if problems.require(name, declared, "rule set") for rule in declared[name]]

    def compile(self, rule: Rule) -> list[Fst]:
        """One transducer for each step of the rule."""
        steps = [step for step in (rule, *rule.then) if step.rewrite or step.forbid]
        if not steps:
            self.inventory.problems.add(place_of(rule.name), "the rule does nothing; add 'rewrite' or 'forbid'")
        return [self._for_each(step) for step in steps]

    def _for_each(self, step: Step) -> Fst:
        variables = algebra.symbols_of(self.expressions.compile(step.each)) if step.each else []
        whole, *rest = [self._step(step, variable) for variable in variables or [""]]
        for part in rest:
            whole = algebra.tidy(whole @ part)
        return whole.arcsort("ilabel")

    def _change(self, old: str, new: str, variable: str) -> Fst:
        """Boundaries are copied, never rewritten, so that every letter stays in its morpheme."""
        olds, news = old.split("+"), new.split("+")
        if len(olds) != len(news):
            self.inventory.problems.add(place_of(old), "write the same number of '+' on both sides")
            return Fst()
        parts: list[Fst] = []
        for sides in zip(olds, news, strict=True):
            upper, lower = (self.expressions.compile(side, variable, place_of(old)) for side in sides)
            if set(algebra.symbols_of(upper) + algebra.symbols_of(lower)) & set(self.expressions.edges):
                self.inventory.problems.add(place_of(old), "a named boundary belongs in 'after' or 'before'")
            if lower.properties(pywrapfst.CYCLIC, True) == pywrapfst.CYCLIC:
                self.inventory.problems.add(place_of(new), "a replacement cannot hold '*'")
            parts += [self.expressions.boundary, pynini.cross(upper, lower)]
        return algebra.sequence(*parts[1:])

    def _step(self, step: Step, variable: str) -> Fst:
        expressions, anything = self.expressions, self.expressions.anything
        after, before, not_after, not_before = (
            expressions.compile(context, variable)
            for context in (step.after, step.before, step.not_after, step.not_before)
        )
        if step.not_after:
            start = algebra.text(labels.WORD_START) + anything
            after = expressions.without(start @ (anything + after), anything + not_after)
        if step.not_before:
            end = anything + algebra.text(labels.WORD_END)
            before = expressions.without(end @ (before + anything), not_before + anything)
        if step.forbid:
            banned = algebra.sequence(anything, after, expressions.compile(step.forbid, variable), before, anything)
            return expressions.without(anything.copy(), banned)
        change = algebra.union(self._change(old, new, variable) for old, new in step.rewrite.items())
        change = algebra.tidy(algebra.text("", step.cost) + change)
        if self.inventory.problems.messages or not (after.num_states() and before.num_states()):
            return anything.copy()
        return pynini.cdrewrite(change, after, before, anything, mode="opt" if step.optional else "obl")

    def apply(self, words: Fst, rules: Iterable[Rule]) -> Fst:
        """Run rules over the output side, then drop the boundaries."""
        size = words.num_states()
        for rule in rules:
            for step in self.compile(rule):
                words = words @ step
                if words.num_states() > 1.3 * size:
                    words = algebra.tidy(words)
                    size = words.num_states()
        return algebra.relabel(words, lower=dict.fromkeys(self.expressions.edges, ""))

    def on_whole_words(self, rules: Iterable[Rule], inputs: Fst) -> Fst:
        """The rules as one transducer over `inputs`, finished words that have no inner boundaries."""
        opening = labels.WORD_START + self.inventory.boundaries[labels.LISTED]
        words = algebra.sequence(
            pynini.cross("", algebra.text(opening)),
            inputs,
            pynini.cross("", algebra.text(labels.MORPH_END + labels.WORD_END)),
        )
        return algebra.tidy(self.apply(words, rules))
