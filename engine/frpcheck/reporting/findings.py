"""What must be corrected, supplied or decided, gathered so that each thing is said once."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from frpcheck.results.model import Check, Member


class Instance(NamedTuple):
    member: Member
    check: Check


@dataclass(slots=True)
class Finding:
    """One provision, and the members that it stops, worst first."""

    check: str
    instances: list[Instance]

    @property
    def worst(self) -> Instance:
        return self.instances[0]

    @property
    def ids(self) -> list[str]:
        return [instance.member.id for instance in self.instances]


@dataclass(slots=True)
class Lack:
    """One missing field: the members that lack it, and the titles of the checks that wait for it."""

    members: dict[str, None] = field(default_factory=dict)
    checks: dict[str, None] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Findings:
    failures: list[Finding]
    reviews: list[Finding]
    lacks: dict[str, Lack]


def gather(members: Iterable[Member]) -> Findings:
    stopped: dict[tuple[str, str, str], list[Instance]] = defaultdict(list)
    lacks: dict[str, Lack] = defaultdict(Lack)
    for member in members:
        if member.verdict == "pass":
            continue
        member_id = member.id
        for name, check in member.checks.items():
            if check.status in ("pass", "waived"):
                continue
            if check.status != "incomplete":
                stopped[check.status, name, check.rule].append(Instance(member, check))
            for missing in check.missing:
                lacks[missing].members[member_id] = lacks[missing].checks[check.title] = None
    findings = [Finding(name, sorted(found, key=_worst_first)) for (_, name, _), found in stopped.items()]
    findings.sort(key=lambda finding: _worst_first(finding.worst))
    return Findings(
        failures=[finding for finding in findings if finding.worst.check.status == "fail"],
        reviews=[finding for finding in findings if finding.worst.check.status == "review"],
        lacks=dict(sorted(lacks.items(), key=lambda item: (-len(item[1].members), item[0]))),
    )


def _worst_first(instance: Instance) -> float:
    """A demand on no capacity at all has no ratio, and is the worst there is."""
    check = instance.check
    unresisted = check.ratio is None and check.demand is not None and check.capacity is not None
    return -float("inf") if unresisted else -(check.ratio or 0)
