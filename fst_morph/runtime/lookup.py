"""The lexemes of a word or of a root, as a dictionary gives them."""

import math

from fst_morph.errors import FstMorphError
from fst_morph.runtime.dictionary import Headword
from fst_morph.runtime.pipeline import Pipeline
from fst_morph.runtime.results import Lexeme


def _words(pipeline: Pipeline, word: Headword, column: str, only_regular: bool = False) -> tuple[str, ...]:
    """The cell of a row, with each regular form spelled out."""
    columns = pipeline.manifest["lexicon"]["tables"].get(word.table, ())
    regular = next((own["regular"] for own in columns if own["name"] == column), {})
    spelled = (
        pipeline.generator.with_affixes(word.stems, regular[value]) if value in regular else value * (not only_regular)
        for value in word.cells.get(column, ())
    )
    return tuple(filter(None, spelled))


def _lexeme(pipeline: Pipeline, word: Headword) -> Lexeme:
    stem, deriver = word.stems[0], pipeline.generator.deriver
    derived = {name: tuple(own.lemma for own in deriver.derived(word, name)) for name in deriver.derivations}
    return Lexeme(
        lemma=word.lemma,
        pos=stem.kind.pos,
        root=stem.root,
        pattern=pipeline.annotator.pattern(stem),
        gender=pipeline.generator.own_features(stem).get("Gender") if "gender" in word.cells else None,
        plurals=_words(pipeline, word, "plurals"),
        feminines=_words(pipeline, word, "feminine") + _words(pipeline, word, "gender", only_regular=True),
        form=pipeline.annotator.form(stem),
        imperfects=_words(pipeline, word, "imperfect"),
        verbal_nouns=derived.get("verbal-noun", ()),
        participles=derived.get("active-participle", ()) + derived.get("passive-participle", ()),
    )


def lookup(pipeline: Pipeline, word: str | None, root: str | None) -> list[Lexeme]:
    if (word is None) == (root is None):
        raise FstMorphError("give either a word or a root")
    dictionary = pipeline.dictionary
    if root is not None:
        found = dictionary.with_root(dictionary.radicals(root))
    else:
        readings = pipeline.reader.readings(pipeline.decoder.word((word or "").strip()).written, math.inf)
        known = [reading for reading in readings if not reading.stem.guessed]
        known = [reading for reading in known if reading.marked] or known
        found = sorted((own for r in known for own in dictionary.of_reading(r)), key=lambda own: -own.share)
    # A stem that only names its lemma stands for that word's row.
    rows = (
        row for own in found for row in ([own] if own.table or not own.stems[0].entry.lemma else _named(pipeline, own))
    )
    return list(dict.fromkeys(_lexeme(pipeline, row) for row in dict.fromkeys(rows)))


def _named(pipeline: Pipeline, word: Headword) -> list[Headword]:
    alike = (own for own in pipeline.dictionary.cited(word.lemma) if own.stems[0].kind.pos == word.stems[0].kind.pos)
    return [next((own for own in alike if not own.guessed), word)]
