"""Resolve the names of a grammar and give each tag its label."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from fst_morph.archive import labels
from fst_morph.archive.entries import Entry, radical_labels
from fst_morph.grammar import model
from fst_morph.grammar.problems import Located, Problems, place_of
from fst_morph.text.script import Script

# For each feature that a morpheme constrains, the values that it allows.
Constraints = dict[str, frozenset[str]]

DERIVATION = "derivation"
_SYMBOL = re.compile(r"<([^<>]*)>")


def unify(first: Constraints, second: Constraints) -> Constraints | None:
    both = first | {name: values & first.get(name, values) for name, values in second.items()}
    return both if all(both.values()) else None


@dataclass
class Affix:
    name: str
    tag: str
    slot: str
    form: str
    constraints: Constraints
    declared: model.Affix

    @property
    def head(self) -> str:
        """The affix that stands for this one where no marks tell them apart."""
        return self.declared.variant_of or self.name


@dataclass
class StemClass:
    """One stem of a paradigm, such as the passive perfect of a verb."""

    name: str
    tag: str
    paradigm: str
    constraints: Constraints
    declared: model.Paradigm


@dataclass
class Pattern:
    id: str
    tag: str
    name: str
    templates: dict[str, str]  # by stem class
    group: model.PatternGroup
    radicals: int
    repeating: str


class Inventory:
    def __init__(self, source: model.Source, problems: Problems) -> None:
        self.grammar = grammar = source.grammar
        self.folders = source.folders
        self.problems = problems
        assert grammar.alphabet
        self.alphabet = grammar.alphabet
        self.script = self._script()
        self.roots = grammar.roots or model.Roots("", "")
        self.radicals = "".join(self.form(self.roots.radicals).split())
        self.morphology = grammar.morphology or model.Morphology()
        self.weights = grammar.weights or model.Weights()
        self.guesses = grammar.guesses or model.Guesses()
        self.context = grammar.context or model.Context()
        self._conditions: dict[str, Constraints] = {}
        for name in grammar.conditions:
            self.constraints([name])
        self.affixes = self._affixes()
        self.classes = self._classes()
        self._endings = {name: self.plain(c.declared.ends) for name, c in self.classes.items()}
        self.patterns = self._patterns()
        spelled_out = zip((labels.LISTED, labels.UNVOWELLED), map(chr, labels.PATTERNS), strict=False)
        self.pattern_tags = dict(spelled_out) | {name: p.tag for name, p in self.patterns.items()}

    def _label(self, space: range, number: int, name: str) -> str:
        if number >= len(space):
            self.problems.add(place_of(name), f"more than the limit of {len(space):,} of this kind; declare fewer")
            self.problems.raise_any()
        return chr(space[number])

    def _script(self) -> Script:
        grammar, earlier = self.grammar, len(self.problems.messages)
        boundaries = [labels.LISTED, DERIVATION, *grammar.slots, *grammar.words]
        seen = {"start", "end", "letter", "mark"}
        for name in [*boundaries, *grammar.symbols, *self.alphabet.marks, *self.alphabet.others, *grammar.classes]:
            if name in seen:
                self.problems.add(place_of(name), f"rules already know the name '{name}'; choose another")
            seen.add(name)
        own = {name: self._label(labels.SYMBOLS, n, name) for n, name in enumerate([*grammar.symbols, *boundaries])}
        self.symbols, self.boundaries = ({name: own[name] for name in kind} for kind in (grammar.symbols, boundaries))
        for single in [
            *self.alphabet.marks.values(),
            *self.alphabet.others.values(),
            *self.alphabet.fold,
            *self.alphabet.transliteration,
            *self.alphabet.transliteration.values(),
        ]:
            if len(single) != 1:
                self.problems.add(place_of(single), f"'{single}' must be one character")
        letters = "".join(dict.fromkeys("".join(self.alphabet.letters.split())))
        if not letters:
            self.problems.add(place_of(self.alphabet.letters), "the alphabet needs a letter")
        if len(self.problems.messages) > earlier:
            self.problems.raise_any()
        return Script(
            letters, "".join(self.alphabet.marks.values()), self.alphabet.fold, "".join(self.alphabet.others.values())
        )

    def form(self, written: str, place: str = "") -> str:
        """Letters, marks and `<symbols>` as labels."""
        place = place or place_of(written)

        def symbol(match: re.Match[str]) -> str:
            known = self.problems.require(match[1], self.symbols, "symbol", place)
            return self.symbols[match[1]] if known else ""

        if self.script.is_plain(written):
            return self.script.order_marks(str(written))
        for character in _SYMBOL.sub("", written):
            if character not in self.script.letters + self.script.marks + " ":
                message = f"'{character}' (U+{ord(character):04X}) is not in the alphabet; add it there"
                self.problems.add(place, message)
        return self.script.order_marks(_SYMBOL.sub(symbol, written))

    def plain(self, written: str) -> str:
        return self.script.order_marks(_SYMBOL.sub("", written))

    def constraints(self, conditions: Iterable[str], within: tuple[str, ...] = ()) -> Constraints:
        """Unify named conditions and `Feature=Value/Value` terms."""
        whole: Constraints = {}
        for condition in conditions:
            place, part = place_of(condition), Constraints()
            name, equals, values = condition.partition("=")
            if condition in within:
                self.problems.add(place, f"condition '{condition}' is defined by itself; break the circle")
            elif not equals:
                if self.problems.require(condition, self.grammar.conditions, "condition"):
                    if condition not in self._conditions:
                        terms = self.grammar.conditions[condition]
                        self._conditions[condition] = self.constraints(terms, (*within, condition))
                    part = self._conditions[condition]
            elif self.problems.require(name, self.grammar.features, "feature", place):
                for value in values.split("/"):
                    if self.problems.require(value, self.grammar.features[name].values, f"{name} value", place):
                        part[name] = part.get(name, frozenset()) | {value}
            if (both := unify(whole, part)) is None:
                self.problems.add(place, f"'{condition}' contradicts the conditions before it; remove one")
            else:
                whole = both
        return whole

    def split_terms(self, terms: str) -> list[str]:
        return [Located.at(term, place_of(terms)) for term in terms.replace("|", " ").split()]

    def _affixes(self) -> dict[str, Affix]:
        affixes: dict[str, Affix] = {}
        for slot_name, slot in self.grammar.slots.items():
            for name, affix in slot.affixes.items():
                if name in affixes:
                    self.problems.add(place_of(name), f"another slot has an affix '{name}'; rename one")
                if affix.variant_of:
                    heads = [head for head, other in slot.affixes.items() if not other.variant_of]
                    affix.variant_of = "".join(self.problems.known([affix.variant_of], heads, "affix"))
                tag = self._label(labels.AFFIXES, len(affixes), name)
                form, constraints = self.form(affix.form), self.constraints(affix.is_)
                affixes[name] = Affix(name, tag, slot_name, form, constraints, affix)
        for word in self.grammar.words.values():
            word.prefixes = self.problems.known(word.prefixes, self.grammar.slots, "slot")
            word.suffixes = self.problems.known(word.suffixes, self.grammar.slots, "slot")
        return affixes

    def _classes(self) -> dict[str, StemClass]:
        classes: dict[str, StemClass] = {}
        for name, paradigm in self.grammar.paradigms.items():
            if not self.problems.require(paradigm.word, self.grammar.words, "word template"):
                continue
            paradigm.citation = self.problems.known(paradigm.citation, self.affixes, "affix")
            for stem, conditions in (paradigm.stems or {"": []}).items():
                full, tag = f"{name}.{stem}" if stem else name, self._label(labels.CLASSES, len(classes), name)
                classes[full] = StemClass(full, tag, name, self.constraints(paradigm.is_ + conditions), paradigm)
        return classes

    def classes_of(self, paradigms: Iterable[str]) -> list[StemClass]:
        known = self.problems.known(paradigms, self.grammar.paradigms, "paradigm")
        return [c for name in known for c in self.classes.values() if c.paradigm == name]

    def _patterns(self) -> dict[str, Pattern]:
        patterns: dict[str, Pattern] = {}
        for group in self.grammar.patterns.values():
            types = group.changes = self.problems.known(group.changes, self.roots.types, "root type")
            if group.needs and not self.problems.require(group.needs, self.roots.types, "root type"):
                continue
            repeating = "".join("".join(self.roots.types[name].repeats.split()) for name in types)
            classes = [c.name for c in self.classes_of(group.paradigms)]
            rows = [(template, [template] * len(classes)) for template in group.templates]
            for written, templates in [*rows, *group.stems.items()]:
                place, name = place_of(written), self.plain(group.names.get(written, written))
                own = name if written in group.templates else self.plain(written)
                id_ = "/".join(filter(None, [own, group.root, group.variant]))
                forms = {c: self.form(t) for c, t in zip(classes, templates, strict=False) if t != "_"}
                counts = {len(group.root) or len(self.radical_places(form)) for form in forms.values()}
                if len(templates) != len(classes):
                    self.problems.add(place, f"give {len(classes)} stems, or _ for none: {', '.join(classes)}")
                elif len(counts) != 1 or 0 in counts:
                    self.problems.add(place, f"write the radicals in every stem as {self.roots.placeholders}")
                elif id_ in patterns:
                    self.problems.add(place, f"pattern '{id_}' is declared twice; give one group a 'variant'")
                else:
                    tag = self._label(labels.PATTERNS, len(patterns) + 2, written)
                    size = counts.pop()
                    doubles = repeating if size == len(self.roots.placeholders) and not group.root else ""
                    patterns[id_] = Pattern(Located.at(id_, place), tag, name, forms, group, size, doubles)
        return patterns

    def radical_places(self, template: str) -> list[int]:
        """Where the radicals stand: the placeholders in order, the last as often as it recurs."""
        placeholders, places = self.roots.placeholders, list[int]()
        for index, character in enumerate(template if placeholders else ""):
            if character == placeholders[min(len(places), len(placeholders) - 1)]:
                places.append(index)
        return places if len(places) >= len(placeholders) else []

    def stem_labels(self, entry: Entry) -> str:
        """The radicals or letters of an entry as the transducers see them."""
        if entry.spelled_out:
            return entry.letters
        return radical_labels(entry.letters, self.patterns[entry.pattern].repeating)

    def request(self, entry: Entry, affixes: Sequence[str]) -> str:
        """How the generator is asked for a stem with some affixes."""
        stem_class, chosen = self.classes[entry.stem_class], [self.affixes[name] for name in affixes]
        leading = self.grammar.words[stem_class.declared.word].prefixes
        before, after = ("".join(a.tag for a in chosen if (a.slot in leading) == side) for side in (True, False))
        return before + self.pattern_tags[entry.pattern] + self.stem_labels(entry) + stem_class.tag + after

    def patterns_named(self, name: str, paradigms: Iterable[str]) -> list[tuple[Pattern, StemClass]]:
        """Each with the first class of one of the paradigms, whose ending is part of the name."""
        first_classes = [c for paradigm in paradigms for c in self.classes_of([paradigm])[:1]]
        pairs = [(p, c) for c in first_classes for p in self.patterns.values() if c.name in p.templates]
        names = [pattern.name + self._endings[stem_class.name] for pattern, stem_class in pairs]
        self.problems.require(wanted := self.plain(name), names, "pattern", place_of(name))
        return [pair for pair, found in zip(pairs, names, strict=True) if found == wanted]

    def shown_features(self, constraints: Constraints) -> dict[str, str]:
        """The features that are public and settled."""
        return {
            name: min(values)
            for name, values in constraints.items()
            if len(values) == 1 and not self.grammar.features[name].hidden
        }
