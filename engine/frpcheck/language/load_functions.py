"""What formulas can ask of a load combination, and of what lies along a member."""

from frpcheck.basics.combinations import factors_in
from frpcheck.basics.spans import AppliedLoads, Zones
from frpcheck.language.functions import formula_function


@formula_function("number", combination="text", kind="text")
def factor(combination: str, kind: str) -> float:
    return factors_in(combination).get(kind, 0.0)


@formula_function("flag", applied="applied_loads", kind="text")
def has_load(applied: AppliedLoads, kind: str) -> bool:
    return any(load.kind == kind for load in applied.loads)


@formula_function("flag", applied="applied_loads", kind="text")
def has_upward_load(applied: AppliedLoads, kind: str) -> bool:
    return any(load.kind == kind and min(load.force, load.line) < 0 for load in applied.loads)


@formula_function("flag", applied="applied_loads", kind="text")
def has_downward_load(applied: AppliedLoads, kind: str) -> bool:
    return any(load.kind == kind and max(load.force, load.line) > 0 for load in applied.loads)


@formula_function("flag", zones="zones", part="text")
def has_part(zones: Zones, part: str) -> bool:
    return any(zone.part == part for zone in zones.zones)
