"""Cites an outside pack for a check whose limit is that pack's, so that a letter never lays it to another document."""

from collections.abc import Iterator

import numpy as np

from frpcheck.evaluation.group import Group
from frpcheck.evaluation.outcome import UNDECIDED, Taken
from frpcheck.language.columns import at, both, spread
from frpcheck.language.syntax import Node, names_in
from frpcheck.results.model import CheckColumn
from frpcheck.results.working import cite_of

_DEEPEST = 2


def with_limits_cited(group: Group, column: CheckColumn) -> CheckColumn:
    if all(pack.shipped for pack in group.basis.packs):
        return column
    judged, cites = group.checks[column.id], list(column.fields["cite"])
    for rule, _, rows in judged.outcome.taken:
        form = rule.forms[group.base.system]
        if group.book.packs[rule.pack].shipped and form.demand and form.capacity:
            for side in (form.capacity, form.demand):
                for part in _outside_sources(group, side, form.dimension):
                    concerned = spread(at(both(rows, part.rows), judged.worst_row), len(cites))
                    for member in np.flatnonzero(concerned).tolist():
                        cites[member] = cite_of(part.rule, part.branch, group.base)
    return column._replace(fields={**column.fields, "cite": cites})


def _outside_sources(group: Group, formula: Node, dimension: str, depth: int = 0) -> Iterator[Taken]:
    """The outside rules that give a side of a check, or a figure of the same kind from which that side is taken."""
    for name in names_in(formula):
        quantity = group.book.vocabulary.quantities[name]
        if depth and (quantity.dimension != dimension or quantity.is_input):
            continue
        for part in group.base.outcome(name).taken:
            pack = group.book.packs[part.rule.pack]
            if part.branch == UNDECIDED or part.rule.own_product:
                continue
            value = part.rule.forms[group.base.system].branches[part.branch].value
            if not pack.shipped:
                yield part
            elif pack.kind != "mechanics" and isinstance(value, Node) and depth < _DEEPEST:
                for source in _outside_sources(group, value, dimension, depth + 1):
                    yield source._replace(rows=both(source.rows, part.rows))
