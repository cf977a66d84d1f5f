"""Takes members that share a type, a basis and their rulings through every step of evaluation."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from frpcheck.basics.errors import Problem
from frpcheck.evaluation.checks import JudgedCheck, judge_check, worst_cases
from frpcheck.evaluation.claims import audit
from frpcheck.evaluation.conflicts import find_contests, try_each_alone, try_together
from frpcheck.evaluation.decisions import lapse_of, preferred_by, ruled_rules
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.facts.guards import overruled_properties, uncovered_members, unread_loads
from frpcheck.evaluation.facts.handovers import handed_over
from frpcheck.evaluation.facts.unread import unread_facts
from frpcheck.evaluation.outcome import UNDECIDED, rows_of
from frpcheck.evaluation.outside.unheeded import unheeded_rules
from frpcheck.evaluation.splits import split_cases
from frpcheck.evaluation.status import FAIL, INCOMPLETE, PASS, REVIEW, WAIVED
from frpcheck.evaluation.table import Table
from frpcheck.evaluation.usage import rows_read
from frpcheck.language.columns import at, spread
from frpcheck.reading.model import Design, Ruling, Waiver
from frpcheck.rulebook.basis import Basis


class Group:
    """Members are numbered from 0 within the group; `members` gives each one's place in the design."""

    def __init__(self, design: Design, table: Table, basis: Basis, rulings: Sequence[Ruling]) -> None:
        self.design, self.basis, self.book, self.rulings = design, basis, basis.book, rulings
        preferred = preferred_by(rulings, basis)
        self.typed = table
        """As the design gives it, before any load case is split."""
        self.table = handed_over(split_cases(table, basis, preferred), basis, preferred)
        self.members: list[int] = design.member_of_row[self.table.design_row[self.table.starts]].tolist()
        self.base = Evaluator(self.table, basis, preferred).evaluate()
        self.read = rows_read(self.base)
        self.contests = find_contests(self.base)
        try_each_alone(self.base, self.contests)
        together = try_together(self.base, self.contests)
        self.checks = {
            check: judged
            for check in self.book.checks
            if (judged := judge_check(check, self.base, self.contests, together))
        }
        self.worst_row = worst_cases(self.checks, self.table)
        claims = {at: design.claims[member] for at, member in enumerate(self.members) if member in design.claims}
        self.findings = audit(self.base, claims, self.contests, self.worst_row)
        self._add_built_in_checks()

    def _add_built_in_checks(self) -> None:
        doubts = {
            member: [found.figure.quantity for found in findings if found.status != "agrees"]
            for member, findings in self.findings.items()
        }
        reasons: Mapping[str | None, dict[int, str]] = {
            "claims": {member: f"Not confirmed: {', '.join(names)}." for member, names in doubts.items() if names},
            "unread_loads": unread_loads(self.base, self.read),
            "unread_facts": unread_facts(self.base, self.typed, self.read, self.design),
            "unheeded_rules": unheeded_rules(self.base, self.typed, self.read),
            "no_checks": uncovered_members(self.base),
            "product_properties": overruled_properties(self.base, self.design),
        }
        for check in self.book.checks:
            for built_in in {rule.built_in for rule in self.book.rules_of[check]} - {None}:
                status = np.zeros(len(self.members), np.int8)
                status[list(doubts) if built_in == "claims" else []] = PASS
                status[list(reasons[built_in])] = REVIEW
                if status.any():
                    outcome, row_status = self.base.outcome(check), status[self.table.member]
                    self.checks[check] = JudgedCheck(
                        outcome, row_status, {}, (), self.worst_row, status, reasons[built_in]
                    )

    def refusals(self) -> Iterator[Problem]:
        for node in self.book.nodes_of_kind("refuses"):
            for rule, branch, rows in self.base.outcome(node).taken:
                for member in np.flatnonzero(self.table.per_member(rows)).tolist() if branch != UNDECIDED else ():
                    row = next(row for row in self.table.rows_of(member) if at(rows, row))
                    place = self.design.locate(int(self.table.design_row[row]), rule.target)
                    message = f"{rule.summary} {rule.remedy}".strip()
                    yield Problem(place, message, self.design.ids[self.members[member]], rule.target)

    def ruled_members(self, ruling: Ruling) -> list[int]:
        """Those, by their place in the design, for which the ruling's reading governs."""
        if ruling not in self.rulings:
            return []
        chosen = ruled_rules(ruling, self.basis)
        rows = rows_of([part for part in self.base.outcome(ruling.quantity).taken if part.rule in chosen])
        return [self.members[member] for member in np.flatnonzero(self.table.per_member(rows))]

    def waive(self, waiver: Waiver) -> list[int]:
        """Returns the members, by their place in the design, that it cleared."""
        if not (check := self.checks.get(waiver.check)):
            return []
        named = None if waiver.members is None else set(waiver.members)
        open_members = np.flatnonzero((check.status == INCOMPLETE) | (check.status == REVIEW)).tolist()
        concerned = [each for each in open_members if named is None or self.design.ids[self.members[each]] in named]
        outcome, count = check.outcome, len(self.members)
        ratios = spread(at(np.where(outcome.capacity <= 0, np.inf, outcome.ratio), check.worst_row), count).tolist()
        lapses = {each: lapse_of(waiver, self.design, self.members[each], ratios[each]) for each in concerned}
        cleared = [each for each in concerned if not lapses[each]]
        check.lapses = {each: why for each, why in (check.lapses | lapses).items() if why}
        check.status[cleared] = WAIVED
        check.reasons.update(dict.fromkeys(cleared, f"Waived by {waiver.by}: {waiver.reason}"))
        return [self.members[member] for member in cleared]

    def cast_doubts(self) -> None:
        """A check that passes on a figure which another check still questions is referred with it."""
        for name, questioning in self.checks.items():
            for rule, _, rows in questioning.outcome.taken:
                if not rule.doubts:
                    continue
                is_open = self.table.per_member(rows) & (questioning.status >= REVIEW)
                reason = f"It rests on a figure that is in doubt: see “{self.book.title_of(name)}”."
                for check in filter(None, map(self.checks.get, rule.doubts)):
                    doubted = np.flatnonzero(is_open & (check.status == PASS)).tolist()
                    check.status[doubted] = REVIEW
                    check.reasons.update(dict.fromkeys(doubted, reason))
                    check.doubted_by.update(dict.fromkeys(doubted, name))

    def make_strict(self) -> None:
        for check in self.checks.values():
            check.status[check.status == REVIEW] = FAIL
