"""Read labelled corpora: CoNLL-U, text with + at the cuts, and the gold TSV format."""

import itertools
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from fst_morph.errors import FstMorphError
from fst_morph.text.input import read_lines

_Numbered = tuple[int, str]
_CONLLU_COLUMNS, _GOLD_COLUMNS = 10, 5
# In a multiword token the host is the part whose tag comes first here.
_HOST_TAGS = ["VERB", "NOUN", "PROPN", "ADJ", "NUM", "X", "ADV", "AUX", "DET", "SCONJ", "ADP", "PART", "PRON", "CCONJ"]


class Label(NamedTuple):
    """A word with as much of its analysis as the corpus gives."""

    text: str
    segments: tuple[str, ...] = ()
    pos: str = ""  # here and in the root, alternatives are separated by |
    root: str = ""
    lemma: str = ""
    features: str = ""


@dataclass
class Corpus:
    sentences: list[list[Label]]
    scheme: str | None


def _cells(name: str, number: int, line: str, width: int) -> list[str]:
    cells = [cell.strip() for cell in line.split("\t")]
    if len(cells) != width or not cells[0]:
        raise FstMorphError(f"{name}:{number}: expected {width} tab-separated columns, with _ for no value")
    return [cell if cell != "_" or place == 0 else "" for place, cell in enumerate(cells)]


def _blocks(lines: Iterable[_Numbered]) -> Iterator[list[_Numbered]]:
    rows = (row for row in lines if not (row[1].startswith("#") and "\t" not in row[1]))
    return (list(block) for filled, block in itertools.groupby(rows, lambda row: bool(row[1].strip())) if filled)


def _segments(text: str) -> tuple[str, ...]:
    return tuple(filter(None, text.split("+"))) or (text,) * bool(text)


def _gold(name: str, block: list[_Numbered]) -> list[Label]:
    rows = (_cells(name, *row, _GOLD_COLUMNS) for row in block)
    return [Label(text, _segments(segments), pos, root, lemma) for text, segments, pos, root, lemma in rows]


def _conllu(name: str, block: list[_Numbered]) -> list[Label]:
    words: list[tuple[str, list[list[str]]]] = []
    covered, glued = 0, False
    for number, line in block:
        row = _cells(name, number, line, _CONLLU_COLUMNS)
        if not (match := re.fullmatch(r"(\d{1,9})(?:([-.])(\d{1,9}))?", row[0])):
            raise FstMorphError(f"{name}:{number}: '{row[0]}' is not a CoNLL-U word number")
        row[1] = row[1] or "_"
        if match[2] == ".":
            continue
        if match[2] == "-":
            words.append((row[1], []))
            covered, glued = int(match[3]), False
        elif words and int(match[1]) <= covered:
            words[-1][1].append(row)
        else:
            # Some treebanks have no multiword tokens, and mark a clitic by the missing space.
            text, parts = words.pop() if glued and row[1][0].isalpha() else ("", [])
            words.append((text + row[1], [*parts, row]))
            glued = "SpaceAfter=No" in row[9] and row[1][0].isalpha()
    ranks = {tag: rank for rank, tag in enumerate(_HOST_TAGS)}
    hosts = [min(parts, key=lambda row: ranks.get(row[3], len(ranks)), default=[""] * 6) for _, parts in words]
    return [
        Label(text, tuple(row[1] for row in parts), host[3], lemma=host[2], features=host[5])
        for (text, parts), host in zip(words, hosts, strict=True)
    ]


def _segmented(line: str) -> list[Label]:
    """Reads `a+b+c`, and also `a# b +c`."""
    tokens = re.sub(r"(?<=\w)# (?=\w)|(?<=\w) \+(?=\w)", "+", line).split()
    return [Label("".join(parts), parts) for parts in map(_segments, tokens)]


def read_corpus(name: str, scheme: str | None = None, encoding: str | None = None) -> Corpus:
    """Read a corpus, telling its format from its columns. A `# scheme:` comment names its scheme."""
    lines = list(enumerate(read_lines(name, encoding), 1))
    declared = (match[1] for _, line in lines[:20] if (match := re.match(r"# scheme: *(\S+)", line)))
    scheme = scheme or next(declared, None)
    first = next((line for _, line in lines if "\t" in line), "")
    if not first:
        sentences = [_segmented(line) for _, line in lines if line.strip() and not line.startswith("# ")]
    else:
        reader = _conllu if first.count("\t") == _CONLLU_COLUMNS - 1 else _gold
        sentences = [reader(name, block) for block in _blocks(lines)]
        scheme = scheme or ("ud" if reader is _conllu else None)
    if not any(sentences):
        raise FstMorphError(f"{name}: holds no sentence")
    return Corpus([sentence for sentence in sentences if sentence], scheme)
