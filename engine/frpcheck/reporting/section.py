"""Where a member's concrete and bars lie, for drawing. Lengths are in base units, from the top left corner."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from frpcheck.basics.bars import BarSizes, Callout, Layer
from frpcheck.results.model import Value

MOST_BARS_DRAWN = 120
_WIDEST_STRIP = 6
"""In depths. A wider footing is drawn broken off."""


class Bar(NamedTuple):
    x: float
    y: float
    diameter: float


class BarGroup(NamedTuple):
    field: str
    text: str
    bars: list[Bar]


@dataclass(slots=True)
class Section:
    width: float
    depth: float
    is_round: bool = False
    is_cut: bool = False
    """It goes on past both sides."""
    flange: tuple[float, float] | None = None
    """Width and thickness."""
    cover: float | None = None
    groups: list[BarGroup] = field(default_factory=list)
    hoop: tuple[str, float, float, float] | None = None
    """Callout, diameter, and the clear cover to it at the side and at the top."""
    crossing: list[tuple[str, float, float]] = field(default_factory=list)
    """Bars in the plane of the drawing: callout, depth and diameter."""
    effective_depth: float | None = None
    """Negative when measured from the bottom."""


class _Reader:
    def __init__(self, values: Mapping[str, Value]) -> None:
        self.values = values

    def number(self, *names: str) -> float | None:
        found = (self.values[name].value for name in names if name in self.values)
        return next((value for value in found if isinstance(value, float)), None)

    def callout(self, *names: str) -> Callout | None:
        found = (self.values[name].bars for name in names if name in self.values)
        return next((bars for bars in found if isinstance(bars, Callout) and bars.layers), None)

    def diameter(self, layer: Layer, otherwise: float) -> float:
        tables = (self.values[name].bars for name in ("bar_sizes", "standard_sizes") if name in self.values)
        sizes = (table.find(layer) for table in tables if isinstance(table, BarSizes))
        return next((size.diameter for size in sizes if size), otherwise)


def section_of(member_type: str | None, values: Mapping[str, Value], inch: float) -> Section | None:
    """None when the design does not give the outline."""
    read = _Reader(values)
    section = _outline(member_type, read)
    if section is None:
        return None
    section.cover = read.number("cover")
    nominal = min(section.depth / 12, inch / 2)
    inset = section.cover or min(section.depth / 6, 1.5 * inch)
    hoop = None if section.is_cut else read.callout("spiral", "ties", "stirrups")
    hoop_size = (read.number("d_v") or read.diameter(hoop.layers[0], nominal)) if hoop else 0
    inset += hoop_size
    side = read.number("side_cover") or inset
    if hoop:
        section.hoop = hoop.text, hoop_size, side - hoop_size, inset - hoop_size
    two_curtains = read.number("curtains") == 2
    for name in ("top_bars", "bars"):
        if (callout := read.callout(name)) is None:
            continue
        sizes = [read.diameter(layer, nominal) for layer in callout.layers]
        if member_type == "column":
            bars = list(_round_the_edge(section, callout, sizes[0], side, inset))
        else:
            bars = list(_in_layers(section, callout, sizes, side, inset, inch))
            if name == "bars":
                both_faces = callout.each_face or two_curtains
                from_bottom = [bar._replace(y=section.depth - bar.y) for bar in bars]
                bars = [*from_bottom, *(bars if both_faces else ())]
                if member_type in ("wall", "slab_on_ground") and not both_faces:
                    level = read.number("d") or (bars[0].y if section.cover and bars else section.depth / 2)
                    bars = [bar._replace(y=level + bar.y - bars[0].y) for bar in bars]
        section.groups.append(BarGroup(name, callout.text, bars))
    if section.is_cut and (across := read.callout("horizontal_bars", "transverse_bars")):
        size = read.diameter(across.layers[0], nominal)
        main = section.groups[-1].bars if section.groups else []
        for bar in {bar.y: bar for bar in main}.values():
            inward = -1 if bar.y >= section.depth / 2 else 1
            section.crossing.append((across.text, bar.y + inward * (bar.diameter + size) / 2, size))
    if member_type != "column" and (depth := read.number("d")):
        section.effective_depth = -depth if "face" in values and values["face"].value == "top" else depth
    return section


def _outline(member_type: str | None, read: _Reader) -> Section | None:
    if diameter := read.number("diameter"):
        return Section(diameter, diameter, is_round=True)
    depth = read.number("h")
    if not depth:
        return None
    if member_type in ("beam", "column"):
        width, flange_width, thickness = read.number("b"), read.number("b_f"), read.number("h_f")
        flange = (flange_width, thickness) if flange_width and thickness else None
        return Section(width, depth, flange=flange) if width else None
    width = read.number("b")
    if width and width <= _WIDEST_STRIP * depth:
        return Section(width, depth)
    callout = read.callout("bars", "top_bars")
    layer = callout.layers[0] if callout else Layer(0)
    pitch = layer.spacing or (width or read.number("strip_width") or depth) / (layer.count or 1)
    return Section(max(3, math.ceil(3.5 * depth / pitch)) * pitch, depth, is_cut=True, flange=None) if pitch else None


def _in_layers(
    section: Section, callout: Callout, sizes: list[float], side: float, inset: float, gap: float
) -> Iterator[Bar]:
    """Measured from the face that the bars are near."""
    for layer, size in zip(callout.layers, sizes, strict=True):
        room = section.width if section.is_cut else section.width - 2 * side - size
        if layer.spacing:
            count = round(room / layer.spacing) if section.is_cut else math.floor(room / layer.spacing) + 1
            pitch = layer.spacing
        elif section.is_cut:
            count = max(3, math.ceil(round(room / section.depth, 6))) if layer.count else 0
            pitch = room / max(count, 1)
        else:
            count = layer.count or 0
            pitch = room / max(count - 1, 1)
        if count > MOST_BARS_DRAWN:
            count, pitch = MOST_BARS_DRAWN, pitch * (count - 1) / (MOST_BARS_DRAWN - 1)
        for index in range(count):
            yield Bar(section.width / 2 + (index - (count - 1) / 2) * pitch, inset + size / 2, size)
        inset += size + gap


def _round_the_edge(section: Section, callout: Callout, size: float, side: float, inset: float) -> Iterator[Bar]:
    count = min(sum(layer.count or 0 for layer in callout.layers), MOST_BARS_DRAWN)
    half_width, half_depth = section.width / 2 - side - size / 2, section.depth / 2 - inset - size / 2
    if section.is_round:
        angles = (2 * math.pi * index / count for index in range(count))
        places = [(half_depth * math.sin(angle), half_depth * math.cos(angle)) for angle in angles]
    else:
        corners = [(-1, 1), (1, 1), (1, -1), (-1, -1)]
        places = [(x * half_width, y * half_depth) for x, y in corners[:count]]
        spare = max(count - 4, 0)
        on_sides = spare // 4
        on_faces = (spare - 2 * on_sides) // 2
        for sign, number in ((1, spare - 2 * on_sides - on_faces), (-1, on_faces)):
            places += [((2 * i / (number + 1) - 1) * half_width, sign * half_depth) for i in range(1, number + 1)]
            places += [(sign * half_width, (2 * i / (on_sides + 1) - 1) * half_depth) for i in range(1, on_sides + 1)]
    return (Bar(section.width / 2 + x, section.depth / 2 + y, size) for x, y in places)
