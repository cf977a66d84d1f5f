"""Searches on a member's governing load cases, so that a force table with hundreds costs little more than a few."""

import numpy as np

from frpcheck.evaluation.status import FAIL
from frpcheck.reading.model import Decisions
from frpcheck.review.suggest.bench import Search
from frpcheck.review.suggest.options import Catalogue
from frpcheck.review.suggest.search import Found, Goal, MemberSearch

_FEW_CASES = 4


def member_search(catalogue: Catalogue, member: int, decisions: Decisions) -> MemberSearch:
    bench, group = catalogue.bench, catalogue.bench.group
    rows, member_id = np.array(bench.table.rows_of(member)), group.design.ids[group.members[member]]
    failures = [check in group.checks and group.checks[check].status[member] == FAIL for check in bench.checks]
    waived = {waiver.check for waiver in decisions.waivers if not waiver.members or member_id in waiver.members}
    goal = Goal(np.array(failures, bool), np.array([check in waived for check in bench.checks], bool))
    return MemberSearch(bench, rows, catalogue.slots(member), goal)


def by_governing_cases(whole: MemberSearch) -> Search[Found]:
    """Whatever is found is tried on every case, and a case that it does not suit joins the search."""
    if whole.rows.size <= _FEW_CASES or not whole.slots:
        return (yield from whole.run())
    submitted = np.zeros((1, len(whole.slots)), np.int64)
    design_rows = whole.bench.table.design_row[whole.rows]
    whole.before = yield whole.trials(submitted)
    kept = np.isin(design_rows, whole.before.worst[(whole.before.ratio > 0) | whole.goal.failures])
    for name in whole.bench.table.inputs:
        if whole.bench.book.vocabulary.quantities[name].is_load:
            data, present = whole.bench.given(name, whole.rows)
            loads = np.where(present, data, 0)
            kept[loads.argmin()] |= loads.min() < 0
            kept[loads.argmax()] |= loads.max() > 0
    kept[0] |= not kept.any()
    while not kept.all():
        part = MemberSearch(whole.bench, whole.rows[kept], whole.slots, whole.goal)
        # Some rules look across the cases, so leaving one out can change what the others give.
        unlike = (yield part.trials(submitted)).status != whole.before.status
        if unlike.any():
            needed = whole.before.worst[unlike]
        else:
            found = yield from part.run()
            if not found.clears.any():
                return found
            findings = yield whole.trials(found.candidates[:1])
            tried = whole.judged(found.candidates[:1], findings)
            faults = tried.broken | (tried.unmet & found.clears)
            if not faults.any() and not tried.refused.any():
                return found
            needed = findings.worst[faults]
        more = np.isin(design_rows, needed) & ~kept
        kept |= more if more.any() else True
    return (yield from whole.run())
