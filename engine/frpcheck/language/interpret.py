"""The value of a formula, a column at a time."""

import math
from typing import Any, Protocol

import numpy as np

from frpcheck.basics.bars import NO_BARS
from frpcheck.basics.dimensions import FORMULA_UNITS, RELATIVE_TOLERANCE, System
from frpcheck.language.calls import call_function
from frpcheck.language.columns import (
    NO_GAPS,
    Column,
    Gap,
    Gaps,
    Mask,
    Pool,
    both,
    either,
    holds,
    limited,
    merged,
    negate,
    settle,
    unknown,
    without,
)
from frpcheck.language.functions import FUNCTIONS
from frpcheck.language.sums import counted_rows, total
from frpcheck.language.syntax import (
    Arithmetic,
    Call,
    Compare,
    Flag,
    Logic,
    Name,
    Negate,
    NoBars,
    Node,
    Not,
    Number,
    OneOf,
    Power,
    Text,
)

_ARITHMETIC: dict[str, np.ufunc] = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide}
_TRIGONOMETRY: dict[str, np.ufunc] = {"sin": np.sin, "cos": np.cos, "tan": np.tan}
_NO_ANSWER = Gap("no_answer", "a condition divides by zero or takes the root of a negative number")


class Scope(Protocol):
    """What a formula can see."""

    system: System
    size: int
    pool: Pool

    def column(self, name: str) -> Column: ...
    def given(self, name: str) -> Mask: ...
    def applies(self, name: str) -> Column: ...
    def typed(self, name: str) -> Column: ...
    def solved(self, name: str) -> Column: ...
    def over_cases(self, name: str, reduce: np.ufunc, by_span: bool = False) -> Column: ...


def interpret(node: Node, scope: Scope, rows: Mask = True) -> Column:
    """The formula's value, good in `rows`. Run it under `np.errstate(all="ignore")`: other rows may hold anything."""
    match node:
        case Name(name):
            return scope.column(name)
        case Number(value, _, unit):
            return Column(np.float64(FORMULA_UNITS[unit].figure_in(value, scope.system) if unit else value))
        case Arithmetic(operator, left, right):
            return _combine(_ARITHMETIC[operator], (left, right), scope, rows)
        case Call():
            return _call(node, scope, rows)
        case OneOf(subject, options):
            data, gaps = interpret(subject, scope, rows)
            found: Mask = False
            for option in options:
                found = either(found, settle(data == scope.pool.code(option)))
            return Column(found, gaps)
        case Logic(operator, parts):
            return _logic(operator == "or", parts, scope, rows)
        case Compare():
            return _compare(node, scope, rows)
        case Not(operand):
            data, gaps = interpret(operand, scope, rows)
            return Column(negate(settle(data)), gaps)
        case Power(base, exponent):
            data, gaps = interpret(base, scope, rows)
            return Column(data**exponent, gaps)
        case Negate(operand):
            return _combine(np.negative, (operand,), scope, rows)
        case Flag(flag):
            return Column(flag)
        case Text(text):
            return Column(scope.pool.code(text))
        case NoBars():
            return Column(scope.pool.code(NO_BARS))


def not_finite(data: Any) -> Mask:
    # A sum is finite only if every term is, and takes one pass and no memory.
    if math.isfinite(data.sum() if isinstance(data, np.ndarray) else data):
        return False
    return settle(~np.isfinite(data))


def at_most(left: Any, right: Any) -> Mask:
    return settle(left <= right + RELATIVE_TOLERANCE * abs(right))


def equal(left: Any, right: Any) -> Mask:
    if np.result_type(left, right) != np.float64:
        return settle(left == right)
    return settle(abs(left - right) <= RELATIVE_TOLERANCE * abs(right))


def _is_scratch(node: Node, data: Any) -> bool:
    """Whether the array was made for this formula alone, and so can be overwritten instead of allocating another."""
    if not isinstance(data, np.ndarray):
        return False
    return isinstance(node, Arithmetic | Power | Negate) or (
        isinstance(node, Call) and node.function in ("min", "max", "sqrt", "abs", "sqrt_psi", "sqrt_MPa")
    )


def _combine(operation: np.ufunc, operands: tuple[Node, ...], scope: Scope, rows: Mask) -> Column:
    data, gaps = interpret(operands[0], scope, rows)
    scratch = data if _is_scratch(operands[0], data) else None
    if len(operands) == 1:
        return Column(operation(data, out=scratch), gaps)
    for operand in operands[1:]:
        other = interpret(operand, scope, rows)
        if scratch is None and _is_scratch(operand, other.data):
            scratch = other.data
        data, gaps = operation(data, other.data, out=scratch), merged(gaps, other.gaps)
    return Column(data, gaps)


def _logic(deciding: bool, parts: tuple[Node, ...], scope: Scope, rows: Mask) -> Column:
    """One true part decides an `or`, and one false part an `and`, whatever else is unknown."""
    decided: Mask = False
    gaps: Gaps = NO_GAPS
    for part in parts:
        open_rows = without(rows, decided)
        if open_rows is False:
            break
        data, part_gaps = interpret(part, scope, open_rows)
        decided = either(decided, holds(Column(data if deciding else negate(settle(data)), part_gaps)))
        gaps = merged(gaps, part_gaps)
    return Column(decided if deciding else negate(decided), limited(gaps, negate(decided)))


def _compare(node: Compare, scope: Scope, rows: Mask) -> Column:
    left, right = interpret(node.left, scope, rows), interpret(node.right, scope, rows)
    gaps = merged(left.gaps, right.gaps)
    for side, column in ((node.left, left), (node.right, right)):
        # A comparison would turn NaN into a plain false. Named quantities were screened when they were computed.
        if not isinstance(side, Name | Number):
            broken = without(both(not_finite(column.data), rows), unknown(gaps))
            gaps = merged(gaps, limited({_NO_ANSWER: True}, broken))
    if node.operator in ("==", "!="):
        answer = equal(left.data, right.data)
    else:
        answer = at_most(left.data, right.data) if node.operator in ("<=", ">") else at_most(right.data, left.data)
    return Column(negate(answer) if node.operator in ("!=", ">", "<") else answer, gaps)


def _call(node: Call, scope: Scope, rows: Mask) -> Column:
    name, arguments = node.function, node.arguments
    if name in FUNCTIONS:
        columns = [interpret(argument, scope, rows) for argument in arguments]
        return call_function(FUNCTIONS[name], columns, scope.pool, scope.size, rows)
    match name, arguments:
        case "min" | "max", _:
            return _combine(np.minimum if name == "min" else np.maximum, arguments, scope, rows)
        case "abs" | "sqrt", _:
            return _combine(np.absolute if name == "abs" else np.sqrt, arguments, scope, rows)
        case "sum" | "sum_known", _:
            counted = ((counted_rows(term, scope, rows, name != "sum"), term) for term in arguments)
            return total([(some, interpret(term, scope, some)) for some, term in counted if some is not False])
        case "known", (Name(quantity),):
            return Column(negate(unknown(scope.column(quantity).gaps)))
        case "typed", (Name(quantity),):
            return scope.typed(quantity)
        case "by_statics", (Text(result), *_):
            return scope.solved(result)
        case "min_over_span", (Name(quantity),):
            return scope.over_cases(quantity, np.minimum, by_span=True)
        case "given", (Name(quantity),):
            return Column(scope.given(quantity))
        case "applies", (Name(quantity),):
            return scope.applies(quantity)
        case "max_over_cases" | "min_over_cases", (Name(quantity),):
            return scope.over_cases(quantity, np.maximum if name == "max_over_cases" else np.minimum)
    data, gaps = interpret(arguments[0], scope, rows)
    if name in _TRIGONOMETRY:
        return Column(_TRIGONOMETRY[name](np.radians(data)), gaps)
    if name in ("floor", "ceil"):
        slack = RELATIVE_TOLERANCE * abs(data)
        return Column(np.floor(data + slack) if name == "floor" else np.ceil(data - slack), gaps)
    unit = FORMULA_UNITS[name.removeprefix("sqrt_")].size_in(scope.system)
    return Column(np.sqrt(data if unit == 1 else data * unit), gaps)
