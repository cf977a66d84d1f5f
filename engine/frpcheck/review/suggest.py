"""For each failing member, the least change that clears its failures and breaks nothing else."""

from collections import ChainMap
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial

import numpy as np

from frpcheck.basics.dimensions import DIMENSIONS
from frpcheck.evaluation.group import Group
from frpcheck.evaluation.run import Evaluation, Progress
from frpcheck.evaluation.table import Table
from frpcheck.language.columns import at
from frpcheck.results.members import GroupResult, MemberResult
from frpcheck.results.model import Check, Member
from frpcheck.review.bench import Bench, Search, Trials
from frpcheck.review.cases import by_governing_cases, member_search
from frpcheck.review.followers import with_followers
from frpcheck.review.model import Change, Suggestion
from frpcheck.review.options import Catalogue
from frpcheck.review.ranges import load_ranges
from frpcheck.review.recheck import recheck
from frpcheck.review.selection import members_by_group
from frpcheck.review.sentences import suggestion_sentence

CAUTION = "Suggestions are found by trial against these rules. They are for the designer to confirm."
_SETTLED = ("pass", "not_applicable")


def suggest(
    evaluation: Evaluation, members: Iterable[str] | None = None, progress: Progress | None = None
) -> list[Suggestion]:
    """One for each failing member, or for each of those named that fails, in the design's order."""
    submitted: dict[int, Member] = {}
    changes: dict[int, Sequence[Change]] = {}
    failing: dict[Group, list[int]] = {}
    for group, chosen in members_by_group(evaluation, members):
        shared = GroupResult(group)
        failing[group] = [member for member in chosen if shared.verdicts[member] == "fail"]
        submitted |= {group.members[member]: MemberResult(shared, member) for member in failing[group]}
    finished = 0

    def tick(more: int) -> None:
        nonlocal finished
        finished += more
        if progress:
            progress(finished, len(submitted))

    for group, chosen in failing.items():
        changes |= _search(evaluation, group, chosen, tick) if chosen else {}
    changed = recheck(evaluation, changes)
    return [
        _verified(evaluation, submitted[place], changed.get(place), changes.get(place, ()))
        for place in sorted(submitted)
    ]


def for_corrections(evaluation: Evaluation, progress: Progress | None = None) -> dict[str, list[str]]:
    """The sentences that a report prints, by member."""
    return {found.member: [found.sentence] for found in suggest(evaluation, progress=progress)}


def _search(
    evaluation: Evaluation, group: Group, members: Sequence[int], tick: Callable[[int], None]
) -> dict[int, Sequence[Change]]:
    ranges, bench = load_ranges(group.design.units), Bench(group)
    catalogue = Catalogue(bench, ranges)
    adjust = partial(with_followers, bench, ranges, catalogue.fields)

    searches = {member: member_search(catalogue, member, evaluation.decisions) for member in members}
    alike: dict[bytes, list[int]] = {}
    for member, search in searches.items():
        alike.setdefault(bench.likeness(member) + np.array(search.goal).tobytes(), []).append(member)

    def answer(twins: list[int]) -> Search[dict[int, Trials]]:
        # A search holds everything that it tried, so the one that runs is let go as it ends.
        found = yield from by_governing_cases(member_search(catalogue, twins[0], evaluation.decisions))
        tick(len(twins))
        return {member: searches[member].trials(found.candidate[None]) for member in twins} if found else {}

    chosen = dict(ChainMap(*bench.run([answer(twins) for twins in alike.values()], adjust)))
    if not chosen:
        return {}
    table, fields = adjust(bench.table_of(list(chosen.values()))), (*catalogue.fields, *ranges.moved, *ranges.areas)
    changes: dict[int, Sequence[Change]] = {}
    for member, row in zip(chosen, table.starts, strict=True):
        first = bench.table.starts[member]
        texts = (
            Change(name, _typed(bench, bench.table, name, first), _typed(bench, table, name, row)) for name in fields
        )
        changes[group.members[member]] = [change for change in texts if change.old != change.new]
    return changes


def _typed(bench: Bench, table: Table, name: str, row: int) -> str | None:
    if name not in table.inputs or not at(table.inputs[name].present, row):
        return None
    value = bench.group.base.plain(name, at(table.inputs[name].data, row))
    if not isinstance(value, float):
        return str(value)
    return f"{value:.10g} {DIMENSIONS[bench.book.vocabulary.quantities[name].dimension].base[table.system]}"


def _verified(evaluation: Evaluation, old: Member, new: Member | None, changes: Sequence[Change]) -> Suggestion:
    """The search's answer counts for nothing until the full check agrees with it."""
    before, after = old.checks, new.checks if new else {}
    depth = load_ranges(evaluation.design.units).depth
    failures = [name for name, check in before.items() if check.status == "fail"]
    about_claims = {name for name in failures if evaluation.book.rules[before[name].rule].built_in == "claims"}
    clears = [name for name in failures if (name not in after or after[name].status == "pass") and new]
    clears = [name for name in clears if name not in about_claims]
    if new is None or not clears or _breaks(before, after):
        sentence = suggestion_sentence(evaluation.book, old, None, (), (), failures, depth)
        return Suggestion(old.id, "none", sentence, remains=tuple(failures))
    remains = [name for name in failures if name not in clears]
    return Suggestion(
        member=old.id,
        outcome="partial" if remains else "cleared",
        sentence=suggestion_sentence(evaluation.book, old, new, changes, clears, remains, depth),
        changes=tuple(changes),
        clears=tuple(clears),
        remains=tuple(remains),
        verdict="fail" if remains else new.verdict,
        ratios={name: after[name].ratio if name in after else None for name in clears},
    )


def _breaks(before: Mapping[str, Check], after: Mapping[str, Check]) -> bool:
    return any(
        check.status != (before[name].status if name in before else "waived")
        for name, check in after.items()
        if check.status not in _SETTLED
    )
