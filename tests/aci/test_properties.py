import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from frpcheck.basics.bars import NO_BARS, BarSize, BarSizes, Callout, Layer
from frpcheck.solvers.cracked_section import cracked_depth, cracked_inertia
from frpcheck.solvers.flexure import balancing_area, crushing_depth, section_moment
from support.aci import check_all

FEW = settings(max_examples=25, derandomize=True, deadline=None, database=None)
INCH, POUND = 25.4, 4.4482216152605
OTHER_UNITS = {
    "in": ("mm", INCH),
    "ft": ("m", 0.3048),
    "psi": ("MPa", POUND / INCH**2),
    "ksi": ("GPa", POUND / INCH**2),
    "lb/ft": ("kN/m", POUND / 304.8),
    "psf": ("kPa", POUND / 0.3048 / 304.8),
    "kip": ("kN", POUND),
    "kip-ft": ("kN-m", POUND * 0.3048),
}
LOADS = ("w_D", "w_L", "q_D", "q_L", "M_D", "M_L", "V_D", "V_L", "P_D", "P_L", "M_u", "V_u", "M_s", "M_sus")
STRENGTHS = ("f_c", "f_fu_star", "E_f")


@st.composite
def members(draw):
    """Figures are (number, unit)."""

    def figure(least, greatest, unit):
        return draw(st.integers(least, greatest)), unit

    def pick(*options):
        return draw(st.sampled_from(options))

    member = {"fiber": pick("glass", "aramid", "carbon"), "exposure": "interior", "sustained_live": 0.3}
    member |= {"f_c": figure(3000, 9000, "psi"), "f_fu_star": figure(70, 200, "ksi"), "E_f": figure(5000, 20000, "ksi")}
    kind = pick("span", "effects", "factored", "slab", "footing")
    if kind == "footing":
        member |= {"type": "footing", "b": (7, "ft"), "length": figure(7, 9, "ft"), "h": figure(14, 24, "in")}
        member |= {"cover": (3, "in"), "column_b": (16, "in"), "column_h": (20, "in"), "bars": "14 #7"}
        return member | {"transverse_bars": "16 #7", "P_D": figure(20, 150, "kip"), "P_L": figure(0, 100, "kip")}
    member |= {"span": figure(10, 24, "ft"), "embedment": figure(20, 70, "in"), "support": "simple"}
    member["deflection_class"] = pick("roof", "floor", "attached", "sensitive")
    if kind in ("span", "slab"):
        member["support"] = pick("simple", "one_end_continuous", "both_ends_continuous", "cantilever")
    if kind == "slab":
        member |= {"type": "slab", "h": figure(6, 12, "in"), "cover": (1, "in"), "transverse_bars": "#5 @ 6 in"}
        member |= {"bars": "#6 @ 5 in", "top_bars": "#6 @ 4 in"}
        return member | {"q_D": figure(0, 50, "psf"), "q_L": figure(0, 150, "psf")}
    member |= {"type": "beam", "b": figure(14, 20, "in"), "h": figure(18, 28, "in"), "cover": (1.5, "in")}
    member |= {"bars": pick("2 #4", "5 #7", "5 #8", "5 #7 + 3 #6"), "top_bars": "5 #7"}
    member |= {"stirrups": pick("#3 @ 9 in", "#4 @ 5 in")} | pick({}, {"b_f": (40, "in"), "h_f": (3, "in")})
    if kind == "span":
        return member | {"w_D": figure(0, 1000, "lb/ft"), "w_L": figure(0, 1200, "lb/ft")}
    moment, shear = draw(st.integers(5, 80)), draw(st.integers(1, 25))
    if kind == "effects":
        return member | {
            "M_D": (moment, "kip-ft"),
            "M_L": figure(0, 60, "kip-ft"),
            "V_D": (shear, "kip"),
            "V_L": figure(0, 15, "kip"),
        }
    service = {"M_s": (1.4 * moment, "kip-ft"), "M_sus": (moment, "kip-ft")}
    return member | service | {"M_u": (2 * moment, "kip-ft"), "V_u": (2 * shear, "kip")}


def typed(member, units=None):
    def text(number, unit):
        other, factor = (units or {}).get(unit, (unit, 1))
        return f"{number * factor:.13g} {other}"

    return {name: text(*value) if isinstance(value, tuple) else value for name, value in member.items()}


def scaled(member, names, factor):
    return member | {name: (member[name][0] * factor, member[name][1]) for name in names if name in member}


def failed(result):
    return {name for name, check in result.checks.items() if check.status == "fail"}


@FEW
@given(members())
def test_the_same_member_in_other_units_has_the_same_ratios(member):
    first, second = check_all([typed(member), typed(member, OTHER_UNITS)])
    for name, check in first.checks.items():
        assert (second.checks[name].status, second.checks[name].ratio) == (check.status, pytest.approx(check.ratio))
    assert second.checks.keys() == first.checks.keys()


@FEW
@given(members(), st.sampled_from([4, 2, 1]), st.floats(1.001, 3))
def test_more_load_never_turns_fail_into_pass(member, overload, factor):
    member = scaled(member, LOADS, overload)
    live = [name for name in LOADS if name.endswith("_L")]
    heavier = [scaled(member, names, factor) for names in (LOADS, live, *([name] for name in LOADS if name in member))]
    before, *after = check_all(map(typed, [member, *heavier]))
    for result in after:
        # Dead load that cracks a section leaves less cracking, and so less deflection, to be laid to the live load.
        assert failed(before) - {"deflection.live"} <= failed(result)
    assert failed(before) <= failed(after[1])


@FEW
@given(members())
def test_removing_a_load_or_a_strength_never_gives_pass(member):
    names = [name for name in (*LOADS, *STRENGTHS) if name in member]
    results = check_all(typed(member | {name: None}) for name in names)
    passing = {name for name, result in zip(names, results, strict=True) if result.verdict == "pass"}
    assert passing == set()


def columns(**arguments):
    return {
        name: np.array([float(value)]) if isinstance(value, int | float) else value for name, value in arguments.items()
    }


SIZES = BarSizes("US", (BarSize(8, 1.0, 0.79), BarSize(4, 0.5, 0.2)))


@settings(FEW, max_examples=100)
@given(
    st.floats(6, 40),
    st.floats(4, 50),
    st.floats(2500, 12000),
    st.floats(4e6, 25e6),
    st.floats(5e4, 3e5),
    st.floats(1, 6),
)
def test_the_layered_solver_meets_the_printed_equations_for_one_layer(b, d, f_c, modulus, f_fu, over_balanced):
    beta, crushing = 0.8, modulus * 0.003
    rho_fb = 0.85 * beta * f_c / f_fu * crushing / (crushing + f_fu)
    rho = over_balanced * rho_fb
    f_f = math.sqrt(crushing**2 / 4 + 0.85 * beta * f_c / rho * crushing) - crushing / 2
    a, n = rho * d * f_f / (0.85 * f_c), modulus / (57000 * math.sqrt(f_c))
    k = math.sqrt(2 * rho * n + (rho * n) ** 2) - rho * n
    for bars in (NO_BARS, Callout("3 #8", (Layer(8, 3),))):
        section = columns(bars=bars, sizes=SIZES, gap=1, area=rho * b * d, d=d, b_w=b, b_c=b, h_c=d)
        materials = columns(beta_1=beta, epsilon_cu=0.003, E=modulus, E_inner=modulus, f_max=f_fu)
        block, elastic = columns(block_stress=0.85 * f_c), columns(n=n, n_inner=n)
        c = crushing_depth(**section, **block, **materials)
        c_b = columns(c=d * crushing / (crushing + f_fu))
        assert c == pytest.approx(a / beta)
        assert section_moment(**section, c=c, **materials) == pytest.approx(rho * b * d * f_f * (d - a / 2))
        assert balancing_area(**section, **c_b, **block, **materials) == pytest.approx(rho_fb * b * d)
        kd = cracked_depth(**section, **elastic)
        assert kd == pytest.approx(k * d)
        inertia = b * (k * d) ** 3 / 3 + n * rho * b * d**3 * (1 - k) ** 2
        assert cracked_inertia(**section, c=kd, **elastic) == pytest.approx(inertia)


@FEW
@given(st.floats(12, 40), st.floats(1, 6), st.floats(6e6, 2e7), st.integers(2, 12))
def test_a_flanged_section_with_mixed_layers_agrees_with_a_sum_over_thin_strips(b_f, h_f, inner_modulus, count):
    bars = Callout("", (Layer(8, count), Layer(4, count)))
    areas, depths, moduli = np.array([0.79, 0.2]) * count, np.array([20, 18.25]), np.array([6e6, inner_modulus])
    section = columns(
        bars=bars, sizes=SIZES, gap=1, area=areas.sum(), d=areas @ depths / areas.sum(), b_w=12, b_c=b_f, h_c=h_f
    )
    materials = columns(beta_1=0.85, epsilon_cu=0.003, E=6e6, E_inner=inner_modulus, f_max=1e9)
    (c,) = crushing_depth(**section, **columns(block_stress=3400), **materials)
    y = (np.arange(20000) + 0.5) / 20000 * 0.85 * c
    concrete = 3400 * np.where(y < h_f, b_f, 12) * 0.85 * c / 20000
    tension = areas * moduli * 0.003 * (depths - c) / c
    assert concrete.sum() == pytest.approx(tension.sum(), rel=1e-3)
    assert section_moment(**section, **columns(c=c), **materials) == pytest.approx(
        tension @ depths - concrete @ y, rel=1e-3
    )

    (kd,) = cracked_depth(**section, **columns(n=2, n_inner=inner_modulus / 3e6))
    y = (np.arange(20000) + 0.5) / 20000 * kd
    strips, transformed = np.where(y < h_f, b_f, 12) * kd / 20000, areas * moduli / 3e6
    assert strips @ (kd - y) == pytest.approx(transformed @ (depths - kd), rel=1e-3)
    inertia = cracked_inertia(**section, **columns(c=kd, n=2, n_inner=inner_modulus / 3e6))
    assert inertia == pytest.approx(strips @ (kd - y) ** 2 + transformed @ (depths - kd) ** 2, rel=1e-3)
