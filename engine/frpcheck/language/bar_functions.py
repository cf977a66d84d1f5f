"""What formulas can ask of a bar callout."""

from typing import NamedTuple

import numpy as np

from frpcheck.basics.bars import BarSize, BarSizes, Callout, Layer
from frpcheck.language.functions import Floats, MissingPartError, NoAnswerError, formula_function


class PlacedLayer(NamedTuple):
    area: Floats
    depth: Floats
    """From the outside of the outermost bars to the center of these."""


def sized_layers(bars: Callout, sizes: BarSizes) -> list[tuple[Layer, BarSize]]:
    _outermost(bars)
    found = [(layer, size) for layer in bars.layers if (size := sizes.find(layer))]
    if len(found) < len(bars.layers):
        raise NoAnswerError(f"the product does not come in the size called out in {bars.field}")
    return found


def bars_across(bars: Callout, layer: Layer, width: Floats) -> Floats:
    """How many bars a layer has. Spaced bars are counted over `width`."""
    if layer.spacing:
        return width / layer.spacing
    if layer.count:
        return np.full_like(width, layer.count)
    raise MissingPartError(bars.field)


def placed_layers(bars: Callout, sizes: BarSizes, width: Floats, gap: Floats) -> list[PlacedLayer]:
    placed, outside = [], np.zeros_like(gap)
    for layer, size in sized_layers(bars, sizes):
        placed.append(PlacedLayer(bars_across(bars, layer, width) * size.area, outside + size.diameter / 2))
        outside = outside + size.diameter + gap
    return placed


def mean_diameter(layer: Layer, sizes: BarSizes) -> float:
    """Of the bars in a layer, which may be of mixed sizes."""
    parts = [(part.count or 1, size.diameter) for part in layer.parts or (layer,) if (size := sizes.find(part))]
    return sum(number * diameter for number, diameter in parts) / sum(number for number, _ in parts)


def _outermost(bars: Callout) -> Layer:
    if not bars.layers:
        raise NoAnswerError("it needs bars where the design has none")
    return bars.layers[0]


@formula_function("flag", bars="callout")
def is_none(bars: Callout) -> bool:
    return not bars.layers


@formula_function("flag", bars="callout")
def has_count(bars: Callout) -> bool:
    return bool(bars.layers) and all(layer.count for layer in bars.layers)


@formula_function("flag", bars="callout")
def has_spacing(bars: Callout) -> bool:
    return bool(bars.layers) and all(layer.spacing for layer in bars.layers)


@formula_function("flag", bars="callout")
def mixes_sizes(bars: Callout) -> bool:
    return any(layer.parts for layer in bars.layers)


@formula_function("flag", bars="callout")
def each_face(bars: Callout) -> bool:
    return bars.each_face


@formula_function("flag", bars="callout")
def each_way(bars: Callout) -> bool:
    return bars.each_way


@formula_function("count", bars="callout")
def layers(bars: Callout) -> int:
    return len(bars.layers)


@formula_function("count", bars="callout")
def total_count(bars: Callout) -> int:
    if not all(layer.count for layer in bars.layers):
        raise MissingPartError(bars.field)
    return sum(layer.count or 0 for layer in bars.layers)


@formula_function("count", bars="callout")
def count(bars: Callout) -> int:
    if number := _outermost(bars).count:
        return number
    raise MissingPartError(bars.field)


@formula_function("length", bars="callout")
def spacing(bars: Callout) -> float:
    if distance := _outermost(bars).spacing:
        return distance
    raise MissingPartError(bars.field)


@formula_function("flag", bars="callout", sizes="bar_sizes")
def in_sizes(bars: Callout, sizes: BarSizes) -> bool:
    return all(map(sizes.find, bars.layers))


@formula_function("length", bars="callout", sizes="bar_sizes")
def bar_diameter(bars: Callout, sizes: BarSizes) -> float:
    return sized_layers(bars, sizes)[0][1].diameter


@formula_function("area", bars="callout", sizes="bar_sizes")
def bar_area(bars: Callout, sizes: BarSizes) -> float:
    return sized_layers(bars, sizes)[0][1].area


@formula_function("length", bars="callout", sizes="bar_sizes")
def largest_diameter(bars: Callout, sizes: BarSizes) -> float:
    return max(size.diameter for _, size in sized_layers(bars, sizes))


@formula_function("length", bars="callout", sizes="bar_sizes")
def smallest_diameter(bars: Callout, sizes: BarSizes) -> float:
    parts = (part for layer, _ in sized_layers(bars, sizes) for part in layer.parts or (layer,))
    return min(mean_diameter(part, sizes) for part in parts)


@formula_function("area", bars="callout", sizes="bar_sizes", width="length")
def total_area(bars: Callout, sizes: BarSizes, width: Floats) -> Floats:
    nothing = np.zeros_like(width)
    return (
        sum((layer.area for layer in placed_layers(bars, sizes, width, nothing)), nothing) if bars.layers else nothing
    )


@formula_function("length", bars="callout", sizes="bar_sizes", width="length", gap="length")
def centroid_depth(bars: Callout, sizes: BarSizes, width: Floats, gap: Floats) -> Floats:
    if len(bars.layers) == 1:
        return np.full_like(gap, bar_diameter(bars, sizes) / 2)
    areas, depths = zip(*placed_layers(bars, sizes, width, gap), strict=True)
    centroid: Floats = np.average(depths, axis=0, weights=areas)
    return centroid


@formula_function("length", bars="callout", sizes="bar_sizes", gap="length")
def stack_depth(bars: Callout, sizes: BarSizes, gap: Floats) -> Floats:
    return sum(size.diameter for _, size in sized_layers(bars, sizes)) + gap * (len(bars.layers) - 1)


@formula_function("length", bars="callout", sizes="bar_sizes", width="length")
def least_clear_spacing(bars: Callout, sizes: BarSizes, width: Floats) -> Floats:
    """For a lone bar, the width that it leaves free."""
    least = np.full_like(width, np.inf)
    for layer, size in sized_layers(bars, sizes):
        if layer.spacing:
            least = np.minimum(least, layer.spacing - size.diameter)
        else:
            number = bars_across(bars, layer, width)
            least = np.minimum(least, (width - number * mean_diameter(layer, sizes)) / np.maximum(number - 1, 1))
    return least
