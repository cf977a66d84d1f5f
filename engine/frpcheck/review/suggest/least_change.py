"""For each failing member, the least change that clears its failures and breaks nothing else."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from frpcheck.evaluation.group import Group
from frpcheck.evaluation.run import Evaluation, Progress
from frpcheck.results.members import GroupResult, MemberResult
from frpcheck.results.model import Check, Member
from frpcheck.review.selection import members_by_group
from frpcheck.review.suggest.model import Change, Suggestion
from frpcheck.review.suggest.proposals import Proposal, propose
from frpcheck.review.suggest.ranges import load_ranges
from frpcheck.review.suggest.recheck import recheck
from frpcheck.review.suggest.sentences import sentences, what_remains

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
    proposals: dict[int, Proposal] = {}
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
        proposals |= propose(group, chosen, evaluation.decisions, tick) if chosen else {}
    tried: dict[int, list[Tried]] = {place: [] for place in sorted(submitted)}
    for rank in range(max((len(ways) for ways, _ in proposals.values()), default=0)):
        ranked = {place: ways[rank] for place, (ways, _) in proposals.items() if rank < len(ways)}
        for place, member in recheck(evaluation, ranked).items():
            tried[place].append(Tried(ranked[place], member))
    return [_verified(evaluation, submitted[place], ways, proposals[place].obstacles) for place, ways in tried.items()]


def for_corrections(evaluation: Evaluation, progress: Progress | None = None) -> dict[str, list[str]]:
    """The sentences that a report prints, by member."""
    return {found.member: [found.sentence] for found in suggest(evaluation, progress=progress)}


def _verified(
    evaluation: Evaluation, old: Member, ways: Sequence[Tried], obstacles: Mapping[str, Sequence[str]]
) -> Suggestion:
    """The search's answer counts for nothing until the full check agrees with it."""
    book, failures = evaluation.book, [name for name, check in old.checks.items() if check.status == "fail"]
    # The changed member has no claimed figures, so its silence on them clears nothing.
    clearable = [name for name in failures if book.rules[old.checks[name].rule].built_in != "claims"]
    outcomes = [_statuses(old.checks, way.member.checks, clearable) for way in ways]
    clears = [name for name, status in outcomes[0].items() if status == "pass"] if ways else []
    remains = [name for name in failures if name not in clears]
    if not ways or set(outcomes[0].values()) <= {"fail"}:
        suggestion = Suggestion(old.id, "none", "", remains=tuple(remains), obstacles=obstacles)
        return replace(suggestion, sentence=" ".join(what_remains(book, suggestion, old)))
    changes, new = ways[0]
    alternative = ways[1].changes if outcomes[1:] == outcomes[:1] else ()
    suggestion = Suggestion(
        member=old.id,
        outcome="partial" if remains else "cleared",
        sentence="",
        changes=changes,
        clears=tuple(clears),
        remains=tuple(remains),
        obstacles=obstacles,
        verdict=new.verdict if failures == clearable else "fail",
        ratios={name: check.ratio for name, check in new.checks.items() if name in clears},
        alternative=alternative,
    )
    depths = load_ranges(evaluation.design.units).depths
    return replace(suggestion, sentence=" ".join(sentences(book, suggestion, old, new, depths)))


def _statuses(before: Mapping[str, Check], after: Mapping[str, Check], failures: Sequence[str]) -> dict[str, str]:
    """What became of the failures. Nothing, if any check has come to ask for something that it did not before."""
    for name, check in after.items():
        was = before.get(name)
        if check.status == "pass" or check.status == (was.status if was else "waived"):
            continue
        is_milder = was and was.status in ("fail", "review") and check.status in ("review", "incomplete")
        if not (was and is_milder and set(check.missing) <= set(was.missing)):
            return {}
    return {name: after[name].status if name in after else "pass" for name in failures}
