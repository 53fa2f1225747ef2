"""What a grammar may declare. The reader checks YAML against these types."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

FORMAT = 1

Category = Literal["derived", "function", "foreign", "proper", "undefined"]


@dataclass
class Example:
    form: str
    lemma: str
    root: str = ""
    is_: list[str] = field(default_factory=list)
    with_: list[str] = field(default_factory=list)
    never: list[str] = field(default_factory=list)


@dataclass(kw_only=True)
class Described:
    # Left out of the repr, by which the compiler tells what has changed.
    about: str = field(default="", repr=False)
    examples: list[Example] = field(default_factory=list, repr=False)


@dataclass
class Alphabet:
    letters: str
    marks: dict[str, str] = field(default_factory=dict)
    fold: dict[str, str] = field(default_factory=dict)
    others: dict[str, str] = field(default_factory=dict)
    unknown_vowel: str = ""
    transliteration: dict[str, str] = field(default_factory=dict)


@dataclass
class Feature:
    values: list[str]
    about: str = ""
    hidden: bool = False


@dataclass
class Affix(Described):
    form: str
    is_: list[str] = field(default_factory=list)
    variant_of: str = ""
    kind: str = ""
    group: str = ""
    spelled: str = ""
    spelled_alone: str = ""
    cost: float | None = None


@dataclass
class Slot(Described):
    affixes: dict[str, Affix]
    required: bool = False
    inflection: bool = False
    absent: list[str] = field(default_factory=list)


@dataclass
class WordTemplate(Described):
    prefixes: list[str] = field(default_factory=list)
    suffixes: list[str] = field(default_factory=list)
    plain: bool = False


@dataclass
class Paradigm(Described):
    word: str
    pos: str = ""
    category: Category = "derived"
    is_: list[str] = field(default_factory=list)
    otherwise: list[str] = field(default_factory=list)
    stems: dict[str, list[str]] = field(default_factory=dict)
    derivation: str = ""
    ends: str = ""
    citation: list[str] = field(default_factory=list)
    stop_word: bool = False
    sparse: bool = False
    printed: str = ""


@dataclass
class RootType:
    position: int
    letters: dict[str, str] = field(default_factory=dict)
    repeats: str = ""
    becomes: str = ""
    about: str = ""


@dataclass
class Roots:
    radicals: str
    placeholders: str
    written_as: dict[str, str] = field(default_factory=dict)
    types: dict[str, RootType] = field(default_factory=dict)
    neighbours_differ: bool = False


@dataclass
class PatternGroup(Described):
    paradigms: list[str]
    templates: list[str] = field(default_factory=list)
    stems: dict[str, list[str]] = field(default_factory=dict)
    names: dict[str, str] = field(default_factory=dict)
    changes: list[str] = field(default_factory=list)
    needs: str = ""
    variant: str = ""
    root: str = ""


@dataclass
class Conversion(Described):
    from_: list[str]
    to: list[str]
    patterns: dict[str, dict[str, float]]


@dataclass(kw_only=True)
class Step:
    rewrite: dict[str, str] = field(default_factory=dict)
    forbid: str = ""
    after: str = ""
    before: str = ""
    not_after: str = ""
    not_before: str = ""
    each: str = ""
    optional: bool = False
    cost: float = 0.0


@dataclass
class Rule(Step, Described):
    name: str
    then: list[Step] = field(default_factory=list)


@dataclass
class WordList(Described):
    paradigms: list[str]
    file: str = ""
    words: list[str] = field(default_factory=list)
    patterned: bool = False


@dataclass(kw_only=True)
class Spellings:
    """The paradigms of a word that a table spells out, in order of preference."""

    paradigms: list[str] = field(default_factory=list)
    irregular: list[str] = field(default_factory=list)
    rootless: list[str] = field(default_factory=list)
    by_shape: bool = False


@dataclass
class Meaning:
    """What a value in a table's column says of its lexeme."""

    is_: list[str] = field(default_factory=list)
    allows: list[str] = field(default_factory=list)
    affixes: list[str] = field(default_factory=list)
    lemma: Spellings | None = None
    weight: float = 1.0


@dataclass
class Column(Described):
    values: dict[str, Meaning] = field(default_factory=dict)
    words: Spellings | None = None
    affixes: list[str] = field(default_factory=list)
    table: str = ""
    weight: float = 1.0


@dataclass
class LexiconTable(Spellings, Described):
    file: str
    like: str = ""
    columns: dict[str, Column] = field(default_factory=dict)

    def spellings(self) -> list[Spellings]:
        lemmas = [meaning.lemma for column in self.columns.values() for meaning in column.values.values()]
        return [self, *filter(None, lemmas), *filter(None, (column.words for column in self.columns.values()))]


@dataclass
class Derivation(Described):
    is_: list[str]
    paradigms: list[str]
    needs: list[str] = field(default_factory=list)
    table: str = ""
    column: str = ""


@dataclass
class NumberedForm:
    name: str
    derives: dict[str, str] = field(default_factory=dict)
    weak: dict[str, dict[str, str]] = field(default_factory=dict)


@dataclass
class Morphology:
    rules: list[str] = field(default_factory=list)
    marks: list[str] = field(default_factory=list)
    slips: list[str] = field(default_factory=list)
    respellings: list[str] = field(default_factory=list)


@dataclass
class Scheme:
    split: list[str]
    about: str = ""
    prefix_mark: str = "+"
    suffix_mark: str = "+"


@dataclass
class Guesses:
    patterned: list[str] = field(default_factory=list)
    spelled: list[str] = field(default_factory=list)
    dearest_slip: float = 0.0


@dataclass
class Weights:
    counts: str = ""
    transparent: list[str] = field(default_factory=list)
    part_of_names: list[str] = field(default_factory=list)
    new_affix: float = 4.0
    new_word: float = 9.0
    new_pattern: float = 4.0
    known_root: float = 6.0
    new_root: float = 9.0
    foreign: float = 5.0
    wrong_marks: float = 8.0
    unknown_stem: float = 20.7


@dataclass
class Context:
    affixes: list[str] = field(default_factory=list)
    kinds: list[str] = field(default_factory=list)
    features: dict[str, list[str]] = field(default_factory=dict)
    lexical: list[Category] = field(default_factory=list)
    punctuation: str = ""


@dataclass
class ContextRule(Described):
    cost: float
    previous: str = ""
    current: str = ""
    differ: list[str] = field(default_factory=list)


@dataclass
class View(Described):
    current: list[str] = field(default_factory=list)
    previous: list[str] = field(default_factory=list)
    order: int = 1
    only: list[str] = field(default_factory=list)
    rules: list[ContextRule] = field(default_factory=list)


@dataclass
class SentenceModel(Described):
    views: dict[str, View]
    settles: list[str] = field(default_factory=list)
    beam: float = 6.0


@dataclass
class Speech(Described):
    rules: list[str] = field(default_factory=list)
    starts: list[str] = field(default_factory=list)
    ends: list[str] = field(default_factory=list)
    endings: list[str] = field(default_factory=list)
    keeps: str = ""


@dataclass
class Comparison:
    letters: dict[str, str] = field(default_factory=dict)
    radicals: dict[str, str] = field(default_factory=dict)
    last_radical: dict[str, str] = field(default_factory=dict)
    tags: dict[str, str] = field(default_factory=dict)


@dataclass
class Neighbours:
    after: list[str]
    costs: dict[str, float]


@dataclass
class Transducer(Described):
    """A part of a cascade. It has exactly one of the keys from `steps` to `neighbours`."""

    steps: list[Rule] = field(default_factory=list)
    templates: list[str] = field(default_factory=list)
    listed: list[str] = field(default_factory=list)
    inflected: list[str] = field(default_factory=list)
    neighbours: list[Neighbours] = field(default_factory=list)
    reads: str = "any*"
    symbols: dict[str, str] = field(default_factory=dict)
    classes: dict[str, str] = field(default_factory=dict)
    same: dict[str, str] = field(default_factory=dict)
    mismatch: float = 1.0


@dataclass
class Tier:
    compose: list[str]
    above: float = 0.0
    per_letter: float = 0.0


@dataclass
class Cascade(Described):
    tiers: list[Tier]
    context: list[str] = field(default_factory=list)
    units: Literal["classes", "morphemes"] = "classes"
    marks: Literal["evidence", "ignored"] = "evidence"
    keeps: str = ""
    beam: float = 8.0
    lists: Literal["all", "beam"] = "all"
    likelihood: list[str] = field(default_factory=list)
    readings: str = ""
    endings: str = ""


@dataclass
class Defaults:
    scheme: str
    method: str


@dataclass
class Grammar:
    """One YAML file, or all the files of a folder merged."""

    format: int
    extends: str = ""
    alphabet: Alphabet | None = None
    symbols: dict[str, str] = field(default_factory=dict)
    classes: dict[str, str] = field(default_factory=dict)
    features: dict[str, Feature] = field(default_factory=dict)
    conditions: dict[str, list[str]] = field(default_factory=dict)
    slots: dict[str, Slot] = field(default_factory=dict)
    words: dict[str, WordTemplate] = field(default_factory=dict)
    paradigms: dict[str, Paradigm] = field(default_factory=dict)
    roots: Roots | None = None
    patterns: dict[str, PatternGroup] = field(default_factory=dict)
    conversions: dict[str, Conversion] = field(default_factory=dict)
    rules: dict[str, list[Rule]] = field(default_factory=dict)
    lists: dict[str, WordList] = field(default_factory=dict)
    lexicon: dict[str, LexiconTable] = field(default_factory=dict)
    derivations: dict[str, Derivation] = field(default_factory=dict)
    forms: dict[str, NumberedForm] = field(default_factory=dict)
    morphology: Morphology | None = None
    affix_tags: dict[str, str] = field(default_factory=dict)
    schemes: dict[str, Scheme] = field(default_factory=dict)
    guesses: Guesses | None = None
    weights: Weights | None = None
    context: Context | None = None
    sentence_models: dict[str, SentenceModel] = field(default_factory=dict)
    speech: Speech | None = None
    comparison: Comparison | None = None
    transducers: dict[str, Transducer] = field(default_factory=dict)
    cascades: dict[str, Cascade] = field(default_factory=dict)
    defaults: Defaults | None = None


@dataclass
class Source:
    """A merged grammar with its folders: those that it extends, then its own."""

    grammar: Grammar
    folders: list[Path]
