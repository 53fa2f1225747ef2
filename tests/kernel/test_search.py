"""The kernel against pynini, on random weighted transducers with epsilons, cycles and ties."""

import functools
import itertools
import math
import operator
from collections import Counter

import pynini
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fst_morph import ArchiveError
from fst_morph.archive.labels import FAILURE
from fst_morph.compiler import algebra
from fst_morph.compiler.models.ngrams import END, START, TrigramModel
from fst_morph.compiler.stored import for_kernel
from fst_morph.kernel import Cascade
from fst_morph.training.trigrams import count_trigrams

# Few weights, all exact in binary, so that ties are common and real.
WEIGHTS = st.sampled_from([0, 0, 0.25, 0.5, 1, 3, -0.25])
WORDS = st.text("ab", max_size=3)


def machine(arcs, finals):
    fst = pynini.Fst()
    fst.add_states(1 + max([*finals, *(state for arc in arcs for state in (arc[0], arc[4]))], default=0))
    fst.set_start(0)
    for source, upper, lower, weight, target in arcs:
        fst.add_arc(source, pynini.Arc(ord(upper or "\0"), ord(lower or "\0"), weight, target))
    for state, weight in finals.items():
        fst.set_final(state, weight)
    return fst


@st.composite
def transducers(draw):
    """Arcs that read nothing lead only forwards, so a word has finitely many paths."""
    size = draw(st.integers(1, 3))
    state, label = st.integers(0, size - 1), st.sampled_from(["a", "b", ""])
    arcs = draw(st.lists(st.tuples(state, label, label, WEIGHTS, state), min_size=3 * size, max_size=4 * size))
    return machine([a for a in arcs if a[1] or a[0] < a[4]], draw(st.dictionaries(state, WEIGHTS, min_size=1)))


CHAINS = st.lists(transducers(), min_size=1, max_size=3)


def cascade(chain):
    return Cascade(map(for_kernel, chain), "test")


def both_ways(chain):
    """A transducer with a failure arc is never walked, even if nothing reaches that arc."""
    first = chain[0].copy()
    first.add_arc(first.add_state(), pynini.Arc(ord(FAILURE), 0, 0, 0))
    return cascade(chain), cascade([first, *chain[1:]])


def composed(start, chain):
    return functools.reduce(operator.matmul, chain, start)


def least_costs(lattice):
    least = pynini.determinize(pynini.project(lattice, "output").rmepsilon())
    return {output: float(weight) for _, output, weight in least.paths("utf8", "utf8").items()}


def total_cost(lattice):
    distances = pynini.shortestdistance(pynini.arcmap(lattice, map_type="to_log64"), reverse=True, delta=1e-12)
    return float(distances[lattice.start()]) if distances else math.inf


@settings(max_examples=400)
@given(CHAINS, WORDS, st.sampled_from([0, 0.25, 1, math.inf]))
def test_the_outputs_within_a_beam(chain, word, beam):
    expected = least_costs(composed(algebra.text(word), chain))
    limit = min(expected.values(), default=0) + beam
    for kernel in both_ways(chain):
        assert kernel.outputs(word, beam) == {output: cost for output, cost in expected.items() if cost <= limit}


@settings(max_examples=200)
@given(CHAINS, WORDS, st.integers(1, 4))
def test_the_n_best(chain, word, most):
    expected, found = least_costs(composed(algebra.text(word), chain)), cascade(chain).outputs(word, most=most)
    assert found.items() <= expected.items()
    assert sorted(found.values()) == sorted(expected.values())[:most]


@settings(max_examples=300)
@given(CHAINS, WORDS, WORDS, st.integers(0, 2))
def test_what_one_transducer_wrote_on_the_way_to_an_expected_output(chain, word, last, shown):
    shown %= len(chain)
    rest = composed(algebra.any_string("ab"), [*chain[shown + 1 :], algebra.text(last)]).project("input")
    expected = least_costs(composed(algebra.text(word), [*chain[: shown + 1], rest]))
    for kernel in both_ways(chain):
        assert kernel.outputs(word, expected=last, shown=shown) == expected


@settings(max_examples=400)
@given(CHAINS, WORDS)
def test_the_sum_counts_each_path_once(chain, word):
    assert cascade(chain).total(word) == pytest.approx(total_cost(composed(algebra.text(word), chain)), abs=1e-5)


@settings(max_examples=200)
@given(transducers(), WORDS)
def test_an_inverted_transducer(fst, word):
    fst = pynini.compose(algebra.one_of("ab").closure(0, 3), fst)
    found = Cascade([for_kernel(fst, inverted=True)], "test").outputs(word)
    assert found == least_costs(algebra.text(word) @ pynini.invert(fst))


@settings(max_examples=200)
@given(
    st.lists(transducers(), min_size=1, max_size=2),
    st.lists(st.lists(st.tuples(st.text("ab", max_size=2), WEIGHTS), min_size=1, max_size=3), min_size=1, max_size=3),
)
def test_the_best_choices_in_a_sentence(chain, words):
    costs = {}
    for numbers in itertools.product(*(range(len(choices)) for choices in words)):
        units, own = zip(*(choices[number] for choices, number in zip(words, numbers, strict=True)), strict=True)
        outputs = least_costs(composed(algebra.text("".join(units)), chain))
        costs[numbers] = sum(own) + min(outputs.values(), default=math.inf)
    if min(costs.values()) == math.inf:
        with pytest.raises(ArchiveError, match="accepts no reading"):
            cascade(chain).choose(words)
        return
    assert costs[tuple(cascade(chain).choose(words))] == min(costs.values())
    assert cascade(chain).choice_costs(words) == [
        min(cost for numbers, cost in costs.items() if numbers[place] == number)
        for place, choices in enumerate(words)
        for number in range(len(choices))
    ]


def test_only_paths_within_the_beam_reach_the_second_model():
    chain = cascade([machine([(0, "a", "a", a, 0), (0, "b", "b", b, 0)], {0: 0}) for a, b in ((0, 2), (5, 0))])
    words = [[("a", 0), ("b", 0)]]
    assert (chain.choose(words, 2), chain.choose(words, 1)) == ([1], [0])
    assert chain.choice_costs(words, 1) == [5, math.inf]


def test_paths_are_drawn_by_their_probability():
    model = cascade([machine([(0, "a", "a", 0, 0), (0, "b", "b", math.log(2), 0)], {0: 0})])
    words = [[("a", 0), ("b", math.log(2))], [("bb", 0), ("a", 0)]]
    draws = Counter(tuple(model.choose(words, seed=seed)) for seed in range(4000))
    shares = {(0, 0): 0.16, (0, 1): 0.64, (1, 0): 0.04, (1, 1): 0.16}
    assert {path: count / 4000 for path, count in draws.items()} == pytest.approx(shares, abs=0.02)


@given(st.lists(st.text("abc", min_size=1, max_size=5), min_size=1, max_size=6), st.text("abc?", max_size=6))
def test_failure_arcs_give_the_exact_interpolated_model(corpus, text):
    model = TrigramModel(count_trigrams(corpus)[0], (0.2, 0.3, 0.5))
    labels = {unit: unit if len(unit) == 1 else "?" for unit in model.vocabulary}
    units = [START, START, *(c if c in labels else "<unk>" for c in text), END]
    direct = sum(model.cost(tuple(units[end - 2 : end]), units[end]) for end in range(2, len(units)))
    kernel = cascade([model.acceptor(labels, dense=False).relabel_pairs([(0, ord(FAILURE))], [])])
    word = "".join(labels[unit] for unit in units[2:-1])
    assert kernel.outputs(word) == {word: pytest.approx(direct, abs=1e-4)}
    assert kernel.total(word) == pytest.approx(direct, abs=1e-4)


def test_a_failure_arc_is_no_short_cut_and_also_leads_to_a_final_state():
    fst = machine([(0, "a", "x", 9, 0), (0, FAILURE, "", 1, 1), (1, "a", "y", 0, 1), (1, "b", "z", 0, 0)], {1: 0.5})
    assert [cascade([fst]).outputs(word) for word in ("a", "b", "c")] == [{"x": 10.5}, {"z": 2.5}, {}]


def test_a_word_with_too_many_paths_to_walk():
    fst = machine([(0, "a", "x", 0, 0), (0, "a", "y", 0, 0)], {0: 0})
    assert cascade([fst]).outputs("a" * 500, expected="xy" * 250) == {"xy" * 250: 0}
    assert len(cascade([fst]).outputs("a" * 60, most=5)) == 5


@pytest.mark.parametrize(
    ("arcs", "word", "message"),
    [
        ([(0, "", "x", 0, 0)], "", "loop without reading"),
        ([(0, "", "", -1, 0)], "", "loop without reading"),
        ([(0, FAILURE, "", 0, 1), (1, FAILURE, "", 0, 0)], "a", "too large"),
        ([(0, "a", "x", 0, 0), (0, "a", "y", 0, 0)], "a" * 60, "too large"),
    ],
)
def test_an_endless_search_is_an_error(arcs, word, message):
    with pytest.raises(ArchiveError, match=f"test: .*{message}"):
        cascade([machine(arcs, {0: 0})]).outputs(word)


def test_many_paths_with_one_output_are_listed_once():
    assert cascade([machine([(0, "a", "x", 0, 0), (0, "a", "x", 1, 0)], {0: 0})]).outputs("a" * 60) == {"x" * 60: 0}


def test_a_loop_that_leads_nowhere_does_no_harm():
    for kernel in both_ways([machine([(0, "a", "b", 1, 1), (0, "", "", 0, 2), (2, "", "x", 0, 2)], {1: 0})]):
        assert kernel.outputs("a") == {"b": 1}
