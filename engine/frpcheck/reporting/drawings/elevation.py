"""A beam or slab along its length: its loads, supports and bars, over its envelopes of moment and shear."""

import re
from collections.abc import Sequence
from itertools import groupby, pairwise

from frpcheck.basics.dimensions import FORMULA_UNITS, RELATIVE_TOLERANCE
from frpcheck.basics.figures import format_figure
from frpcheck.basics.spans import AppliedLoad
from frpcheck.evaluation.elevation import BarRun, Elevation, Envelope, Support
from frpcheck.reporting.drawings.svg import (
    ACCENT,
    ALARM,
    CONCRETE,
    HAIRLINE,
    HOOP,
    INK,
    MUTED,
    TINT,
    Canvas,
    Labels,
    Point,
    text_width,
)
from frpcheck.reporting.wording import Wording, signed
from frpcheck.results.model import Member

_WIDTH, _MARGIN = 520, 66
_DEPTH, _ROW = 18, 12
_MOMENT_HEIGHT, _SHEAR_HEIGHT = 56, 44
_MOST_LANES, _MOST_STIRRUPS = 3, 260
_DIGITS = 3
_SPACING = re.compile(r"@ ?(\d+(?:\.\d+)?) ?([a-z]+)")


def elevation_svg(member: Member, elevation: Elevation, words: Wording) -> str:
    return _Drawing(member, elevation, words).svg()


class _Drawing:
    def __init__(self, member: Member, elevation: Elevation, words: Wording) -> None:
        self.member, self.elevation, self.words, self.canvas = member, elevation, words, Canvas()
        self.labels = Labels(self.canvas, 0, _WIDTH)
        self.is_strip = member.type in words.result.strip_types
        self.y = 0.0
        """The foot of what has been drawn."""

    def x(self, distance: float) -> float:
        return distance / self.elevation.length * _WIDTH

    def figure(self, value: float, dimension: str) -> str:
        per = self.words.strip if self.is_strip and dimension in ("force", "moment") else ""
        return (
            signed(format_figure(value, dimension, self.words.result.units, _DIGITS + (dimension == "distance"))) + per
        )

    def svg(self) -> str:
        elevation, top = self.elevation, -4.0
        if elevation.supports:
            top = self.loads()
            self.outline()
            self.spans()
            for field, runs in groupby(elevation.bars, key=lambda run: run.field):
                self.strip(self.words.label(field), [(run.start, run.end, run.callout) for run in runs])
        else:
            self.spans()
        peaks = [
            self.envelope("Moment", elevation.moment, "moment", _MOMENT_HEIGHT),
            self.envelope("Shear", elevation.shear, "force", _SHEAR_HEIGHT),
        ]
        description = "; ".join([f"Elevation, {self.figure(elevation.length, 'distance')} long", *filter(None, peaks)])
        return self.canvas.svg(-_MARGIN, top, _WIDTH + _MARGIN + 12, self.y - top + 2, description)

    def load_text(self, load: AppliedLoad) -> str:
        if load.force:
            return f"{load.kind} {self.figure(load.force, 'force')}"
        if self.is_strip:
            return f"{load.kind} {self.figure(load.line / self.words.result.strip_width, 'area_load')}"
        return f"{load.kind} {self.figure(load.line, 'line_load')}"

    def loads(self) -> float:
        """Above the member, whose top is at 0. Returns the top of the drawing."""
        loads, length = self.elevation.loads, self.elevation.length
        whole = [load for load in loads if load.line and load.start <= 0 and load.end >= length]
        lanes: list[list[tuple[float, float, str]]] = [[(0, length, ",  ".join(map(self.load_text, whole)))]]
        for load in sorted((load for load in loads if load.line and load not in whole), key=lambda load: load.start):
            free = next((lane for lane in lanes[1:] if lane[-1][1] <= load.start), None)
            if free is None and len(lanes) < _MOST_LANES:
                lanes.append(free := [])
            (lanes[-1] if free is None else free).append((load.start, load.end, self.load_text(load)))
        points = [load for load in loads if load.force]
        top = -2.0 - _ROW * len(lanes)
        for index, lane in enumerate(lanes):
            for start, end, _ in lane:
                self.canvas.box(self.x(start), -2 - _ROW * (index + 1), self.x(end), -2 - _ROW * index, TINT, MUTED)
        for load in points:
            ends = (self.x(load.start), top - 7), (self.x(load.start), -1)
            self.canvas.arrow(*(ends if load.force > 0 else ends[::-1]))
            self.labels.reserve(ends[0][0] - 2, top, ends[0][0] + 2, 0)
        for load in sorted(points, key=lambda load: -abs(load.force)):
            self.labels.add((self.x(load.start), top - 9), self.load_text(load))
        for index, lane in enumerate(lanes):
            for start, end, text in lane:
                middle, beside = self.x((start + end) / 2), self.x(end) + text_width(text) / 2 + 4
                places = middle, middle + self.x(end - start) / 4, middle - self.x(end - start) / 4, beside
                fitting = places if text_width(text) < self.x(end - start) else places[-1:]
                any(self.labels.add((x, -4.8 - _ROW * index), text) for x in fitting)
        self.canvas.text((-8, -4.8), "Loads", "end", fill=MUTED)
        return top - (20 if points else 3)

    def outline(self) -> None:
        self.canvas.box(0, 0, _WIDTH, _DEPTH, CONCRETE, INK)
        for run in self.elevation.bars:
            if "stirrup" in run.field:
                self.stirrups(run)
        weights = {field: _by_weight(self.elevation.bars, field) for field in ("bars", "top_bars")}
        for run in self.elevation.bars:
            if run.field in weights:
                y = 3.5 if run.field == "top_bars" else _DEPTH - 3.5
                ends = (max(self.x(run.start), 2), y), (min(self.x(run.end), _WIDTH - 2), y)
                self.canvas.line(*ends, stroke=ACCENT, width=weights[run.field][run.callout])
        for support in self.elevation.supports:
            self.support(support)
        self.y = _DEPTH + 9

    def stirrups(self, run: BarRun) -> None:
        """At their spacing, as far as that can be seen."""
        typed = _SPACING.search(run.callout)
        if not typed or typed[2] not in FORMULA_UNITS:
            return
        spacing = float(typed[1]) * FORMULA_UNITS[typed[2]].size_in(self.words.result.units)
        spacing = max(spacing, self.elevation.length / _MOST_STIRRUPS)
        count = int((run.end - run.start) / spacing)
        ticks = "".join(
            f"M{self.x(run.start + (index + 0.5) * spacing):.1f} 2.5v{_DEPTH - 5}" for index in range(count)
        )
        if ticks:
            self.canvas.add("path", d=ticks, stroke=HOOP, stroke_width=0.5, fill="none")

    def support(self, support: Support) -> None:
        x, half = self.x(support.x), self.x(support.width) / 2
        if support.kind == "fixed":
            self.canvas.box(x - 5, -2, x, _DEPTH + 7, MUTED)
        elif half > 2:
            self.canvas.box(max(x - half, -5), _DEPTH, min(x + half, _WIDTH + 10), _DEPTH + 7, MUTED)
        else:
            self.canvas.shape([(x, _DEPTH), (x - 5, _DEPTH + 7), (x + 5, _DEPTH + 7)], MUTED)

    def spans(self) -> None:
        marks = sorted({0, self.elevation.length, *(support.x for support in self.elevation.supports)})
        stretches = [(start, end, self.figure(end - start, "distance")) for start, end in pairwise(marks)]
        self.strip("Spans" if self.elevation.supports else "Length", stretches)

    def strip(self, title: str, stretches: Sequence[tuple[float, float, str]]) -> None:
        """A row like a dimension line, with a text in each stretch that has room for it."""
        y = self.y + _ROW / 2
        self.canvas.text((-8, y + 3), title, "end", fill=MUTED)
        for start, end, text in stretches:
            left, right = self.x(start), self.x(end)
            gap = text_width(text) + 6 if text_width(text) < right - left else 0
            for edge, inner in ((left, (left + right - gap) / 2), (right, (left + right + gap) / 2)):
                self.canvas.line(
                    (edge, y - 3.5), (edge, y + 3.5), (edge, y), (inner if gap < right - left else edge, y)
                )
            if gap:
                self.canvas.text(((left + right) / 2, y + 3), text, "middle")
        self.y += _ROW

    def envelope(self, title: str, envelope: Envelope, dimension: str, height: float) -> str:
        """Returns its peaks in words."""
        greatest = [max(value, 0) for value in envelope.greatest]
        least = [min(value, 0) for value in envelope.least]
        if not any(greatest) and not any(least):
            return ""
        # The strength of a side that nothing loads would only take room.
        sides = [(greatest, envelope.positive_strength), (least, envelope.negative_strength)]
        sides = [(demand, strength) for demand, strength in sides if any(demand)]
        figures = [0, *(value for side in sides for curve in side for value in curve)]
        high, low, top = max(figures), min(figures), self.y + 14

        def at(index: int, value: float) -> Point:
            return self.x(envelope.x[index]), top + (high - value) / (high - low) * height

        def along(curve: Sequence[float]) -> list[Point]:
            return [at(*point) for point in enumerate(curve)]

        for support in self.elevation.supports:
            self.canvas.line((self.x(support.x), top - 3), (self.x(support.x), top + height + 3), stroke=HAIRLINE)
        self.canvas.shape([*along(greatest), *reversed(along(least))], TINT)
        for demand, strength in sides:
            for run in self._exceeded(demand, strength):
                over = [at(index, demand[index]) for index in run]
                self.canvas.shape([*over, *(at(index, strength[index]) for index in reversed(run))], ALARM, ALARM)
            self.canvas.line(*along(demand), stroke=INK, width=0.9)
            if any(strength):
                self.canvas.line(*along(strength), stroke=ACCENT, width=1.1, stroke_dasharray="5 2")
        zero = at(0, 0)[1]
        self.canvas.line((0, zero), (_WIDTH, zero))
        self.canvas.text((-8, top + height / 2 + 3), title, "end", fill=MUTED)
        for demand, strength in sides:
            for index in self._peaks(envelope.x, demand):
                (x, y), limit = at(index, demand[index]), at(index, strength[index])[1]
                outward, inward = (-3, 10) if demand[index] > 0 else (10, -3)
                is_crowded = abs(strength[index]) > abs(demand[index]) and abs(limit - y) < 10
                offset = inward if is_crowded and abs(y - zero) > 13 else outward
                self.labels.add((x, y + offset), self.figure(demand[index], dimension), has_backing=True)
        for _, strength in sides[: 1 if dimension == "force" else 2]:  # shear strength is much the same both ways
            for run in _levels(strength):
                level = strength[run[0]]
                text, offset = self.figure(level, dimension), -3 if level > 0 else 10
                places = (at(run[round(share * (len(run) - 1))], level) for share in (0.5, 0.15, 0.85))
                any(self.labels.add((x, y + offset), text, ACCENT) for x, y in places)
        self.y = top + height + (12 if low and dimension == "moment" else 5)
        return f"{title.lower()} from {self.figure(min(least), dimension)} to {self.figure(max(greatest), dimension)}"

    def _exceeded(self, demand: Sequence[float], strength: Sequence[float]) -> list[list[int]]:
        """A strength of nothing may be one that is unknown, and so is marked only in a member that fails."""

        def is_over(index: int) -> bool:
            is_known = bool(strength[index]) or self.member.verdict == "fail"
            return is_known and abs(demand[index]) > abs(strength[index]) * (1 + RELATIVE_TOLERANCE) + nil

        nil = 1e-6 * max(map(abs, demand))
        return [list(run) for over, run in groupby(range(len(demand)), key=is_over) if over]

    def _peaks(self, xs: Sequence[float], demand: Sequence[float]) -> list[int]:
        """The top of each hump that is not slight, greatest first."""
        slight = 0.1 * max(map(abs, demand))
        humps = (run for is_up, run in groupby(range(len(xs)), key=lambda at: abs(demand[at]) > slight) if is_up)
        return sorted((max(run, key=lambda at: abs(demand[at])) for run in humps), key=lambda at: -abs(demand[at]))


def _levels(strength: Sequence[float]) -> list[list[int]]:
    """For each distinct strength, its longest run."""
    runs = sorted((list(run) for _, run in groupby(range(len(strength)), key=strength.__getitem__)), key=len)
    longest = {strength[run[0]]: run for run in runs if strength[run[0]] and len(run) > len(strength) / 20}
    return list(reversed(longest.values()))


def _by_weight(runs: Sequence[BarRun], field: str) -> dict[str, float]:
    """The bars that run furthest are drawn thin, and those of a zone thick."""
    lengths: dict[str, float] = {}
    for run in runs:
        if run.field == field:
            lengths[run.callout] = lengths.get(run.callout, 0) + run.end - run.start
    return {callout: 1.2 if length == max(lengths.values()) else 2.4 for callout, length in lengths.items()}
