"""What lies along a member: its spans, applied loads and zones. Each is a list, and has a one-line form too."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import Literal, NamedTuple, TypeVar

from frpcheck.basics.dimensions import DIMENSIONS, RELATIVE_TOLERANCE, System
from frpcheck.basics.errors import Place, did_you_mean
from frpcheck.basics.spans import (
    MAX_APPLIED_LOADS,
    MAX_SPANS,
    MAX_ZONES,
    AppliedLoad,
    AppliedLoads,
    Lengths,
    Zone,
    Zones,
)
from frpcheck.basics.vocabulary import Quantity, Vocabulary
from frpcheck.reading.draft import Entry, Faulty, Listed
from frpcheck.reading.text import is_blank, key_of, quoted, tidy
from frpcheck.reading.values.callouts import parse_callout
from frpcheck.reading.values.numbers import NumberReader

LENGTHS, APPLIED, ZONES = "lengths", "applied_loads", "zones"
LISTS = (APPLIED, ZONES)
"""The dimensions whose entries are mappings."""
FORMS = {
    LENGTHS: {"US": "18 ft + 22 ft + 18 ft", "SI": "5.5 m + 6.7 m + 5.5 m"},
    APPLIED: {
        "US": "live 8 kip at 7 ft; dead 0.4 kip/ft from 0 ft to 8 ft",
        "SI": "live 35 kN at 2 m; dead 6 kN/m from 0 m to 2.5 m",
    },
    ZONES: {
        "US": "top_bars 5 #8 from 12 ft to 18 ft; stirrups #4 @ 5 in from 0 ft to 6 ft",
        "SI": "top_bars 5 No. 25 from 3.5 m to 5.5 m; stirrups No. 13 @ 125 mm from 0 m to 2 m",
    },
}

_BETWEEN_SPANS = re.compile(r"(?<!\d[eE])\+|;|, ")
_REPEATED = re.compile(r"(\d{1,6}) ?[x×*@] ?(?!10 ?\^)(.+)")
_LAST_UNIT = re.compile(r"[\d.,]+ ?([^\d]+)")
_POSITION = re.compile(r" (at|@|from|to) (?=[-+\d.])", re.I)
_RANGE = re.compile(r" (from|to) (?=[-+\d.])", re.I)
_KIND_AND_SIZE = re.compile(r"([^\d]+?):? ([-+(]?[\d.].*)")
_PARTS: dict[str, Literal["left", "right"]] = {"left": "left", "right": "right"}
_Item = TypeVar("_Item")


class EntryFault(NamedTuple):
    entry: int
    key: str
    message: str

    def __str__(self) -> str:
        return f"entry {self.entry + 1}{', ' * bool(self.key)}{self.key}: {self.message}"


class EntryError(ValueError):
    """Every fault in a list."""

    def __init__(self, faults: Sequence[EntryFault]) -> None:
        super().__init__(" ".join(map(str, faults)))
        self.faults = faults


class _KeyFaultError(ValueError):
    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


def figure_keys() -> dict[str, Quantity]:
    """The keys of an entry that hold figures, as on a beam."""
    dimensions = {"force": "force", "line": "line_load", "at": "distance", "from": "distance", "to": "distance"}
    return {key: _figure(key, dimension) for key, dimension in dimensions.items()}


def _figure(key: str, dimension: str) -> Quantity:
    return Quantity(key, key, key, dimension, Place(""), is_input=True, is_load=True, per_strip=dimension == "force")


def zone_fields(vocabulary: Vocabulary) -> list[str]:
    return [name for name, quantity in vocabulary.quantities.items() if quantity.in_zones]


def keys_of(dimension: str, vocabulary: Vocabulary) -> tuple[str, ...]:
    if dimension == APPLIED:
        return "load", "force", "at", "line", "from", "to"
    return "from", "to", "part", *zone_fields(vocabulary)


def entries_in(text: str, dimension: str, vocabulary: Vocabulary) -> Sequence[Entry]:
    """The entries of a list, or of its one-line form."""
    if isinstance(text, Listed):
        return text.entries
    phrases = [] if key_of(text) == "none" else [tidy(part) for part in text.split(";") if part.strip()]
    if dimension == APPLIED:
        return list(map(_load_entry, phrases))
    return [_zone_entry(phrase, zone_fields(vocabulary)) for phrase in phrases]


def _with_positions(phrase: str, words: re.Pattern[str]) -> tuple[str, dict[str, str]]:
    head, *rest = words.split(phrase)
    keys = [word.lower().replace("@", "at") for word in rest[::2]]
    if len(set(keys)) < len(keys):
        raise ValueError(f"{quoted(phrase)} holds more than one entry. Put a semicolon between them.")
    return head.rstrip(","), dict(zip(keys, (figure.rstrip(",") for figure in rest[1::2]), strict=True))


def _load_entry(phrase: str) -> Entry:
    head, positions = _with_positions(phrase, _POSITION)
    if not (match := _KIND_AND_SIZE.fullmatch(head)):
        raise ValueError(f"{quoted(phrase)} is not a load. Type loads as: {FORMS[APPLIED]['US']}.")
    return {"load": match[1], "force" if "at" in positions else "line": match[2], **positions}


def _zone_entry(phrase: str, fields: Sequence[str]) -> Entry:
    head, positions = _with_positions(phrase, _RANGE)
    names = {key_of(name): name for name in fields}
    spellings = "|".join(name.replace("_", "[_ ]") for name in sorted(fields, key=len, reverse=True))
    before, *rest = re.split(rf"(?i)(?:^|,? )({spellings}):? ", head)
    callouts = dict(zip((names[key_of(name)] for name in rest[::2]), rest[1::2], strict=True))
    if not rest or 2 * len(callouts) < len(rest) or (before and before.lower() not in _PARTS):
        raise ValueError(f"{quoted(phrase)} is not a zone. Type zones as: {FORMS[ZONES]['US']}.")
    return {**({"part": before} if before else {}), **positions, **callouts}


class AlongReader:
    """Reads the spans, loads and zones of one type of member, working out each figure once."""

    def __init__(self, vocabulary: Vocabulary, system: System, member_type: str | None, check_range: bool) -> None:
        self.vocabulary, self.system, self.member_type, self.check_range = vocabulary, system, member_type, check_range
        self.in_strip = member_type in vocabulary.strip_types
        self.kinds = {
            key_of(word): kind
            for kind in vocabulary.load_kinds.values()
            for word in (kind.symbol, kind.label, kind.name, f"{kind.name} load")
        }
        self.zone_fields = zone_fields(vocabulary)
        quantities = figure_keys() | {"area": _figure("line", "area_load")}
        quantities["span"] = vocabulary.quantities.get("span", quantities["at"])
        self.readers = {key: NumberReader(each, vocabulary, system, member_type) for key, each in quantities.items()}
        self.figure: Callable[[str, str], tuple[float, str]] = cache(self._figure)

    def read(self, text: str, dimension: str) -> Lengths | AppliedLoads | Zones:
        if dimension == LENGTHS:
            return self.lengths(text)
        entries = entries_in(text, dimension, self.vocabulary)
        most, noun = (MAX_APPLIED_LOADS, "applied loads") if dimension == APPLIED else (MAX_ZONES, "zones")
        if len(entries) > most:
            message = f"there are {len(entries):,} {noun}, and a member may have {most}. Combine some of them."
            raise EntryError([EntryFault(most, "", message)])
        if dimension == APPLIED:
            loads = self.each(entries, dimension, self.load)
            return AppliedLoads("; ".join(text for _, _, text in loads) or "none", tuple(each[1] for each in loads))
        zones = self.each(entries, dimension, self.zones)
        if faults := list(_overlaps(zones)):
            raise EntryError(faults)
        return Zones("; ".join(text for _, _, text in zones) or "none", tuple(each[1] for each in zones))

    def lengths(self, text: str) -> Lengths:
        typed = [part.strip() for part in _BETWEEN_SPANS.split(tidy(text))]
        shared = _LAST_UNIT.fullmatch(_REPEATED.sub(r"\2", typed[-1]))
        spans: list[tuple[float, str]] = []
        for part in typed:
            count, figure = repeated.groups() if (repeated := _REPEATED.fullmatch(part)) else ("1", part)
            if not figure or not int(count):
                raise ValueError(f"{quoted(text)} lacks a span. Type them as {FORMS[LENGTHS][self.system]}.")
            is_bare = shared and not figure.strip("0123456789.,/ ")
            spans += [self.figure("span", f"{figure} {shared[1]}" if shared and is_bare else figure)] * int(count)
            if len(spans) > MAX_SPANS:
                raise ValueError(f"there are more than {MAX_SPANS} spans. Check them, or divide the member at a joint.")
        return Lengths(" + ".join([text for _, text in spans]), tuple([length for length, _ in spans]))

    def each(
        self, entries: Sequence[Entry], dimension: str, read: Callable[[dict[str, str]], Iterator[tuple[_Item, str]]]
    ) -> list[tuple[int, _Item, str]]:
        """The items, each with its entry's index and its text."""
        keys, faults = keys_of(dimension, self.vocabulary), []
        items: list[tuple[int, _Item, str]] = []
        for index, entry in enumerate(entries):
            try:
                items += [(index, *item) for item in read(_usable(entry, keys))]
            except _KeyFaultError as error:
                faults.append(EntryFault(index, error.key, str(error)))
        if faults:
            raise EntryError(faults)
        return items

    def load(self, entry: dict[str, str]) -> Iterator[tuple[AppliedLoad, str]]:
        kind = self.kinds.get(key_of(entry.get("load", "")))
        if kind is None:
            names = [each.name for each in self.vocabulary.load_kinds.values()]
            typed = entry.get("load")
            fault = f"{quoted(typed)} is no kind of load.{did_you_mean(typed, names)}" if typed else "this is missing."
            raise _KeyFaultError("load", f"{fault} Type one of: {', '.join(names)}.")
        if entry.keys() == {"load", "force", "at"}:
            (force, size), (at, where) = self.under("force", entry), self.under("at", entry)
            yield AppliedLoad(kind.symbol, at, at, force=force), f"{kind.name} {size} at {where}"
        elif "line" in entry and entry.keys().isdisjoint(("force", "at")):
            (line, size), (start, end, where) = self.line(entry), self.stretch(entry)
            yield AppliedLoad(kind.symbol, start, end, line=line), f"{kind.name} {size}{where}"
        else:
            raise _KeyFaultError("", "a load is a `force` with `at`, or a `line` with `from` and `to`. Give one form.")

    def line(self, entry: dict[str, str]) -> tuple[float, str]:
        if not self.in_strip:
            try:
                return self.under("line", entry)
            except _KeyFaultError:
                # A default may be meant for the slabs.
                if self.member_type is not None:
                    raise
        pressure, text = self.under("line", entry, "area")
        return pressure * self.vocabulary.strip_width[self.system], text

    def zones(self, entry: dict[str, str]) -> Iterator[tuple[Zone, str]]:
        part = _PARTS.get(entry.get("part", "").lower())
        if entry.keys() & {"from", "to", "part"} != ({"part"} if part else {"from", "to"}):
            raise _KeyFaultError("", "a zone needs `from` and `to`, or else `part`, which is left or right. Give one.")
        fields = [key for key in entry if key in self.zone_fields]
        if not fields:
            raise _KeyFaultError("", f"this zone changes nothing. Give it one of: {', '.join(self.zone_fields)}.")
        start, end, where = (0.0, 0.0, "") if part else self.stretch(entry)
        sizes = self.vocabulary.bar_designations.get(self.system, frozenset()) if self.check_range else frozenset()
        for field in fields:
            try:
                callout = parse_callout(entry[field], field, self.system, sizes)
            except ValueError as error:
                raise _KeyFaultError(field, str(error)) from None
            yield Zone(field, callout, start, end, part or ""), f"{part or ''} {field} {callout}{where}".strip()

    def stretch(self, entry: dict[str, str]) -> tuple[float, float, str]:
        ends = {key: self.under(key, entry) for key in ("from", "to") if key in entry}
        start, end = ends.get("from", (0.0, ""))[0], ends.get("to", (math.inf, ""))[0]
        if start >= end * (1 - RELATIVE_TOLERANCE):
            message = f"{quoted(entry['to'])} is not beyond `from`. Measure both from the left end of the member."
            raise _KeyFaultError("to", message)
        return start, end, "".join(f" {key} {text}" for key, (_, text) in ends.items())

    def under(self, key: str, entry: dict[str, str], reader: str = "") -> tuple[float, str]:
        try:
            number, text = self.figure(reader or key, entry[key])
        except ValueError as error:
            raise _KeyFaultError(key, str(error)) from None
        if number < 0 and key in ("at", "from", "to"):
            raise _KeyFaultError(
                key, f"{quoted(text)} is off the member. Measure from its left end, with any overhang."
            )
        return number, text

    def _figure(self, key: str, text: str) -> tuple[float, str]:
        """With its text: in the unit that reports show, unless that would take many digits."""
        reader = self.readers[key]
        number = reader.read(text)
        unit = DIMENSIONS[reader.quantity.dimension].shown[self.system]
        per_width = ("/ft" if self.system == "US" else "/m") * reader.in_strip
        shown = f"{number / unit.size:.7g} {unit.label}{per_width}"
        again = number if shown == text else reader.read(shown)
        return (again, shown) if math.isclose(again, number, rel_tol=1e-12) else (number, tidy(text))


def _usable(entry: Entry, keys: Sequence[str]) -> dict[str, str]:
    cells = {}
    for key, cell in entry.items():
        if key not in keys:
            message = f"this is not a key here.{did_you_mean(key, keys)} Use only: {', '.join(keys)}."
            raise _KeyFaultError(key, message)
        if isinstance(cell, Faulty):
            raise _KeyFaultError(key, cell.message)
        if not is_blank(cell):
            cells[key] = cell
    return cells


def _overlaps(zones: Sequence[tuple[int, Zone, str]]) -> Iterator[EntryFault]:
    ordered = sorted(zones, key=lambda each: (each[1].field, each[1].part, each[1].start))
    for (_, before, text), (index, zone, _) in pairwise(ordered):
        alike = (before.field, before.part) == (zone.field, zone.part)
        if alike and (zone.part or zone.start < before.end * (1 - RELATIVE_TOLERANCE)):
            yield EntryFault(index, zone.field, f"this overlaps the zone '{text}'. End one where the other starts.")
