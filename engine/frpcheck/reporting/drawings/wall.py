"""A wall in section, with its soil and bars, beside its factored pressure and the moment that this causes."""

from collections.abc import Mapping

import numpy as np

from frpcheck.basics.figures import format_figure
from frpcheck.reporting.drawings.svg import ACCENT, ALARM, CONCRETE, EARTH, HAIRLINE, INK, MUTED, TINT, Canvas
from frpcheck.reporting.wording import Wording, signed
from frpcheck.results.model import Check, Value
from frpcheck.solvers.wall_statics import wall_moment

_HEIGHT, _SOIL = 130, 84
_PRESSURE_AT, _PRESSURE_WIDTH = 245, 60
_MOMENT_AT, _MOMENT_WIDTH = 335, 110
_POINTS, _ARROWS = 61, 10


def wall_svg(values: Mapping[str, Value], strength: Check | None, words: Wording) -> str | None:
    """None for a wall that was not worked from its loads. `values` are of the case in which `strength` governs."""
    if not all(name in values for name in ("wall_support", "height", "h")):
        return None
    return _Drawing(values, strength, words).svg()


class _Drawing:
    def __init__(self, values: Mapping[str, Value], strength: Check | None, words: Wording) -> None:
        self.values, self.strength, self.words, self.canvas = values, strength, words, Canvas()
        self.height, self.support = self.number("height"), str(values["wall_support"].value)
        self.fill = self.number("fill_height")
        self.thickness = min(max(self.number("h") / self.height * _HEIGHT, 14), 40)

    def number(self, name: str) -> float:
        value = self.values[name].value if name in self.values else 0
        return value if isinstance(value, float) else 0

    def y(self, level: float) -> float:
        return _HEIGHT * (1 - min(level / self.height, 1))

    def figure(self, value: float, dimension: str) -> str:
        per = self.words.strip if dimension in ("force", "moment") else ""
        return signed(format_figure(value, dimension, self.words.result.units, 3)) + per

    def svg(self) -> str:
        self.soil()
        self.wall()
        self.pressure()
        peak = self.moment()
        for x, title in ((0, "Section"), (_PRESSURE_AT - 20, "Pressure"), (_MOMENT_AT + _MOMENT_WIDTH / 2, "Moment")):
            self.canvas.text((x, _HEIGHT + 20), title, "middle", fill=MUTED)
        description = f"Wall, {self.figure(self.height, 'distance')} high; moment up to {peak}"
        return self.canvas.svg(-_SOIL - 4, -28, _MOMENT_AT + _MOMENT_WIDTH + _SOIL + 70, _HEIGHT + 52, description)

    def soil(self) -> None:
        if not self.fill:
            return
        canvas, grade = self.canvas, self.y(self.fill)
        canvas.box(-_SOIL, grade, 0, _HEIGHT, EARTH)
        canvas.line((-_SOIL, grade), (0, grade), stroke=INK, width=0.8)
        lines = [f"{self.figure(self.fill, 'distance')} of soil"]
        if weight := self.number("equivalent_fluid_pressure"):
            lines.append(self.figure(weight, "unit_weight"))
        for index, text in enumerate(reversed(lines)):
            canvas.text((-_SOIL / 2, min((grade + _HEIGHT) / 2 + 9, _HEIGHT - 4) - 11 * index), text, "middle")
        if surcharge := self.number("surcharge_pressure"):
            canvas.text(
                (-_SOIL / 2, min(grade, _HEIGHT - 26) - 4), f"{self.figure(surcharge, 'area_load')} surcharge", "middle"
            )

    def wall(self) -> None:
        canvas, thickness = self.canvas, self.thickness
        canvas.box(0, 0, thickness, _HEIGHT, CONCRETE, INK)
        for y, held, fixed in (
            (_HEIGHT, True, ("cantilever", "fixed_base")),
            (0, self.support != "cantilever", ("fixed_top",)),
        ):
            if self.support in fixed:
                canvas.box(-10, y, thickness + 10, y + (6 if y else -6), MUTED)
            elif held:
                canvas.shape([(thickness, y), (thickness + 8, y - 4.5), (thickness + 8, y + 4.5)], MUTED)
        if axial := self.number("P_u"):
            canvas.arrow((thickness / 2, -24), (thickness / 2, -7 if self.support == "fixed_top" else -1))
            canvas.text((thickness / 2 + 5, -15), self.figure(axial, "force"))
        inset = min(max(self.number("d_edge") / self.number("h") * thickness, 2.5), thickness - 2.5)
        face = self.values["bar_face"].value if "bar_face" in self.values else None
        levels = (
            [inset, thickness - inset]
            if self.number("curtains") == 2
            else [inset if face == "soil" else thickness - inset]
        )
        lines = [f"{self.figure(self.height, 'distance')} high, {self.figure(self.number('h'), 'length')} thick"]
        if "bars" in self.values and self.number("d_edge"):
            for x in levels:
                canvas.line((x, 3), (x, _HEIGHT - 1), stroke=ACCENT, width=1.4)
            canvas.line((levels[-1], _HEIGHT / 2 - 3), (thickness + 9, _HEIGHT / 2 - 3))
            canvas.text((thickness + 12, _HEIGHT / 2), str(self.values["bars"].value)[:24])
            if face and len(levels) == 1:
                canvas.text((thickness + 12, _HEIGHT / 2 + 11), f"at the {face} face")
        canvas.text((thickness + 12, 22), lines[0], fill=MUTED)

    def pressure(self) -> None:
        """It pushes from the soil's side, so it is drawn on that side of its line."""
        canvas, strip, grade = self.canvas, self.words.result.strip_width, min(self.fill, self.height)
        wind, surcharge, gradient = map(self.number, ("wind_u", "surcharge_u", "soil_gradient_u"))
        parts = [(0.0, grade, surcharge + gradient * self.fill, surcharge + gradient * (self.fill - grade))]
        parts.append((grade, self.height, wind, wind))
        parts = [part for part in parts if part[1] > part[0] and any(part[2:])]
        greatest = max((abs(load) for part in parts for load in part[2:]), default=0)
        for low, high, at_low, at_high in parts:
            widths = [_PRESSURE_WIDTH * load / greatest * (0.5 if load < 0 else 1) for load in (at_low, at_high)]
            corners = [(_PRESSURE_AT - width, self.y(level)) for width, level in zip(widths, (low, high), strict=True)]
            canvas.shape([(_PRESSURE_AT, self.y(low)), *corners, (_PRESSURE_AT, self.y(high))], TINT, MUTED, 0.6)
            for share in np.linspace(0, 1, max(2, round(_ARROWS * (high - low) / self.height))).tolist():
                y = self.y(low + share * (high - low))
                canvas.arrow((_PRESSURE_AT - widths[0] - share * (widths[1] - widths[0]), y), (_PRESSURE_AT, y), ACCENT)
            y = self.y(low) - 3 if low == 0 and grade else self.y((low + high) / 2) + 3
            canvas.text((_PRESSURE_AT - max(*widths, 0) - 4, y), self.figure(abs(at_low) / strip, "area_load"), "end")
        canvas.line((_PRESSURE_AT, 0), (_PRESSURE_AT, _HEIGHT), stroke=INK, width=0.8)

    def moment(self) -> str:
        """On the side in tension. Returns the greatest in words."""
        canvas, levels = self.canvas, np.linspace(0, self.height, _POINTS)
        names = {"fill": "fill_height", "gradient": "soil_gradient_u", "below": "surcharge_u", "above": "wind_u"}
        loads = {key: self.number(name) for key, name in {**names, "height": "height", "top_moment": "M_top_u"}.items()}
        station = self.number("station")
        levels = np.sort(np.append(levels, station))
        moments: list[float] = wall_moment(support=self.support, at=levels, **loads).tolist()
        peak, checked = max(moments, key=abs), moments[int(np.searchsorted(levels, station))]
        capacity = self.strength.capacity if self.strength and self.strength.ratio else None
        # A strength far above the moment would leave no room to see it.
        limit = np.copysign(capacity, checked) if capacity and capacity < 4 * abs(peak) else 0.0
        low, high = min(*moments, limit, 0), max(*moments, limit, 0)

        def x(moment: float) -> float:
            return _MOMENT_AT + (moment - low) / ((high - low) or 1) * _MOMENT_WIDTH

        curve = [(x(moment), self.y(level)) for moment, level in zip(moments, levels.tolist(), strict=True)]
        canvas.line((_MOMENT_AT, self.y(station)), (_MOMENT_AT + _MOMENT_WIDTH, self.y(station)), stroke=HAIRLINE)
        canvas.shape([(x(0), _HEIGHT), *curve, (x(0), 0)], TINT, INK, 0.8)
        if limit and capacity:
            canvas.line((x(limit), 0), (x(limit), _HEIGHT), stroke=ACCENT, width=1.1, stroke_dasharray="5 2")
            canvas.text((x(limit), -5), self.figure(capacity, "moment"), "middle", fill=ACCENT)
        is_over = bool(self.strength and self.strength.status == "fail")
        canvas.dot((x(checked), self.y(station)), 2.4, ALARM if is_over else INK)
        y = min(max(self.y(station) - 2, 9), _HEIGHT - 12)
        canvas.text((_MOMENT_AT + _MOMENT_WIDTH + 6, y), self.figure(abs(checked), "moment"))
        canvas.text((_MOMENT_AT + _MOMENT_WIDTH + 6, y + 11), f"at {self.figure(station, 'distance')}", fill=MUTED)
        return self.figure(abs(peak), "moment")
