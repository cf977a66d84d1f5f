"""The values that each of a member's callouts, and its depth, may take."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.bars import BarSizes, Callout, Layer
from frpcheck.basics.dimensions import DIMENSIONS, RELATIVE_TOLERANCE
from frpcheck.language.columns import at
from frpcheck.reading.values.callouts import parse_callout
from frpcheck.review.suggest.bench import Bench
from frpcheck.review.suggest.ranges import Kind, Ranges
from frpcheck.review.suggest.zones import ZONES, zone_callouts

_MOST_COUNTS = 60
"""Of one size. Across a very wide member the counts are spread out, so that there are no more than this."""


@dataclass(frozen=True, eq=False)
class Options:
    """The first is what the design gives."""

    data: NDArray[np.int64] | NDArray[np.float64]
    """Pool codes, or depths."""
    amount: NDArray[np.float64]
    """The volume of bar in a unit length of the member, or the depth."""
    pieces: NDArray[np.float64]
    """Of two equal amounts, the one with fewer is easier to place."""
    adds_layers: NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Slot:
    """A field that the search may vary."""

    field: str
    is_given: bool
    is_depth: bool
    options: Options
    reaches: NDArray[np.bool_]
    """The bench's checks for the sake of which it may be changed."""
    leads: bool = False


class Catalogue:
    """Finds the slots of a bench's members. Members that are alike share their options."""

    def __init__(self, bench: Bench, ranges: Ranges) -> None:
        self.bench, self.ranges, self.pool = bench, ranges, bench.table.pool
        member_type = bench.group.base.value_at("type", 0)
        self.kinds = ranges.callouts.get(member_type, {})
        self.may_add = ranges.may_add.get(member_type, ())
        self.fields = (*self.kinds, *ranges.depths)
        self._callouts = lru_cache(maxsize=None)(self._callout_options)
        self._reaches = {name: self._reach(name, kind.not_through) for name, kind in self.kinds.items()}
        self._reaches |= {name: self._reach(name, frozenset()) for name in ranges.depths}

    def slots(self, member: int) -> list[Slot]:
        ranges, base, row = self.ranges, self.bench.group.base, self.bench.group.table.starts[member]
        typed, first = self.bench.table.inputs, self.bench.table.starts[member]
        given = {name: at(data, first) for name, (data, present) in typed.items() if at(present, first)}
        in_zones = zone_callouts(self.pool.items[given[ZONES]]) if ZONES in given else {}
        is_area_only = not given.keys().isdisjoint(ranges.areas) and given.keys().isdisjoint(ranges.areas_stand_for)
        may_add = (*self.may_add, *(ranges.areas_stand_for if is_area_only else ()))
        depths = {name: self._depths(name, float(given[name])) for name in ranges.depths if name in given}
        sizes, slots = base.value_at("bar_sizes", row), []
        for name, kind in self.kinds.items() if sizes else ():
            lengths = {each: base.value_at(each, row) or ranges.stand_ins.get(each, 0) for each in kind.across}
            across = sum(factor * lengths[each] for each, factor in kind.across.items())
            # A deeper column has room for more bars.
            room = across + sum(kind.across.get(each, 0) * np.ptp(options.data) for each, options in depths.items())
            if across > 0 and (name in given or name in may_add):
                options = self._callouts(name, int(given.get(name, 0)), sizes, across, float(room))
                slots.append(Slot(name, name in given, False, options, self._reaches[name], kind.leads))
            for stand_in, (field, callout) in in_zones.items() if across > 0 else ():
                if field == name:
                    options = self._callouts(name, self.pool.code(callout), sizes, across, float(room))
                    slots.append(Slot(stand_in, True, False, options, self._reaches[name], kind.leads))
        return slots + [Slot(name, True, True, options, self._reaches[name]) for name, options in depths.items()]

    def _reach(self, name: str, not_through: frozenset[str]) -> NDArray[np.bool_]:
        uses = self.bench.basis.uses
        graph = nx.DiGraph((used, node) for node in uses if node not in not_through for used in uses[node])
        reached = nx.descendants(graph, name) if name in graph else set()
        return np.array([check in reached for check in self.bench.checks], bool)

    def _depths(self, name: str, depth: float) -> Options:
        ranges, system = self.ranges, self.bench.table.system
        first = math.floor(depth / ranges.depth_step * (1 + RELATIVE_TOLERANCE)) + 1
        deeper = ranges.depth_step * np.arange(first, first + ranges.depth_steps)
        believable = self.bench.book.vocabulary.quantities[name].believable[system][1]
        depths = np.array([depth, *deeper[deeper <= min(depth * ranges.depth_factor, believable)]])
        return Options(depths, depths, np.zeros(depths.size), np.zeros(depths.size, bool))

    def _callout_options(self, name: str, code: int, sizes: BarSizes, across: float, room: float) -> Options:
        kind, given = self.kinds[name], self.pool.items[code] or Callout("none")
        texts = _spellings(kind, given, sizes, room, self.ranges.diameters)
        callouts = filter(None, (_parsed(text, name, sizes) for text in texts))
        others = [each for each in callouts if (each.layers, each.each_face) != (given.layers, given.each_face)]
        weights = np.array([_weigh(callout, kind, sizes, across) for callout in (given, *others)])
        adds_layers = np.array([len(callout.layers) > max(len(given.layers), 1) for callout in (given, *others)])
        return Options(np.array([code, *map(self.pool.code, others)]), weights[:, 0], weights[:, 1], adds_layers)


@lru_cache(maxsize=20_000)
def _parsed(text: str, field: str, sizes: BarSizes) -> Callout | None:
    """None for one that a design could not give, and so is no use as a suggestion."""
    try:
        return parse_callout(text, field, sizes.system, frozenset())
    except ValueError:
        return None


def _spellings(kind: Kind, given: Callout, sizes: BarSizes, across: float, diameters: Sequence[float]) -> Iterator[str]:
    outer = given.layers[0] if given.layers else Layer(0)
    counted = kind.counted if bool(outer.count) == bool(outer.spacing) else bool(outer.count)
    faces = {given.each_face, given.each_face or kind.may_double}
    marks = [" EF" * each_face + " EW" * given.each_way for each_face in sorted(faces)]
    unit = DIMENSIONS["length"].base[sizes.system]
    legs = f"{outer.count} " if kind.legs and outer.count else ""
    for size, diameter in _sizes(kind, outer, sizes, diameters).items():
        bar = f"Ø{size.size:g}" if size.by_diameter else f"{'#' if sizes.system == 'US' else 'No. '}{size.size:g}"
        for number in range(1, max(kind.layers, len(given.layers)) + 1):
            if counted and kind.clear:
                counts = _counts(kind, (across + kind.clear) / (diameter + kind.clear))
                is_added = number > max(len(given.layers), 1)
                layers = [f"{count} {bar}" for count in counts if not is_added or count >= kind.filled * counts[-1]]
            else:
                layers = [f"{legs}{bar} @ {spacing:g} {unit}" for spacing in kind.spacings]
            yield from (" + ".join([layer] * number) + mark for mark in marks for layer in layers)


def _sizes(kind: Kind, outer: Layer, sizes: BarSizes, diameters: Sequence[float]) -> dict[Layer, float]:
    """Those of the product that are in range or are the designer's own, or all of them if that leaves none."""
    if outer.by_diameter and sizes.any_diameter:
        offered = [Layer(diameter, by_diameter=True) for diameter in sorted({*diameters, outer.size})]
    else:
        offered = [Layer(size.designation) for size in sizes.sizes]
    least, greatest = kind.diameter
    found = {layer: size.diameter for layer in offered if (size := sizes.find(layer))}
    return {bar: size for bar, size in found.items() if least <= size <= greatest or bar.size == outer.size} or found


def _counts(kind: Kind, most: float) -> list[int]:
    counts = range(kind.least_count, max(kind.least_count, min(math.floor(most), 2000)) + 1, kind.count_step)
    if len(counts) <= _MOST_COUNTS:
        return list(counts)
    places = np.geomspace(1, len(counts), 2 * _MOST_COUNTS).round().astype(int) - 1
    return [counts[place] for place in np.unique(places)]


def _weigh(callout: Callout, kind: Kind, sizes: BarSizes, across: float) -> tuple[float, float]:
    amount = pieces = 0.0
    for layer in callout.layers:
        number = across / layer.spacing if layer.spacing else 0 if kind.legs else layer.count or 0
        amount += number * (size.area if (size := sizes.find(layer)) else 0)
        pieces += number
    further = max(len(callout.layers) - 1, 0) + callout.each_face
    return amount * (1 + callout.each_face) * (1 + kind.layer_premium * further), pieces
