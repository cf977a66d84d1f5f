"""Products as they are sold. The expected figures are worked by hand from ACI 440.1R chapters 6 to 9."""

import pytest

import frpcheck
from support.packs import member_of, pack

GLASS = {"gives": "fiber", "value": "glass"}
STRAIGHT = {
    "gives": "bar_sizes",
    "sizes": {
        "US": {
            "4": ["0.5 in", "0.20 in2", "150 ksi", "9000 ksi"],
            "5": ["0.625 in", "0.31 in2", "130 ksi", "8000 ksi"],
            "8": ["1 in", "0.79 in2", "100 ksi", "7000 ksi"],
        }
    },
}
BENT = {"gives": "bent_bar_sizes", "sizes": {"US": {"4": ["0.5 in", "0.19 in2", "70 ksi", "5500 ksi"]}}}
OF_THE_PRODUCT = {"product": "town", "fiber": None, "f_fu_star": None, "E_f": None}


@pytest.fixture(scope="module")
def straight(tmp_path_factory):
    return pack(tmp_path_factory.mktemp("straight"), GLASS, STRAIGHT, kind="manual")


@pytest.fixture(scope="module")
def with_bent(tmp_path_factory):
    return pack(tmp_path_factory.mktemp("bent"), GLASS, STRAIGHT, BENT, kind="manual")


def figures(rules, *names, **fields):
    values = member_of(rules, **OF_THE_PRODUCT, **fields).values
    return [pytest.approx(values[name].value, rel=1e-3) for name in names]


def test_the_bars_and_the_stirrups_take_the_figures_of_their_own_size(straight):
    assert figures(straight, "f_fu", "E_f", "f_fuv", "E_fv") == [80_000, 7e6, 120_000, 9e6]
    assert member_of(straight, **OF_THE_PRODUCT).values["f_fu_star"].cite == ("town", "2")


def test_each_face_takes_its_own(straight):
    loads = dict.fromkeys(("span", "support", "w_D", "w_L")) | {"top_bars": "4 #5", "M_u": "-20 kip-ft"}
    assert figures(straight, "f_fu", "E_f", **loads) == [104_000, 8e6]


def test_an_inner_layer_takes_its_own(straight):
    # Layers of 3.16 in² at 21.5 in. and 0.62 in² at 19.6875 in.: 34.68 c² = 66.36 (21.5 − c) + 14.88 (19.6875 − c).
    assert figures(straight, "f_fu_inner", "E_f_inner", "c_crush", bars="4 #8 + 2 #5") == [104_000, 8e6, 5.967]
    assert "f_fu_inner" not in member_of(straight, **OF_THE_PRODUCT, bars="4 #8 + 2 #8").values


def test_a_layer_of_mixed_sizes_takes_the_least(straight):
    assert figures(straight, "f_fu", "E_f", bars="2 #8 & 2 #5") == [80_000, 7e6]


def test_a_slabs_transverse_bars_take_their_own(straight):
    slab = {"id": "S", "type": "slab", "product": "town", "exposure": "interior", "h": "8 in", "bars": "#8 @ 6 in"}
    (member,) = frpcheck.check({"members": [{**slab, "transverse_bars": "#4 @ 6 in"}]}, rules=straight).members
    assert member.values["rho_ts"].value == pytest.approx(0.0018 * 60 / 120 * 29_000 / 9_000)


def test_a_face_with_no_bars_still_fails(straight):
    loads = dict.fromkeys(("span", "support", "w_D", "w_L")) | {"top_bars": "none", "M_u": "-20 kip-ft"}
    assert member_of(straight, **OF_THE_PRODUCT, **loads).verdict == "fail"


def test_bent_bars_have_their_own_table(with_bent):
    assert figures(with_bent, "f_fuv", "f_fb", "f_fv", "A_fv") == [56_000, 25_200, 22_000, 0.38]


@pytest.mark.parametrize("fields", [{"stirrups": "#5 @ 8 in"}, {"bars": "4 #7"}])
def test_a_size_that_is_not_sold_never_passes(with_bent, fields):
    assert member_of(with_bent, **OF_THE_PRODUCT, **fields).checks["shear.strength"].status in ("review", "incomplete")


def test_bent_bars_may_be_given_without_a_table(tmp_path):
    own = {"f_fu_star": "84.6 ksi", "E_f": "6500 ksi", "stirrup_f_fu_star": "70 ksi", "stirrup_E_f": "5500 ksi"}
    rules = pack(tmp_path, GLASS, *({"gives": name, "value": value} for name, value in own.items()), kind="manual")
    assert figures(rules, "f_fuv", "E_fv") == [56_000, 5.5e6]


def test_typed_stirrups_that_pass_only_by_the_designs_figures_are_for_review(with_bent):
    loads = dict.fromkeys(("span", "support", "w_D", "w_L")) | {"V_u": "32 kip", "M_u": "50 kip-ft"}
    typed = {"stirrup_fiber": "glass", "stirrup_f_fu_star": "100 ksi", "stirrup_E_f": "8000 ksi"}
    statuses = [
        member_of(with_bent, **OF_THE_PRODUCT, **loads, **more).checks["shear.strength"].status for more in ({}, typed)
    ]
    assert statuses == ["fail", "review"]


@pytest.mark.parametrize(
    ("row", "kind", "said"),
    [
        (["0.5 in", "0.2 in2", "100 ksi"], "manual", "every row is"),
        (["0.5 in", "0.2 in2", "7000 ksi", "100 ksi"], "manual", "Swap them"),
        (["0.5 in", "0.2 in2", "100 ksi", "7000 ksi"], "amendment", "only a manual's"),
    ],
)
def test_a_faulty_table_is_refused(tmp_path, row, kind, said):
    with pytest.raises(frpcheck.InputError, match=said):
        member_of(pack(tmp_path, {"gives": "bar_sizes", "sizes": {"US": {"4": row}}}, kind=kind))


@pytest.mark.parametrize(("name", "value"), [("d", "h"), ("A_f", "2 * A_bars"), ("d", "24 in")])
def test_a_manuals_rule_for_geometry_is_a_conflict(tmp_path, name, value):
    rules = pack(tmp_path, {"gives": name, "value": value}, kind="manual")
    loads = dict.fromkeys(("span", "support", "w_D", "w_L")) | {"M_u": "200 kip-ft"}  # its strength is 193 kip-ft
    member = member_of(rules, product="town", **loads)
    (conflict,) = (conflict for conflict in member.conflicts if conflict.quantity == name)
    assert member.checks["flexure.strength"].status == "review"
    assert [reading.document for reading in conflict.readings] == ["town", "mechanics"]


@pytest.mark.parametrize(
    ("kind", "rule", "status"),
    [
        ("manual", {"gives": "w_live", "value": "w_L / 2"}, "review"),
        ("manual", {"gives": "gamma_L", "value": "0.5", "when": "live_is_asked_for"}, "review"),
        ("amendment", {"gives": "gamma_L", "at_most": "0.5"}, "fail"),
    ],
)
def test_so_is_its_rule_for_the_statics_of_a_continuous_beam(tmp_path, kind, rule, status):
    # Over the middle support, (1.2 × 0.7 + 1.6 × 4) × 16² / 8 = 232 kip-ft, against 193.
    beam = {"span": None, "support": None, "span_lengths": "16 ft + 16 ft", "top_bars": "4 #8", "w_L": "4 kip/ft"}
    member = member_of(pack(tmp_path, rule, kind=kind), product="town" if kind == "manual" else None, **beam)
    assert member.checks["flexure.strength"].ratio < 1
    assert member.checks["flexure.strength"].status == status


@pytest.mark.parametrize(
    ("bars", "end", "status"),
    [("4 #8", "hook_90", "review"), ("4 #4", "hook_90", "review"), ("4 #8", "straight", "not_applicable")],
)
def test_a_hooked_bar_is_a_bent_bar(with_bent, bars, end, status):
    checks = member_of(with_bent, **OF_THE_PRODUCT, bars=bars, bar_end=end).checks
    assert (checks["scope.bent_bars"].status if "scope.bent_bars" in checks else "not_applicable") == status
    assert (checks["development.length"].status == "pass") is (end == "straight")


def test_hooks_pass_where_the_bent_bars_are_as_good(tmp_path):
    rules = pack(tmp_path, GLASS, STRAIGHT, {**STRAIGHT, "gives": "bent_bar_sizes"}, kind="manual")
    assert member_of(rules, **OF_THE_PRODUCT, bar_end="hook_90").checks["scope.bent_bars"].status == "pass"
