"""What must be corrected, supplied or decided, gathered so that each thing is said once."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from frpcheck.results.model import STRENGTHS, Check, CheckColumn, Member, Result


class Instance(NamedTuple):
    member: Member
    check: Check


_Entry = tuple[float, int, int, int]
"""Minus its ratio, the member's place, and the column and index at which its check is."""


@dataclass
class Finding:
    """One provision, and the members that it stops, worst first. Their checks are built only if they are wanted."""

    check: str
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
        return [self._members[entry[1]].id for entry in self._entries]

    def _instance(self, entry: _Entry) -> Instance:
        _, place, column, index = entry
        return Instance(self._members[place], self._columns[column].check(index))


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
    stopped: dict[tuple[str, str, str], list[_Entry]] = defaultdict(list)
    lacking: dict[str, set[int]] = defaultdict(set)
    waiting: dict[str, set[str]] = defaultdict(set)
    for number, (name, places, fields) in enumerate(columns):
        ratios, demands, capacities = fields["ratio"], fields["demand"], fields["capacity"]
        for index, status in enumerate(fields["status"]):
            if status not in ("fail", "review", "incomplete"):
                continue
            if status != "incomplete":
                # A demand on no capacity at all has no ratio, and is the worst there is.
                is_unresisted = ratios[index] is None and None not in (demands[index], capacities[index])
                rank = -math.inf if is_unresisted else -(ratios[index] or 0)
                stopped[status, name, fields["rule"][index]].append((rank, places[index], number, index))
            for missing in fields["missing"][index]:
                lacking[missing].add(places[index])
                waiting[missing].add(fields["title"][index])
    findings = Findings()
    found = [Finding(name, sorted(entries), result.members, columns) for (_, name, _), entries in stopped.items()]
    for finding in sorted(found, key=_strength_first):
        (findings.failures if finding.worst.check.status == "fail" else findings.reviews).append(finding)
    for name in sorted(lacking, key=lambda name: (-len(lacking[name]), name)):
        findings.lacks[name] = Lack([result.members[at].id for at in sorted(lacking[name])], sorted(waiting[name]))
    return findings


def _strength_first(finding: Finding) -> tuple[bool, float, str, str]:
    check = finding.worst.check
    return check.dimension not in STRENGTHS, -(check.ratio or 0), finding.check, check.rule
