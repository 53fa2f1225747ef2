"""Path weights against the formulas, worked by hand on tiny corpora."""

import math

import numpy as np
import pynini
import pytest

from fst_morph.compiler import algebra
from fst_morph.compiler.compiled_grammar import CompiledGrammar
from fst_morph.compiler.models.ngrams import TrigramModel
from fst_morph.grammar.counts import Counts
from fst_morph.runtime.analyzer import Analyzer
from fst_morph.training.posteriors import posteriors
from fst_morph.training.trigrams import count_trigrams, estimate_lambdas
from fst_morph.training.workbench import Workbench

LABELS = {"a": "a", "b": "b", "<unk>": "?"}
# Unigrams: a 2, b 2, the end 2, and one that is kept for the unknown.
MODEL = TrigramModel(count_trigrams(["ab", "ba"])[0], (0.2, 0.3, 0.5))


def path_cost(acceptor, text):
    return float(pynini.shortestdistance(algebra.text(text) @ acceptor, reverse=True)[0])


@pytest.mark.parametrize("dense", [True, False])
def test_a_seen_sentence_has_its_interpolated_probability(dense):
    first = 0.2 * 2 / 7 + 0.3 * 1 / 2 + 0.5 * 1 / 2
    later = 0.2 * 2 / 7 + 0.3 * 1 / 2 + 0.5 * 1
    assert path_cost(MODEL.acceptor(LABELS, dense), "ab") == pytest.approx(-math.log(first * later**2), abs=1e-5)


@pytest.mark.parametrize("dense", [True, False])
def test_an_unknown_symbol_falls_back_to_the_unigrams(dense):
    # After it no history was seen, so the unigram has all the weight.
    assert path_cost(MODEL.acceptor(LABELS, dense), "?") == pytest.approx(-math.log(0.2 * 1 / 7 * 2 / 7), abs=1e-5)


def test_each_state_is_a_distribution():
    for history in MODEL.totals:
        assert sum(math.exp(-MODEL.cost(history, s)) for s in [*LABELS, "</s>"]) == pytest.approx(1)


def test_lambdas_follow_the_held_out_text():
    counts = count_trigrams(["abc", "cbd"])[0]
    same = estimate_lambdas(counts, dict.fromkeys(counts, 50.0))
    other = estimate_lambdas(counts, {("a", "b", "a"): 50.0, ("c", "b", "c"): 1.0})
    assert sum(same.values()) == pytest.approx(1)
    assert same["3",] > 0.9
    assert other["1",] > 0.9


def test_posteriors_are_normalised_within_each_word():
    shares = posteriors(np.array([0, 0, 3]), -np.log([0.3, 0.1, 0.02]))
    assert shares == pytest.approx([0.75, 0.25, 1.0], abs=1e-5)


def test_a_stem_costs_its_share_of_its_class(hebrew):
    grammar = CompiledGrammar(hebrew.folder)
    counts = {tuple(entry): {"מלכ": 6.0, "ספר": 2.0}.get(entry.letters, 8.0) for entry in grammar.listed}
    analyzer = Analyzer(Workbench(grammar, Counts({"listed-stems": counts})).pipeline)
    king, book = (analyzer.analyses(word)[0].cost for word in ("המלך", "הספר"))
    assert book - king == pytest.approx(math.log(6 / 2), abs=6e-3)  # give or take the tie-breaks


def test_an_unknown_stem_costs_a_fraction_of_the_unknown_class(hebrew):
    trigrams = count_trigrams([["ה#", "מלך"], ["ה#", "<unk>"]])[0]
    counts = Counts({"morphemes": trigrams, "morpheme-lambdas": {("1",): 0.2, ("2",): 0.3, ("3",): 0.5}})
    analyzer = Analyzer(Workbench(CompiledGrammar(hebrew.folder), counts, "trigrams").pipeline)
    known = (0.2 * 2 / 6 + 0.8) * (0.2 * 1 / 6 + 0.8 / 2) * (0.2 * 2 / 6 + 0.8)
    assert analyzer.analyses("המלך")[0].cost == pytest.approx(-math.log(known), abs=2e-3)
    assert analyzer.analyses("הבית")[0].cost == pytest.approx(-math.log(known * 1e-9), abs=0.03)
