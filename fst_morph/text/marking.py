"""Put the marks of a vowelled word on that word as somebody wrote it."""

import difflib
import unicodedata

from fst_morph.text.script import Script


def _aligned(written: str, standard: list[str]) -> list[str]:
    """The marks for each written letter. A slip may have changed a letter, or left one out."""
    if len(written) == len(standard):
        return [syllable[1:] for syllable in standard]
    marks, letters = [""] * len(written), "".join(syllable[0] for syllable in standard)
    for _, first, last, start, end in difflib.SequenceMatcher(None, written, letters, autojunk=False).get_opcodes():
        for place, syllable in zip(range(first, last), standard[start:end], strict=False):
            marks[place] = syllable[1:]
    return marks


def _merged(written: str, wanted: str, script: Script) -> str:
    """What the writer put stays as it stands, and gains marks only if it is part of what is wanted."""
    if not set(written) <= set(wanted):
        return written
    if not written:
        return wanted
    added, first = [mark for mark in wanted if mark not in written], script.marks.index(written[0])
    before = "".join(mark for mark in added if script.marks.index(mark) < first)
    return before + written + "".join(mark for mark in added if mark not in before)


def with_marks(token: str, vowelled: str, script: Script) -> str:
    """Only marks are added, each directly after its letter."""
    standard = script.syllables(vowelled)
    if script.is_bare(token):
        return "".join(map(str.__add__, token, _aligned(token, standard)))
    # Each character that stands for letters, with those letters and with all that follows it.
    pieces = [["", "", ""]]
    for character in token:
        if unicodedata.category(character) != "Mn" and (letters := script.bare(script.clean(character))):
            pieces.append([character, letters, ""])
        else:
            pieces[-1][2] += character
    wanted, place, parts = _aligned("".join(piece[1] for piece in pieces), standard), 0, [pieces[0][2]]
    for number, (character, letters, rest) in enumerate(pieces[1:], 1):
        marks = "".join(c for c in rest if unicodedata.category(c) == "Mn")
        own, place = wanted[place], place + len(letters)
        # A mark may be printed a letter late, on one that has none of its own.
        late = pieces[number + 1][2] if wanted[place : place + 1] == [""] else ""
        own = "".join(mark for mark in own if mark not in late)
        keeps = len(letters) > 2 or not rest.startswith(marks)
        parts += [character, rest if keeps else _merged(marks, own, script) + rest[len(marks) :]]
    return "".join(parts)
