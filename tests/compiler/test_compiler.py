import unicodedata

import pytest
from conftest import ROOT

from fst_morph import GrammarError, compile_grammar


def test_a_grammar_of_another_language_analyses_and_generates(hebrew):
    analyzer = hebrew.load()
    (token,) = analyzer.analyze("והמלכים")
    assert (token.segments, token.root, token.lemma) == (("ו", "ה", "מלכ", "ים"), "מלכ", "מלך")
    assert token.features == {"Definite": "Def", "Number": "Plur"}
    assert [form.text for form in analyzer.generate("מלך")] == ["מלך", "מלכים"]
    assert analyzer.segment("והמלכים", "clitics") == [["ו", "ה", "מלכים"]]


def test_a_truth_value_may_have_capitals(hebrew):
    hebrew.edit("patterned: true", "patterned: True")
    assert hebrew.load().analyze("מלך")[0].pattern == "קטל"


def test_agreement_forbids_affixes_that_clash(hebrew):
    analyzer = hebrew.load()
    assert ("כתב", "תי") in {token.segments for token in analyzer.analyses("כתבתי")}
    assert ("י", "כתב", "תי") not in {token.segments for token in analyzer.analyses("יכתבתי")}


def test_a_new_affix_and_pattern_change_the_analysis(hebrew):
    def reading():
        (token,) = hebrew.load().analyze("שתלמוד")
        return token.segments, token.root, token.pattern

    assert reading() == (("שתלמוד",), None, None)
    hebrew.edit("      and: {form: ו}", "      and: {form: ו}\n      that: {form: ש}")
    hebrew.edit("templates: [קטל, מקטל]", "templates: [קטל, מקטל, תקטול]")
    assert reading() == (("ש", "תלמוד"), "למד", "תקטול")


def test_the_same_sources_give_the_same_bytes(hebrew, cli, tmp_path, monkeypatch):
    first = hebrew.compile().read_bytes()
    monkeypatch.setenv("PYTHONHASHSEED", "7")
    cli("compile", hebrew.folder, "-o", tmp_path / "again.far")
    assert (tmp_path / "again.far").read_bytes() == first


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "inflection: true",
            "inflexion: true",
            r"grammar.yaml:\d+:5: unknown key 'inflexion'; did you mean 'inflection'",
        ),
        (
            "      and: {form: ו}",
            "      and: {form: ו}\n      and: {form: ש}",
            r"grammar.yaml:\d+:7: repeated key 'and'",
        ),
        ("and: {form: ו}", "and: {form: x}", r"grammar.yaml:\d+:19: 'x' \(U\+0078\) is not in the alphabet"),
        ("is: [Definite=Def]", "is: [Definit=Def]", "unknown feature 'Definit'; did you mean 'Definite'"),
        ("before: end", "before: vowel", r"grammar.yaml:\d+:15: unknown class 'vowel'"),
        ("before: end", "before: (end", "unclosed"),
        ("format: 1", "format: 2", "reads grammar format 1 only"),
        ("file: nouns.tsv", "file: ../nouns.tsv", "outside the grammar's folder"),
        ("compose: [lexicon]", "compose: [lexikon]", "did you mean 'lexicon'"),
        ("alphabet:", "alphabet: [", "not valid YAML"),
    ],
)
def test_a_mistake_is_reported_with_its_place(hebrew, old, new, message):
    hebrew.edit(old, new)
    with pytest.raises(GrammarError, match=message):
        hebrew.compile()


def test_a_failed_compile_keeps_the_old_archive(hebrew, cli):
    archive = hebrew.compile()
    before = archive.read_bytes()
    hebrew.edit("before: end", "before: nowhere")
    assert "nowhere" in cli("compile", hebrew.folder, "-o", archive, status=2).stderr
    assert archive.read_bytes() == before


def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(GrammarError, match="no such grammar folder"):
        compile_grammar(tmp_path / "absent", tmp_path / "x.far")


def test_python_holds_no_arabic():
    for path in [*(ROOT / "fst_morph").rglob("*.py"), *(ROOT / "fst_morph/kernel").glob("*.p[xy][xi]")]:
        letters = [c for c in path.read_text("utf-8") if c.isalpha() and "ARABIC" in unicodedata.name(c, "")]
        assert not letters, path
