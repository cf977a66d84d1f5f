"""Bending strength by strain compatibility, with a rectangular stress block. docs/solvers.md gives the method."""

from typing import Any

import numpy as np

from frpcheck.language.functions import Floats, WorkingTable, formula_function, working_of
from frpcheck.solvers.flanged_section import SECTION, Section, layer_table, section_of

MATERIALS = {"beta_1": "number", "epsilon_cu": "number", "E": "stress", "E_inner": "stress", "f_max": "stress"}


def _strains(section: Section, c: Floats, given: dict[str, Any]) -> Floats:
    strains: Floats = given["epsilon_cu"] * section.below(c) / c
    return strains


def _stresses(section: Section, c: Floats, given: dict[str, Any]) -> Floats:
    elastic = section.by_layer(given["E"], given["E_inner"]) * _strains(section, c, given)
    stresses: Floats = np.minimum(elastic, given["f_max"])
    return stresses


def _tension(section: Section, c: Floats, given: dict[str, Any]) -> Floats:
    tension: Floats = (section.areas * _stresses(section, c, given)).sum(axis=0)
    return tension


def _compression(section: Section, c: Floats, given: dict[str, Any]) -> Floats:
    compression: Floats = given["block_stress"] * section.compressed_area(given["beta_1"] * c)
    return compression


def excess_compression(section: Section, c: Floats, given: dict[str, Any]) -> Floats:
    return _compression(section, c, given) - _tension(section, c, given)


def _lever_arms(section: Section, c: Floats, given: dict[str, Any]) -> Floats:
    return section.depths - section.compressed_centroid(given["beta_1"] * c)


@formula_function("length", **SECTION, block_stress="stress", **MATERIALS)
def crushing_depth(**given: Any) -> Floats:
    """The depth of the neutral axis at which the forces balance as the concrete crushes."""
    section = section_of(given)
    return section.neutral_axis(lambda c: excess_compression(section, c, given))


@formula_function("area", **SECTION, c="length", block_stress="stress", **MATERIALS)
def balancing_area(**given: Any) -> Floats:
    """The area of bars, laid out as these are, that would put the neutral axis at `c`."""
    section, c = section_of(given), given["c"]
    area: Floats = given["area"] * _compression(section, c, given) / _tension(section, c, given)
    return area


@formula_function("moment", **SECTION, c="length", **MATERIALS)
def section_moment(**given: Any) -> Floats:
    """The moment of the bars' forces about the centroid of the stress block, with the neutral axis at `c`."""
    section, c = section_of(given), given["c"]
    moment: Floats = (section.areas * _stresses(section, c, given) * _lever_arms(section, c, given)).sum(axis=0)
    return moment


@working_of(section_moment)
@working_of(balancing_area)
def layers_at_given_depth(**given: Any) -> WorkingTable:
    section, c = section_of(given), given["c"]
    stresses = _stresses(section, c, given)
    columns = {
        ("Depth", "length"): section.depths,
        ("Area", "area"): section.areas,
        ("Strain", "number"): _strains(section, c, given),
        ("Stress", "stress"): stresses,
        ("Force", "force"): section.areas * stresses,
        ("Lever arm", "length"): _lever_arms(section, c, given),
    }
    return layer_table(columns)


@working_of(crushing_depth)
def _layers_at_crushing(**given: Any) -> WorkingTable:
    return layers_at_given_depth(**given, c=crushing_depth(**given))
