"""What must be corrected, supplied or decided, gathered so that each cause is said once."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from frpcheck.language.syntax import names_in
from frpcheck.results.model import STRENGTHS, Check, CheckColumn, Member, Result

_CANNOT_BE_WORKED = re.compile("It cannot be computed|No provision gives")
_LACKS_BARS = "needs bars where the design has none"
_SCOPE = "scope."
"""Begins the id of a check that the member lies within the documents."""


class Instance(NamedTuple):
    member: Member
    check: Check


class _Entry(NamedTuple):
    """One check of one member. They sort worst first."""

    is_undecided: bool
    rank: float
    place: int
    column: int
    row: int


class Follower(NamedTuple):
    """A check that is stopped by the same cause as a finding, and is told under it."""

    title: str
    is_blocked: bool
    """It cannot be worked at all."""


@dataclass
class Finding:
    """One provision, and the members that it stops, worst first. Their checks are built only if they are wanted."""

    check: str
    followers: dict[str, Follower]
    _entries: list[_Entry]
    _members: Sequence[Member]
    _columns: list[CheckColumn]

    @cached_property
    def instances(self) -> list[Instance]:
        return list(map(self._instance, self._entries))

    @property
    def worst(self) -> Instance:
        return self._instance(self._entries[0])

    @property
    def ids(self) -> list[str]:
        return [self._members[entry.place].id for entry in self._entries]

    def _instance(self, entry: _Entry) -> Instance:
        return Instance(self._members[entry.place], self._columns[entry.column].check(entry.row))


class Lack(NamedTuple):
    """One missing field: the members that lack it, and the titles of the checks that wait for it."""

    members: list[str]
    checks: list[str]


@dataclass(frozen=True, slots=True)
class Findings:
    failures: list[Finding] = field(default_factory=list)
    reviews: list[Finding] = field(default_factory=list)
    lacks: dict[str, Lack] = field(default_factory=dict)


def gather(result: Result) -> Findings:
    columns = [column for block in result.check_columns() for column in block]
    stopped: dict[tuple[str, str], list[_Entry]] = defaultdict(list)
    explained: dict[int, list[_Entry]] = defaultdict(list)
    doubts = {name for column in columns for name in set(column.fields["follows"])}
    lacking: dict[str, set[int]] = defaultdict(set)
    waiting: dict[str, set[str]] = defaultdict(set)
    for number, (name, places, fields) in enumerate(columns):
        ratios, demands, capacities = fields["ratio"], fields["demand"], fields["capacity"]
        for row, status in enumerate(fields["status"]):
            if status not in ("fail", "review", "incomplete"):
                continue
            if status != "incomplete":
                # A demand on no capacity at all has no ratio, and is the worst there is.
                is_unresisted = ratios[row] is None and None not in (demands[row], capacities[row])
                rank = -math.inf if is_unresisted else -(ratios[row] or 0)
                entry = _Entry(status == "review", rank, places[row], number, row)
                stopped[name, fields["rule"][row]].append(entry)
                may_be_a_cause = is_unresisted or name.startswith(_SCOPE) or name in doubts
                if may_be_a_cause or fields["reason"][row] or fields["follows"][row]:
                    explained[entry.place].append(entry)
            for missing in fields["missing"][row]:
                lacking[missing].add(places[row])
                waiting[missing].add(fields["title"][row])
    folding = _Folding(result.members, columns)
    for entries in explained.values():
        folding.fold(entries)
    findings, found = Findings(), []
    for (name, rule), entries in stopped.items():
        if own := sorted(entry for entry in entries if entry not in folding.folded):
            found.append(Finding(name, folding.followers[rule], own, result.members, columns))
    for finding in sorted(found, key=_causes_then_strength):
        (findings.failures if finding.worst.check.status == "fail" else findings.reviews).append(finding)
    for name in sorted(lacking, key=lambda name: (-len(lacking[name]), name)):
        findings.lacks[name] = Lack([result.members[at].id for at in sorted(lacking[name])], sorted(waiting[name]))
    return findings


def _causes_then_strength(finding: Finding) -> tuple[bool, bool, float, str, str]:
    check = finding.worst.check
    blocks_others = any(follower.is_blocked for follower in finding.followers.values())
    return not blocks_others, check.dimension not in STRENGTHS, -(check.ratio or 0), finding.check, check.rule


class _Folding:
    """Blocked checks go under the scope or the lack of bars behind them, and others under one with their reason."""

    def __init__(self, members: Sequence[Member], columns: list[CheckColumn]) -> None:
        self.members, self.columns = members, columns
        self.folded: set[_Entry] = set()
        self.followers: dict[str, dict[str, Follower]] = defaultdict(dict)
        """By the rule that they follow."""
        self._heads: dict[tuple[tuple[int, bool, str], ...], list[int]] = {}

    def fold(self, entries: list[_Entry]) -> None:
        """Takes one member's entries. Members with the same checks and reasons fold alike."""
        if len(entries) < 2:
            return
        kind = tuple(
            (entry.column, entry.rank == -math.inf, self._field(entry, "reason") + self._field(entry, "follows"))
            for entry in entries
        )
        if kind not in self._heads:
            self._heads[kind] = self._heads_of(entries)
        for entry, head in zip(entries, map(entries.__getitem__, self._heads[kind]), strict=True):
            if head != entry and head.is_undecided <= entry.is_undecided:
                self.folded.add(entry)
                follower = Follower(self._field(entry, "title"), self._is_blocked(entry))
                self.followers[self._field(head, "rule")][self.columns[entry.column].id] = follower

    def _field(self, entry: _Entry, name: str) -> str:
        return str(self.columns[entry.column].fields[name][entry.row])

    def _is_blocked(self, entry: _Entry) -> bool:
        return bool(_CANNOT_BE_WORKED.match(self._field(entry, "reason")))

    def _heads_of(self, entries: list[_Entry]) -> list[int]:
        """For each entry, the index of the one that it is told under, which may be its own."""
        first_with: dict[str, _Entry] = {}
        for entry in sorted(entries, key=lambda entry: self._field(entry, "dimension") != "moment"):
            first_with.setdefault(self._field(entry, "reason"), entry)
        first_with.pop("", None)
        heads = {entry: first_with.get(self._field(entry, "reason"), entry) for entry in entries}
        by_check = {self.columns[entry.column].id: entry for entry in entries}
        heads |= {entry: doubt for entry in entries if (doubt := by_check.get(self._field(entry, "follows")))}
        blocked = [entry for entry in entries if self._is_blocked(entry)]
        if blocked and (cause := self._cause([entry for entry in entries if entry not in blocked], blocked)):
            heads |= dict.fromkeys(blocked, cause)
        if bare := next((entry for entry in entries if entry.rank == -math.inf and not entry.is_undecided), None):
            heads |= {entry: bare for entry in blocked if _LACKS_BARS in self._field(entry, "reason")}
        # A check whose head is itself told under another goes there too.
        roots = {entry: heads[head] if heads[heads[head]] == heads[head] else entry for entry, head in heads.items()}
        return [entries.index(roots[entry]) for entry in entries]

    def _cause(self, candidates: list[_Entry], blocked: list[_Entry]) -> _Entry | None:
        """The check of scope that was decided by the most of what the blocked checks read."""
        member = self.members[blocked[0].place]
        read = [set(member.working(self.columns[entry.column].id).values) for entry in blocked]

        def overlap(entry: _Entry) -> int:
            working = member.working(self.columns[entry.column].id)
            facts = [fact for fact in working.findings() if not fact.holds] or working.grounds()
            deciding = names_in(*(fact.equation.formula for fact in facts))
            return sum(len(names.intersection(deciding)) for names in read)

        scores = {entry: overlap(entry) for entry in candidates if self.columns[entry.column].id.startswith(_SCOPE)}
        return max((entry for entry in scores if scores[entry]), key=scores.__getitem__, default=None)
