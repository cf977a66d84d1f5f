"""A change sets one place in a permit, or clears it. Two tabs that change different places never collide."""

import datetime
import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from frpcheck.basics.dimensions import SYSTEMS

Json = dict[str, Any]
DESIGN = ("units", "defaults", "members")
"""The places that belong to one cycle. The others last through them all."""


class Change(NamedTuple):
    path: tuple[str, ...]
    value: Any
    """None clears the place."""


def _is_text(value: object) -> bool:
    return isinstance(value, str) and not re.search("[\ud800-\udfff]", value)


def _is_count(value: object) -> bool:
    return type(value) is int and 0 < value < 1_000_000


def _is_flag(value: object) -> bool:
    return isinstance(value, bool)


def _is_date(value: object) -> bool:
    try:
        return isinstance(value, str) and str(datetime.date.fromisoformat(value)) == value
    except ValueError:
        return False


def _are_texts(value: object) -> bool:
    return isinstance(value, list) and all(map(_is_text, value))


def _is_id(value: object) -> bool:
    return _is_text(value) and bool(str(value).strip())


def _is_entry(value: object) -> bool:
    return isinstance(value, dict | list | int | float) or _is_text(value)


def is_member(value: object) -> bool:
    return isinstance(value, dict) and _is_id(value.get("id"))


def _is_decision(value: object) -> bool:
    return isinstance(value, dict) and _are_texts(value.get("members", [])) and all(map(_is_entry, value.values()))


_PLACES: Mapping[tuple[str, ...], Callable[[object], bool]] = {
    ("units",): lambda value: value in SYSTEMS,
    ("defaults", "*"): _is_entry,
    ("members", "*"): is_member,
    ("members", "*", "id"): _is_id,
    ("members", "*", "*"): _is_entry,
    ("project", "*"): _is_text,
    ("options", "basis"): _is_text,
    ("options", "strict"): _is_flag,
    ("decisions", "*"): _is_decision,
    ("letter", "date"): _is_date,
    ("letter", "cycle"): _is_count,
    ("letter", "reviewer"): _is_text,
    ("letter", "letterhead"): _is_text,
    ("letter", "order"): _are_texts,
    **{("items", "*", name): _is_text for name in ("title", "text", "sheet", "response", "settled_as")},
    **{("items", "*", name): _is_count for name in ("number", "settled")},
    ("items", "*", "withheld"): _is_flag,
}
_NEVER_CLEARED = (("units",), ("members", "*", "id"))


def change_of(raw: object) -> Change:
    """From `[path, value]`. Raises ValueError for a place that a permit lacks, or a value that it cannot hold."""
    if isinstance(raw, list | tuple) and len(raw) == 2 and isinstance(raw[0], list | tuple) and _are_texts([*raw[0]]):
        path, value = tuple(raw[0]), raw[1]
        for place, suits in _PLACES.items():
            if len(place) == len(path) and all(part in ("*", own) for part, own in zip(place, path, strict=True)):
                if suits(value) or (value is None and place not in _NEVER_CLEARED):
                    return Change(path, value)
                break
    raise ValueError("not a change to a permit")


def value_at(root: Json, path: tuple[str, ...]) -> Any:
    found: Any = root
    for part in path:
        found = found.get(part) if isinstance(found, dict) else None
    return found


def apply(root: Json, change: Change) -> None:
    """The last mapping on the path is copied and not altered, since an event or the submittal may share it."""
    *parents, name = change.path
    holder = root
    if len(parents) == 2:
        section, key = parents
        if section == "members" and key not in root[section]:
            return
        holder = root[section][key] = dict(root[section].get(key, {}))
    elif parents:
        holder = root[parents[0]]
    if change.value is None:
        holder.pop(name, None)
    else:
        holder[name] = change.value
