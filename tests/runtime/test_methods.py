"""The worked examples of the five papers."""

import functools
import math

import pytest

from fst_morph import Analyzer, FstMorphError

SHADDA = "\N{ARABIC SHADDA}"
load = functools.cache(lambda method: Analyzer.load(method=method))


def best(method, word, scheme="morphemes"):
    return load(method).analyze(word, scheme=scheme)[-1]


def test_lm_finds_the_cuts_of_the_paper():
    assert best("lm", "واكررها").segments == ("و", "ا", "كرر", "ها")


def test_lm_weighs_every_sub_split_of_the_affixes():
    cuts = {token.segments for token in load("lm").analyses("واكررها", scheme="morphemes")}
    assert {("واكررها",), ("و", "اكررها"), ("و", "ا", "كررها"), ("واكرره", "ا"), ("و", "اكرر", "ها")} <= cuts


def test_lm_filters_the_affix_sequences_that_training_never_saw():
    engine = load("lm")._pipeline.engine
    table, filtered = (engine.cascade(*["affix-table", "affix-filter"][:n]).outputs("فكالكتابتونهما") for n in (1, 2))
    assert set() < filtered.keys() < table.keys()


def test_lm_keeps_the_n_best(cli):
    rows = cli("analyze", "--method", "lm", "--n-best", "3", "--text", "واكررها").stdout.strip().split("\n")[1:]
    assert len(set(rows)) == 3


@pytest.mark.parametrize(
    ("word", "segments", "root"),
    [
        ("مسلمون", "مسلم+ون", "سلم"),
        ("يلعبن", "ي+لعب+ن", "لعب"),
        ("فسيكفيكهم", "ف+س+ي+كفي+ك+هم", "كفي"),
        ("الجميع", "ال+جميع", "جمع"),
        ("نشرت", "نشر+ت", "نشر"),
    ],
)
def test_hmm_finds_affixes_and_root(word, segments, root):
    token = best("hmm", word)
    assert ("+".join(token.segments), token.root) == (segments, root)


def test_hmm_takes_the_word_type_from_affixes_and_particles():
    assert best("hmm", "يلعبون").pos == "VERB"
    assert best("hmm", "الجميع").pos in ("NOUN", "ADJ")
    assert best("hmm", "لم تقدم").pos == "VERB"
    assert best("hmm", "في تقدم").pos in ("NOUN", "ADJ")


def test_hmm_converts_a_plural_to_its_singular():
    assert "مَكْتَب" in {token.lemma for token in load("hmm").analyses("المكاتب") if token.pattern == "مَفَاعِل"}


def test_hmm_gives_a_forward_likelihood(arabic):
    likelihood = load("hmm").log_likelihood
    assert 0 > likelihood("مسلمون") > likelihood("غظثذون")
    assert likelihood("غظثذغظثذغظثذ") == -math.inf
    with pytest.raises(FstMorphError, match="defines no likelihood"):
        arabic.log_likelihood("مسلمون")


@pytest.mark.parametrize(("word", "root"), [("فسيعلمون", "علم"), ("وخلقناكم", "خلق"), ("أفبالباطل", "بطل")])
def test_patterns_takes_the_letters_under_the_pattern(word, root):
    assert best("patterns", word).root == root


@pytest.mark.parametrize(
    ("word", "stem"), [("ماءها", "ماء"), ("مائها", "ماء"), ("أرساها", "أرسى"), ("مرعاها", "مرعى"), ("الحيوان", "حياة")]
)
def test_patterns_rewrites_the_end_of_a_stem(word, stem):
    assert best("patterns", word).stem == stem


def test_the_stem_of_hayawan_belongs_to_patterns_alone(arabic):
    assert arabic.stem("الحيوان") == "حيوان"


def test_lexicon_lists_by_frequency_without_stop_words(cli):
    options = ["--method", "patterns", "--to", "root", "--drop-stopwords"]
    assert cli("lexicon", *options, "--text", "وخلقناكم من الخالق\nفسيعلمون").stdout == "خلق\t2\nعلم\t1\n"
    assert cli("lexicon", "--to", "lemma", "--top", "1", "--text", "في الكتاب والكتب").stdout == "كِتَاب\t2\n"


@pytest.mark.parametrize("word", ["جالسين", "الزام", "فالق", "بالغ", "والي", "كواليس", "موالي", "خيالات", "احتمالات"])
def test_positions_keeps_al_in_the_word(word):
    token = best("positions", word)
    assert token.segments == (word,)
    assert "ل" in token.root


@pytest.mark.parametrize(
    ("word", "segments"),
    [
        ("أفبالباطل", "أ+ف+ب+ال+باطل"),
        (f"الش{SHADDA}مس", "ال+شمس"),
        ("والكتاب", "و+ال+كتاب"),
        ("للكتاب", "ل+ال+كتاب"),
        # The paper reports that its rules misread these two.
        ("بالغيه", "ب+ال+غيه"),
        ("والدتك", "و+ال+دتك"),
    ],
)
def test_positions_takes_al_for_the_article(word, segments):
    assert "+".join(best("positions" if SHADDA in word else "positions-bare", word).segments) == segments


@pytest.mark.parametrize(
    ("word", "root", "pattern"),
    [("استخرج", "خرج", "ا??فعل"), ("الكتاب", "كب", "ف??ع"), (f"عل{SHADDA}م", "عل", "فع?")],
)
def test_positions_reports_each_letter(word, root, pattern):
    token = best("positions", word)
    assert (token.root, token.pattern) == (root, pattern)


def test_light_gives_a_noun_its_attributes():
    token = next(t for t in load("light").analyses("اللاعبون", scheme="d3") if t.inflected_pattern == "فَاعِلُونَ")
    assert (token.segments[0], token.root) == ("ال", "لعب")
    assert {"Gender": "Masc", "Number": "Plur", "Definite": "Def"}.items() <= token.features.items()


def test_light_gives_a_verb_its_attributes():
    wanted = {"Person": "3", "Gender": "Fem", "Number": "Sing", "Aspect": "Imp"}
    tokens = [t for t in load("light").analyses("تأكلها", scheme="ud") if wanted.items() <= t.features.items()]
    assert (("تأكل", "ها"), "ءكل", "تَفْعُلُ") in {(t.segments, t.root, t.inflected_pattern) for t in tokens}


def test_light_finds_fixed_and_foreign_words_in_its_tables():
    assert (best("light", "أين").category, best("light", "أين").features["PronType"]) == ("function", "Int")
    assert best("light", "أوروبا").category in ("foreign", "proper")
    assert best("light", "ظغثقذظ").category == "undefined"


def test_light_returns_all_patterns_that_fit_the_vowels():
    def patterns(word):
        return {token.pattern for token in load("light").analyses(word)}

    assert patterns("كتب") > patterns("كُتب") > patterns("كُتُب")


def test_light_undoes_a_strip_that_leaves_no_pattern():
    assert best("light", "فرنسيون", "ud").segments == ("فرنسيون",)
    assert best("light", "وثيقة", "ud").segments == ("وثيقة",)
