"""Chapter 11 of ACI 440.1R-15 and the examples of the ACI 318 notes, from the design to the printed figures."""

import pytest

from support.aci import GLASS, check, status

KIP, KSI, KIP_FT = 1e3, 1e3, 12e3
BEAM = GLASS | {"type": "beam", "cover": "1.5 in", "stirrups": "#4"}
SLAB = GLASS | {"type": "slab", "cover": "0.75 in", "f_fu_star": "95 ksi"}
STEEL = {"product": "steel", "f_y": "60 ksi", "f_c": "3000 psi", "exposure": "interior"}
STEEL_BEAM = STEEL | {"type": "beam", "cover": "1.5 in", "stirrups": "#3"}


def assert_printed(member, **figures):
    assert {name: member.values[name].value for name in figures} == pytest.approx(figures, rel=0.01)


def test_example_1_concrete_crushes():
    member = check(BEAM, b="10 in", h="16 in", bars="3 #8", M_u="70 kip-ft")
    assert_printed(member, d=13.5, rho_f=0.01756, rho_fb=0.00991, f_f=46.2 * KSI, a=3.22, phi_M_n=70.5 * KIP_FT)
    assert (status(member, "flexure.strength"), status(member, "flexure.minimum")) == ("pass", "not_applicable")


def test_example_2_bars_rupture():
    member = check(BEAM, b="10 in", h="16 in", bars="3 #5", f_fu_star="90 ksi", M_u="39 kip-ft")
    assert_printed(member, phi=0.55, c_b=2.74, M_n=69.9 * KIP_FT, phi_M_n=38.4 * KIP_FT, A_f_min=0.63)
    assert (status(member, "flexure.strength"), status(member, "flexure.minimum")) == ("fail", "pass")


def test_example_3_service_moments_are_factored():
    member = check(BEAM, b="12 in", h="20 in", bars="4 #8", E_f="6500 ksi", M_D="56 kip-ft", M_L="35 kip-ft")
    assert_printed(member, M_u=123.2 * KIP_FT, rho_fb=0.01055, f_f=52.2 * KSI, phi_M_n=138.3 * KIP_FT)
    assert member.checks["flexure.strength"].case == "1.2D + 1.6L"


def test_example_4_continuous_slab():
    span = {"support": "one_end_continuous", "spans": 3, "end_support": "integral", "span": "19 ft"}
    loads = {"clear_span": "18 ft", "q_D": "0 psf", "q_L": "50 psf"}
    member = check(SLAB | span | loads, h="12 in", bars="#5 @ 7 in", top_bars="#5 @ 7 in")
    assert_printed(member, M_u_span=6.02 * KIP_FT, M_u_support=8.42 * KIP_FT, h_recommended=13.4)
    assert_printed(member, d=10.94, c_b=2.09, A_f=0.53, rho_fb=0.00728, rho_ts=0.0036, A_f_min=0.52)
    assert (status(member, "flexure.strength"), status(member, "flexure.minimum")) == ("pass", "pass")


@pytest.mark.parametrize(
    ("bars", "figures", "statuses"),
    [
        ("4 #7", {"I_cr": 1474, "f_fs": 21900, "d_c_max": 2.34, "s_max_crack": 1.09, "s_bar": 3.37}, ("fail", "fail")),
        ("3 #9", {"I_cr": 1779, "f_fs": 17700, "d_c_max": 2.87, "s_max_crack": 2.53, "s_bar": 4.94}, ("pass", "fail")),
        ("5 #7", {"I_cr": 1801, "f_fs": 17600, "d_c_max": 2.91, "s_max_crack": 2.58, "s_bar": 2.53}, ("pass", "pass")),
    ],
)
def test_example_5_crack_control(bars, figures, statuses):
    member = check(BEAM, b="16 in", h="24 in", E_f="5800 ksi", side_cover="2.5 in", M_s="90 kip-ft", bars=bars)
    assert_printed(member, **figures)
    assert (status(member, "crack.cover"), status(member, "crack.spacing")) == statuses


@pytest.mark.parametrize(
    ("kind", "check_id", "expected"),
    [
        ("roof", "deflection.live", "pass"),
        ("floor", "deflection.live", "pass"),
        ("attached", "deflection.long_term", "pass"),
        ("sensitive", "deflection.long_term", "fail"),
    ],
)
def test_example_6_deflection(kind, check_id, expected):
    section = {"f_c": "3000 psi", "E_f": "6500 ksi", "b": "12 in", "h": "22 in", "bars": "3 #8", "f_fu_star": None}
    loads = {"support": "simple", "span": "25 ft", "w_D": "120 lb/ft", "w_L": "300 lb/ft", "sustained_live": 0.2}
    member = check(BEAM | section | loads, deflection_class=kind)
    assert_printed(member, M_cr=33.14 * KIP_FT, I_e=2440, delta_D=0.104, delta_L=0.698, delta_incr=0.907)
    assert status(member, check_id) == expected


def test_example_7_creep_rupture():
    member = check(BEAM, b="10 in", h="15 in", bars="3 #8", M_D="18 kip-ft", M_L="18 kip-ft", sustained_live=0.2)
    assert_printed(member, M_sus=21.6 * KIP_FT, k=0.222, I_cr=444, f_fs_sus=9.45 * KSI, f_creep_limit=12.8 * KSI)
    assert status(member, "creep.sustained") == "pass"


@pytest.mark.parametrize(("spacing", "expected"), [(6.6, "pass"), (6.7, "fail")])
def test_example_8_stirrups(spacing, expected):
    section = {"b": "12 in", "h": "23 in", "bars": "4 #8 + 4 #8", "f_fu_star": "100 ksi", "stirrup_bend_ratio": 4}
    member = check(BEAM | section, support="simple", span="18 ft", w_u="4.82 kip/ft", stirrups=f"#4 @ {spacing} in")
    assert_printed(member, V_u=35.55 * KIP, k=0.258, phi_V_c=14.32 * KIP, f_fb=40 * KSI, s_max_stirrups=9.75)
    assert status(member, "shear.strength") == expected
    assert {status(member, f"shear.{name}") for name in ("spacing", "minimum", "limit")} == {"pass"}


def test_example_9_top_bars_of_a_slab():
    member = check(SLAB, h="16 in", top_bars="#8 @ 4 in", f_fu_star="80 ksi", M_u="-60 kip-ft/ft", embedment="64 in")
    assert_printed(member, rho_f=0.01339, f_f=54 * KSI, l_d=63.3)
    assert status(member, "development.length") == "pass"


def test_example_10_top_bars_of_a_beam():
    member = check(BEAM, b="12 in", h="30 in", top_bars="4 #8", M_u="-200 kip-ft", embedment="79 in")
    assert_printed(member, rho_f=0.00958, f_f=64 * KSI, C_over_d_b=1.17, l_d=79.5)
    assert member.checks["development.length"].cite.clause == "10.1.3"


def test_example_11_punching():
    column = {"column_b": "18 in", "column_h": "18 in", "column_position": "interior", "V_punch": "55 kip"}
    member = check(SLAB | column, type="two_way_slab", h="8 in", top_bars="#6 @ 5.64 in", E_f="5800 ksi")
    # The text at hand stops before its result: 0.75 x 10 x 63.25 psi x 98 in. x 0.1781 x 6.5 in.
    assert_printed(member, d_punch=6.5, rho_punch=0.012, b_o=98, phi_V_c_punch=53.8 * KIP)
    assert status(member, "punching.strength") == "fail"


def test_steel_beam_analysis():
    member = check(STEEL_BEAM, f_c="6000 psi", b="12 in", h="23 in", bars="4 #6", M_u="150 kip-ft")
    assert_printed(member, d=20.75, A_s_min=0.964, a=1.725, c=2.3, epsilon_t=0.02406, phi_M_n=157.5 * KIP_FT)
    assert (status(member, "flexure.strength"), status(member, "shear.strength")) == ("pass", "incomplete")


@pytest.mark.parametrize(("live", "expected"), [("234 psf", "pass"), ("235 psf", "fail")])
def test_steel_slab_carries_its_printed_live_load(live, expected):
    slab = {"type": "slab", "h": "11 in", "cover": "0.75 in", "bars": "#8 @ 18 in", "support": "simple"}
    member = check(STEEL | slab, span="18 ft", q_D="0 psf", q_L=live)
    assert_printed(member, d=9.75, A_s_min=0.2376, a=1.033, M_n=291.8 * KIP, h_min=10.8)
    assert status(member, "flexure.strength") == expected


def test_steel_beam_design():
    member = check(STEEL_BEAM, b="15 in", h="36 in", d="33.436 in", bars="5 #9", M_u="653.3 kip-ft")
    assert_printed(member, a=7.843, c=9.227, epsilon_t=0.00787, phi_M_n=664 * KIP_FT)
    assert status(member, "flexure.strength") == "pass"


def test_steel_that_does_not_yield_is_not_taken_at_yield():
    member = check(STEEL_BEAM, b="12 in", h="21 in", d="18 in", A_s="6 in2", M_u="100 kip-ft")
    # 26.01 c^2 = 522 (18 - c) gives c = 11.48 in., and 298.6 kip at 13.12 in.
    assert_printed(member, c=11.48, phi=0.65, M_n=3918 * KIP)
    assert status(member, "flexure.ductility") == "fail"
