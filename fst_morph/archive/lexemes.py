"""The rows of a grammar's lexicon, as an archive keeps them for generation and look-up."""

from typing import NamedTuple, TypedDict


class LexemeRecord(NamedTuple):
    stems: str  # the labels of its entries, the lemma's first
    lemma: str
    share: float  # of running text
    table: str
    cells: str  # those of its table's columns, between tabs, with `|` between words


class ColumnInfo(TypedDict):
    name: str
    regular: dict[str, str]  # for each value that stands for a regular form, the tags of its affixes


class DerivationInfo(TypedDict):
    features: dict[str, str]
    needs: dict[str, str]  # features that some stem of the base must have
    table: str  # where its words have their own rows
    column: str  # where the base's row may name them


class DerivedPattern(TypedDict):
    """The regular way to derive a word, for roots with one of the letters at the position, or for any."""

    position: int
    letters: str
    tags: str  # of the pattern, and the first class of the paradigm


class FormInfo(TypedDict):
    name: str
    derives: dict[str, list[DerivedPattern]]


class LexiconInfo(TypedDict):
    tables: dict[str, list[ColumnInfo]]
    derivations: dict[str, DerivationInfo]
    forms: dict[str, FormInfo]  # by the tag of a base's pattern
    derived_forms: dict[str, str]  # the name of the form, by the pattern tag and paradigm of a derived word


NO_LEXICON = LexiconInfo(tables={}, derivations={}, forms={}, derived_forms={})
