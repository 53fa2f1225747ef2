"""The release's programs keep working, and its files keep opening. remake.py made all that is under made/."""

import json
import pickle

import command_lines
import pytest
import python_calls
from comparison import at_least, breaks
from conftest import SENTENCES
from python_calls import plain
from workspace import HERE, MADE, lay_out

from fst_morph import Analyzer, Form, Token, compile_grammar


def recorded(name):
    return dict(map(json.loads, (MADE / f"{name}.jsonl").read_text("utf-8").splitlines()))


CALLS, LINES = recorded("python-calls"), recorded("command-lines")


def assert_kept(old, new):
    found = list(breaks(old, new))
    assert not found, "\n".join(found[:10])


def unpickled(name):
    return pickle.loads((MADE / f"{name}.pickle").read_bytes())


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    lay_out(folder)
    return folder


@pytest.fixture(autouse=True)
def in_workspace(workspace, monkeypatch):
    monkeypatch.chdir(workspace)


@pytest.fixture(scope="module")
def scheduler():
    with command_lines.local_cluster() as cluster:
        yield cluster.scheduler_address


def test_the_whole_program_has_recorded_answers():
    assert (list(python_calls.CALLS), command_lines.LINES) == (list(CALLS), list(LINES))


@pytest.mark.parametrize("name", CALLS)
def test_python_call(name):
    assert_kept(CALLS[name], python_calls.CALLS[name]())


@pytest.mark.parametrize("line", [line for line in LINES if command_lines.CLUSTER not in line])
def test_command_line(line):
    assert_kept(LINES[line], command_lines.answer(line))


def test_the_grammar_and_its_counts_compile_to_the_same_model():
    assert_kept(CALLS["archive"], plain(python_calls.whole_model(compile_grammar("hebrew", "again.far"))))


def test_pickled_analysers_keep_their_methods(arabic):
    line, light = SENTENCES[0], Analyzer.load(method="light")
    assert unpickled("bundled").analyze(line) == arabic.analyze(line)
    assert unpickled("light").analyze(line) == light.analyze(line) != arabic.analyze(line)


def test_a_pickled_analyser_opens_its_own_archive():
    tokens = unpickled("own-archive").analyze(python_calls.text())
    assert_kept(CALLS["archive"]["in context"]["trigrams"], plain(tokens))


@pytest.mark.parametrize(("name", "kind"), [("tokens", Token), ("forms", Form)])
def test_pickled_results_are_whole(name, kind):
    results, records = unpickled(name), recorded("pickled-results")[name]
    assert_kept(records, plain(results))
    # A field added since must have its default, both after unpickling and when a program gives only the old ones.
    for result, record in zip(results, records, strict=True):
        fields = {key: getattr(result, key) for key in record}
        assert {kind(**fields), kind(*fields.values())} == {result}


def test_the_tutorials_extension(arabic, tmp_path):
    egyptian = Analyzer.load(compile_grammar(HERE / "egyptian", tmp_path / "egyptian.far"))
    # Any reading will do, since a retrained model may rank them otherwise.
    for word, field, value in [
        ("بيكتب", "segments", ("ب", "يكتب")),
        ("ماكتبتش", "segments", ("ما", "كتب", "ت", "ش")),
        ("وبلطيم", "lemma", "بَلْطِيم"),
        ("كَتْبُوس", "pattern", "فَعْلُوس"),
    ]:
        assert value in [getattr(token, field) for token in egyptian.analyses(word)]
    assert "بِيَكْتُبُ" in [form.text for form in egyptian.generate("كَتَبَ", affixes=["present-bi"])]


# Last, so that the other tests never fork beside the threads of a cluster.
@pytest.mark.parametrize("line", [line for line in LINES if command_lines.CLUSTER in line])
def test_command_line_on_a_cluster(line, scheduler):
    assert_kept(LINES[line], command_lines.answer(line, scheduler))


@pytest.mark.parametrize(
    ("old", "new", "is_break"),
    [
        ({"a": 1}, {"a": 1, "b": 2}, False),
        ({"a": 1}, {"b": 2, "a": 1}, True),
        ({"a": 1, "b": None}, {"a": 1}, True),
        ({"cost": 1.0}, {"cost": 1.002}, False),
        ({"cost": 1.0}, {"cost": 1.003}, True),
        ({"cost": 1.0}, {"cost": None}, True),
        ({"features": {"a": "b"}}, {"features": {"a": "b", "c": "d"}}, True),
        ([["a"]], [["b"]], True),
        (["a"], ["a", "b"], True),
        (at_least("b"), at_least("ab"), False),
        (at_least("ab"), at_least("b"), True),
    ],
)
def test_what_counts_as_a_break(old, new, is_break):
    assert any(breaks(old, new)) == is_break
