"""A strip of wall under lateral pressure, as a linear elastic, prismatic member. Heights are from the base.

The pressure grows by `gradient` with depth below `fill`. To it are added `below` under that level and `above` over it.
A positive moment pulls on the face away from a positive pressure.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from frpcheck.language.functions import Floats, NoAnswerError, formula_function

_LOADS = {
    "height": "length",
    "fill": "length",
    "gradient": "area_load",
    "below": "line_load",
    "above": "line_load",
    "top_moment": "moment",
}
# Three Gauss points integrate a linear pressure times a cubic influence line exactly.
_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))


class _Strip(NamedTuple):
    height: Floats
    fill: Floats
    gradient: Floats
    below: Floats
    above: Floats
    top_moment: Floats

    def weighed_above(self, level: Floats | float, influence: Callable[[Floats], Floats | float]) -> Floats:
        """The integral of the pressure times an influence line, from a level to the top."""
        grade = np.clip(self.fill, level, self.height)
        total: Floats = np.zeros_like(grade, float)
        for share, weight in _GAUSS:
            buried, exposed = level + share * (grade - level), grade + share * (self.height - grade)
            soil = self.gradient * (self.fill - buried) + self.below
            total = total + weight * (grade - level) * soil * influence(buried)
            total = total + weight * (self.height - grade) * self.above * influence(exposed)
        return total

    def at_top(self, support: str) -> tuple[Floats, Floats]:
        """The reaction and the moment at the top, from which the rest follows as in a cantilever."""
        span, nil = self.height, np.zeros_like(self.height, float)
        match support:
            case "cantilever":
                return nil, self.top_moment
            case "pinned":
                base, top = nil, self.top_moment
            case "fixed_base":
                fixity = self.weighed_above(0.0, lambda x: x * (span - x) * (2 * span - x)) / (2 * span**2)
                base, top = -fixity - self.top_moment / 2, self.top_moment
            case "fixed_top":
                base, top = nil, -self.weighed_above(0.0, lambda x: x * (span - x) * (span + x)) / (2 * span**2)
            case _:
                raise NoAnswerError(f"a wall has no support called {support}")
        return (self.weighed_above(0.0, lambda x: x) + base - top) / span, top

    def moment(self, support: str, at: Floats) -> Floats:
        reaction, top = self.at_top(support)
        moment = top + reaction * (self.height - at) - self.weighed_above(at, lambda x: x - at)
        # Rounding must not give a pinned end a moment, whose sign would choose the face in tension.
        return np.where(abs(moment) < 1e-10 * abs(reaction) * self.height, 0.0, moment)

    def shear(self, support: str, at: Floats) -> Floats:
        return self.weighed_above(at, lambda _: 1.0) - self.at_top(support)[0]


@formula_function("moment", support="choice", at="length", **_LOADS)
def wall_moment(support: str, at: Floats, **loads: Any) -> Floats:
    """The bending moment at a height."""
    return _Strip(**loads).moment(support, at)


@formula_function("force", support="choice", at="length", **_LOADS)
def wall_shear(support: str, at: Floats, **loads: Any) -> Floats:
    """The shear at a height: the rate at which the moment grows upward."""
    return _Strip(**loads).shear(support, at)


@formula_function("length", support="choice", **_LOADS)
def wall_peak(support: str, **loads: Any) -> Floats:
    """The height of the greatest moment among the points of no shear, or mid-height if there is none."""
    strip = _Strip(**loads)
    grade = np.minimum(strip.fill, strip.height)
    at_base, at_grade = strip.shear(support, 0 * grade), strip.shear(support, grade)
    pressure = strip.gradient * strip.fill + strip.below
    with np.errstate(all="ignore"):
        buried = 2 * at_base / (pressure + np.sqrt(pressure**2 - 2 * strip.gradient * at_base))
        exposed = grade + at_grade / strip.above
    levels = np.array(
        [
            np.where((buried > 0) & (buried <= grade), buried, strip.height / 2),
            np.where((exposed >= grade) & (exposed < strip.height), exposed, strip.height / 2),
        ]
    )
    lower, upper = abs(strip.moment(support, levels))
    peak: Floats = np.where(upper > lower, levels[1], levels[0])
    return peak
