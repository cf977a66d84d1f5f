"""A member's result, built from its group's columns only as it is asked for."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from typing import cast

import numpy as np

from frpcheck.evaluation.diagrams import plots
from frpcheck.evaluation.elevation import Elevation, elevation_of
from frpcheck.evaluation.group import Group
from frpcheck.evaluation.outcome import UNDECIDED
from frpcheck.evaluation.status import INCOMPLETE, PASS, STATUS_NAMES, WAIVED, status_of
from frpcheck.evaluation.table import Rows
from frpcheck.language.columns import Mask, at, both, settle, spread, unknown, without
from frpcheck.results.checks import STATUSES, checks_of, figure_or_none
from frpcheck.results.conflicts import conflicts_of
from frpcheck.results.limits import with_limits_cited
from frpcheck.results.model import (
    STRENGTHS,
    Check,
    CheckColumn,
    CheckWorking,
    Cite,
    Claim,
    ClaimMatch,
    Conflict,
    Diagram,
    Remark,
    Status,
    Value,
    Verdict,
)
from frpcheck.results.working import CaseWorking, as_reported

_LONE_CASE = "1"
_CASES_REMEMBERED = 32
_JUST_MEETS = 0.995


class GroupResult:
    """What a group's members share."""

    def __init__(self, group: Group) -> None:
        self.group, self.ids = group, [group.design.ids[place] for place in group.members]
        self.working_at = lru_cache(_CASES_REMEMBERED)(partial(CaseWorking, group))
        """By row. A member's checks share a few cases, and members are read one after another."""
        statuses = np.array([np.full(len(group.members), PASS), *(check.status for check in group.checks.values())])
        waived = statuses == WAIVED
        self.verdicts = cast(list[Verdict], [STATUS_NAMES[worst] for worst in np.where(waived, PASS, statuses).max(0)])
        self.has_waivers: list[bool] = waived.any(axis=0).tolist()

    @cached_property
    def case_names(self) -> list[str]:
        table = self.group.table
        names = [self.group.design.cases[row] for row in table.design_row.tolist()]
        unnamed = table.per_member(table.design_row) == table.per_member(table.design_row, np.minimum)
        bare = (unnamed[table.member] & (np.array(names, object) == _LONE_CASE)).tolist()
        for choice, needed in table.naming.items():
            codes = spread(table.inputs[choice].data, table.size).tolist()
            for row in np.flatnonzero(spread(needed, table.size)).tolist():
                part = table.pool.items[codes[row]]
                names[row], bare[row] = part if bare[row] else f"{names[row]}, {part}", False
        return names

    @cached_property
    def checks(self) -> Sequence[CheckColumn]:
        columns = (checks_of(self.group, name, self.case_names) for name in sorted(self.group.checks))
        return [with_limits_cited(self.group, column) for column in columns]

    @cached_property
    def governing(self) -> Sequence[tuple[str | None, float | None]]:
        """Each member's governing check and its ratio."""
        count, names = len(self.group.members), sorted(self.group.checks)
        best, ratios = np.full(count, -1), np.full(count, np.nan)
        worst, highest = np.zeros(count), np.zeros(count)
        for index, name in enumerate(names):
            judged = self.group.checks[name]
            status = np.where(judged.status == WAIVED, PASS, judged.status)
            ratio = spread(judged.outcome.ratio_at(judged.worst_row), count)
            rank = np.where(np.isfinite(ratio) & (judged.status != WAIVED), ratio, 0)
            if self.group.book.rules_of[name][0].forms[self.group.base.system].dimension in STRENGTHS:
                rank[status == INCOMPLETE] += 1
            else:
                rank[(status == PASS) & (rank >= _JUST_MEETS)] = 0
            wins = (status > worst) | ((status == worst) & (status >= PASS) & (rank > highest))
            best[wins], ratios[wins], worst[wins], highest[wins] = index, ratio[wins], status[wins], rank[wins]
        found = zip(best.tolist(), ratios.tolist(), strict=True)
        return [(names[index] if index >= 0 else None, figure_or_none(ratio)) for index, ratio in found]

    @cached_property
    def contested(self) -> Mapping[int, Mapping[str, None]]:
        contested: dict[int, dict[str, None]] = {}
        for check in self.group.checks.values():
            for shift in check.shifts:
                node = shift.reading.rule.node
                for member in np.flatnonzero(shift.changes).tolist():
                    contested.setdefault(member, {})[node] = None
        return contested

    @cached_property
    def assumed(self) -> Mapping[str, Sequence[int]]:
        """For each default that some check read, each member's first row that read it, or -1."""
        group, rows = self.group, dict[str, Rows]()
        for name in group.book.in_order(group.read.keys() & group.book.vocabulary.quantities.keys()):
            for part in group.base.outcome(name).taken:
                if part.rule.is_default and part.branch != UNDECIDED:
                    used = spread(both(part.rows, group.read[name]), group.table.size)
                    first = group.table.best_rows(used)
                    rows[name] = np.where(used[first], first, rows.get(name, -1))
        return {name: first.tolist() for name, first in rows.items()}


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class MemberResult:
    """See `Member` for what each property means."""

    _shared: GroupResult
    _index: int

    def __repr__(self) -> str:
        return f"<Member {self.id}: {self.verdict}>"

    @property
    def _group(self) -> Group:
        return self._shared.group

    @property
    def _worst_row(self) -> int:
        return int(self._group.worst_row[self._index])

    @property
    def id(self) -> str:
        return self._shared.ids[self._index]

    @property
    def type(self) -> str | None:
        return cast(str | None, self._group.base.value_at("type", 0))

    @property
    def product(self) -> str:
        return self._group.basis.product

    @property
    def basis(self) -> tuple[str, ...]:
        return self._group.basis.documents

    @property
    def verdict(self) -> Verdict:
        return self._shared.verdicts[self._index]

    @property
    def rests_on_waivers(self) -> bool:
        return self.verdict == "pass" and self._shared.has_waivers[self._index]

    @property
    def case(self) -> str:
        return self._shared.case_names[self._worst_row]

    @property
    def cases(self) -> Sequence[str]:
        return [self._shared.case_names[row] for row in self._group.table.rows_of(self._index)]

    @property
    def inputs(self) -> Mapping[str, Mapping[str, float | bool | str]]:
        group = self._group
        rows = {group.design.cases[group.typed.design_row[row]]: row for row in group.typed.rows_of(self._index)}
        inputs: dict[str, dict[str, float | bool | str]] = {"": {}}
        for name, (data, present) in sorted(group.typed.inputs.items()):
            given = {case: at(data, row) for case, row in rows.items() if at(present, row)}
            if len(given) == len(rows) and len(set(given.values())) == 1:
                given = {"": given.popitem()[1]}
            for case, datum in given.items():
                inputs.setdefault(case, {})[name] = as_reported(group.base.plain(name, datum))
        return inputs

    @property
    def checks(self) -> Mapping[str, Check]:
        index = self._index
        columns = (column for column in self._shared.checks if column.fields["status"][index] != "not_applicable")
        return {column.id: column.check(index) for column in columns}

    @property
    def governing(self) -> str | None:
        return self._shared.governing[self._index][0]

    @property
    def ratio(self) -> float | None:
        return self._shared.governing[self._index][1]

    @property
    def contested(self) -> Sequence[str]:
        return list(self._shared.contested.get(self._index, ()))

    @property
    def values(self) -> Mapping[str, Value]:
        return self._shared.working_at(self._worst_row).values()

    @property
    def assumptions(self) -> Mapping[str, Value]:
        rows = {name: first[self._index] for name, first in self._shared.assumed.items() if first[self._index] >= 0}
        return {name: value for name, row in rows.items() if (value := self._shared.working_at(row).value(name))}

    def working(self, check: str) -> CheckWorking:
        return self._shared.working_at(int(self._group.checks[check].worst_row[self._index])).of_check(check)

    def status_alone(self, check: str) -> Status:
        statuses = status_of(self._group.base.outcome(check).column)
        return STATUSES[max(int(at(statuses, row)) for row in self._group.table.rows_of(self._index))]

    @property
    def conflicts(self) -> Sequence[Conflict]:
        found = conflicts_of(self._group, self._index, self._shared.case_names)
        return sorted(found, key=lambda conflict: (not conflict.changes_verdict, not conflict.binding))

    @property
    def claims(self) -> Sequence[Claim]:
        return [
            Claim(
                figure.quantity,
                figure.value,
                computed,
                status,
                figure.text,
                follows_from,
                tuple(ClaimMatch(kind, rule.target, rule.id, Cite(rule.pack, rule.clause)) for kind, rule in alike),
            )
            for figure, computed, status, follows_from, alike in self._group.findings.get(self._index, ())
        ]

    @property
    def checklist(self) -> Sequence[Remark]:
        return self._remarks("checklist")

    @property
    def advice(self) -> Sequence[Remark]:
        return self._remarks("advice")

    def _remarks(self, kind: str) -> list[Remark]:
        """A checklist item that may apply is listed. Advice is given only where it is known to apply."""
        base, remarks = self._group.base, dict[str, Remark]()
        rows = [self._worst_row, *self._group.table.rows_of(self._index)]
        for node in self._group.book.nodes_of_kind(kind):
            for rule, branch, mask in base.outcome(node).taken:
                row = next((row for row in rows if at(mask, row)), None)
                if row is not None and (branch != UNDECIDED or kind == "checklist"):
                    shown = {
                        name: self._greatest(name, mask, row) if kind == "checklist" else row for name in rule.figures
                    }
                    known = {name: base.value_at(name, each) for name, each in shown.items()}
                    figures = {name: as_reported(value) for name, value in known.items() if value is not None}
                    remarks.setdefault(node, Remark(rule.target, rule.id, Cite(rule.pack, rule.clause), figures))
        return list(remarks.values())

    def _greatest(self, name: str, mask: Mask, otherwise: int) -> int:
        """The row in which a figure is greatest, since one checklist item serves all the member's bars and cases."""
        data, gaps = self._group.base.column(name)
        if not np.ndim(data) or not self._group.book.vocabulary.quantities[name].is_numeric:
            return otherwise
        rows = np.array(self._group.table.rows_of(self._index))
        lacking = unknown({gap: settle(at(some, rows)) for gap, some in gaps.items()})
        rows = rows[spread(without(settle(at(mask, rows)), lacking), rows.size)]
        return int(rows[data[rows].argmax()]) if rows.size else otherwise

    @property
    def elevation(self) -> Elevation | None:
        return elevation_of(self._group, self._index)

    @property
    def diagrams(self) -> Sequence[Diagram]:
        names = self._shared.case_names
        return [
            Diagram(spec.title, spec.strength, spec.sweep, curve, [(names[row], *at) for row, at in loads.items()])
            for spec, curve, loads in plots(self._group.base, self._index, self._worst_row)
        ]
