"""The few shapes that the drawings are made of. Coordinates are in points, with y downward."""

from collections.abc import Iterable
from html import escape

from frpcheck.basics.text import printable

INK = "#1c2430"
MUTED = "#5a6472"
HAIRLINE = "#d5d9df"
ACCENT = "#17406d"
ALARM = "#b3261e"
TYPE_SIZE = 10
PRINT_SCALE = 0.8
_FONTS = "Libertinus Serif, system-ui, Segoe UI, Helvetica, Arial, sans-serif"

Point = tuple[float, float]


class Canvas:
    def __init__(self) -> None:
        self.shapes: list[str] = []

    def add(self, tag: str, content: str = "", /, **attributes: str | float) -> None:
        written = "".join(
            f' {name.replace("_", "-")}="{value if isinstance(value, str) else _number(value)}"'
            for name, value in attributes.items()
        )
        self.shapes.append(f"<{tag}{written}>{content}</{tag}>" if content else f"<{tag}{written}/>")

    def line(self, *points: Point, stroke: str = MUTED, width: float = 0.5, **more: str | float) -> None:
        self.add("polyline", points=_points(points), fill="none", stroke=stroke, stroke_width=width, **more)

    def shape(self, points: Iterable[Point], fill: str, stroke: str = "none", width: float = 1) -> None:
        self.add("polygon", points=_points(points), fill=fill, stroke=stroke, stroke_width=width)

    def dot(self, center: Point, radius: float, fill: str = ACCENT) -> None:
        self.add("circle", cx=center[0], cy=center[1], r=radius, fill=fill)

    def text(self, at: Point, text: str, anchor: str = "start", *, upright: bool = True, fill: str = INK) -> None:
        x, y = at
        turn = {} if upright else {"transform": f"rotate(-90 {_number(x)} {_number(y)})"}
        self.add("text", escape(printable(text)), x=x, y=y, text_anchor=anchor, fill=fill, **turn)

    def svg(self, left: float, top: float, width: float, height: float, description: str) -> str:
        view = " ".join(map(_number, (left, top, width, height)))
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{view}" width="{_number(width)}pt" '
            f'height="{_number(height)}pt" role="img" aria-label="{escape(printable(description))}" '
            f'font-family="{_FONTS}" font-size="{TYPE_SIZE}">{"".join(self.shapes)}</svg>'
        )


def fitted_width(svg: str, widest: float, tallest: float) -> float:
    """In points, at which one of these drawings fits the room and is not enlarged."""
    width, height = (float(svg.split(f' {name}="', 1)[1].partition("pt")[0]) for name in ("width", "height"))
    return round(min(PRINT_SCALE * width, widest, tallest * width / height), 1)


def _number(value: float) -> str:
    return f"{round(value, 1) + 0:g}"


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{_number(x)},{_number(y)}" for x, y in points)
