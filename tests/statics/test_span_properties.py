"""What must hold for any member that is worked from its loads."""

from itertools import pairwise

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from support.aci import GLASS, check_all, status

quick = settings(
    max_examples=3, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
STRENGTHS = ("flexure.strength", "shear.strength")
CALLOUTS = {"bars": ["2 #6", "3 #8", "5 #8"], "top_bars": ["2 #6", "5 #8"], "stirrups": ["#3 @ 10 in", "#4 @ 5 in"]}
BEAM = GLASS | {
    "type": "beam",
    "b": "16 in",
    "h": "24 in",
    "cover": "1.5 in",
    "sustained_live": 0.2,
    "deflection_class": "attached",
}


def drawn(chance, simple=False):
    """Lengths are whole inches, so that loads and zones often meet supports and each other."""
    spans = [12 * chance.randint(9, 24) for _ in range(1 if simple else chance.randint(1, 3))]
    overhangs = [0 if simple else 12 * chance.choice([0, 0, 2, 6]) for _ in "lr"]
    length = sum(spans) + sum(overhangs)

    def places(count):
        return sorted(6 * place for place in chance.sample(range(length // 6 + 1), count))

    kinds = ["dead", "live", "snow"] + ["wind"] * (not simple)
    loads = [(chance.choice(kinds), *places(1) * 2, chance.uniform(0, 12)) for _ in range(chance.randint(1, 2))]
    loads += [(chance.choice(kinds), *places(2), chance.uniform(0, 2)) for _ in range(chance.randint(0, 2))]
    fields = [] if simple else chance.sample(list(CALLOUTS), chance.randint(0, 3))
    zones = [(field, *places(2), chance.choice(CALLOUTS[field])) for field in fields]
    own = {field: chance.choice(callouts) for field, callouts in CALLOUTS.items()}
    own |= {"w_D": f"{chance.uniform(0, 1)} kip/ft", "w_L": f"{chance.uniform(0, 1.5)} kip/ft"}
    return {
        "spans": spans,
        "overhangs": overhangs,
        "loads": loads,
        "zones": zones,
        "own": own | {"support_width": f"{chance.choice([0, 12])} in"},
    }


def typed(member):
    left, right = member["overhangs"]
    applied = [
        {"load": kind, "force": f"{size} kip", "at": f"{start} in"}
        if start == end
        else {"load": kind, "line": f"{size} kip/ft", "from": f"{start} in", "to": f"{end} in"}
        for kind, start, end, size in member["loads"]
    ]
    zones = [
        {field: callout, "from": f"{start} in", "to": f"{end} in"} for field, start, end, callout in member["zones"]
    ]
    shape = {
        "span_lengths": " + ".join(f"{span} in" for span in member["spans"]),
        "overhang_left": f"{left} in",
        "overhang_right": f"{right} in",
    }
    return BEAM | member["own"] | shape | {"applied": applied, "zones": zones or None}


def mirrored(member):
    length = sum(member["spans"]) + sum(member["overhangs"])
    turned = {
        part: [(what, length - end, length - start, size) for what, start, end, size in member[part]]
        for part in ("loads", "zones")
    }
    return member | turned | {"spans": member["spans"][::-1], "overhangs": member["overhangs"][::-1]}


def halved(member):
    def halves(what, start, end, size):
        if start == end:
            return [(what, start, end, size / 2)] * 2
        return [(what, *ends, size) for ends in pairwise([start, start + (end - start) / 3, end])]

    return member | {part: [half for each in member[part] for half in halves(*each)] for part in ("loads", "zones")}


def pairs(chance, change, simple=False):
    members = [drawn(chance, simple) for _ in range(12)]
    checked = check_all([typed(each) for member in members for each in (member, change(member))])
    return zip(members, checked[::2], checked[1::2], strict=True)


@pytest.mark.parametrize("change", [mirrored, halved])
@quick
@given(chance=st.randoms(use_true_random=True))
def test_mirroring_a_beam_or_splitting_its_loads_and_zones_changes_nothing(change, chance):
    for member, one, other in pairs(chance, change):
        assert {name: each.status for name, each in one.checks.items()} == {
            name: each.status for name, each in other.checks.items()
        }, member
        for name in (*STRENGTHS, "creep.sustained", "deflection.long_term"):
            assert name not in one.checks or one.checks[name].ratio == pytest.approx(
                other.checks[name].ratio, rel=1e-4
            ), member


@quick
@given(chance=st.randoms(use_true_random=True))
def test_on_a_simple_span_more_gravity_load_never_clears_a_failure_of_strength(chance):
    def heavier(member):
        x = chance.randint(0, member["spans"][0] - 1)
        more = (
            chance.choice(["dead", "live", "snow"]),
            x,
            chance.choice([x, member["spans"][0]]),
            chance.uniform(0, 3),
        )
        return member | {"loads": [*member["loads"], more]}

    for member, light, heavy in pairs(chance, heavier, simple=True):
        for name in STRENGTHS:
            assert heavy.checks[name].ratio >= light.checks[name].ratio * (1 - 1e-9), (name, member)


@quick
@given(chance=st.randoms(use_true_random=True))
def test_a_member_entered_by_its_effects_is_never_judged_more_kindly_in_strength(chance):
    members = [typed(drawn(chance) | {"zones": []}) for _ in range(12)]
    by_loads = check_all(members)
    retyped = []
    for member, checked in zip(members, by_loads, strict=True):
        moment, shear = checked.elevation.moment, checked.checks["shear.strength"].demand
        peak = checked.working("flexure.strength").values["M_u"].value
        moments = [each for each in (max(peak, *moment.greatest), min(peak, *moment.least)) if abs(each) > 12]
        cases = [{"M_u": f"{each} lb-in", "V_u": f"{shear} lb"} for each in moments]
        retyped.append({name: member[name] for name in (*BEAM, *CALLOUTS)} | {"loads": cases})
    for member, loaded, entered in zip(members, by_loads, check_all(retyped), strict=True):
        assert [name for name in STRENGTHS if status(loaded, name) == "fail" != status(entered, name)] == [], member
