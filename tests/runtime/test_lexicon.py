"""Lexemes in analysis, generation and look-up."""

import json

import pytest

from fst_morph import FstMorphError

CITED = "Case=Nom|Definite=Ind|"


def forms(arabic, lemma, features=None):
    return [form.text for form in arabic.generate(lemma, features=features)]


@pytest.mark.parametrize(
    ("word", "lemma"),
    [("شركات", "شَرِكَة"), ("نسبة", "نِسْبَة"), ("سنة", "سَنَة"), ("دَرَسَ", "دَرَسَ"), ("دَرَّسَ", "دَرَّسَ"), ("المرأة", "اِمْرَأَة")],
)
def test_lemmas(arabic, word, lemma):
    assert arabic.lemma(word) == lemma


def test_gender_is_the_rows_and_not_the_endings(arabic):
    assert [arabic.analyses(word)[0].features["Gender"] for word in ("الخليفة", "الشمس")] == ["Masc", "Fem"]


def test_a_noun_has_only_its_own_plurals(arabic):
    assert forms(arabic, "بَاب", CITED + "Number=Plur") == ["أَبْوَابٌ"]
    assert not [text for text in forms(arabic, "رَجُل") if text.startswith(("رَجُلُون", "رَجُلَة", "رَجُلَات"))]


def test_a_verb_has_only_its_own_vowel_and_voice(arabic):
    he = "Aspect=Imp|Mood=Ind|Person=3|Gender=Masc|Number=Sing|Voice="
    assert forms(arabic, "ضَرَبَ", he + "Act") == ["يَضْرِبُ"]
    assert (forms(arabic, "ضَرَبَ", he + "Pass"), forms(arabic, "اِنْكَسَرَ", he + "Pass")) == (["يُضْرَبُ"], [])


@pytest.mark.parametrize(("printed", "accusative"), [("قَاضٍ", "قَاضِيًا"), ("فَتًى", "فَتًى"), ("كِتَابٌ", "كِتَابًا")])
def test_a_lemma_may_be_written_as_dictionaries_print_it(arabic, printed, accusative):
    assert {*forms(arabic, printed, "Case=Acc|Definite=Ind|Number=Sing|Gender=Masc")} == {accusative}


def test_each_form_comes_once_and_an_unknown_word_says_that_it_is_a_guess(arabic):
    known, unknown = arabic.generate("جَاءَ"), arabic.generate("تَغَضْمَرَ")
    assert len(set(known)) == len(known) and {"جَاءُوا", "جَاؤُوا"} <= {form.text for form in known}
    assert ({form.source for form in known}, {form.source for form in unknown}) == ({"lexicon"}, {"guess"})


def test_verbal_nouns_and_participles_come_only_when_asked_for(arabic):
    singular = CITED + "Number=Sing|"
    assert forms(arabic, "دَرَسَ", singular + "VerbForm=Vnoun")[0] == "دِرَاسَةٌ"
    assert forms(arabic, "اِسْتَقْبَلَ", singular + "Gender=Masc|VerbForm=Part|Voice=Pass") == ["مُسْتَقْبَلٌ"]
    assert {form.pos for form in arabic.generate("دَرَسَ")} == {"VERB"}


def test_the_numbered_form(arabic):
    words = ("استقبل", "استقبال", "يترجم", "اخشوشن", "المدرسة")
    assert [arabic.analyses(word)[0].form for word in words] == ["X", "X", "QI", "XII", None]


def test_lookup(arabic):
    verb = arabic.lookup("يكتبون")[0]
    assert (verb.lemma, verb.form, verb.imperfects, verb.participles) == ("كَتَبَ", "I", ("يَكْتُبُ",), ("كَاتِب", "مَكْتُوب"))
    assert {"كِتَاب", "مَكْتَبَة", "كَتَبَ"} <= {lexeme.lemma for lexeme in arabic.lookup(root="كتب")}
    assert arabic.lookup("زغضمط") == []
    with pytest.raises(FstMorphError, match="either a word or a root"):
        arabic.lookup()


def test_the_lookup_command(cli):
    first = json.loads(cli("lookup", "أبواب", "--format", "jsonl").stdout.splitlines()[0])
    assert (first["lemma"], first["gender"], first["plurals"]) == ("بَاب", "Masc", ["أَبْوَاب"])
    assert "no such word" in cli("lookup", "زغضمط", status=1).stderr
