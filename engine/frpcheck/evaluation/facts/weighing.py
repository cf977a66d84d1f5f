"""Which facts the checks weighed, counting those that showed a provision not to apply."""

from collections.abc import Collection
from functools import lru_cache

import numpy as np

from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.status import REVIEW, status_of
from frpcheck.evaluation.usage import RULES_REMEMBERED
from frpcheck.language.columns import Column, Mask, both, either, holds, negate, settle, without
from frpcheck.language.interpret import interpret
from frpcheck.language.syntax import Call, Logic, Name, Node, Not, children, walk
from frpcheck.rulebook.model import Rule

_IDENTITY = frozenset(("type", "product"))


def rows_weighed(evaluator: Evaluator, fields: Collection[str]) -> dict[str, Mask]:
    """For each field, the rows in which its value reaches a check under some reading that binds."""
    book, scales = evaluator.book, _Scales(evaluator)
    candidates = evaluator.basis.candidates if fields else {}
    first = {node for node, rules in candidates.items() if any(_mentioned(rule).intersection(fields) for rule in rules)}
    between = first.union(*map(book.downstream, first)) & candidates.keys()
    with np.errstate(all="ignore"):
        for node in reversed(book.in_order(between)):
            scales.weigh(node)
    return {name: scales.valued.get(name, False) for name in fields}


@lru_cache(maxsize=RULES_REMEMBERED)
def _mentioned(rule: Rule) -> frozenset[str]:
    """With the names under `given` and `typed`, which make no edge in the graph."""
    formulas = (formula for form in rule.forms.values() for formula in form.formulas)
    return frozenset(node.name for formula in formulas for node in walk(formula) if isinstance(node, Name))


def _is_about_identity(condition: Node) -> bool:
    return all(node.name in _IDENTITY for node in walk(condition) if isinstance(node, Name))


class _Scales:
    """Walks back from the checks. Of each quantity they need the value, or only whether a rule gives it."""

    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator, book = evaluator, evaluator.book
        self.valued: dict[str, Mask] = dict.fromkeys((*book.checks, *book.nodes_of_kind("splits")), True)
        self.asked: dict[str, Mask] = {}

    def weigh(self, node: str) -> None:
        evaluator, valued = self.evaluator, self.valued.get(node, False)
        if (wanted := either(valued, self.asked.get(node, False))) is False:
            return
        wanted = without(wanted, evaluator.outcome(node).given)
        for rule in evaluator.basis.candidates[node]:
            rows = evaluator.not_set_aside(evaluator.basis.exceptions_to(rule), wanted)
            if rows is not False:
                self._weigh_rule(rule, rows, valued)

    def _weigh_rule(self, rule: Rule, rows: Mask, valued: Mask) -> None:
        form = rule.forms[self.evaluator.system]
        self._read(form.when, rows)
        if (rows := without(rows, self._is(False, form.when, rows))) is False:
            return
        if rule.along:
            self._read_presence(form.when, rows)  # the engine itself lays these out along the member
        if rule.kind == "check":
            # That a field is given is all that matters where a check asks for it, or refers the member for it.
            referred = both(rows, settle(status_of(self.evaluator.outcome(rule.node).column) >= REVIEW))
            self._read_presence(form.when, referred)
            self._read_presence(form.require, rows)
        for formula in (form.demand, form.capacity, form.require, form.review_if, *(part for _, part in form.facts)):
            self._read(formula, rows)
        for branch in form.branches:
            self._read(branch.when, rows)
            if isinstance(branch.value, Node):
                self._read(branch.value, without(both(rows, valued), self._is(False, branch.when, rows)))
            if rule.kind == "gives" and (rows := without(rows, self._is(True, branch.when, rows))) is False:
                return

    def _read(self, formula: Node | None, rows: Mask) -> None:
        match formula:
            case _ if rows is False:
                pass
            case None | Call("given" | "in_sizes", _):
                pass
            case Name(name):
                self.valued[name] = either(self.valued.get(name, False), rows)
            case Call("applies" | "known", (Name(name),)):
                self.asked[name] = either(self.asked.get(name, False), rows)
            case Call("max_over_cases" | "min_over_cases" | "min_over_span", (name,)):
                self._read(name, self.evaluator.table.in_any_case(rows))
            case Logic(operator, parts):
                # A rule for another type or product weighs nothing, in whatever order its condition is written.
                for part in sorted(parts, key=_is_about_identity, reverse=True):
                    self._read(part, rows)
                    if (rows := without(rows, self._is(operator == "or", part, rows))) is False:
                        break
            case _:
                for child in children(formula):
                    self._read(child, rows)

    def _read_presence(self, condition: Node | None, rows: Mask) -> None:
        match condition:
            case Call("given" | "known" | "applies", (Name() as name,)) if name.name in self.evaluator.table.inputs:
                self._read(name, rows)
            case Logic(_, parts):
                for part in parts:
                    self._read_presence(part, without(rows, self._is(False, part, rows)))
            case Not(operand) if rows is not False:
                self._read_presence(operand, both(rows, self._is(False, condition, rows)))

    def _is(self, truth: bool, condition: Node, rows: Mask) -> Mask:
        data, gaps = interpret(condition, self.evaluator, rows)
        return holds(Column(data if truth else negate(settle(data)), gaps))
