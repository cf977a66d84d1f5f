"""Which values the checks really read, found by walking back from them along the cases that were taken."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from frpcheck.basics.dimensions import System
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.outcome import UNDECIDED
from frpcheck.language.columns import Column, Mask, both, either, holds, negate, settle, without
from frpcheck.language.interpret import interpret
from frpcheck.language.sums import counted_rows
from frpcheck.language.syntax import Call, Logic, Name, Node, children, names_in
from frpcheck.rulebook.model import Rule

RULES_REMEMBERED = 10_000


@lru_cache(maxsize=RULES_REMEMBERED)
def names_read(rule: Rule, branch: int, system: System) -> tuple[str, ...]:
    """What the value names, and then what the conditions on the way to it name."""
    return names_in(*_formulas(rule, branch, system))


def _formulas(rule: Rule, branch: int, system: System) -> tuple[Node, ...]:
    form = rule.forms[system]
    if branch == UNDECIDED or rule.kind != "gives":
        return form.formulas
    value = form.branches[branch].value
    conditions = (case.when for case in form.branches[: branch + 1])
    return (*([value] if isinstance(value, Node) else []), *conditions, form.when)


def rows_read(evaluator: Evaluator) -> dict[str, Mask]:
    read: dict[str, Mask] = dict.fromkeys(evaluator.book.checks, True)
    for name, reach in _read_by_statics(evaluator):
        read[name] = either(read.get(name, False), reach)
    for node in reversed(evaluator.book.in_order(evaluator.outcomes)):
        for rule, branch, rows in evaluator.outcome(node).taken if node in read else ():
            if (wanted := both(read[node], rows)) is False:
                continue
            for formula in _formulas(rule, branch, evaluator.system):
                for name, reach in _reached(formula, wanted, evaluator):
                    read[name] = either(read.get(name, False), reach)
    return read


def _read_by_statics(evaluator: Evaluator) -> Iterator[tuple[str, Mask]]:
    """The analysis weighs every load, even one that governs at none of the sections that it keeps."""
    for node in evaluator.book.nodes_of_kind("splits"):
        for rule, _, rows in evaluator.outcome(node).taken:
            for _, fact in rule.forms[evaluator.system].facts if rule.along == "statics" else ():
                yield from _reached(fact, rows, evaluator)


def _reached(formula: Node, rows: Mask, evaluator: Evaluator) -> Iterator[tuple[str, Mask]]:
    """Asking whether a value exists does not read it, and nor does the rest of a condition that is already decided."""
    match formula:
        case Name(name):
            yield name, rows
        case Call("given" | "known" | "typed", _):
            pass
        case Call("in_sizes", (_, sizes)):  # that bars are of a size that is sold says nothing of what they carry
            yield from _reached(sizes, rows, evaluator)
        case Call("applies", (Name(name),)):
            yield name, both(rows, evaluator.outcome(name).undecided)
        case Call("max_over_cases" | "min_over_cases" | "min_over_span", (Name(name),)):
            yield name, evaluator.table.in_any_case(rows)
        case Call("sum" | "sum_known" as function, terms):
            for term in terms:
                if (counted := counted_rows(term, evaluator, rows, function != "sum")) is not False:
                    yield from _reached(term, counted, evaluator)
        case Logic(operator, parts):
            for part in parts:
                yield from _reached(part, rows, evaluator)
                if part is parts[-1] or (rows := without(rows, _decides(part, operator, rows, evaluator))) is False:
                    break
        case _:
            for child in children(formula):
                yield from _reached(child, rows, evaluator)


def _decides(part: Node, operator: str, rows: Mask, evaluator: Evaluator) -> Mask:
    with np.errstate(all="ignore"):
        data, gaps = interpret(part, evaluator, rows)
    return holds(Column(data if operator == "or" else negate(settle(data)), gaps))
