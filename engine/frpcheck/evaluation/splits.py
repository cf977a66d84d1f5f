"""Makes several load cases of one, as the `splits` rules direct."""

from dataclasses import replace

import numpy as np

from frpcheck.evaluation.evaluator import Evaluator, Preferred
from frpcheck.evaluation.table import Table
from frpcheck.language.columns import Mask, both, either, holds, settle, spread, unknown, without
from frpcheck.language.interpret import interpret
from frpcheck.language.syntax import Text
from frpcheck.rulebook.basis import Basis


def split_cases(table: Table, basis: Basis, preferred: Preferred) -> Table:
    for node in basis.book.in_order(basis.book.nodes_of_kind("splits")):
        if node in basis.candidates:
            table = _split(Evaluator(table, basis, preferred), node)
    return table


def _split(evaluator: Evaluator, node: str) -> Table:
    table, name = evaluator.table, evaluator.basis.candidates[node][0].target
    made: dict[int, Mask] = {}
    undecided: Mask = False
    for rule, branch, rows in evaluator.evaluate([node]).outcome(node).taken:
        for case in rule.forms[table.system].branches if branch >= 0 else ():
            assert isinstance(case.value, Text)
            with np.errstate(all="ignore"):
                condition = interpret(case.when, evaluator, rows)
            code = table.pool.code(case.value.value)
            made[code] = either(made.get(code, False), both(rows, holds(condition)))
            undecided = either(undecided, both(rows, unknown(condition.gaps)))
    # Dropping a case that may be needed could hide a failure, so a row that is not wholly decided stays whole.
    made = {code: kept for code, rows in made.items() if (kept := without(rows, undecided)) is not False}
    if not made:
        return table
    chosen = np.column_stack([spread(rows, table.size) for rows in made.values()])
    counts = chosen.sum(axis=1)
    rows_taken, option = np.nonzero(np.column_stack([chosen, counts == 0]))
    codes = np.array([*made, 0])[option]
    longer = table.take(rows_taken).with_input(name, codes, settle(codes > 0))
    return replace(longer, naming={**longer.naming, name: settle(counts[rows_taken] > 1)})
