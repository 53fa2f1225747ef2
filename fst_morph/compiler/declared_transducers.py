"""The transducers that a grammar declares for its own cascades. None is trained."""

from collections.abc import Callable, Iterator, Mapping

import pynini
from pynini import Fst

from fst_morph.archive import labels
from fst_morph.archive.entries import Entry
from fst_morph.compiler import algebra
from fst_morph.compiler.archive_writer import symbol_table
from fst_morph.compiler.lexicon.look_up import lexicon, within_affixes
from fst_morph.compiler.morphology.expressions import Expressions
from fst_morph.compiler.morphology.machines import Morphology
from fst_morph.compiler.morphology.rules import Rules
from fst_morph.grammar.model import Transducer
from fst_morph.grammar.problems import place_of

# Of two templates that match equally well, the earlier wins by this much for each place between them.
_PRECEDENCE = 0.002
# A radical costs 1, as a letter that matches nothing. A template that lacks one must not win by that.
_NO_RADICAL = 1.7


class DeclaredTransducers:
    def __init__(
        self,
        morphology: Morphology,
        listed_labels: Callable[[], Mapping[Entry, int]],
        any_listed_stem: Callable[[], Fst],
    ) -> None:
        self._morphology, self._inventory = morphology, morphology.inventory
        self._listed_labels, self._any_listed_stem = listed_labels, any_listed_stem
        self._unvowelled = self._inventory.pattern_tags[labels.UNVOWELLED]

    def build(self, name: str) -> Fst:
        declared = self._inventory.grammar.transducers[name]
        kinds = {
            "steps": self._steps,
            "templates": self._templates,
            "listed": self._listed,
            "inflected": self._inflected,
            "neighbours": self._neighbours,
        }
        chosen = [kind for kind in kinds if getattr(declared, kind)]
        if len(chosen) != 1:
            self._inventory.problems.add(place_of(name), f"give exactly one of the keys {', '.join(kinds)}")
            return Fst()
        return kinds[chosen[0]](declared)

    def _expressions(self, declared: Transducer) -> Expressions:
        """Expressions that can also name the parts of a reading."""
        inventory, morphology = self._inventory, self._morphology
        sets = {"tick": labels.TICK, "radical": labels.RADICAL, "undecided": labels.UNDECIDED}
        sets |= {"tag.affix": "".join(morphology.affix_tags), "tag.pattern": "".join(morphology.pattern_tags)}
        sets |= {"tag.unvowelled": self._unvowelled, "tag.paradigm": "".join(morphology.class_tags)}
        names = [(name, a.tag) for a in inventory.affixes.values() for name in (a.name, a.slot)]
        names += [(name, c.tag) for c in inventory.classes.values() for name in (c.name, c.paradigm)]
        for name, tag in names:
            sets[f"tag.{name}"] = sets.get(f"tag.{name}", "") + tag
        # Transducers that declare the same symbol can pass it from one to the other.
        symbols = dict.fromkeys(name for other in inventory.grammar.transducers.values() for name in other.symbols)
        sets |= {name: chr(n) for name, n in zip(symbols, labels.SCRATCH, strict=False) if name in declared.symbols}
        sets["any"] = "".join(sets.values()) + "".join(morphology.stem_symbols)
        return Expressions(inventory, sets, declared.classes)

    def _steps(self, declared: Transducer) -> Fst:
        expressions = self._expressions(declared)
        return Rules(expressions).on_whole_words(declared.steps, expressions.compile(declared.reads))

    def _templates(self, declared: Transducer) -> Fst:
        """Marks the radicals of a stem by each template of its length. Only a matching letter is free."""
        inventory, expressions = self._inventory, self._expressions(declared)
        letters, placeholders = inventory.script.letters, inventory.roots.placeholders
        templates = algebra.union(
            algebra.text("", number * _PRECEDENCE + _NO_RADICAL * len(set(placeholders) - set(template)))
            + expressions.compile(template)
            for number, template in enumerate(declared.templates)
        )

        def moves(at_radical: bool) -> Iterator[algebra.Move[bool]]:
            if at_radical:
                yield from (("", letter, 0.0, False) for letter in letters)
                return
            yield "", "", 0.0, None
            yield from ((placeholder, labels.RADICAL, 1.0, True) for placeholder in placeholders)
            for own in (letter for letter in letters if letter not in placeholders):
                for letter in letters:
                    yield own, letter, declared.mismatch * (own not in (letter, declared.same.get(letter))), False

        marked = (templates @ algebra.explore(False, moves)).project("output").optimize()
        marking = algebra.relabel(marked, {labels.RADICAL: ""})
        tags = algebra.text(self._unvowelled) + algebra.one_of(self._morphology.class_tags)
        return within_affixes(self._morphology, marking + tags)

    def _listed(self, declared: Transducer) -> Fst:
        """The grammar's own spelled-out words of some paradigms. Only affixes cost anything."""
        inventory = self._inventory
        classes = {c.name for c in inventory.classes_of(declared.listed)}
        stems = [
            (label, entry, 0.0)
            for entry, label in self._listed_labels().items()
            if entry.spelled_out and entry.stem_class in classes
        ]
        return lexicon(self._morphology, self._any_listed_stem(), stems)

    def _inflected(self, declared: Transducer) -> Fst:
        """Reads what a plain word template has left as any root in a pattern, with its inflection."""
        inventory, morphology = self._inventory, self._morphology
        inflection = [a.tag for a in inventory.affixes.values() if inventory.grammar.slots[a.slot].inflection]
        tags = morphology.tags @ algebra.any_string(
            [*inflection, *(c.tag for c in inventory.classes_of(declared.inflected))]
        )
        patterns = [pattern.tag for pattern in inventory.patterns.values()]
        words = morphology.bare_words(tags, patterns, dearest_slip=0)
        old_tags = algebra.text(self._unvowelled) + algebra.one_of(morphology.class_tags)
        return within_affixes(morphology, words + pynini.cross(old_tags, ""))

    def _neighbours(self, declared: Transducer) -> Fst:
        """A model of context in which a unit pays for following certain others."""
        rows = [([self._inventory.plain(unit) for unit in row.after], dict(row.costs)) for row in declared.neighbours]
        units = dict.fromkeys([labels.UNKNOWN, *(unit for after, costs in rows for unit in [*after, *costs])])
        numbers = {unit: number for number, unit in enumerate(units, 1)}

        def moves(previous: str) -> Iterator[algebra.Move[str]]:
            yield "", "", 0.0, None
            for unit, number in numbers.items():
                cost = sum(costs.get(unit, 0.0) for after, costs in rows if previous in after)
                yield chr(number), chr(number), cost, unit

        return algebra.explore(labels.UNKNOWN, moves).set_input_symbols(symbol_table("units", numbers.items()))
