"""A formula as an engineer writes it: with no step that passes a value on, and none of the engine's functions."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from frpcheck.basics.dimensions import DIMENSIONS, FORMULA_UNITS
from frpcheck.basics.errors import Place
from frpcheck.basics.vocabulary import Quantity
from frpcheck.language.functions import FUNCTIONS, MissingPartError, NoAnswerError
from frpcheck.language.layout import Box, Operator, Row, Words, symbol_box
from frpcheck.language.syntax import Arithmetic, Call, Compare, Flag, Name, Negate, Node, Number, Power, Text, names_in
from frpcheck.language.typeset import Equation, Typesetter
from frpcheck.results.model import Value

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
    "least_clear_spacing": "s_clear",
    "clear_spacing_within": "s_clear",
}
_LETTERS = {"length": "ℓ", "area": "A", "moment": "M", "force": "P", "stress": "f", "inertia": "I"}
_ANALYSIS = "by_statics"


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


def basis_of_call(equation: Equation, values: Mapping[str, Value]) -> Box | None:
    """For a formula that is one function of bars, or one solver, what to say in its place, which may be nothing."""
    call = equation.formula
    if not isinstance(call, Call) or not (call.function in FUNCTIONS or call.function == _ANALYSIS):
        return None
    quantities, names = equation.typesetter.quantities, [name for name in names_in(call) if name in values]
    bars = [Words(str(values[name].value), name) for name in names if quantities[name].dimension == "callout"]
    figures = [symbol_box(quantities[name].symbol, name) for name in names if quantities[name].is_numeric]
    choices = [Words(str(values[name].value), name) for name in names if quantities[name].dimension == "choice"]
    is_solver = call.function == _ANALYSIS or len(call.arguments) > len(bars) + 3
    method = "elastic analysis" if call.function == _ANALYSIS else "analysis of the section"
    opening = f"by {method}, from " if is_solver else "for "
    parts = [part for box in (*bars, *figures, *(() if is_solver else choices)) for part in (Operator(","), box)][1:]
    return Row((Words(opening), *parts)) if parts else Words(f"by {method}" if is_solver else "")


class WithoutCalls:
    """An equation in which each function of bars has a symbol and a value, as any quantity has."""

    def __init__(self, equation: Equation) -> None:
        self._old = equation.typesetter
        self._quantities: dict[str, Quantity] = {}
        self._figures: dict[str, float] = {}
        self.callouts: dict[str, str] = {}
        """The bars that those symbols are for, by field."""
        formula = self._replaced(equation.formula)
        self.equation = equation
        if self._figures:
            quantities = {**self._old.quantities, **self._quantities}
            self.equation = Equation(formula, Typesetter(quantities, self._old.system, self._value, self._old.digits))

    @property
    def basis(self) -> Box | None:
        parts = [part for name, text in self.callouts.items() for part in (Operator(","), Words(text, name))]
        return Row((Words("for "), *parts[1:])) if parts else None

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
        given = [self._value(each.name) if isinstance(each, Name) else self._constant(each) for each in call.arguments]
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
        for each, kind, bars in zip(call.arguments, function.parameters.values(), given, strict=True):
            if kind == "callout" and isinstance(each, Name):
                self.callouts[each.name] = str(bars)
        return Name(name)

    def _constant(self, node: Node) -> object:
        match node:
            case Number(value, _, unit):
                return FORMULA_UNITS[unit].figure_in(value, self._old.system) if unit else float(value)
            case Text(value) | Flag(value):
                return value
        return None
