"""Run a grammar's examples both ways against its compiled archive."""

import dataclasses
import math
from collections.abc import Iterator
from typing import Any

from fst_morph.compiler.morphology.inventory import Inventory
from fst_morph.grammar.model import Example
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.readings import Reading


def examples_in(declared: Any) -> Iterator[Example]:
    if isinstance(declared, Example):
        yield declared
    elif dataclasses.is_dataclass(declared):
        yield from examples_in(list(vars(declared).values()))
    elif isinstance(declared, dict | list):
        for part in declared.values() if isinstance(declared, dict) else declared:
            yield from examples_in(part)


def failures(example: Example, inventory: Inventory, pipeline: Pipeline) -> list[str]:
    form, lemma = inventory.form(example.form), inventory.form(example.lemma)
    wanted = inventory.shown_features(inventory.constraints(example.is_))
    clitics = [name for name in example.with_ if inventory.problems.require(name, inventory.affixes, "affix")]
    tags = {inventory.affixes[inventory.affixes[name].head].tag for name in clitics}

    def matching(word: str) -> list[Reading]:
        return [
            reading
            for reading in pipeline.reader.readings(word, eagerness=math.inf)
            if pipeline.annotator.lemma(reading.stem) == lemma
            and example.root in ("", reading.stem.root)
            and tags <= set(reading.shape.prefix_tags + reading.shape.suffix_tags)
            and all(pipeline.reader.features(reading).get(name, value) == value for name, value in wanted.items())
        ]

    readings = matching(form)
    stems = [reading.stem for reading in readings] or pipeline.generator.stems(lemma)
    generated = list(dict.fromkeys(word.text for word in pipeline.generator.forms(stems, wanted, clitics)))
    found = []
    if not readings:
        found.append(f"'{form}' is not analysed as '{lemma}' with these features; see 'fst-morph trace {form}'")
    if form not in generated:
        found.append(f"'{form}' is not generated; the grammar gives {', '.join(generated) or 'nothing'}; fix one")
    for forbidden in map(inventory.form, example.never):
        as_good = any(wrong.cost <= right.cost for wrong in matching(forbidden)[:1] for right in readings[:1])
        if forbidden in generated or as_good:
            found.append(f"the forbidden form '{forbidden}' is accepted; tighten a rule or condition")
    return found
