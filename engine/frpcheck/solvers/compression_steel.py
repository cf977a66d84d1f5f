"""Bending strength with steel on both faces. docs/solvers.md gives the method."""

from typing import Any

import numpy as np

from frpcheck.language.functions import Floats, WorkingTable, formula_function, working_of
from frpcheck.solvers.flanged_section import SECTION, section_of
from frpcheck.solvers.flexure import MATERIALS, excess_compression, layers_at_given_depth, section_moment

_STEEL = {**SECTION, **MATERIALS, "block_stress": "stress", "area_c": "area", "d_c": "length"}


def _strain(c: Floats, given: dict[str, Any]) -> Floats:
    strain: Floats = given["epsilon_cu"] * (c - given["d_c"]) / c
    return strain


def _net_stress(c: Floats, given: dict[str, Any]) -> Floats:
    """Less that of the concrete which the bars displace, and never a tension."""
    stress: Floats = np.maximum(np.minimum(given["E"] * _strain(c, given), given["f_max"]) - given["block_stress"], 0)
    return stress


def _lever_arm(c: Floats, given: dict[str, Any]) -> Floats:
    arm: Floats = section_of(given).compressed_centroid(given["beta_1"] * c) - given["d_c"]
    return arm


@formula_function("length", **_STEEL)
def doubly_reinforced_depth(**given: Any) -> Floats:
    """The depth of the neutral axis as the concrete crushes, with `area_c` of bars at a depth of `d_c`."""
    section = section_of(given)
    return section.neutral_axis(
        lambda c: excess_compression(section, c, given) + given["area_c"] * _net_stress(c, given)
    )


@formula_function("moment", **_STEEL, c="length")
def doubly_reinforced_moment(**given: Any) -> Floats:
    c = given["c"]
    moment: Floats = section_moment(**given) + given["area_c"] * _net_stress(c, given) * _lever_arm(c, given)
    return moment


@working_of(doubly_reinforced_moment)
def _both_faces_at_given_depth(**given: Any) -> WorkingTable:
    tension, c = layers_at_given_depth(**given), given["c"]
    area, stress = given["area_c"], -_net_stress(c, given)
    figures = np.hstack([given["d_c"], area, -_strain(c, given), stress, area * stress, -_lever_arm(c, given)])
    return WorkingTable(tension.columns, [*tension.rows, ["Compression", *figures.tolist()]])


@working_of(doubly_reinforced_depth)
def _both_faces_at_crushing(**given: Any) -> WorkingTable:
    return _both_faces_at_given_depth(**given, c=doubly_reinforced_depth(**given))
