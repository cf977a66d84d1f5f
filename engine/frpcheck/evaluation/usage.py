"""Which values the checks really read, found by walking back from them along the cases that were taken."""

from functools import cache

from frpcheck.basics.dimensions import System
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.outcome import UNDECIDED
from frpcheck.language.columns import Mask, both, either
from frpcheck.language.syntax import Node, names_in
from frpcheck.rulebook.model import Rule


@cache
def names_read(rule: Rule, branch: int, system: System) -> tuple[str, ...]:
    """What the value reads, and then what the conditions on the way to it read."""
    form = rule.forms[system]
    if branch == UNDECIDED or rule.kind != "gives":
        return names_in(*form.formulas)
    value = form.branches[branch].value
    conditions = (case.when for case in form.branches[: branch + 1])
    return names_in(*([value] if isinstance(value, Node) else []), *conditions, form.when)


def rows_read(evaluator: Evaluator) -> dict[str, Mask]:
    read: dict[str, Mask] = dict.fromkeys(evaluator.book.checks, True)
    for node in reversed(evaluator.book.in_order(evaluator.outcomes)):
        for rule, branch, rows in evaluator.outcome(node).taken if node in read else ():
            if (wanted := both(read[node], rows)) is not False:
                for name in names_read(rule, branch, evaluator.system):
                    read[name] = either(read.get(name, False), wanted)
    return read
