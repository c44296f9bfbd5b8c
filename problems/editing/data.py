"""What a file says, as plain maps, lists and text. Fixed keys match in any letter case, as in the format."""

from dataclasses import dataclass
from typing import Any, TypeAlias


@dataclass(frozen=True)
class Alias:
    """YAML's `*name`, which edits leave as it is."""

    name: str


Data: TypeAlias = Any  # None, str, Alias, or a list or dict of these
Path: TypeAlias = tuple[str | int, ...]


def spelling(data: dict[str, Data], key: str) -> str:
    """The key as the map spells it."""
    return key if key in data else next((own for own in data if own.lower() == key.lower()), key)


def get(data: Data, path: Path) -> Data:
    for step in path:
        if isinstance(data, dict) and isinstance(step, str):
            data = data.get(spelling(data, step))
        elif isinstance(data, list) and isinstance(step, int) and step < len(data):
            data = data[step]
        else:
            return None
    return data


def with_value(data: Data, path: Path, value: Data, order: tuple[str, ...] = ()) -> Data:
    """A copy with `value` at `path`; None removes a key. A new key follows those before it in `order`."""
    if not path:
        return value
    step, inner = path[0], with_value(get(data, path[:1]), path[1:], value, order)
    if isinstance(step, int):
        items = data if isinstance(data, list) else []
        return [*items[:step], inner, *items[step + 1 :]]
    entries = data if isinstance(data, dict) else {}
    key = spelling(entries, step)
    if inner is None or inner == {}:
        return {own: each for own, each in entries.items() if own != key}
    if key in entries or key not in order:
        return entries | {key: inner}
    earlier = {word.lower() for word in order[: order.index(key)]}
    place = max((n + 1 for n, own in enumerate(entries) if own.lower() in earlier), default=len(entries))
    pairs = list(entries.items())
    return dict([*pairs[:place], (key, inner), *pairs[place:]])


def merged(actual: Data, before: Data, after: Data, order: tuple[str, ...]) -> Data:
    """`actual` with the changes that lead from `before` to `after`, and with no others."""
    if before == after:
        return actual
    if not isinstance(actual, dict) or not all(isinstance(each, dict | None) for each in (before, after)):
        return after
    for key in {**(after or {}), **(before or {})}:
        old, new = get(before, (key,)), get(after, (key,))
        if old != new:
            actual = with_value(actual, (key,), merged(get(actual, (key,)), old, new, order), order)
    return actual


def same(one: Data, other: Data) -> bool:
    """An empty list or map is as good as no value."""
    if isinstance(one, dict) and isinstance(other, dict):
        return list(one) == list(other) and all(same(one[key], other[key]) for key in one)
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(same, one, other))
    return one == other or not (one or other)
