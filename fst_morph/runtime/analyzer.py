"""The public face of the runtime."""

import functools
import itertools
import operator
import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, Literal

from fst_morph.errors import FstMorphError
from fst_morph.parallel.workers import in_blocks, ordered_map
from fst_morph.runtime.bundled import open_archive
from fst_morph.runtime.cache import Cache
from fst_morph.runtime.decoder import Word
from fst_morph.runtime.lookup import lookup
from fst_morph.runtime.pipeline import VALUES, Pipeline
from fst_morph.runtime.readings import Reading
from fst_morph.runtime.results import Form, Lexeme, Token, quick_token
from fst_morph.runtime.view import View

_BLOCK = 30_000  # characters
_token_row = operator.attrgetter(*Token.__slots__)


def _rows(analyze: Callable[[str], list[Token]], texts: list[str]) -> list[list[tuple[Any, ...]]]:
    """Tuples cross between processes several times faster than tokens."""
    return [list(map(_token_row, analyze(text))) for text in texts]


# Pickles name this function, so it keeps its name and place.
def _unpickle(path: str | None, method: str) -> "Analyzer":
    return _reopened(path, method, os.stat(path).st_mtime_ns if path and os.path.exists(path) else 0)


@functools.lru_cache(2)
def _reopened(path: str | None, method: str, _modified: int) -> "Analyzer":
    """A worker that is sent an analyser with every task opens its archive once."""
    return Analyzer.load(path, method)


class Analyzer:
    """Analyses and generates words with one archive. Make one with `Analyzer.load()`.

    Threads may share one. It pickles as the path of its archive and the name of its method.
    """

    def __init__(self, _pipeline: Pipeline, _path: str | None = None) -> None:
        self._pipeline, self._path = _pipeline, _path
        self._terms = Cache(self._view_of_terms, 4)
        self._vocalizing = Cache[bool, View[str]](lambda endings: _pipeline.vocalizing(str, endings, True, False), 2)
        self._values = {
            field: Cache(functools.partial(self._value, _pipeline.value_of(field)), 50_000) for field in VALUES
        }

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle, (self._path, self._pipeline.method)

    @classmethod
    def load(cls, model: str | os.PathLike[str] | None = None, method: str | None = None) -> "Analyzer":
        """Open an archive (default: the bundled Arabic one) with one of its methods."""
        return cls(Pipeline(open_archive(model), method), None if model is None else os.path.abspath(model))

    def analyze(
        self, text: str, *, scheme: str | None = None, context: bool = True, pretokenized: bool = False
    ) -> list[Token]:
        """The best analysis of each token. Context does not reach across a line break."""
        return list(self._pipeline.tokens(text, self._pipeline.scheme(scheme), bool(context), bool(pretokenized)))

    def analyze_many(
        self,
        texts: Iterable[str],
        jobs: int = 1,
        *,
        scheme: str | None = None,
        context: bool = True,
        pretokenized: bool = False,
    ) -> Iterator[list[Token]]:
        """The tokens of each text, in order, from `jobs` processes. It reads only a little ahead of its consumer."""
        if isinstance(texts, str) or not isinstance(jobs, int) or jobs < 1:
            raise FstMorphError("give an iterable of texts, and 1 or more jobs")
        options = {"scheme": self._pipeline.scheme(scheme), "context": context, "pretokenized": pretokenized}
        analyze = functools.partial(self.analyze, **options)  # type: ignore[arg-type]
        if jobs == 1:
            return map(analyze, texts)
        blocks = ordered_map(functools.partial(_rows, analyze), in_blocks(texts, len, _BLOCK), jobs)
        return (list(itertools.starmap(quick_token, rows)) for block in blocks for rows in block)

    def tokenize(
        self, text: str, to: Literal["stem", "root", "lemma", "pattern"] = "stem", *, drop_stopwords: bool = False
    ) -> list[str]:
        """Terms for search: each word's stem, or the word if it has none. Punctuation and symbols are left out."""
        return list(filter(None, self._terms[to, bool(drop_stopwords)].values(text)))

    def _view_of_terms(self, key: tuple[str, bool]) -> View[str]:
        script, value, drop_stopwords = self._pipeline.script, self._pipeline.value_of(key[0]), key[1]

        def term(word: Word, reading: Reading | None) -> str:
            if not any(map(str.isalnum, word.text)):
                return ""
            if drop_stopwords and reading and reading.stem.stem_class["stop_word"]:
                return ""
            return (reading and value(reading)) or script.bare(script.clean(word.written)) or word.text

        return self._pipeline.view(term, True, False)

    def __call__(self, text: str) -> list[str]:
        """The same as `tokenize`, so that an analyser can be the tokenizer of a vectorizer."""
        return self.tokenize(text)

    def segment(
        self, text: str, scheme: str | None = None, *, context: bool = True, pretokenized: bool = False
    ) -> list[list[str]]:
        """The segments of each token."""
        tokens = self.analyze(text, scheme=scheme, context=context, pretokenized=pretokenized)
        return [list(token.segments) for token in tokens]

    def vocalize(self, text: str, *, endings: bool = True) -> str:
        """The text with its vowel marks, and nothing else changed. Without `endings`, case and mood get no mark."""
        parts, done = list[str](), 0
        for start, end, marked in self._vocalizing[bool(endings)].tokens(text):
            parts += text[done:start], marked
            done = end
        return "".join([*parts, text[done:]])

    def analyses(self, word: str, *, scheme: str | None = None) -> list[Token]:
        """Every reading of one word out of context, best first."""
        pipeline, text = self._pipeline, word.strip()
        if not text:
            return []
        span, known = (word.index(text), word.index(text) + len(text)), pipeline.decoder.word(text)
        return pipeline.distinct(span, known, pipeline.decoder.listing(known), pipeline.scheme(scheme))

    def _value(self, value: Callable[[Reading], str | None], token: str) -> str | None:
        decoder = self._pipeline.decoder
        return value(reading) if (reading := decoder.best(decoder.word(token.strip()))) else None

    def root(self, word: str) -> str | None:
        """The root of a word out of context, or None if it has none."""
        return self._values["root"][word]

    def stem(self, word: str) -> str:
        """A word out of context without its affixes, or as it is if it has no stem."""
        return self._values["stem"][word] or word

    def lemma(self, word: str) -> str | None:
        """The vowelled lemma of a word out of context, or None if it has none."""
        return self._values["lemma"][word]

    def log_likelihood(self, word: str) -> float:
        """The natural logarithm of a word's forward probability, under a method that defines one, such as hmm."""
        pipeline = self._pipeline
        if not (names := pipeline.manifest["cascades"][pipeline.method]["likelihood"]):
            raise FstMorphError(f"method '{pipeline.method}' defines no likelihood")
        return -pipeline.engine.cascade(*names).total(pipeline.script.bare(pipeline.decoder.clean(word.strip())))

    def generate(
        self,
        lemma: str | None = None,
        *,
        root: str | None = None,
        pattern: str | None = None,
        features: Mapping[str, str] | str | None = None,
        affixes: Sequence[str] = (),
    ) -> list[Form]:
        """The vowelled forms of a lemma, or of a root in a pattern, that have the features.

        `features` is a mapping or a string such as "Aspect=Perf|Person=1"; without it the whole
        table is returned. `affixes` names clitics of the grammar to attach. With VerbForm=Vnoun or
        VerbForm=Part, a verb gives its verbal nouns or participles.
        """
        generator = self._pipeline.generator
        words = generator.words(lemma, root, pattern)
        return generator.table(words, features, [affixes] if isinstance(affixes, str) else affixes)

    def lookup(self, word: str | None = None, *, root: str | None = None) -> list[Lexeme]:
        """The lexemes that a word may be a form of, or those of a root, commonest first. It makes no guess."""
        return lookup(self._pipeline, word, root)
