"""The sections of columns and walls. Sums over bars are in closed form, so their number costs nothing."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields
from typing import Any, NamedTuple, Self

import numpy as np

from frpcheck.language.functions import Floats, NoAnswerError
from frpcheck.solvers.bracketing import Rows

SECTION = {
    "shape": "choice",
    "b": "length",
    "h": "length",
    "d": "length",
    "d_near": "length",
    "area": "area",
    "face_area": "area",
    "rows": "count",
}
"""The parameters that describe a section to a solver."""

_FEWEST_IN_A_RING = 3


class Moments(NamedTuple):
    """An area, and its first and second moments about the compression face."""

    area: Floats
    first: Floats
    second: Floats


@dataclass(frozen=True, slots=True)
class Columns:
    """Arrays with one entry for each row."""

    def take(self, rows: Rows) -> Self:
        return type(self)(*(getattr(self, field.name)[rows] for field in fields(self)))

    @classmethod
    def among(cls, arguments: Mapping[str, Any]) -> Self:
        return cls(*(arguments[field.name] for field in fields(cls)))


@dataclass(frozen=True, slots=True)
class Rectangle(Columns):
    """Evenly spaced rows of bars from `d_near` to `d`. The outer two have `face_area`, and the rest share the rest."""

    b: Floats
    h: Floats
    d: Floats
    d_near: Floats
    area: Floats
    face_area: Floats
    rows: Floats

    def concrete_above(self, depth: Floats) -> Moments:
        area = self.b * depth
        return Moments(area, area * depth / 2, area * depth**2 / 3)

    def bars_below(self, depth: Floats) -> Moments:
        inner = np.maximum(self.rows - 2, 0)
        pitch = (self.d - self.d_near) / (inner + 1)
        count = np.clip(np.floor((self.d - depth) / np.maximum(pitch, 1e-12 * self.h)), 0, inner)
        side = count * (self.area - 2 * self.face_area) / np.maximum(inner, 1)
        middle = self.d - pitch * (count + 1) / 2
        far, near = self.face_area * (self.d > depth), self.face_area * (self.d_near > depth)
        return Moments(
            far + near + side,
            far * self.d + near * self.d_near + side * middle,
            far * self.d**2 + near * self.d_near**2 + side * (middle**2 + pitch**2 * (count**2 - 1) / 12),
        )


@dataclass(frozen=True, slots=True)
class Circle(Columns):
    """Equal bars on a ring. `offset` is 0 with a bar at the deepest point, and 1 with two bars astride it."""

    h: Floats
    ring: Floats
    area: Floats
    count: Floats
    offset: Floats

    @property
    def d(self) -> Floats:
        return self.h / 2 + self.ring * np.cos(self.offset * np.pi / self.count)

    @property
    def d_near(self) -> Floats:
        return self.h / 2 - self.ring * np.cos((self.count + self.offset) % 2 * np.pi / self.count)

    def concrete_above(self, depth: Floats) -> Moments:
        radius = self.h / 2
        cosine = np.clip(1 - depth / radius, -1, 1)
        sine = np.sqrt(1 - cosine**2)
        area = radius**2 * (np.arccos(cosine) - sine * cosine)
        first = 2 / 3 * (radius * sine) ** 3
        second = radius**2 * area / 4 + 3 / 4 * radius * cosine * first
        return Moments(area, radius * area - first, radius**2 * area - 2 * radius * first + second)

    def bars_below(self, depth: Floats) -> Moments:
        radius, half_step = self.h / 2, np.pi / self.count
        reach = np.arccos(np.clip((depth - radius) / self.ring, -1, 1)) / half_step
        number = np.minimum(2 * np.floor((reach + self.offset) / 2) + 1 - self.offset, self.count)
        number = np.where(depth >= radius + self.ring, 0, np.where(depth <= radius - self.ring, self.count, number))
        bar = self.area / self.count
        first = bar * self.ring * np.sin(number * half_step) / np.sin(half_step)
        second = bar * self.ring**2 * (number + np.sin(2 * number * half_step) / np.sin(2 * half_step)) / 2
        area = bar * number
        return Moments(area, radius * area + first, radius**2 * area + 2 * radius * first + second)


Section = Rectangle | Circle


def sections(arguments: Mapping[str, Any]) -> list[Section]:
    """The section in each position that its bars may take. A round cage can be turned, so it has two."""
    if arguments["shape"] == "rectangular":
        return [Rectangle.among(arguments)]
    if arguments["shape"] != "round":
        raise NoAnswerError("the section is neither rectangular nor round")
    h, count = arguments["h"], np.where(arguments["rows"] >= _FEWEST_IN_A_RING, arguments["rows"], np.nan)
    return [Circle(h, arguments["d"] - h / 2, arguments["area"], count, np.full_like(h, offset)) for offset in (0, 1)]


def solve_rows(solve: Callable[[Mapping[str, Any]], Floats], arguments: Mapping[str, Any]) -> Floats:
    """Solves each run of identical rows once. There is no answer where the bars lie outside the concrete."""
    numbers = {name: values for name, values in arguments.items() if isinstance(values, np.ndarray)}
    starts = np.append(True, np.any([values[1:] != values[:-1] for values in numbers.values()], axis=0))
    distinct = {**arguments, **{name: values[starts] for name, values in numbers.items()}}
    d, d_near = distinct["d"], distinct["d_near"]
    possible = (d_near > 0) & (d_near <= d) & (d < distinct["h"]) & (distinct["area"] > 0)
    with np.errstate(all="ignore"):
        answer: Floats = np.where(possible, solve(distinct), np.nan)[np.cumsum(starts) - 1]
    return answer
