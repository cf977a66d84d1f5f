"""Makes several load cases of one, as the `splits` rules direct."""

from dataclasses import replace
from itertools import takewhile

import numpy as np

from frpcheck.evaluation.along.placing import placed_in_zones
from frpcheck.evaluation.along.rows import with_critical_sections
from frpcheck.evaluation.combinations import combinations_needed
from frpcheck.evaluation.evaluator import Evaluator, Preferred
from frpcheck.evaluation.table import Table
from frpcheck.language.columns import Mask, both, either, holds, settle, spread, unknown, without
from frpcheck.language.interpret import interpret
from frpcheck.language.syntax import Text
from frpcheck.rulebook.basis import Basis
from frpcheck.rulebook.model import Rule


def split_cases(table: Table, basis: Basis, preferred: Preferred, before: str | None = None) -> Table:
    for node in takewhile(lambda node: node != before, basis.book.in_order(basis.book.nodes_of_kind("splits"))):
        if node in basis.candidates:
            table = _split(Evaluator(table, basis, preferred), node)
    return table


def cases_made(rule: Rule, evaluator: Evaluator, rows: Mask) -> dict[str, Mask]:
    """By name, the rows for which a rule makes each case."""
    if rule.equations:
        rules = evaluator.basis.candidates[rule.node]
        return combinations_needed([rule, *(other for other in rules if other is not rule)], evaluator, rows)
    made: dict[str, Mask] = {}
    undecided: Mask = False
    for case in rule.forms[evaluator.system].branches:
        assert isinstance(case.value, Text)
        with np.errstate(all="ignore"):
            condition = interpret(case.when, evaluator, rows)
        made[case.value.value] = both(rows, holds(condition))
        undecided = either(undecided, both(rows, unknown(condition.gaps)))
    # Dropping a case that may be needed could hide a failure, so a row that is not wholly decided stays whole.
    return {name: kept for name, some in made.items() if (kept := without(some, undecided)) is not False}


def _split(evaluator: Evaluator, node: str) -> Table:
    table, name = evaluator.table, evaluator.basis.candidates[node][0].target
    made: dict[int, Mask] = {}
    for rule, branch, rows in evaluator.evaluate([node]).outcome(node).taken:
        if rule.along and branch >= 0:
            return (with_critical_sections if rule.along == "statics" else placed_in_zones)(evaluator, rule, rows)
        for case, some in cases_made(rule, evaluator, rows).items() if branch >= 0 else ():
            code = table.pool.code(case)
            made[code] = either(made.get(code, False), some)
    if not made:
        return table
    chosen = np.column_stack([spread(rows, table.size) for rows in made.values()])
    counts = chosen.sum(axis=1)
    rows_taken, option = np.nonzero(np.column_stack([chosen, counts == 0]))
    codes = np.array([*made, 0])[option]
    longer = table.take(rows_taken).with_input(name, codes, settle(codes > 0))
    return replace(
        longer, naming={**longer.naming, name: either(longer.naming.get(name, False), settle(counts[rows_taken] > 1))}
    )
