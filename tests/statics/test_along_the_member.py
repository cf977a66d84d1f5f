"""Members under their loads. Figures are from the closed forms of elastic statics, with 0.4 kip/ft of self-weight."""

import pytest

from frpcheck import InputError
from support.aci import GLASS, check, check_all, not_passing, status
from support.spans import FT, KIP, KIP_FT, SIMPLE, TWO, D


def figures(member, name):
    found = member.checks[name]
    return found.demand, found.at


def test_two_spans_hog_most_with_both_loaded_and_sag_most_with_one():
    member = check(TWO)
    assert member.verdict == "pass"
    assert figures(member, "flexure.strength") == pytest.approx((2.8 * 400 / 8 * KIP_FT, 20 * FT))
    assert member.checks["flexure.strength"].case == "span 1, top: 1.2D + 1.6L with live load on spans 1 and 2"
    assert member.checks["shear.strength"].demand == pytest.approx(2.8 * (12.5 - D) * KIP)
    reaction = (3 / 8 * 1.2 + 7 / 16 * 1.6) * 20
    sagging = check(TWO, bars="2 #8").checks["flexure.strength"]
    assert sagging.demand == pytest.approx(reaction**2 / (2 * 2.8) * KIP_FT)
    assert min(sagging.at, 40 * FT - sagging.at) == pytest.approx(reaction / 2.8 * FT)


@pytest.mark.parametrize("support", ["simple", "cantilever"])
@pytest.mark.parametrize("kind", ["floor", "attached"])
def test_a_uniform_load_gives_the_same_by_analysis_as_by_formula(support, kind):
    plain = SIMPLE | {"support": support, "deflection_class": kind, "top_bars": "5 #8", "support_width": "12 in"}
    plain |= {"span": "9 ft", "embedment": "60 in"} if support == "cantilever" else {}
    by_formula, by_analysis = check_all(
        [plain, plain | {"w_L": None, "applied": [{"load": "live", "line": "1 kip/ft"}]}]
    )
    assert by_analysis.values["needs_analysis"].value
    assert by_analysis.checks.keys() == by_formula.checks.keys()
    for name, expected in by_formula.checks.items():
        assert by_analysis.checks[name].status == expected.status, name
        assert by_analysis.checks[name].ratio == pytest.approx(expected.ratio), name


def post(at, force="10 kip", load="live"):
    return {"w_L": 0, "applied": [{"load": load, "force": force, "at": at}]}


@pytest.mark.parametrize(
    ("changes", "shear", "at"),
    [
        (post("22 in"), 1.2 * (10 - D) + 16 * (1 - 22 / 240), 21.5),
        (post("21.5 in"), 12 + 16 * (1 - 21.5 / 240), 0),
        (post("218.5 in"), 12 + 16 * (1 - 21.5 / 240), 240),
        (post("10 ft") | {"confined_support": False}, 12 + 8, None),
        (post("3 in") | {"support_width": "12 in"}, 1.4 * (9.5 - D), None),
        (
            {"w_L": 0, "applied": [{"load": "live", "line": "20 kip/ft", "from": "0.5 ft", "to": "1.5 ft"}]},
            12 + 32 * 0.95,
            0,
        ),
        ({"w_L": 0, "w_W": "3 kip/ft", "top_bars": "2 #5", "applied": "live 0 kip at 10 ft"}, 2.1 * 10, None),
    ],
)
def test_shear_is_taken_at_d_only_where_the_support_relieves_it(changes, shear, at):
    found = check(SIMPLE | changes).checks["shear.strength"]
    if "w_W" in changes:
        found = check(SIMPLE | changes | {"bars": "8 #8", "stirrups": "none", "top_bars": "2 #3"}).checks[
            "shear.strength"
        ]
    assert found.demand == pytest.approx(shear * KIP)
    assert at is None or found.at == pytest.approx(at)


def cut(start, **changes):
    zone = {"from": f"{start} ft", "to": f"{20 - start} ft", "bars": "5 #8"}
    return SIMPLE | {"bars": "2 #8", "zones": [zone]} | changes


def test_cut_bars_run_on_for_d_past_where_the_others_suffice():
    strength = check(SIMPLE, bars="2 #8").checks["flexure.strength"].capacity / KIP_FT
    needed_from = 10 - (100 - 2 * strength / 2.8) ** 0.5
    early, late, too_late = check_all(
        [cut(needed_from - D - 0.01), cut(needed_from - D + 0.01), cut(needed_from + 0.01)]
    )
    assert [status(each, "development.cutoff") for each in (early, late)] == ["pass", "fail"]
    assert [status(each, "flexure.strength") for each in (late, too_late)] == ["pass", "fail"]


def test_development_is_measured_to_the_end_of_the_zone():
    short = TWO | {"top_bars": "none", "zones": [{"from": "18.5 ft", "to": "40 ft", "top_bars": "5 #8"}]}
    assert figures(check(short), "development.length")[1] == pytest.approx(20 * FT)
    assert check(short).checks["development.length"].capacity == pytest.approx(18)


def test_extra_bars_that_nothing_needs_do_not_fail_development():
    member = check(SIMPLE, bars="4 #8", zones=[{"from": "9 ft", "to": "11 ft", "bars": "5 #8"}])
    assert {name for name in not_passing(member) if name.startswith("development")} == set()


def test_a_third_of_the_bottom_bars_reach_a_simple_support():
    enough, too_few = check_all([cut(0.5, bars=bars, w_L="0.2 kip/ft") for bars in ("2 #8", "2 #6")])
    assert [status(each, "development.into_support") for each in (enough, too_few)] == ["pass", "fail"]


def test_anchorage_is_asked_for_in_a_cantilever_and_not_in_an_overhang():
    tip = {"top_bars": "5 #8", "applied": [{"load": "dead", "force": "2 kip", "at": "6 ft"}]}
    cantilever, overhang = check_all(
        [SIMPLE | tip | {"span": "6 ft", "support": "cantilever"}, SIMPLE | tip | {"overhang_left": "6 ft"}]
    )
    assert cantilever.checks["development.length"].missing == ("embedment",)
    assert not_passing(overhang) == {}
    assert "embedment" in overhang.assumptions


def test_a_stub_of_an_overhang_is_no_failure_until_it_would_crack():
    stub = SIMPLE | {"top_bars": "2 #8", "overhang_right": "1 ft"}
    light, heavy = check_all([stub, stub | {"applied": [{"load": "dead", "force": "20 kip", "at": "21 ft"}]}])
    assert (not_passing(light), status(heavy, "development.length")) == ({}, "fail")


def test_a_tip_load_deflects_an_overhang_by_the_turning_of_its_span_too():
    member = check(SIMPLE | post("26 ft", "1 kip") | {"overhang_right": "6 ft", "top_bars": "5 #8", "w_D": 0})
    values = member.working("deflection.live").values
    rigidity = 57000 * 4000**0.5 * 16 * 24**3 / 12
    assert values["delta_gross_L"].value == pytest.approx(1e3 * 72**2 * (240 + 72) / (3 * rigidity), rel=0.02)
    assert member.checks["deflection.live"].capacity == pytest.approx(72 / 360)


@pytest.mark.parametrize(
    ("changes", "check_id", "field"),
    [
        ({"w_L": None}, "flexure.strength", "w_L"),
        ({"w_D": None}, "shear.strength", "w_D"),
        ({"top_bars": None}, "flexure.strength", "top_bars"),
        ({"sustained_live": None}, "creep.sustained", "sustained_live"),
        ({"h": None}, "deflection.live", "h"),
        ({"w_D": None, "w_L": None, "M_u": "50 kip-ft"}, "development.length", "w_D"),
        ({"zones": "left stirrups #4 @ 4 in"}, "shear.strength", "left_length"),
        ({"span_lengths": None, "overhang_left": "3 ft"}, "flexure.strength", "span"),
    ],
)
def test_what_the_analysis_lacks_is_asked_for(changes, check_id, field):
    member = check(TWO | changes)
    assert field in member.checks[check_id].missing
    assert member.verdict == "incomplete"


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        (SIMPLE | post("7 ft") | {"support": "one_end_continuous"}, "support"),
        (SIMPLE | {"support": "cantilever", "overhang_left": "2 ft"}, "support"),
        (TWO | {"support": "both_ends_continuous"}, "support"),
        (TWO | {"clear_span": "19 ft"}, "clear_span"),
        (TWO | {"span_lengths": "20 ft + 2 ft", "support_width": "24 in"}, "support_width"),
    ],
)
def test_a_member_that_statics_cannot_describe_is_refused(changes, field):
    with pytest.raises(InputError) as refusal:
        check(changes)
    assert {problem.field for problem in refusal.value.problems} == {field}


def test_an_analysis_that_leaves_live_load_on_every_span_is_found_out():
    patterned = ((3 / 8 * 1.2 + 7 / 16 * 1.6) * 20) ** 2 / 5.6
    claims = [
        {"M_u": f"{moment:.1f} kip-ft", "V_u": f"{2.8 * (12.5 - D):.1f} kip"}
        for moment in (patterned, 140, 9 / 128 * 2.8 * 400)
    ]
    members = check_all(TWO | {"claimed": claimed} for claimed in claims)
    assert [status(member, "audit.claims") for member in members] == ["pass", "pass", "review"]


def test_typed_effects_beside_the_loads_are_checked_and_held_to_them():
    close, beyond, crushing = check_all(TWO | {"M_u": f"-{moment} kip-ft"} for moment in (145, 150, 400))
    assert (close.verdict, close.checks["flexure.strength"].demand) == ("pass", 145 * KIP_FT)
    assert (not_passing(beyond), crushing.verdict) == ({"loads.analysis": "review"}, "fail")


def test_each_load_case_is_analyzed_and_the_inputs_stay_as_typed():
    member = check(
        TWO | {"w_L": None, "loads": [{"case": "office", "w_L": "1 kip/ft"}, {"case": "store", "w_L": "2 kip/ft"}]}
    )
    assert member.checks["flexure.strength"].demand == pytest.approx(4.4 * 50 * KIP_FT)
    assert member.checks["flexure.strength"].case.startswith("store, ")
    assert len(set(member.cases)) == len(member.cases)
    assert {"span", "support", "station"}.isdisjoint(name for fields in member.inputs.values() for name in fields)


def test_the_envelopes_reach_the_figures_that_are_checked():
    member = check(TWO, zones=[{"from": "12 ft", "to": "28 ft", "stirrups": "#4 @ 4 in"}])
    elevation = member.elevation
    assert min(elevation.moment.least) == pytest.approx(-140 * KIP_FT, rel=1e-5)
    assert max(elevation.shear.greatest) == pytest.approx(2.8 * (12.5 - D) * KIP, rel=1e-5)
    assert [support.x for support in elevation.supports] == [0, 240, 480]
    assert [(run.start, run.end) for run in elevation.bars if run.field == "stirrups"] == [
        (0, 144),
        (144, 336),
        (336, 480),
    ]
    assert max(check(SIMPLE).elevation.moment.greatest) == pytest.approx(140 * KIP_FT)


def at_stations(moments, **changes):
    cases = [
        {"case": f"x{x}", "station": f"{x} ft", "M_u": f"{moment} kip-ft", "V_u": "20 kip"}
        for x, moment in moments.items()
    ]
    return cut(6, w_D=None, w_L=None, loads=cases, embedment="90 in") | changes


def test_typed_stations_are_interpolated_to_the_ends_of_a_zone():
    found = check(at_stations({0: 0, 10: 150, 20: 0})).checks["flexure.strength"]
    assert (found.status, found.demand, found.at) == ("fail", pytest.approx(150 * 0.84 * KIP_FT), 6 * FT)
    assert status(check(at_stations({0: 0, 10: 95, 20: 0})), "flexure.strength") == "pass"


@pytest.mark.parametrize(("moment", "expected"), [(60, "pass"), (150, "incomplete"), (400, "fail")])
@pytest.mark.parametrize("station", [None, "10 ft"])
def test_a_moment_that_says_nothing_of_a_zone_is_tried_in_it(moment, expected, station):
    found = check(cut(6, w_D=None, w_L=None, M_u=f"{moment} kip-ft", station=station)).checks["flexure.strength"]
    assert found.status == expected
    assert expected != "incomplete" or found.missing == ("station",)


@pytest.mark.parametrize("kind", ["Lr", "R", "W", "E", "F", "H"])
def test_a_load_that_governs_nowhere_was_still_read(kind):
    slight = {"w_L": None, "w_S": "0.4 kip/ft", f"w_{kind}": "-0.01 kip/ft" if kind in "FH" else "0.01 kip/ft"}
    assert "scope.unread_loads" not in not_passing(check(TWO | slight))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"w_u": "2.8 kip/ft"}, {}),
        ({"w_u": "3.0 kip/ft"}, {"loads.analysis_load": "review"}),
        ({"applied": "dead -0.3 kip/ft"}, {"loads.opposing": "review"}),
        ({"applied": "live -4 kip at 10 ft"}, {"loads.opposing": "review"}),
        ({"stirrup_angle": "45 deg"}, {}),
        ({"stirrup_angle": "45 deg", "w_W": "0.1 kip/ft"}, {"shear.inclination": "review"}),
    ],
)
def test_what_would_flatter_an_analyzed_member_is_referred(changes, expected):
    assert not_passing(check(TWO | changes)) == expected


def test_a_clear_span_is_held_to_the_supports():
    true, short = check_all([SIMPLE | {"support_width": "1 ft", "clear_span": span} for span in ("19 ft", "18 ft")])
    assert (not_passing(true), not_passing(short)) == ({}, {"section.given_clear_span": "review"})


def test_an_overhang_that_lies_on_its_support_needs_no_top_bars():
    ends = SIMPLE | {"overhang_left": "6 in", "overhang_right": "6 in", "top_bars": "none"}
    borne, free = check_all([ends | {"support_width": "12 in"}, ends | {"support_width": "10 in"}])
    assert (borne.verdict, free.verdict) == ("pass", "fail")


def test_an_overhang_does_not_make_a_steel_span_continuous():
    steel = {name: value for name, value in SIMPLE.items() if name not in GLASS} | {"f_c": "4000 psi"}
    member = check(steel, product="steel", f_y="60 ksi", span="31 ft", overhang_right="1 ft", top_bars="2 #5")
    assert member.checks["deflection.thickness"].demand == pytest.approx(31 * FT / 16)


def test_live_load_in_one_case_is_asked_for_beside_the_snow_of_another():
    member = check(SIMPLE, w_L=None, loads=[{"case": "a", "w_L": "1 kip/ft"}, {"case": "b", "w_S": "0.2 kip/ft"}])
    assert member.checks["flexure.strength"].missing == ("w_L",)


def test_zones_in_a_span_by_coefficients_ask_for_the_spans():
    zones = "top_bars 5 #8 from 0 ft to 7 ft; top_bars 5 #8 from 13 ft to 20 ft"
    member = check(SIMPLE, support="both_ends_continuous", top_bars="2 #5", zones=zones, embedment="80 in")
    assert member.verdict == "incomplete"
    assert member.checks["flexure.strength"].missing == ("span_lengths",)
    assert "what acts in this zone" in member.checks["flexure.strength"].reason
