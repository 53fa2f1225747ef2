"""Labels are code points, so a path is a string. Weights are costs. Every search releases the GIL."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any, Generic, Protocol, TypeAlias, TypeVar, final, type_check_only

_Value = TypeVar("_Value")
_Shown = TypeVar("_Shown")

# Its cost, its letters, the labels of its stem, its path with a stand-in for those, and the marked word if that fits.
_Reading: TypeAlias = tuple[float, str, str, str, str]
# For each word its choices, as the units that the models read and a cost.
_Sentence: TypeAlias = Iterable[Iterable[tuple[str, float]]]

@final
class Transducer:
    def __new__(
        cls,
        parts: Iterable[tuple[int, int, int, Callable[[int], bytes]]] = (),
        *,
        inverted: bool = False,
        silent: int = 0,
        failure: int = 0,
    ) -> Transducer:
        """The union of OpenFst const transducers. Raises ValueError if one is not well formed.

        Each part is its start, its numbers of states and arcs, and a function that reads its body. An arc that
        reads `silent` reads nothing. One that reads `failure` is taken only if no other arc of its state has the
        next label, or if the input ends and the state is not final.
        """

@final
class Cascade:
    def __new__(cls, transducers: Iterable[Transducer], name: str) -> Cascade:
        """Transducers that are composed lazily, in order. An ArchiveError from a search starts with `name`."""

    def outputs(
        self, word: str, beam: float = ..., most: int | None = None, expected: str | None = None, shown: int = -1
    ) -> dict[str, float]:
        """The `most` best outputs within the beam, each with its least cost.

        With `expected`, only paths that write it count. `shown` is the transducer whose output is given.
        """

    def total(self, word: str) -> float:
        """The cost of all paths together, in the log semiring."""

    def choose(self, words: _Sentence, beam: float = ..., seed: int | None = None) -> list[int]:
        """The number of each word's choice on the best path or, with a seed, on one drawn by its probability.

        Only paths within the beam under the first transducer go on to the others.
        """

    def choice_costs(self, words: _Sentence, beam: float = ...) -> list[float]:
        """For each choice of each word in turn, the cost of the best path through it."""

@final
class Views:
    def __new__(cls, views: Iterable[tuple[Transducer, Sequence[bool]]], beam: float, name: str) -> Views:
        """Deterministic acceptors that weigh a sentence together. Every state counts as final.

        Each reads the next columns of an option's row, unless the first of them is 0. The option's lexeme is added
        to those that are marked. After each word only some of the paths within the beam go on.
        """

    def choose(self, rows: str, options: bytes, sizes: bytes) -> bytes:
        """The number of each word's option on the best path. All numbers have 32 bits.

        An option is the number of its row, its lexeme and its cost. `sizes` gives each word's number of options, and a
        0 after each sentence.
        """

    def costs(self, rows: str, options: bytes) -> list[float]:
        """What each view charges for a path."""

@type_check_only
class _Layout(Protocol):
    @property
    def tick(self) -> str: ...
    @property
    def same_radical(self) -> str: ...
    @property
    def unrequested(self) -> str: ...
    @property
    def affixes(self) -> range: ...
    @property
    def patterns(self) -> range: ...
    @property
    def classes(self) -> range: ...
    @property
    def entries(self) -> range: ...

@final
class Tiers:
    def __new__(
        cls,
        tiers: Iterable[tuple[Cascade, float, float, int]],
        *,
        respelling: Cascade,
        evidence: Cascade | None,
        letters: str,
        marks: str,
        unread: str,
        layout: _Layout,
        repeating: Iterable[tuple[str, str]],
        requests: str,
        stand_ins: str,
        wrong_marks: float,
        longest: int,
        most_spellings: int,
        name: str,
    ) -> Tiers:
        """Cascades, each tried if the best cost so far is above its threshold and its allowance for each letter.

        The last number is of the transducers at a cascade's end that only check and weigh its readings.
        A word that is not all `letters` goes through `respelling` first. The tiers do not see its `unread` marks,
        but `evidence` must turn a reading's request into the marked word; if none does, all pay `wrong_marks`.
        """

    def read(self, word: str, beam: float, guesses: float, candidates: float, eagerness: float) -> list[_Reading]:
        """The readings within the beam, best first. `eagerness` lowers every threshold.

        The later tiers have the beam `guesses`, and `candidates` before marks are checked.
        """

@type_check_only
class _Guide(Protocol[_Shown]):
    def spans(self, run: str) -> Sequence[tuple[int, int]] | None:
        """Where the tokens stand in some characters between spaces, or None if they are one token."""

    def word(self, token: str) -> str:
        """What the tiers should read of a token, if anything."""

    def units(self, frame: str) -> tuple[Hashable, str, float, bool]:
        """A frame's group, its units or row, what it adds to a cost, and whether it has variants.

        Only the best reading of a group is kept for each lexeme.
        """

    def choices(self, token: str) -> Iterable[tuple[str, float, _Shown, str]]:
        """For a token that the tiers give no reading: each choice's units, cost, value, and row as an ending."""

    def show(self, token: str, reading: _Reading) -> _Shown:
        """The value of a chosen reading."""

    def endings(self, frame: str, variants: list[str]) -> Iterable[tuple[str, Any]]:
        """The row of each ending and what stands for it, given the affixes of the variants that fit, if known."""

    def show_ending(self, token: str, reading: _Reading, ending: Any, shown: _Shown) -> tuple[int, Iterable[_Shown]]:
        """How the word opens, as a number, and its value before each opening, or one for all.

        `shown` is the reading's value, unless that is `bytes`.
        """

@final
class Vocabulary(Generic[_Value]):
    def __new__(
        cls,
        guide: _Guide[_Value],
        *,
        tiers: Tiers | None,
        widths: tuple[float, float, float],
        models: Cascade | None,
        beam: float,
        stretch: int,
        spaces: str,
        plain: str,
        lone: str,
        most_choices: int,
        views: tuple[Views, str] | None = None,
        endings: tuple[Views, str] | None = None,
        lexemes: str = "",
    ) -> Vocabulary[_Value]:
        """Remembers each token's choices and values, so that the guide is asked once. It only grows.

        The guide is not asked where tokens stand among `plain` and `lone` characters, or for the word in a token of
        `plain` ones: each run of those is a word, and each of the others a token.

        `views` take the place of `models`, and `endings` then choose among each reading's variants. Each comes with
        the row of a sentence's edge. `lexemes` has the lexeme of each entry.
        """

    @property
    def size(self) -> int:
        """In bytes, without the values that are not `bytes`."""

    @property
    def objects(self) -> int:
        """How many of those it holds."""

@final
class Block(Generic[_Value]):
    def __new__(cls, vocabulary: Vocabulary[_Value], text: str) -> Block[_Value]:
        """Chooses for each token of a text. The models see `stretch` tokens of a line at a time."""

    def values(self) -> list[_Value]:
        """The value of each token. Those that are `bytes` come only from `replaced` and `records`."""

    def tokens(self, offset: int) -> list[tuple[int, int, _Value]]:
        """The same, each after its start and end."""

    def replaced(self) -> bytes:
        """The text in UTF-8, with each token's bytes in its place."""

    def records(self, separator: bytes, offset: int) -> list[bytes]:
        """For each line its readings' bytes. NULs stand for start, end, and the pieces between an ending's NULs."""

def posteriors(groups: bytes, costs: bytes) -> bytes:
    """Each path's share of its group in the log semiring, from 64-bit arrays in order of group."""
