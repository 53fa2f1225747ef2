"""What a model of sentences may know of a word, and the row of labels that its views then read."""

import itertools
import operator
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from fst_morph.archive.sentence_models import LEXEME, NO_VALUE, OTHER_VALUE, Condition, UnitColumn, ViewInfo
from fst_morph.runtime.cache import Cache
from fst_morph.runtime.results import Features
from fst_morph.runtime.tags import Shape, Tags
from fst_morph.text.tokenizer import classify

Facts = Mapping[str, str]
EDGE: Facts = {"pos": "edge"}
_DIGITS_TOLD = 5


class Ending(NamedTuple):
    """A variant of a reading, with the features that a sentence gives it."""

    affixes: str  # the tags of its variants
    allowed: int
    features: Features


def facts_of(tags: Tags, shape: Shape, ending: Ending | None = None) -> Facts:
    kind, affixes = shape.kind, ending.affixes if ending else shape.prefix_tags + shape.suffix_tags
    facts = {tags.affixes[tag]["kind"]: tags.affixes[tag]["name"] for tag in affixes}
    facts |= tags.bits.all_settled[ending.allowed if ending else shape.allowed]
    facts["pos"], facts["stem"], facts["row"] = kind.pos, kind.source, kind.features or NO_VALUE
    facts["paradigm"], facts["lemma"] = tags.manifest["classes"][kind.stem_class]["paradigm"], kind.word or NO_VALUE
    return facts


def plain_facts(token: str, is_word: bool, punctuation: str) -> Facts:
    """Of a token that has no reading. The lemma of a number is its shape."""
    pos = "X" if is_word else classify(token)[1]
    if pos == "NUM":
        return {"pos": pos, "lemma": re.sub(r"\d", "9", token[:_DIGITS_TOLD]) if token.isdigit() else "9.9"}
    return {"pos": pos, "lemma": token if len(token) == 1 and token in punctuation else NO_VALUE}


def endings_of(tags: Tags, shape: Shape, variants: Sequence[str], settles: Sequence[str]) -> Iterator[Ending]:
    """Each of the variants, or of all if none is given, with each value of the features that are to be settled."""
    bits, own = tags.bits, shape.prefix_tags + shape.suffix_tags
    agreeing = [
        (v, allowed) for v in sorted(variants or tags.variants(own)) if (allowed := tags.allowed(shape.kind, [v]))
    ]
    for variant, allowed in agreeing or [(own, shape.allowed)]:
        for chosen in itertools.product(*(bits.choices(allowed, name) for name in settles)):
            settled = allowed
            for mask in chosen:
                settled &= mask
            yield Ending(variant, settled, bits.settled(settled))


def unit_of(facts: Facts, names: Sequence[str]) -> str:
    return " ".join([facts.get(name, NO_VALUE) for name in names])


class Rows:
    """The labels that some views give a word. Words that differ only in facts which no view reads share a row."""

    def __init__(self, views: Sequence[ViewInfo]) -> None:
        self._names = list(dict.fromkeys(name for view in views for name in _facts_read(view)))
        self._absent = [NO_VALUE] * len(self._names)
        self._views = [self._view(view) for view in views]
        self._rows = Cache(self._row, 20_000)

    def _view(self, view: ViewInfo) -> tuple[Callable[[tuple[str, ...]], Any], Cache[tuple[str, ...], str]]:
        names = list(dict.fromkeys(_facts_read(view)))
        numbers = [{unit: n for n, unit in enumerate(column["units"], 1)} for column in view["columns"]]

        def label(column: UnitColumn, units: dict[str, int], facts: Facts) -> str:
            return chr(column["base"] + units.get(unit_of(facts, column["facts"]), 0))

        def labels(values: tuple[str, ...]) -> str:
            facts = dict(zip(names, values, strict=False))
            if view["only"] and facts["pos"] != EDGE["pos"] and not any(_meets(facts, own) for own in view["only"]):
                return "\0" * len(numbers)
            facts |= {name: OTHER_VALUE for name, named in view["named"].items() if facts[name] not in named}
            return "".join(map(label, view["columns"], numbers, itertools.repeat(facts)))

        # With one place more, so that a view of one fact also gets a tuple.
        return operator.itemgetter(*map(self._names.index, [*names, names[0]])), Cache(labels, 20_000)

    def _row(self, values: tuple[str, ...]) -> str:
        return "".join([labels[own(values)] for own, labels in self._views])

    def __call__(self, facts: Facts) -> str:
        return self._rows[tuple(map(facts.get, self._names, self._absent))]


def _facts_read(view: ViewInfo) -> Iterator[str]:
    yield from (name for column in view["columns"] for name in column["facts"] if name != LEXEME)
    yield from (name for condition in (*view["only"], view["named"]) for name in condition)
    yield "pos"


def _meets(facts: Facts, condition: Condition) -> bool:
    return all(facts[name] in values for name, values in condition.items())
