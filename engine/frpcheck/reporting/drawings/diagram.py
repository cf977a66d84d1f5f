"""An interaction diagram with its load cases, as SVG."""

import math
from collections.abc import Sequence
from itertools import pairwise

from frpcheck.basics.dimensions import DIMENSIONS, RELATIVE_TOLERANCE
from frpcheck.basics.figures import format_number
from frpcheck.basics.text import counted
from frpcheck.reporting.drawings.svg import ACCENT, ALARM, HAIRLINE, MUTED, TYPE_SIZE, Canvas, Point
from frpcheck.reporting.wording import Wording, signed
from frpcheck.results.model import Diagram

_WIDTH, _HEIGHT = 180, 150
_MOST_LABELS, _LONGEST_LABEL = 6, 16


def diagram_svg(diagram: Diagram, words: Wording, per: str = "") -> str:
    """`per` follows the units of a strip's figures."""
    quantities = [words.result.quantities[name] for name in (diagram.x, diagram.y)]
    x_unit, y_unit = (DIMENSIONS[quantity.dimension].shown[words.result.units] for quantity in quantities)
    curve = [(x / x_unit.size, y / y_unit.size) for x, y in diagram.curve]
    loads = [(case, (x / x_unit.size, y / y_unit.size)) for case, x, y in diagram.points]
    xs, ys = (_ticks(axis) for axis in zip(*curve, *(point for _, point in loads), strict=True))

    def at(x: float, y: float) -> Point:
        return (x - xs[0]) / (xs[-1] - xs[0]) * _WIDTH, (ys[-1] - y) / (ys[-1] - ys[0]) * _HEIGHT

    canvas = Canvas()
    outline = [at(*point) for point in ((0, curve[0][1]), *curve, (0, curve[-1][1]))]
    canvas.shape(outline, "#e6edf5")
    for x in xs:
        canvas.line(at(x, ys[0]), at(x, ys[-1]), stroke=HAIRLINE if x else MUTED)
        canvas.text((at(x, 0)[0], _HEIGHT + 11), signed(format_number(x)), "middle", fill=MUTED)
    for y in ys:
        canvas.line(at(xs[0], y), at(xs[-1], y), stroke=HAIRLINE if y else MUTED)
        canvas.text((-4, at(0, y)[1] + 3), signed(format_number(y)), "end", fill=MUTED)
    canvas.line(*outline, stroke=ACCENT, width=1.4, stroke_linejoin="round")
    left = -10 - 5.5 * max(len(format_number(y)) for y in ys)
    canvas.text((_WIDTH / 2, _HEIGHT + 24), f"{quantities[0].label}, {x_unit.label}{per}", "middle")
    canvas.text((left, _HEIGHT / 2), f"{quantities[1].label}, {y_unit.label}{per}", "middle", upright=False)

    labelled: list[Point] = []
    outside = 0
    for case, point in sorted(loads, key=lambda load: is_inside(load[1], curve)):
        x, y = at(*point)
        if is_inside(point, curve):
            canvas.dot((x, y), 2.4, "#111")
        else:
            outside += 1
            canvas.line((x - 3, y - 3), (x + 3, y + 3), stroke=ALARM, width=1.6)
            canvas.line((x - 3, y + 3), (x + 3, y - 3), stroke=ALARM, width=1.6)
        is_clear = all(abs(y - other_y) > TYPE_SIZE or abs(x - other_x) > _WIDTH / 2 for other_x, other_y in labelled)
        is_crowded = len(loads) > _MOST_LABELS or sum(math.dist((x, y), at(*other)) < 12 for _, other in loads) > 1
        is_crowded = is_crowded and is_inside(point, curve)
        if len(loads) > 1 and len(labelled) < _MOST_LABELS and is_clear and not is_crowded:
            labelled.append((x, y))
            name = case if len(case) <= _LONGEST_LABEL else f"{case[: _LONGEST_LABEL - 1]}…"
            canvas.text((x + 6, y + 3), name) if x < 0.6 * _WIDTH else canvas.text((x - 6, y + 3), name, "end")
    description = f"{diagram.title}: {counted(len(loads), 'load case')}, {outside} outside the design strength"
    return canvas.svg(left - 11, -8, _WIDTH - left + 26, _HEIGHT + 38, description)


def is_inside(point: Point, curve: Sequence[Point]) -> bool:
    """The curve gives the strength x at each load y, and y rises along it."""
    x, y = point
    for (x0, y0), (x1, y1) in pairwise(curve):
        if y0 <= y <= y1 and y0 < y1:
            return x <= (x0 + (x1 - x0) * (y - y0) / (y1 - y0)) * (1 + RELATIVE_TOLERANCE)
    return False


def _ticks(values: Sequence[float]) -> list[float]:
    """Round figures that take in zero and every value."""
    low, high = min(*values, 0), max(*values, 0)
    rough = (high - low) / 5 or 1
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(factor * decade for factor in (1, 2, 2.5, 5, 10) if factor * decade >= rough)
    first = math.floor(low / step)
    return [index * step for index in range(first, max(math.ceil(high / step), first + 1) + 1)]
