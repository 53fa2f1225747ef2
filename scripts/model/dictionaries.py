"""Read the Camel Morph, ChainBank, UniMorph and WordNet dictionaries as headwords for training."""

import csv
import lzma
import re
from collections.abc import Iterator
from pathlib import Path

from fst_morph.training.dictionary import Headword

_FROM_BUCKWALTER = str.maketrans(
    "'|>&<}AbptvjHxd*rzs$SDTZEgfqklmnhwYyFNKaui~o`{",
    "".join(map(chr, [*range(0x621, 0x63B), *range(0x641, 0x653), 0x670, 0x627])),
)
_HAMZA = str.maketrans("أإؤئا", "ءءءءء")
_POS_OF_FILE = {"Adj": "ADJ", "Adj-Comp": "ADJ", "Adj-Num": "ADJ", "Noun-Quant": "NOUN", "Noun-Prop": "PROPN"}
_POS_OF_CLASS = {"N": "NOUN", "n": "NOUN", "ADJ": "ADJ", "a": "ADJ", "s": "ADJ", "V": "VERB", "v": "VERB"}


def _rows(path: Path) -> list[dict[str, str]]:
    with lzma.open(path, "rt", encoding="utf-8") as file:
        return list(csv.DictReader(file, dialect="excel-tab" if ".tsv" in path.name else "excel"))


def from_buckwalter(text: str) -> str:
    return re.sub("[ -~]", "", text.translate(_FROM_BUCKWALTER))


def _word(buckwalter: str) -> str:
    """Their long a sometimes lacks its fatha, and their defective verbs their alef."""
    word = re.sub(r"(?<=[^aF{])A(?!$)", "aA", re.sub(r"[-_].*", "", buckwalter))
    return word.translate(_FROM_BUCKWALTER)


def _root(dotted: str) -> str:
    return "".join(dotted.split(".")).translate(_FROM_BUCKWALTER).translate(_HAMZA) if "." in dotted else ""


def verbs(folder: Path) -> Iterator[tuple[Headword, str]]:
    """Each verb with the vowel of its imperfect, where the dictionary gives one."""
    for row in _rows(folder / "MSA-Verb-LEX-PV.csv.xz"):
        vowel = row["LEMMA"].partition("-")[2][:1]
        yield Headword(_word(row["LEMMA"]), "VERB", _root(row["ROOT"])), vowel.translate(_FROM_BUCKWALTER)


def nominals(folder: Path) -> Iterator[Headword]:
    for row in _rows(folder / "chainbank-lemmas.csv.xz"):
        # A row without its third column has every later cell one place early.
        pos = row["POS"] or row["FUNCTION"]
        if pos != "VERB":
            yield Headword(_word(row["LEMMA"]), pos, _root(row["ROOT"]))
    for name, pos in _POS_OF_FILE.items():
        for row in _rows(folder / f"MSA-{name}-LEX.csv.xz"):
            yield Headword(_word(row["LEMMA"]), pos, _root(row["ROOT"]))


def in_use(folder: Path) -> Iterator[Headword]:
    """The single words of the two smaller dictionaries, which list only what modern text has."""
    for row in _rows(folder / "unimorph-lemmas.tsv.xz") + _rows(folder / "wordnet.tsv.xz"):
        if row["pos"] in _POS_OF_CLASS and re.fullmatch("[\u0621-\u0671]+", row["lemma"]):
            yield Headword(row["lemma"], _POS_OF_CLASS[row["pos"]], row.get("root", "").strip("_").translate(_HAMZA))
