"""How an archive describes its models of sentences. Each view's acceptor is an entry of its own."""

from typing import TypedDict

# The facts of a word that are neither features nor kinds of affix.
LEXEME = "lexeme"
OWN_FACTS = ("pos", "lemma", "paradigm", "stem", "row", LEXEME)
NO_VALUE, OTHER_VALUE = "_", "?"

Condition = dict[str, list[str]]


class UnitColumn(TypedDict):
    """One label of a word: the place of its unit among these, or its lexeme's number, after `base` for any other."""

    facts: list[str]
    units: list[str]  # the values of the facts, between spaces
    base: int


class ViewInfo(TypedDict):
    name: str
    columns: list[UnitColumn]
    only: list[Condition]  # if there are any, it skips the words that meet none
    named: Condition  # of these facts it tells only these values apart


class ModelInfo(TypedDict):
    views: list[ViewInfo]
    settles: list[str]
    beam: float


class SentenceModelsInfo(TypedDict):
    models: dict[str, ModelInfo]
    lexemes: str  # the number of each entry's lexeme, as a character


def acceptor_name(model: str, view: str) -> str:
    return f"view:{model}/{view}"
