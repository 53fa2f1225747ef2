"""What a later release may change in an answer, and what it may not."""

COST_TOLERANCE = 0.002
_AT_LEAST = "at least"


def at_least(items):
    """An answer that may gain items anywhere, such as the names of files."""
    return {_AT_LEAST: sorted(set(items))}


def breaks(old, new, place="answer"):
    """Yields each way in which `new` fails a program that expects `old`. Both are JSON values."""
    if type(old) is not type(new):
        yield f"{place}: {old!r} became {new!r}"
    elif isinstance(old, dict) and _AT_LEAST in old:
        yield from (f"{place}: lost {item!r}" for item in old[_AT_LEAST] if item not in new[_AT_LEAST])
    # One more feature is another answer, not another key.
    elif isinstance(old, dict) and not place.endswith(".features"):
        if list(new)[: len(old)] != list(old):
            yield f"{place}: the keys {list(old)} became {list(new)}"
        for key in (key for key in old if key in new):
            yield from breaks(old[key], new[key], f"{place}.{key}")
    elif isinstance(old, list) and len(old) == len(new):
        for number, pair in enumerate(zip(old, new, strict=True)):
            yield from breaks(*pair, f"{place}[{number}]")
    elif old != new and not (isinstance(old, float) and round(abs(old - new), 6) <= COST_TOLERANCE):
        yield f"{place}: {old!r} became {new!r}"
