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
    hoop: tuple[str, float, float, float, float] | None = None
    """Callout, diameter, and the clear cover to it at the side, the bottom and the top."""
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

    def choice(self, name: str) -> object:
        return self.values[name].value if name in self.values else None

    def callout(self, *names: str) -> Callout | None:
        found = (self.values[name].bars for name in names if name in self.values)
        return next((bars for bars in found if isinstance(bars, Callout) and bars.layers), None)

    def diameter(self, layer: Layer, otherwise: float) -> float:
        tables = (self.values[name].bars for name in ("bar_sizes", "standard_sizes") if name in self.values)
        sizes = (table.find(layer) for table in tables if isinstance(table, BarSizes))
        return next((size.diameter for size in sizes if size), otherwise)


def section_of(member_type: str | None, values: Mapping[str, Value], inch: float) -> Section | None:
    """None when the design does not give the outline. What else it leaves out is drawn at an ordinary size."""
    read = _Reader(values)
    section = _outline(member_type, read)
    if section is None:
        return None
    section.cover = read.number("cover")
    nominal = min(section.depth / 12, inch / 2)
    hoop = None if section.is_cut else read.callout("spiral", "ties", "stirrups")
    hoop_size = (read.number("d_v") or read.diameter(hoop.layers[0], nominal)) if hoop else 0
    inset = (section.cover or min(section.depth / 6, 1.5 * inch)) + hoop_size
    side = read.number("side_cover") or inset
    top_inset = inset if (top_cover := read.number("top_cover")) is None else top_cover + hoop_size
    if hoop:
        section.hoop = hoop.text, hoop_size, side - hoop_size, inset - hoop_size, top_inset - hoop_size
    for name in ("top_bars", "bars"):
        # A wall footing is cut across, so that the bars along the wall are the ones seen end on.
        if callout := read.callout("longitudinal_bars" if (member_type, name) == ("wall_footing", "bars") else name):
            sizes = [read.diameter(layer, nominal) for layer in callout.layers]
            if member_type == "column":
                bars = _round_the_edge(section, callout, max(sizes), side, inset, read.number("bars_along_b"))
            else:
                own_inset = top_inset if name == "top_bars" else inset
                bars = list(_in_layers(section, callout, sizes, side, own_inset, read.number("layer_gap") or inch))
                bars = _main_bars(section, bars, callout, member_type, read) if name == "bars" else bars
            section.groups.append(BarGroup(name, callout.text, bars))
    if member_type not in ("beam", "column"):
        section.crossing = list(_crossing(section, read, nominal))
    is_across = read.choice("direction") == "along b" or member_type == "wall_footing"
    if member_type != "column" and not is_across and (depth := read.number("d")):
        section.effective_depth = -depth if read.choice("face") == "top" or read.choice("is_reversed") else depth
    return section


def _main_bars(
    section: Section, bars: list[Bar], callout: Callout, member_type: str | None, read: _Reader
) -> list[Bar]:
    """`bars` are measured from the top, and belong at the bottom or in both faces."""
    from_bottom = [bar._replace(y=section.depth - bar.y) for bar in bars]
    if callout.each_face or read.number("curtains") == 2:
        return [*from_bottom, *bars]
    is_given = "d" in read.values and read.values["d"].source == "given"
    if bars and member_type in ("wall", "slab_on_ground") and (is_given or not section.cover):
        level = (is_given and read.number("d")) or section.depth / 2
        return [bar._replace(y=level + bar.y - from_bottom[0].y) for bar in from_bottom]
    return from_bottom


def _crossing(section: Section, read: _Reader, nominal: float) -> Iterator[tuple[str, float, float]]:
    main = read.callout("bars")
    runs_across = main and (main.each_way or read.choice("type") == "wall_footing")
    across = read.callout("horizontal_bars", "transverse_bars") or (main if runs_across else None)
    if across is None or not section.groups:
        return
    size, bars = read.diameter(across.layers[0], nominal), section.groups[-1].bars
    lower, upper = ([bar for bar in bars if (bar.y >= section.depth / 2) == is_low] for is_low in (True, False))
    levels = [min(bar.y - (bar.diameter + size) / 2 for bar in lower)] if lower else []
    levels += [max(bar.y + (bar.diameter + size) / 2 for bar in upper)] if upper else []
    in_both = across.each_face or read.number("horizontal_curtains") == 2
    yield from ((f"{across.text} across", level, size) for level in levels[: 1 + in_both])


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
    return Section(max(2, math.ceil(2.2 * depth / pitch)) * pitch, depth, is_cut=True) if pitch else None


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


def _round_the_edge(
    section: Section, callout: Callout, size: float, side: float, inset: float, along_width: float | None
) -> list[Bar]:
    count = min(sum(layer.count or 0 for layer in callout.layers), MOST_BARS_DRAWN)
    half_width, half_depth = section.width / 2 - side - size / 2, section.depth / 2 - inset - size / 2
    if section.is_round:
        angles = (2 * math.pi * index / count for index in range(count))
        places = [(half_depth * math.sin(angle), half_depth * math.cos(angle)) for angle in angles]
    else:
        on_a_face = min(int(along_width or count // 4 + 1), count // 2)
        on_a_side = count // 2 - on_a_face
        places = [(x * half_width, half_depth) for x in _spread(on_a_face + count % 2)]
        places += [(x * half_width, -half_depth) for x in _spread(on_a_face)]
        places += [(x * half_width, y * half_depth) for x in (-1, 1) for y in _spread(on_a_side + 2)[1:-1]]
    return [Bar(section.width / 2 + x, section.depth / 2 + y, size) for x, y in places]


def _spread(count: int) -> list[float]:
    """Evenly from -1 to 1."""
    return [(2 * index + 1 - count) / max(count - 1, 1) for index in range(count)]
