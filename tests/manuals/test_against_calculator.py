"""frpcheck against a second calculator on seeded members. Run as a script, it takes the number of members to try."""

import sys
from collections import Counter
from math import isclose

import pytest

import frpcheck
from support.calculators.manual_members import random_member, typed
from support.calculators.manuals import MPA, judge

TO_US = {"mm": 1 / 25.4, "mm2": 1 / 645.16, "MPa": MPA, "N": 1 / 4.4482216, "N-mm": 1 / 4.4482216 / 25.4}
RULED = ("C_E", "f_creep_limit", "V_c", "f_fv")
RUNS = {
    "US": {},
    "SI": {"si": True},
    "rulings": {"ruled": RULED},
    "4eq": {"basis": "4eq"},
    "gatorbar": {"basis": "gatorbar"},
}


def differences(member, found, ruled, tally):
    working, statuses, readings = judge(member, ruled)
    values, checks = found.values, found.checks
    # The calculator turns a ring one way, where frpcheck takes the weaker of two.
    tolerance = 5e-3 if "diameter" in member else 1e-3

    def among(name, value, figures):
        scale = TO_US.get(values[name].unit, 1)
        return any(isclose(value * scale, figure, rel_tol=tolerance) for figure in figures)

    for name, figures in working.figures.items():
        tally["values"] += 1
        if name not in values or not among(name, values[name].value, figures):
            yield f"{name} is {getattr(values.get(name), 'value', None)}, not {figures}"
    for name, expected in statuses.items():
        tally[expected] += 1
        if (status := checks[name].status if name in checks else "pass") != expected:
            yield f"{name} is {status}, not {expected}"
    conflicts = {conflict.quantity: conflict for conflict in found.conflicts}
    for name, (other, binds) in readings.items():
        if all(map(isclose, working.figures[name], other.figures[name])):
            continue
        tally["conflicts"] += 1
        if (conflict := conflicts.get(name)) is None:
            yield f"no conflict on {name}"
            continue
        shared = working.statuses.keys() & other.statuses.keys()
        changed = {check for check in shared if working.statuses[check] != other.statuses[check]}
        figures = other.figures[name]
        if len(figures) > 1 and changed:
            figures = figures[:1] if changed == {"shear.strength"} else figures[("shear.strength" not in changed) :]
        # Only these two have a third reading, which may change further checks.
        may_change_more = conflict.only_together or name in ("V_c", "s_max_stirrups")
        if not any(among(name, reading.value, figures) for reading in conflict.readings[1:]):
            yield f"the conflict on {name} lacks {figures}"
        if conflict.binding != binds:
            yield f"the conflict on {name} has binding = {conflict.binding}"
        listed = shared & set(conflict.checks)
        if (changed and not conflict.changes_verdict) or not (
            changed <= listed if may_change_more else changed == listed
        ):
            yield f"the conflict on {name} changes {conflict.checks}, not {changed}"


def compare(seeds, si=False, ruled=(), basis=None):
    members = [random_member(seed, si) | ({"manual": basis} if basis else {}) for seed in seeds]
    design = [{"id": f"M{seed}", **typed(member)} for seed, member in zip(seeds, members, strict=True)]
    rulings = [{"quantity": name, "use": "aci440", "by": "Building department", "reason": "A test."} for name in ruled]
    result = frpcheck.check(
        {"format": 1, "units": "SI" if si else "US", "members": design},
        decisions={"format": 1, "rulings": rulings} if rulings else None,
        basis=basis,
    )
    tally, pairs = Counter(), zip(members, result.members, strict=True)
    return [
        f"{found.id}: {fault}" for member, found in pairs for fault in differences(member, found, ruled, tally)
    ], tally


@pytest.mark.parametrize("run", RUNS)
def test_values_statuses_and_conflicts_agree(run):
    first = 100 * list(RUNS).index(run)
    faults, tally = compare(range(first, first + 50), **RUNS[run])
    assert faults == []
    assert min(tally[kind] for kind in ("values", "pass", "review", "fail", "conflicts")) >= 10


@pytest.mark.parametrize(("seed", "run"), [(1436, "SI"), (2510, "4eq")])
def test_a_conflict_is_shown_in_the_direction_where_its_own_value_changes_a_status(seed, run):
    assert compare([seed], **RUNS[run])[0] == []


if __name__ == "__main__":
    count = int(sys.argv[1])
    for index, (run, options) in enumerate(RUNS.items()):
        faults, tally = compare(range(index * count, (index + 1) * count), **options)
        print(run, dict(tally), f"{len(faults)} differences", *faults[:25], sep="\n  ")
