"""Input lattices, written straight in OpenFst's binary form: adding arcs one by one would cost more than the search."""

import functools
import struct
from collections.abc import Container, Iterable, Sequence

from fst_morph.archive.labels import STEM_END
from fst_morph.runtime.cache import Cache

_HEADER = struct.Struct("<ii6si8siiQqqq")
_STATE, _ARC = struct.Struct("<fq"), struct.Struct("<iifi")
_FST_MAGIC, _VECTOR_VERSION, _EXPANDED_AND_MUTABLE, _OUTPUT_SORTED = 2125659606, 2, 0x3, 0x40000000
_INFINITY = float("inf")

# A word's lattice in that form, as one number with its states counted from zero; the number
# to add for each state that precedes it; its length in bytes; and its states.
WordLattice = tuple[int, int, int, int]


def _header(states: int, properties: int = 0) -> bytes:
    known = _EXPANDED_AND_MUTABLE | properties
    return _HEADER.pack(_FST_MAGIC, 6, b"vector", 8, b"standard", _VECTOR_VERSION, 0, known, 0, states, 0)


def _letter_state(place: int, may_end: bool, letter: str) -> bytes:
    arcs = [_ARC.pack(ord(letter), ord(letter), 0.0, place + 1)] if letter else []
    arcs += [_ARC.pack(0, ord(STEM_END), 0.0, place)] * may_end
    return _STATE.pack(_INFINITY if letter else 0.0, len(arcs)) + b"".join(arcs)


def _states_at(place: int) -> list[Cache[str, bytes]]:
    return [Cache(functools.partial(_letter_state, place, may_end), 2_000) for may_end in (False, True)]


_states = Cache(_states_at, 200)
_word_headers = Cache[int, bytes](lambda size: _header(size + 1, _OUTPUT_SORTED), 200)


def word_acceptor(word: str, endings: Container[str]) -> bytes:
    """A string that also offers STEM_END wherever the rest of it is one of the endings.

    This is a look-ahead: it only keeps composition from trying stems that it would have to give up.
    """
    size, states = len(word), [_states[place][word[place:] in endings][c] for place, c in enumerate(word)]
    return b"".join([_word_headers[size], *states, _states[size]["" in endings][""]])


def word_lattice(choices: Sequence[tuple[Sequence[int], float]]) -> WordLattice:
    """Parallel paths over the model's labels. Path n has the input label n + 1."""
    size = 1 + sum(len(path) - 1 for path, _ in choices)
    data = bytearray(_STATE.pack(_INFINITY, len(choices)))
    inner: list[tuple[int, int]] = []
    step = 0
    for number, (path, cost) in enumerate(choices, 1):
        if len(path) == 1:
            data += _ARC.pack(number, path[0], cost, size)
        else:
            data += _ARC.pack(number, path[0], cost, len(inner) + 1)
            inner += zip(path[1:], [*range(len(inner) + 2, len(inner) + len(path)), size], strict=True)
        step |= 1 << 8 * (len(data) - 4)
    for label, target in inner:
        data += _STATE.pack(_INFINITY, 1) + _ARC.pack(0, label, 0.0, target)
        step |= 1 << 8 * (len(data) - 4)
    return int.from_bytes(data, "little"), step, len(data), size


def sentence_lattice(words: Iterable[WordLattice]) -> bytes:
    parts, states = [b""], 0
    for data, step, length, size in words:
        parts.append((data + step * states).to_bytes(length, "little"))
        states += size
    parts[0] = _header(states + 1)
    return b"".join(parts) + _STATE.pack(0.0, 0)
