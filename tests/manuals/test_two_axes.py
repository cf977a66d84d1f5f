"""Bending about two axes: against a grid of fibres, and unchanged by turning a column."""

from random import Random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import frpcheck
from frpcheck.solvers.column_inclined import inclined_bar_stress, inclined_ratio
from support.calculators.grid import Grid, in_curtains, round_the_sides
from support.calculators.seeded_sections import KINDS, compared
from support.manuals import COLUMN, WALL, checked, status

BAR, E_F, F_FU, N_F = 0.11, 6810e3, 124_363.6, 1.889
LIMITS = {"block_stress": 3400, "beta_1": 0.85, "epsilon_cu": 0.003, "E_f": E_F, "epsilon_max": F_FU / E_F}
LIMITS |= {"phi_c": 0.65, "epsilon_c": 0.8 * F_FU / E_F, "phi_t": 0.55, "epsilon_t": F_FU / E_F}
OFF_CENTER = {"b": 120, "h": 8, "d": 6, "d_near": 6, "b_cage": 114, "area": 20 * BAR, "count": 40, "per_face": 20}
TIED = {"b": 12, "h": 20, "d": 18, "d_near": 2, "b_cage": 8, "area": 14 * BAR, "count": 14, "per_face": 4}
SECTIONS = [
    (OFF_CENTER, Grid(120, 8, in_curtains(120, 20, [2]), BAR, 4000, E_F, F_FU)),
    (TIED, Grid(12, 20, round_the_sides(12, 20, 2, 4, 3), BAR, 4000, E_F, F_FU)),
]


def call(solver, **numbers):
    arrays = np.broadcast_arrays(*(np.atleast_1d(np.asarray(value, float)) for value in numbers.values()))
    return solver(**dict(zip(numbers, arrays, strict=True)))


def test_strength_is_that_of_a_fibre_integration():
    found = list(compared(range(18)))
    assert {kind for kind, _, _ in found} == set(KINDS)
    assert {bool(ruptures) for _, ruptures, _ in found} == {True, False}
    assert [each for each in found if not 0.9 <= each[2] <= 1.02] == []


@settings(max_examples=12, derandomize=True, deadline=None)
@given(st.sampled_from(SECTIONS), st.integers(-10, 60), st.integers(-30, 30), st.integers(1, 30))
def test_bar_stress_is_that_of_the_fibres(pair, axial, major, minor):
    section, grid = pair
    loads = 1e3 * axial, 1e3 * major * section["h"], 1e3 * minor * section["b"]
    got = call(inclined_bar_stress, P=loads[0], M=loads[1], M_across=-loads[2], n_f=N_F, **section)
    assert got == pytest.approx(grid.bar_stress(*loads, N_F), rel=0.01, abs=30)


@pytest.mark.parametrize("section", [OFF_CENTER, TIED], ids=["one curtain", "tied"])
def test_every_load_within_the_axial_strengths_has_an_answer(section):
    pick, size = np.random.default_rng(1), 1500
    axial = pick.choice([-0.549 * F_FU * section["area"], 1760 * section["b"] * section["h"]], size)
    axial, (major, minor) = axial * pick.random(size) ** 2, 10 ** pick.uniform(0, 7, (2, size))
    assert (call(inclined_ratio, P_u=axial, M=major, M_across=minor, **section, **LIMITS) > 0).all()
    assert (call(inclined_bar_stress, P=axial, M=major, M_across=minor, n_f=N_F, **section) >= 0).all()


def test_a_pull_on_one_curtain_needs_the_moment_of_its_offset():
    pull = 0.5 * F_FU * OFF_CENTER["area"]
    short, even = call(inclined_ratio, P_u=-pull, M=[0.2 * pull, 2 * pull], M_across=1e3, **OFF_CENTER, **LIMITS)
    assert (short > 1, even < 0.01) == (True, True)


def test_sustained_moment_in_a_walls_plane_stresses_its_bars():
    wall = {**WALL, "P_u": "0 kip/ft", "M_u": "0 kip-ft/ft", "M_u_in_plane": "3700 kip-ft"}
    assert "M_sus_in_plane" in checked(wall).checks["creep.sustained"].missing
    assert status(checked(wall, M_s_in_plane="1700 kip-ft", M_sus_in_plane="1700 kip-ft"), "creep.sustained") != "pass"


def column_and_its_turn(seed):
    pick = Random(seed)
    b, h, pairs = pick.randint(10, 22), pick.randint(10, 22), pick.randint(6, 12)
    common = {**COLUMN, "product": pick.choice(["gatorbar", "4eq"]), "bars": f"{2 * pairs} #3", "sustained_live": 0.3}
    common |= {"height": f"{pick.randint(4, 16)} ft", "end_restraint": pick.choice(["pinned", "fixed", "unbraced"])}
    common |= {"second_order": pick.random() < 0.2, "embedment": f"{pick.randint(10, 50)} in"}
    common = {name: figure for name, figure in common.items() if not name.endswith("_u")}
    share, column, turned = pick.choice([-0.02, 0.02, 0.1, 0.6]), dict(common), dict(common)
    column["P_D"] = turned["P_D"] = column["P_L"] = turned["P_L"] = f"{share * b * h} kip"
    for own, other, side in (("", "_minor", h), ("_minor", "", b)):
        size = pick.choice([0, pick.uniform(0, 0.03), pick.uniform(0, 0.1)]) * b * h
        for kind in "DL":
            column[f"M_{kind}{own}"] = turned[f"M_{kind}{other}"] = f"{size * side} kip-in"
            column[f"V_{kind}{own}"] = turned[f"V_{kind}{other}"] = f"{size * 0.4} kip"
    if pick.random() < 0.5:
        column["bars_along_b"] = pick.randint(2, pairs)
        turned["bars_along_b"] = pairs + 2 - column["bars_along_b"]
    yield column | {"id": f"C{seed}", "b": f"{b} in", "h": f"{h} in"}
    yield turned | {"id": f"T{seed}", "b": f"{h} in", "h": f"{b} in"}


def open_checks(member):
    """The two axes have a flexural check each, which trade places."""
    unmet = {name: check.status for name, check in member.checks.items() if check.status != "pass"}
    return {(name.replace("flexure.minor_axis", "flexure.strength"), status) for name, status in unmet.items()}


def test_a_column_turned_a_quarter_has_the_same_statuses():
    design = [member for seed in range(60) for member in column_and_its_turn(seed)]
    members = frpcheck.check({"format": 1, "members": design}).members
    found = {member.id: open_checks(member) for member in members}
    assert {seed: differ for seed in range(60) if (differ := found[f"C{seed}"] ^ found[f"T{seed}"])} == {}
    assert {"creep.sustained", "axial.slenderness", "flexure.biaxial"} <= {
        n for each in found.values() for n, _ in each
    }
