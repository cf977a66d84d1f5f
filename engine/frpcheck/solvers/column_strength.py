"""Moment strength under axial force, by strain compatibility. docs/columns-and-walls.md gives the method.

Compression is positive, moments are about mid-depth, and bars in compression count as concrete.
"""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from frpcheck.language.functions import Floats, WorkingTable, formula_function, working_of
from frpcheck.solvers.bracketing import Rows, rising_root
from frpcheck.solvers.column_materials import MATERIALS, REDUCTION, Materials, Reduction
from frpcheck.solvers.column_sections import SECTION, Section, sections, solve_rows


class _State(NamedTuple):
    c: Floats
    strain: Floats
    compression: Floats
    concrete_moment: Floats
    tension: Floats
    bar_moment: Floats

    @property
    def axial(self) -> Floats:
        return self.compression - self.tension

    @property
    def moment(self) -> Floats:
        return self.concrete_moment + self.bar_moment


def _state(section: Section, materials: Materials, stage: Floats) -> _State:
    plane = materials.plane(stage, section.d)
    c = np.maximum(plane.c, 0)
    block, bars = section.concrete_above(np.minimum(materials.beta_1 * c, section.h)), section.bars_below(c)
    tension = materials.E_f * (plane.curvature * bars.first - plane.face * bars.area)
    return _State(
        c,
        plane.tension_at(section.d),
        plane.stress * block.area,
        plane.stress * (block.area * section.h / 2 - block.first),
        tension,
        materials.E_f * (plane.curvature * bars.second - plane.face * bars.first) - tension * section.h / 2,
    )


def _carrying(
    section: Section, materials: Materials, load: Floats, factor: Callable[[Floats, Rows], Floats | float]
) -> _State:
    """The state whose axial force, times the factor for its strain, is the load."""

    def excess(stage: Floats, rows: Rows) -> Floats:
        state = _state(section.take(rows), materials.take(rows), stage)
        return factor(state.strain, rows) * state.axial - load[rows]

    every, (pulled, squashed) = np.arange(load.size), materials.stages(section.d, section.h)
    balanced = _state(section, materials, np.ones_like(load))
    ruptures = factor(balanced.strain, every) * balanced.axial > load
    one_layer = section.d == section.d_near
    low = np.where(ruptures, np.where(one_layer, 0, pulled), 1)
    state = _state(section, materials, rising_root(excess, low, np.where(ruptures, 1, squashed)))
    # One layer keeps the lever arm that it has at balance, as the closed form for bar rupture does.
    held = balanced.concrete_moment * state.compression / balanced.compression
    torn = -load > factor(state.strain, every) * materials.E_f * materials.epsilon_max * section.area * (1 + 1e-9)
    return state._replace(
        c=np.where(ruptures & one_layer, balanced.c, state.c),
        concrete_moment=np.where(ruptures & one_layer, held, state.concrete_moment),
        bar_moment=np.where(torn, 0, state.bar_moment),
    )


def _nominal_states(arguments: Mapping[str, Any]) -> list[_State]:
    materials = Materials.among(arguments)
    return [_carrying(section, materials, arguments["P_n"], lambda *_: 1.0) for section in sections(arguments)]


def _factored_states(arguments: Mapping[str, Any]) -> list[_State]:
    materials, reduction = Materials.among(arguments), Reduction.among(arguments)
    return [
        _carrying(section, materials, arguments["P_u"], lambda strain, rows: reduction.take(rows).at(strain))
        for section in sections(arguments)
    ]


@formula_function("moment", P_n="force", **SECTION, **MATERIALS)
def interaction_moment(**arguments: Any) -> Floats:
    """The nominal moment strength at a nominal axial force."""
    return solve_rows(lambda rows: np.min([state.moment for state in _nominal_states(rows)], axis=0), arguments)


@formula_function("number", P_u="force", **SECTION, **MATERIALS, **REDUCTION)
def interaction_strain(**arguments: Any) -> Floats:
    """The strain in the deepest bar, at the point of the design diagram that carries a factored axial force."""
    return solve_rows(lambda rows: np.max([state.strain for state in _factored_states(rows)], axis=0), arguments)


@formula_function("moment", P_u="force", **SECTION, **MATERIALS, **REDUCTION)
def interaction_design_moment(**arguments: Any) -> Floats:
    """The design moment strength at a factored axial force."""
    return solve_rows(lambda rows: np.min(_design_moments(rows, _factored_states(rows)), axis=0), arguments)


def _design_moments(arguments: Mapping[str, Any], states: list[_State]) -> list[Floats]:
    return [Reduction.among(arguments).at(state.strain) * state.moment for state in states]


@working_of(interaction_moment)
def _nominal_working(**arguments: Any) -> WorkingTable:
    with np.errstate(all="ignore"):
        return _table(min(_nominal_states(arguments), key=lambda state: state.moment[0]), arguments)


@working_of(interaction_design_moment)
def _design_working(**arguments: Any) -> WorkingTable:
    with np.errstate(all="ignore"):
        states = _factored_states(arguments)
        state = states[int(np.argmin(_design_moments(arguments, states)))]
    table, phi = _table(state, arguments), float(Reduction.among(arguments).at(state.strain)[0])
    design = (f"Design strength, φ = {phi:.3f}", "", "", phi * float(state.axial[0]), phi * float(state.moment[0]))
    return WorkingTable(table.columns, [*table.rows, design])


def _table(state: _State, arguments: Mapping[str, Any]) -> WorkingTable:
    c, strain, compression, concrete_moment, tension, bar_moment = (float(values[0]) for values in state)
    middle, deepest = float(arguments["h"][0]) / 2, float(arguments["d"][0])
    ruptures = bool(np.isclose(strain, arguments["epsilon_max"][0], rtol=1e-9, atol=0))
    is_held = ruptures and arguments["d_near"][0] == deepest
    rows: list[tuple[float | str, ...]] = [
        ("Neutral axis, held at balance" if is_held else "Neutral axis", c, 0.0, "", ""),
        (
            "Deepest bar, at its strain limit" if ruptures else "Deepest bar",
            deepest if ruptures else c * (1 + strain / float(arguments["epsilon_cu"][0])),
            strain,
            "",
            "",
        ),
    ]
    if compression:
        rows.append(("Concrete", middle - concrete_moment / compression, "", compression, concrete_moment))
    if tension:
        rows.append(("Bars in tension", middle + bar_moment / tension, "", -tension, bar_moment))
    rows.append(("Nominal strength", "", "", compression - tension, concrete_moment + bar_moment))
    headings = ("Part", "Depth", "Tensile strain", "Compression", "Moment about mid-depth")
    return WorkingTable(list(zip(headings, ("text", "length", "number", "force", "moment"), strict=True)), rows)
