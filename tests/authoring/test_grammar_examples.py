import pytest
from conftest import ROOT

from fst_morph.authoring.examples import examples_in, failures
from fst_morph.compiler.morphology.inventory import Inventory
from fst_morph.grammar.loader import load_grammar
from fst_morph.grammar.problems import Problems

INVENTORY = Inventory(load_grammar(ROOT / "grammars", Problems()), Problems())


@pytest.mark.parametrize(
    "example", list(examples_in(INVENTORY.grammar)), ids=lambda e: e.form.place.rpartition("grammars/")[2]
)
def test_example_runs_both_ways(arabic, example):
    assert failures(example, INVENTORY, arabic._pipeline) == []
    assert INVENTORY.problems.messages == []


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [("{form: מלך, lemma", "{form: מלכ, lemma", "is not generated"), ("never: [מלכ]", "never: [מלך]", "forbidden")],
)
def test_a_wrong_example_fails(hebrew, old, new, complaint):
    hebrew.edit(old, new)
    inventory = Inventory(load_grammar(hebrew.folder, Problems()), Problems())
    (example,) = examples_in(inventory.grammar)
    assert complaint in " ".join(failures(example, inventory, hebrew.load()._pipeline))
