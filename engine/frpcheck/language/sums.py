"""Sums over the kinds of load, in which a term that is nil asks for nothing."""

from dataclasses import replace
from functools import reduce
from typing import TYPE_CHECKING, Any

import numpy as np

from frpcheck.language.columns import NO_GAPS, Column, Mask, choose, limited, merged, settle, unknown, without
from frpcheck.language.syntax import Arithmetic, Call, Name, Node, Number

if TYPE_CHECKING:
    from frpcheck.language.interpret import Scope

SUMS = ("sum", "sum_known")


def factors_of(term: Node) -> list[Node]:
    return [*factors_of(term.left), term.right] if isinstance(term, Arithmetic) and term.operator == "*" else [term]


def counted_rows(term: Node, scope: "Scope", rows: Mask, only_known: bool) -> Mask:
    """A term counts unless no rule gives its first factor, or one of its named factors is known to be zero."""
    names = [factor.name for factor in factors_of(term) if isinstance(factor, Name)]
    if names and isinstance(factors_of(term)[0], Name):
        applies, gaps = scope.applies(names[0])
        rows = without(rows, without(settle(np.logical_not(applies)), unknown(gaps)))
    for name in names:
        if rows is False:
            break
        data, gaps = scope.column(name)
        rows = without(rows, without(settle(data == 0), unknown(gaps)))
        rows = without(rows, unknown(gaps)) if only_known else rows
    return rows


def total(terms: list[tuple[Mask, Column]]) -> Column:
    data: Any = np.float64(0)
    gaps = NO_GAPS
    for rows, column in terms:
        data, gaps = data + choose(rows, column.data, 0.0), merged(gaps, limited(column.gaps, rows))
    return Column(data, gaps)


def as_worked(formula: Node, row: "Scope") -> Node:
    """The formula as it is printed for one load case: a sum with only the terms that count, and no factor of one."""
    match formula:
        case Call("sum" | "sum_known" as function, terms):
            counted = [_without_ones(term, row) for term in terms if counted_rows(term, row, True, function != "sum")]
            return reduce(lambda left, right: Arithmetic("+", left, right), counted) if counted else Number(0, "0")
        case Call("by_statics", (result, *inputs)):
            had = (each for each in inputs if isinstance(each, Name) and not row.column(each.name).gaps)
            return replace(formula, arguments=(result, *had))
        case Call(_, arguments):
            return replace(formula, arguments=tuple(as_worked(argument, row) for argument in arguments))
        case Arithmetic(operator, left, right):
            return Arithmetic(operator, as_worked(left, row), as_worked(right, row))
    return formula


def _without_ones(term: Node, row: "Scope") -> Node:
    first, *rest = factors_of(term)
    if rest and isinstance(first, Name) and not (column := row.column(first.name)).gaps and column.data == 1:
        return reduce(lambda left, right: Arithmetic("*", left, right), rest)
    return term
