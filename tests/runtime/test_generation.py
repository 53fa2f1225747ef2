import functools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fst_morph import FstMorphError

LEMMAS = (
    "كَتَبَ قَالَ بَاعَ خَافَ دَعَا رَمَى نَسِيَ مَدَّ وَعَدَ وَقَى سَأَلَ قَرَأَ جَاءَ رَأَى أَخَذَ عَلَّمَ شَارَكَ أَقَامَ "
    "تَعَلَّمَ تَعَاوَنَ اِنْقَطَعَ اِخْتَارَ اِصْطَدَمَ اِحْمَرَّ اِسْتَدْعَى تَرْجَمَ اِطْمَأَنَّ "
    "كِتَاب مَدْرَسَة مُعَلِّم قَاضِي مَعْنَى سَمَاء كَبِير أَكْبَر عَرَبِيّ"
).split()


@pytest.fixture(scope="module")
def table(arabic):
    return functools.cache(arabic.generate)


def texts(forms):
    return [form.text for form in forms]


def test_a_lemma_with_features(arabic):
    assert texts(arabic.generate("قَالَ", features="Aspect=Perf|Voice=Act|Person=1|Number=Sing"))[0] == "قُلْتُ"
    plural = {"Number": "Plur", "Case": "Nom", "Definite": "Ind"}
    assert "مَكَاتِبُ" in texts(arabic.generate("مَكْتَب", features=plural))


def test_a_root_in_a_pattern(arabic):
    features = "Mood=Ind Voice=Act Person=3 Gender=Masc Number=Plur"
    assert texts(arabic.generate(root="قوم", pattern="اِسْتَفْعَلَ", features=features)) == ["يَسْتَقِيمُونَ"]
    assert texts(arabic.generate(root="خبز", pattern="اِسْتَفْعَلَ", features=features)) == ["يَسْتَخْبِزُونَ"]


def test_clitics_are_attached_by_name(arabic):
    assert "وَلِلشَّمْسِ" in texts(arabic.generate("شَمْس", features="Number=Sing", affixes=["wa", "li", "al"]))


def test_the_whole_table_has_every_mood_and_voice(table):
    forms = table("كَتَبَ")
    assert {form.features.get("Mood") for form in forms} == {None, "Ind", "Sub", "Jus", "Imp", "Ener"}
    assert {form.features["Voice"] for form in forms} == {"Act", "Pass"}


@pytest.mark.parametrize(
    ("request_", "message"),
    [
        ({}, "either a lemma"),
        ({"lemma": "كتب", "features": "Tens=Fut"}, "unknown feature"),
        ({"root": "كتب", "pattern": "ججج"}, "no pattern"),
        ({"lemma": "كتب", "affixes": ["nope"]}, "unknown affix"),
    ],
)
def test_a_bad_request_is_explained(arabic, request_, message):
    with pytest.raises(FstMorphError, match=message):
        arabic.generate(**request_)


@settings(max_examples=400)
@given(st.sampled_from(LEMMAS), st.integers(0, 500), st.sampled_from([0, 0.5, 1]), st.randoms(use_true_random=False))
def test_what_is_generated_analyses_back(arabic, table, lemma, number, kept, random):
    form = table(lemma)[number % len(table(lemma))]
    written = "".join(c for c in form.text if c.isalpha() or kept == 1 or random.random() < kept)
    assert any(
        (token.lemma, token.root) == (form.lemma, form.root)
        and all(form.features.get(name, value) == value for name, value in token.features.items())
        for token in arabic.analyses(written)
    )
