"""For each failing member, the least change that clears its failures and breaks nothing else."""

from collections import ChainMap
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import NamedTuple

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
from frpcheck.review.sentences import none_in_range, sentences

CAUTION = "Suggestions are found by trial against these rules. They are for the designer to confirm."


class Tried(NamedTuple):
    changes: tuple[Change, ...]
    member: Member
    """As checked with them made."""


def suggest(
    evaluation: Evaluation, members: Iterable[str] | None = None, progress: Progress | None = None
) -> list[Suggestion]:
    """One for each failing member, or for each of those named that fails, in the design's order."""
    submitted: dict[int, Member] = {}
    changes: dict[int, list[Sequence[Change]]] = {}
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
    tried: dict[int, list[Tried]] = {place: [] for place in sorted(submitted)}
    for rank in range(max(map(len, changes.values()), default=0)):
        ranked = {place: ways[rank] for place, ways in changes.items() if rank < len(ways)}
        for place, member in recheck(evaluation, ranked).items():
            tried[place].append(Tried(tuple(ranked[place]), member))
    return [_verified(evaluation, submitted[place], ways) for place, ways in tried.items()]


def for_corrections(evaluation: Evaluation, progress: Progress | None = None) -> dict[str, list[str]]:
    """The sentences that a report prints, by member."""
    return {found.member: [found.sentence] for found in suggest(evaluation, progress=progress)}


def _search(
    evaluation: Evaluation, group: Group, members: Sequence[int], tick: Callable[[int], None]
) -> dict[int, list[Sequence[Change]]]:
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
        return {member: searches[member].trials(found.candidates) for member in twins} if found else {}

    chosen = dict(ChainMap(*bench.run([answer(twins) for twins in alike.values()], adjust)))
    if not chosen:
        return {}
    table, fields = adjust(bench.table_of(list(chosen.values()))), (*catalogue.fields, *ranges.moved, *ranges.areas)
    changes: dict[int, list[Sequence[Change]]] = {}
    rows = iter(table.starts)
    for member, trials in chosen.items():
        old = {name: _typed(bench, bench.table, name, bench.table.starts[member]) for name in fields}
        ways = [{name: _typed(bench, table, name, row) for name in fields} for row in islice(rows, trials.copies)]
        changes[group.members[member]] = [
            [Change(name, old[name], new[name]) for name in fields if old[name] != new[name]] for new in ways
        ]
    return changes


def _typed(bench: Bench, table: Table, name: str, row: int) -> str | None:
    if name not in table.inputs or not at(table.inputs[name].present, row):
        return None
    value = bench.group.base.plain(name, at(table.inputs[name].data, row))
    if not isinstance(value, float):
        return str(value)
    return f"{value:.10g} {DIMENSIONS[bench.book.vocabulary.quantities[name].dimension].base[table.system]}"


def _verified(evaluation: Evaluation, old: Member, ways: Sequence[Tried]) -> Suggestion:
    """The search's answer counts for nothing until the full check agrees with it."""
    book, failures = evaluation.book, [name for name, check in old.checks.items() if check.status == "fail"]
    # The changed member has no claimed figures, so its silence on them clears nothing.
    clearable = [name for name in failures if book.rules[old.checks[name].rule].built_in != "claims"]
    clears = _cleared(old.checks, ways[0].member.checks, clearable) if ways else []
    remains = [name for name in failures if name not in clears]
    if not clears:
        return Suggestion(old.id, "none", none_in_range(book, remains), remains=tuple(remains))
    (changes, new), *others = ways
    alternative = next((way.changes for way in others if _cleared(old.checks, way.member.checks, clears) == clears), ())
    suggestion = Suggestion(
        member=old.id,
        outcome="partial" if remains else "cleared",
        sentence="",
        changes=changes,
        clears=tuple(clears),
        remains=tuple(remains),
        verdict="fail" if remains else new.verdict,
        ratios={name: check.ratio for name, check in new.checks.items() if name in clears},
        alternative=alternative,
    )
    depth = load_ranges(evaluation.design.units).depth
    return replace(suggestion, sentence=" ".join(sentences(book, suggestion, old, new, depth)))


def _cleared(before: Mapping[str, Check], after: Mapping[str, Check], failures: Sequence[str]) -> list[str]:
    """None at all, if any check has come to ask for something that it did not before."""
    unmet = {name: check.status for name, check in after.items() if check.status != "pass"}
    if any(status != (before[name].status if name in before else "waived") for name, status in unmet.items()):
        return []
    return [name for name in failures if name not in unmet]
