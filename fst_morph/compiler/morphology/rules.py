"""Rewrite rules as transducers."""

from collections.abc import Iterable

import pynini
import pywrapfst
from pynini import Fst

from fst_morph.archive import labels
from fst_morph.compiler import algebra
from fst_morph.compiler.morphology.expressions import Expressions
from fst_morph.grammar import limits
from fst_morph.grammar.model import Rule, Step
from fst_morph.grammar.problems import place_of


def steps_of(rule: Rule) -> list[Step]:
    return [step for step in (rule, *rule.then) if step.rewrite or step.forbid]


class Rules:
    def __init__(self, expressions: Expressions) -> None:
        self.expressions = expressions
        self.inventory = expressions.inventory
        self._compiled: dict[int, list[Fst]] = {}

    def named(self, sets: Iterable[str]) -> list[Rule]:
        declared = self.inventory.grammar.rules
        return [rule for name in self.inventory.problems.known(sets, declared, "rule set") for rule in declared[name]]

    def compile(self, rule: Rule) -> list[Fst]:
        """One transducer for each step of the rule."""
        if id(rule) not in self._compiled:
            if not steps_of(rule):
                self.inventory.problems.add(place_of(rule.name), "the rule does nothing; add 'rewrite' or 'forbid'")
            self._compiled[id(rule)] = [self._for_each(step, place_of(rule.name)) for step in steps_of(rule)]
        return self._compiled[id(rule)]

    def _variables(self, step: Step) -> list[str]:
        return (algebra.symbols_of(self.expressions.compile(step.each)) if step.each else []) or [""]

    def _for_each(self, step: Step, place: str) -> Fst:
        whole, *rest = [self._step(step, variable, place) for variable in self._variables(step)]
        for part in rest:
            whole = algebra.tidy(self._limited(whole @ part, place, limits.EXPRESSION_STATES * 10))
        return whole.arcsort("ilabel")

    def _limited(self, fst: Fst, place: str, limit: int) -> Fst:
        if fst.num_states() > limit:
            self.inventory.problems.add(place, f"this rule compiles past the limit of {limit:,} states; simplify it")
            self.inventory.problems.raise_any()
        return fst

    def _change(self, old: str, new: str, variable: str) -> Fst:
        """Boundaries are copied, never rewritten, so that every letter stays in its morpheme."""
        olds, news = old.split("+"), new.split("+")
        if len(olds) != len(news):
            self.inventory.problems.add(place_of(old), "write the same number of '+' on both sides")
            return Fst()
        parts: list[Fst] = []
        for sides in zip(olds, news, strict=True):
            upper, lower = (
                self.expressions.compile(s, variable, place_of(w)) for s, w in zip(sides, (old, new), strict=True)
            )
            if set(algebra.symbols_of(upper) + algebra.symbols_of(lower)) & set(self.expressions.edges):
                self.inventory.problems.add(place_of(old), "a named boundary belongs in 'after' or 'before'")
            if lower.properties(pywrapfst.CYCLIC, True) == pywrapfst.CYCLIC:
                self.inventory.problems.add(place_of(new), "a replacement cannot hold '*'; write it out")
            parts += [self.expressions.boundary, pynini.cross(upper, lower)]
        return algebra.sequence(*parts[1:])

    def _parts(self, step: Step, variable: str, place: str) -> tuple[Fst, Fst, Fst] | None:
        """What must precede, what is changed or forbidden, and what must follow; None after a mistake."""
        expressions, anything = self.expressions, self.expressions.anything
        mistakes = len(self.inventory.problems.messages)
        after, before, not_after, not_before, forbidden = (
            expressions.compile(written, variable)
            for written in (step.after, step.before, step.not_after, step.not_before, step.forbid)
        )
        change = algebra.union(self._change(old, new, variable) for old, new in step.rewrite.items())
        # A rule searches for its contexts, which can take far more states than to match them.
        sought = [after, not_after, *map(pynini.reverse, (before, not_before, pynini.project(change, "input")))]
        if step.forbid or step.not_before:
            sought = [*sought, algebra.sequence(after, forbidden, before) if step.forbid else before]
        if not all(expressions.fits(anything + part, place) for part in sought):
            return None
        if len(self.inventory.problems.messages) > mistakes:
            return None
        if step.not_after:
            start = algebra.text(labels.WORD_START) + anything
            after = expressions.without(start @ (anything + after), anything + not_after)
        if step.not_before:
            end = anything + algebra.text(labels.WORD_END)
            before = expressions.without(end @ (before + anything), not_before + anything)
        return after, forbidden if step.forbid else change, before

    def _step(self, step: Step, variable: str, place: str) -> Fst:
        anything, parts = self.expressions.anything, self._parts(step, variable, place)
        if not parts or not all(part.num_states() for part in parts):
            return anything.copy()
        after, target, before = parts
        if step.forbid:
            return self.expressions.without(anything.copy(), algebra.sequence(anything, *parts, anything))
        change = algebra.tidy(algebra.text("", step.cost) + target)
        return pynini.cdrewrite(change, after, before, anything, mode="opt" if step.optional else "obl")

    def _matches(self, rule: Rule, step: Step, words: Fst) -> bool:
        anything, written = self.expressions.anything, pynini.project(words, "output")
        for variable in self._variables(step):
            if not (parts := self._parts(step, variable, place_of(rule.name))):
                return True  # its mistake has been reported
            pattern = algebra.sequence(anything, *parts, anything).project("input").rmepsilon()
            if pynini.compose(written, pattern.arcsort("ilabel")).num_states():
                return True
        return False

    def apply(self, words: Fst, rules: Iterable[Rule], idle: list[Rule] | None = None) -> Fst:
        """Run rules over the output side, then drop the boundaries. `idle` gathers those that match no word."""
        size = words.num_states()
        for rule in rules:
            matched = idle is None
            for step, transducer in zip(steps_of(rule), self.compile(rule), strict=True):
                matched = matched or self._matches(rule, step, words)
                words = self._limited(words @ transducer, place_of(rule.name), limits.WORD_STATES)
                if words.num_states() > 1.3 * size:
                    words = algebra.tidy(words)
                    size = words.num_states()
            if idle is not None and not matched and steps_of(rule):
                idle.append(rule)
        return algebra.relabel(words, lower=dict.fromkeys(self.expressions.edges, ""))

    def bounded(self, words: Fst) -> Fst:
        """Put the boundaries that rules expect around finished words, which have no inner ones."""
        opening = labels.WORD_START + self.inventory.boundaries[labels.LISTED]
        closing = labels.MORPH_END + labels.WORD_END
        return algebra.sequence(pynini.cross("", algebra.text(opening)), words, pynini.cross("", algebra.text(closing)))

    def on_whole_words(self, rules: Iterable[Rule], inputs: Fst) -> Fst:
        """The rules as one transducer over finished words."""
        return algebra.tidy(self.apply(self.bounded(inputs), rules))
