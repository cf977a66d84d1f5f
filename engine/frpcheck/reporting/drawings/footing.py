"""A footing in elevation, with its load and the factored pressure of the soil."""

from collections.abc import Mapping

from frpcheck.basics.figures import format_figure
from frpcheck.reporting.drawings.svg import ACCENT, CONCRETE, INK, MUTED, TINT, Canvas, Labels
from frpcheck.reporting.wording import Wording
from frpcheck.results.model import Member, Value

_WIDEST, _DEEPEST, _STUB, _PRESSURE = 230, 44, 16, 26
_SIDE = 130
_ARROWS = 12


def footing_svg(member: Member, values: Mapping[str, Value], words: Wording) -> str | None:
    """None where the pressure is unknown, or the load lifts the footing."""
    figures = {name: value.value for name, value in values.items() if isinstance(value.value, float)}
    if min(figures.get(name, 0) for name in ("plan_length", "h", "q_u_max", "contact_length")) <= 0:
        return None

    def said(name: str) -> str:
        return words.value(name, figures[name]) + words.per(name, member, {})

    length, greatest = figures["plan_length"], figures["q_u_max"]
    scale = min(_WIDEST / length, _DEEPEST / figures["h"])
    width, depth, canvas = length * scale, figures["h"] * scale, Canvas()
    above = (figures[name] for name in ("wall_thickness", "column_h", "column_diameter", "column_b") if name in figures)
    half, middle = min(next(above, length / 8), length) * scale / 2, width / 2
    outline = [(middle - half, -_STUB), (middle - half, 0), (0, 0), (0, depth)]
    canvas.shape([*outline, *((width - x, y) for x, y in reversed(outline))], CONCRETE, INK)
    if (bars := values.get("bars")) and bars.bars and bars.bars.layers:
        level = max(depth - figures.get("cover", 0) * scale - 1, 2)
        canvas.line((3, level), (width - 3, level), stroke=ACCENT, width=1.4)
        canvas.text((width + 6, level + 3), str(bars.value)[:26])
    loads = [said(name) for name in ("P_u", "M_unbalanced") if figures.get(name)]
    canvas.arrow((middle, -_STUB - 14), (middle, -_STUB))
    canvas.text((middle + max(half, 4) + 4, -_STUB - 3), ", with ".join(loads))
    size = f"{format_figure(length, 'distance', words.result.units)} by {said('h')} deep"
    canvas.text((-6, depth / 2 + 3), size, "end")

    # The moment leans to the right.
    lifted, foot = width - figures["contact_length"] * scale, depth + 2
    least = _PRESSURE * max(figures.get("q_u_min", 0), 0) / greatest
    canvas.shape([(lifted, foot), (width, foot), (width, foot + _PRESSURE), (lifted, foot + least)], TINT, MUTED, 0.6)
    for index in range(_ARROWS + 1):
        x, reach = lifted + (width - lifted) * index / _ARROWS, least + (_PRESSURE - least) * index / _ARROWS
        canvas.arrow((x, foot + reach), (x, foot), ACCENT)
    canvas.text((width + 6, foot + _PRESSURE - 4), said("q_u_max"))
    if lifted > 0.5:
        Labels(canvas, -_SIDE, lifted - 2).add((lifted / 2, foot + 11), "lifts")
    elif "q_u_min" in figures:
        canvas.text((-6, foot + max(least - 4, 9)), said("q_u_min"), "end")
    description = f"Footing, {size}; soil pressure up to {said('q_u_max')}"
    return canvas.svg(-_SIDE, -_STUB - 16, width + 2 * _SIDE, foot + _PRESSURE + _STUB + 19, description)
