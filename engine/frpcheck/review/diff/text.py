"""A comparison as lines for a terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence

from frpcheck.basics.figures import format_ratio
from frpcheck.basics.text import listed, wrapped
from frpcheck.review.diff.compare import OPEN, CheckChange, Comparison, MemberChange, Movement

_HEADINGS: dict[Movement, str] = {
    "broken": "Newly broken",
    "unproven": "Not shown to pass: now incomplete, waived or not applicable",
    "open": "Still open",
    "cleared": "Cleared",
    "dropped": "No longer checked",
}
_TALLIES: dict[Movement, str] = {
    "cleared": "cleared",
    "open": "still open",
    "broken": "newly broken",
    "unproven": "not shown to pass",
}
_MOST_INPUTS = 12


def comparison_lines(comparison: Comparison, width: int) -> Iterator[str]:
    for label, side in (("Old", comparison.old), ("New", comparison.new)):
        yield f"{label}: {side.name} ({side.verdict})"
    gone = [member for member in comparison.members if member.new is None]
    added = [member for member in comparison.members if member.old is None]
    kept = [member for member in comparison.members if member.old and member.new]
    sections = {
        "Notes": comparison.notes,
        "Members that disappeared": [_gone(member) for member in gone],
        "New members": [_added(member) for member in added],
        "Inputs changed": [line for member in kept for line in _inputs(member)],
    }
    sections |= {heading: list(_checks(kept, change)) for change, heading in _HEADINGS.items()}
    for heading, items in sections.items():
        if items:
            yield from ("", heading)
            yield from (line for item in items for line in wrapped(item, width, "  - ", "    "))
    counts = Counter(check.change for member in kept for check in member.checks)
    relieved = sum(member.is_lighter for member in kept)
    others = {"disappeared": len(gone), "new": len(added), "with a load that fell, reversed or was removed": relieved}
    others |= {"with changed inputs": sum(bool(member.inputs) for member in kept)}
    members = ", ".join(f"{count:,} {what}" for what, count in others.items() if count) or "no inputs changed"
    yield ""
    yield f"Checks: {', '.join(f'{counts[change]:,} {what}' for change, what in _TALLIES.items())}."
    yield from wrapped(f"Members: {members}.", width)


def _gone(member: MemberChange) -> str:
    left_open = _open_checks(member.checks, [check.old for check in member.checks])
    twin = f" The new {member.same_as} has the same inputs." if member.same_as else ""
    return f"{member.id}: was {member.old}.{left_open}{twin}"


def _added(member: MemberChange) -> str:
    return f"{member.id}: {member.new}." + _open_checks(member.checks, [check.new for check in member.checks])


def _open_checks(checks: Sequence[CheckChange], statuses: Sequence[str]) -> str:
    named = {
        status: [c.check for c, own in zip(checks, statuses, strict=True) if own == status] for status in OPEN[::-1]
    }
    return "".join(f" {status.capitalize()}: {listed(names, 6)}." for status, names in named.items() if names)


def _inputs(member: MemberChange) -> Iterator[str]:
    for change in member.inputs[:_MOST_INPUTS]:
        case = f", case {change.case}" if change.case else ""
        yield f"{member.id}{case}: {change.field} {change.text}" + (
            f"  [{change.notice.upper()}]" if change.notice else ""
        )
    if hidden := len(member.inputs[_MOST_INPUTS:]):
        yield f"{member.id}: {hidden:,} more, which --format json lists"


def _checks(members: Sequence[MemberChange], change: Movement) -> Iterator[str]:
    """Members of which the same is to be said share a line. The worst come first."""
    sayings: dict[tuple[int, str], list[str]] = {}
    for member in members:
        relieved = sorted({each.field for each in member.inputs if each.notice})
        for check in member.checks:
            if check.change == change:
                caution = f", with less {', '.join(relieved)}" if relieved and change == "cleared" else ""
                mildness = OPEN[::-1].index(check.new) if check.new in OPEN else len(OPEN)
                sayings.setdefault((mildness, f"{check.title} [{check.check}] {_statuses(check)}{caution}"), []).append(
                    member.id
                )
    yield from (
        f"{listed(ids, most=40)}: {saying}" for (_, saying), ids in sorted(sayings.items(), key=lambda item: item[0][0])
    )


def _statuses(check: CheckChange) -> str:
    old, new = (
        status.replace("_", " ") + ("" if ratio is None else f" {format_ratio(ratio)}")
        for status, ratio in ((check.old, check.old_ratio), (check.new, check.new_ratio))
    )
    return (new if old == new else f"{old} → {new}") + (
        f", for want of {', '.join(check.missing)}" if check.missing else ""
    )
