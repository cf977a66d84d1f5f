"""The elastic cracked section, with the bars transformed into concrete. docs/solvers.md gives the method."""

from typing import Any

import numpy as np

from frpcheck.language.functions import Floats, WorkingTable, formula_function, working_of
from frpcheck.solvers.flanged_section import SECTION, Section, layer_table, section_of


def _transformed_areas(section: Section, given: dict[str, Any]) -> Floats:
    return section.areas * section.by_layer(given["n"], given["n_inner"])


@formula_function("length", **SECTION, n="number", n_inner="number")
def cracked_depth(**given: Any) -> Floats:
    """The depth of the neutral axis, about which the concrete above and the bars below have equal first moments."""
    section = section_of(given)
    bars = _transformed_areas(section, given)

    def excess_compression(c: Floats) -> Floats:
        concrete = section.compressed_area(c) * (c - section.compressed_centroid(c))
        excess: Floats = concrete - (bars * section.below(c)).sum(axis=0)
        return excess

    return section.neutral_axis(excess_compression)


@formula_function("inertia", **SECTION, c="length", n="number", n_inner="number")
def cracked_inertia(**given: Any) -> Floats:
    section, c = section_of(given), given["c"]
    concrete = (section.b_c * c**3 - (section.b_c - section.b_w) * np.maximum(c - section.h_c, 0) ** 3) / 3
    inertia: Floats = concrete + (_transformed_areas(section, given) * section.below(c) ** 2).sum(axis=0)
    return inertia


@working_of(cracked_inertia)
def _layers_at_given_depth(**given: Any) -> WorkingTable:
    section = section_of(given)
    columns = {
        ("Depth", "length"): section.depths,
        ("Area", "area"): section.areas,
        ("Transformed area", "area"): _transformed_areas(section, given),
        ("Below the neutral axis", "length"): section.below(given["c"]),
    }
    return layer_table(columns)


@working_of(cracked_depth)
def _layers_when_cracked(**given: Any) -> WorkingTable:
    return _layers_at_given_depth(**given, c=cracked_depth(**given))
