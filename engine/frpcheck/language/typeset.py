"""A formula as it is printed: in symbols, or with each quantity's value put in."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import IntEnum

from frpcheck.basics.dimensions import DIMENSIONS, FORMULA_UNITS, System
from frpcheck.basics.figures import digits_to_tell_apart, format_number
from frpcheck.basics.vocabulary import Quantity
from frpcheck.language.functions import FUNCTIONS
from frpcheck.language.layout import Box, Fenced, Figure, Fraction, Operator, Raised, Root, Row, Words, symbol_box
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
    names_in,
)

_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
LONGEST_UNNAMED_CALL = 4
_GREEK = {"beta": "β", "epsilon": "ε", "phi": "φ", "rho": "ρ"}


class _Binding(IntEnum):
    """How tightly a box holds together. One that is looser than its place needs is bracketed."""

    OR = 0
    AND = 1
    NOT = 2
    COMPARISON = 3
    SUM = 4
    NEGATIVE = 5
    PRODUCT = 6
    ATOM = 7


class Typesetter:
    """With `value_of`, which returns None for what is unknown, it substitutes. Without, it prints symbols."""

    def __init__(
        self,
        quantities: Mapping[str, Quantity],
        system: System,
        value_of: Callable[[str], object] | None = None,
        digits: int = 4,
    ) -> None:
        self.quantities, self.system, self.value_of, self.digits = quantities, system, value_of, digits

    def box(self, node: Node) -> Box:
        return self._bound(node)[0]

    def _within(self, node: Node, needed: _Binding) -> Box:
        box, binding = self._bound(node)
        return box if binding >= needed else Fenced(box)

    def _bound(self, node: Node) -> tuple[Box, _Binding]:
        match node:
            case Not() | Logic() | Call() if node.meaning and not self.value_of:
                return Words(node.meaning.replace("_", " ")), _Binding.COMPARISON
            case Number(_, text, unit):
                return _figure(text, FORMULA_UNITS[unit].label if unit else "")
            case Text(text):
                return Words(text), _Binding.ATOM
            case Flag(flag):
                return Words(_yes_or_no(flag)), _Binding.ATOM
            case NoBars():
                return Words("none"), _Binding.ATOM
            case Name(name):
                return self._quantity(name)
            case Negate(operand):
                return Row((Operator("−"), self._within(operand, _Binding.PRODUCT))), _Binding.NEGATIVE
            case Arithmetic("/", top, bottom):
                return Fraction(self.box(top), self.box(bottom)), _Binding.PRODUCT
            case Arithmetic("*", left, right):
                factors = self._within(left, _Binding.PRODUCT), self._within(right, _Binding.PRODUCT)
                has_figures = self.value_of or isinstance(right, Number)
                return _joined(factors, "×" if has_figures else "·"), _Binding.PRODUCT
            case Arithmetic(operator, left, right):
                terms = self._within(left, _Binding.SUM), self._within(right, _Binding.PRODUCT)
                return _joined(terms, _SIGNS.get(operator, operator)), _Binding.SUM
            case Power(base, _, written):
                return Raised(self._within(base, _Binding.ATOM), self.box(written)), _Binding.PRODUCT
            case Compare(operator, left, right):
                exact = self._telling_apart(left, right)
                sides = exact._within(left, _Binding.SUM), exact._within(right, _Binding.SUM)
                return _joined(sides, _SIGNS.get(operator, operator)), _Binding.COMPARISON
            case OneOf(subject, options):
                return Row((self.box(subject), Operator("is"), Words(" or ".join(options)))), _Binding.COMPARISON
            case Not(OneOf(subject, options)):
                return Row((self.box(subject), Operator("is not"), Words(" or ".join(options)))), _Binding.COMPARISON
            case Not(operand):
                return Row((Operator("not"), self._within(operand, _Binding.ATOM))), _Binding.NOT
            case Logic(operator, parts):
                boxes = tuple(self._within(part, _Binding.NOT) for part in parts)
                return _joined(boxes, operator), _Binding.AND if operator == "and" else _Binding.OR
            case Call():
                return self._call(node)

    def _telling_apart(self, *sides: Node) -> "Typesetter":
        """With digits enough that a close comparison can be seen to hold."""
        figures = [figure for side in sides if (figure := self._plain_value(side)) is not None]
        return Typesetter(self.quantities, self.system, self.value_of, max(self.digits, digits_to_tell_apart(figures)))

    def _plain_value(self, node: Node) -> float | None:
        match node:
            case Number(value, _, unit):
                return FORMULA_UNITS[unit].figure_in(value, self.system) if unit else value
            case Name(name) if self.value_of and isinstance(known := self.value_of(name), float):
                return known
            case Arithmetic("*", left, right):
                first, second = self._plain_value(left), self._plain_value(right)
                return None if first is None or second is None else first * second
        return None

    def _symbol(self, name: str) -> tuple[Box, _Binding]:
        quantity = self.quantities[name]
        if not quantity.is_numeric:
            return Words(name.replace("_", " "), name), _Binding.ATOM
        symbol = symbol_box(quantity.symbol, name)
        is_bracketed = quantity.symbol.startswith("(") and quantity.symbol.find(")") == len(quantity.symbol) - 1
        is_simple = is_bracketed or (len(symbol.letters) == 1 and not symbol.letters[0].sup)
        return symbol, _Binding.ATOM if is_simple else _Binding.PRODUCT

    def _quantity(self, name: str) -> tuple[Box, _Binding]:
        value = self.value_of(name) if self.value_of else None
        if value is None or self.quantities[name].dimension == "bar_sizes":
            return self._symbol(name)
        if not isinstance(value, float):
            return Words(_yes_or_no(value) if isinstance(value, bool) else str(value), name), _Binding.ATOM
        unit = DIMENSIONS[self.quantities[name].dimension].shown[self.system]
        return _figure(format_number(value / unit.size, self.digits), unit.label, name)

    def _call(self, node: Call) -> tuple[Box, _Binding]:
        name = node.function
        match name, node.arguments:
            case "sqrt", (body,):
                return Root(self.box(body)), _Binding.PRODUCT
            case "sum" | "sum_known", terms:
                return _joined(tuple(self._within(term, _Binding.PRODUCT) for term in terms), "+"), _Binding.SUM
            case "factor", (combination, Text(kind)):
                return Row((Words(f"factor on {kind} in "), self.box(combination))), _Binding.COMPARISON
            case "typed", (figure,):
                return self._bound(figure)
            case "by_statics", (_, *inputs):
                shown = [each for each in inputs if isinstance(each, Name) and self.quantities[each.name].is_numeric]
                return Row(
                    (Words("elastic analysis"), Fenced(_joined(tuple(map(self.box, shown or inputs)), ",")))
                ), _Binding.ATOM
            case "abs", (body,):
                return Fenced(self.box(body), "|", "|"), _Binding.ATOM
            case "sqrt_psi" | "sqrt_MPa", (Name(quantity),):
                return self._code_root(quantity, name.removeprefix("sqrt_")), _Binding.PRODUCT
            case "given" | "applies" | "known" | "min_over_span" | "max_over_cases" | "min_over_cases", (
                Name(quantity),
            ):
                boxes = [self._symbol(quantity)[0]]
            case _:
                boxes = [self.box(argument) for argument in node.arguments]
        if name in FUNCTIONS:
            # A table of bar sizes prints only as its name, which matters only in a question about the table.
            kinds = FUNCTIONS[name].parameters
            hidden = None if FUNCTIONS[name].returns == "flag" else "bar_sizes"
            named = {label: box for label, box in zip(kinds, boxes, strict=True) if kinds[label] != hidden}
            # The figures behind a named section are shown where they are put in, and not in the symbols.
            sections: list[Box] = [] if self.value_of else [Words(each.replace("_", " ")) for each in node.sections]
            is_long = len(named) > LONGEST_UNNAMED_CALL
            named = {label: box for label, box in named.items() if not (sections and label in node.filled)}
            labelled = [Row((_parameter(label), Words(": "), box)) if is_long else box for label, box in named.items()]
            boxes = [*sections, *labelled] or boxes
        return Row((Words(name.replace("_", " ")), Fenced(_joined(tuple(boxes), ",")))), _Binding.ATOM

    def _code_root(self, name: str, unit: str) -> Box:
        value = self.value_of(name) if self.value_of else None
        if not isinstance(value, float):
            return Root(self._symbol(name)[0])
        digits = format_number(value / FORMULA_UNITS[unit].size_in(self.system), self.digits)
        return Row((Root(_figure(digits, "", name)[0]), Words(f" {unit}")))


@dataclass(frozen=True, slots=True)
class Equation:
    """A formula in one load case, typeset only if it is printed."""

    formula: Node
    typesetter: Typesetter

    @property
    def symbolic(self) -> Box:
        return Typesetter(self.typesetter.quantities, self.typesetter.system).box(self.formula)

    @property
    def substituted(self) -> Box | None:
        """None when it would add nothing: for a constant, or a lone name."""
        adds_nothing = isinstance(self.formula, Name) or not names_in(self.formula)
        return None if adds_nothing else self.typesetter.box(self.formula)

    def to_digits(self, digits: int) -> "Equation":
        old = self.typesetter
        return Equation(self.formula, Typesetter(old.quantities, old.system, old.value_of, digits))


def _parameter(name: str) -> Box:
    """`epsilon_cu` as a symbol, and `face_area` as words."""
    letter, _, subscript = name.partition("_")
    letter = _GREEK.get(letter, letter)
    return symbol_box(f"{letter}_{subscript.replace('_', ',')}") if len(letter) == 1 else Words(name.replace("_", " "))


def _figure(digits: str, unit: str, name: str | None = None) -> tuple[Box, _Binding]:
    binding = _Binding.NEGATIVE if digits.startswith("-") else _Binding.PRODUCT if unit else _Binding.ATOM
    return Figure(digits.replace("-", "−", 1) if digits.startswith("-") else digits, unit, name), binding


def _joined(boxes: tuple[Box, ...], sign: str) -> Box:
    items = [part for box in boxes for part in (Operator(sign), box)][1:]
    return Row(tuple(items)) if len(items) > 1 else items[0]


def _yes_or_no(flag: bool) -> str:
    return "yes" if flag else "no"
