"""The regular expressions of rules and classes."""

import re
from collections.abc import Mapping

import pynini
from pynini import Fst

from fst_morph.archive import labels
from fst_morph.compiler import algebra
from fst_morph.compiler.morphology.inventory import Inventory
from fst_morph.grammar import limits
from fst_morph.grammar.problems import place_of

_TOKEN = re.compile(r"[A-Za-z][A-Za-z0-9.-]*|'[^']*'|\{\d{1,2}(?:,\d{1,2})?\}|[^\sA-Za-z(){}|*?+$']+|\S")


class Expressions:
    """Compiles `name`, letters, `+`, `$`, `a b`, `a | b`, `a*`, `a?`, `a{2,4}` and `( )` to acceptors."""

    def __init__(
        self, inventory: Inventory, sets: Mapping[str, str] | None = None, classes: Mapping[str, str] | None = None
    ) -> None:
        """`sets` names further labels, and `classes` further expressions."""
        self.inventory = inventory
        self._classes, sets = inventory.grammar.classes | dict(classes or {}), sets or {}
        script, markers = inventory.script, inventory.boundaries
        self.edges = [labels.WORD_START, labels.WORD_END, labels.MORPH_END, *markers.values()]
        self.sigma = [*script.letters, *script.marks, *inventory.symbols.values(), *"".join(sets.values()), *self.edges]
        self.anything = algebra.any_string(self.sigma)
        # An empty morpheme puts two boundaries side by side; a rule sees one.
        close, marker = algebra.text(labels.MORPH_END), algebra.one_of(markers.values())
        empties = (marker + close).star
        opening = algebra.one_of([labels.MORPH_END, labels.WORD_START])
        self.boundary = (close + empties + marker).optimize()
        self.named = {
            "start": algebra.text(labels.WORD_START) + empties + marker,
            "end": close + empties + algebra.text(labels.WORD_END),
            "letter": algebra.one_of(script.letters),
            "mark": algebra.one_of(script.marks),
            **{name: opening + empties + algebra.text(label) for name, label in markers.items()},
            **{name: algebra.text(s) for name, s in (inventory.symbols | inventory.alphabet.marks).items()},
            **{name: algebra.one_of(members) for name, members in sets.items()},
        }
        self._open: list[str] = []
        for name in self._classes:
            self._name(name, place_of(name))

    def _name(self, name: str, place: str) -> Fst:
        classes, problems = self._classes, self.inventory.problems
        if name in self._open:
            problems.add(place, f"class '{name}' is defined by itself; break the circle")
            return Fst()
        if name not in self.named:
            if not problems.require(name, [*self.named, *classes], "class", place):
                return Fst()
            self._open.append(name)
            self.named[name] = self.compile(classes[name])
            self._open.pop()
        return self.named[name]

    def compile(self, expression: str, variable: str = "", place: str = "") -> Fst:
        place = place or place_of(expression)
        # One list of choices for each open bracket, and one list of items for each choice.
        stack: list[list[list[Fst]]] = [[[]]]

        def close() -> Fst:
            return algebra.union(algebra.sequence(*choice) for choice in stack.pop())

        for token in _TOKEN.findall(expression):
            items = stack[-1][-1]
            if items and items[-1].num_states() > limits.EXPRESSION_STATES and not self.fits(items[-1], place):
                return Fst()
            if token == "(":
                stack.append([[]])
            elif token == ")" and len(stack) > 1:
                group = close()
                stack[-1][-1].append(group)
            elif token == "|":
                stack[-1].append([])
            elif token in "*?" and items:
                items[-1] = items[-1].star if token == "*" else items[-1].ques
            elif token[0] == "{" and token[-1] == "}" and items:
                bounds = sorted(map(int, token[1:-1].split(",")))
                items[-1] = pynini.closure(items[-1], bounds[0], bounds[-1]) if bounds[-1] else algebra.text("")
            elif token == "+":
                items.append(self.boundary)
            elif token == "$" and variable:
                items.append(algebra.text(variable))
            elif token[0] in "){}*?$" or token == "'":
                self.inventory.problems.add(place, f"misplaced '{token}' in '{expression}'; move or remove it")
            elif token[0].isascii() and token[0].isalpha():
                items.append(self._name(token, place))
            else:
                items.append(algebra.text(self.inventory.form(token.strip("'"), place)))
        if len(stack) > 1:
            self.inventory.problems.add(place, f"unclosed '(' in '{expression}'; add ')'")
        whole = close()
        return whole.optimize() if self.fits(whole, place) else Fst()

    def fits(self, acceptor: Fst, place: str) -> bool:
        if not (small := algebra.is_small(acceptor, limits.EXPRESSION_STATES)):
            message = f"compiles to more than the limit of {limits.EXPRESSION_STATES:,} states; simplify it"
            self.inventory.problems.add(place, message)
        return small

    def without(self, whole: Fst, part: Fst) -> Fst:
        return pynini.difference(whole.optimize(), part.optimize()).optimize()
