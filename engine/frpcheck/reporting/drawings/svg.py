"""The few shapes that the drawings are made of. Coordinates are in points, with y downward."""

import math
from collections.abc import Iterable
from html import escape

from frpcheck.basics.text import printable

INK = "#1c2430"
MUTED = "#5a6472"
HAIRLINE = "#d5d9df"
ACCENT = "#17406d"
ALARM = "#b3261e"
CONCRETE, HOOP, TINT, EARTH = "#eceef1", "#7388a1", "#e1eaf4", "#e9dfcd"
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

    def box(self, left: float, top: float, right: float, bottom: float, fill: str, stroke: str = "none") -> None:
        self.shape([(left, top), (right, top), (right, bottom), (left, bottom)], fill, stroke, 0.6)

    def arrow(self, tail: Point, tip: Point, color: str = INK) -> None:
        length = math.dist(tail, tip)
        if length < 4:
            return
        dx, dy = ((end - start) / length for start, end in zip(tail, tip, strict=True))
        x, y = tip[0] - 4 * dx, tip[1] - 4 * dy
        self.line(tail, (x, y), stroke=color, width=0.8)
        self.shape([tip, (x - 1.8 * dy, y + 1.8 * dx), (x + 1.8 * dy, y - 1.8 * dx)], color)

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


class Labels:
    """Centered texts that stay between two edges. One that would cover another is left out."""

    def __init__(self, canvas: Canvas, left: float, right: float) -> None:
        self.canvas, self.left, self.right = canvas, left, right
        self.taken: list[tuple[float, float, float, float]] = []

    def reserve(self, left: float, top: float, right: float, bottom: float) -> None:
        self.taken.append((left, top, right, bottom))

    def add(self, at: Point, text: str, fill: str = INK, *, has_backing: bool = False) -> bool:
        half = text_width(text) / 2
        x, y = min(max(at[0], self.left + half), self.right - half), at[1]
        left, top, right, bottom = x - half - 2, y - 0.8 * TYPE_SIZE, x + half + 2, y + 1
        if any(left < x1 and x0 < right and top < y1 and y0 < bottom for x0, y0, x1, y1 in self.taken):
            return False
        self.reserve(left, top, right, bottom)
        if has_backing:
            self.canvas.add(
                "rect", x=x - 0.92 * half, y=top + 0.5, width=1.84 * half, height=9, fill="#fff", opacity=0.75
            )
        self.canvas.text((x, y), text, "middle", fill=fill)
        return True


def text_width(text: str) -> float:
    return 0.48 * TYPE_SIZE * len(text)


def size_of(svg: str) -> Point:
    width, height = (float(svg.split(f' {name}="', 1)[1].partition("pt")[0]) for name in ("width", "height"))
    return width, height


def fitted_width(svg: str, widest: float, tallest: float) -> float:
    """In points, at which one of these drawings fits the room and is not enlarged."""
    width, height = size_of(svg)
    return round(min(PRINT_SCALE * width, widest, tallest * width / height), 1)


def _number(value: float) -> str:
    return f"{round(value, 1) + 0:g}"


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{_number(x)},{_number(y)}" for x, y in points)
