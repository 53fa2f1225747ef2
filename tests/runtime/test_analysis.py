import dataclasses

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fst_morph import FstMorphError


def test_every_field_of_a_word(arabic):
    (token,) = arabic.analyze("وبالمكاتب")
    assert token.segments == ("و", "ب", "ال", "مكاتب")
    assert (token.stem, token.root, token.pattern, token.lemma) == ("مكاتب", "كتب", "مَفَاعِل", "مَكْتَب")
    assert token.features == {"Case": "Gen", "Definite": "Def", "Gender": "Masc", "Number": "Plur"}
    assert (token.pos, token.category, token.source, token.stop_word) == ("NOUN", "derived", "lexicon", False)


@pytest.mark.parametrize(("word", "pattern"), [("اللاعبون", "فَاعِلُونَ"), ("فسيعلمون", "يَفْعَلُونَ"), ("قالوا", "فَعَلُوا")])
def test_inflected_pattern(arabic, word, pattern):
    assert arabic.analyze(word)[0].inflected_pattern == pattern


@pytest.mark.parametrize(
    ("scheme", "expected"),
    [
        ("ud", "و+س+يكتبون+ها ل+المدرسة"),
        ("d3", "و+س+يكتبون+ها ل+ال+مدرسة"),
        ("farasa", "و+س+يكتب+ون+ها ل+ال+مدرس+ة"),
        ("morphemes", "و+س+ي+كتب+ون+ها ل+ال+مدرس+ة"),
    ],
)
def test_schemes(arabic, scheme, expected):
    assert " ".join(map("+".join, arabic.segment("وسيكتبونها للمدرسة", scheme))) == expected


@pytest.mark.parametrize(
    ("word", "root"),
    [
        ("قال", "قول"),
        ("اصطدم", "صدم"),
        ("اتفق", "وفق"),
        ("يرى", "رءي"),
        ("ترجمة", "ترجم"),
        ("استمرار", "مرر"),
        ("أوروبا", None),
    ],
)
def test_roots_have_their_real_radicals(arabic, word, root):
    assert arabic.root(word) == root


@pytest.mark.parametrize(
    ("word", "segments"),
    [
        ("مما", "من+ما"),
        ("عمّن", "عن+من"),
        ("لله", "ل+الله"),
        ("إنّي", "إن+ي"),
        ("لدينا", "لدي+نا"),
        ("للّغة", "ل+ال+لغ+ة"),
        ("فيلم", "فيلم"),
    ],
)
def test_fused_and_foreign_words(arabic, word, segments):
    assert arabic.segment(word) == [segments.split("+")]


def test_each_mark_narrows_the_readings(arabic):
    def best(word):
        token = arabic.analyses(word)[0]
        return token.pos, token.lemma, token.features.get("Voice")

    assert best("كَتَبَ") == ("VERB", "كَتَبَ", "Act")
    assert best("كُتُب") == ("NOUN", "كِتَاب", None)
    assert best("كُتِبَ") == ("VERB", "كَتَبَ", "Pass")
    assert len(arabic.analyses("كتب")) > len(arabic.analyses("كُتب")) > len(arabic.analyses("كُتِبَ"))


def test_a_word_alone_has_a_case_only_where_the_writing_shows_it(arabic):
    assert "Case" not in arabic.analyses("الكتاب")[0].features
    assert arabic.analyses("الكتابُ")[0].features["Case"] == "Nom"


def test_shadda_may_come_before_or_after_its_vowel(arabic):
    assert arabic.lemma("عَل\u0651\u064eمَ") == arabic.lemma("عَل\u064e\u0651مَ") == "عَل\u0651\u064eمَ"


@pytest.mark.parametrize(
    ("right", "slip"), [("إسلام", "اسلام"), ("الحكومة", "الحكومه"), ("مستشفى", "مستشفي"), ("الْحُكُومَة", "الْحِكُومَة")]
)
def test_a_slip_is_read_at_a_cost(arabic, right, slip):
    good, slipped = arabic.analyses(right)[0], arabic.analyses(slip)[0]
    assert slipped.lemma == good.lemma
    assert slipped.cost > good.cost + 1


def test_analyses_are_ranked_and_distinct(arabic):
    readings = arabic.analyses("وجد")
    assert {("وجد",), ("و", "جد")} <= {token.segments for token in readings}
    assert [token.cost for token in readings] == sorted(token.cost for token in readings)
    assert len({dataclasses.replace(token, cost=0) for token in readings}) == len(readings)


def test_context_settles_a_homograph(arabic):
    assert arabic.analyze("لقد كتب رسالة")[1].pos == "VERB"
    assert arabic.analyze("في كتب التاريخ")[1].lemma == "كِتَاب"


def test_an_unknown_name_is_guessed_with_its_clitics(arabic):
    (token,) = arabic.analyze("وبتشيرنوفسكايا")
    assert (token.segments[0], token.root, token.source) == ("و", None, "guess")
    assert token.category in ("proper", "foreign")


def test_other_text_passes_through(arabic):
    tokens = arabic.analyze("12.5 [x] \\ Hello 👍🏽 ؟")
    assert [token.text for token in tokens] == ["12.5", "[", "x", "]", "\\", "Hello", "👍🏽", "؟"]
    assert all(token.segments == (token.text,) and token.source == "none" for token in tokens)
    assert [tokens[i].category for i in (0, 1, 5)] == ["number", "punctuation", "other"]


@given(st.text(st.sampled_from("والكتبمةيأَّ \n[]\\1a😀،"), max_size=30), st.booleans())
def test_offsets_are_true_and_nothing_is_lost(arabic, text, pretokenized):
    tokens = arabic.analyze(text, pretokenized=pretokenized)
    assert all(text[token.start : token.end] == token.text for token in tokens)
    assert "".join(token.text for token in tokens) == "".join(text.split())
    assert not pretokenized or [token.text for token in tokens] == text.split()


def test_results_are_frozen(arabic):
    (token,) = arabic.analyze("الكتاب")
    with pytest.raises(dataclasses.FrozenInstanceError):
        token.root = "x"
    with pytest.raises(TypeError):
        token.features["Case"] = "Nom"


def test_an_unknown_scheme_lists_the_choices(arabic):
    with pytest.raises(FstMorphError, match="choose from ud, d3"):
        arabic.segment("كتاب", "atb")
