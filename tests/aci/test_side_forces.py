"""Torsion, axial force and sideways loading on a member that is checked in plain bending."""

import pytest

import frpcheck
from support.aci import BEAM, FOOTING, PLATE, SLAB, check, check_all, not_passing

ROOT, AREA = 4000**0.5, 16 * 24
THRESHOLDS = [
    ("T_u", -0.75 * ROOT * AREA**2 / 80, "lb-in"),
    ("P_u", 0.10 * 4000 * AREA, "lb"),
    ("P_u", -7.5 * ROOT * AREA / 20, "lb"),
    ("M_u_minor", 7.5 * ROOT * 24 * 16**2 / 6 / 10, "lb-in"),
    ("V_u_minor", -0.8 * ROOT * AREA / 10, "lb"),
]


@pytest.mark.parametrize(("share", "open_checks"), [(0.99, {}), (1.01, {"scope.other_forces": "review"})])
def test_each_force_is_ignored_up_to_its_own_threshold(share, open_checks):
    for member in check_all(BEAM | {name: f"{share * size} {unit}"} for name, size, unit in THRESHOLDS):
        assert not_passing(member) == open_checks
        assert member.checks["scope.other_forces"].ratio == pytest.approx(share)


def test_tension_is_not_ignored_in_a_section_with_no_strength_to_spare():
    strength = check(BEAM).checks["flexure.strength"].capacity
    spent = BEAM | {"M_u": f"{strength - 12_000} lb-in"}
    members = check_all(spent | {"P_u": f"-{pull} lb"} for pull in (990, 1010))
    assert [member.checks["scope.other_forces"].status for member in members] == ["pass", "review"]


def test_only_beams_and_one_way_slabs_have_thresholds():
    members = check_all([SLAB | {"P_u": "1 kip/ft"}, PLATE | {"P_u": "1 kip/ft"}, FOOTING | {"T_u": "10 lb-ft"}])
    assert [member.checks["scope.other_forces"].status for member in members] == ["pass", "review", "review"]


def test_one_waiver_covers_all_the_large_forces():
    member = BEAM | {"id": "B1", "T_u": "30 kip-ft", "P_u": "-40 kip", "M_u_minor": "30 kip-ft", "V_u_minor": "9 kip"}
    waiver = {"check": "scope.other_forces", "by": "Building department", "reason": "Shown on sheet S-3."}
    assert frpcheck.check({"members": [member]}, decisions={"waivers": [waiver]}).verdict == "pass"
