"""Moves a typed figure to another quantity in the load cases where that is what it means."""

from dataclasses import replace

import numpy as np

from frpcheck.evaluation.evaluator import Evaluator, Preferred
from frpcheck.evaluation.table import Input, Table
from frpcheck.language.columns import both, holds, without
from frpcheck.language.interpret import interpret
from frpcheck.language.syntax import names_in
from frpcheck.rulebook.basis import Basis


def handed_over(table: Table, basis: Basis, preferred: Preferred) -> Table:
    for handover in basis.book.handovers:
        if handover.field not in table.inputs:
            continue
        data, present = table.inputs[handover.field]
        evaluator = Evaluator(table, basis, preferred).evaluate(names_in(handover.when))
        with np.errstate(all="ignore"):
            moved = both(present, holds(interpret(handover.when, evaluator, present)))
        if moved is not False:
            changes = {handover.field: Input(data, without(present, moved)), handover.to: Input(data, moved)}
            table = replace(table, inputs={**table.inputs, **changes})
    return table
