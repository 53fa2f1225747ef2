import pytest

from fst_morph import FstMorphError
from fst_morph.training.corpora import Label, read_corpus
from fst_morph.training.filters import AffixScores, Sighting, Thresholds, passes_contextual_filter


def conllu(*rows):
    return "# text = x\n" + "".join("\t".join([*row.split(), *"_" * 10][:10]) + "\n" for row in rows) + "\n"


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "corpus").write_text(text, "utf-8")
        return read_corpus(str(tmp_path / "corpus"))

    return read


def test_conllu_with_multiword_tokens(read):
    corpus = read(conllu("1-2 وكتب", "1 و و CCONJ", "2 كتب كَتَب VERB", "2.1 x", "3 . . PUNCT"))
    assert corpus.scheme == "ud"
    assert corpus.sentences == [[Label("وكتب", ("و", "كتب"), "VERB", "", "كَتَب"), Label(".", (".",), "PUNCT", "", ".")]]


def test_conllu_whose_clitics_only_lack_a_space(read):
    (sentence,) = read(conllu("1 و و CCONJ _ _ _ _ _ SpaceAfter=No", "2 كتب _ VERB")).sentences
    assert [(label.text, label.segments, label.pos) for label in sentence] == [("وكتب", ("و", "كتب"), "VERB")]


@pytest.mark.parametrize("line", ["و+كتب+ها في", "و# كتب +ها في"])
def test_segmented_text(read, line):
    assert read(line).sentences == [[Label("وكتبها", ("و", "كتب", "ها")), Label("في", ("في",))]]


def test_gold_tsv_names_its_scheme(read):
    corpus = read("# scheme: d3\nالكتب\tال+كتب\tNOUN\tكتب\t_\n\nفي\t_\t_\t_\t_\n")
    assert (corpus.scheme, corpus.sentences) == ("d3", [[Label("الكتب", ("ال", "كتب"), "NOUN", "كتب")], [Label("في")]])


@pytest.mark.parametrize(
    ("text", "message"),
    [("a\tb\n", "corpus:1: expected 5"), (conllu("x y"), "corpus:2: 'x' is not"), ("\n", "holds no sentence")],
)
def test_a_bad_corpus_is_refused_with_its_line(read, text, message):
    with pytest.raises(FstMorphError, match=message):
        read(text)


SCORES = AffixScores(
    [
        *(Sighting(f"al{stem}", "al", "", 2) for stem in ("one", "two", "six", "ten")),
        Sighting("album", "", "", 2),
        Sighting("ones", "", "s", 90),
    ]
)


def test_an_affix_score_is_the_share_of_real_affixes():
    assert SCORES.highest("alpine") == pytest.approx(8 / 10)
    assert SCORES.highest("pine") == 0


def test_the_contextual_filter_refuses_a_stem_seen_only_with_odd_affixes():
    def passes(*affixes):
        sightings = [Sighting("", prefix, suffix, 1) for prefix, suffix in affixes]
        return passes_contextual_filter(sightings, SCORES, Thresholds(usual_share=0.1))

    assert passes(("", "s"))
    assert passes(("al", ""), ("", ""))
    assert not passes(("al", ""))
    assert not passes(("un", ""))
