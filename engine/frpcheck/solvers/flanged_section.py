"""A section with one width at its compression face and another below, and its layers of tension bars."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from frpcheck.basics.bars import BarSizes, Callout
from frpcheck.language.bar_functions import placed_layers
from frpcheck.language.functions import Floats, WorkingTable

SECTION = {
    "bars": "callout",
    "sizes": "bar_sizes",
    "gap": "length",
    "area": "area",
    "d": "length",
    "b_w": "length",
    "b_c": "length",
    "h_c": "length",
}
"""The parameters with which every solver describes its section."""

_HALVINGS = 52


@dataclass(frozen=True, slots=True)
class Section:
    areas: Floats
    """A row for each layer, outermost first, and a column for each member."""
    depths: Floats
    b_w: Floats
    b_c: Floats
    h_c: Floats

    def by_layer(self, outermost: Floats, inner: Floats) -> Floats:
        return np.array([outermost, *[inner] * (len(self.areas) - 1)])

    def compressed_area(self, depth: Floats) -> Floats:
        return self.b_w * depth + (self.b_c - self.b_w) * np.minimum(depth, self.h_c)

    def compressed_centroid(self, depth: Floats) -> Floats:
        first_moment = self.b_w * depth**2 + (self.b_c - self.b_w) * np.minimum(depth, self.h_c) ** 2
        centroid: Floats = first_moment / (2 * self.compressed_area(depth))
        return centroid

    def below(self, c: Floats) -> Floats:
        """How far each layer lies below the neutral axis. One that is in compression counts for nothing."""
        return np.maximum(self.depths - c, 0)

    def neutral_axis(self, excess_compression: Callable[[Floats], Floats]) -> Floats:
        """By bisection: compression grows and tension falls as the axis goes down, so there is one root."""
        low, high = np.zeros_like(self.b_w), self.depths[0]
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            too_deep = excess_compression(middle) > 0
            low, high = np.where(too_deep, low, middle), np.where(too_deep, middle, high)
        return np.where((self.areas.sum(axis=0) > 0) & (self.depths[-1] > 0), (low + high) / 2, np.nan)


def section_of(arguments: dict[str, Any]) -> Section:
    """The callout gives the layers' shares and distances apart. Their total is `area` and their centroid is at `d`."""
    bars: Callout = arguments["bars"]
    sizes: BarSizes = arguments["sizes"]
    area, d, b_w = arguments["area"], arguments["d"], arguments["b_w"]
    areas, depths = np.array([area]), np.array([d])
    if bars.layers:
        shares, insets = map(np.array, zip(*placed_layers(bars, sizes, b_w, arguments["gap"]), strict=True))
        shares /= shares.sum(axis=0)
        areas, depths = area * shares, d + (shares * insets).sum(axis=0) - insets
    return Section(areas, depths, b_w, arguments["b_c"], arguments["h_c"])


def layer_table(columns: dict[tuple[str, str], Floats]) -> WorkingTable:
    """One member's figures, by heading and dimension, as a row for each layer."""
    layers = np.hstack(list(columns.values())).tolist()
    return WorkingTable([("Layer", "text"), *columns], [[str(number), *row] for number, row in enumerate(layers, 1)])
