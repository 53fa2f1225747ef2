"""Read our own vowelled sentences, which are model-labelled.

A sign before a word says what its marks cannot: ~ an adjective, * a name, @ a verb in the second person, and
! the negative ما.
"""

import re
from collections.abc import Iterator
from pathlib import Path

from fst_morph.text.input import read_lines
from fst_morph.text.tokenizer import Tokenizer
from fst_morph.training.corpora import Corpus, Label

FOLDER = Path(__file__).resolve().parent / "sentences"
_SIGNS = {"~": ("ADJ", ""), "*": ("PROPN", ""), "@": ("VERB", "Person=2"), "!": ("PART", "")}
_OTHER_TAGS = "NOUN|VERB|NUM|ADV|ADP|AUX|DET|PRON|PART|CCONJ|SCONJ|INTJ|X"
_MAY_BE_SHE = re.compile("([وف]َ)?([سل][َِْ])?ت").match
_MA = re.compile("([وف]َ)?مَا").fullmatch


def _labels(tokens: list[str]) -> Iterator[Label]:
    for sign, token in zip(["", *tokens], tokens, strict=False):
        if token not in _SIGNS:
            unsigned = "DET" if _MA(token) else _OTHER_TAGS, "Person=3" if _MAY_BE_SHE(token) else ""
            pos, features = _SIGNS.get(sign, unsigned)
            yield Label(token, pos=pos, features=features)


def our_sentences(tokenizer: Tokenizer, homographs: bool) -> Corpus:
    """The running text, or else the sentences on homographs, which tell nothing of how common each word is."""
    paths = (path for path in sorted(FOLDER.glob("*.txt")) if path.name.startswith("homographs") == homographs)
    lines = (line for path in paths for line in read_lines(str(path)) if line.strip())
    # Users often leave out the full stop.
    lines = (line.rstrip(".") if number % 3 == 0 else line for number, line in enumerate(lines))
    return Corpus([list(_labels(tokenizer.tokens(line))) for line in lines], None)
