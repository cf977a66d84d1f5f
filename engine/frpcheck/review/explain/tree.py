"""The derivation of one value or check, as a tree down to the inputs."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from frpcheck.basics.dimensions import System
from frpcheck.basics.errors import InputError, Place, Problem, did_you_mean
from frpcheck.evaluation.group import Group
from frpcheck.evaluation.run import Evaluation
from frpcheck.evaluation.usage import names_read
from frpcheck.language.columns import Gap, at, gaps_at
from frpcheck.results.members import GroupResult, MemberResult
from frpcheck.results.model import Member
from frpcheck.review.explain.steps import Step, StepWriter
from frpcheck.review.selection import members_by_group
from frpcheck.rulebook.book import Rulebook


@dataclass(frozen=True, slots=True)
class Lack:
    field: str
    case: str
    path: tuple[str, ...]
    """From what was asked about down to the field."""


@dataclass(frozen=True, slots=True)
class Derivation:
    units: System
    member: str
    case: str
    cases: Sequence[str]
    strip: float | None
    """In a slab or a wall, the width that the figures are for."""
    status: str | None
    """Of a check, over all the member's load cases and with the reviewer's decisions."""
    reason: str
    missing: Sequence[Lack]
    tree: Step


def explain(evaluation: Evaluation, member_id: str, name: str, case: str | None = None) -> Derivation:
    """`name` is a quantity, a check, a checklist item or a rule. Without `case`, the worst case is taken."""
    node = _node_named(evaluation.book, name)
    group, (index,) = next(members_by_group(evaluation, [member_id]))
    shared = GroupResult(group)
    member, rows = MemberResult(shared, index), group.table.rows_of(index)
    row = _usual_row(group, index, node) if case is None else rows[_case_number(member, case)]
    check, vocabulary = member.checks.get(node), evaluation.book.vocabulary
    lacking = check.missing if check else [gap.subject for gap in _missing(group, node, row)]
    return Derivation(
        units=evaluation.design.units,
        member=member.id,
        case=shared.case_names[row],
        cases=member.cases,
        strip=vocabulary.strip_width[evaluation.design.units] if member.type in vocabulary.strip_types else None,
        status=check.status if check else "not_applicable" if node in evaluation.book.checks else None,
        reason=check.reason if check else "",
        missing=[_lack(shared, node, field, [row, *rows]) for field in lacking],
        tree=_tree(StepWriter(group, member, row), node),
    )


def _node_named(book: Rulebook, name: str) -> str:
    remarks = (node for kind in ("advice", "checklist") for node in book.nodes_of_kind(kind))
    nodes = {node.partition(":")[2]: node for node in remarks}
    nodes |= {node: node for node in (*book.vocabulary.quantities, *book.checks)}
    if name in nodes:
        return nodes[name]
    if name in book.rules:
        return book.rules[name].node
    by_title = {book.title_of(node).lower(): short for short, node in nodes.items()}
    hint = did_you_mean(by_title.get(name.lower(), name), nodes) or " Copy its name from the report."
    raise InputError(Problem(Place("NAME"), f"there is no quantity or check {name}.{hint}"))


def _case_number(member: Member, case: str) -> int:
    if case not in member.cases:
        hint = did_you_mean(case, member.cases) or f" It has: {'; '.join(member.cases[:12])}."
        raise InputError(Problem(Place("--case"), f"there is no load case {case}.{hint}", member.id))
    return member.cases.index(case)


def _usual_row(group: Group, member: int, node: str) -> int:
    if node in group.checks and group.checks[node].status[member]:
        return int(group.checks[node].worst_row[member])
    with np.errstate(all="ignore"):
        outcome = group.base.outcome(node)
    rows = [int(group.worst_row[member]), *group.table.rows_of(member)]
    return next((row for row in rows if at(outcome.covered, row) and not gaps_at(outcome.gaps, row)), rows[0])


def _missing(group: Group, node: str, row: int) -> list[Gap]:
    return sorted(gap for gap in gaps_at(group.base.outcome(node).gaps, row) if gap.kind == "missing")


def _lack(shared: GroupResult, node: str, field: str, rows: Sequence[int]) -> Lack:
    group, gap = shared.group, Gap("missing", field)
    gaps = group.checks[node].gaps if node in group.checks else group.base.outcome(node).gaps
    row = next(row for row in rows if at(gaps[gap], row))
    # Only another binding reading may need the field, and then the governing values on the way are all known.
    is_governing = gap in _missing(group, node, row)
    paths: dict[str, tuple[str, ...]] = {node: (node,)}
    pending = deque([node])
    path = paths[node]
    while pending and field not in paths:
        parent = pending.popleft()
        for name in _read_by(group, parent, row, not is_governing):
            if name not in paths and (not is_governing or name == field or gap in _missing(group, name, row)):
                paths[name] = (*paths[parent], name)
                path = paths[name] if is_governing else path
                pending.append(name)
    return Lack(field, shared.case_names[row], paths.get(field, (*path, field)))


def _read_by(group: Group, node: str, row: int, every_reading: bool) -> Iterator[str]:
    contest = group.contests.get(node) if every_reading else None
    others = [reading.outcome for reading in contest.readings if reading.binds] if contest else []
    for outcome in (group.base.outcome(node), *others):
        if part := outcome.taken_at(row):
            yield from names_read(part.rule, part.branch, group.base.system)


def _tree(writer: StepWriter, node: str) -> Step:
    """Each quantity hangs from the step nearest the top that uses it, which keeps the tree shallow."""
    root = writer.step(node, is_root=True)
    placed, pending = {node}, deque([root])
    while pending:
        step = pending.popleft()
        for name in step.uses:
            if name not in placed:
                placed.add(name)
                step.children.append(writer.step(name))
                pending.append(step.children[-1])
    return root
