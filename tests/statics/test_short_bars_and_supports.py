"""What counts near a cut-off and at a support, and what is typed beside an analysis. Self-weight is 0.4 kip/ft."""

import numpy as np
import pytest

from frpcheck.reporting.content.findings import gather
from support.aci import GLASS, check, check_all, not_passing, result_of, status
from support.spans import BEAM, KIP, KIP_FT, SIMPLE, TWO, D


def figures_of(member, item):
    return next((dict(remark.figures) for remark in member.checklist if remark.id == item), None)


def over_the_support(left, right, **changes):
    """Top bars that are strong enough alone, with more that run these inches each way."""
    return TWO | {"top_bars": "8 #5", "zones": f"top_bars 6 #8 from {240 - left} in to {240 + right} in"} | changes


def service_stress(member):
    return member.checks["creep.sustained"].demand


@pytest.mark.parametrize(("left", "right"), [(5, 5), (19, 19), (19, 90), (90, 19)])
def test_bars_cut_off_near_a_peak_do_not_lower_its_service_stress(left, right):
    short, without = check_all([over_the_support(left, right), TWO | {"top_bars": "8 #5"}])
    assert service_stress(short) == pytest.approx(service_stress(without))
    assert "top without the bars cut off nearby" in short.checks["creep.sustained"].case
    assert short.checks["crack.spacing"].ratio == pytest.approx(without.checks["crack.spacing"].ratio)


def test_short_bars_within_short_bars_are_both_left_out():
    extents = ((5, 19, 19.5), (6, 19.5, 20.5), (5, 20.5, 21))
    steps = "; ".join(f"top_bars {count} #8 from {start} ft to {end} ft" for count, start, end in extents)
    short, without = check_all([TWO | {"top_bars": "8 #5", "zones": zones} for zones in (steps, None)])
    assert service_stress(short) == pytest.approx(service_stress(without))


def test_bars_that_are_anchored_for_the_service_stress_count():
    long, without = check_all([over_the_support(48, 48), TWO | {"top_bars": "8 #5"}])
    assert service_stress(long) < 0.7 * service_stress(without)


def test_short_bars_do_not_count_at_a_typed_station_either():
    def typed(zones):
        cases = [
            {"case": f"x{x}", "station": f"{x} ft", "M_u": f"{moment} kip-ft", "V_u": "20 kip"}
            | {"M_s": f"{0.7 * moment} kip-ft", "M_sus": f"{0.6 * moment} kip-ft"}
            for x, moment in {0: 0, 5: 40, 10: 80, 15: 40, 20: 0}.items()
        ]
        return SIMPLE | {"w_D": None, "w_L": None, "bars": "3 #8", "loads": cases, "zones": zones}

    short, without = check_all([typed("bars 5 #8 from 9 ft to 11 ft"), typed(None)])
    assert service_stress(short) == pytest.approx(service_stress(without))


def test_stubs_at_the_supports_neither_add_to_shear_strength_nor_fail_development():
    ends = "bars 8 #8 from 0 ft to 1.5 ft; bars 8 #8 from 18.5 ft to 20 ft"
    hung = SIMPLE | {"confined_support": False, "bars": "4 #8", "b": "20 in"}
    stubs, without = check_all([hung | {"zones": ends}, hung])
    assert stubs.checks["shear.strength"].ratio == pytest.approx(without.checks["shear.strength"].ratio)
    assert status(stubs, "development.length") == "pass"


def test_a_section_without_its_short_bars_keeps_its_own_stirrups():
    ends = "bars 8 #8, stirrups #4 @ 3 in from 0 ft to 1.5 ft"
    hung = SIMPLE | {"confined_support": False, "bars": "4 #8", "b": "20 in", "applied": "dead 90 kip at 1 ft"}
    stubs, without = check_all([hung | {"zones": ends}, hung | {"stirrups": "#4 @ 3 in"}])
    assert stubs.checks["shear.strength"].ratio == pytest.approx(without.checks["shear.strength"].ratio)


@pytest.mark.parametrize(("typed", "counted"), [(2, 2), (60, 4 - 1.5)])
def test_bars_run_no_further_into_a_support_than_it_is_wide(typed, counted):
    flush, beyond = check_all(SIMPLE | {"support_width": "8 in", "support_embedment": f"{x} in"} for x in (0, typed))
    gained = beyond.checks["development.support"].capacity - flush.checks["development.support"].capacity
    assert gained == pytest.approx(counted)


def test_hooks_are_not_assumed_where_a_zone_ends():
    cut = {"top_bars": "3 #6", "bar_end": "hook_90"}
    short, long = check_all([over_the_support(reach, reach, **cut) for reach in (30, 90)])
    assert short.checks["development.hooked_cutoff"].capacity == pytest.approx(30)
    assert status(short, "development.hooked_cutoff") == "review"
    assert "development.hooked_cutoff" not in long.checks


@pytest.mark.parametrize("bars", [{"bars": "8 #5", "top_bars": "7 #8"}, {"bars": "7 #8", "top_bars": "8 #5"}])
def test_a_checklist_figure_serves_the_largest_bars(bars):
    assert figures_of(check(TWO | bars, bar_end="hook_90"), "development.hooks") == {
        "hook_tail_min": 12,
        "hook_radius_min": 3,
    }


@pytest.mark.parametrize("product", [{}, {"product": "steel", "f_y": "60 ksi"}])
def test_bottom_bars_are_anchored_for_the_shear_at_the_support_itself(product):
    beam = SIMPLE | {"support_embedment": "0 in"} | product
    beam |= dict.fromkeys(GLASS.keys() & {"fiber", "f_fu_star", "E_f"} if product else ())
    by_formula, by_analysis = check_all([beam, beam | {"span": None, "support": None, "span_lengths": "20 ft"}])
    assert by_analysis.checks["development.support"].capacity == pytest.approx(
        by_formula.checks["development.support"].capacity
    )


def test_the_checklist_gives_the_force_that_holds_a_back_span_down():
    lever = SIMPLE | {"span": "8 ft", "top_bars": "5 #8"}
    lifted, seated = check_all([lever | {"overhang_right": length} for length in ("8 ft", "4 ft")])
    assert figures_of(lifted, "loads.uplift") == {"R_uplift": pytest.approx(1.6 * 8 * 4 / 8 * KIP)}
    assert figures_of(seated, "loads.uplift") is None


def test_an_inner_support_is_held_down_only_if_both_its_spans_together_lift():
    lifted, seated = check_all([TWO | {"span_lengths": f"24 ft + {middle} ft + 24 ft"} for middle in (4, 8)])
    # The three-moment equation, with live load on the first span alone.
    first, second = np.linalg.solve([[56, 4], [4, 56]], [-(w * 24**3 + 1.2 * 4**3) / 4 for w in (2.8, 1.2)])
    reaction = 1.2 * (2 + 12) + (first - second) / 4 - second / 24
    assert figures_of(lifted, "loads.uplift") == {"R_uplift": pytest.approx(-reaction * KIP)}
    assert figures_of(seated, "loads.uplift") is None


def test_wind_lifts_a_span_alike_by_formula_and_by_analysis():
    roof = SIMPLE | {"w_W": "2 kip/ft", "top_bars": "5 #8"}
    for member in check_all([roof, roof | {"span": None, "support": None, "span_lengths": "20 ft"}]):
        assert figures_of(member, "loads.uplift") == {"R_uplift": pytest.approx((2 - 0.9) * 10 * KIP)}


@pytest.mark.parametrize(("sits", "counts"), [(False, True), (True, False)])
def test_a_load_at_the_face_is_shear_unless_the_support_is_under_it(sits, counts):
    member = check(SIMPLE, support_width="16 in", confined_support=sits, applied="dead 40 kip at 8 in")
    assert (member.checks["shear.strength"].demand > 1.2 * 40 * KIP) == counts


def test_a_continuous_beam_may_end_at_the_outer_face_of_its_supports():
    assert not_passing(check(TWO, overhang_left="8 in", overhang_right="8 in", support_width="16 in")) == {}


def test_tension_typed_beside_the_loads_is_held_to_the_strength_that_they_leave():
    strength = check(TWO).checks["flexure.strength"].capacity
    tight = TWO | {"w_L": f"{((strength / KIP_FT - 2) / 50 - 1.2) / 1.6} kip/ft"}
    under, over = check_all([tight | {"P_u": f"-{force} kip"} for force in (1.98, 2.02)])
    assert [status(each, "scope.other_forces") for each in (under, over)] == ["pass", "review"]


@pytest.mark.parametrize("typed", [{}, {"M_sus": "-5 kip-ft", "M_s": "-9 kip-ft"}])
def test_fatigue_adds_to_the_sustained_moment_of_the_analysis(typed):
    cycles = [{"case": "support", "M_fatigue": "-30 kip-ft"} | typed, {"case": "span", "M_fatigue": "10 kip-ft"}]
    member = check(TWO, loads=cycles)
    assert member.checks["fatigue.stress"].demand == pytest.approx(service_stress(member) * (60 + 30) / 60)
    assert status(member, "fatigue.faces") == "pass"


def test_a_cycle_that_reverses_a_simple_span_is_checked_on_the_top_bars():
    member = check(BEAM, span_lengths="20 ft", M_fatigue="-90 kip-ft", top_bars="2 #5")
    assert status(member, "fatigue.stress") == "fail"


@pytest.mark.parametrize(
    ("changes", "enough"),
    [
        ({}, "5"),
        ({"support": "cantilever", "span": "7 ft", "embedment": "80 in"}, "-5"),
        ({"overhang_left": "6 ft"}, None),
        ({"support": "both_ends_continuous"}, None),
        ({"span": None, "support": None, "span_lengths": "20 ft + 20 ft"}, None),
    ],
)
@pytest.mark.parametrize("moment", ["5", "-5"])
def test_each_face_in_tension_has_a_fatigue_moment(changes, enough, moment):
    member = check(SIMPLE | changes, top_bars="5 #8", M_fatigue=f"{moment} kip-ft")
    assert not_passing(member) == ({} if moment == enough else {"fatigue.faces": "review"})


def test_a_claimed_shear_is_shown_against_the_greatest_and_not_that_of_a_zone():
    zones = "stirrups #4 @ 4 in from 0 ft to 4 ft; stirrups #4 @ 4 in from 16 ft to 20 ft"
    (claim,) = check(SIMPLE, stirrups="#3 @ 10 in", zones=zones, claimed={"V_u": "16.8 kip"}).claims
    assert (claim.status, claim.computed) == ("origin", pytest.approx(2.8 * (10 - D) * KIP))


def test_checks_that_need_bars_are_told_under_the_failure_for_want_of_them():
    findings = gather(result_of([TWO | {"top_bars": "none", "zones": "top_bars 5 #8 from 16 ft to 24 ft"}]))
    assert findings.reviews == []
    assert any("crack.spacing" in finding.followers for finding in findings.failures)
