"""Lets the search vary each callout of a member's zones as if it were a field of its own. The zones keep their ends."""

from dataclasses import replace

import numpy as np

from frpcheck.basics.bars import Callout
from frpcheck.basics.spans import Zones
from frpcheck.evaluation.along.facts import typed_codes
from frpcheck.evaluation.table import Table

ZONES = "zones"


def zone_callouts(zones: Zones) -> dict[str, tuple[str, Callout]]:
    """By a stand-in field name. Zones that are alike, as at the two ends of a span, change together."""
    distinct = dict.fromkeys((zone.field, zone.callout) for zone in zones.zones)
    return {f"{ZONES}/{number}": pair for number, pair in enumerate(distinct)}


def with_zones_rewritten(trials: Table) -> Table:
    stand_ins = [name for name in trials.inputs if name.startswith(f"{ZONES}/")]
    if not stand_ins:
        return trials
    columns = np.column_stack([typed_codes(trials, name) for name in (ZONES, *stand_ins)]).astype(np.int64)
    distinct, kind = np.unique(columns, axis=0, return_inverse=True)
    pool, codes = trials.pool, []
    for zones, *callouts in ([pool.items[code] for code in row] for row in distinct.tolist()):
        codes.append(pool.code(zones and _rewritten(zones, dict(zip(stand_ins, callouts, strict=True)))))
    inputs = {name: given for name, given in trials.inputs.items() if name not in stand_ins}
    return replace(trials, inputs=inputs).with_input(ZONES, np.array(codes)[kind.ravel()], inputs[ZONES].present)


def _rewritten(zones: Zones, tried: dict[str, Callout | None]) -> Zones:
    new = {old: callout for name, old in zone_callouts(zones).items() if (callout := tried.get(name))}
    changed = [replace(zone, callout=new.get((zone.field, zone.callout), zone.callout)) for zone in zones.zones]
    entries = zip(zones.text.split("; "), zones.zones, changed, strict=False)
    text = "; ".join(entry.replace(str(old.callout), str(zone.callout), 1) for entry, old, zone in entries)
    return Zones(text or zones.text, tuple(changed))
