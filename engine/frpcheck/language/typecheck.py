"""The dimension of a formula, found from its tree when a pack loads."""

from collections.abc import Mapping

from frpcheck.basics.dimensions import DIMENSIONS, FORMULA_UNITS, Powers, dimension_with
from frpcheck.basics.errors import did_you_mean
from frpcheck.basics.text import listed
from frpcheck.basics.vocabulary import Quantity
from frpcheck.language.dates import Date
from frpcheck.language.functions import FUNCTIONS
from frpcheck.language.sums import SUMS
from frpcheck.language.syntax import (
    Arithmetic,
    Call,
    Compare,
    Flag,
    FormulaError,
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
    walk,
)

Kind = Powers | str
"""A numeric dimension, the name of one that is not numeric, or ZERO."""
ZERO = "zero"

_ON_A_NAME = (
    "given",
    "applies",
    "known",
    "typed",
    "min_over_span",
    "max_over_cases",
    "min_over_cases",
    "sqrt_psi",
    "sqrt_MPa",
)
_ON_ONE_NUMBER = ("abs", "sqrt", "floor", "ceil", "sin", "cos", "tan")
_TRUTHS = {"yes": "true", "true": "true", "no": "false", "false": "false"}
BUILT_IN_FUNCTIONS = ("min", "max", "by_statics", *SUMS, *_ON_ONE_NUMBER, *_ON_A_NAME)


def kind_named(dimension: str) -> Kind:
    return DIMENSIONS[dimension].powers if dimension in DIMENSIONS else dimension


def describe(kind: Kind) -> str:
    if isinstance(kind, str):
        return {"flag": "a condition", "bar_sizes": "a table of bar sizes", ZERO: "a number"}.get(kind, f"a {kind}")
    if known := dimension_with(kind):
        return "a plain number" if known.name == "number" else known.name.replace("_", " ")
    return " × ".join(f"{name}^{power:g}" for name, power in kind._asdict().items() if power)


class TypeChecker:
    def __init__(self, quantities: Mapping[str, Quantity]) -> None:
        self.quantities = quantities

    def require(self, node: Node, wanted: Kind, what: str) -> None:
        found = self.kind(node)
        fits = found == wanted or (found == ZERO and isinstance(wanted, Powers))
        if not (fits or (wanted == "choice" and found == "text")):
            hint = " A figure needs its unit, as in 12 in." if found == Powers() and isinstance(wanted, Powers) else ""
            hint = self.likely_slip(node) or hint
            raise FormulaError(f"{what} must be {describe(wanted)}, but this is {describe(found)}.{hint}")

    def require_value_of(self, node: Node, quantity: Quantity) -> None:
        self.require(node, kind_named(quantity.dimension), quantity.name)
        if quantity.dimension == "choice" and isinstance(node, Text):
            _require_choice(node.value, quantity)

    def kind(self, node: Node) -> Kind:
        match node:
            case Date():
                return "date"
            case Number(value, _, unit):
                return FORMULA_UNITS[unit].powers if unit else Powers() if value else ZERO
            case Text():
                return "text"
            case Flag():
                return "flag"
            case NoBars():
                return "callout"
            case Name(name):
                return kind_named(self.quantity(name).dimension)
            case Negate(operand):
                return self.powers(operand)
            case Arithmetic("*" | "/" as operator, left, right):
                return self.powers(left).times(self.powers(right).raised(1 if operator == "*" else -1))
            case Arithmetic(operator, left, right):
                return self.common((left, right), f"the two sides of {operator}")
            case Power(base, exponent):
                return self.powers(base).raised(exponent)
            case Compare(operator, left, right):
                self.require_comparable(operator, left, right)
                kinds = self.kind(left), self.kind(right)
                if "date" in kinds and set(kinds) != {"date"}:
                    raise FormulaError("a date is compared only with a date. Write it with no quotes, as 2026-12-31.")
                if set(kinds) not in ({"date"}, *([{"flag"}, {"choice"}, {"text"}] * (operator in ("==", "!=")))):
                    self.shared(kinds, f"the two sides of {operator}", (left, right))
            case OneOf(subject, options):
                self.one_of(subject, options)
            case Not(operand):
                self.require(operand, "flag", "what follows not")
            case Logic(operator, parts):
                for part in parts:
                    self.require(part, "flag", f"each side of {operator}")
            case Call():
                return self.call(node)
        return "flag"

    def figures_about(self, word: str) -> str:
        """A sentence naming the figures whose labels hold the word, with a leading space, or nothing."""
        labelled = [q for q in self.quantities.values() if q.is_numeric and word.lower() in q.label.lower().split()]
        names = [f"{q.name} ({q.label.lower()})" for q in sorted(labelled, key=lambda q: (len(q.label), q.name))[:4]]
        return f" Did you mean {listed(names, last='or')}?" if names else ""

    def require_comparable(self, operator: str, left: Node, right: Node) -> None:
        """Names the usual slips with a choice: leaving out its quotes, and taking it to have an order."""
        if not (isinstance(left, Name) and left.name in self.quantities and self.quantities[left.name].choices):
            return
        choices = self.quantities[left.name].choices
        word = right.value if isinstance(right, Text) else right.name if isinstance(right, Name) else ""
        if operator not in ("==", "!="):
            at = choices.index(word) if word in choices else 0
            meant = {">=": choices[at:], ">": choices[at + 1 :], "<=": choices[: at + 1], "<": choices[:at]}[operator]
            options = ", ".join(f'"{choice}"' for choice in (meant or choices)[:6])
            raise FormulaError(f"{left.name} is a choice, which has no order. List them: {left.name} in [{options}].")
        if word in choices and word not in self.quantities:
            raise FormulaError(f'{word} is not a known quantity. To mean the choice, quote it: "{word}".')

    def quantity(self, name: str) -> Quantity:
        if name not in self.quantities:
            hint = did_you_mean(name, self.quantities) or " Declare it under quantities."
            if name.lower() not in _TRUTHS and any(name in quantity.choices for quantity in self.quantities.values()):
                hint = self.figures_about(name) or f' To mean the choice, quote it: "{name}".'
            elif (truth := _TRUTHS.get(name.lower())) is not None:
                hint = f' Write {truth}. A yes-or-no field may also stand alone: "when: x" or "when: not x".'
            raise FormulaError(f"{name} is not a known quantity.{hint}")
        return self.quantities[name]

    def powers(self, node: Node) -> Powers:
        return _powers_of(self.kind(node))

    def common(self, nodes: tuple[Node, ...], what: str) -> Powers:
        """The dimension that all the nodes share."""
        return self.shared(tuple(map(self.kind, nodes)), what, nodes)

    def shared(self, kinds: tuple[Kind, ...], what: str, nodes: tuple[Node, ...] = ()) -> Powers:
        found = list(dict.fromkeys(_powers_of(kind) for kind in kinds if kind != ZERO))
        if len(found) > 1:
            hint = " A figure needs its unit, as in 12 in." if Powers() in found else " Check the formula."
            hint = self.likely_slip(*nodes) or hint
            raise FormulaError(f"{what} differ in dimension: {describe(found[0])} and {describe(found[1])}.{hint}")
        return found[0] if found else Powers()

    def likely_slip(self, *nodes: Node) -> str:
        """A remedy for the usual causes of a wrong dimension, with a leading space, or nothing."""
        for node in (part for whole in nodes for part in walk(whole)):
            match node:
                case Arithmetic(
                    "/",
                    Number(top, over, None) | Arithmetic("*", _, Number(top, over, None)),
                    Number(size, under, unit),
                ) if unit and size:
                    return f" {over}/{under} {unit} divides by {under} {unit}. Write {top / size:g} {unit}."
                case Call("sqrt", (Name(name),)) if self.kind(Name(name)) == kind_named("stress"):
                    return f" For the root that codes print, write sqrt_psi({name}), or sqrt_MPa({name}) in an SI form."
        return ""

    def one_of(self, subject: Node, options: tuple[str, ...]) -> None:
        if isinstance(subject, Name) and self.kind(subject) == "flag":
            raise FormulaError(f"{subject.name} is yes or no. Write {subject.name} alone, or not {subject.name}.")
        if self.kind(subject) == "date":
            raise FormulaError("a date is compared only with a date. Write it with no quotes, as 2026-12-31.")
        if not isinstance(subject, Name) or self.kind(subject) not in ("choice", "text"):
            raise FormulaError("only a choice can be compared with quoted text. Check the name on the left.")
        if self.kind(subject) == "choice":
            for option in options:
                _require_choice(option, self.quantity(subject.name))

    def call(self, node: Call) -> Kind:
        name, arguments = node.function, node.arguments
        if name in FUNCTIONS:
            parameters = FUNCTIONS[name].parameters
            if len(arguments) != len(parameters):
                raise FormulaError(f"{name} takes ({', '.join(parameters)}). Give exactly those.")
            for argument, (parameter, dimension) in zip(arguments, parameters.items(), strict=True):
                self.require(argument, kind_named(dimension), f"{parameter} in {name}")
            return kind_named(FUNCTIONS[name].returns)
        if name not in BUILT_IN_FUNCTIONS:
            if name.lower() in ("and", "or", "not"):
                raise FormulaError(f"{name} is not a function. Write {name.lower()} in lower case, as a word.")
            raise FormulaError(f"{name} is not a function.{did_you_mean(name, [*BUILT_IN_FUNCTIONS, *FUNCTIONS])}")
        if name == "by_statics":
            if not arguments or not isinstance(arguments[0], Text):
                raise FormulaError('by_statics takes the name of a result in quotes, as in by_statics("M_D", station).')
            for argument in arguments:
                self.kind(argument)
            return self.powers(Name(arguments[0].value))
        if name in SUMS:
            return self.common(arguments, f"the terms of {name}")
        if name in ("min", "max"):
            if len(arguments) < 2:
                raise FormulaError(f"{name} needs two or more values. Separate them with commas.")
            return self.common(arguments, f"the values in {name}")
        if len(arguments) != 1 or (name in _ON_A_NAME and not isinstance(arguments[0], Name)):
            raise FormulaError(f"{name} takes one {'quantity, by name' if name in _ON_A_NAME else 'value'}.")
        return self.call_on_one(name, arguments[0])

    def call_on_one(self, name: str, argument: Node) -> Kind:
        if name in ("given", "applies", "known"):
            self.kind(argument)
            return "flag"
        if name in ("sin", "cos", "tan", "floor", "ceil"):
            self.require(argument, Powers() if name in ("floor", "ceil") else Powers(angle=1), f"the value in {name}")
            return Powers()
        if name in ("sqrt_psi", "sqrt_MPa"):
            self.require(argument, kind_named("stress"), f"the value in {name}")
        return self.powers(argument).raised(0.5 if name == "sqrt" else 1)


def _powers_of(kind: Kind) -> Powers:
    if kind == "date":
        raise FormulaError(
            "a date cannot be used as a number. Compare it with a date, as in application_date >= 2026-12-31."
        )
    if isinstance(kind, str) and kind != ZERO:
        raise FormulaError(f"{describe(kind)} cannot be used in arithmetic. Use a number here.")
    return Powers() if isinstance(kind, str) else kind


def _require_choice(option: str, quantity: Quantity) -> None:
    if option not in quantity.choices:
        hint = did_you_mean(option, quantity.choices) or f" Use one of: {', '.join(quantity.choices)}."
        raise FormulaError(f'"{option}" is not a choice of {quantity.name}.{hint}')
