"""Which values the checks really read, found by walking back from them along the cases that were taken."""

from functools import lru_cache

from frpcheck.basics.dimensions import System
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.outcome import UNDECIDED
from frpcheck.language.columns import Mask, both, either
from frpcheck.language.syntax import Call, Node, names_in, walk
from frpcheck.rulebook.model import Rule

_RULES_REMEMBERED = 10_000


@lru_cache(maxsize=_RULES_REMEMBERED)
def names_read(rule: Rule, branch: int, system: System) -> tuple[str, ...]:
    """What the value reads, and then what the conditions on the way to it read."""
    form = rule.forms[system]
    if branch == UNDECIDED or rule.kind != "gives":
        return names_in(*form.formulas)
    value = form.branches[branch].value
    conditions = (case.when for case in form.branches[: branch + 1])
    return names_in(*([value] if isinstance(value, Node) else []), *conditions, form.when)


@lru_cache(maxsize=_RULES_REMEMBERED)
def _read_over_cases(rule: Rule) -> tuple[str, ...]:
    nodes = (node for form in rule.forms.values() for formula in form.formulas for node in walk(formula))
    return names_in(*(node for node in nodes if isinstance(node, Call) and node.function.endswith("_over_cases")))


def rows_read(evaluator: Evaluator) -> dict[str, Mask]:
    read: dict[str, Mask] = dict.fromkeys(evaluator.book.checks, True)
    for node in reversed(evaluator.book.in_order(evaluator.outcomes)):
        for rule, branch, rows in evaluator.outcome(node).taken if node in read else ():
            if (wanted := both(read[node], rows)) is not False:
                for name in names_read(rule, branch, evaluator.system):
                    reach = evaluator.table.in_any_case(wanted) if name in _read_over_cases(rule) else wanted
                    read[name] = either(read.get(name, False), reach)
    return read
