"""Readings of a callout that insist on the part they need: a count across a beam, or a spacing along a slab."""

import numpy as np

from frpcheck.basics.bars import BarSizes, Callout
from frpcheck.language.bar_functions import least_clear_spacing, mean_diameter, sized_layers, total_area
from frpcheck.language.functions import Floats, MissingPartError, formula_function


@formula_function("area", bars="callout", sizes="bar_sizes")
def counted_area(bars: Callout, sizes: BarSizes) -> float:
    if not all(layer.count for layer in bars.layers):
        raise MissingPartError(bars.field)
    return sum((layer.count or 0) * size.area for layer, size in sized_layers(bars, sizes))


@formula_function("area", bars="callout", sizes="bar_sizes", width="length")
def spaced_area(bars: Callout, sizes: BarSizes, width: Floats) -> Floats:
    if not all(layer.spacing for layer in bars.layers):
        raise MissingPartError(bars.field)
    return total_area(bars, sizes, width)


@formula_function("length", bars="callout", sizes="bar_sizes", width="length")
def clear_spacing_within(bars: Callout, sizes: BarSizes, width: Floats) -> Floats:
    """A lone bar that fits has no neighbor, so it is given the whole width. One that does not fit falls short."""
    least = np.full_like(width, np.inf)
    for layer, size in sized_layers(bars, sizes):
        if layer.count == 1:
            free = width - size.diameter
            least = np.minimum(least, np.where(free >= -1e-9 * size.diameter, np.inf, free))
        elif layer.count:
            least = np.minimum(least, (width - layer.count * mean_diameter(layer, sizes)) / (layer.count - 1))
        if layer.count != 1 and (layer.spacing or not layer.count):
            least = np.minimum(least, least_clear_spacing(Callout(bars.text, (layer,), bars.field), sizes, width))
    return np.where(np.isinf(least), width, least)
