"""The strength and modulus of the bars in a callout, where a product lists them by size."""

from dataclasses import dataclass, replace

from frpcheck.basics.bars import BarSize, BarSizes, Callout
from frpcheck.language.bar_functions import sized_layers
from frpcheck.language.functions import NoAnswerError, formula_function


@dataclass(frozen=True, slots=True)
class RatedSize(BarSize):
    strength: float
    modulus: float


def _ratings(bars: Callout, sizes: BarSizes) -> list[RatedSize]:
    """With no bars, every size's: a face that has none must still fail, and not go unanswered."""
    unmixed = replace(bars, layers=tuple(part for layer in bars.layers for part in layer.parts or (layer,)))
    found = [size for _, size in sized_layers(unmixed, sizes)] if bars.layers else sizes.sizes
    rated = [size for size in found if isinstance(size, RatedSize)]
    if not rated or len(rated) < len(found):
        raise NoAnswerError(f"the product lists no strength for the size called out in {bars.field}")
    return rated


def _outer(bars: Callout) -> Callout:
    return replace(bars, layers=bars.layers[:1])


def _inner(bars: Callout) -> Callout:
    return replace(bars, layers=bars.layers[1:] or bars.layers)


@formula_function("stress", bars="callout", sizes="bar_sizes")
def least_strength(bars: Callout, sizes: BarSizes) -> float:
    """The guaranteed strength of the weakest size called out, or less if a stiffer size would rupture first."""
    stiffness = least_modulus(bars, sizes)
    return min(size.strength * (stiffness / size.modulus) for size in _ratings(bars, sizes))


@formula_function("stress", bars="callout", sizes="bar_sizes")
def least_modulus(bars: Callout, sizes: BarSizes) -> float:
    """The modulus of the least stiff size called out."""
    return min(size.modulus for size in _ratings(bars, sizes))


@formula_function("stress", bars="callout", sizes="bar_sizes")
def outer_strength(bars: Callout, sizes: BarSizes) -> float:
    """The guaranteed strength of the outermost layer."""
    return least_strength(_outer(bars), sizes)


@formula_function("stress", bars="callout", sizes="bar_sizes")
def outer_modulus(bars: Callout, sizes: BarSizes) -> float:
    """The modulus of the outermost layer."""
    return least_modulus(_outer(bars), sizes)


@formula_function("stress", bars="callout", sizes="bar_sizes")
def inner_strength(bars: Callout, sizes: BarSizes) -> float:
    """The least guaranteed strength of the layers after the outermost."""
    return least_strength(_inner(bars), sizes)


@formula_function("stress", bars="callout", sizes="bar_sizes")
def inner_modulus(bars: Callout, sizes: BarSizes) -> float:
    """The least modulus of the layers after the outermost."""
    return least_modulus(_inner(bars), sizes)
