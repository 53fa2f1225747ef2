"""The label space of every transducer.

Letters and marks stand at their code points. Tags stand in planes that Unicode leaves
empty, so a path through any transducer reads back as a Python string.

A reading is `affixes stem affixes`. An affix is one TICK for each letter that it has in the
word, then its tag. A stem is an entry of the lexicon or, when guessed, its radicals or
letters, a pattern tag and a class tag.
"""

from typing import NamedTuple

TICK = "\U00040000"
SAME_RADICAL = "\U00040001"
WORD_START = "\U00040002"
WORD_END = "\U00040003"
MORPH_END = "\U00040004"
# In a guessed stem that is spelled out, these stand before a letter to say what it is.
RADICAL = "\U00040005"
UNDECIDED = "\U00040006"
# In archives of format 1 the look-up transducers read this where a stem ends. It is now read as epsilon.
STEM_END = "\U00040007"
# An arc that reads this is taken only where no other arc of its state fits.
FAILURE = "\U00040008"
NAMED = {
    "tick": TICK,
    "same-radical": SAME_RADICAL,
    "start": WORD_START,
    "end": WORD_END,
    "close": MORPH_END,
    "radical": RADICAL,
    "undecided": UNDECIDED,
}

SYMBOLS = range(0x40010, 0x41000)
AFFIXES = range(0x41000, 0x42000)
PATTERNS = range(0x42000, 0x44000)
CLASSES = range(0x44000, 0x45000)
# The same three kinds of tag again, for where a morpheme starts.
EARLY_OFFSET = 0x8000
# Free for use between the transducers of one tier.
SCRATCH = range(0x45000, 0x48000)
ENTRIES = range(0x50000, 0xD0000)

# Stems that are spelled out rather than built from a root.
LISTED = "listed"
UNVOWELLED = "unvowelled"

# In a trigram model, any unit that it lacks.
UNKNOWN = "<unk>"


class Layout(NamedTuple):
    """As much of the above as the kernel needs, to find the stem of a reading and ask the generator for it."""

    tick: str = TICK
    same_radical: str = SAME_RADICAL
    unrequested: str = TICK + RADICAL + UNDECIDED
    affixes: range = AFFIXES
    patterns: range = PATTERNS
    classes: range = CLASSES
    entries: range = ENTRIES
