"""Bar callouts and tables of bar sizes. Lengths are in the design's base units."""

import math
from dataclasses import dataclass

from frpcheck.basics.dimensions import MM_PER_INCH, System


@dataclass(frozen=True, slots=True)
class Layer:
    size: float
    """The designation, or the diameter in mm when `by_diameter`."""
    count: int | None = None
    spacing: float | None = None
    by_diameter: bool = False
    parts: tuple["Layer", ...] = ()
    """The sizes of a mixed layer. Its own size is then the largest, and its count or spacing that of all its bars."""


@dataclass(frozen=True, slots=True)
class Callout:
    """Bars as a drawing calls them out, outermost layer first. No layers means `none`."""

    text: str
    layers: tuple[Layer, ...] = ()
    field: str = ""
    """The field it was typed in, named as missing when a rule needs a part that it lacks."""
    each_face: bool = False
    each_way: bool = False

    def __str__(self) -> str:
        return self.text


NO_BARS = Callout("none")


@dataclass(frozen=True, slots=True)
class BarSize:
    designation: float
    diameter: float
    area: float


@dataclass(frozen=True, slots=True)
class BarSizes:
    system: System
    sizes: tuple[BarSize, ...]
    any_diameter: bool = False

    def find(self, layer: Layer) -> BarSize | None:
        """A mixed layer has the diameter of its largest bars and the mean area of them all."""
        if layer.parts:
            found = [(part.count or 1, size) for part in layer.parts if (size := self.find(part))]
            if len(found) < len(layer.parts):
                return None
            area = sum(number * size.area for number, size in found) / sum(number for number, _ in found)
            return BarSize(layer.size, max(size.diameter for _, size in found), area)
        if not layer.by_diameter:
            return next((size for size in self.sizes if size.designation == layer.size), None)
        diameter = layer.size if self.system == "SI" else layer.size / MM_PER_INCH
        return BarSize(layer.size, diameter, math.pi * diameter**2 / 4) if self.any_diameter else None

    def __str__(self) -> str:
        return "No. " + ", ".join(f"{size.designation:g}" for size in self.sizes)
