"""An archive's transducers, loaded into the kernel when they are first used."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from fst_morph.archive import labels
from fst_morph.archive.contents import Archive
from fst_morph.archive.manifest import CascadeInfo, TierInfo
from fst_morph.kernel import Cascade, Tiers, Transducer

# Longer tokens are not words, and would only make the guessers slow.
LONGEST_WORD = 40
_MOST_SPELLINGS = 8
# From a vowelled word to the ways in which it may be written.
WRITING = "inverse:reading"
_EVIDENCE = ("variants", "generator", WRITING)


class Engine:
    def __init__(self, archive: Archive) -> None:
        self.archive, self.manifest = archive, archive.manifest
        self._transducers: dict[str, Transducer] = {}
        self._cascades: dict[tuple[str, ...], Cascade] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Engine, (self.archive,)

    def _transducer(self, name: str) -> Transducer:
        if name not in self._transducers:
            inverted = name == WRITING
            self._transducers[name] = self.archive.transducer("reading" if inverted else name, inverted)
        return self._transducers[name]

    def cascade(self, *names: str) -> Cascade:
        if names not in self._cascades:
            place = f"{self.archive.file.path}: {', '.join(names)}"
            factors = [factor for name in names for factor in self.archive.factors(name)]
            factors += [check for name in names[-1:] for check in self.archive.checks(name)]
            self._cascades[names] = Cascade(map(self._transducer, factors), place)
        return self._cascades[names]

    def _checks(self, names: Sequence[str]) -> int:
        return sum(len(self.archive.checks(name)) for name in names[-1:])

    def tiers(self, cascade: CascadeInfo, tiers: Sequence[TierInfo]) -> Tiers:
        manifest = self.manifest
        requests, stand_ins = self.archive.entry_table()
        return Tiers(
            [(self.cascade(*t["compose"]), t["above"], t["per_letter"], self._checks(t["compose"])) for t in tiers],
            respelling=self.cascade("respelling"),
            evidence=None if cascade["marks"] == "ignored" else self.cascade(*_EVIDENCE),
            letters=manifest["letters"],
            marks=manifest["marks"],
            unread="".join(set(manifest["marks"]) - set(cascade["keeps"])),
            layout=labels.Layout(),
            repeating=[(tag, radical) for tag, own in manifest["patterns"].items() for radical in own["repeating"]],
            requests=requests,
            stand_ins=stand_ins,
            wrong_marks=manifest["wrong_marks"],
            longest=LONGEST_WORD,
            most_spellings=_MOST_SPELLINGS,
            name=str(self.archive.file.path),
        )

    def fitting_variants(self, request: str, written: str) -> dict[str, float]:
        """The variants of a request that may be written so, with their costs."""
        return self.cascade(*_EVIDENCE).outputs(request, expected=written, shown=0)

    def generate(self, requests: Iterable[str], written: str = "") -> list[tuple[str, str, float]]:
        """Each variant of the requests with its vowelled word and cost, or only those that may be `written` so."""
        variants = (variant for request in requests for variant in self.cascade("variants").outputs(request))
        generator = self.cascade("generator", WRITING) if written else self.cascade("generator")
        return [
            (variant, word, cost)
            for variant in variants
            for word, cost in generator.outputs(variant, math.inf, None, written or None, 0).items()
        ]
