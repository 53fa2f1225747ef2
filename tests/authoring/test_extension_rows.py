"""A user's rows and rules of context, on top of the bundled grammar."""

import pytest
from conftest import code_blocks

from fst_morph import Analyzer, compile_grammar

(GRAMMAR,) = code_blocks("docs/lexicon.md", "yaml")
RULE = """
sentence-models:
  endings:
    views:
      mine:
        rules: [{previous: lemma=فِي, current: Case=Gen, cost: 50}]
"""


def extension(folder, grammar, rows):
    (folder / "grammar.yaml").write_text(grammar, "utf-8")
    (folder / "nouns.tsv").write_text("lemma\troot\tgender\tplurals\n" + rows, "utf-8")
    return folder


@pytest.fixture(scope="module")
def mine(arabic, tmp_path_factory):
    folder = extension(tmp_path_factory.mktemp("mine"), GRAMMAR + RULE, "زَغْضَم\tزغضم\tf\tزَغَاضِم\nبَاب\tبوب\tm\tبِيبَان\n")
    return Analyzer.load(compile_grammar(folder, folder / "mine.far"))


def test_a_row_adds_a_word(mine):
    (token,) = mine.analyze("الزغاضم")
    assert (token.lemma, token.source, token.features["Gender"]) == ("زَغْضَم", "lexicon", "Fem")


def test_a_row_replaces_its_namesake(mine):
    assert [form.text for form in mine.generate("بَاب", features="Number=Plur|Case=Nom|Definite=Ind")] == ["بِيبَانٌ"]
    assert mine.analyze("الباب")[0].source == "lexicon"


def test_a_rule_of_context_takes_effect_without_training(arabic, mine):
    assert [own.analyze("في البيت")[1].features.get("Case") == "Gen" for own in (arabic, mine)] == [True, False]


def test_check_names_the_place_of_each_mistake(arabic, cli, tmp_path):
    rows = "زَغْضَم\tزغضم\tfem\t_\nرَءُوف\t_\tm\t_\n"
    printed = cli("check", extension(tmp_path, GRAMMAR + RULE.replace("Case=", "Kase="), rows), status=1).stdout
    assert "nouns.tsv:2:14: error: unknown gender value 'fem'" in printed
    assert "nouns.tsv:3:1: error: 'رَءُوف' is not generated" in printed
    assert "unknown fact 'Kase'; did you mean 'Case'?" in printed
