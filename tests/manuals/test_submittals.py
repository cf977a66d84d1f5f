"""The audit finds the errors in the 4EQ manual's own examples, and nothing else."""

from pathlib import Path

import pytest

import frpcheck
from support.manuals import COLUMN, SLAB, WALL, checked

SUBMITTALS = Path(__file__).parents[2] / "examples" / "submittals"

# For each first member: the slips with their correct figures, the figures that only follow, and the known misprints.
ERRORS = {
    "4eq-beam-flexure.yaml": ({"rho_f": 0.00694}, {"f_f", "a", "M_n", "phi_M_n"}, set()),
    "4eq-beam-shear.yaml": ({"f_fb": 65_200, "A_fv_per_s": 0.0331, "x_c": 5.41 * 12}, {"s_required"}, {"f_fb"}),
    "4eq-slab.yaml": ({"rho_ts": 0.00229, "phi": 0.640}, {"A_f_min"}, {"rho_ts", "phi"}),
    "4eq-footing.yaml": ({"l_d": 52.0, "A_f_min": 2.83, "embedment": 21}, set(), {"l_d", "A_f_min"}),
}


def misprinted(member):
    return {claim.quantity for claim in member.claims if any(match.kind == "misprint" for match in claim.matches)}


def test_every_submittal_is_audited():
    assert {path.name for path in SUBMITTALS.glob("*.yaml")} == set(ERRORS)


@pytest.mark.parametrize("name", ERRORS)
def test_the_audit_finds_the_errors(name):
    origins, followers, misprints = ERRORS[name]
    member = frpcheck.check(SUBMITTALS / name).members[0]
    slips = {claim.quantity: claim.computed for claim in member.claims if claim.status == "origin"}
    assert slips == pytest.approx(origins, rel=0.005)
    assert {claim.quantity for claim in member.claims if claim.status not in ("origin", "agrees")} == followers
    assert {claim.quantity for claim in member.claims if claim.status == "follows"} == followers
    assert misprinted(member) == misprints
    assert member.checks["audit.claims"].status == "review"


def test_the_beam_is_weaker_than_claimed_and_its_bars_do_not_fit():
    checks = frpcheck.check(SUBMITTALS / "4eq-beam-flexure.yaml").members[0].checks
    assert checks["flexure.strength"].capacity == pytest.approx(61.8 * 12_000, rel=0.005)
    assert checks["detailing.clear_spacing"].capacity == pytest.approx(0.68, rel=0.005)
    assert checks["flexure.strength"].status == checks["detailing.clear_spacing"].status == "fail"


def test_the_footing_stands_on_bond_but_is_short_of_bars():
    checks = frpcheck.check(SUBMITTALS / "4eq-footing.yaml").members[0].checks
    assert (checks["development.length"].status, checks["flexure.minimum"].status) == ("pass", "fail")


TWISTED = {**COLUMN, "P_u": "0 kip", "M_u": "0 kip-ft", "T_u": "10 kip-ft"}


@pytest.mark.parametrize(
    ("member", "quantity", "figure"),
    [
        (TWISTED, "T_th", "2024 lb-in"),  # √(4000 × 256² / 64)
        (TWISTED, "T_cr", "8095 lb-in"),
        ({**TWISTED, "cover": "2.5 in", "bars": "24 #3", "ties": "#3 @ 1.5 in"}, "T_n", "61.8 kip-in"),
        ({**WALL, "stirrup_bend_ratio": 0, "bars": "#4 @ 6 in", "f_fu_star": "100 ksi"}, "f_fv", "34.05 ksi"),
        ({**COLUMN, "product": "4eq"}, "A_g", "222.4 in2"),
    ],
)
def test_the_other_misprints_are_recognized(member, quantity, figure):
    assert misprinted(checked(member, claimed={quantity: figure})) == {quantity}


@pytest.mark.parametrize(("name", "figure"), [("rho_ts", 0.0036), ("phi", 0.55), ("epsilon_fu", 0.0152)])
def test_a_printed_figure_is_named_before_a_reading_that_happens_to_give_it(name, figure):
    (claim,) = checked(SLAB, product="4eq", h="10 in", claimed={name: figure}).claims
    assert (claim.status, claim.matches[0].kind) == ("origin", "misprint")


def test_nominal_strengths_are_audited_under_the_manuals_symbols():
    # P_o with the bars counted at 60 ksi, then 0.80 and 0.65 of it. The tension is 0.8 of 17.1 kip on each of 24 bars.
    claimed = {"P_o": "1020 kip", "P_n_max": "816 kip", "phi_P_n_max": "530 kip", "P_nt_max": "328 kip"}
    found = {claim.quantity: claim.status for claim in checked(COLUMN, claimed=claimed).claims}
    assert found == {"P_o": "origin", "P_n_max": "follows", "phi_P_n_max": "follows", "P_nt_max": "agrees"}
