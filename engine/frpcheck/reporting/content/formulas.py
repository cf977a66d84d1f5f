"""A formula as an engineer writes it: with no step that passes a value on, and none of the engine's functions."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from operator import add, mul, sub, truediv
from typing import Any

import numpy as np

from frpcheck.basics.dimensions import DIMENSIONS, FORMULA_UNITS
from frpcheck.basics.errors import Place
from frpcheck.basics.vocabulary import Quantity
from frpcheck.language.functions import FUNCTIONS, MissingPartError, NoAnswerError
from frpcheck.language.layout import Box, Operator, Row, Words, symbol_box
from frpcheck.language.syntax import (
    Arithmetic,
    Call,
    Compare,
    Flag,
    Name,
    Negate,
    Node,
    Number,
    Power,
    Text,
    children,
    names_in,
)
from frpcheck.language.typeset import Equation, Typesetter
from frpcheck.results.model import Value

ELASTIC_ANALYSIS = "elastic analysis"
_CHOOSING = ("max", "min", "abs", "typed", "max_over_cases", "min_over_cases")
_SYMBOLS = {
    "bar_area": "A_b",
    "bar_diameter": "d_b",
    "largest_diameter": "d_b,max",
    "smallest_diameter": "d_b,min",
    "count": "n",
    "total_count": "n",
    "layers": "n_layers",
    "spacing": "s",
    "total_area": "Σ A_b",
    "least_clear_spacing": "s_gap",
    "clear_spacing_within": "s_gap",
    "centroid_depth": "y_bars",
    "stack_depth": "t_bars",
}
_LETTERS = {"length": "ℓ", "area": "A", "moment": "M", "force": "P", "stress": "f", "inertia": "I"}
_ANALYSIS = "by_statics"
_MOST_ARGUMENTS_OF_BARS = 4
_ARITHMETIC: Mapping[str, Callable[..., float]] = {
    "+": add,
    "-": sub,
    "*": mul,
    "/": truediv,
    "abs": abs,
    "min": min,
    "max": max,
}


def passed_on(value: Value, values: Mapping[str, Value], *, is_bookkeeping: bool) -> str | None:
    """The quantity whose value this one merely takes. Bookkeeping may also pick it out, or multiply it by one."""
    formula = value.equation.formula if value.equation else None

    def figure(node: Node) -> object:
        return values[node.name].value if isinstance(node, Name) and node.name in values else None

    def source(node: Node | None) -> str | None:
        match node:
            case Name(name) if figure(node) == value.value:
                return name
            case Call(function, arguments) if is_bookkeeping and function in _CHOOSING:
                return next(filter(None, map(source, arguments)), None)
            case Call("max", (only, Number(0))):
                return source(only)
            case Arithmetic("*" | "+" as operator, left, right) if is_bookkeeping or figure(left) == 1:
                neutral = float(operator == "*")
                return source(right if figure(left) == neutral else left if figure(right) == neutral else None)
        return None

    return source(formula) if not value.working and (value.value or isinstance(formula, Name)) else None


def as_magnitude(value: Value, values: Mapping[str, Value]) -> Value:
    """Where bookkeeping picks out a figure and turns its sign, the same value with the formula |x|."""
    match value.equation and value.equation.formula:
        case Call("max", arguments) if value.equation and isinstance(value.value, float) and value.value > 0:
            products = (each for each in arguments if isinstance(each, Arithmetic) and each.operator == "*")
            for name in names_in(*products):
                if name in values and values[name].value == -value.value != -1:
                    return replace(value, equation=replace(value.equation, formula=Call("abs", (Name(name),))))
    return value


def basis_of_call(equation: Equation, values: Mapping[str, Value]) -> Box | None:
    """For a formula that is one function of bars, or one solver, what to say in its place, which may be nothing."""
    match equation.formula:
        case Call("max", (Call() as call, Number(0))) | (Call() as call) if _is_function(call):
            return _basis([call], equation.typesetter.quantities, values) or Words("")
    return None


def _is_function(call: Call) -> bool:
    return call.function in FUNCTIONS or call.function == _ANALYSIS


def _basis(calls: list[Call], quantities: Mapping[str, Quantity], values: Mapping[str, Value]) -> Box | None:
    """The bars that functions are for, or what solvers worked from."""
    solvers = [call for call in calls if call.function == _ANALYSIS or len(call.arguments) > _MOST_ARGUMENTS_OF_BARS]
    names = [name for name in names_in(*(solvers or calls)) if name in values]
    is_about_bars = not solvers and any(quantities[name].dimension == "callout" for name in names)
    boxes: list[Box] = [
        symbol_box(quantities[name].symbol, name)
        if quantities[name].is_numeric
        else Words(str(values[name].value), name)
        for name in names
        if quantities[name].dimension == "callout" or (quantities[name].is_numeric and not is_about_bars)
    ]
    parts = [part for box in boxes for part in (Operator(","), box)][1:]
    if not solvers:
        return Row((Words("for "), *parts)) if parts else None
    solver = FUNCTIONS.get(solvers[0].function)
    method = "analysis of the section" if solver and "statics" not in solver.compute.__module__ else ELASTIC_ANALYSIS
    return Row((Words(f"by {method}, from "), *parts)) if parts else Words(f"by {method}")


class WithoutCalls:
    """An equation in which each function of bars has a symbol and a value, as any quantity has."""

    def __init__(self, equation: Equation) -> None:
        self._old = equation.typesetter
        self._quantities: dict[str, Quantity] = {}
        self._figures: dict[str, float] = {}
        self._calls: list[Call] = []
        formula = self._replaced(equation.formula)
        self.equation = equation
        if self._figures:
            quantities = {**self._old.quantities, **self._quantities}
            self.equation = Equation(formula, Typesetter(quantities, self._old.system, self._value, self._old.digits))

    def basis(self, values: Mapping[str, Value]) -> Box | None:
        """What those symbols are for."""
        return _basis(self._calls, self._old.quantities, values)

    def _value(self, name: str) -> object:
        if name in self._figures:
            return self._figures[name]
        return self._old.value_of(name) if self._old.value_of else None

    def _replaced(self, node: Node) -> Node:
        match node:
            case Call(function) if function in FUNCTIONS:
                return self._named(node)
            case Call(_, arguments):
                return replace(node, arguments=tuple(map(self._replaced, arguments)))
            case Arithmetic(_, left, right) | Compare(_, left, right):
                return replace(node, left=self._replaced(left), right=self._replaced(right))
            case Negate(operand):
                return Negate(self._replaced(operand))
            case Power(base):
                return replace(node, base=self._replaced(base))
        return node

    def _named(self, call: Call) -> Node:
        """The call itself if its value cannot be had from the values at hand."""
        function = FUNCTIONS[call.function]
        given = list(map(self._worked_out, call.arguments))
        if function.returns not in DIMENSIONS or any(each is None for each in given):
            return call
        arguments: dict[str, Any] = {
            name: np.array([each]) if isinstance(each, float | bool) else each
            for name, each in zip(function.parameters, given, strict=True)
        }
        try:
            with np.errstate(all="ignore"):
                figure = float(np.ravel(function.compute(**arguments))[0])
        except (MissingPartError, NoAnswerError):
            return call
        name = f"{call.function} {len(self._figures)}"
        subscript = call.function.removesuffix(f"_{function.returns}").rpartition("_")[2]
        fallback = f"{_LETTERS.get(function.returns, 'x')}_{subscript}"
        symbol = _SYMBOLS.get(call.function, fallback)
        self._quantities[name] = Quantity(name, name, symbol, function.returns, Place(""))
        self._figures[name] = figure
        self._calls.append(call)
        return Name(name)

    def _worked_out(self, node: Node) -> Any:
        """An argument's value, if it is simple arithmetic. Otherwise None."""
        match node:
            case Name(name):
                return self._value(name)
            case Number(value, _, unit):
                return FORMULA_UNITS[unit].figure_in(value, self._old.system) if unit else float(value)
            case Text(value) | Flag(value):
                return value
            case Arithmetic(function) | Call(function) if function in _ARITHMETIC:
                parts = list(map(self._worked_out, children(node)))
                return None if None in parts or (function == "/" and not parts[1]) else _ARITHMETIC[function](*parts)
            case Negate(operand) if (figure := self._worked_out(operand)) is not None:
                return -figure
        return None
