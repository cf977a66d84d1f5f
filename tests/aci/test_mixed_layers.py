"""Small bars on the outside never hide the large ones behind them."""

import pytest

from support.aci import GLASS, SECTION, SLAB, check, check_all, status

BEAM = SECTION | {"M_u": "60 kip-ft", "V_u": "12 kip"}
STEEL = {name: value for name, value in BEAM.items() if name not in GLASS} | {"product": "steel", "f_y": "60 ksi"}
STEEL |= {"f_c": "4000 psi", "exposure": "interior"}
HOOKED = {"bar_end": "hook_90", "embedment": "15 in"}


@pytest.mark.parametrize(
    ("member", "name", "field", "enough", "short"),
    [
        (BEAM, "development.length", "embedment", "25.5 in", "25.3 in"),  # 20 diameters
        (BEAM | HOOKED, "development.hook_tail", "hook_tail", "15.3 in", "15.2 in"),  # 12 diameters
        (STEEL, "development.length", "embedment", "60.3 in", "60.2 in"),  # 60,000 x 1.27 / (20 √4000)
        (STEEL, "splice.tension", "lap_length", "78.4 in", "60.2 in"),
    ],
)
def test_the_largest_bar_of_any_layer_is_anchored(member, name, field, enough, short):
    members = [member | {"bars": "3 #5 + 2 #10", field: length} for length in (enough, short)]
    assert [status(each, name) for each in check_all(members)] == ["pass", "fail"]


def test_top_bars_that_no_moment_pulls_still_need_their_cover():
    slab = SLAB | {"support": "simple", "exposure": "exterior", "cover": "1.5 in"}
    assert [status(check(slab, top_bars=f"#{size} @ 9 in"), "detailing.cover") for size in (5, 6)] == ["pass", "fail"]
