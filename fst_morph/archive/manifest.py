"""What an archive says about itself, beside its transducers. It is stored as JSON."""

from typing import TypedDict

from fst_morph.archive.lexemes import LexiconInfo

FORMAT = 2

# For each feature, the values that are allowed.
Allowed = dict[str, list[str]]


class AffixInfo(TypedDict):
    name: str
    slot: str
    kind: str
    pos: str  # as a word of its own
    head: str  # the tag that stands for this affix in a word without marks
    inflection: bool
    spelled: str
    spelled_alone: str
    letters: str
    allows: Allowed


class ClassInfo(TypedDict):
    name: str
    paradigm: str
    pos: str
    category: str
    stop_word: bool
    plain: bool
    ends: str
    citation: str  # the class and affix tags of the lemma
    allows: Allowed
    otherwise: dict[str, str]
    absent: dict[str, Allowed]  # by slot, in order
    prefix_slots: int


class PatternInfo(TypedDict):
    id: str
    name: str
    repeating: str
    radicals: int
    classes: str
    lemmas: dict[str, str]  # by paradigm, the pattern and class tags of the likeliest lemma


class SchemeInfo(TypedDict):
    split: list[str]
    prefix_mark: str
    suffix_mark: str


class TierInfo(TypedDict):
    compose: list[str]
    above: float
    per_letter: float


class CascadeInfo(TypedDict):
    tiers: list[TierInfo]
    context: list[str]
    units: str
    marks: str
    keeps: str
    beam: float
    lists: str
    likelihood: list[str]
    readings: str  # the sentence model that chooses among readings in place of `context`, if there is one
    endings: str  # and the one that then chooses among the variants of each


class SpeechInfo(TypedDict):
    starts: list[str]  # of a word, that may change the end of the one before it
    ends: list[str]  # that they may change
    endings: list[str]  # the features that an ending shows
    keeps: str  # the marks that stay when it is left off


NO_SPEECH = SpeechInfo(starts=[], ends=[], endings=[], keeps="")


class ContextInfo(TypedDict):
    affixes: list[str]
    kinds: list[str]
    features: dict[str, list[str]]
    lexical: list[str]
    punctuation: str


class StageInfo(TypedDict):
    name: str
    place: str
    steps: list[str]


class Manifest(TypedDict):
    format: int
    sources: str
    fingerprints: dict[str, str]  # of the inputs of each transducer, by which a later compile reuses it
    stages: list[StageInfo]  # from the transducer "underlying" to the written word
    letters: str
    marks: str
    fold: dict[str, str]
    others: str
    transliteration: dict[str, str]
    placeholders: str
    radicals: dict[str, str]  # the radical that a written letter stands for
    features: Allowed
    hidden_features: Allowed
    affixes: dict[str, AffixInfo]  # by tag, like the next two
    classes: dict[str, ClassInfo]
    patterns: dict[str, PatternInfo]
    schemes: dict[str, SchemeInfo]
    cascades: dict[str, CascadeInfo]
    context: ContextInfo
    comparison: dict[str, dict[str, str]]
    shape_costs: dict[str, float]
    wrong_marks: float
    unknown_stem: float
    scheme: str
    method: str
    lexicon: LexiconInfo
    speech: SpeechInfo
