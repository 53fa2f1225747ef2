"""Readings and endings in a sentence, and the vowels that follow from them."""

import re

import pytest
from conftest import SENTENCES
from hypothesis import given
from hypothesis import strategies as st

MARKS = re.compile("[\u064b-\u0652\u0670]")


def features(arabic, text, word, **options):
    return next(token.features for token in arabic.analyze(text, **options) if token.text == word)


@pytest.mark.parametrize(
    ("text", "word", "expected"),
    [
        ("هي تكتب", "تكتب", {"Person": "3", "Gender": "Fem"}),
        ("أنتَ تكتب", "تكتب", {"Person": "2", "Gender": "Masc"}),
        ("لم يحضروا", "يحضروا", {"Mood": "Jus"}),
        ("لن يحضروا", "يحضروا", {"Mood": "Sub"}),
        ("تحدث مع المهندسين", "المهندسين", {"Case": "Gen"}),
        ("سافر الوزير إلى القاهرة", "القاهرة", {"Case": "Gen", "Gender": "Fem", "Number": "Sing"}),
    ],
)
def test_the_sentence_settles_features(arabic, text, word, expected):
    assert expected.items() <= features(arabic, text, word).items()


def test_without_context_a_word_has_only_what_it_shows(arabic):
    assert "Case" not in features(arabic, "في البيت", "البيت", context=False)
    assert {"Voice": "Act", "Person": "3"}.items() <= features(arabic, "يكتب", "يكتب", context=False).items()
    assert [token.vocalized for token in arabic.analyze("البيت بالبيتِ", context=False)] == ["الْبَيْت", "بِالْبَيْتِ"]


@pytest.mark.parametrize(
    "vowelled", ["مِنَ الشَّمْسِ", "قَالَتِ الْوَزِيرَةُ", "عَلَيْهِمْ", "فِي مَدَارِسَ جَدِيدَةٍ", "عَنِ اسْتِعْدَادِهِ", "وَصَلَ إِلَى وَاشِنْطُن"]
)
def test_vowels(arabic, vowelled):
    assert arabic.vocalize(MARKS.sub("", vowelled)) == vowelled


def test_written_marks_stay_and_steer(arabic):
    assert arabic.vocalize("كُتِب الدرس") == "كُتِبَ الدَّرْسُ"
    assert arabic.vocalize("قرأ كتاباً") == "قَرَأَ كِتَاباً"


def test_a_slip_keeps_its_letters_but_not_in_the_key(arabic):
    assert MARKS.sub("", arabic.vocalize("الى المدرسه")) == "الى المدرسه"
    assert [token.vocalized for token in arabic.analyze("الى المدرسه")] == ["إِلَى", "الْمَدْرَسَةِ"]


def test_an_unknown_name_gets_vowels_but_no_case(arabic):
    name = arabic.vocalize("قال الرئيس بوزنياكوف").split()[-1]
    assert MARKS.search(name) and name.endswith("ف")


def test_without_endings(arabic):
    assert arabic.vocalize("يكتب المعلمون في دفاترهم", endings=False) == "يَكْتُب الْمُعَلِّمُونَ فِي دَفَاتِرهِمْ"


def test_vocalize_agrees_with_analyze_and_with_the_command(arabic, cli):
    text = "\n".join(MARKS.sub("", line) for line in SENTENCES)
    vowelled = arabic.vocalize(text)
    assert cli("vocalize", stdin=text).stdout == vowelled + "\n"
    pairs = list(zip(arabic.analyze(text), arabic.analyze(vowelled, context=False), strict=True))
    standard = [(t.vocalized, v.text) for t, v in pairs if t.vocalized and MARKS.sub("", t.vocalized) == t.text]
    assert len(standard) > len(pairs) / 2 and all(key == written for key, written in standard)


@given(st.text("كتبالوهةيأ َُِّْـﻻ\u200c\n،a1", max_size=30), st.booleans())
def test_only_marks_are_added(arabic, text, endings):
    vowelled = arabic.vocalize(text, endings=endings)
    rest = iter(vowelled)
    assert MARKS.sub("", vowelled) == MARKS.sub("", text) and all(character in rest for character in text)


def test_trace_names_the_view_that_decided(cli):
    lines = cli("trace", "تكتب", "--sentence", "هي تكتب", "--n-best", "30").stdout
    assert re.search(r"Person=2.*\n(.*\n)*? +\+4\.00  agreement", lines)
    assert "has no word" in cli("trace", "تقرأ", "--sentence", "هي تكتب", status=2).stderr
