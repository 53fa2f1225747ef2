"""The filters through which Lee et al. (2003) pass a new stem."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

# A score from fewer distinct words than this is chance.
_FEWEST_WITNESSES = 5


@dataclass(frozen=True)
class Thresholds:
    frequency: float = 3.0
    affix_score: float = 0.85
    # A stem is refused if more than `affix_share` of its sightings have an affix that fewer than
    # `usual_share` of all words have.
    affix_share: float = 0.9
    usual_share: float = 0.004
    patterned: bool = True  # whether it may be a root in a pattern
    letters: int = 1


class Sighting(NamedTuple):
    word: str
    prefix: str
    suffix: str
    count: float  # type: ignore[assignment]


class AffixScores:
    """How often a word that starts or ends with some letters really has them as its affix."""

    def __init__(self, sightings: Iterable[Sighting]) -> None:
        sightings = list(sightings)
        self._real: defaultdict[tuple[str, str], float] = defaultdict(float)
        self._apparent: defaultdict[tuple[str, str], float] = defaultdict(float)
        self._words = sum(sighting.count for sighting in sightings)
        self.prefixes = {sighting.prefix for sighting in sightings} | {""}
        self.suffixes = {sighting.suffix for sighting in sightings} | {""}
        self._witnesses = Counter[tuple[str, str]]()
        for word, prefix, suffix, count in sightings:
            for start, end in self._edges(word):
                self._witnesses[start, end] += 1
                self._apparent[start, end] += count
                self._real[start, end] += count * (prefix.startswith(start) and suffix.endswith(end))

    def _edges(self, word: str) -> list[tuple[str, str]]:
        starts = [word[:size] for size in range(len(word) - 1) if word[:size] in self.prefixes]
        ends = [word[cut:] for cut in range(2, len(word) + 1) if word[cut:] in self.suffixes]
        return [(start, end) for start in starts for end in ends if (start or end) and len(start + end) < len(word) - 1]

    def score(self, prefix: str, suffix: str) -> float:
        """The prefix score, the suffix score or, with both, the prefix-suffix score."""
        if self._witnesses[prefix, suffix] < _FEWEST_WITNESSES:
            return 0.0
        return self._real[prefix, suffix] / (self._apparent[prefix, suffix] or 1)

    def highest(self, stem: str) -> float:
        return max((self.score(*edges) for edges in self._edges(stem)), default=0.0)

    def share(self, prefix: str, suffix: str) -> float:
        """The share of all words that have the affix."""
        return self._real.get((prefix, suffix), 0.0) / (self._words or 1)


def passes_contextual_filter(sightings: Sequence[Sighting], scores: AffixScores, thresholds: Thresholds) -> bool:
    """Reject a stem that occurs only with affixes which training never saw, or far too often with one."""
    if not any(s.prefix in scores.prefixes and s.suffix in scores.suffixes for s in sightings):
        return False
    shares: defaultdict[tuple[str, str], float] = defaultdict(float)
    everything = sum(sighting.count for sighting in sightings)
    for sighting in sightings:
        shares[sighting.prefix, ""] += sighting.count / everything
        shares["", sighting.suffix] += sighting.count / everything
    return not any(
        any(affix) and share > thresholds.affix_share and scores.share(*affix) < thresholds.usual_share
        for affix, share in shares.items()
    )
