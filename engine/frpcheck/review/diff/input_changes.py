"""What differs between the inputs of one member in two submittals, which may be in different units."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache, partial

from frpcheck.basics.bars import BarSizes, Layer
from frpcheck.basics.dimensions import DIMENSIONS, MM_PER_INCH, RELATIVE_TOLERANCE, System
from frpcheck.basics.figures import USUAL_DIGITS, format_number
from frpcheck.reading.files.trees import shipped_tree
from frpcheck.reading.values.callouts import parse_callout
from frpcheck.review.diff.along import DIMENSIONS_ALONG, AlongComparer, Difference, Notice, notice_of
from frpcheck.review.diff.snapshot import Datum, MemberSnapshot
from frpcheck.review.phrases import figure_of
from frpcheck.rulebook.book import Rulebook

Fields = Mapping[str, Datum]

_CONVERSION_TOLERANCE = 0.001
"""Between systems, since figures are rounded as they are converted."""
_SAME_BAR = 0.02
"""Diameters this close are one bar's US and metric designations."""
_MOST_DIGITS = 12


@dataclass(frozen=True, slots=True)
class InputChange:
    field: str
    case: str | None
    """None where it is the same change in every load case."""
    old: Datum | None
    """In the base units of the new side. None where the field is absent."""
    new: Datum | None
    unit: str
    text: str
    notice: Notice | None


@cache
def load_facts() -> frozenset[str]:
    """Inputs, such as the height of a backfill, of which less means less load."""
    return frozenset(shipped_tree("review", "load_facts.yaml")["load_facts"])


class InputComparer:
    def __init__(self, book: Rulebook, old: System, new: System) -> None:
        self.vocabulary, self.quantities = book.vocabulary, book.vocabulary.quantities
        self.old_system, self.system = old, new
        self.member_type: str | None = None
        self.old_type: str | None = None
        self.tolerance = RELATIVE_TOLERANCE if old == new else _CONVERSION_TOLERANCE
        branches = (case for rule in book.rules.values() for form in rule.forms.values() for case in form.branches)
        self.inches = {
            (table.system, size.designation): size.diameter / (1 if table.system == "US" else MM_PER_INCH)
            for case in branches
            if isinstance(table := case.value, BarSizes)
            for size in table.sizes
        }

    def changes(self, old: MemberSnapshot, new: MemberSnapshot) -> list[InputChange]:
        """Those that deserve notice come first."""
        if self.old_system == self.system and old.inputs == new.inputs:
            return []
        self.old_type, self.member_type = old.type, new.type
        converted = {
            case: {name: self._converted(name, value, old.type) for name, value in fields.items()}
            for case, fields in old.inputs.items()
        }
        before, after = _by_case(converted), _by_case(new.inputs)
        pairs = self._paired(before, after)
        found: dict[tuple[str, Datum | None, Datum | None], list[InputChange]] = {}
        for old_case, new_case in pairs.items():
            for change in self._between(before[old_case], after[new_case], new_case or old_case):
                found.setdefault((change.field, change.old, change.new), []).append(change)
        changes = []
        for (name, _, _), alike in found.items():
            is_shared = name in converted.get("", ()) or name in new.inputs.get("", ())
            changes += [replace(alike[0], case=None)] if is_shared and len(alike) == len(pairs) else alike
        for case in [case for case in before if case not in pairs]:
            changes += self._between(self._loads(before[case]), {}, case)
        for case in [case for case in after if case not in pairs.values()]:
            changes += self._between({}, self._loads(after[case]), case)
        return sorted(changes, key=lambda change: change.notice is None)

    def _paired(self, before: Mapping[str, Fields], after: Mapping[str, Fields]) -> dict[str, str]:
        """Cases are matched by name, then by having the same loads. At least one pair is made."""
        pairs = {case: case for case in before if case in after}
        free = {case: self._loads(fields) for case, fields in after.items() if case not in pairs}
        for case in [case for case in before if case not in pairs]:
            loads = self._loads(before[case])
            if (same := next((other for other in free if self._same_loads(loads, free[other])), None)) is not None:
                pairs[case] = same
                del free[same]
        left = [case for case in before if case not in pairs]
        if left and free and (not pairs or len(left) == len(free) == 1):
            pairs[left[0]] = next(iter(free))
        return pairs

    def _is_load(self, name: str) -> bool:
        return name in self.quantities and self.quantities[name].is_load

    def _loads(self, fields: Fields) -> Fields:
        return {name: value for name, value in fields.items() if self._is_load(name)}

    def _same_loads(self, old: Fields, new: Fields) -> bool:
        return old.keys() == new.keys() and all(self._same(name, old[name], new[name]) for name in old)

    def _between(self, old: Fields, new: Fields, case: str) -> Iterator[InputChange]:
        for name in sorted({*old, *new}):
            was, now = old.get(name), new.get(name)
            if was != now and (along := self._along(name, was, now)):
                if along.text:
                    yield InputChange(name, case or None, was, now, "", *along)
            elif not self._same(name, was, now):
                quantity = self.quantities.get(name)
                unit = DIMENSIONS[quantity.dimension].base[self.system] if quantity and quantity.is_numeric else ""
                notice = notice_of(was, now) if self._is_load(name) or name in load_facts() else None
                yield InputChange(name, case or None, was, now, unit, self._text(name, was, now), notice)

    def _along(self, name: str, old: Datum | None, new: Datum | None) -> Difference | None:
        quantity = self.quantities.get(name)
        if not quantity or quantity.dimension not in DIMENSIONS_ALONG:
            return None
        sides = (self.old_system, self.old_type), (self.system, self.member_type)
        comparer = AlongComparer(self.vocabulary, *sides, self.tolerance, partial(self._same_bars, name))
        return comparer.difference(quantity.dimension, old, new)

    def _converted(self, name: str, value: Datum, member_type: str | None) -> Datum:
        quantity = self.quantities.get(name)
        if self.old_system == self.system or not (quantity and quantity.is_numeric and isinstance(value, float)):
            return value
        if quantity.dimension == "temperature":
            return (value - 32) * 5 / 9 if self.system == "SI" else value * 9 / 5 + 32
        factor = DIMENSIONS[quantity.dimension].powers.si_per_us
        if quantity.per_strip and member_type in self.vocabulary.strip_types:
            factor *= self.vocabulary.strip_width["SI"] / (self.vocabulary.strip_width["US"] * MM_PER_INCH)
        return value * factor if self.system == "SI" else value / factor

    def _same(self, name: str, old: Datum | None, new: Datum | None) -> bool:
        if isinstance(old, float) and isinstance(new, float):
            return math.isclose(old, new, rel_tol=self.tolerance)
        is_callout = name in self.quantities and self.quantities[name].dimension == "callout"
        if is_callout and isinstance(old, str) and isinstance(new, str) and old != new:
            return self._same_bars(name, old, new)
        return old == new

    def _same_bars(self, name: str, old_text: str, new_text: str) -> bool:
        try:
            old = parse_callout(old_text, name, self.old_system, frozenset())
            new = parse_callout(new_text, name, self.system, frozenset())
        except ValueError:
            return False
        alike = (old.each_face, old.each_way, len(old.layers)) == (new.each_face, new.each_way, len(new.layers))
        return alike and all(map(self._same_layer, old.layers, new.layers))

    def _same_layer(self, old: Layer, new: Layer) -> bool:
        if old.parts or new.parts:
            return len(old.parts) == len(new.parts) and all(map(self._same_layer, old.parts, new.parts))
        same_size = old.size == new.size
        if self.old_system != self.system and not old.by_diameter:
            diameters = (
                self.inches.get(key, math.nan) for key in ((self.old_system, old.size), (self.system, new.size))
            )
            same_size = math.isclose(*diameters, rel_tol=_SAME_BAR)
        scale = {("US", "SI"): MM_PER_INCH, ("SI", "US"): 1 / MM_PER_INCH}.get((self.old_system, self.system), 1)
        same_spacing = math.isclose((old.spacing or 0) * scale, new.spacing or 0, rel_tol=self.tolerance)
        return same_size and same_spacing and (old.count, old.by_diameter) == (new.count, new.by_diameter)

    def _text(self, name: str, old: Datum | None, new: Datum | None) -> str:
        for digits in range(USUAL_DIGITS, _MOST_DIGITS):
            was, now = (self._shown(name, value, digits) for value in (old, new))
            if was != now:
                break
        return f"{was} → {now}"

    def _shown(self, name: str, value: Datum | None, digits: int) -> str:
        if not isinstance(value, float):
            return "not given" if value is None else ("yes" if value else "no") if isinstance(value, bool) else value
        if name in self.quantities and self.quantities[name].is_numeric:
            return figure_of(self.vocabulary, name, value, self.member_type, self.system, digits)
        return format_number(value, digits)


def _by_case(inputs: Mapping[str, Fields]) -> dict[str, Fields]:
    """Every field of every load case. A member whose cases are all alike has one, with no name."""
    shared = inputs.get("", {})
    return {case: {**shared, **fields} for case, fields in inputs.items() if case} or {"": shared}
