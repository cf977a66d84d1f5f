"""The cracked elastic section under axial force and a moment of either sign."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from frpcheck.language.functions import Floats, WorkingTable, formula_function, working_of
from frpcheck.solvers.bracketing import Rows, rising_root
from frpcheck.solvers.column_sections import SECTION, Section, sections, solve_rows


class _Plane(NamedTuple):
    """A plane of stress in the transformed section, compression positive, and what it carries."""

    at_face: Floats
    slope: Floats
    compressed_area: Floats
    axial: Floats
    couple: Floats
    """The moment over half the depth, which makes it a force that does work on the plane's rotation."""


def _plane(section: Section, n_f: Floats, angle: Floats) -> _Plane:
    """At an angle of 0 the section is evenly compressed, and at a right angle it bends about mid-depth."""
    at_face, slope = np.cos(angle) + np.sin(angle), -2 * np.sin(angle) / section.h
    neutral = np.clip(-at_face / np.where(slope == 0, -1e-300, slope), 0, section.h)
    concrete, bars = np.array(section.concrete_above(neutral)), np.array(section.bars_below(neutral))
    if (reversed_ := slope > 0).any():
        concrete = np.where(reversed_, np.array(section.concrete_above(section.h)) - concrete, concrete)
        bars = np.where(reversed_, np.array(section.bars_below(np.zeros_like(neutral))) - bars, bars)
    area, first, second = concrete + n_f * bars
    axial = at_face * area + slope * first
    return _Plane(at_face, slope, concrete[0], axial, axial - 2 * (at_face * first + slope * second) / section.h)


def _solved(section: Section, arguments: Mapping[str, Any]) -> tuple[Floats, _Plane]:
    """The greatest tension in a bar, and the plane that carries the load."""
    axial, couple, n_f = arguments["P"], 2 * arguments["M"] / section.h, arguments["n_f"]
    load = np.hypot(axial, couple)
    aim = np.where(load > 0, np.arctan2(couple, axial), np.pi / 2)

    def turn(angle: Floats, rows: Rows) -> Floats:
        plane = _plane(section.take(rows), n_f[rows], angle)
        angles: Floats = (np.arctan2(plane.couple, plane.axial) - aim[rows] + np.pi) % (2 * np.pi) - np.pi
        return angles

    # A load does positive work on its own strains, so they lie within a right angle of it.
    plane = _plane(section, n_f, rising_root(turn, aim - np.pi / 2, aim + np.pi / 2))
    scale = load / np.hypot(plane.axial, plane.couple)
    plane = plane._replace(at_face=plane.at_face * scale, slope=plane.slope * scale)
    least = plane.at_face + np.minimum(plane.slope * section.d, plane.slope * section.d_near)
    return n_f * np.maximum(-least, 0), plane


@formula_function("stress", P="force", M="moment", **SECTION, n_f="number")
def elastic_bar_stress(**arguments: Any) -> Floats:
    """The greatest tensile stress in any bar."""
    return solve_rows(lambda rows: np.max([_solved(each, rows)[0] for each in sections(rows)], axis=0), arguments)


@formula_function("area", P="force", M="moment", **SECTION, n_f="number")
def elastic_compression_area(**arguments: Any) -> Floats:
    """The area of concrete in compression. With no load, that of pure bending."""

    def least_area(rows: Mapping[str, Any]) -> Floats:
        areas = [_solved(each, rows)[1].compressed_area for each in sections(rows)]
        return np.asarray(np.min(areas, axis=0))

    # Without axial force the size of the moment is immaterial, which lets a member's rows be solved as one.
    moment = np.where(arguments["P"] == 0, np.where(arguments["M"] < 0, -1.0, 1.0), arguments["M"])
    return solve_rows(least_area, {**arguments, "M": moment})


@formula_function("inertia", **SECTION, n_f="number")
def elastic_inertia(**arguments: Any) -> Floats:
    """The moment of inertia of the cracked section in pure bending."""

    def least_inertia(rows: Mapping[str, Any]) -> Floats:
        bent = {**rows, "P": np.zeros_like(rows["h"]), "M": np.ones_like(rows["h"])}
        return np.asarray(np.min([-1 / _solved(each, bent)[1].slope for each in sections(rows)], axis=0))

    return solve_rows(least_inertia, arguments)


@working_of(elastic_bar_stress)
def _stress_working(**arguments: Any) -> WorkingTable:
    with np.errstate(all="ignore"):
        stress, plane = max((_solved(each, arguments) for each in sections(arguments)), key=lambda found: found[0][0])
    peak = max(float(plane.at_face[0]), float((plane.at_face + plane.slope * arguments["h"])[0]), 0.0)
    return WorkingTable(
        [("Part", "text"), ("Area", "area"), ("Greatest stress", "stress")],
        [("Concrete in compression", float(plane.compressed_area[0]), peak), ("Bars in tension", "", float(stress[0]))],
    )
