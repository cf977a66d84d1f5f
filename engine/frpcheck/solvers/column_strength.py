"""Moment strength under axial force, by strain compatibility. docs/columns-and-walls.md gives the method.

Compression is positive, moments are about mid-depth, and bars in compression count as concrete.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from frpcheck.language.functions import Floats, WorkingTable, formula_function, working_of
from frpcheck.solvers.bracketing import Rows, rising_root
from frpcheck.solvers.column_sections import SECTION, Columns, Section, sections, solve_rows

_MATERIALS = {
    "block_stress": "stress",
    "beta_1": "number",
    "epsilon_cu": "number",
    "E_f": "stress",
    "epsilon_max": "number",
}
_REDUCTION = {"phi_c": "number", "epsilon_c": "number", "phi_t": "number", "epsilon_t": "number"}


@dataclass(frozen=True, slots=True)
class _Materials(Columns):
    block_stress: Floats
    beta_1: Floats
    epsilon_cu: Floats
    E_f: Floats
    epsilon_max: Floats


@dataclass(frozen=True, slots=True)
class _Reduction(Columns):
    """The factor is `phi_c` up to a bar strain of `epsilon_c`, `phi_t` from `epsilon_t`, and linear between."""

    phi_c: Floats
    epsilon_c: Floats
    phi_t: Floats
    epsilon_t: Floats

    def at(self, strain: Floats) -> Floats:
        share = np.clip((strain - self.epsilon_c) / (self.epsilon_t - self.epsilon_c), 0, 1)
        return self.phi_c + share * (self.phi_t - self.phi_c)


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


def _crushing(section: Section, materials: _Materials, c: Floats) -> _State:
    block, bars = section.concrete_above(np.minimum(materials.beta_1 * c, section.h)), section.bars_below(c)
    curvature = materials.epsilon_cu / c
    tension = materials.E_f * curvature * (bars.first - c * bars.area)
    return _State(
        c,
        curvature * (section.d - c),
        materials.block_stress * block.area,
        materials.block_stress * (block.area * section.h / 2 - block.first),
        tension,
        materials.E_f * curvature * (bars.second - c * bars.first) - tension * section.h / 2,
    )


def _crushing_under(
    section: Section, materials: _Materials, load: Floats, factor: Callable[[Floats, Rows], Floats | float]
) -> _State:
    """The state whose axial force, times the factor for its strain, is the load. Balanced, for any load below that."""

    def excess(c: Floats, rows: Rows) -> Floats:
        state = _crushing(section.take(rows), materials.take(rows), c)
        return factor(state.strain, rows) * state.axial - load[rows]

    balanced = section.d * materials.epsilon_cu / (materials.epsilon_cu + materials.epsilon_max)
    return _crushing(section, materials, rising_root(excess, balanced, section.h / materials.beta_1))


def _carrying(section: Section, materials: _Materials, state: _State, axial: Floats) -> _State:
    """Takes a balanced state down the rupture branch to a nominal axial force. A crushing state has it already."""
    compression = np.clip(axial + state.tension, 0, state.compression)
    tension = np.maximum(state.tension, -axial)
    bars, limit = section.bars_below(np.zeros_like(axial)), materials.E_f * materials.epsilon_max
    all_tension, all_moment = limit * bars.area, limit * (bars.first - bars.area * section.h / 2)
    share = np.where(
        tension > state.tension, np.clip((tension - state.tension) / (all_tension - state.tension), 0, 1), 0
    )
    bar_moment = state.bar_moment + share * (all_moment - state.bar_moment)
    return state._replace(
        compression=compression,
        concrete_moment=state.concrete_moment * compression / state.compression,
        tension=np.minimum(tension, all_tension),
        bar_moment=np.where(tension > all_tension * (1 + 1e-9), 0, bar_moment),
    )


def _nominal_states(arguments: Mapping[str, Any]) -> list[_State]:
    materials, axial = _Materials.among(arguments), arguments["P_n"]
    return [
        _carrying(section, materials, _crushing_under(section, materials, axial, lambda *_: 1.0), axial)
        for section in sections(arguments)
    ]


def _factored_states(arguments: Mapping[str, Any]) -> list[_State]:
    materials, reduction, load = _Materials.among(arguments), _Reduction.among(arguments), arguments["P_u"]
    states = []
    for section in sections(arguments):
        state = _crushing_under(section, materials, load, lambda strain, rows: reduction.take(rows).at(strain))
        states.append(_carrying(section, materials, state, load / reduction.at(state.strain)))
    return states


@formula_function("moment", P_n="force", **SECTION, **_MATERIALS)
def interaction_moment(**arguments: Any) -> Floats:
    """The nominal moment strength at a nominal axial force."""
    return solve_rows(lambda rows: np.min([state.moment for state in _nominal_states(rows)], axis=0), arguments)


@formula_function("number", P_u="force", **SECTION, **_MATERIALS, **_REDUCTION)
def interaction_strain(**arguments: Any) -> Floats:
    """The strain in the deepest bar, at the point of the design diagram that carries a factored axial force."""
    return solve_rows(lambda rows: np.max([state.strain for state in _factored_states(rows)], axis=0), arguments)


@formula_function("moment", P_u="force", **SECTION, **_MATERIALS, **_REDUCTION)
def interaction_design_moment(**arguments: Any) -> Floats:
    """The design moment strength at a factored axial force."""
    return solve_rows(lambda rows: np.min(_design_moments(rows, _factored_states(rows)), axis=0), arguments)


def _design_moments(arguments: Mapping[str, Any], states: list[_State]) -> list[Floats]:
    return [_Reduction.among(arguments).at(state.strain) * state.moment for state in states]


@working_of(interaction_moment)
def _nominal_working(**arguments: Any) -> WorkingTable:
    with np.errstate(all="ignore"):
        return _table(min(_nominal_states(arguments), key=lambda state: state.moment[0]), arguments)


@working_of(interaction_design_moment)
def _design_working(**arguments: Any) -> WorkingTable:
    with np.errstate(all="ignore"):
        states = _factored_states(arguments)
        state = states[int(np.argmin(_design_moments(arguments, states)))]
    table, phi = _table(state, arguments), float(_Reduction.among(arguments).at(state.strain)[0])
    design = (f"Design strength, φ = {phi:.3f}", "", "", phi * float(state.axial[0]), phi * float(state.moment[0]))
    return WorkingTable(table.columns, [*table.rows, design])


def _table(state: _State, arguments: Mapping[str, Any]) -> WorkingTable:
    c, strain, compression, concrete_moment, tension, bar_moment = (float(values[0]) for values in state)
    middle, crushing_strain = float(arguments["h"][0]) / 2, float(arguments["epsilon_cu"][0])
    ruptures = bool(np.isclose(strain, arguments["epsilon_max"][0], rtol=1e-9, atol=0))
    rows: list[tuple[float | str, ...]] = [
        ("Neutral axis, held at balance" if ruptures else "Neutral axis", c, 0.0, "", ""),
        (
            "Deepest bar, at its strain limit" if ruptures else "Deepest bar",
            c * (1 + strain / crushing_strain),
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
