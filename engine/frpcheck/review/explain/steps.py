"""One step of a derivation: a value or a check, with its clause, its equation and its other readings."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from frpcheck.basics.dimensions import DIMENSIONS
from frpcheck.basics.figures import format_figure, format_ratio
from frpcheck.evaluation.group import Group
from frpcheck.evaluation.outcome import UNDECIDED, Outcome, Taken
from frpcheck.evaluation.status import STATUS_NAMES, status_of
from frpcheck.language.columns import at, gaps_at, holds, unknown
from frpcheck.language.interpret import interpret
from frpcheck.language.layout import as_text
from frpcheck.language.sums import as_worked
from frpcheck.language.syntax import Compare, Flag, Logic, Name, Node, names_in
from frpcheck.language.typeset import Equation
from frpcheck.results.model import Member
from frpcheck.results.working import CaseWorking, as_reported, cite_of
from frpcheck.rulebook.model import Form, Rule

Role = Literal["value", "demand", "capacity", "requirement", "because", "undecided", "not_met", "excused"]
Source = Literal["given", "assumed", "rule", "case", "missing", "none"]


@dataclass(frozen=True, slots=True)
class Citation:
    document: str
    clause: str
    text: str
    rule: str
    summary: str
    standing: str
    note: str


@dataclass(frozen=True, slots=True)
class Formula:
    role: Role
    symbols: str
    numbers: str | None
    """With the values put in. None where that adds nothing."""
    result: str | None = None


@dataclass(frozen=True, slots=True)
class Passed:
    """A rule that was passed over, and the condition that was false."""

    cite: Citation
    in_basis: bool
    conditions: Sequence[Formula]


@dataclass(frozen=True, slots=True)
class Alternative:
    cite: Citation
    binds: bool
    settled_by: str | None
    value: float | bool | str | None
    text: str
    formulas: Sequence[Formula]
    statuses: Mapping[str, str]
    """The checks whose status it would change, and what to."""


@dataclass(slots=True)
class Step:
    name: str
    label: str
    symbol: str
    """As it appears in formulas."""
    value: float | bool | str | None
    """In base units; for a check, its status in this case under the governing reading. None where unknown."""
    unit: str
    text: str
    source: Source
    remarks: list[str] = field(default_factory=list)
    cite: Citation | None = None
    formulas: Sequence[Formula] = ()
    table: Sequence[Sequence[str]] = ()
    """A solver's working, headings first."""
    passed_over: Sequence[Passed] = ()
    readings: Sequence[Alternative] = ()
    uses: Sequence[str] = ()
    children: list["Step"] = field(default_factory=list)
    """Those of `uses` that are not expanded elsewhere in the tree."""


class StepWriter:
    def __init__(self, group: Group, member: Member, row: int) -> None:
        self.group, self.base, self.book, self.row = group, group.base, group.book, row
        self.system, self.quantities = group.base.system, group.book.vocabulary.quantities
        self.working, self.alone = CaseWorking(group, row), group.base.restricted_to(row)
        self.conflicts = {conflict.quantity: conflict for conflict in member.conflicts}

    def step(self, node: str, is_root: bool = False) -> Step:
        with np.errstate(all="ignore"):
            outcome, quantity = self.base.outcome(node), self.quantities.get(node)
            part = outcome.taken_at(self.row)
            value, text = self._result(node, outcome)
            unit = DIMENSIONS[quantity.dimension].base[self.system] if quantity and quantity.is_numeric else ""
            symbol = as_text(Equation(Name(node), self.working.typesetter).symbolic) if quantity else ""
            step = Step(node.rpartition(":")[2], self.book.title_of(node), symbol, value, unit, text, "none")
            if part:
                step.label = part.rule.title or step.label
                step.source = "assumed" if part.rule.is_default else "rule"
                step.cite, shown = self._citation(part.rule, part.branch), list(self._formulas(part, outcome, is_root))
                step.formulas = [formula for formula, _ in shown]
                step.uses = self._uses([tree for _, tree in shown], outcome, part.rule.figures)
            elif at(outcome.given, self.row):
                step.source = "given" if quantity and self.working.is_typed(node) else "case"
            elif quantity and quantity.is_input:
                step.source, step.text = "missing", "not given"
            if part is None and step.source in ("none", "missing") and (is_root or step.source == "none"):
                self._add_rules_passed_over(step, node)
            self._add_details(step, node, outcome)
            return step

    def _result(self, node: str, outcome: Outcome) -> tuple[float | bool | str | None, str]:
        if node not in self.quantities:
            status = STATUS_NAMES[int(at(status_of(outcome.column), self.row))]
            if node not in self.book.checks:
                status = {"pass": "applies", "not_applicable": status}.get(status, "may apply")
            elif node in self.group.checks and any(rule.built_in for rule in self.book.rules_of[node]):
                status = STATUS_NAMES[int(at(self.group.checks[node].row_status, self.row))]
            ratio = float(outcome.ratio_at(self.row))
            return status, status.replace("_", " ") + (f", ratio {format_ratio(ratio)}" if math.isfinite(ratio) else "")
        if gaps_at(outcome.gaps, self.row):
            return None, "unknown" if at(outcome.covered, self.row) else "no rule gives it"
        value = as_reported(self.base.plain(node, at(outcome.data, self.row)))
        if isinstance(value, float):
            return value, format_figure(value, self.quantities[node].dimension, self.system)
        return value, ("yes" if value else "no") if isinstance(value, bool) else value

    def _citation(self, rule: Rule, branch: int) -> Citation:
        document, clause = cite_of(rule, branch, self.base)
        text = f"{self.book.packs[document].short_title} {clause}"
        return Citation(document, clause, text, rule.id, rule.summary, rule.standing, rule.note)

    def _formula(self, role: Role, tree: Node, result: str | None = None) -> tuple[Formula, Node]:
        equation = Equation(tree, self.working.typesetter)
        symbols, numbers = as_text(equation.symbolic), as_text(equation.substituted or equation.symbolic)
        return Formula(role, symbols, None if numbers == symbols else numbers, result), tree

    def _condition(self, role: Role, tree: Node) -> tuple[Formula, Node]:
        """Figures are put in. Other values are named, since `beam is wall` reads as nonsense."""
        formula, _ = self._formula(role, tree)
        if isinstance(tree, Compare) and all(self.quantities[name].is_numeric for name in names_in(tree)):
            return formula, tree
        values = {
            name: self._result(name, self.base.outcome(name))
            for name in names_in(tree)
            if self.quantities[name].dimension != "bar_sizes"
        }
        named = [f"{name} is {text}" for name, (value, text) in values.items() if value is not None]
        numbers = ", ".join(said for said in named if said != formula.symbols)
        return replace(formula, numbers=None if isinstance(tree, Name) else numbers or None), tree

    def _formulas(self, part: Taken, outcome: Outcome, is_root: bool = False) -> Iterator[tuple[Formula, Node]]:
        form, conditions = part.rule.forms[self.system], list[tuple[Role, Node]]()
        if part.branch == UNDECIDED:
            tests = [form.when, *(branch.when for branch in form.branches)]
            open_test = next((test for test in tests if self._truth(test) is None), form.when)
            conditions += [("undecided", each) for each in self._deciding(open_test, None)]
        elif part.rule.kind == "gives":
            branch = form.branches[part.branch]
            if isinstance(branch.value, Node) and names_in(branch.value):
                yield self._formula("value", as_worked(branch.value, self.alone))
            chosen = self._deciding(branch.when, True)
            conditions += [("because", each) for each in chosen if is_root or not _only_sorts_members(each)]
            earlier = [each for case in form.branches[: part.branch] for each in self._deciding(case.when, False)[:1]]
            conditions += [("not_met", each) for each in earlier if is_root or self._weighs_figures(each)]
        if part.rule.kind == "check":
            yield from self._sides(form, outcome)
        if part.branch != UNDECIDED:
            applying = [each for each in self._deciding(form.when, True) if not _only_sorts_members(each)]
            conditions += [("because", each) for each in applying if is_root or self._weighs_figures(each)]
        yield from (self._condition(role, tree) for role, tree in dict.fromkeys(conditions))

    def _weighs_figures(self, condition: Node) -> bool:
        """Below the top of the tree, conditions on what kind of member it is would bury those on its figures."""
        return isinstance(condition, Compare) and any(self.quantities[name].is_numeric for name in names_in(condition))

    def _sides(self, form: Form, outcome: Outcome) -> Iterator[tuple[Formula, Node]]:
        sides: list[tuple[Role, Node | None]] = [("demand", form.demand), ("capacity", form.capacity)]
        for role, tree in sides:
            if tree:
                figure = float(at(getattr(outcome, role), self.row))
                shown = format_figure(figure, form.dimension, self.system) if math.isfinite(figure) else "unknown"
                yield self._formula(role, tree, shown)
        if form.require and not isinstance(form.require, Flag):
            yield self._condition("requirement", form.require)
        if form.review_if and self._truth(form.review_if) is not False and self._is_unmet(outcome):
            yield self._condition("excused" if self._truth(form.review_if) else "undecided", form.review_if)

    def _is_unmet(self, outcome: Outcome) -> bool:
        return STATUS_NAMES[int(at(outcome.data, self.row))] in ("review", "fail")

    def _truth(self, condition: Node) -> bool | None:
        answer = interpret(condition, self.alone)
        return None if unknown(answer.gaps) else bool(holds(answer))

    def _deciding(self, condition: Node, truth: bool | None) -> list[Node]:
        """The simple parts that make a condition true, false or unknown. None if it is not so."""
        if isinstance(condition, Flag) or self._truth(condition) is not truth:
            return []
        if isinstance(condition, Logic):
            return [each for part in condition.parts for each in self._deciding(part, truth)]
        return [condition]

    def _uses(self, trees: Sequence[Node], outcome: Outcome, figures: Sequence[str]) -> list[str]:
        """An unknown quantity that did not make this one unknown was only asked about, and is left out."""
        gaps = set(gaps_at(outcome.gaps, self.row))
        names = dict.fromkeys((*names_in(*trees), *figures))
        lacks = {name: set(gaps_at(self.base.outcome(name).gaps, self.row)) for name in names}
        return [name for name in names if not lacks[name] or lacks[name] & gaps]

    def _add_rules_passed_over(self, step: Step, node: str) -> None:
        candidates, reasons = self.group.basis.candidates.get(node, ()), dict[Rule, list[Node]]()
        for rule in candidates or self.book.rules_of.get(node, ()):
            form = rule.forms[self.system]
            false = self._deciding(form.when, False) if candidates else []
            if candidates and not false:
                false = [each for case in form.branches for each in self._deciding(case.when, False)[:1]]
            reasons[rule] = list(dict.fromkeys(false))
        # Rules for other kinds of member are worth naming only if there are no others.
        concerned = {rule: false for rule, false in reasons.items() if not self._is_for_others(rule)}
        reasons = concerned or {rule: [*filter(_only_sorts_members, false)] for rule, false in reasons.items()}
        step.passed_over = [
            Passed(self._citation(rule, UNDECIDED), bool(candidates), [self._condition("not_met", c)[0] for c in false])
            for rule, false in reasons.items()
        ]
        step.uses = names_in(*(condition for false in reasons.values() for condition in false))

    def _is_for_others(self, rule: Rule) -> bool:
        when = rule.forms[self.system].when
        parts = when.parts if isinstance(when, Logic) and when.operator == "and" else (when,)
        return any(_only_sorts_members(part) and self._truth(part) is False for part in parts)

    def _add_details(self, step: Step, node: str, outcome: Outcome) -> None:
        if step.value == "not_applicable" and any(rule.built_in for rule in self.book.rules_of.get(node, ())):
            step.remarks.append("The engine makes this check itself, and found nothing for it to report.")
        value = self.working.value(node) if node in self.quantities else None
        if value and value.replaces_rule:
            step.remarks.append("It replaces the value that the rules would derive.")
        if value and value.also:
            cites = (f"{self.book.packs[document].short_title} {clause}" for document, clause in value.also)
            step.remarks.append(f"The same by {', '.join(cites)}.")
        if value and value.working:
            columns = value.working.columns
            step.table = [[heading for heading, _ in columns]] + [
                [
                    cell if isinstance(cell, str) else format_figure(cell, dimension, self.system)
                    for cell, (_, dimension) in zip(row, columns, strict=True)
                ]
                for row in value.working.rows
            ]
        inherited = {gap for name in step.uses for gap in gaps_at(self.base.outcome(name).gaps, self.row)}
        for gap in gaps_at(outcome.gaps, self.row) if step.cite else ():
            if gap not in inherited and gap.kind != "no_rule":
                lacks = f"{gap.subject} lacks a count or a spacing that this needs."
                step.remarks.append(lacks if gap.kind == "missing" else f"It cannot be computed: {gap.subject}.")
        step.readings = list(self._alternatives(node))

    def _alternatives(self, node: str) -> Iterator[Alternative]:
        contest, conflict = self.group.contests.get(node), self.conflicts.get(node)
        effects = {reading.rule: reading.statuses for reading in conflict.readings} if conflict else {}
        for reading in contest.readings if contest else ():
            if contest and at(reading.differs, self.row) and (part := reading.outcome.taken_at(self.row)):
                value, text = self._result(node, reading.outcome)
                # Another manual's formula may rest on quantities that this member's basis does not give.
                formulas = [formula for formula, _ in self._formulas(part, reading.outcome)] if reading.binds else []
                yield Alternative(
                    cite=self._citation(part.rule, part.branch),
                    binds=reading.binds,
                    settled_by=next((how for how, rows in contest.settled.items() if at(rows, self.row)), None),
                    value=value,
                    text=text,
                    formulas=formulas,
                    statuses=effects.get(part.rule.id, {}),
                )


def _only_sorts_members(condition: Node) -> bool:
    return set(names_in(condition)) in ({"type"}, {"product"})
