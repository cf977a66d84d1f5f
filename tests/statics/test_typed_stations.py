"""Effects typed at stations say nothing of the parts of a span that they do not reach."""

import pytest

from support.aci import GLASS, check, not_passing, status

BEAM = GLASS | {"type": "beam", "b": "16 in", "h": "24 in", "cover": "1.5 in", "bars": "5 #8", "stirrups": "#4 @ 6 in"}
BEAM |= {"sustained_live": 0.2, "deflection_class": "floor", "span": "20 ft", "embedment": "80 in"}
HALF_A_SPAN = {0: (-80, 24), 10: (40, 0)}


def typed(effects, support, **changes):
    cases = [
        {"case": f"x{x}", "station": f"{x} ft", "M_u": f"{moment} kip-ft", "V_u": f"{shear} kip"}
        | {"M_s": f"{0.7 * moment} kip-ft", "M_sus": f"{0.45 * moment} kip-ft"}
        for x, (moment, shear) in effects.items()
    ]
    return check(BEAM, loads=cases, support=support, **changes)


@pytest.mark.parametrize(("right", "expected"), [(13, "pass"), (19, "incomplete"), (None, "incomplete")])
@pytest.mark.parametrize("is_mirrored", [False, True])
def test_the_end_with_no_case_is_tried_under_those_of_the_other(right, expected, is_mirrored):
    extents = [(0, 7), *([(right, 20)] if right else [])]
    extents = [(20 - end, 20 - start) for start, end in extents] if is_mirrored else extents
    effects = {20 - x if is_mirrored else x: each for x, each in HALF_A_SPAN.items()}
    zones = "; ".join(f"top_bars 5 #8 from {start} ft to {end} ft" for start, end in extents)
    found = typed(effects, "both_ends_continuous", top_bars="2 #4", zones=zones).checks["flexure.strength"]
    assert (found.status, found.missing) == (expected, ("station",) * (expected != "pass"))


def test_stirrups_at_one_end_do_not_serve_the_other():
    bare = {"stirrups": "none", "zones": "stirrups #4 @ 6 in from 0 ft to 9 ft"}
    assert status(typed({0: (0, 24), 10: (120, 0)}, "simple", **bare), "shear.strength") == "incomplete"


def test_a_cantilever_has_no_mirror_image():
    root = {"top_bars": "2 #6", "zones": "top_bars 5 #8 from 0 ft to 6 ft", "span": "8 ft"}
    assert status(typed({0: (-80, 20), 4: (-20, 10)}, "cantilever", **root), "flexure.strength") == "pass"


@pytest.mark.parametrize("zones", [None, "stirrups #4 @ 5 in from 0 ft to 10 ft"])
def test_stations_that_miss_the_middle_of_a_span_are_referred(zones):
    ends = {2: (60, 27), 18: (60, 27)}
    assert not_passing(typed(ends, "simple", zones=zones))["loads.stations"] == "review"
    assert status(typed(ends | {10: (168, 0)}, "simple", zones=zones), "loads.stations") == "pass"
