import codecs
import json
import re
import sys
import unicodedata

import jsonschema
import pytest
import yaml
from conftest import ROOT

from fst_morph import Analyzer, GrammarError, compile_grammar
from fst_morph.compiler import parts


def test_a_sound_grammar_passes(hebrew, cli):
    assert cli("check", hebrew.folder).stdout == ""


def test_all_mistakes_come_at_once_with_their_places(hebrew, cli):
    hebrew.edit("inflection: true", "inflexion: true")
    hebrew.edit("      and: {form: ו}", "      and: {form: ו}\n      and: {form: ו}")
    hebrew.edit("is: [Definite=Def]", "is: [Definit=Def, plural]")
    hebrew.edit("ti: {form: תי", "ti: {form: תq")
    hebrew.edit("never: [מלכ]", "never: [מלך]")
    more = "    - {name: idle, rewrite: {ם: מ}, after: end}\n    - {name: odd, rewrite: {א: ב}, after: leter}\n"
    hebrew.edit("    - name: final-letters", more + "    - name: final-letters")
    lines = cli("check", hebrew.folder, status=1).stdout.splitlines()
    assert all(re.match(r".*grammar.yaml:\d+:\d+: error: .*; ", line) for line in lines), lines
    for expected in [
        "did you mean 'inflection'",
        "repeated key 'and'",
        "unknown feature 'Definit'",
        "unknown condition 'plural'",
        "'q' (U+0071) is not in the alphabet",
        "did you mean 'letter'",
        "rule 'idle' matches no word",
        "the forbidden form 'מלך' is accepted",
    ]:
        assert any(expected in line for line in lines), expected


def test_unused_pieces_are_warnings(hebrew, cli):
    hebrew.edit("features:", "classes: {guttural: א | ה}\nfeatures:")
    (hebrew.folder / "spare.tsv").write_text("form\n")
    output = cli("check", hebrew.folder).stdout
    assert "warning: class 'guttural' is never used" in output
    assert "spare.tsv:1:1: warning: nothing reads" in output


ALIASES = "".join(f"  a{n}: &a{n} [{', '.join([f'*a{n - 1}' if n else 'x'] * 9)}]\n" for n in range(12))
DOUBLINGS = "".join(f"  c{n}: {f'c{n - 1} c{n - 1}' if n else 'א'}\n" for n in range(40))
CHAIN = "".join(f"  c{n}: c{n + 1}\n" for n in range(3000))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("#" * 2**21, "limit of 1 MB"),
        ("classes: " + "[" * 50 + "]" * 50, "nested deeper"),
        ("conditions:\n" + ALIASES, "aliases expanded"),
        ("conditions: &all {a: *all}", "aliases expanded"),
        ("classes:\n" + DOUBLINGS, "limit of 5,000 states"),
        ("classes:\n" + CHAIN, "nested too deeply"),
        ("classes: {a: 'letter* א letter{40}'}", "limit of 5,000 states"),
        ("classes: !!python/object/apply:os.getcwd []", "expected 'key: value' pairs"),
        ("extends: .", "cannot extend"),
    ],
    ids=lambda value: value[:20],
)
def test_a_grammar_past_a_limit_is_refused(hebrew, text, message):
    (hebrew.folder / "more.yaml").write_text(f"format: 1\n{text}\n", "utf-8")
    with pytest.raises(GrammarError, match=message):
        hebrew.compile()


def test_a_context_that_is_too_dear_to_search_for_is_refused(hebrew):
    hebrew.edit("before: end", "after: א letter{40}")
    with pytest.raises(GrammarError, match=r"grammar.yaml:\d+:\d+: compiles to more than the limit"):
        hebrew.compile()


def test_a_link_out_of_the_folder_is_refused(hebrew, tmp_path):
    (hebrew.folder / "nouns.tsv").rename(tmp_path / "outside.tsv")
    (hebrew.folder / "nouns.tsv").symlink_to(tmp_path / "outside.tsv")
    with pytest.raises(GrammarError, match="outside the grammar's folder"):
        hebrew.compile()


def test_how_the_files_were_saved_changes_no_byte(hebrew, tmp_path):
    hebrew.edit("letters: א", "letters: é א")
    hebrew.edit("words: [דוד]", "words: [דוד, דéד]")
    plain = hebrew.compile().read_bytes()
    for path in hebrew.folder.iterdir():
        text = unicodedata.normalize("NFD", path.read_text("utf-8")).replace("\n", "\r\n")
        path.write_bytes(codecs.BOM_UTF8 + text.encode())
    assert compile_grammar(hebrew.folder, tmp_path / "again.far").read_bytes() == plain


def test_an_extension_adds_and_overrides(hebrew, tmp_path):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine/more.tsv").write_text("form\nשאול\n", "utf-8")
    (tmp_path / "mine/grammar.yaml").write_text(
        """
        format: 1
        extends: ../hebrew
        slots: {conjunction: {affixes: {that: {form: ש}}}}
        lists: {more: {file: more.tsv, paradigms: [name]}}
        rules: {spelling: [{name: final-letters, rewrite: {מ: ם}, before: end}]}
        """,
        "utf-8",
    )
    mine = Analyzer.load(compile_grammar(tmp_path / "mine", tmp_path / "mine.far"))
    assert mine.segment("שהמלכים ושאול") == [["ש", "ה", "מלכ", "ים"], ["ו", "שאול"]]
    assert mine.generate(root="מלכ", pattern="קטל")[0].text == "מלכ"


def test_a_compile_reuses_what_did_not_change_and_gives_the_same_bytes(hebrew, tmp_path, monkeypatch):
    hebrew.compile()
    hebrew.edit("words: [דוד]", "words: [דוד, שאול]")
    afresh = compile_grammar(hebrew.folder, tmp_path / "afresh.far").read_bytes()
    for unchanged in ("_any_affixes", "_patterned_stems", "_context_model"):
        monkeypatch.setattr(parts.Parts, unchanged, lambda _: pytest.fail("built again"))
    assert hebrew.compile().read_bytes() == afresh


def test_the_schema_is_in_step_with_the_loader(monkeypatch):
    monkeypatch.setattr(sys, "path", [str(ROOT / "scripts"), *sys.path])
    from write_schema import PATH, schema_text

    assert PATH.read_text("utf-8") == schema_text()
    validator = jsonschema.Draft7Validator(json.loads(schema_text()))
    for path in (ROOT / "grammars").rglob("*.yaml"):
        validator.validate(yaml.safe_load(path.read_text("utf-8")))
    assert not validator.is_valid({"format": 1, "slots": {"a": {"afixes": {}}}})


def test_a_word_listed_after_training_joins_the_trained_lexicon(hebrew, cli, tmp_path, monkeypatch):
    (tmp_path / "raw.txt").write_text("המלך והמלכים דוד\n", "utf-8")
    options = ["--grammar", hebrew.folder, "--save-counts", hebrew.folder / "model", "-o", tmp_path / "trained.far"]
    cli("train", "--raw", tmp_path / "raw.txt", *options)
    hebrew.compile()
    hebrew.edit("words: [דוד]", "words: [דוד, שאול]")
    sizes, build = [], parts.lexicon
    monkeypatch.setattr(parts, "lexicon", lambda *given: sizes.append(len(given[2])) or build(*given))
    assert [token.source for token in hebrew.load().analyze("ושאול המלך")] == ["lexicon", "lexicon"]
    assert sizes == [1]
