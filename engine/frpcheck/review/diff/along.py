"""What differs in a member's spans, applied loads or zones, entry by entry, and whether a load went down."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any, Literal, NamedTuple

from frpcheck.basics.dimensions import MM_PER_INCH, Powers, System
from frpcheck.basics.spans import AppliedLoad, AppliedLoads, Lengths, Zone
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.values.along import APPLIED, LENGTHS, ZONES, AlongReader

DIMENSIONS_ALONG = (LENGTHS, APPLIED, ZONES)
Notice = Literal["load fell", "load removed", "load reversed", "load moved"]
Side = tuple[System, str | None]
"""Its units, and the member's type."""


class Difference(NamedTuple):
    text: str
    """The entries that differ, old and new. Empty if none does."""
    notice: Notice | None


def notice_of(old: object, new: object) -> Notice | None:
    if not isinstance(old, float) or old == 0:
        return None
    if not isinstance(new, float):
        return "load removed"
    return "load reversed" if old * new < 0 else "load fell" if abs(new) < abs(old) else None


class AlongComparer:
    def __init__(
        self, vocabulary: Vocabulary, old: Side, new: Side, tolerance: float, same_bars: Callable[[str, str], bool]
    ) -> None:
        self.vocabulary, self.sides, self.tolerance, self.same_bars = vocabulary, (old, new), tolerance, same_bars
        direction = (new[0] == "SI") - (old[0] == "SI")
        self.length, self.force = MM_PER_INCH**direction, Powers(1).si_per_us ** direction
        if old[1] in vocabulary.strip_types:
            self.force *= vocabulary.strip_width[new[0]] / (vocabulary.strip_width[old[0]] * self.length)

    def difference(self, dimension: str, old: object, new: object) -> Difference | None:
        """None if a side cannot be read, as in a stored result that was altered."""
        try:
            before, after = (self._entries(dimension, *each) for each in zip((old, new), self.sides, strict=True))
        except ValueError:
            return None
        before = [(text, self._converted(entry)) for text, entry in before]
        if dimension == LENGTHS:
            is_same = len(before) == len(after) and all(
                self._same(a, b) for (_, a), (_, b) in zip(before, after, strict=True)
            )
            return Difference("" if is_same else f"{old or 'not given'} → {new or 'not given'}", None)
        gone = []
        for text, entry in before:
            if twin := next((each for each in after if self._same(entry, each[1])), None):
                after.remove(twin)
            else:
                gone.append((text, entry))
        was, now = ("; ".join(text for text, _ in entries) or "none" for entries in (gone, after))
        notices = self._notices([each for _, each in gone], [each for _, each in after]) if dimension == APPLIED else ()
        return Difference(f"{was} → {now}" if gone or after else "", next(filter(None, notices), None))

    def _entries(self, dimension: str, text: object, side: Side) -> list[tuple[str, Any]]:
        if text is None:
            return []
        read = AlongReader(self.vocabulary, *side, check_range=False).read(str(text), dimension)
        if isinstance(read, Lengths):
            return [("", length) for length in read.lengths]
        entries = read.loads if isinstance(read, AppliedLoads) else read.zones
        return list(zip(read.text.split("; "), entries, strict=True)) if entries else []

    def _converted(self, entry: float | AppliedLoad | Zone) -> float | AppliedLoad | Zone:
        if isinstance(entry, float | int):
            return entry * self.length
        if isinstance(entry, AppliedLoad):
            entry = replace(entry, force=entry.force * self.force, line=entry.line * self.force / self.length)
        return replace(entry, start=entry.start * self.length, end=entry.end * self.length)

    def _close(self, one: float, other: float) -> bool:
        return math.isclose(one, other, rel_tol=self.tolerance)

    def _same_place(self, old: AppliedLoad | Zone, new: AppliedLoad | Zone) -> bool:
        return self._close(old.start, new.start) and self._close(old.end, new.end)

    def _same(self, old: Any, new: Any) -> bool:
        if isinstance(old, Zone):
            is_alike = (old.field, old.part) == (new.field, new.part) and self._same_place(old, new)
            return is_alike and self.same_bars(old.callout.text, new.callout.text)
        if isinstance(old, AppliedLoad):
            is_alike = old.kind == new.kind and self._same_place(old, new)
            return is_alike and self._close(old.force, new.force) and self._close(old.line, new.line)
        return self._close(old, new)

    def _notices(self, gone: Sequence[AppliedLoad], come: list[AppliedLoad]) -> Iterator[Notice | None]:
        """Each load that is gone is held against the likeliest of those that came."""
        for old in gone:
            alike = [new for new in come if new.kind == old.kind and (new.start == new.end) == (old.start == old.end)]
            new = min(alike, key=lambda each: abs(each.start - old.start), default=None)
            size = float(old.force + old.line)
            if new is None:
                yield notice_of(size, None)
                continue
            come.remove(new)
            if not self._close(size, new.force + new.line):
                yield notice_of(size, float(new.force + new.line))
            if size and not self._same_place(old, new) and not new.start <= old.start <= old.end <= new.end:
                yield "load fell" if old.start <= new.start < new.end <= old.end else "load moved"
