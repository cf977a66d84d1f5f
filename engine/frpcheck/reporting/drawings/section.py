"""A member's cross section, to scale and dimensioned, as SVG."""

from collections.abc import Mapping

from frpcheck.basics.dimensions import FORMULA_UNITS, System
from frpcheck.basics.figures import format_figure
from frpcheck.reporting.drawings.section_layout import Section, section_of
from frpcheck.reporting.drawings.svg import ACCENT, CONCRETE, HOOP, INK, MUTED, TYPE_SIZE, Canvas, Point
from frpcheck.results.model import Member, Value

_WIDEST, _DEEPEST = 150, 128
_LETTER_WIDTH = 0.56 * TYPE_SIZE
_LONGEST_LABEL = 34
_SHORTEST_CLEAR_DEPTH = 70


def section_svg(member: Member, units: System, values: Mapping[str, Value] | None = None) -> str | None:
    """None when the design does not give the outline. Pass the member's `values` if they are already at hand."""
    inch = FORMULA_UNITS["in"].size_in(units)
    section = section_of(member.type, member.values if values is None else values, inch)
    return _Drawing(section, units).svg() if section else None


class _Drawing:
    def __init__(self, section: Section, units: System) -> None:
        self.section, self.units, self.canvas = section, units, Canvas()
        overall = max(section.width, section.flange[0] if section.flange else 0)
        self.scale = min(_WIDEST / overall, _DEEPEST / section.depth)
        self.margin = (overall - section.width) / 2
        self.width, self.depth = overall * self.scale, section.depth * self.scale
        self.labels: list[tuple[Point, str]] = []

    def at(self, x: float, y: float) -> Point:
        return (x + self.margin) * self.scale, y * self.scale

    def length(self, length: float) -> str:
        return format_figure(length, "length", self.units)

    def svg(self) -> str:
        self.concrete()
        self.reinforcement()
        left, top, bottom = self.dimensions()
        right, lowest = self.leaders()
        section = self.section
        size = self.length(section.depth)
        size = f"{size} thick" if section.is_cut else f"{self.length(section.width)} by {size}"
        description = "; ".join([f"Section, {size}", *(text for _, text in self.labels)])
        return self.canvas.svg(left, top, right - left, max(bottom, lowest) - top, description)

    def concrete(self) -> None:
        section, canvas, width, depth = self.section, self.canvas, self.width, self.depth
        if section.is_round:
            canvas.add("circle", cx=width / 2, cy=depth / 2, r=depth / 2, fill=CONCRETE, stroke=INK)
        elif section.is_cut:
            canvas.shape([(0, 0), (width, 0), (width, depth), (0, depth)], CONCRETE)
            for y in (0, depth):
                canvas.line((0, y), (width, y), stroke=INK, width=1)
            for x in (0, width):
                canvas.line((x, -3), (x, depth + 3), stroke_dasharray="5 1.5 1 1.5")
        else:
            under = min(section.flange[1], section.depth) * self.scale if section.flange else 0
            web = self.margin * self.scale
            half = [(0.0, 0.0), (0.0, under), (web, under), (web, depth)]
            canvas.shape([*half, *((width - x, y) for x, y in reversed(half))], CONCRETE, INK)

    def reinforcement(self) -> None:
        section, canvas = self.section, self.canvas
        if section.hoop:
            text, size, side, bottom, top = section.hoop
            x, y = self.at((top if section.is_round else side) + size / 2, top + size / 2)
            width, depth = max(self.width - 2 * x, 0), max(self.depth - y - (bottom + size / 2) * self.scale, 0)
            bend = width / 2 if section.is_round else 1.5 * size * self.scale
            thickness = max(size * self.scale, 0.8)
            style: dict[str, str | float] = {"fill": "none", "stroke": HOOP, "stroke_width": thickness}
            canvas.add("rect", "", x=x, y=y, width=width, height=depth, rx=bend, **style)
            self.labels.append(((x + width, self.depth / 2), text))
        for index, (text, level, size) in enumerate(section.crossing):
            y = level * self.scale
            canvas.line((0, y), (self.width, y), stroke=HOOP, width=max(size * self.scale, 0.8))
            if not index:
                self.labels.append(((self.width - 2, y), text))
        for group in section.groups:
            for bar in group.bars:
                canvas.dot(self.at(bar.x, bar.y), max(bar.diameter * self.scale / 2, 1.3), ACCENT)
            if group.bars:
                lean = 1 if group.field == "bars" else -1
                outer = max(group.bars, key=lambda bar: bar.x + lean * bar.y)
                self.labels.append((self.at(outer.x, outer.y), group.text))

    def dimensions(self) -> tuple[float, float, float]:
        """Returns the left, top and bottom of what is drawn."""
        section, left, top, bottom = self.section, -12.0, -8.0, self.depth + 6
        if depth := section.effective_depth:
            start = 0 if depth > 0 else self.depth
            self.vertical(left, start, start + depth * self.scale, f"d = {self.length(abs(depth))}")
            left -= 17
        self.vertical(left, 0, self.depth, f"{'D' if section.is_round else 'h'} = {self.length(section.depth)}")
        if not (section.is_cut or section.is_round):
            start = self.margin * self.scale
            self.horizontal(self.depth + 17, start, self.width - start, f"b = {self.length(section.width)}")
            bottom += 16
        if section.flange:
            self.horizontal(-8, 0, self.width, f"flange {' × '.join(map(self.length, section.flange))}")
            top -= 14
        if section.cover:
            self.canvas.text((self.width / 2, bottom + 9), f"cover {self.length(section.cover)}", "middle", fill=MUTED)
            bottom += 14
        overhang = max(0, 6 * _LETTER_WIDTH - self.depth / 2)
        return left - 14, min(top, -overhang), max(bottom, self.depth + overhang)

    def vertical(self, x: float, start: float, end: float, text: str) -> None:
        self.canvas.line((x, start), (x, end))
        for y in (start, end):
            # Beside a thin section the nearer dimension's text runs past its ends.
            self.canvas.line((x - 3, y), (-3 if self.depth > _SHORTEST_CLEAR_DEPTH else x + 3, y))
            self.canvas.line((x - 2, y + 2), (x + 2, y - 2), stroke=INK, width=0.9)
        self.canvas.text((x - 4, (start + end) / 2), text, "middle", upright=False)

    def horizontal(self, y: float, start: float, end: float, text: str) -> None:
        self.canvas.line((start, y), (end, y))
        for x in (start, end):
            self.canvas.line((x, y + 3), (x, self.depth + 3)) if y > 0 else self.canvas.line((x, y - 3), (x, -2))
            self.canvas.line((x - 2, y + 2), (x + 2, y - 2), stroke=INK, width=0.9)
        self.canvas.text(((start + end) / 2, y - 3.5), text, "middle")

    def leaders(self) -> tuple[float, float]:
        """Returns the right and bottom of what is drawn."""
        x, level, right = self.width + 14, -float(TYPE_SIZE), self.width + 12
        for point, callout in sorted(self.labels, key=lambda label: label[0][1]):
            text = callout if len(callout) <= _LONGEST_LABEL else f"{callout[: _LONGEST_LABEL - 1]}…"
            level = max(point[1], level + TYPE_SIZE + 2)
            self.canvas.line(point, (x - 5, level), (x, level))
            self.canvas.text((x + 3, level + 3.2), text)
            right = max(right, x + 5 + len(text) * _LETTER_WIDTH)
        return right, level + 8
