"""A program written against the release's Python interface. Each function returns its answers."""

import dataclasses
import operator
import os
import pickle
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from comparison import at_least

import fst_morph
from fst_morph import Analyzer, ArchiveError, Form, FstMorphError, GrammarError, Token, compile_grammar

METHODS = ["main", "trigrams", "hmm"]
ARABIC_METHODS = ["full", "lm", "hmm", "positions", "patterns", "light"]
WORDS = ["והמלכים", "ספר", "סָפַר", "וברק", "הזמרים", "ואברהם", "על", "abc", ""]
CALLS = {}


def plain(value):
    """A result as JSON values, with the fields of tokens and forms in their order."""
    if isinstance(value, Token | Form):
        return {field.name: plain(getattr(value, field.name)) for field in dataclasses.fields(value)}
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    return [plain(item) for item in value] if isinstance(value, list | tuple) else value


def call(function):
    CALLS[function.__name__] = lambda: plain(function())
    return function


def hebrew(method=None):
    return Analyzer.load("hebrew.far", method)


def text():
    return Path("text.txt").read_text("utf-8")


def raises(error, function, *arguments, **options):
    try:
        function(*arguments, **options)
    except error:
        return True
    return False


def whole_model(archive):
    """Answers that draw on every part of an archive."""
    analyzers = {method: Analyzer.load(model=archive, method=method) for method in METHODS}
    return {
        "in context": {method: analyzer.analyze(text()) for method, analyzer in analyzers.items()},
        "readings": {method: analyzer.analyses("הספרים") for method, analyzer in analyzers.items()},
        "forms": analyzers["main"].generate("מלך"),
        "likelihood": analyzers["hmm"].log_likelihood("המלך"),
    }


@call
def names():
    return [at_least(fst_morph.__all__), isinstance(fst_morph.__version__, str)]


@call
def archive():
    return whole_model(Path("hebrew.far"))


@call
def analyze():
    line = text().splitlines()[0]
    options = [{"scheme": "clitics"}, {"context": False}, {"pretokenized": True}]
    return [hebrew().analyze(text=line, **option) for option in options]


@call
def analyze_many():
    lines = text().splitlines()[:3]
    results = [
        hebrew().analyze_many(lines),
        hebrew().analyze_many(iter(lines), 2),
        hebrew().analyze_many(texts=lines, jobs=2, scheme="ud", context=False, pretokenized=True),
    ]
    return [[isinstance(result, Iterator), list(result)] for result in results]


@call
def segment():
    return [
        hebrew().segment(text()),
        hebrew().segment(text(), "clitics"),
        hebrew("trigrams").segment(text=text(), scheme="all", context=False, pretokenized=True),
    ]


@call
def analyses():
    return [*map(hebrew().analyses, WORDS), hebrew().analyses(word="והמלכים", scheme="ud")]


@call
def values_of_words():
    analyzer = hebrew()
    return [
        [value(word), value(word=word)] for word in WORDS for value in (analyzer.root, analyzer.stem, analyzer.lemma)
    ]


@call
def tokenize():
    analyzer = hebrew()
    return [
        analyzer(text()),
        analyzer(text=text()),
        analyzer.tokenize(text()),
        *(analyzer.tokenize(text(), to) for to in ("stem", "root", "lemma", "pattern")),
        analyzer.tokenize(text=text(), to="root", drop_stopwords=True),
    ]


@call
def generate():
    analyzer = hebrew()
    return [
        analyzer.generate("כָתַב"),
        analyzer.generate(lemma="מֶלֶך", features="Number=Plur", affixes=["and", "the"]),
        analyzer.generate(root="זמר", pattern="מִקְטָל", features={"Number": "Sing"}, affixes="and"),
        analyzer.generate("ברק"),
    ]


@call
def log_likelihood():
    return [hebrew("hmm").log_likelihood("ספרים"), hebrew("hmm").log_likelihood(word="ויכתב")]


@call
def results_are_values():
    answers = []
    for result in (hebrew().analyze("המלך")[0], hebrew().generate("מֶלֶך")[0]):
        kind, fields = type(result), dataclasses.asdict(result)
        answers.append(
            {
                "fields": dataclasses.asdict(result),
                "tuples": {name: isinstance(value, tuple) for name, value in fields.items()},
                "rebuilt": kind(**fields) == kind(*fields.values()) == result,
                "replaced": dataclasses.replace(result, text="x").text,
                "hashed": len({result, pickle.loads(pickle.dumps(result))}),
                "frozen": raises(AttributeError, setattr, result, "text", "x"),
                "frozen features": raises(TypeError, operator.setitem, result.features, "Number", "Plur"),
            }
        )
    return answers


@call
def sharing():
    analyzer = hebrew("trigrams")
    with ThreadPoolExecutor(2) as pool:
        return [list(pool.map(analyzer.segment, WORDS)), pickle.loads(pickle.dumps(analyzer)).segment(text())]


@call
def errors():
    return {
        "family": [issubclass(ArchiveError, FstMorphError), issubclass(GrammarError, FstMorphError)],
        "no archive": raises(ArchiveError, Analyzer.load, "absent.far"),
        "not an archive": raises(ArchiveError, Analyzer.load, "text.txt"),
        "grammar": raises(GrammarError, compile_grammar, "broken", "broken.far"),
        "method": raises(FstMorphError, hebrew, "absent"),
        "scheme": raises(FstMorphError, hebrew().analyze, "מלך", scheme="absent"),
        "value": raises(FstMorphError, hebrew().tokenize, "מלך", "absent"),
        "jobs": raises(FstMorphError, hebrew().analyze_many, ["מלך"], 0),
        "affix": raises(FstMorphError, hebrew().generate, "מלך", affixes=["absent"]),
        "likelihood": raises(FstMorphError, hebrew().log_likelihood, "מלך"),
    }


@call
def compiling():
    paths = [compile_grammar("hebrew", "a.far"), compile_grammar(grammar=Path("hebrew"), output=Path("b.far"))]
    paths.append(compile_grammar("hebrew"))
    return [[isinstance(path, Path), os.path.relpath(path), Analyzer.load(path).root("והמלכים")] for path in paths]


@call
def bundled_model():
    """It will be retrained, so ask only for its names and for what no model should get wrong."""
    arabic = Analyzer.load()
    return {
        "methods": {method: Analyzer.load(method=method).segment("والكتاب", "d3") for method in ARABIC_METHODS},
        "schemes": {scheme: arabic.segment("والكتاب", scheme) for scheme in ("ud", "d3", "farasa", "morphemes")},
        "likelihood": Analyzer.load(None, "hmm").log_likelihood("كتاب") < 0,
        "forms": "وَكِتَابُهَا" in [form.text for form in arabic.generate("كِتَاب", affixes=["wa", "her"])],
        "compiled": Analyzer.load(compile_grammar(output="arabic.far")).root("والمكاتب"),
    }
