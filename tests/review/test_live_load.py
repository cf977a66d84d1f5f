"""The made-up standard has M_u = (w_D + 2 w_L) span² / 8 and V_u = (w_D + 2 w_L) span / 2."""

import pytest

from frpcheck.review.suggest.live_load import live_loads
from support.review import CODE, beams, evaluated
from support.toy import toy_book, write_pack

SPAN = {"span": "10 ft", "w_D": "1 kip/ft", "w_L": "0.5 kip/ft"}
D, DEAD = 20 - 1.5 - 0.625 / 2, 1000 / 12
IN_FLEXURE = (0.62 * 48_000 * D * 8 / 120**2 - DEAD) / 2
IN_SHEAR = (50 * 12 * D * 2 / 120 - DEAD) / 2


def carried(book, member, decisions=None):
    (found,) = live_loads(evaluated(book, beams({**SPAN, **member}), decisions))
    return found


@pytest.mark.parametrize("given", ["0.5 kip/ft", "1 lb/ft", "40 kip/ft", "0 kip/ft", None])
def test_both_limits_whatever_load_is_given(book, given):
    found = carried(book, {"w_L": given})
    assert (found.flexure.load, found.all_checks.load) == pytest.approx((IN_FLEXURE, IN_SHEAR), rel=1e-6)
    assert found.all_checks.load <= IN_SHEAR * (1 + 1e-8)
    assert found.all_checks.check == "shear.strength"
    assert "1.304 kip/ft in flexure alone" in found.sentence


def test_the_limit_is_that_of_the_strictest_binding_reading(book):
    halved = (0.5 * 0.62 * 48_000 * D * 8 / 120**2 - DEAD) / 2
    assert carried(book, {"product": "maker", "exposure": "exterior"}).flexure.load == pytest.approx(halved, rel=1e-6)


def test_a_failure_that_is_not_about_the_load_does_not_limit_it(book):
    assert carried(book, {"bars": "12 #5"}).all_checks.check == "shear.strength"


def test_a_member_that_cannot_carry_its_dead_load_carries_none(book):
    found = carried(book, {"w_D": "30 kip/ft"})
    assert (found.flexure.load, found.all_checks.load) == (None, None)
    assert "no live load" in found.sentence


def test_no_figure_is_given_when_the_moment_does_not_follow_the_load(book):
    found = carried(book, {"M_u": "10 kip-ft"})
    assert (found.flexure, found.all_checks) == (None, None)
    assert "M_u is given directly" in found.sentence


def test_a_given_shear_and_an_incomplete_check_are_owned_up_to(book):
    assert carried(book, {"V_u": "1 kip"}).held == ("V_u",)
    found = carried(book, {"stirrups": "#3"})
    assert found.unchecked == ("shear.strength",)
    assert "may be lower" in found.sentence


def test_a_check_that_lacks_inputs_only_under_live_load_is_not_a_limit_of_nothing(tmp_path):
    rule = """
    rules:
      - {id: odd.rule, clause: "1", summary: Odd., check: creep.sustained, when: w_L > 0, demand: sustained_live,
         capacity: 1}
    """
    book = toy_book(
        write_pack(tmp_path, "code", CODE), write_pack(tmp_path, "odd", rule, head="rank: 200"), shipped=True
    )
    found = carried(book, {})
    assert (found.all_checks.check, found.unchecked) == ("shear.strength", ("creep.sustained",))


def test_a_member_with_no_live_or_dead_load_is_left_out(book):
    assert live_loads(evaluated(book, beams({"M_u": "10 kip-ft"}))) == []
