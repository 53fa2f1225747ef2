"""A bounded memo table."""

from collections.abc import Callable
from typing import TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")


class Cache(dict[Key, Value]):
    """Computes what it lacks. When full it starts afresh, which keeps a hit as cheap as a dict's."""

    def __init__(self, compute: Callable[[Key], Value], limit: int) -> None:
        super().__init__()
        self._compute = compute
        self._limit = limit

    def __missing__(self, key: Key) -> Value:
        value = self._compute(key)
        if len(self) >= self._limit:
            self.clear()
        self[key] = value
        return value


class TokenCache(dict[str, Value]):
    """A cache for the tokens of a text. When full it keeps the oldest third, which holds the common words."""

    LIMIT, LONGEST = 135_000, 100

    def __init__(self, compute: Callable[[str], Value], share: float = 1.0) -> None:
        """Values that are large get only a `share` of the limit."""
        super().__init__()
        self._compute = compute
        self._limit = int(self.LIMIT * share)

    def __missing__(self, token: str) -> Value:
        value = self._compute(token)
        if len(self) >= self._limit:
            for newer in list(self)[self._limit // 3 :]:
                self.pop(newer, None)
        if len(token) <= self.LONGEST:
            self[token] = value
        return value
