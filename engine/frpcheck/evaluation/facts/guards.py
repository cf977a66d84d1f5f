"""The engine's own checks, which keep a member from passing by accident. Each returns a reason by member."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from frpcheck.evaluation.claims import AGREEMENT
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.outcome import rows_of
from frpcheck.language.columns import Mask, at, both, negate, settle, spread, unknown, without
from frpcheck.reading.model import Design


def unread_loads(base: Evaluator, read: Mapping[str, Mask]) -> dict[int, str]:
    table, unread = base.table, defaultdict(list)
    for name, (data, present) in sorted(table.inputs.items()):
        if not base.book.vocabulary.quantities[name].is_load:
            continue
        ignored = without(both(present, settle(data != 0)), read.get(name, False))
        if ignored is False:
            continue
        # A load given for the whole member stands in every case, and one case that reads it is enough.
        loads = table.member + 1j * spread(data, table.size)
        heeded = loads[spread(both(present, read.get(name, False)), table.size)]
        for member in np.unique(table.member[spread(ignored, table.size) & ~np.isin(loads, heeded)]).tolist():
            unread[member].append(name)
    return {member: f"No check reads {', '.join(names)}." for member, names in unread.items()}


def uncovered_members(base: Evaluator) -> dict[int, str]:
    parts = [part for check in base.book.checks for part in base.outcome(check).taken]
    covered = rows_of([part for part in parts if base.book.packs[part.rule.pack].kind != "mechanics"])
    bare = np.flatnonzero(~base.table.per_member(covered))
    return dict.fromkeys(bare.tolist(), "No provision of any document applies to this member.")


def overruled_properties(base: Evaluator, design: Design) -> dict[int, str]:
    table, overruled = base.table, defaultdict(list)
    for name, (data, present) in sorted(table.inputs.items()):
        quantity = base.book.vocabulary.quantities[name]
        if not quantity.is_property:
            continue
        used = base.outcome(name)
        unlike = abs(data - used.data) > AGREEMENT * used.data if quantity.is_numeric else data != used.data
        typed = both(present, negate(settle(at(design.from_defaults.get(name, False), table.design_row))))
        # Where an amendment or a bound displaces it, the typed value is a reading and binds.
        typed = both(typed, rows_of([part for part in used.taken if part.rule.own_product]))
        for member in np.flatnonzero(table.per_member(without(both(typed, settle(unlike)), unknown(used.gaps)))):
            overruled[int(member)].append(name)
    return {
        member: f"The design's {', '.join(names)} is not the product's. The checks use the product's."
        for member, names in overruled.items()
    }
