"""The search under several views, against a direct sum and against pynini."""

import functools
import itertools
import operator
import struct

import pynini
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fst_morph import ArchiveError
from fst_morph.compiler import algebra
from fst_morph.compiler.models.views import acceptor
from fst_morph.compiler.stored import for_kernel
from fst_morph.kernel import Views

WEIGHTS = st.sampled_from([0.25, 0.5, 1, 3, -0.25, -1])
# Two views of three labels have at most 9 states between them, so no path is dropped for want of room.
GRAMS = st.dictionaries(st.lists(st.integers(1, 3), min_size=1, max_size=2).map(tuple), WEIGHTS, max_size=6)
OPTIONS = st.tuples(st.tuples(st.integers(0, 3), st.integers(0, 3)), WEIGHTS)
SENTENCES = st.lists(st.lists(OPTIONS, min_size=1, max_size=3), min_size=1, max_size=4)


def views_of(tables, lexical=False):
    return Views([(for_kernel(acceptor(grams, 3)), [lexical]) for grams in tables], 1000, "test")


def packed(options, lexeme=0):
    rows = "".join(chr(label) for row, _ in options for label in row)
    return rows, b"".join(struct.pack("=IIf", number, lexeme, cost) for number, (_, cost) in enumerate(options))


def direct_sum(grams, labels):
    seen = tuple(filter(None, labels))
    return sum(grams.get(seen[start:end], 0) for start, end in itertools.combinations(range(len(seen) + 1), 2))


def least_by_pynini(tables, sentence):
    """Each option is a label, and each view an acceptor of those, with its failure arcs written out."""
    options = [(chr(number), *option) for number, option in enumerate(itertools.chain(*sentence), 1)]
    labels = iter(options)
    words = [algebra.union(algebra.text(o[0], o[2]) for o in itertools.islice(labels, len(word))) for word in sentence]

    def view(number, grams):
        def moves(last):
            yield "", "", 0.0, None
            for label, row, _ in options:
                own = row[number]
                yield label, label, grams.get((own,), 0) + grams.get((last, own), 0), own or last

        return algebra.explore(0, moves)

    whole = functools.reduce(operator.matmul, itertools.starmap(view, enumerate(tables)), algebra.sequence(*words))
    return float(next(pynini.shortestpath(whole).paths("utf8", "utf8").weights()))


@settings(max_examples=200)
@given(st.tuples(GRAMS, GRAMS), SENTENCES)
def test_the_best_path_is_pyninis(tables, sentence):
    sizes = struct.pack(f"={len(sentence) + 1}I", *map(len, sentence), 0)
    chosen = views_of(tables).choose(*packed(list(itertools.chain(*sentence))), sizes)
    path = [word[number] for word, (number,) in zip(sentence, struct.iter_unpack("=I", chosen), strict=True)]
    costs = [direct_sum(grams, [row[view] for row, _ in path]) for view, grams in enumerate(tables)]
    assert sum(costs) + sum(cost for _, cost in path) == least_by_pynini(tables, sentence)


@given(
    st.dictionaries(st.lists(st.integers(1, 3), min_size=1, max_size=4).map(tuple), WEIGHTS, max_size=20),
    st.lists(st.integers(0, 3), max_size=12),
)
def test_failure_arcs_find_every_gram(grams, labels):
    assert views_of([grams]).costs(*packed([((label,), 0) for label in labels])) == [direct_sum(grams, labels)]


def test_a_lexeme_is_added_to_its_column():
    assert views_of([{(3,): 2}], lexical=True).costs(*packed([((1,), 0)], lexeme=2)) == [2]


def test_what_does_not_fit_is_an_error():
    with pytest.raises(ArchiveError, match="accepts no reading"):
        views_of([{}]).costs(*packed([((9,), 0)]))
    with pytest.raises(ValueError, match="more options"):
        views_of([{}]).choose(*packed([((1,), 0)]), struct.pack("=II", 2, 0))
    with pytest.raises(ValueError, match="no row"):
        views_of([{}, {}]).costs(*packed([((1,), 0)]))
