"""Sets of feature values as the bits of one integer, so that unification is a bitwise and."""

from collections.abc import Mapping, Sequence

from fst_morph.runtime.cache import Cache
from fst_morph.runtime.results import Features


class FeatureBits:
    def __init__(self, features: Mapping[str, Sequence[str]], public: Mapping[str, Sequence[str]]) -> None:
        self._bits: dict[str, dict[str, int]] = {}
        self.anything = self._guards = place = 0
        for name, declared in features.items():
            values = [*declared, ""]  # the last stands for having no value
            self._bits[name] = {value: 1 << place + number for number, value in enumerate(values)}
            self.anything |= sum(self._bits[name].values())
            # A spare bit above each feature catches the carry that shows it still has a value.
            self._guards |= 1 << place + len(values)
            place += len(values) + 1
        self._fields = {name: sum(bits.values()) for name, bits in self._bits.items()}
        self._public = sorted(public)
        self._names = {bit: value for bits in self._bits.values() for value, bit in bits.items()}
        self._public_bits = sum(self._fields[name] for name in public)
        self._settled = Cache(self._settle, 20_000)
        self.all_settled = Cache(self._settle_all, 20_000)

    def of(self, allowed: Mapping[str, Sequence[str]], rest: int | None = None) -> int:
        """The given values, and for every other feature those in `rest` (default: all)."""
        bits = self.anything if rest is None else rest
        for name, values in allowed.items():
            bits = bits & ~self._fields[name] | sum(self._bits[name][value] for value in values)
        return bits

    def is_possible(self, bits: int) -> bool:
        return (bits + self.anything) & self._guards == self._guards

    def admits(self, bits: int, name: str, value: str) -> bool:
        """A feature that nothing constrains is one that the word does not have."""
        return bool(bits & self._bits[name][value]) and not bits & self._bits[name][""]

    def with_defaults(self, bits: int, defaults: Mapping[str, str]) -> int:
        """Settle the features that nothing has constrained."""
        for name, value in defaults.items():
            if bits & self._fields[name] == self._fields[name]:
                bits ^= self._fields[name] ^ self._bits[name][value]
        return bits

    def choices(self, bits: int, name: str) -> list[int]:
        """A mask for each value that a feature may have, or one that changes nothing if the word lacks it."""
        others = self.anything ^ self._fields[name]
        masks = [others | bit for value, bit in self._bits[name].items() if self.admits(bits, name, value)]
        return masks or [self.anything]

    def _settle_all(self, bits: int) -> dict[str, str]:
        """Hidden features too."""
        return {name: value for name, field in self._fields.items() if (value := self._names.get(bits & field))}

    def _settle(self, bits: int) -> Features:
        return Features(
            (name, self._names[b]) for name in self._public if (b := bits & self._fields[name]) in self._names
        )

    def settled(self, bits: int) -> Features:
        """The public features that have exactly one value."""
        return self._settled[bits & self._public_bits]
