"""Run the rows of a grammar's lexicon both ways against its compiled archive."""

from collections.abc import Iterator

from fst_morph.archive.entries import Entry
from fst_morph.compiler.lexicon.lexemes import Lexeme
from fst_morph.compiler.morphology.inventory import Inventory
from fst_morph.runtime.pipeline import Pipeline


def _words(row: Lexeme, inventory: Inventory, pipeline: Pipeline) -> Iterator[tuple[str, str | None]]:
    """The lemma and each form in its cells, as written and as spelled out."""
    yield row.lemma, row.lemma
    stems = [pipeline.tags.stem_of(entry, guessed=False) for entry in row.entries]
    for name, values in row.cells.items():
        column = inventory.grammar.lexicon[row.table].columns[name]
        for value in values:
            if (meaning := column.values.get(value)) and meaning.affixes:
                tags = "".join(inventory.affixes[affix].tag for affix in meaning.affixes)
                yield value, pipeline.generator.with_affixes(stems, tags)
            elif not meaning and not column.table:
                yield value, value


def failures(row: Lexeme, inventory: Inventory, pipeline: Pipeline) -> Iterator[str]:
    for written, word in _words(row, inventory, pipeline):
        if word is None:
            yield f"the grammar makes no form of '{row.lemma}' with {written}; write the word out"
            continue
        # Only the first tier can give a row's stems.
        readings = pipeline.reader.readings(word, eagerness=-1000)
        own = [reading.request for reading in readings if Entry(*reading.stem.entry.counted) in row.entries]
        if not own:
            yield f"'{word}' is not analysed as '{row.lemma}'; see 'fst-morph trace {word}'"
        elif word not in (made := [text for _, text, _ in pipeline.engine.generate(own)]):
            yield f"'{word}' is not generated; the grammar gives {made[0] if made else 'nothing'}; check its marks"
