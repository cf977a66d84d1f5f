"""The column solvers against sections integrated fibre by fibre."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from frpcheck.solvers.column_elastic import elastic_bar_stress, elastic_compression_area
from frpcheck.solvers.column_strength import interaction_design_moment, interaction_moment
from support.calculators import fibres

BAR, E_F, F_FU, N_F = 0.11, 6810e3, 124_363.6, 1.889
MATERIALS = {"block_stress": 3400, "beta_1": 0.85, "epsilon_cu": 0.003, "E_f": E_F, "epsilon_max": F_FU / E_F}
REDUCTION = {"phi_c": 0.65, "epsilon_c": 0.8 * F_FU / E_F, "phi_t": 0.55, "epsilon_t": F_FU / E_F}
seeded = settings(max_examples=40, derandomize=True, deadline=None)


def call(solver, shape, **numbers):
    arrays = np.broadcast_arrays(*(np.atleast_1d(np.asarray(value, float)) for value in numbers.values()))
    return solver(shape=shape, **dict(zip(numbers, arrays, strict=True)))


def described(shape, b, h, d, d_near, bars, on_face, rows):
    sizes = {"b": b, "h": h, "d": d, "d_near": d_near}
    return {"shape": shape, **sizes, "area": bars * BAR, "face_area": on_face * BAR, "rows": rows}


@st.composite
def any_section(draw):
    """The solver's description of a section, and the fibre models that it stands for."""
    kind, h = draw(st.sampled_from(["tied", "round", "curtain"])), draw(st.integers(8, 30))
    if kind == "round":
        count = draw(st.integers(3, 31))
        models = [fibres.circle(h, 2, count, BAR, turn) for turn in (0, 0.5)]
        return described("round", h, h, h - 2, 2, count, 0, count), models
    if kind == "curtain":
        d = h * draw(st.sampled_from([0.2, 0.5, 0.8]))
        return described("rectangular", 12, h, d, d, 2, 1, 2), [fibres.rectangle(12, h, [d, d], BAR)]
    b, face, side = draw(st.integers(8, 30)), draw(st.integers(2, 9)), draw(st.integers(0, 8))
    section = described("rectangular", b, h, h - 2, 2, 2 * (face + side), face, side + 2)
    return section, [fibres.tied(b, h, 2, face, side, BAR)]


@seeded
@given(any_section(), st.floats(0.12, 0.5))
def test_crushing_branch_is_the_fibre_result(pair, level):
    section, models = pair
    load = level * 4000 * models[0].areas.sum()
    expected = min(model.design_moment(load) or np.nan for model in models)
    if np.isfinite(expected):
        got = call(interaction_design_moment, P_u=load, **section, **MATERIALS, **REDUCTION)
        assert got == pytest.approx(expected, rel=1e-3)


@seeded
@given(any_section(), st.floats(0.02, 0.98))
def test_rupture_branch_is_never_above_a_nonlinear_analysis(pair, share):
    section, models = pair
    balanced = min(model.crushing(model.bar_depths.max() * 0.003 / (0.003 + F_FU / E_F))[0] for model in models)
    axial = balanced + share * (-F_FU * section["area"] - balanced)
    got = call(interaction_moment, P_n=axial, **section, **MATERIALS)[0]
    assert got <= min(model.rupture_moment(axial) for model in models) + 1e-3 * F_FU * section["area"] * section["h"]


def test_one_curtain_in_pure_bending_is_equation_7_2_2g():
    wall = described("rectangular", 12, 8, 6.3125, 6.3125, 1, 0.5, 2)
    c_b = 6.3125 * 0.003 / (0.003 + F_FU / E_F)
    assert call(interaction_moment, P_n=0, **wall, **MATERIALS) == pytest.approx(BAR * F_FU * (6.3125 - 0.85 * c_b / 2))


@pytest.mark.parametrize("axial", [-1.001 * 16 * BAR * F_FU, -16 * BAR * F_FU, 3400 * 144, 1e9])
def test_no_moment_is_left_at_or_beyond_the_axial_strengths(axial):
    column = described("rectangular", 12, 12, 10, 2, 16, 5, 5)
    assert call(interaction_moment, P_n=axial, **column, **MATERIALS) == pytest.approx(0, abs=1e-3)


@seeded
@given(any_section())
def test_the_design_diagram_has_no_jump(pair):
    section, models = pair
    loads = np.linspace(-0.549 * F_FU * section["area"], 0.44 * 4000 * models[0].areas.sum(), 2001)
    moments = call(interaction_design_moment, P_u=loads, **section, **MATERIALS, **REDUCTION)
    assert abs(np.diff(moments)).max() < 0.03 * moments.max()


@seeded
@given(any_section(), st.floats(-20e3, 50e3), st.floats(10e3, 300e3), st.sampled_from([-1, 1]))
def test_elastic_section_is_the_fibre_result(pair, axial, size, sign):
    section, models = pair
    stresses, areas = zip(*(model.elastic(axial, sign * size, N_F) for model in models), strict=True)
    loads = {"P": axial, "M": sign * size, "n_f": N_F}
    assert call(elastic_bar_stress, **loads, **section) == pytest.approx(max(stresses), rel=2e-3, abs=5)
    assert call(elastic_compression_area, **loads, **section) == pytest.approx(min(areas), rel=0.01, abs=0.2)


@pytest.mark.parametrize(("axial", "stress"), [(-2200, 10_000), (0, 0), (5000, 0)])
def test_elastic_section_without_moment(axial, stress):
    wall = described("rectangular", 12, 8, 4, 4, 2, 1, 2)
    assert call(elastic_bar_stress, P=axial, M=0, n_f=N_F, **wall) == pytest.approx(stress)


@pytest.mark.parametrize(
    "section",
    [
        described("rectangular", 12, 4, -1, -1, 2, 1, 2),
        described("rectangular", 12, 4, 1, 3, 2, 1, 2),
        described("round", 12, 12, 10, 2, 2, 0, 2),
    ],
)
def test_an_impossible_section_has_no_answer(section):
    assert np.isnan(call(interaction_moment, P_n=0, **section, **MATERIALS))
    assert np.isnan(call(elastic_bar_stress, P=0, M=1, n_f=N_F, **section))
